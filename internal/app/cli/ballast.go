package cli

import "runtime"

// holdBallast makes the collector wait, until release is called. Some work, such as a sweep's rows,
// holds so little that it would run without pause. The ballast is never touched, so it takes no memory itself.
func holdBallast() (release func()) {
	ballast := make([]byte, 12<<20)
	return func() { runtime.KeepAlive(ballast) }
}

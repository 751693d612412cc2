package cli

import "runtime"

// holdBallast makes the collector wait, until release is called. A sweep's rows and a tally's strands
// are so small that it would run without pause. The ballast is never touched, so it takes no memory itself.
func holdBallast() (release func()) {
	ballast := make([]byte, 16<<20)
	return func() { runtime.KeepAlive(ballast) }
}

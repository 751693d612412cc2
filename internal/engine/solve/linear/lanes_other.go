//go:build !amd64 || purego

package linear

import "github.com/labelseq/stickers/internal/engine/numeral"

func (l *leaps) leapAll(all *lanes, used int, rows []int64) (leapt int, doubts uint64) {
	return l.leapAllPlainly(all, used, rows)
}

func spellInChunks(out, spelled []numeral.Digit, length int, quotients []int64, stride int) {
	spellInChunksPlainly(out, spelled, length, quotients, stride)
}

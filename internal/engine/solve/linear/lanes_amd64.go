//go:build !purego

package linear

import (
	"github.com/labelseq/stickers/internal/engine/cores"
	"github.com/labelseq/stickers/internal/engine/numeral"
)

// leastLanes are worth vectors, in which each leap has to wait longer for the one before.
const leastLanes = 4

// leapAll is leapAllPlainly, in vectors where they help.
func (l *leaps) leapAll(all *lanes, used int, rows []int64) (leapt int, doubts uint64) {
	if used < leastLanes || !cores.HaveVectors {
		return l.leapAllPlainly(all, used, rows)
	}
	return leapAVX2(&leapConstants{l.length, l.span, l.states, l.under, l.over}, l.landings, all, used, &rows[0],
		len(rows)/mostLanes)
}

// leapConstants has the layout that the generator in internal/tools/kernels knows, as has lanes.
type leapConstants struct {
	length, span, states, under int64
	over                        [mostStates]int32
}

//go:noescape
func leapAVX2(constants *leapConstants, landings []landing, all *lanes, used int, row *int64,
	rows int) (leapt int, doubts uint64)

func spellInChunks(out, spelled []numeral.Digit, length int, quotients []int64, stride int) {
	if cores.HaveVectors {
		spellAVX2(out, spelled, length, quotients, stride)
	} else {
		spellInChunksPlainly(out, spelled, length, quotients, stride)
	}
}

//go:noescape
func spellAVX2(out, spelled []numeral.Digit, length int, quotients []int64, stride int)

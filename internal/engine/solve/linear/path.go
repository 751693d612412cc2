package linear

import (
	"sort"

	"github.com/labelseq/stickers/internal/engine/numeral"
)

// A path is a numeral.Source for a long answer. It keeps only the forks of the
// walk that found it, as the digits between two forks can be followed again.
type path struct {
	*Solver
	forks     []fork
	free      int64 // the level of the flat block at its end
	freeDigit int   // fills that block's levels
}

func (p *path) Len() int64 { return p.forks[0].level + 1 }

func (p *path) Read(digits []numeral.Digit, start int64) {
	high := p.Len() - start // the digits lead from level high to level low
	low := high - int64(len(digits))
	between := func(top, bottom int64) output { return digits[high-top : high-bottom] }
	if top := min(high, p.free); top > low {
		between(top, low).repeat(p.freeDigit, top-low)
	}

	var descents []descent
	first := sort.Search(len(p.forks), func(i int) bool { return p.forks[i].level < high })
	for i := max(0, first-1); i < len(p.forks) && p.forks[i].level >= low; i++ {
		f, stop := p.forks[i], max(low, p.bottom(i))
		if f.level < high {
			between(f.level+1, f.level)[0] = numeral.Digit(f.digit)
		}
		if top := min(high, f.level); top > stop {
			b, _ := p.follow(p.child(f.family, int(f.digit)), top, nil)
			descents = append(descents, descent{block: b, stop: stop, out: between(top, stop)})
		}
	}
	p.followOnAllCores(descents, len(digits))
}

// bottom returns the level to which the child of fork i is followed.
func (p *path) bottom(i int) int64 {
	if i == len(p.forks)-1 {
		return p.free
	}
	return p.forks[i+1].level + 1
}

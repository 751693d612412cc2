package label

import (
	"github.com/labelseq/stickers/internal/engine/count"
	"github.com/labelseq/stickers/internal/engine/solve/general"
)

// A Scoring says what a label scores for the occurrences in it.
type Scoring struct {
	Once, Without bool  // a label scores once if it holds the sticker, or if it does not
	Weight        int64 // of each occurrence, or of that label
	// BySymbol, unless it is nil, gives each member of a set a weight of its own. Weight is then the greatest of them.
	BySymbol func(rune) int64
}

// plainScoring is the paper's.
var plainScoring = Scoring{Weight: 1}

// IsPlain reports whether each occurrence scores 1.
func (s Scoring) IsPlain() bool { return s.Weight == 1 && !s.IsByLabel() && s.BySymbol == nil }

// IsByLabel reports whether it matters only if a label holds the sticker.
func (s Scoring) IsByLabel() bool { return s.Once || s.Without }

// byLabel returns what a label scores if it holds the sticker, and if it lacks it.
func (s Scoring) byLabel() (holding, lacking int64) {
	if s.Without {
		return 0, s.Weight
	}
	return s.Weight, 0
}

// of returns what a label scores, from the first symbol of each occurrence.
func (s Scoring) of(occurrences []rune) (score int64) {
	holding, lacking := s.byLabel()
	switch {
	case len(occurrences) == 0:
		return lacking
	case s.IsByLabel():
		return holding
	}
	for _, symbol := range occurrences {
		score += s.weightOf(symbol)
	}
	return score
}

func (s Scoring) weightOf(symbol rune) int64 {
	if s.BySymbol == nil {
		return s.Weight
	}
	return s.BySymbol(symbol)
}

// counter makes f from a kind's counter, which knows nothing of Without or of a common weight.
func (s Scoring) counter(unweighted count.Counter) count.Counter {
	if s.Without {
		unweighted = count.Others(unweighted)
	}
	if s.Weight == 1 || s.BySymbol != nil {
		return unweighted
	}
	return count.Weighted{Counter: unweighted, Weight: s.Weight}
}

// machine makes one that scores, from one that knows only the weights BySymbol.
func (s Scoring) machine(m general.Machine, pack int64) general.Machine {
	switch holding, lacking := s.byLabel(); {
	case s.IsByLabel():
		m = general.ByLabel(m, holding, lacking)
	case s.Weight != 1 && s.BySymbol == nil:
		m = general.Weighted(m, s.Weight)
	}
	m.Falls = s.falls(pack)
	return m
}

// falls reports whether the excess ends below zero, among labels of which nearly all hold the sticker,
// but infinitely many lack it. The weight is not 0.
func (s Scoring) falls(pack int64) bool { return s.Once && s.Weight <= pack || s.Without && pack > 0 }

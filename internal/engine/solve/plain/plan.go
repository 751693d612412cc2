package plain

import (
	"math"
	"math/big"

	"github.com/labelseq/stickers/internal/engine/numeral"
	"github.com/labelseq/stickers/internal/engine/refusal"
	"github.com/labelseq/stickers/internal/engine/solve"
)

// limits bound time and memory. A step is one child looked at for a table.
type limits struct {
	digits     int64 // of a tape
	passSteps  int64 // to make every table once
	steps      int64 // for a whole question
	tableBytes int64 // of the checkpoints and two segments
	cacheBytes int64 // of the segments at hand, if that is more than two
	blockBytes int64 // of the blocks that a search or a tally holds
	distance   int   // between checkpoints; 0 is the square root of the levels
}

var standardLimits = limits{
	digits:     40_000_000,
	passSteps:  10_000_000_000,
	steps:      200_000_000_000,
	tableBytes: 200 << 20,
	cacheBytes: 16 << 20,
	blockBytes: 200 << 20,
}

// A plan is a problem cut down to a range, and known to be within the limits.
type plan struct {
	sticker []numeral.Digit
	base    int
	pack    int64
	spare   *big.Int
	limits  limits

	levels   int   // no tape that matters has more digits
	complete bool  // whether that is because the range ends there; if not, the stopping rule must show it
	ruleFrom int   // the least level at which the stopping rule may apply
	counts   int   // how many counts, from 0, the tables hold
	distance int   // between checkpoints
	ceiling  int64 // an entry this far from 0 fixes the sign of g in its whole block
}

func (s *Solver) plan(tapes solve.Range) (plan, error) {
	p := plan{base: s.base, pack: s.supply.Pack, spare: s.supply.Spare, limits: s.limits}
	ruleFrom, levels := s.ruleLevels()
	if !tapes.To.IsZero() && tapes.To.LenAbout(s.base) < levels {
		levels, p.complete = tapes.To.LenAbout(s.base), true
	}
	if levels > s.limits.digits {
		return p, refusal.Past(refusal.Work,
			"the plain solver takes tapes of up to %d digits, and this search goes further",
			s.limits.digits)
	}
	p.levels, p.ruleFrom, p.counts = int(levels), int(min(ruleFrom, levels)), int(min(p.pack, levels+1))
	p.sticker = s.sticker[:min(len(s.sticker), p.levels+1)] // if this cuts it, no label holds either
	p.distance = s.limits.distance
	if p.distance == 0 {
		p.distance = int(new(big.Int).Sqrt(big.NewInt(levels)).Int64())
	}

	ceiling := new(big.Int).Add(big.NewInt(p.pack), big.NewInt(levels))
	ceiling.Mul(ceiling, numeral.Power(p.base, len(p.sticker))).Lsh(ceiling, 2)
	if ceiling.Cmp(big.NewInt(math.MaxInt64/int64(2*p.base))) > 0 {
		return p, refusal.Limit("the plain solver works in 64 bits, too few for this sticker, base and pack")
	}
	p.ceiling = ceiling.Int64()

	if p.tableSteps() > s.limits.passSteps/levels {
		return p, refusal.Past(refusal.Work, "the plain solver's tables would take more than %d steps",
			s.limits.passSteps)
	}
	if int64(p.levels/p.distance+2*p.distance)*p.tableBytes() > s.limits.tableBytes {
		return p, refusal.Past(refusal.Memory, "the plain solver's tables would take more than %d MiB",
			s.limits.tableBytes>>20)
	}
	return p, nil
}

// ruleLevels returns the least level at which the stopping rule may apply, and a level below which it does.
// Where they would be huge, it returns others that are past the limit on digits too.
func (s *Solver) ruleLevels() (from, below int64) {
	huge, n := s.limits.digits+1, int64(len(s.sticker))
	spacing := min(s.supply.Pack, huge) // pack·baseⁿ
	for range n {
		spacing = min(spacing*int64(s.base), huge)
	}
	largest := new(big.Int).Abs(s.supply.Spare) // |pack − spare| is at most this, with one more spare too
	largest.Add(largest, big.NewInt(s.supply.Pack)).Add(largest, big.NewInt(1))
	return spacing + n - 1, n + max(spacing+4, int64(numeral.FromBig(largest).LenAbout(s.base))) + 1
}

func (p *plan) tableSteps() int64 {
	return int64(len(p.sticker)) * int64(p.counts+1) * int64(p.base)
}

func (p *plan) tableBytes() int64 {
	return int64(len(p.sticker))*(16*int64(p.counts)+8) + 128
}

package sketch

import (
	"cmp"
	"context"
	"errors"
	"math/big"
	"math/bits"

	"github.com/labelseq/stickers/internal/engine/limit"
	"github.com/labelseq/stickers/internal/engine/numeral"
	"github.com/labelseq/stickers/internal/engine/solve"
	"github.com/labelseq/stickers/internal/engine/solve/pattern"
)

// ErrUndecided is for a crossing that lies too near a block's end, or too deep, for the top of the search to place it.
var ErrUndecided = errors.New("sketch: the top of the search does not decide")

// A Top finds the first digits of the first crossing, with no long division. It searches the
// highest levels as the linear solver would, but its levels and entries can be of any length.
type Top struct {
	pattern.Drift
	edges       [][]pattern.Edge
	base        int
	supply      solve.Supply
	hasRest     bool
	leadingZero *big.Int // PerLevel if the sticker starts with 0
	slack       *big.Int

	// Start is the first level whose roots can be live, unless the search begins in debt.
	Start *big.Int
}

// NewTop returns nil if answers are so short that the levels below Start need a search too.
func NewTop(sticker []numeral.Digit, base int, overlap bool, supply solve.Supply) *Top {
	const leastSpacing = 256
	if times(numeral.Power(base, len(sticker)-1), supply.Pack).Cmp(big.NewInt(leastSpacing)) < 0 {
		return nil
	}
	automaton := pattern.New(sticker, overlap)
	t := &Top{Drift: automaton.Drift(base), edges: automaton.Edges(base), base: base, supply: supply,
		hasRest: automaton.HasRest(), leadingZero: new(big.Int), slack: big.NewInt(3)}
	if sticker[0] == 0 {
		t.leadingZero = t.PerLevel
	}
	if t.hasRest {
		t.slack = sum(times(t.PerLevel, 5), one)
	}
	t.Start = sum(times(t.Size, supply.Pack), t.Lag, times(t.PerLevel, -int64(base)), times(t.slack, -1))
	t.Start.Div(t.Start, t.PerLevel)
	return t
}

var one = big.NewInt(1)

func sum(terms ...*big.Int) *big.Int {
	total := new(big.Int)
	for _, term := range terms {
		total.Add(total, term)
	}
	return total
}

// A Prefix stands for the tapes that begin with some digits, and have Level more.
type Prefix struct {
	Digits []numeral.Digit
	Level  *big.Int
}

// A family is the children of a block, as far as the search has gone through them.
type family struct {
	edges []pattern.Edge // that are left
	done  int            // digits of the first of those
	digit int            // of the next child
	entry *big.Int       // of that child
	slope *big.Int       // of a child without a hit
	count int64
}

// Crossing finds the first tape that meets a goal, if tape 1 does not. It offers ever longer
// prefixes of it, from a length on, until one is enough.
func (t *Top) Crossing(ctx context.Context, goal solve.Goal, length int, isEnough func(Prefix) bool) error {
	deepest, budget := t.deepest(length), 100_000+20*(length+len(t.edges))
	for level := t.Start; deepest > length; level = sum(level, one) {
		path, digits := []family{t.roots(level)}, []numeral.Digit{}
		for len(path) > 0 {
			digit, children, meets := t.nextLive(&path[len(path)-1], goal)
			if children == nil {
				path = path[:len(path)-1]
				continue
			}
			digits = append(digits[:len(path)-1], numeral.Digit(digit))
			if meets && len(digits) >= length {
				if isEnough(Prefix{digits, sum(level, big.NewInt(int64(1-len(digits))))}) {
					return nil
				}
				length += 8
			}
			budget--
			if budget < 0 || len(path) == deepest || ctx.Err() != nil {
				return cmp.Or(ctx.Err(), ErrUndecided)
			}
			path = append(path, *children)
		}
	}
	return ErrUndecided
}

// Level returns that of the first tape with g ≥ 0, or a lower one if that is undecided.
func (t *Top) Level(ctx context.Context) *big.Int {
	level := t.Start
	_ = t.Crossing(ctx, solve.NonNegative, 1, func(p Prefix) bool {
		level = sum(p.Level, big.NewInt(int64(len(p.Digits)-1)))
		return true
	})
	return level
}

func (t *Top) roots(level *big.Int) family {
	slope := sum(new(big.Int).Mul(level, t.PerLevel), times(t.Lag, -1), times(t.Size, -t.supply.Pack))
	roots := family{edges: t.edges[0], entry: sum(slope, times(t.leadingZero, -1)), slope: slope}
	roots.skip(1, new(big.Int)) // no label starts with 0
	return roots
}

// IsEverBelow reports whether the excess is surely negative just before a label that is 1, a digit and level−1 zeros.
func (t *Top) IsEverBelow(level *big.Int) bool {
	roots := t.roots(level)
	edge := roots.edges[0]
	children := t.children(&roots, edge, sum(roots.slope, times(t.Size, edge.Hits)))
	for t.deepest(2) > 2 && len(children.edges) > 0 {
		if sign, _ := t.signAt(children.entry); sign < 0 {
			return true
		}
		edge = children.edges[0]
		children.skip(1, sum(children.slope, times(t.Size, edge.Hits), t.Straddles[edge.Next]))
	}
	return false
}

// children returns those of a family's next child, which has an edge and a slope.
func (t *Top) children(f *family, edge pattern.Edge, slope *big.Int) *family {
	return &family{
		edges: t.edges[edge.Next], count: f.count + edge.Hits, slope: sum(slope, times(t.PerLevel, -1)),
		entry: sum(times(f.entry, int64(t.base)), times(t.leadingZero, -1)),
	}
}

// deepest returns how many levels can be searched before the spare or a rest could matter.
func (t *Top) deepest(length int) int {
	const lowestGuard = 128
	n, digitBits := int64(len(t.edges)), int64(bits.Len(uint(t.base-1)))
	start, spare := min(limit.Clamp(t.Start), 1<<40), numeral.FromBig(t.supply.Spare).LenAbout(t.base)
	deepest := min(int64(length)+3*n+2000, start-spare-2*n-lowestGuard)
	if t.hasRest { // each 2n digits make a rest four times smaller beside its block
		lowest := min(start, limit.Clamp(times(numeral.Power(t.base, int(n)), t.supply.Pack))-int64(t.base)-8)
		deepest = min(deepest, (lowest/n-3*int64(t.Size.BitLen())-lowestGuard)/(digitBits+1))
	}
	return int(deepest)
}

// skip passes over some children of the first edge.
func (f *family) skip(children int, net *big.Int) {
	f.entry, f.digit, f.done = sum(f.entry, times(net, int64(children))), f.digit+children, f.done+children
	if f.done == f.edges[0].Digits {
		f.edges, f.done = f.edges[1:], 0
	}
}

// nextLive goes past the next child that may hold the crossing, and returns its children, or nil if
// there is no such child. It reports whether the child's last tape is sure to meet the goal.
func (t *Top) nextLive(f *family, goal solve.Goal) (digit int, children *family, meets bool) {
	for len(f.edges) > 0 {
		edge := f.edges[0]
		slope, straddle := sum(f.slope, times(t.Size, edge.Hits)), t.Straddles[edge.Next]
		net, highest := sum(slope, straddle), sum(f.entry, straddle, t.slack)
		if slope.Sign() > 0 {
			highest.Add(highest, slope)
		}
		if highest.Sign() < 0 {
			dead := int64(edge.Digits - f.done)
			if net.Sign() > 0 {
				dead = min(dead, limit.Clamp(highest.Neg(highest.Div(highest, net))))
			}
			f.skip(int(dead), net)
			continue
		}
		digit, children := f.digit, t.children(f, edge, slope)
		f.skip(1, net)
		sign, isKnown := t.signAt(f.entry)
		meets := isKnown && goal.Accepts(sign)
		neverFalls := children.count >= t.supply.Pack
		onlyFalls := edge.Next == 0 && t.leadingZero.Sign() == 0 &&
			sum(slope, times(t.PerLevel, int64(2*t.base+14))).Sign() < 0
		if !(onlyFalls || neverFalls && isKnown && !meets) {
			return digit, children, meets
		}
	}
	return 0, nil, false
}

// signAt returns the sign of the excess between two blocks. Where the units cancel, what is left decides.
func (t *Top) signAt(entry *big.Int) (sign int, isKnown bool) {
	if units := times(entry, int64(t.base-1)).Cmp(t.leadingZero); units != 0 || t.hasRest {
		return units, units != 0
	}
	return sum(big.NewInt(t.supply.Pack), t.leadingZero).Cmp(t.supply.Spare), true
}

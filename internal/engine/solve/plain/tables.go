package plain

import (
	"math/big"
	"slices"

	"github.com/labelseq/stickers/internal/engine/numeral"
	"github.com/labelseq/stickers/internal/engine/refusal"
)

// tables hand out the table of any level. They keep only the checkpoints, and
// make the segment from one checkpoint to the next again when it is asked for.
type tables struct {
	plan
	work        *meter
	moves       [][]move
	leadingZero int64           // 1 if the sticker starts with 0, else 0
	offset      []numeral.Digit // the digits of pack − spare
	offsetSign  int64
	checkpoints []*table
	segments    [][]*table // segment i, if it is at hand, is at i modulo their number
}

// newTables goes up the levels until the range ends or the stopping rule applies.
// In the second case, g is positive from the first tape of t.levels digits on.
func (p plan) newTables(work *meter, expected passes) (*tables, error) {
	offset := new(big.Int).Sub(big.NewInt(p.pack), p.spare)
	t := &tables{plan: p, work: work, moves: newMoves(p.sticker, p.base)}
	t.offset, t.offsetSign = numeral.FromBig(offset).Digits(p.base), int64(offset.Sign())
	if p.sticker[0] == 0 {
		t.leadingZero = 1
	}
	fit := p.limits.cacheBytes / (int64(p.distance) * p.tableBytes())
	t.segments = make([][]*table, max(2, min(fit, int64(p.levels/p.distance+1))))

	work.ahead = p.steps(expected)
	current, next := t.singleLabels(), t.emptyTable()
	for level := range p.levels {
		if level%p.distance == 0 {
			t.checkpoints = append(t.checkpoints, t.emptyTable().set(current))
		}
		if level >= p.ruleFrom && t.rootsArePositive(current) {
			t.levels = level + 1
			return t, nil
		}
		if err := t.step(next, current); err != nil {
			return nil, err
		}
		current, next = next, current
	}
	if !p.complete {
		return nil, refusal.Limit("the plain solver finds no horizon within %d digits", p.levels)
	}
	return t, nil
}

func (t *tables) emptyTable() *table {
	return &table{nets: make([]int64, len(t.moves)), spans: make([]span, t.counts*len(t.moves))}
}

func (t *table) set(other *table) *table {
	t.level, t.labels, t.tail = other.level, other.labels, other.tail
	copy(t.nets, other.nets)
	copy(t.spans, other.spans)
	return t
}

// singleLabels returns the table of level 0.
func (t *tables) singleLabels() *table {
	bottom := t.emptyTable()
	bottom.labels = 1
	bottom.nets = slices.Repeat([]int64{-t.pack}, len(t.moves))
	for i := range bottom.spans {
		net := int64(i/len(t.moves)) - t.pack
		bottom.spans[i] = span{net, net}
	}
	return bottom
}

func (t *tables) step(above, below *table) error {
	above.fill(below, t.moves, t.rescaling(below.level+1))
	return t.work.spend(t.tableSteps())
}

// at returns the table of a level. It is good until the next call.
func (t *tables) at(level int) (*table, error) {
	index := level / t.distance
	segment := t.segments[index%len(t.segments)]
	if segment != nil && segment[0].level == index*t.distance {
		return segment[level%t.distance], nil
	}
	for len(segment) < t.distance {
		segment = append(segment, t.emptyTable())
	}
	t.segments[index%len(t.segments)] = segment
	segment[0].set(t.checkpoints[index])
	for i := 1; i < min(t.distance, t.levels-index*t.distance); i++ {
		if err := t.step(segment[i], segment[i-1]); err != nil {
			return nil, err
		}
	}
	return segment[level%t.distance], nil
}

// rescaling leads from a block of this level to its children.
func (t *tables) rescaling(level int) rescaling {
	e := level - len(t.sticker)
	if e <= 0 {
		return rescaling{1, 0}
	}
	var digit int64 // of the offset, with e−1 digits after it
	if e <= len(t.offset) {
		digit = int64(t.offset[len(t.offset)-e])
	}
	return rescaling{int64(t.base), t.offsetSign*digit - t.leadingZero}
}

// rootEntry returns the entry of the first root of a level.
func (t *tables) rootEntry(roots *table) int64 {
	e := roots.level - len(t.sticker)
	var used int64 // the whole units in f
	if e >= 0 {
		used = int64(e) + 1 - t.leadingZero
	}
	return used - t.pack*roots.labels + t.offsetSign*t.offsetWithout(max(0, e))
}

// offsetWithout returns |pack − spare| without its last digits, but at most the base times the ceiling.
// That much fixes the sign of g in all the roots of a level.
func (t *tables) offsetWithout(last int) int64 {
	var value int64
	for _, digit := range t.offset[:max(0, len(t.offset)-last)] {
		if value >= t.ceiling {
			return t.ceiling * int64(t.base)
		}
		value = value*int64(t.base) + int64(digit)
	}
	return value
}

func (t *tables) rootsArePositive(roots *table) bool {
	return t.rootEntry(roots)+roots.across(t.moves[0][1:], 0).low > 0
}

package linear

import (
	"slices"

	"github.com/labelseq/stickers/internal/engine/numeral"
	"github.com/labelseq/stickers/internal/engine/solve"
)

// edges says what rules out some children of a prefix.
type edges uint8

const (
	onFrom edges = 1 << iota // the range's first tape begins with the prefix
	onTo                     // its last tape does
	onRoot                   // the prefix is empty, and no label starts with 0
)

// A part is the labels of a block that lie in a range: all of them, if it has no edges.
type part struct {
	block
	edges edges
}

// A bound is one end of a range. It holds only a window of its digits.
type bound struct {
	source numeral.Source
	length int64
	window int64
	low    int64 // the level to which the last digit held leads
	held   []numeral.Digit
}

// between returns the digits that lead from level high to level low. They are valid until the next call.
func (b *bound) between(high, low int64) []numeral.Digit {
	if low < b.low || high > b.low+int64(len(b.held)) {
		b.low = roundDown(low, b.window)
		top := min(b.length, roundDown(high-1, b.window)+b.window)
		b.held = slices.Grow(b.held[:0], int(top-b.low))[:top-b.low]
		b.source.Read(b.held, b.length-top)
	}
	return b.held[int64(len(b.held))-(high-b.low):][:high-low]
}

// digit returns the digit that leads to a level.
func (b *bound) digit(level int64) int { return int(b.between(level+1, level)[0]) }

// A search is a solver confined to a range of tapes.
type search struct {
	*Solver
	from, to        bound // an open end has no digits
	lowest, highest int64 // root levels
	scratch         output
}

func (s *Solver) newSearch(tapes solve.Range) *search {
	newBound := func(tape numeral.Number) bound {
		source := tape.Reader(int(s.base))
		return bound{source: source, length: source.Len(), window: s.window}
	}
	r := &search{Solver: s, from: newBound(tapes.From), to: newBound(tapes.To), highest: s.horizon - 1}
	r.lowest = max(0, r.from.length-1)
	if r.to.length > 0 {
		r.highest = min(r.highest, r.to.length-1)
	}
	return r
}

// A fork is a family whose children are searched one by one.
type fork struct {
	family
	digit int32 // the child that a walk is in
	edges edges
}

func (r *search) rootFork(level int64) fork {
	f := fork{family: r.roots(level), edges: onRoot}
	if level == r.from.length-1 {
		f.edges |= onFrom
	}
	if level == r.to.length-1 {
		f.edges |= onTo
	}
	return f
}

func (r *search) openPart(p part) fork { return fork{family: r.open(p.block), edges: p.edges} }

// liveParts returns the digits of the live children that meet the range, in
// order and in the buffer. A child with an edge has a digitRange to itself.
func (r *search) liveParts(buffer []digitRange, f fork) []digitRange {
	if f.edges == 0 {
		return r.liveChildren(buffer[:0], f.family)
	}
	low, high := 0, int(r.base)-1
	if f.edges&onRoot != 0 {
		low = 1
	}
	if f.edges&onFrom != 0 {
		low = r.from.digit(f.level)
	}
	if f.edges&onTo != 0 {
		high = r.to.digit(f.level)
	}
	var live [8]digitRange
	parts := buffer[:0]
	for _, digits := range r.liveChildren(live[:0], f.family) {
		for _, allowed := range [...]digitRange{{low, low}, {low + 1, high - 1}, {max(low+1, high), high}} {
			both := digitRange{max(digits.low, allowed.low), min(digits.high, allowed.high)}
			if both.low <= both.high {
				parts = append(parts, both)
			}
		}
	}
	return parts
}

func (r *search) childPart(f fork, digit int) part {
	p := part{block: r.child(f.family, digit)}
	if f.edges&onFrom != 0 && digit == r.from.digit(f.level) {
		p.edges |= onFrom
	}
	if f.edges&onTo != 0 && digit == r.to.digit(f.level) {
		p.edges |= onTo
	}
	return p
}

// whole reports whether a part is a flat block with all its labels.
func (r *search) whole(p part) bool { return p.level == 0 || p.edges == 0 && r.flat(p.block) }

// followPart is follow, but also returns false if the descent leaves the range.
func (r *search) followPart(p part, stop int64, out output) (part, bool) {
	if p.edges != 0 && out == nil {
		out = r.scratchFor(p.level - stop)
	}
	end, live := r.follow(p.block, stop, out)
	edges := p.edges
	if edges&onFrom != 0 {
		order := slices.Compare(out[:p.level-end.level], r.from.between(p.level, end.level))
		live = live && order >= 0
		if order != 0 {
			edges &^= onFrom
		}
	}
	if edges&onTo != 0 {
		order := slices.Compare(out[:p.level-end.level], r.to.between(p.level, end.level))
		live = live && order <= 0
		if order != 0 {
			edges &^= onTo
		}
	}
	return part{end, edges}, live
}

func (r *search) scratchFor(digits int64) output {
	r.scratch = slices.Grow(r.scratch[:0], int(digits))
	return r.scratch[:digits]
}

// signAtStart returns the sign of the excess at the range's first tape. It reads
// that tape's digits only until it reaches a block that lies on one side of zero.
func (r *search) signAtStart(m *meter) (int, error) {
	if r.from.length > r.horizon {
		return +1, nil
	}
	var buffer [8]digitRange
	for f := r.roots(r.lowest); ; {
		digit := r.from.digit(f.level)
		holdsDigit := func(digits digitRange) bool { return digits.low <= digit && digit <= digits.high }
		b := r.child(f, digit)
		if b.level == 0 || !slices.ContainsFunc(r.liveChildren(buffer[:0], f), holdsDigit) {
			return r.exit(b).sign(), nil
		}
		end := r.followStart(b)
		if err := m.tick(forkWork+b.level-end.level, r.lowest-end.level, r.from.length); err != nil {
			return 0, err
		}
		f = r.open(end)
	}
}

// followStart follows a block for some levels, while it holds the range's first tape, but not to level 0.
func (r *search) followStart(b block) block {
	stop := max(1, b.level-r.leastSpacing)
	out := r.scratchFor(b.level - stop)
	end, _ := r.follow(b, stop, out)
	for i, digit := range r.from.between(b.level, end.level) {
		if digit != out[i] {
			end, _ = r.follow(b, b.level-int64(i), nil)
			break
		}
	}
	return end
}

package sketch

import (
	"fmt"
	"math/big"
	"math/rand/v2"
	"slices"
	"testing"

	"github.com/labelseq/stickers/internal/engine/numeral"
	"github.com/labelseq/stickers/internal/engine/numeral/scaled"
	"github.com/labelseq/stickers/internal/engine/solve"
	"github.com/labelseq/stickers/internal/engine/solve/general"
	"github.com/labelseq/stickers/internal/testkit"
	"github.com/labelseq/stickers/internal/testkit/solvers"
)

func must[T any](value T, err error) T {
	if err != nil {
		panic(err)
	}
	return value
}

// A problem is seeded, and has its exact tables beside its sketch.
type problem struct {
	*Sketch
	*rand.Rand
	name   string
	tables *general.Solver
}

func newProblem(seed int) problem {
	random := rand.New(rand.NewPCG(uint64(seed), 0))
	base := []int{2, 2, 3, 4, 10, 10, 60}[random.IntN(7)]
	sticker := make([]numeral.Digit, 1+random.IntN(scaled.Levels(2, base)))
	for i := range sticker {
		sticker[i] = numeral.Digit([]int{0, base - 1, random.IntN(base)}[random.IntN(3)])
	}
	supply := solve.Supply{Pack: []int64{0, 1, 1, 1, 2, 3}[random.IntN(6)], Spare: new(big.Int)}
	overlap := seed%2 == 0 || !New(sticker, base, false, supply).IsWhole()
	name := fmt.Sprintf("seed %d, sticker %v in base %d with pack %d", seed, sticker, base, supply.Pack)
	tables := general.New(general.Digits(sticker, base, overlap), supply)
	return problem{New(sticker, base, overlap, supply), random, name, tables}
}

// number returns one of a length, with long runs and many stickers.
func (p problem) number(length int) *big.Int {
	return solvers.Problem{Sticker: p.sticker, Base: p.base}.TapeOfRuns(p.Rand, length).Big()
}

func (p problem) excess(t *testing.T, x *big.Int) *big.Int {
	if x.Sign() == 0 {
		return x
	}
	return must(p.tables.Spans(t.Context(), []*big.Int{x, new(big.Int).Add(x, big.NewInt(1))}))[0].Low
}

// check holds a sketch from an origin against the tables, and returns how many of its values were not exact.
func (p problem) check(t *testing.T, origin *big.Int, offsets []*big.Int, decades int) (rounded int) {
	offsets = slices.CompactFunc(slices.SortedFunc(slices.Values(offsets), (*big.Int).Cmp),
		func(a, b *big.Int) bool { return a.Cmp(b) == 0 })
	if len(offsets) < 2 {
		return 0
	}
	var cuts []scaled.Number
	var tapes, before []*big.Int
	for _, offset := range offsets {
		x := new(big.Int).Add(origin, offset)
		cuts, tapes = append(cuts, scaled.Of(offset, p.base).Trimmed()), append(tapes, x)
		before = append(before, p.excess(t, new(big.Int).Sub(x, big.NewInt(1))))
	}
	exact, level := must(p.tables.Spans(t.Context(), tapes)), p.excess(t, origin)
	for i, e := range must(p.From(numeral.FromBig(origin)).Spans(t.Context(), cuts, decades)) {
		ranges := []scaled.Range{e.Low, e.High, e.Entry, e.Exit}
		for j, value := range []*big.Int{exact[i].Low, exact[i].High, before[i], before[i+1]} {
			want, r := scaled.Of(new(big.Int).Sub(value, level), p.base), ranges[j]
			if r.Least.Cmp(want) > 0 || r.Most.Cmp(want) < 0 {
				t.Fatalf("%s: value %d from %v to %v is %v, not in %v", p.name, j, tapes[i], tapes[i+1], want, r)
			}
			if r.Most.Minus(r.Least).Decades(cuts[i+1].Minus(cuts[i])) > 0.5-float64(decades) {
				t.Fatalf("%s: from %v to %v, %v is too wide", p.name, tapes[i], tapes[i+1], r)
			}
			if !r.IsExact() {
				rounded++
			}
		}
	}
	return rounded
}

func seeds() int { return testkit.Effort(600, 60) }

// Columns of many levels test the rule by which most of those are left out.
func TestSpansFromZeroEncloseTheExactOnes(t *testing.T) {
	rounded := 0
	for seed := range seeds() {
		p := newProblem(seed)
		var cuts []*big.Int
		lowest, levels := 1+p.IntN(60), []int{1, 3, 40, 260}[p.IntN(4)]
		for range 2 + p.IntN(4) {
			cuts = append(cuts, p.number(lowest+p.IntN(levels)))
		}
		rounded += p.check(t, new(big.Int), cuts, p.IntN(8))
	}
	if rounded < seeds() {
		t.Errorf("only %d values were rounded", rounded)
	}
}

func TestSlopesEncloseWideColumns(t *testing.T) {
	bySlope := 0
	for seed := range seeds() {
		p := newProblem(seed)
		lowest := 1 + p.IntN(200)
		from, end := p.number(lowest), p.number(lowest+3+p.IntN(20))
		if _, enough := p.bySlope(scaled.Of(from, p.base), scaled.Of(end, p.base), 0); enough {
			p.check(t, new(big.Int), []*big.Int{from, end}, 0)
			bySlope++
		}
	}
	if bySlope < seeds()/10 {
		t.Errorf("only %d columns went by their slopes", bySlope)
	}
}

func TestSpansNearAnOriginEncloseTheExactOnes(t *testing.T) {
	rounded := 0
	for seed := range seeds() {
		p := newProblem(seed)
		level := 1 + p.IntN(50)
		var offsets []*big.Int
		for range 2 + p.IntN(6) {
			offsets = append(offsets, times(p.number(level), int64(p.IntN(3)-1)))
		}
		rounded += p.check(t, p.number(level+4+p.IntN(40)), offsets, p.IntN(4))
	}
	if rounded < seeds() {
		t.Errorf("only %d values were rounded", rounded)
	}
}

func TestSingleTapesAreThoseOfBruteForce(t *testing.T) {
	for seed := range seeds() / 6 {
		p := newProblem(seed)
		cuts := make([]scaled.Number, 400)
		for i := range cuts {
			cuts[i] = scaled.Int(int64(i+1), p.base)
		}
		g := int64(0)
		for i, e := range must(p.Spans(t.Context(), cuts, 0)) {
			label := numeral.FromInt(int64(i + 1)).Digits(p.base)
			for start := 0; start+len(p.sticker) <= len(label); start++ {
				if slices.Equal(label[start:start+len(p.sticker)], p.sticker) {
					g++
					if p.pattern.HasRest() {
						start += len(p.sticker) - 1
					}
				}
			}
			g -= p.pack
			if e.Low.Least.Big().Int64() != g || e.High.Most.Big().Int64() != g {
				t.Fatalf("%s: tape %d has %v, want %d", p.name, i+1, e, g)
			}
		}
	}
}

func TestSmallExcess(t *testing.T) {
	for seed := range seeds() / 3 {
		p := newProblem(2 * seed) // with overlaps
		x, want := p.number(100), p.Int64N(2000)-1000
		p.spare = new(big.Int).Sub(p.excess(t, x), big.NewInt(want))
		if got := must(p.From(numeral.FromBig(x)).SmallExcess(t.Context())); got != want {
			t.Errorf("%s: the excess at %v is %d, want %d", p.name, x, got, want)
		}
	}
}

// The same labels, with some of their levels hidden, must have the same spans.
func TestHiddenLevelsOnlyScale(t *testing.T) {
	const hidden = 120
	for seed := range seeds() {
		p := newProblem(seed)
		cuts := []scaled.Number{scaled.Of(p.number(3), p.base), scaled.Of(p.number(5), p.base)}
		at := func(zeros int) []scaled.Number {
			return []scaled.Number{{Digits: cuts[0].Digits, Zeros: zeros, Base: p.base},
				{Digits: cuts[1].Digits, Zeros: zeros, Base: p.base}}
		}
		far := must(p.Hiding(big.NewInt(hidden)).Spans(t.Context(), at(100), 3))[0]
		exact := must(p.tables.Spans(t.Context(), []*big.Int{at(100 + hidden)[0].Big(), at(100 + hidden)[1].Big()}))[0]
		for r, value := range map[*scaled.Range]*big.Int{&far.Low: exact.Low, &far.High: exact.High} {
			if want := scaled.Of(scaled.Of(value, p.base).Units(hidden), p.base); r.Least.Cmp(want) > 0 ||
				r.Most.Cmp(want) < 0 {
				t.Fatalf("%s: %v is not in %v", p.name, want, r)
			}
		}
	}
}

func TestTapesAndOffsetsAreInverse(t *testing.T) {
	for seed := range seeds() {
		p := newProblem(seed)
		origin := times(p.number(50+p.IntN(300)), int64(min(1, p.IntN(5))))
		offset := scaled.Number{Digits: p.number(1 + p.IntN(20)), Zeros: p.IntN(400), Base: p.base}
		if p.IntN(2) == 0 && offset.Big().Cmp(origin) < 0 {
			offset = offset.Neg()
		}
		x := offset.From(numeral.FromBig(origin))
		if x.Big().Cmp(new(big.Int).Add(origin, offset.Big())) != 0 ||
			must(scaled.Difference(t.Context(), x, numeral.FromBig(origin), p.base)).Cmp(offset) != 0 {
			t.Fatalf("%s: %v + %v is not %v", p.name, origin, offset, x)
		}
	}
}

func TestAnOriginIsReadInStrides(t *testing.T) {
	digits := slices.Repeat([]numeral.Digit{1}, 2*stride+50)
	from := New([]numeral.Digit{1, 1}, 10, true, solve.Supply{Spare: new(big.Int)}).From(numeral.FromDigits(digits, 10))
	for range 2 { // the second time from its checkpoints
		entry := must(from.Spans(t.Context(), []scaled.Number{scaled.Int(0, 10), scaled.Int(1, 10)}, 0))[0].Entry
		if got := entry.Least.Big().Int64(); got != -int64(len(digits)-1) {
			t.Errorf("a label of %d ones holds 11 %d times", len(digits), -got)
		}
	}
}

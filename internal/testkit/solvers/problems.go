package solvers

import (
	"context"
	"math/big"
	"math/rand/v2"
	"slices"

	"github.com/labelseq/stickers/internal/engine/count"
	"github.com/labelseq/stickers/internal/engine/numeral"
	"github.com/labelseq/stickers/internal/engine/solve"
)

// A Problem is a string of digits, counted with overlaps.
type Problem struct {
	Sticker []numeral.Digit
	Base    int
	Supply  solve.Supply
}

// A Shape is a base, a sticker's length and the largest pack.
type Shape [3]int

// Draw favours the digits 0, 1 and b−1, which make runs and leading zeros. The pack is at least 1.
func (s Shape) Draw(random *rand.Rand) Problem {
	base, length, pack := s[0], s[1], s[2]
	p := Problem{Base: base, Supply: Supply(int64(1+random.IntN(pack)), 0)}
	favourite := []int{0, 1, base - 1, base / 2}[random.IntN(4)]
	for range length {
		p.Sticker = append(p.Sticker, numeral.Digit([]int{favourite, random.IntN(base)}[random.IntN(2)]))
	}
	if random.IntN(2) == 0 {
		p.Supply.Spare.SetInt64(int64(random.IntN(61) - 30))
	}
	return p
}

// Excess counts up to a tape.
func (p Problem) Excess(x numeral.Number) *big.Int {
	counter := count.Columns{Sticker: p.Sticker, Base: p.Base}
	used, _ := counter.Count(context.Background(), x) // only the context can fail
	return new(big.Int).Sub(used.Big(), p.Supply.At(x.Big()))
}

// TapeOfRuns draws a tape out of runs of one digit, stickers and single digits.
func (p Problem) TapeOfRuns(random *rand.Rand, length int) numeral.Number {
	digits := []numeral.Digit{numeral.Digit(1 + random.IntN(p.Base-1)*random.IntN(2))}
	for len(digits) < length {
		digit := []numeral.Digit{0, numeral.Digit(p.Base - 1), p.Sticker[0]}[random.IntN(3)]
		run := slices.Repeat([]numeral.Digit{digit}, random.IntN(length))
		pieces := [][]numeral.Digit{run, p.Sticker, {numeral.Digit(random.IntN(p.Base))}}
		digits = append(digits, pieces[random.IntN(len(pieces))]...)
	}
	return numeral.FromDigits(digits[:length], p.Base)
}

// Plant changes the spare so that the excess at a tape is zero, or nearly so.
// A random spare seldom leads a search along the edge of a block, where its shortcuts apply.
func (p Problem) Plant(random *rand.Rand, tape numeral.Number) {
	miss := big.NewInt([]int64{0, 0, 0, 1, -1, 2, -2}[random.IntN(7)])
	p.Supply.Spare.Add(p.Supply.Spare, p.Excess(tape)).Add(p.Supply.Spare, miss)
}

// SmallShapes have answers of at most a few dozen digits.
var SmallShapes = []Shape{
	{2, 1, 9}, {2, 2, 5}, {2, 3, 3}, {2, 4, 2}, {2, 5, 1}, {3, 1, 3}, {3, 2, 3}, {3, 3, 1}, {4, 2, 2}, {5, 1, 6},
	{6, 2, 1}, {10, 1, 3}, {37, 1, 1},
}

// Planted draws a problem of one of some shapes, and a tape at which it is most often planted.
func Planted(random *rand.Rand, shapes []Shape) (Problem, numeral.Number) {
	p := shapes[random.IntN(len(shapes))].Draw(random)
	longest := int(p.Supply.Pack*numeral.Power(p.Base, len(p.Sticker)).Int64()) + len(p.Sticker) + 4
	switch random.IntN(8) {
	case 0:
		longest += 80 // the spare then sets the horizon, and fills more than a word
	case 1, 2:
		p.Supply.Pack = 0
	}
	tape := p.TapeOfRuns(random, 1+random.IntN(longest))
	if random.IntN(3) > 0 {
		p.Plant(random, tape)
	}
	return p, tape
}

// RangeAmong draws a range whose ends are open, or at or beside some of the tapes.
func RangeAmong(random *rand.Rand, tapes []numeral.Number) solve.Range {
	end := func() numeral.Number {
		x := tapes[random.IntN(len(tapes))]
		third := numeral.FromBig(new(big.Int).Div(x.Big(), big.NewInt(3)))
		return []numeral.Number{x, x, x.Next(), x.Previous(), third, {}}[random.IntN(6)]
	}
	r := solve.Range{From: end(), To: end()}
	if !r.To.IsZero() && r.To.Cmp(r.From) < 0 {
		r.From, r.To = r.To, r.From
	}
	return r
}

package compile_test

import (
	"fmt"
	"math/big"
	"math/rand"
	"slices"
	"strings"
	"testing"

	"github.com/labelseq/stickers/internal/engine/count"
	"github.com/labelseq/stickers/internal/engine/names/compile"
	"github.com/labelseq/stickers/internal/engine/names/language"
	"github.com/labelseq/stickers/internal/engine/names/recount"
	"github.com/labelseq/stickers/internal/engine/numeral"
	"github.com/labelseq/stickers/internal/engine/solve"
	"github.com/labelseq/stickers/internal/engine/solve/general"
)

func plus(x *big.Int, n int) *big.Int { return new(big.Int).Add(x, big.NewInt(int64(n))) }

// A window is consecutive tapes, with their labels from the speller.
type window struct {
	start  *big.Int
	labels [][]rune
}

// newWindow returns up to size tapes around one.
func newWindow(l *language.Language, middle *big.Int, size int) window {
	w := window{start: plus(middle, -size/2)}
	if w.start.Sign() < 1 {
		w.start = big.NewInt(1)
	}
	for x := w.start; len(w.labels) < size && x.Cmp(l.End()) < 0; x = plus(x, 1) {
		w.labels = append(w.labels, l.Letters(l.Name(x)))
	}
	return w
}

// randomTape has many zeros and ones, where grammars have their exceptions.
func randomTape(random *rand.Rand, end *big.Int) *big.Int {
	digits := make([]byte, 1+random.Intn(len(end.String())))
	choices := []string{"0123456789", "0000000000112", "00011289"}[random.Intn(3)]
	for i := range digits {
		digits[i] = choices[random.Intn(len(choices))]
	}
	x, _ := new(big.Int).SetString(string(digits), 10)
	return plus(x.Mod(x, plus(end, -1)), 1)
}

func bruteHits(label []rune, s language.Sticker) (hits int64) {
	for i := 0; i < len(label); i++ {
		switch {
		case s.AnyOf && (len(s.Letters) == 0 || slices.Contains(s.Letters, label[i])):
			hits++
		case !s.AnyOf && slices.Equal(label[i:min(i+len(s.Letters), len(label))], s.Letters):
			hits++
			if !s.Overlap {
				i += len(s.Letters) - 1
			}
		}
	}
	return hits
}

// A trial holds a sticker's machine, its counter and the solver against brute force.
type trial struct {
	*testing.T
	about   string
	sticker language.Sticker
	machine general.Machine
	counter count.Counter
}

func newTrial(t *testing.T, l *language.Language, s language.Sticker) trial {
	t.Helper()
	about := fmt.Sprintf("%s, %q (any of %v, overlap %v)", l.Tag(), string(s.Letters), s.AnyOf, s.Overlap)
	machine, err := compile.Machine(t.Context(), l, s)
	if err != nil {
		t.Fatalf("%s: %v", about, err)
	}
	if machine.Radix != 10 || machine.Levels != len(plus(l.End(), -1).String()) {
		t.Fatalf("%s: radix %d and %d levels", about, machine.Radix, machine.Levels)
	}
	tr := trial{t, about, s, machine, recount.New(l, s)}
	tr.checkEdges()
	return tr
}

func (t trial) checkEdges() {
	for level := range t.machine.Levels {
		for state, edges := range t.machine.Edges(level) {
			digits := 0
			for i, edge := range edges {
				digits += edge.Digits
				isZeros := state == 0 && i == 0
				isUnmerged := i > 0 && edge.Next == edges[i-1].Next && edge.Hits == edges[i-1].Hits
				if edge.Hits < 0 || isUnmerged || isZeros != (edge.Next == 0) || isZeros && edge.Hits != 0 {
					t.Fatalf("%s: level %d, state %d has the edges %v", t.about, level, state, edges)
				}
			}
			if digits != 10 {
				t.Fatalf("%s: level %d, state %d has %d digits", t.about, level, state, digits)
			}
		}
	}
}

func (t trial) machineHits(x *big.Int) (hits int64) {
	digits, state := x.String(), 0
	for i, char := range strings.Repeat("0", t.machine.Levels-len(digits)) + digits {
		edges, digit := t.machine.Edges(t.machine.Levels - 1 - i)[state], int(char-'0')
		for digit >= edges[0].Digits {
			digit, edges = digit-edges[0].Digits, edges[1:]
		}
		state, hits = edges[0].Next, hits+edges[0].Hits
	}
	return hits
}

func (t trial) count(x *big.Int) *big.Int {
	f, err := t.counter.Count(t.Context(), numeral.FromBig(x))
	if err != nil {
		t.Fatalf("%s: f(%v): %v", t.about, x, err)
	}
	return f.Big()
}

// checkLabels returns the running totals of the window's hits.
func (t trial) checkLabels(w window) (totals []int64) {
	total := int64(0)
	for i, label := range w.labels {
		want := bruteHits(label, t.sticker)
		if got := t.machineHits(plus(w.start, i)); got != want {
			t.Fatalf("%s: the machine finds %d in %v, %q; want %d", t.about, got, plus(w.start, i), string(label), want)
		}
		total += want
		totals = append(totals, total)
	}
	return totals
}

// check takes the spare from the counter, so that the stickers come out even at the window's last tape.
// The solver agrees only if it also has the same count for all the tapes before the window.
func (t trial) check(w window) {
	totals := t.checkLabels(w)
	size := len(totals)
	last := plus(w.start, size-1)
	f := t.count(last)
	if got := new(big.Int).Sub(f, t.count(plus(w.start, -1))); got.Cmp(big.NewInt(totals[size-1])) != 0 {
		t.Fatalf("%s: the counter finds %v in %v..%v, want %d", t.about, got, w.start, last, totals[size-1])
	}
	var want, got []int
	for i, total := range totals {
		if totals[size-1]-total == int64(size-1-i) {
			want = append(want, i)
		}
	}
	solver := general.New(t.machine, solve.Supply{Pack: 1, Spare: new(big.Int).Sub(f, last)})
	tapes := solve.Range{From: numeral.FromBig(w.start)}
	err := solver.Zeros(t.Context(), tapes, func(start numeral.Number, length *big.Int) bool {
		x := start.Big()
		for end := new(big.Int).Add(x, length); x.Cmp(end) < 0 && x.Cmp(last) <= 0; x = plus(x, 1) {
			got = append(got, int(new(big.Int).Sub(x, w.start).Int64()))
		}
		return x.Cmp(last) <= 0
	})
	if err != nil || !slices.Equal(got, want) {
		t.Fatalf("%s: the solutions from %v on are at %v (%v), want %v", t.about, w.start, got, err, want)
	}
}

// stickersFrom takes stickers of every kind from a label, so that they occur.
func stickersFrom(random *rand.Rand, label []rune) []language.Sticker {
	some := func(length int) []rune {
		length = min(length, len(label))
		return label[random.Intn(len(label)-length+1):][:length]
	}
	stickers := []language.Sticker{
		{Letters: some(1), Overlap: true},
		{Letters: some(2 + random.Intn(3)), Overlap: true},
		{Letters: some(8 + random.Intn(30))},
		{Letters: some(3), AnyOf: true},
		{AnyOf: true},
	}
	if overlapping := selfOverlapping(label); overlapping != nil {
		stickers = append(stickers,
			language.Sticker{Letters: overlapping}, language.Sticker{Letters: overlapping, Overlap: true})
	}
	return stickers
}

// selfOverlapping returns a sticker with two occurrences in the label that share a letter, or nil.
func selfOverlapping(label []rune) []rune {
	for shift := 1; 2*shift < len(label); shift++ {
		for i := 0; i+2*shift < len(label); i++ {
			if slices.Equal(label[i:i+shift+1], label[i+shift:i+2*shift+1]) {
				return label[i : i+shift+1]
			}
		}
	}
	return nil
}

package curve_test

import (
	"encoding/json"
	"math"
	"math/big"
	"math/rand/v2"
	"reflect"
	"testing"

	"github.com/labelseq/stickers"
	"github.com/labelseq/stickers/internal/app/curve"
	"github.com/labelseq/stickers/internal/app/curve/navigate"
	"github.com/labelseq/stickers/internal/app/display"
	"github.com/labelseq/stickers/internal/app/problem"
	"github.com/labelseq/stickers/internal/testkit"
	"github.com/labelseq/stickers/internal/testkit/problems"
)

func randomMove(random *rand.Rand, from *navigate.Picture) Move {
	actions := []navigate.Action{navigate.Carry, navigate.Carry, navigate.Carry, navigate.Zoom, navigate.Choose,
		navigate.Single, navigate.Next, navigate.Next, navigate.Previous, navigate.Slide, navigate.Slide}
	move := Move{
		Action: actions[random.IntN(len(actions))], Place: random.Float64(), Target: random.Float64(),
		Factor: []float64{1e-13, 1e-3, 0.5, 1, 3, 1e4}[random.IntN(6)],
		Depth:  float64(random.IntN(21)) / 20, Reach: 0.01,
	}
	if len(from.Marks) > 0 && random.IntN(2) == 0 {
		move.Place = from.Marks[random.IntN(len(from.Marks))].At
	}
	return move
}

func checkAgainstTables(t *testing.T, _ problem.Problem, picture *navigate.Picture) {
	t.Helper()
	if err := picture.CheckAgainstTables(); err != nil {
		t.Fatalf("%v: %v", picture.View, err)
	}
}

// wander makes seeded moves, and checks each picture. It must also survive a reload.
func wander(t *testing.T, text string, moves int, check func(*testing.T, problem.Problem, *navigate.Picture)) {
	p, random := problems.Of(text), rand.New(rand.NewPCG(uint64(len(text)), uint64(text[0])))
	picture, navigator := tour(p), navigate.New(p)
	for range moves {
		check(t, p, picture)
		checkAgainstCounts(t, p, picture)
		move, before := randomMove(random, picture), picture.View
		var err error
		picture, err = navigator.Look(ctx, before, move, testColumns)
		if err != nil {
			t.Fatalf("%+v from %v: %v", move, before, err)
		}
		again := must(navigate.New(p).Look(ctx, picture.View, Move{}, testColumns))
		if len(again.Columns) != len(picture.Columns) || again.View != picture.View ||
			!reflect.DeepEqual(again.Tapes, picture.Tapes) || (again.Chosen == nil) != (picture.Chosen == nil) {
			t.Fatalf("%+v from %v leads to %v, which changes on a reload", move, before, picture.View)
		}
		must(json.Marshal(picture)) // which refuses NaN
	}
}

func moveCount(full int) int { return testkit.Effort(full, 2) }

func TestPicturesAgreeWithExactTables(t *testing.T) {
	for _, text := range []string{
		"1", "0", "10", "99", "00 spare=-1", "123", "1 pack=3", "12 pack=2 spare=1e150", "7 pack=0 spare=1e30",
		"10110010 base=2", "0110 base=3 spare=-7", "59: base=300", "11 no_overlap=true", "6/9", "0 width=5",
		"i words=roman", "w words=en", "11 base=1",
	} {
		t.Run(text, func(t *testing.T) {
			wander(t, text, moveCount(25), checkAgainstTables)
		})
	}
}

// Tables do not reach these, so their columns are held against counts, and their dots against recounts.
func TestLongPicturesAgreeWithCounts(t *testing.T) {
	testkit.OnlyInFull(t)
	for _, text := range []string{"2026 pack=3", "0101 base=13 spare=-3", "90210"} {
		t.Run(text, func(t *testing.T) {
			wander(t, text, 12, checkLong)
		})
	}
}

func checkLong(t *testing.T, p problem.Problem, picture *navigate.Picture) {
	excess := func(x stickers.Number) *big.Int {
		return new(big.Int).Sub(must(p.Count(ctx, x)).Big(), p.Supply().At(x.Big()))
	}
	if !picture.Covers(len(picture.Columns)/3, excess) {
		t.Fatalf("%v: a column does not cover its first tape", picture.View)
	}
	navigator := navigate.New(p)
	for _, dot := range picture.Marks {
		choice := Move{Action: navigate.Choose, Place: dot.At, Reach: 1e-9}
		chosen := must(navigator.Look(ctx, picture.View, choice, testColumns))
		if p.Verify(ctx, stickers.Equal, tapeOf(navigator, chosen.View.At)) != nil ||
			math.Abs(chosen.Chosen.At-dot.At) > 1.0/testColumns {
			t.Fatalf("%v: the dot at %g stands for %v", picture.View, dot.At, chosen.Chosen)
		}
	}
}

// checkAgainstCounts recounts the chosen tape, and the ends of the table.
func checkAgainstCounts(t *testing.T, p problem.Problem, picture *navigate.Picture) {
	t.Helper()
	check := func(text string, got curve.Readout) {
		x := tapeOf(navigate.New(p), text)
		used, supplied := must(p.Count(ctx, x)).Big(), p.Supply().At(x.Big())
		write := func(n *big.Int) string {
			return display.Abridge(stickers.FromBig(n)).Times(int64(n.Sign())).Text(display.UsualDigits).String()
		}
		want := curve.Readout{Tape: display.Format(x), Used: write(used), Supplied: write(supplied), Exact: true,
			Difference: write(new(big.Int).Sub(used, supplied)), IsSolution: used.Cmp(supplied) == 0}
		if got.Exact && got != want {
			t.Fatalf("tape %s reads %v, want %v", text, got, want)
		}
	}
	if picture.Chosen != nil {
		check(picture.View.At, picture.Chosen.Readout)
	}
	if rows := picture.Tapes; len(rows) > 0 && picture.View.From != "" {
		check(picture.View.From, rows[0].Readout)
		check(picture.View.To, rows[len(rows)-1].Readout)
	}
}

// From tape 1, a column holds labels of hundreds of lengths, and most of those are left out.
func TestVeryWidePicturesAgreeWithExactTables(t *testing.T) {
	for _, text := range []string{"123", "001 spare=-1e200", "1111111111 base=2"}[:moveCount(3)] {
		p := problems.Of(text)
		checkAgainstTables(t, p, must(navigate.New(p).Look(ctx, View{From: "1", To: "1e1300"}, Move{}, testColumns)))
	}
}

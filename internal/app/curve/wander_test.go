package curve

import (
	"encoding/json"
	"math"
	"math/big"
	"math/rand/v2"
	"reflect"
	"slices"
	"testing"

	"github.com/labelseq/stickers"
	"github.com/labelseq/stickers/internal/app/request"
	"github.com/labelseq/stickers/internal/engine/numeral/scaled"
)

func randomMove(random *rand.Rand, from *Picture) Move {
	actions := []Action{Carry, Carry, Carry, Zoom, Choose, Single, Next, Next, Previous, Slide, Slide}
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

// checkAgainstTables holds the survey and the dots of a view against exact spans and a search in every column.
func checkAgainstTables(t *testing.T, p request.Problem, view View) {
	t.Helper()
	v := must(newVisit(ctx, newAtlas(p, explorerBytes, NewCache()), view, testColumns))
	s := must(v.survey(ctx, v.window, testColumns))
	var cuts []stickers.Number
	for _, cut := range s.cuts {
		cuts = append(cuts, v.exact(s.tape(cut)))
	}
	var solved []int
	for i, span := range must(p.Spans(ctx, cuts)) {
		low, high, drawn := scaled.Of(span.Low, v.base), scaled.Of(span.High, v.base), s.spans[i]
		below, above := s.y.place(low)-s.y.place(drawn.Low.Least), s.y.place(drawn.High.Most)-s.y.place(high)
		if drawn.Low.Least.Cmp(low) > 0 || drawn.High.Most.Cmp(high) < 0 || max(below, above) > tolerance {
			t.Fatalf("%v: column %d is off by %g and %g of the height", view, i, below, above)
		}
		x := must(request.OrZero(p.To(cuts[i+1].Sub(stickers.Int(1))).Next(ctx, stickers.Equal, cuts[i])))
		if !x.IsZero() {
			solved = append(solved, i)
		}
	}
	finders := []func() (dots, error){func() (dots, error) { return v.shortDots(ctx, s) }}
	if v.sketch != nil {
		finders = append(finders, func() (dots, error) { return v.longDots(ctx, s) })
	}
	for _, find := range finders {
		var marked []int
		for _, d := range must(find()).all {
			marked = append(marked, s.column(d.start.offset))
		}
		if !slices.Equal(marked, solved) {
			t.Fatalf("%v: the columns %v have dots, and %v solutions", view, marked, solved)
		}
	}
}

// checkAgainstCounts recounts the chosen tape, and the ends of the table.
func checkAgainstCounts(t *testing.T, p request.Problem, picture *Picture) {
	t.Helper()
	check := func(text string, got Readout) {
		x := tapeOf(p, text)
		used, supplied := must(p.Count(ctx, x)).Big(), newAtlas(p, 0, NewCache()).supplied(x.Big())
		write := func(n *big.Int) string {
			return digestOf(stickers.FromBig(n)).times(int64(n.Sign())).format(shownDigits)
		}
		want := Readout{Format(x), write(used), write(supplied), write(new(big.Int).Sub(used, supplied)), true}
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

// wander makes seeded moves, and checks each picture. It must also survive a reload.
func wander(t *testing.T, text string, moves int, check func(request.Problem, *Picture)) {
	p, random := problem(text), rand.New(rand.NewPCG(uint64(len(text)), uint64(text[0])))
	picture, cache := tour(p), NewCache()
	for range moves {
		check(p, picture)
		checkAgainstCounts(t, p, picture)
		move, before := randomMove(random, picture), picture.View
		var err error
		picture, err = Look(ctx, p, cache, before, move, testColumns)
		if err != nil {
			t.Fatalf("%+v from %v: %v", move, before, err)
		}
		again := must(Look(ctx, p, NewCache(), picture.View, Move{}, testColumns))
		if len(again.Columns) != len(picture.Columns) || again.View != picture.View ||
			!reflect.DeepEqual(again.Tapes, picture.Tapes) || (again.Chosen == nil) != (picture.Chosen == nil) {
			t.Fatalf("%+v from %v leads to %v, which changes on a reload", move, before, picture.View)
		}
		must(json.Marshal(picture)) // which refuses NaN
	}
}

func moveCount(full int) int {
	if testing.Short() {
		return 2
	}
	return full
}

func TestPicturesAgreeWithExactTables(t *testing.T) {
	for _, text := range []string{
		"1", "0", "10", "99", "00 spare=-1", "123", "1 pack=3", "12 pack=2 spare=1e150", "7 pack=0 spare=1e30",
		"10110010 base=2", "0110 base=3 spare=-7", "59: base=300", "11 no_overlap=true", "6/9", "0 width=5",
		"i words=roman", "w words=en", "11 base=1",
	} {
		t.Run(text, func(t *testing.T) {
			wander(t, text, moveCount(25), func(p request.Problem, picture *Picture) {
				checkAgainstTables(t, p, picture.View)
			})
		})
	}
}

// Tables do not reach these, so their columns are held against counts, and their dots against recounts.
func TestLongPicturesAgreeWithCounts(t *testing.T) {
	if testing.Short() {
		t.Skip("converts long numbers")
	}
	for _, text := range []string{"2026 pack=3", "0101 base=13 spare=-3", "90210"} {
		t.Run(text, func(t *testing.T) {
			wander(t, text, 12, func(p request.Problem, picture *Picture) {
				v := must(newVisit(ctx, newAtlas(p, explorerBytes, NewCache()), picture.View, testColumns))
				s := must(v.survey(ctx, v.window, testColumns))
				excess := func(x stickers.Number) scaled.Number {
					return scaled.Of(new(big.Int).Sub(must(p.Count(ctx, x)).Big(), v.supplied(x.Big())), v.base)
				}
				column := len(s.spans) / 3
				g := excess(v.exact(s.tape(s.cuts[column])))
				if s.far {
					g = g.Minus(excess(s.anchor.x))
				}
				if span := s.spans[column]; g.Cmp(span.Low.Least) < 0 || g.Cmp(span.High.Most) > 0 {
					t.Fatalf("%v: a column does not cover its first tape", picture.View)
				}
				for _, d := range must(v.dots(ctx, s)).all {
					solution := must(v.solutionOf(ctx, s, d))
					place, _, _ := v.place(ctx, &solution)
					if p.Verify(ctx, stickers.Equal, v.exact(solution)) != nil ||
						math.Abs(place-d.at) > 1.0/testColumns {
						t.Fatalf("%v: the dot at %g stands for %v, at %g", picture.View, d.at, solution, place)
					}
				}
			})
		})
	}
}

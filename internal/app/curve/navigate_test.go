package curve_test

import (
	"context"
	"errors"
	"fmt"
	"math"
	"slices"
	"strings"
	"testing"

	"github.com/labelseq/stickers"
	"github.com/labelseq/stickers/internal/app/curve"
	"github.com/labelseq/stickers/internal/app/curve/navigate"
	"github.com/labelseq/stickers/internal/app/display"
	"github.com/labelseq/stickers/internal/app/problem"
	"github.com/labelseq/stickers/internal/testkit/problems"
)

type (
	Move = navigate.Move
	View = navigate.View
)

const (
	testColumns = 60
	closest     = 20 // tapes in the narrowest view
	visibleStep = 0.01
)

var ctx = context.Background()

func must[T any](value T, err error) T {
	if err != nil {
		panic(err)
	}
	return value
}

// tour makes some moves from the whole curve, and returns the last picture.
func tour(p problem.Problem, moves ...Move) *navigate.Picture {
	navigator := navigate.New(p)
	picture := must(navigator.Look(ctx, View{}, Move{}, testColumns))
	for _, move := range moves {
		picture = must(navigator.Look(ctx, picture.View, move, testColumns))
	}
	return picture
}

func tapeOf(n *navigate.Navigator, text string) stickers.Number {
	return n.Exact(must(n.Read(ctx, text)))
}

func TestAZoomHoldsItsDotDownToSingleTapes(t *testing.T) {
	p := problems.Of("10")
	dot := tour(p).Marks[3]
	zoom := Move{Action: navigate.Carry, Place: dot.At + 0.004, Target: dot.At + 0.004, Factor: 1e-12, Reach: 0.01}
	picture := tour(p, slices.Repeat([]Move{zoom}, 9)...)
	c := picture.Chosen
	if len(picture.Tapes) != closest || !c.Solution || c.Tape != dot.Tape || math.Abs(c.At-dot.At) > 0.05 {
		t.Errorf("the dot %v became %+v, among %d tapes", dot, c, len(picture.Tapes))
	}
}

func TestStepsVisitEverySolutionVisibly(t *testing.T) {
	for _, text := range []string{"1", "90210"}[:moveCount(4)/2] {
		p := problems.Of(text)
		picture, steps := tour(p), 0
		for x := range p.Solutions(ctx, stickers.Int(1)) {
			before := picture
			picture = must(navigate.New(p).Look(ctx, before.View, Move{Action: navigate.Next}, testColumns))
			if tapeOf(navigate.New(p), picture.View.At).Cmp(x) != 0 || len(picture.View.At) > 200 {
				t.Fatalf("step %d leads to %s, not %s", steps, picture.View.At, display.Format(x))
			}
			if steps > 0 && picture.View.From == before.View.From && picture.Chosen.At-before.Chosen.At < visibleStep {
				t.Fatalf("step %d cannot be seen", steps)
			}
			steps++
			if steps == 90 {
				break
			}
		}
		last := tour(p, Move{Action: navigate.GoTo, Tape: "last"}, Move{Action: navigate.Next})
		if last.Notice != "There is no later solution." {
			t.Errorf("after the last solution comes %+v", last.View)
		}
	}
}

func TestTheSliderStartsGentlyAndReturns(t *testing.T) {
	for _, text := range []string{"1", "90210", "7 base=1000"}[:moveCount(6)/2] {
		p := problems.Of(text)
		if first := tour(p, Move{Action: navigate.Slide, Depth: 0.001}); len(first.Marks) < len(tour(p).Marks)*2/3 {
			t.Errorf("%s: the first step leads to %v", text, first.View)
		}
		if middle := tour(p, Move{Action: navigate.Slide, Depth: 0.4}); math.Abs(middle.Depth-0.4) > 0.01 {
			t.Errorf("%s: the slider jumps from 0.4 to %g", text, middle.Depth)
		}
		if end := tour(p, Move{Action: navigate.Slide, Depth: 1}); len(end.Tapes) != closest || end.Depth != 1 {
			t.Errorf("%s: the slider ends at %v", text, end.View)
		}
		back := tour(p, Move{Action: navigate.Single}, Move{Action: navigate.Slide})
		if back.View.From+back.View.To != "" || back.Depth != 0 {
			t.Errorf("%s: the slider returns to %v", text, back.View)
		}
	}
}

func TestALongTableShowsItsStickers(t *testing.T) {
	p := problems.Of("90210")
	picture := tour(p, Move{Action: navigate.GoTo, Tape: "more_than"})
	checkAgainstCounts(t, p, picture)
	row := picture.Tapes[slices.IndexFunc(picture.Tapes, func(r navigate.Record) bool { return r.Chosen })]
	shown := 0
	for _, piece := range row.Label {
		more := 0
		_, _ = fmt.Sscanf(piece.Text, "(%d more)", &more) // other pieces leave it at 0
		shown += more + strings.Count(piece.Text, "90210")
	}
	if want := strings.Count(tapeOf(navigate.New(p), "more_than").String(), "90210"); shown != want || !row.Exact {
		t.Errorf("%v shows %d stickers, want %d", row, shown, want)
	}
}

func TestATypedLongTapeReadsExactlyAtEveryZoom(t *testing.T) {
	p := problems.Of("90210")
	for _, view := range []View{
		{From: "(7^30000)-9", To: "(7^30000)+9", At: "(7^30000)+2"},
		{From: "(7^30000)", To: "(7^30000)+1e25316", At: "(7^30000)+2"},
	} {
		picture := must(navigate.New(p).Look(ctx, view, Move{}, testColumns))
		if !picture.Chosen.Exact {
			t.Errorf("%v reads %v", view, picture.Chosen)
		}
		checkAgainstCounts(t, p, picture)
	}
}

func TestViewsEndWithTheLabels(t *testing.T) {
	p := problems.Of("i words=roman")
	for _, move := range []Move{{Action: navigate.Zoom, Factor: 1e9}, {Action: navigate.GoTo, Tape: "3999"}} {
		if view := tour(p, move, Move{Action: navigate.Carry, Place: 0.9, Target: 0.1}).View; view.To != "3999" {
			t.Errorf("%+v leads to %v", move, view)
		}
	}
	if end := tour(p, Move{Action: navigate.GoTo, Tape: "3999"}, Move{Action: navigate.Next}); end.Notice == "" {
		t.Errorf("after the last label comes %v", end.View)
	}
}

func TestPicturesSayWhenThereIsNoSolution(t *testing.T) {
	none, away := tour(problems.Of("0")), tour(problems.Of("1"), Move{Action: navigate.GoTo, Tape: "1,000"})
	if !none.NoneAtAll || !away.NoneInView || away.NoneAtAll || tour(problems.Of("1")).Remark != "" {
		t.Errorf("the remarks are %q and %q", none.Remark, away.Remark)
	}
}

func TestRefusalsNameTheirCause(t *testing.T) {
	for _, test := range []struct {
		problem   string
		view      View
		move      Move
		key, want string
	}{
		{"1", View{From: "1,5"}, Move{}, "from", "1,5"},
		{"1", View{At: "first(1e20)"}, Move{}, "at", "no solution"},
		{"1", View{From: "9", To: "3"}, Move{}, "", "smaller number first"},
		{"1", View{}, Move{Action: navigate.GoTo, Tape: "0"}, "tape", "no tape 0"},
		{"1", View{}, Move{Action: navigate.Zoom, Factor: math.NaN()}, "", "out of range"},
		{"i words=roman", View{}, Move{Action: navigate.GoTo, Tape: "4000"}, "tape", "4000"},
		{"11211 no_overlap=true", View{From: "1", To: "1e9000"}, Move{}, "", "can overlap itself"},
		{"1/2 no_overlap=true", View{To: "1e90000"}, Move{}, "", "too far out"},
	} {
		_, err := navigate.New(problems.Of(test.problem)).Look(ctx, test.view, test.move, testColumns)
		fault, _ := errors.AsType[problem.Fault](err)
		if err == nil || fault.Key != test.key || !strings.Contains(err.Error(), test.want) {
			t.Errorf("%+v gives %v", test, err)
		}
	}
}

// The first shortage is at 1.2345…×10^(10^20 + 11).
func TestAFarCurveFirstCrossesAtItsLeadingDigits(t *testing.T) {
	far := tour(problems.Of("12345678901234567890"))
	first := slices.IndexFunc(far.Columns, func(column curve.Strip) bool { return column.Top > far.Zero })
	start := func(column int) (mantissa float64) { // in units of that power
		var power string
		_, _ = fmt.Sscanf(far.Columns[column].Tape, "≈%f×%s", &mantissa, &power)
		return mantissa * map[string]float64{"10¹⁰⁰⁰⁰⁰⁰⁰⁰⁰⁰⁰⁰⁰⁰⁰⁰⁰⁰¹⁰": 0.1, "10¹⁰⁰⁰⁰⁰⁰⁰⁰⁰⁰⁰⁰⁰⁰⁰⁰⁰⁰¹¹": 1}[power]
	}
	if start(first) == 0 || start(first) > 1.2345 || start(first+1) < 1.2346 {
		t.Errorf("it crosses between %s and %s", far.Columns[first].Tape, far.Columns[first+1].Tape)
	}
	if len(far.Marks) > 0 {
		t.Errorf("%d crossings are marked as solutions", len(far.Marks))
	}
}

package curve

import (
	"errors"
	"fmt"
	"math"
	"slices"
	"strings"
	"testing"

	"github.com/labelseq/stickers"
	"github.com/labelseq/stickers/internal/app/request"
)

// problem reads a sticker and its options, as in "10 base=3 pack=2".
func problem(text string) request.Problem {
	words, options := strings.Fields(text), map[string]string{}
	for _, word := range words[1:] {
		key, value, _ := strings.Cut(word, "=")
		options[key] = value
	}
	return must(must(request.Reader{}.Read(request.Paper(), options)).Problem(words[0]))
}

const testColumns = 60

// tour makes some moves from the whole curve, and returns the last picture.
func tour(p request.Problem, moves ...Move) *Picture {
	cache := NewCache()
	picture := must(Look(ctx, p, cache, View{}, Move{}, testColumns))
	for _, move := range moves {
		picture = must(Look(ctx, p, cache, picture.View, move, testColumns))
	}
	return picture
}

func tapeOf(p request.Problem, text string) stickers.Number {
	a := newAtlas(p, explorerBytes, NewCache())
	return a.exact(must(a.read(ctx, text)))
}

func TestAZoomHoldsItsDotDownToSingleTapes(t *testing.T) {
	p := problem("10")
	dot := tour(p).Marks[3]
	zoom := Move{Action: Carry, Place: dot.At + 0.004, Target: dot.At + 0.004, Factor: 1e-12, Reach: 0.01}
	picture := tour(p, slices.Repeat([]Move{zoom}, 9)...)
	c := picture.Chosen
	if len(picture.Tapes) != closest || !c.Solution || c.Tape != dot.Tape || math.Abs(c.At-dot.At) > 0.05 {
		t.Errorf("the dot %v became %+v, among %d tapes", dot, c, len(picture.Tapes))
	}
}

func TestStepsVisitEverySolutionVisibly(t *testing.T) {
	for _, text := range []string{"1", "90210"}[:moveCount(4)/2] {
		p := problem(text)
		picture, steps := tour(p), 0
		for x := range p.Solutions(ctx, stickers.Int(1)) {
			before := picture
			picture = must(Look(ctx, p, NewCache(), before.View, Move{Action: Next}, testColumns))
			if tapeOf(p, picture.View.At).Cmp(x) != 0 || len(picture.View.At) > 200 {
				t.Fatalf("step %d leads to %s, not %s", steps, picture.View.At, Format(x))
			}
			if steps > 0 && picture.View.From == before.View.From && picture.Chosen.At-before.Chosen.At < visibleStep {
				t.Fatalf("step %d cannot be seen", steps)
			}
			steps++
			if steps == 90 {
				break
			}
		}
		last := tour(p, Move{Action: GoTo, Tape: "last"}, Move{Action: Next})
		if last.Notice != "There is no later solution." {
			t.Errorf("after the last solution comes %+v", last.View)
		}
	}
}

func TestTheSliderStartsGentlyAndReturns(t *testing.T) {
	for _, text := range []string{"1", "90210", "7 base=1000"}[:moveCount(6)/2] {
		p := problem(text)
		if first := tour(p, Move{Action: Slide, Depth: 0.001}); len(first.Marks) < len(tour(p).Marks)*2/3 {
			t.Errorf("%s: the first step leads to %v", text, first.View)
		}
		if middle := tour(p, Move{Action: Slide, Depth: 0.4}); math.Abs(middle.Depth-0.4) > 0.01 {
			t.Errorf("%s: the slider jumps from 0.4 to %g", text, middle.Depth)
		}
		if end := tour(p, Move{Action: Slide, Depth: 1}); len(end.Tapes) != closest || end.Depth != 1 {
			t.Errorf("%s: the slider ends at %v", text, end.View)
		}
		back := tour(p, Move{Action: Single}, Move{Action: Slide})
		if back.View.From+back.View.To != "" || back.Depth != 0 {
			t.Errorf("%s: the slider returns to %v", text, back.View)
		}
	}
}

func TestALongTableShowsItsStickers(t *testing.T) {
	p := problem("90210")
	picture := tour(p, Move{Action: GoTo, Tape: "more_than"})
	checkAgainstCounts(t, p, picture)
	row := picture.Tapes[slices.IndexFunc(picture.Tapes, func(r Record) bool { return r.Chosen })]
	shown := 0
	for _, piece := range row.Label {
		more := 0
		_, _ = fmt.Sscanf(piece.Text, "(%d more)", &more) // other pieces leave it at 0
		shown += more + strings.Count(piece.Text, "90210")
	}
	if want := strings.Count(tapeOf(p, "more_than").String(), "90210"); shown != want || !row.Exact {
		t.Errorf("%v shows %d stickers, want %d", row, shown, want)
	}
}

func TestATypedLongTapeReadsExactlyAtEveryZoom(t *testing.T) {
	p := problem("90210")
	for _, view := range []View{
		{"(7^30000)-9", "(7^30000)+9", "(7^30000)+2"}, {"(7^30000)", "(7^30000)+1e25316", "(7^30000)+2"},
	} {
		picture := must(Look(ctx, p, NewCache(), view, Move{}, testColumns))
		if !picture.Chosen.Exact {
			t.Errorf("%v reads %v", view, picture.Chosen)
		}
		checkAgainstCounts(t, p, picture)
	}
}

func TestViewsEndWithTheLabels(t *testing.T) {
	p := problem("i words=roman")
	for _, move := range []Move{{Action: Zoom, Factor: 1e9}, {Action: GoTo, Tape: "3999"}} {
		if view := tour(p, move, Move{Action: Carry, Place: 0.9, Target: 0.1}).View; view.To != "3999" {
			t.Errorf("%+v leads to %v", move, view)
		}
	}
	if end := tour(p, Move{Action: GoTo, Tape: "3999"}, Move{Action: Next}); end.Notice == "" {
		t.Errorf("after the last label comes %v", end.View)
	}
}

func TestPicturesSayWhenThereIsNoSolution(t *testing.T) {
	none, away := tour(problem("0")), tour(problem("1"), Move{Action: GoTo, Tape: "1,000"})
	if !none.NoneAtAll || !away.NoneInView || away.NoneAtAll || tour(problem("1")).Remark != "" {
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
		{"1", View{}, Move{Action: GoTo, Tape: "0"}, "tape", "no tape 0"},
		{"1", View{}, Move{Action: Zoom, Factor: math.NaN()}, "", "out of range"},
		{"i words=roman", View{}, Move{Action: GoTo, Tape: "4000"}, "tape", "4000"},
		{"1111 no_overlap=true", View{}, Move{}, "", "can overlap itself"},
		{"11 no_overlap=true", View{To: "1e90000"}, Move{}, "", "too far out"},
	} {
		_, err := Look(ctx, problem(test.problem), NewCache(), test.view, test.move, testColumns)
		fault, _ := errors.AsType[request.Fault](err)
		if err == nil || fault.Key != test.key || !strings.Contains(err.Error(), test.want) {
			t.Errorf("%+v gives %v", test, err)
		}
	}
}

func TestFormat(t *testing.T) {
	for text, want := range map[string]string{
		"0": "0", "199981": "199,981", "35e6": "35,000,000", "1e10": "10¹⁰", "1e90": "10⁹⁰",
		"9465e97": "9.465×10¹⁰⁰", "2^64": "18,446,744,073,709,551,616", "11e91-190": "1.1×10⁹² − 190",
		"2^100":     "1,267,650…703,205,376 (31 digits)",
		"1e99999-1": "10⁹⁹⁹⁹⁹ − 1", "25e99998+7": "2.5×10⁹⁹⁹⁹⁹ + 7",
		"1e99999+1e500": "1,000,000…000,000,000 (100,000 digits)",
		"1e99999-1e500": "999,999,999…000,000,000 (99,999 digits)",
	} {
		if got := Format(*number(text)); got != want {
			t.Errorf("%s is written %s, want %s", text, got, want)
		}
	}
}

func TestTitlesAreInOrdinaryNotation(t *testing.T) {
	if title := Title(problem("1 spare=-1e300")); !strings.Contains(title, " 10³⁰⁰ ") {
		t.Errorf("the title is %q", title)
	}
}

// From tape 1, a column holds labels of hundreds of lengths, and most of those are left out.
func TestVeryWidePicturesAgreeWithExactTables(t *testing.T) {
	for _, text := range []string{"123", "001 spare=-1e200", "1111111111 base=2"}[:moveCount(3)] {
		checkAgainstTables(t, problem(text), View{From: "1", To: "1e1300"})
	}
}

func TestADotIsOnItsTick(t *testing.T) {
	picture := must(Plot(ctx, problem("1"), nil, nil, Auto, Layout{300, 8, 7}))
	tick, dot := picture.X.Ticks[0], picture.Marks[0]
	if tick.Label != "1" || dot.Tape != "1" || math.Abs(tick.At-dot.At) > 1e-12 {
		t.Errorf("the tick is %v, and the dot %v", tick, dot)
	}
	if !strings.HasSuffix(picture.Y.Label, "(symmetric-logarithmic)") {
		t.Errorf("the excess is labelled %q", picture.Y.Label)
	}
}

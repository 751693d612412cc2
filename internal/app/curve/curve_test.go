package curve

import (
	"context"
	"fmt"
	"math"
	"math/rand/v2"
	"slices"
	"strconv"
	"strings"
	"testing"
	"unicode/utf8"

	"github.com/labelseq/stickers"
	"github.com/labelseq/stickers/internal/app/problem"
	"github.com/labelseq/stickers/internal/engine/numeral/scaled"
	"github.com/labelseq/stickers/internal/testkit/problems"
)

var ctx = context.Background()

func must[T any](value T, err error) T {
	if err != nil {
		panic(err)
	}
	return value
}

func number(text string) *stickers.Number { return new(must(stickers.ParseNumber(text))) }

func exactly(sticker string, from, to *stickers.Number, scale Scale, columns int) *Exact {
	return must(PlotExactly(ctx, problems.Of(sticker), from, to, scale, Layout{columns, 8, 7}, math.MaxInt64))
}

func TestColumnsAreExact(t *testing.T) {
	g := []int64{0}
	for x := 1; x <= 250000; x++ {
		g = append(g, g[x-1]+int64(strings.Count(strconv.Itoa(x), "1"))-1)
	}
	for _, scale := range []Scale{Linear, Log} {
		c := exactly("1", number("1"), number("250000"), scale, 300)
		if len(c.Columns) < 200 || c.Firsts[0].Int64() != 1 {
			t.Fatalf("%d columns do not cover the window finely", len(c.Columns))
		}
		var marks []string
		for i, span := range c.Spans {
			part := g[c.Firsts[i].Int64():]
			if i+1 < len(c.Columns) {
				part = g[c.Firsts[i].Int64():c.Firsts[i+1].Int64()]
			}
			if span.Low.Int64() != slices.Min(part) || span.High.Int64() != slices.Max(part) {
				t.Fatalf("the column at %v has %v", c.Firsts[i], span)
			}
			if at := slices.Index(part, 0); at >= 0 {
				marks = append(marks, fmt.Sprint(c.Firsts[i].Int64()+int64(at)))
			}
		}
		if got := c.Solutions; len(marks) < 2 || fmt.Sprint(got) != fmt.Sprint(marks) {
			t.Errorf("the marks are %v, want %v", got, marks)
		}
	}
}

func TestDefaultViewSeparatesTheSolutions(t *testing.T) {
	c, places := exactly("1", nil, nil, Auto, 1000), map[string]float64{}
	for i, mark := range c.Marks {
		places[c.Solutions[i].String()] = mark.At
	}
	first, last := places["199981"], places["1111111110"] // 0 if it has no mark
	if first < 0.1 || last-first < 0.2 || last > 0.95 {
		t.Errorf("the solutions are at %v", places)
	}
}

func TestAxesStayReadable(t *testing.T) {
	for _, ends := range [][2]*stickers.Number{
		{nil, nil}, {number("7^1180"), number("7^1180+49")}, {number("1"), number("1e1000")},
		{number("1e990"), number("1e990+1e500")}, {number("5"), number("5")},
		{number("1"), nil}, {number("1e1010"), nil}, {nil, number("99999999")},
	} {
		c := exactly("123", ends[0], ends[1], Auto, 200)
		for _, axis := range []Axis{c.X, c.Y} {
			labels := map[string]bool{}
			for _, tick := range axis.Ticks {
				if labels[tick.Label] || utf8.RuneCountInString(tick.Label) > 8 || !(0 <= tick.At && tick.At <= 1) {
					t.Errorf("%s has the ticks %v", axis.Label, axis.Ticks)
				}
				labels[tick.Label] = true
			}
			if len(labels) == 0 || len(labels) > 15 || len(axis.Label+axis.Note) > 110 {
				t.Errorf("the axis is %v", axis)
			}
		}
	}
}

func TestTicksNameTheirTapes(t *testing.T) {
	x := newTapeScale(scaled.Of(number("1e100+5").Big(), 10), scaled.Of(number("1e100+54").Big(), 10), false)
	axis := x.axis(5, "", nil)
	if tick := axis.Ticks[1]; axis.Note != "x₀ = 10¹⁰⁰ + 10" || tick.Label != "10" || math.Abs(tick.At-15.5/50) > 1e-9 {
		t.Errorf("the axis is %v", axis)
	}
}

func TestADotIsOnItsTick(t *testing.T) {
	picture := must(Plot(ctx, must(problem.Paper().Problem("1")), nil, nil, Auto, Layout{300, 8, 7}))
	tick, dot := picture.X.Ticks[0], picture.Marks[0]
	if tick.Label != "1" || dot.Tape != "1" || math.Abs(tick.At-dot.At) > 1e-12 {
		t.Errorf("the tick is %v, and the dot %v", tick, dot)
	}
	if !strings.HasSuffix(picture.Y.Label, "(symmetric-logarithmic)") {
		t.Errorf("the excess is labelled %q", picture.Y.Label)
	}
}

func TestWholeCurvesEndAwayFromZero(t *testing.T) {
	for _, text := range []string{"1", "9", "0", "77", "1 base=2", "6/9", "7 without=true", "v words=en",
		"11 no_overlap=true"} {
		picture := must(Plot(ctx, problems.Of(text), nil, nil, Auto, Layout{300, 8, 7}))
		for _, column := range picture.Columns[len(picture.Columns)*96/100:] {
			if min(math.Abs(column.Bottom-picture.Zero), math.Abs(column.Top-picture.Zero)) < 0.2 ||
				column.Bottom < picture.Zero && picture.Zero < column.Top {
				t.Errorf("%s ends with %+v, and zero is at %.2f", text, column, picture.Zero)
			}
		}
	}
}

func TestEveryTapeAxisHasThreeTicks(t *testing.T) {
	random := rand.New(rand.NewPCG(23, 23))
	for range 3000 {
		from := scaled.Int(1, 10).Grown(random.Float64() * 30).Add(1)
		to := from.Plus(from.Grown(random.Float64()*16 - 8)).Add(5)
		if axis := newTapeScale(from, to, random.IntN(2) == 0).axis(3, "", nil); len(axis.Ticks) < 3 {
			t.Fatalf("from %v to %v the ticks are %v", from.Big(), to.Big(), axis.Ticks)
		}
	}
}

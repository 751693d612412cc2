package curve

import (
	"context"
	"fmt"
	"math"
	"math/big"
	"slices"
	"strconv"
	"strings"
	"testing"
	"unicode/utf8"

	"github.com/labelseq/stickers"
	"github.com/labelseq/stickers/internal/app/request"
	"github.com/labelseq/stickers/internal/engine/numeral/scaled"
)

var ctx = context.Background()

func must[T any](value T, err error) T {
	if err != nil {
		panic(err)
	}
	return value
}

func number(text string) *stickers.Number { return new(must(stickers.ParseNumber(text))) }

func TestColumnsAreExact(t *testing.T) {
	g := []int64{0}
	for x := 1; x <= 250000; x++ {
		g = append(g, g[x-1]+int64(strings.Count(strconv.Itoa(x), "1"))-1)
	}
	for _, log := range []bool{false, true} {
		c := must(New(ctx, must(request.Paper().Problem("1")), Window{big.NewInt(1), big.NewInt(250000), log}, 300, 8))
		if len(c.Columns) < 200 || c.Columns[0].First.Int64() != 1 {
			t.Fatalf("%d columns do not cover the window finely", len(c.Columns))
		}
		var marks []string
		for i, column := range c.Columns {
			part := g[column.First.Int64():]
			if i+1 < len(c.Columns) {
				part = g[column.First.Int64():c.Columns[i+1].First.Int64()]
			}
			if column.Low.Int64() != slices.Min(part) || column.High.Int64() != slices.Max(part) {
				t.Fatalf("the column at %v has %v", column.First, column.Span)
			}
			if at := slices.Index(part, 0); at >= 0 {
				marks = append(marks, fmt.Sprint(column.First.Int64()+int64(at)))
			}
		}
		var got []string
		for _, mark := range c.Marks {
			got = append(got, mark.X.String())
		}
		if len(marks) < 2 || !slices.Equal(got, marks) {
			t.Errorf("the marks are %v, want %v", got, marks)
		}
	}
}

func TestDefaultViewSeparatesTheSolutions(t *testing.T) {
	p := must(request.Paper().Problem("1"))
	places := map[string]float64{}
	for _, mark := range must(New(ctx, p, must(Frame(ctx, p, nil, nil)), 1000, 8)).Marks {
		places[mark.X.String()] = mark.At
	}
	first, last := places["199981"], places["1111111110"] // 0 if it has no mark
	if first < 0.1 || last-first < 0.2 || last > 0.95 {
		t.Errorf("the solutions are at %v", places)
	}
}

func TestAxesStayReadable(t *testing.T) {
	p := must(request.Paper().Problem("123"))
	for _, ends := range [][2]*stickers.Number{
		{nil, nil}, {number("7^1180"), number("7^1180+49")}, {number("1"), number("1e1000")},
		{number("1e990"), number("1e990+1e500")}, {number("5"), number("5")},
		{number("1"), nil}, {number("1e1010"), nil}, {nil, number("99999999")},
	} {
		c := must(New(ctx, p, must(Frame(ctx, p, ends[0], ends[1])), 200, 8))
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
	x := newXScale(scaled.Of(number("1e100+5").Big(), 10), scaled.Of(number("1e100+54").Big(), 10), false)
	axis := x.axis(5, "")
	if tick := axis.Ticks[1]; axis.Note != "x₀ = 10¹⁰⁰ + 10" || tick.Label != "10" || math.Abs(tick.At-15.5/50) > 1e-9 {
		t.Errorf("the axis is %v", axis)
	}
}

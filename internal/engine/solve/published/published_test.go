package published

import (
	"math/big"
	"testing"

	"github.com/labelseq/stickers/internal/engine/numeral"
	"github.com/labelseq/stickers/internal/engine/solve"
)

func decimal(digits ...numeral.Digit) Sticker { return Sticker{Digits: digits, Base: 10} }

var onePerTape = solve.Supply{Pack: 1, Spare: new(big.Int)}

func TestCount(t *testing.T) {
	for _, c := range []struct {
		sticker Sticker
		x       int64
		want    string
	}{{decimal(1), 13, "6"}, {decimal(0), 1234, "343"}, {decimal(1, 1), 1111, "36"}, {decimal(1), 0, "0"}} {
		got, err := c.sticker.Count(t.Context(), numeral.FromInt(c.x))
		if err != nil || got.String() != c.want {
			t.Errorf("%v up to %d: %v, %v; want %s", c.sticker, c.x, got, err, c.want)
		}
	}
}

func TestFirst(t *testing.T) {
	for _, c := range []struct {
		sticker Sticker
		goal    solve.Goal
		want    string
	}{{decimal(1), solve.Zero, "199981"}, {decimal(5), solve.Positive, "5555555555"}, {decimal(0), solve.Zero, "0"}} {
		got, err := c.sticker.First(t.Context(), onePerTape, c.goal, solve.Range{From: numeral.FromInt(2)})
		if err != nil || got.String() != c.want {
			t.Errorf("%v, goal %d: %v, %v; want %s", c.sticker, c.goal, got, err, c.want)
		}
	}
}

func TestFirstStopsAtTo(t *testing.T) {
	for to, want := range map[int64]string{2: "0", 199980: "0", 199981: "199981", 1e18: "199981"} {
		tapes := solve.Range{From: numeral.FromInt(2), To: numeral.FromInt(to)}
		got, err := decimal(1).First(t.Context(), onePerTape, solve.Zero, tapes)
		if err != nil || got.String() != want {
			t.Errorf("up to %d: %v, %v; want %s", to, got, err, want)
		}
	}
}

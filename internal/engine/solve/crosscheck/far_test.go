package crosscheck

import (
	"math/big"
	"strings"
	"testing"

	"pgregory.net/rapid"

	"github.com/labelseq/stickers/internal/engine/count"
	"github.com/labelseq/stickers/internal/engine/label/spell"
	"github.com/labelseq/stickers/internal/engine/numeral"
	"github.com/labelseq/stickers/internal/engine/solve/general"
)

// Brute force cannot count up to a vigintillion, but it can write out a few
// labels there. The counter and the solver must both step as those labels do.
func TestWordsFarOut(t *testing.T) {
	t.Parallel()
	rapid.Check(t, func(t *rapid.T) {
		language := must(spell.Lookup(rapid.SampledFrom([]string{"en-US", "en-GB", "de", "fr", "es"}).Draw(t, "language")))
		group := rapid.OneOf(rapid.SampledFrom([]uint16{0, 0, 1, 21, 80, 101, 200}), rapid.Uint16Max(998))
		x := numeral.FromDigits(rapid.SliceOfN(group, 1, spell.Groups).Draw(t, "groups"), spell.Radix).Next()
		label := spell.Label(language.Name(x))
		letters := []rune(label)
		at := rapid.IntRange(0, len(letters)-1).Draw(t, "start")
		sticker := letters[at:][:rapid.IntRange(1, min(40, len(letters)-at)).Draw(t, "length")]

		counter := count.Words(string(sticker), language, false)
		before, after := must(counter.Count(ctx, x.Previous())).Big(), must(counter.Count(ctx, x)).Big()
		if step, want := new(big.Int).Sub(after, before), strings.Count(label, string(sticker)); step.Cmp(big.NewInt(int64(want))) != 0 {
			t.Fatalf("%s holds %q %d times, but f steps by %v", label, string(sticker), want, step)
		}
		solver := general.New(general.Words(sticker, language, false), supply(0, 0))
		if span := must(solver.Spans(ctx, []*big.Int{x.Big(), x.Next().Big()}))[0]; span.Low.Cmp(after) != 0 || span.High.Cmp(after) != 0 {
			t.Fatalf("f(%v) = %v, but the solver has %v", x, after, span)
		}
	})
}

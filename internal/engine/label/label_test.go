package label

import (
	"context"
	"math/big"
	"testing"

	"github.com/labelseq/stickers/internal/engine/numeral"
	"github.com/labelseq/stickers/internal/engine/solve"
)

func must[T any](value T, err error) T {
	if err != nil {
		panic(err)
	}
	return value
}

// Each kind says the same three times: by the labels that it writes, by its counter and by its solver.
func TestKindsAgreeWithThemselves(t *testing.T) {
	const tapes = 80
	ctx, nothing := context.Background(), solve.Supply{Spare: new(big.Int)}
	for spec, stickers := range map[Spec][]string{
		{Base: 2}:                  {"0", "11", "."},
		{Base: 60}:                 {"1:", "1:1", "1:/7:"},
		{Base: 1}:                  {"11", "."},
		{Base: 3, Width: 4}:        {"00", "0/2"},
		{Base: 10, Words: "tr"}:    {"i", "ı", "a/e"},
		{Base: 10, Words: "roman"}: {"ii", "."},
	} {
		kind := must(Choose(spec))
		for _, text := range stickers {
			for _, noOverlap := range []bool{false, true} {
				sticker, written := must(kind.Read(text)), 0
				sticker.NoOverlap = noOverlap
				for x := range int64(tapes) {
					_, occurrences := cover(kind.Glyphs(numeral.FromInt(x+1), sticker), sticker)
					written += occurrences
				}
				last := numeral.FromInt(tapes)
				counted := must(kind.Counter(sticker).Count(ctx, last)).Big()
				spanFinder := must(kind.Search(sticker, nothing).SpanFinder(t.Context(), last))
				solved := must(spanFinder.Spans(ctx, []*big.Int{last.Big(), last.Next().Big()}))[0].Low
				if kind.Spell(sticker) != text || kind.Spec() != spec || written == 0 ||
					counted.Int64() != int64(written) || solved.Cmp(counted) != 0 {
					t.Errorf("%s in %v: %d written, %v counted, %v solved", text, spec, written, counted, solved)
				}
			}
		}
	}
}

func TestEnds(t *testing.T) {
	for spec, want := range map[Spec]string{
		{Base: 10, Words: "de"}:              "German names end below 10^66",
		{Base: 10, Words: "en/ordinal"}:      "English names (ordinal) end below 10^18",
		{Base: 10, Words: "roman"}:           "Roman numerals end below 4000",
		{Base: 10, Words: "und/hebrew-item"}: "Hebrew numerals (item) end below 2100",
		{Base: 2, Width: 8}:                  "8-digit labels end below 2^8",
	} {
		end := must(Choose(spec)).End()
		if got := end.Labels + " " + end.Phrase(); got != want || end.Check(end.Tape()) == nil ||
			end.Check(end.Tape().Previous()) != nil || end.Power.Big().Cmp(end.Big()) < 0 {
			t.Errorf("got %s, want %s", got, want)
		}
	}
}

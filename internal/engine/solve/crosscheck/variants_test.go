package crosscheck

import (
	"fmt"
	"strings"
	"testing"

	"github.com/labelseq/stickers/internal/engine/count"
	"github.com/labelseq/stickers/internal/engine/label/spell"
	"github.com/labelseq/stickers/internal/engine/solve/general"
	"github.com/labelseq/stickers/internal/engine/solve/unary"
)

func TestUnary(t *testing.T) {
	t.Parallel()
	for length := 1; length <= effort(6, 3); length++ {
		for _, overlap := range []bool{true, false} {
			ones := func(x int) string { return strings.Repeat("1", x) }
			used := writeOut(ones(length), overlap, effort(1100, 120), ones)
			counter := count.Unary{Length: length, Overlap: overlap}
			checkCounter(t, fmt.Sprint(length, overlap), counter, used)
			for pack := range int64(effort(6, 3)) {
				for spare := int64(-70); spare <= 30; spare += int64(effort(1, 5)) {
					s := supply(pack, spare)
					g, name, solver := newCurve(used, s), fmt.Sprint(length, overlap, s), unary.New(length, overlap, s)
					g.checkSolver(t, name, solver)
					g.checkRanges(t, name, solver)
				}
			}
			s := supply(1e15, -1e18)
			checkByRecount(t, "a large pack", unary.New(length, overlap, s), counter, s)
		}
	}
}

func TestWords(t *testing.T) {
	// The longer stickers span words and groups, or can overlap themselves.
	for tag, stickers := range map[string][]string{
		"en-US": {"e", "o", "v", "j", "ee", "ninenine", "ndo", "eighte"},
		"en-GB": {"a", "n", "and", "andand"},
		"de":    {"e", "ü", "ß", "ein", "eine", "sendein"},
		"fr":    {"t", "s", "q", "ent", "millecent"},
		"es":    {"o", "ú", "s", "ntos", "milc"},
	} {
		t.Run(tag, func(t *testing.T) {
			t.Parallel()
			language := must(spell.Lookup(tag))
			labels := make([]string, effort(32000, 2200))
			for x := 1; x < len(labels); x++ {
				labels[x] = spell.Label(language.Name(number(x)))
			}
			for i, sticker := range stickers[:effort(len(stickers), 1)] {
				overlap := i%2 == 0
				used := writeOut(sticker, overlap, len(labels)-1, func(x int) string { return labels[x] })
				counter, machine := count.Words(sticker, language, overlap), general.Words([]rune(sticker), language, overlap)
				checkCounter(t, sticker, counter, used)
				for _, s := range append(supplies[:1:1], supplies[1+i%7], supplies[4]) {
					name, solver := fmt.Sprint(sticker, s), general.New(machine, s)
					newCurve(used, s).checkSolver(t, name, solver)
					checkByRecount(t, name, solver, counter, s)
				}
			}
		})
	}
}

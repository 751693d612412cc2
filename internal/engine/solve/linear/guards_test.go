package linear

import (
	"slices"
	"strings"
	"testing"

	"github.com/labelseq/stickers/internal/engine/numeral"
	"github.com/labelseq/stickers/internal/engine/solve"
)

// In a run of ones the count rises at every step, and the slope with it.
func TestWordsGiveUpWhenTheCountGrows(t *testing.T) {
	s := solverOf(newProblem("1111111111111111", 10, 0, 0), tuned)
	c, _ := s.cursor(block{level: 1000, state: 15, count: s.word/s.size - 3})
	c.entry = -(c.slope + s.size/9 + s.move(c.state, 1).before) / 9
	divided := s.divide(&c, 100, nil)
	if divided == 0 || c.slope < s.word || c.slope >= s.word+s.size {
		t.Fatalf("%d divisions lead to %+v, but the word is %d", divided, c, s.word)
	}
	if s.divide(&c, 100, nil) != 0 || s.step(&c, nil) != tooWide {
		t.Errorf("steps go on past the word, to %+v", c)
	}
}

// The largest tables come nearest to the bits that a landing has.
func TestLandingsAgainstPlainSteps(t *testing.T) {
	problems := []problem{
		newProblem(strings.Repeat("0", 33), 2, 1, 0), newProblem(strings.Repeat("01", 17), 2, 1, 0),
		newProblem("0000000000", 10, 1, 0), newProblem("0:0", 65536, 1, 0),
	}
	for _, p := range problems {
		s := solverOf(p, tuned)
		leaps := s.leaps()
		for i := 0; i < len(leaps.landings); i += 7 {
			landing := leaps.landings[i]
			q := int64(i) % leaps.span
			b := block{level: 1000, state: i / int(leaps.span), count: s.pack}
			want := s.slope(b.count, b.level-1).times(q).add(landing.adjustment())
			for _, digit := range leaps.spelled[q*leaps.length:][:leaps.length] {
				b = s.child(s.open(b), int(digit))
			}
			if b.entry != want || b.state != landing.state() || b.count != s.pack {
				t.Fatalf("%v: landing %d has the entry %v, but plain steps give %+v", p, i, want, b)
			}
		}
	}
}

// A debt of top digits lifts the roots of its last level as far as any can.
func TestNoRootInTheGapIsLive(t *testing.T) {
	for _, sticker := range []string{"0", "1", "12", "00", "22"} {
		for digits := range 55 {
			p := newProblem(sticker, 5, 2, 3)
			p.Supply.Spare.Sub(p.Supply.Spare, numeral.Power(5, digits))
			s := solverOf(p, tuned)
			searched := slices.Collect(s.rootLevels(0, s.horizon-1, +1))
			for level := range s.horizon {
				r := s.newSearch(solve.Range{})
				if !slices.Contains(searched, level) && len(r.liveParts(nil, r.rootFork(level))) > 0 {
					t.Fatalf("%v: a root of the skipped level %d is live", p, level)
				}
			}
		}
	}
}

package oeis

import (
	"slices"
	"testing"

	"github.com/labelseq/stickers"
	"github.com/labelseq/stickers/internal/app/problem"
)

func problemIn(t *testing.T, base int, sticker string, noOverlap bool) problem.Problem {
	options := problem.Paper()
	options.Base, options.NoOverlap = base, noOverlap
	p, err := options.Problem(sticker)
	if err != nil {
		t.Fatal(err)
	}
	return p
}

func TestBasesWithoutSolutionAreCitedOnlyThere(t *testing.T) {
	var cited []int
	for base := 2; base <= 20; base++ {
		if slices.Contains(IDs(problemIn(t, base, "0", false)), "A364972") {
			cited = append(cited, base)
		}
	}
	published := []int{3, 4, 5, 6, 7, 8, 9, 10, 12, 14, 15, 17, 18, 19, 20}
	if !slices.Equal(cited, published) {
		t.Errorf("A364972 is cited in the bases %v", cited)
	}
}

func TestEntriesByBaseAreCitedFromTheirOffsets(t *testing.T) {
	for base, want := range map[int][]string{
		1:  {"A092175"},
		2:  {"A000788", "A092175", "A165617", "A226238"},
		8:  {"A014885", "A092175", "A165617", "A226238"},
		60: {"A092175", "A165617", "A226238"},
	} {
		for _, noOverlap := range []bool{false, true} { // a single digit cannot overlap
			got := IDs(problemIn(t, base, "1", noOverlap))
			if !slices.Equal(got, want) {
				t.Errorf("base %d cites %v", base, got)
			}
		}
	}
}

func TestListOfSolutionsEndsAtTheLastSolution(t *testing.T) {
	lists := 0
	for base := 2; base <= 11; base++ {
		for digit := range min(base, 10) {
			p := problemIn(t, base, string(rune('0'+digit)), false)
			s := ListOfSolutions(p)
			if s == nil {
				continue
			}
			lists++
			var final stickers.Number
			terms := s.Open(t.Context())
			for n := s.Offset; ; n++ {
				term, more, _ := terms(n)
				if !more {
					break
				}
				final = term
			}
			last, err := p.Last(t.Context())
			if err != nil || last.Cmp(final) != 0 {
				t.Errorf("%s ends at %v, but %s at %v: %v", s.ID, final, p.Title(), last, err)
			}
		}
	}
	if lists != 19 {
		t.Errorf("%d problems have a list", lists)
	}
}

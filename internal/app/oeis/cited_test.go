package oeis

import (
	"errors"
	"maps"
	"slices"
	"strconv"
	"strings"
	"testing"

	"github.com/labelseq/stickers"
	"github.com/labelseq/stickers/internal/app/problem"
	"github.com/labelseq/stickers/internal/testkit/problems"
)

// manyProblems has the problem of every entry, and many that are close to one.
func manyProblems() []string {
	problems := strings.Split("12, 11, 00, 07, 6/9, 0/1, 0/1/2/3/4/5/6/7/8/9, 1 base=1, 1 base=60, 0 base=60, "+
		"11 no_overlap=true, 8/9 no_overlap=true, 1 pack=2, 1 spare=1, 0 width=6, . width=6, . words=en pack=20, "+
		". weights=value, . weights=value base=3, . weights=segments, 1 once=true, 1 once=true weights=2, "+
		"0 once=true weights=2 spare=-1, 0 once=true weights=2 spare=1, 1 once=true weights=2 spare=1", ", ")
	for base := 2; base <= 11; base++ {
		for _, sticker := range append(strings.Split("0123456789"[:min(base, 10)], ""), ".", "10") {
			problems = append(problems, sticker+" base="+strconv.Itoa(base))
		}
	}
	for least := 1; least < 9; least++ {
		problems = append(problems, digitsFrom(least).sticker)
	}
	for _, language := range []string{"en", "en-GB", "en/ordinal", "de", "it", "nl", "ru", "roman"} {
		problems = append(problems, ". words="+language, "e words="+language)
	}
	return problems
}

func TestEachCitedEntryHoldsAnAnswer(t *testing.T) {
	uncited := map[string]bool{}
	for _, s := range Catalogue {
		uncited[s.ID] = true
	}
	for _, text := range manyProblems() {
		p := problems.Of(text)
		cited := About(p)
		if len(cited) > 10 {
			t.Errorf("%s cites %d entries, which is too many for a screen", text, len(cited))
		}
		for _, s := range cited {
			delete(uncited, s.ID)
			if !holdsAnAnswer(s, p) {
				t.Errorf("%s cites %s, which holds none of its answers", text, s.ID)
			}
		}
	}
	got := slices.Sorted(maps.Keys(uncited))
	got = slices.DeleteFunc(got, func(id string) bool { return strings.HasPrefix(id, "A2778") })
	const neverCited = "A016189 A033307 A033713 A033714 A094799 A094800 A094801 A095376 A114136 A316312 A344474"
	if strings.Join(got, " ") != neverCited {
		t.Errorf("no problem cites %v", got)
	}
}

func TestAWrongCitationIsSeen(t *testing.T) {
	for id, text := range map[string]string{
		"A163500": "6/9", "A014885": "1", "A102684": "8", "A005589": ". words=en-GB", "A364972": "0 base=11",
		"A226238": "2",
	} {
		s, _ := Lookup(id)
		if holdsAnAnswer(s, problems.Of(text)) {
			t.Errorf("%s passes for %s", id, text)
		}
	}
}

func TestCitations(t *testing.T) {
	for text, want := range map[string]string{
		"9":                   "A130431 A102683 A102684 A130432 A163500 A164321 A164935 A216398",
		"9/8":                 "A102681 A102682",
		"0/1/2/3/4/5/6/7/8/9": "A058183",
		"4 base=7":            "A014888",
		". words=EN":          "A005589",
		"6/9":                 "",
		"07":                  "",
	} {
		got := strings.Join(IDs(problems.Of(text)), " ")
		if got != want {
			t.Errorf("%s cites %s, want %s", text, got, want)
		}
	}
}

// holdsAnAnswer compares an entry's terms with what the library says of the problem. It does not read the entry's row.
func holdsAnAnswer(s *Sequence, p problem.Problem) bool {
	terms := s.Open(ctx)
	term := func(n int64) string {
		if n < s.Offset {
			return ""
		}
		value, exists, err := terms(n)
		if err != nil || !exists {
			return ""
		}
		return value.String()
	}
	sum, tally, _ := p.Sum(ctx)
	if s.Finite {
		return listsSolutions(term, p) || holdsOneOf(term, p, sum, tally.Add(stickers.Int(1)))
	}
	firsts, _ := p.Firsts(ctx)
	last, _ := p.Last(ctx)
	return holdsCounts(term, p) || holdsOneOf(term, p, append(firsts[:], last, tally)...) || listsBase(term, p)
}

// holdsCounts tries f(n), that with a label 0, and the count in the label n.
func holdsCounts(term func(int64) string, p problem.Problem) bool {
	atZero, _ := p.CountAtZero()
	isTotal, isTotalFromZero, isPerLabel := true, true, true
	for n := int64(1); n <= 125 && (isTotal || isTotalFromZero || isPerLabel); n++ {
		before, _ := p.Count(ctx, stickers.Int(uint64(n-1)))
		total, _ := p.Count(ctx, stickers.Int(uint64(n)))
		published := term(n)
		isTotal = isTotal && published == total.String()
		isTotalFromZero = isTotalFromZero && published == total.Add(atZero).String()
		isPerLabel = isPerLabel && published == total.Sub(before).String()
	}
	return isTotal || isTotalFromZero || isPerLabel
}

// holdsOneOf tries the terms whose indices are the sticker and the base.
func holdsOneOf(term func(int64) string, p problem.Problem, answers ...number) bool {
	candidates := []string{term(int64(p.Base))}
	sticker, err := strconv.ParseInt(p.Sticker(), 10, 64)
	if err == nil {
		candidates = append(candidates, term(sticker))
	}
	return slices.ContainsFunc(answers, func(x number) bool {
		return !x.IsZero() && slices.Contains(candidates, x.String())
	})
}

func listsSolutions(term func(int64) string, p problem.Problem) bool {
	n := int64(1)
	if term(n) == "0" {
		n++
	}
	for x, err := range p.Solutions(ctx, stickers.Int(1)) {
		if err != nil || term(n) != x.String() {
			return false
		}
		n++
	}
	return term(n) == ""
}

// listsBase is for a problem with no solution.
func listsBase(term func(int64) string, p problem.Problem) bool {
	_, err := p.Last(ctx)
	for n := int64(1); n <= int64(p.Base) && errors.Is(err, stickers.ErrNone); n++ {
		if term(n) == strconv.Itoa(p.Base) {
			return true
		}
	}
	return false
}

package oeis

import (
	"fmt"
	"slices"
	"strings"

	"github.com/labelseq/stickers/internal/app/problem"
)

// About returns the catalogue's sequences that hold answers of the problem. A list of its solutions comes first.
func About(p problem.Problem) []*Sequence {
	isOther := func(s *Sequence) bool { return !isList(s) }
	return slices.Concat(holding(p, isList), holding(p, isOther))
}

// IDs returns the IDs of the sequences that About finds.
func IDs(p problem.Problem) []string {
	ids := []string{}
	for _, s := range About(p) {
		ids = append(ids, s.ID)
	}
	return ids
}

// ListOfSolutions returns the sequence that lists the problem's solutions, or nil. It may list x = 0 too.
func ListOfSolutions(p problem.Problem) *Sequence {
	lists := holding(p, isList)
	if lists == nil {
		return nil
	}
	return lists[0]
}

func isList(s *Sequence) bool { return s.lists }

// holding returns the sequences of some kind that hold an answer of the problem.
func holding(p problem.Problem, isOfKind func(*Sequence) bool) (found []*Sequence) {
	asked := subjectOf(p)
	for _, s := range Catalogue {
		if isOfKind(s) && s.holds != nil && s.holds(asked) {
			found = append(found, s)
		}
	}
	return found
}

func subjectOf(p problem.Problem) subject {
	sticker := strings.TrimSuffix(p.Sticker(), ":") // a single digit has a colon above base 36
	isSet := strings.Contains(sticker, "/")
	if isSet && sticker == strings.Join(p.Labels.Alphabet(), "/") {
		sticker = "."
	}
	others := p.Description().Without("base", "words")
	if isSet || len(sticker) == 1 {
		others = others.Without("no_overlap") // single symbols cannot overlap
	}
	return subject{sticker, p.Base, p.Words, strings.Trim(fmt.Sprint(others.Changes()), "[]")}
}

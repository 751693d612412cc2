package oeis

import (
	"context"
	"errors"
	"strings"

	"github.com/labelseq/stickers"
	"github.com/labelseq/stickers/internal/app/request"
)

var solutionsOfDigit = map[string]string{"1": "A014778", "2": "A101639", "3": "A101640", "4": "A101641",
	"5": "A130427", "6": "A130428", "7": "A130429", "8": "A130430", "9": "A130431"}

// About returns the catalogue's sequences that hold answers of the problem.
func About(p request.Problem) (references []*Sequence) {
	if !hasPapersRules(p) {
		return nil
	}
	if s := ListOfSolutions(p); s != nil {
		references = append(references, s)
	}
	sticker, decimal := bareSticker(p), p.Base == 10
	one, zero := sticker == "1", sticker == "0"
	numbered, digit := decimal && sticker[0] != '0', decimal && solutionsOfDigit[sticker] != ""
	for _, candidate := range []struct {
		id      string
		applies bool
	}{
		{"A163500", numbered}, {"A164321", numbered}, {"A164935", numbered || decimal && zero},
		{"A130432", digit}, {"A216398", digit},
		{"A094798", one && decimal}, {"A000788", one && p.Base == 2},
		{"A061217", zero && decimal}, {"A059015", zero && p.Base == 2},
		{"A092175", one}, {"A165617", one && p.Base > 1}, {"A226238", one && p.Base > 1},
		{"A245491", zero}, {"A364972", zero && hasNoSolution(p)},
	} {
		if candidate.applies {
			s, _ := Lookup(candidate.id)
			references = append(references, s)
		}
	}
	return references
}

// ListOfSolutions returns the sequence that lists the problem's solutions, or nil. It may list x = 0 too.
func ListOfSolutions(p request.Problem) *Sequence {
	id := ""
	switch {
	case p.Base == 10:
		id = solutionsOfDigit[p.Sticker()]
	case p.Base == 8 && p.Sticker() == "1":
		id = "A014885"
	}
	if id == "" || !hasPapersRules(p) {
		return nil
	}
	s, _ := Lookup(id)
	return s
}

// hasPapersRules allows any base, and no overlaps where there can be none.
func hasPapersRules(p request.Problem) bool {
	rules := p.Description().Without("base")
	if len(bareSticker(p)) == 1 {
		rules = rules.Without("no_overlap")
	}
	return len(rules.Changes()) == 0
}

// bareSticker drops the colon that a single digit has above base 36.
func bareSticker(p request.Problem) string { return strings.TrimSuffix(p.Sticker(), ":") }

// hasNoSolution is for sticker 0, whose search is too short to need cancelling, and for which tape 1 is no solution.
func hasNoSolution(p request.Problem) bool {
	_, err := p.First(context.Background(), stickers.Equal)
	return errors.Is(err, stickers.ErrNone)
}

// IDs returns the IDs of the sequences that About finds.
func IDs(p request.Problem) []string {
	ids := []string{}
	for _, s := range About(p) {
		ids = append(ids, s.ID)
	}
	return ids
}

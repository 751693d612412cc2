package oeis

import "github.com/labelseq/stickers/internal/spec"

var solutionsOfDigit = map[string]string{"1": "A014778", "2": "A101639", "3": "A101640", "4": "A101641",
	"5": "A130427", "6": "A130428", "7": "A130429", "8": "A130430", "9": "A130431"}

// About returns the catalogue's sequences in which the problem appears.
func About(p spec.Problem) (references []*Sequence) {
	if p.Pack != 1 || p.Spare.Sign() != 0 || p.Language != nil || p.NoOverlap && len(p.Sticker()) > 1 {
		return nil
	}
	sticker, decimal := p.Sticker(), p.Base == 10
	one, zero := sticker == "1" || sticker == "1:", sticker == "0" || sticker == "0:"
	numbered, digit := decimal && sticker[0] != '0', decimal && solutionsOfDigit[sticker] != ""
	for _, candidate := range []struct {
		id      string
		applies bool
	}{
		{solutionsOfDigit[sticker], digit}, {"A014885", one && p.Base == 8},
		{"A163500", numbered}, {"A164321", numbered}, {"A164935", numbered || decimal && zero},
		{"A130432", digit}, {"A216398", digit},
		{"A094798", one && decimal}, {"A000788", one && p.Base == 2}, {"A061217", zero && decimal}, {"A059015", zero && p.Base == 2},
		{"A092175", one}, {"A165617", one && p.Base > 1}, {"A226238", one && p.Base > 1}, {"A245491", zero}, {"A364972", zero},
	} {
		if candidate.applies {
			s, _ := Lookup(candidate.id)
			references = append(references, s)
		}
	}
	return references
}

// IDs returns the IDs of the sequences that About finds.
func IDs(p spec.Problem) []string {
	ids := []string{}
	for _, s := range About(p) {
		ids = append(ids, s.ID)
	}
	return ids
}

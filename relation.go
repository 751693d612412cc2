package stickers

import (
	"fmt"

	"github.com/labelseq/stickers/internal/engine/refusal"
	"github.com/labelseq/stickers/internal/engine/solve"
)

// A Relation is how the stickers used compare with those supplied.
type Relation int

// The relations of the paper's a_=, a_> and a_≥.
const (
	Equal Relation = iota
	MoreThan
	AtLeast
)

// String returns the relation in words.
func (r Relation) String() string {
	switch r {
	case Equal:
		return "equal to"
	case MoreThan:
		return "more than"
	case AtLeast:
		return "at least"
	}
	return fmt.Sprintf("Relation(%d)", int(r))
}

var goals = [...]solve.Goal{Equal: solve.Zero, MoreThan: solve.Positive, AtLeast: solve.NonNegative}

func (r Relation) goal() (solve.Goal, error) {
	if r < Equal || r > AtLeast {
		return 0, refusal.Input("there is no %v: use Equal, MoreThan or AtLeast", r)
	}
	return goals[r], nil
}

// Package paper holds the tables and checkable statements of Khovanova and
// Marton, "Archive Labeling Sequences" (arXiv:2305.10357), each beside the
// computation that tests it. The values are the paper's; the wording is ours.
package paper

import (
	"context"
	"fmt"
	"slices"

	"github.com/labelseq/stickers/internal/engine/progress"
	"github.com/labelseq/stickers/internal/engine/refusal"
)

// A Claim is one statement, or one row of a table.
type Claim struct {
	ID        string `json:"id"`
	Section   string `json:"section"`
	Statement string `json:"statement"`
	Published string `json:"published"`
	Command   string `json:"command"`        // computes it alone
	Note      string `json:"note,omitempty"` // on an erratum

	// A row names its table, and its first cell. Its values are the other cells, with commas.
	Table *Table `json:"-"`
	Row   string `json:"-"`

	corrected string // what a known erratum should read; any other value is a failure
	compute   func(*calculator) string
}

// A Table is one of the paper's.
type Table struct {
	Number  int
	Title   string
	Columns []string
}

// A Status is how a computed value compares with the published one.
type Status string

// The statuses. Differs is a failure.
const (
	Agrees  Status = "agrees"
	Erratum Status = "erratum"
	Differs Status = "differs"
)

// A Result is a claim that has been recomputed.
type Result struct {
	Claim
	Computed string `json:"computed"`
	Status   Status `json:"status"`
}

// All returns the claims, in the paper's order.
func All() (all []Claim) {
	for _, section := range []struct {
		title  string
		claims []Claim
	}{
		{"1–2. The puzzle, and counting ones", countingOnes()},
		{"3. Other digits", otherDigits()},
		{"4. All the solutions", allSolutions()},
		{"5. Zeros", zeros()},
		{"6–7. Greater or equal, and the algorithms", algorithms()},
		{"8. Multiple digits", slices.Concat(multipleDigits(), multipleDigitValues())},
		{"9. Other bases", slices.Concat(otherBases(), powersOfTwo(), zeroInBases())},
		{"10. Future research", futureResearch()},
	} {
		for _, claim := range section.claims {
			claim.Section = section.title
			if claim.Command == "" {
				claim.Command = "paper " + claim.ID
			}
			claim.Command = "stickers " + claim.Command
			all = append(all, claim)
		}
	}
	return all
}

// Select returns the claims with these IDs, or all if there are none.
func Select(ids []string) (chosen []Claim, err error) {
	all := All()
	if len(ids) == 0 {
		return all, nil
	}
	for _, id := range ids {
		i := slices.IndexFunc(all, func(claim Claim) bool { return claim.ID == id })
		if i < 0 {
			return nil,
				refusal.Input("there is no claim %s: \"stickers paper --format markdown\" lists them",
					refusal.Quote(id))
		}
		chosen = append(chosen, all[i])
	}
	return chosen, nil
}

// Recompute tests each claim.
func Recompute(ctx context.Context, claims []Claim) ([]Result, error) {
	c := &calculator{ctx: progress.With(ctx, nil)}
	results := make([]Result, len(claims))
	for i, claim := range claims {
		r := Result{claim, claim.compute(c), Differs}
		c.fail(progress.Report(ctx, int64(i), int64(len(claims))))
		if c.err != nil {
			return nil, fmt.Errorf("claim %s: %w", claim.ID, c.err)
		}
		switch {
		case r.corrected == "" && r.Computed == r.Published:
			r.Status = Agrees
		case r.corrected != "" && r.Computed == r.corrected && r.Computed != r.Published:
			r.Status = Erratum
		}
		results[i] = r
	}
	return results, nil
}

// claim states a value. An empty command stands for the claim's own "stickers paper ID".
func claim(id, statement, published, command string, compute func(*calculator) string) Claim {
	return Claim{ID: id, Statement: statement, Published: published, Command: command, compute: compute}
}

// rule states that something holds for every integer from low to high.
func rule(id, statement string, low, high int, holds func(c *calculator, i int) bool) Claim {
	return claim(id, statement, "true", "", func(c *calculator) string {
		failures := where(low, high, func(i int) bool { return !holds(c, i) })
		if len(failures) > 0 {
			return "false at " + list(failures)
		}
		return "true"
	})
}

// misprinted marks a claim as a known erratum.
func (c Claim) misprinted(corrected, note string) Claim {
	c.corrected, c.Note = corrected, note
	return c
}

func (t *Table) row(label any, published, command string, compute func(*calculator) string) Claim {
	id := fmt.Sprintf("table%d-%v", t.Number, label)
	statement := fmt.Sprintf("Table %d, %s = %v: %s", t.Number, t.Columns[0], label, list(t.Columns[1:]))
	c := claim(id, statement, published, command, compute)
	c.Table, c.Row = t, fmt.Sprint(label)
	return c
}

package paper

import (
	"context"
	"slices"
	"testing"

	"github.com/labelseq/stickers/internal/testkit"
)

// slowClaims solve hundreds of problems each, or use the paper's search.
var slowClaims = []string{
	"safeleft", "more-than-monotone", "at-least-monotone", "well-defined", "9465-three-digits", "thousand-digits",
	"well-defined-in-bases", "well-defined-in-binary", "sticker-7",
}

func TestEveryClaim(t *testing.T) {
	claims := All()
	if !testkit.IsFull() {
		claims = slices.DeleteFunc(claims, func(c Claim) bool { return slices.Contains(slowClaims, c.ID) })
	}
	results, err := Recompute(context.Background(), claims)
	if err != nil {
		t.Fatal(err)
	}
	seen := map[string]bool{}
	for _, r := range results {
		if r.Status == Differs || seen[r.ID] || (r.Status == Erratum) != (r.Note != "") {
			t.Errorf("%s: published %s, computed %s, %s", r.ID, r.Published, r.Computed, r.Status)
		}
		seen[r.ID] = true
	}
}

func TestWrongValuesAreCaught(t *testing.T) {
	chosen, _ := Select([]string{"table1-7", "gap-100", "gap-100"})
	chosen[0].Published = "9465000001, 7777777777"
	chosen[1].corrected = "31"
	chosen[2].Published = chosen[2].corrected // an erratum that is none
	falseForOne := func(c *calculator, d int) bool { return c.of(d).solves(pow(10, 10)) }
	chosen = append(chosen, rule("false-rule", "", 1, 9, falseForOne))
	results, err := Recompute(context.Background(), chosen)
	if err != nil {
		t.Fatal(err)
	}
	for _, r := range results {
		if r.Status != Differs {
			t.Errorf("%s: %s", r.ID, r.Status)
		}
	}
}

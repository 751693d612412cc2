package paper

import (
	"context"
	"testing"
)

func TestEveryClaim(t *testing.T) {
	results, err := Recompute(context.Background(), All())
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
	chosen = append(chosen, rule("false-rule", "", 1, 9, func(c *calculator, d int) bool { return c.of(d).solves(pow(10, 10)) }))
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

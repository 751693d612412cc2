package pattern

import (
	"strings"
	"testing"
)

// everyString returns all strings of 1 to longest letters a and b.
func everyString(longest int) []string {
	all := []string{""}
	for i := 0; len(all[i]) < longest; i++ {
		all = append(all, all[i]+"a", all[i]+"b")
	}
	return all[1:]
}

func hitsIn(text string, p *Pattern) (total int) {
	state := 0
	for _, symbol := range text {
		next, hits := p.Step(state, symbol)
		state, total = next, total+hits
	}
	return total
}

func TestHitsAgainstStringSearch(t *testing.T) {
	texts := everyString(9)
	for _, sticker := range everyString(5) {
		overlapping, disjoint := New([]rune(sticker), true), New([]rune(sticker), false)
		ruleMatters := false
		for _, text := range texts {
			all, apart := 0, strings.Count(text, sticker)
			for i := range text {
				if strings.HasPrefix(text[i:], sticker) {
					all++
				}
			}
			if hitsIn(text, overlapping) != all || hitsIn(text, disjoint) != apart {
				t.Fatalf("%s holds %s %d times, and %d without overlaps", text, sticker, all, apart)
			}
			ruleMatters = ruleMatters || all != apart
		}
		if overlapping.CanOverlap() != ruleMatters {
			t.Errorf("whether %s can overlap should be %t", sticker, ruleMatters)
		}
	}
}

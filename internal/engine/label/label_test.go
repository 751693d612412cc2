package label

import (
	"testing"
)

func must[T any](value T, err error) T {
	if err != nil {
		panic(err)
	}
	return value
}

func TestEnds(t *testing.T) {
	for options, want := range map[*Options]string{
		{Base: 10, Words: "de"}:              "German names end below 10^66",
		{Base: 10, Words: "en/ordinal"}:      "English names (ordinal) end below 10^18",
		{Base: 10, Words: "roman"}:           "Roman numerals end below 4000",
		{Base: 10, Words: "und/hebrew-item"}: "Hebrew numerals (item) end below 2100",
		{Base: 2, Width: 8}:                  "8-digit labels end below 2^8",
	} {
		options.MaxDigits = 1
		end := must(options.Settle()).End()
		if got := end.Phrase().String(); got != want || end.Check(end.Tape()) == nil ||
			end.Check(end.Tape().Previous()) != nil || end.Power.Big().Cmp(end.Big()) < 0 {
			t.Errorf("got %s, want %s", got, want)
		}
	}
}

package stickers

import (
	"errors"
	"fmt"
	"testing"
)

// These calls are released, and nothing else of ours makes them.

func TestWordsByRules(t *testing.T) {
	const rules = "%tally: 0: ; 1: x; 10: =0=;\n%regular: 0: o; a; b; c; d; e; f; g; h; i; 10: <<ty[->>]; 100: =0=;"
	for set, want := range map[string][2]string{"": {"y", "6"}, "regular": {"a", "8"}, "tally": {"x", "9"}} {
		p := must(New(want[0], WordsByRules(rules, set)))
		last := map[bool]uint64{true: 9, false: 15}[set == "tally"]
		if got := must(p.Count(t.Context(), Int(last))); got.String() != want[1] || p.Options().Words[:6] != "rules:" {
			t.Errorf("the set %q, as %q, counts %v", set, p.Options().Words, got)
		}
	}
	for _, bad := range []Option{WordsByRules("", ""), WordsByRules(rules, "absent"), WordsByRules("1: <", "")} {
		if _, err := New("a", bad); !errors.Is(err, ErrInput) {
			t.Errorf("got %v", err)
		}
	}
}

func TestDrawing(t *testing.T) {
	p := must(New("1", Pack(1)))
	drawing := p.Drawing()
	sketch, exists := drawing.Sketch(must(ParseNumber("1e100-5")))
	if _, hasSketch := must(New("6/9")).Drawing().Sketch(Number{}); !exists || hasSketch {
		t.Fatal("only a string of digits has a sketch")
	}
	start, end := must(sketch.Offset(t.Context(), must(ParseNumber("1e100")))), must(ParseNumber("1e100+2"))
	spans := must(sketch.Spans(t.Context(), sliceOf(start, must(sketch.Offset(t.Context(), end))), 0))
	head, tail := sketch.Ends(start, 2)
	got := fmt.Sprintln(start.Big(), Style{10, true}.Text(sketch.Tape(start)), head, tail, spans[0].High.Most.Big(),
		Style{10, true}.Text(sketch.Packs()), drawing.TableBytes(end).Sign())
	if want := "5 10{100} [1 0] [0 0] -3 9{99}5 1\n"; got != want {
		t.Errorf("got %s, want %s", got, want)
	}
	atSolution, _ := must(New("10")).Drawing().Sketch(must(ParseNumber("109{88}811")))
	if excess := must(atSolution.SmallExcess(t.Context())); excess != 0 {
		t.Errorf("the excess at a solution is %d", excess)
	}
}

func sliceOf[T any](values ...T) []T { return values }

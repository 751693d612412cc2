package refusal

import (
	"fmt"
	"io"
	"strings"
	"testing"
)

func TestKindsSurviveWrapping(t *testing.T) {
	for err, want := range map[error]string{
		Input("bad"): "true true false", Limit("long"): "true false true", Past(Memory, "wide"): "true false true",
		io.EOF: "false false false",
	} {
		wrapped := fmt.Errorf("--base: %w", err)
		if got := fmt.Sprint(Is(wrapped), IsInput(wrapped), IsLimit(wrapped)); got != want {
			t.Errorf("%v: got %s, want %s", err, got, want)
		}
	}
}

func TestQuoteKeepsToOneShortLine(t *testing.T) {
	if got, want := Quote("a\n"+strings.Repeat("é", 99)), `"a\n`+strings.Repeat("é", 38)+`…"`; got != want {
		t.Errorf("got %s, want %s", got, want)
	}
}

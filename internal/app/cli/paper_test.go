package cli

import (
	"bufio"
	"context"
	"io"
	"strings"
	"testing"

	"github.com/labelseq/stickers/internal/app/paper"
)

func TestAWrongPublishedValueFails(t *testing.T) {
	chosen, _ := paper.Select([]string{"puzzle"})
	chosen[0].Published = "199982"
	results, _ := paper.Recompute(context.Background(), chosen)
	for _, format := range []string{"text", "json", "markdown"} {
		var out strings.Builder
		c := &console{stdout: bufio.NewWriter(&out), stderr: io.Discard}
		status := report(c, attempt{err: printPaper(c, results, format, false)})
		if status != exitFailed || !strings.Contains(out.String(), "differs") {
			t.Errorf("%s: status %d after %s", format, status, &out)
		}
	}
}

func TestEveryCommandHasExamples(t *testing.T) {
	for _, cmd := range Command().Commands() {
		if !strings.Contains(cmd.Example, "stickers "+cmd.Name()) {
			t.Errorf("%s has no example", cmd.Name())
		}
	}
}

//go:build unix

package api

import (
	"encoding/json"
	"net/url"
	"os/exec"
	"strings"
	"testing"

	"github.com/labelseq/stickers/internal/engine/numeral/expr"
)

func TestAShellReadsTheSameSpareFromAnOfferedCommand(t *testing.T) {
	for _, spare := range []string{
		"5", "-1,000", "$$10^50$$", "```$(echo 7)\n10^50\n```", "```$(echo 7)\n7^90\n```", `$-7^{90} \times 3$`,
		"%1 = 1'000'000 * 7^90", "$1 = 7^90 +\n 1", `"9{60}"`, strings.Repeat("12345", 400),
	} {
		var refused struct{ Command string }
		body := get(t, NewService(), "story?sticker=123456789&spare="+url.QueryEscape(spare)).Body
		if err := json.Unmarshal(body, &refused); err != nil {
			t.Fatal(err)
		}
		output, err := exec.Command("bash", "-c", `stickers() { printf '%s\n' "$@"; }; `+refused.Command).Output()
		read, isSpare := strings.CutPrefix(string(output), "show\n123456789\n--spare\n")
		got, _ := expr.Parse(read, spareDigits)
		want, _ := expr.Parse(spare, spareDigits)
		if err != nil || !isSpare || want.IsZero() || got.Signed().Cmp(want.Signed()) != 0 {
			t.Errorf("for the spare %q, %s gives %q: %v", spare, refused.Command, output, err)
		}
	}
}

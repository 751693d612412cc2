package api

import (
	"regexp"
	"strings"
	"testing"
)

func TestNamePartsAreSafeAndDistinct(t *testing.T) {
	long, safe := strings.Repeat("1", 40), regexp.MustCompile(`^[0-9a-zA-Z.-]{1,24}$`)
	spelled := map[string]string{}
	for _, text := range []string{"12", "1:2", "1.2", "e", "é", "ß", `../"a b"`, long, long + "1", long + "2"} {
		part := namePart(text)
		if !safe.MatchString(part) || spelled[part] != "" {
			t.Errorf("%q is spelled %q, after %v", text, part, spelled)
		}
		spelled[part] = text
	}
}

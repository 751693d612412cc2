package stickers

import (
	"flag"
	"testing"
)

var slow = flag.Bool("slow", false, "also recount answers of a billion digits, which takes minutes and 8 GB")

func TestNineDigits(t *testing.T) {
	if !*slow {
		t.Skip("add -slow")
	}
	for _, sticker := range []string{"987654321", "111111111", "999999999"} {
		p := must(New(sticker, MaxDigits(2e9)))
		first := must(p.First(ctx, Equal))
		if err := p.Verify(ctx, Equal, first); err != nil {
			t.Error(err)
		}
		if text := (Style{10, true}); sticker == "999999999" && text.Text(first) != "10{1000000008}" {
			t.Errorf("the first solution for %s is not 10^(10^9+8)", sticker)
		}
	}
}

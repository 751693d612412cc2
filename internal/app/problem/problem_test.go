package problem

import (
	"errors"
	"strings"
	"testing"

	"github.com/labelseq/stickers"
)

func must[T any](value T, err error) T {
	if err != nil {
		panic(err)
	}
	return value
}

func TestFaultsNameTheirOption(t *testing.T) {
	for want, texts := range map[string]map[string]string{
		"base": {"base": "7", "words": "en"}, "words": {"words": "xx"}, "pack": {"base": "2", "pack": "1.5"},
	} {
		_, err := Reader{}.Read(Paper(), texts)
		if fault, _ := errors.AsType[Fault](err); fault.Key != want {
			t.Errorf("%v: the fault is in %q, want %q", texts, fault.Key, want)
		}
	}
}

func TestPieces(t *testing.T) {
	for _, test := range [][4]string{
		{"", "11", "21113", "2[111]3"},
		{"no_overlap=true", "11", "21113", "2[11]13"},
		{"words=en", "yo", "21", "twent[y-o]ne"},
		{"base=60", "1:2", "3723", "[1:2]:3"},
		{"base=1 no_overlap=true", "11", "1e30+1", "[11111111111111…11111111111111]1"},
	} {
		texts := map[string]string{}
		for setting := range strings.FieldsSeq(test[0]) {
			key, text, _ := strings.Cut(setting, "=")
			texts[key] = text
		}
		p, got := must(must(Reader{}.Read(Paper(), texts)).Problem(test[1])), ""
		for _, piece := range p.Pieces(must(stickers.ParseNumber(test[2]))) {
			if piece.Sticker {
				piece.Text = "[" + piece.Text + "]"
			}
			got += piece.Text
		}
		if got != test[3] {
			t.Errorf("got %s, want %s", got, test[3])
		}
	}
}

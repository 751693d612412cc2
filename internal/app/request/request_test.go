package request

import (
	"encoding/json"
	"errors"
	"reflect"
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

// changes has a sticker and a value other than the default for each option.
var changes = map[string][2]string{
	"base": {"1", "7"}, "pack": {"1", "3"}, "spare": {"1", "-12"}, "no_overlap": {"1", "true"}, "words": {"e", "de"},
	"width": {"1", "5"},
}

func TestEveryOptionReachesEverything(t *testing.T) {
	for i, option := range Options {
		change, listed := changes[option.Key]
		if !listed || Paper().Describe("").Settings[i].Changed() {
			t.Fatalf("%s needs a value in changes, and the paper's rules as its default", option.Key)
		}
		rules := must(Reader{}.Read(Paper(), map[string]string{option.Key: change[1]}))
		p := must(rules.Problem(change[0]))
		plain := Problem{Problem: p.Problem, Rules: Paper()}

		solved := Rules{Options: p.Problem.Options()}
		if option.print(solved) != change[1] || p.Key() == plain.Key() || p.Title() == plain.Title() {
			t.Errorf("%s is lost on the way to the library, the cache key or the title", option.Key)
		}
		var values map[string]json.RawMessage
		must(0, json.Unmarshal(p.Description().With(Proof{Reason: "none"}), &values))
		if again := must(ReadJSON(values)); option.print(again) != change[1] {
			t.Errorf("%s is lost in JSON: %s", option.Key, values)
		}
		spec := reflect.ValueOf(rules.Labels.Spec())
		for field, value := range spec.Fields() {
			if !value.Equal(reflect.ValueOf(solved.Options).FieldByName(field.Name)) {
				t.Errorf("with %s, the labels' %s is not the library's", option.Key, field.Name)
			}
		}
	}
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

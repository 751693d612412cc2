package cli

import (
	"github.com/labelseq/stickers"
	"github.com/labelseq/stickers/internal/app/answer"
	"github.com/labelseq/stickers/internal/app/problem"
)

// An object writes one JSON object to the output, field by field, so that long numbers can stream.
// After a failure every later write fails too, so only end returns an error.
type object struct{ *output }

// begin starts an object with a problem, and with the fields of a struct that has some.
func (o *output) begin(about problem.Description, fields any) object {
	start := about.With(fields)
	_, _ = o.Write(start[:len(start)-1])
	return object{o}
}

func (o object) key(key string) { o.printf(`,"%s":`, key) }

// number adds a string of digits, or null for nil.
func (o object) number(key string, style stickers.Style, x *stickers.Number) {
	o.key(key)
	if x == nil {
		o.printf("null")
		return
	}
	o.printf(`"`)
	if o.stream(style, *x) == nil { // else the output must not look complete
		o.printf(`"`)
	}
}

// end adds the fields of a struct, if it has any, and closes the object.
func (o object) end(fields any) error {
	rest := problem.Description{}.With(fields)[1:]
	if len(rest) > 1 {
		o.printf(",")
	}
	return o.printf("%s\n", rest)
}

// A question is what a command was asked, for JSON.
type question struct {
	Question string           `json:"question"`
	X        *stickers.Number `json:"x,omitempty"`
	N        *stickers.Number `json:"n,omitempty"`
	From     *stickers.Number `json:"from,omitempty"`
	To       *stickers.Number `json:"to,omitempty"`
	WithZero bool             `json:"with_zero,omitempty"`
}

// A backing is what stands behind an answer, for JSON.
type backing struct {
	answer.Proof
	Verified      bool `json:"verified,omitempty"`
	DoubleChecked bool `json:"double_checked,omitempty"`
}

var decimal = stickers.Style{Base: 10}

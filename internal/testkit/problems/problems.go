// Package problems states problems briefly.
package problems

import (
	"strings"

	"github.com/labelseq/stickers/internal/app/problem"
)

// Of reads a sticker and its options, as in "10 base=3 pack=2".
func Of(text string) problem.Problem {
	words, texts := strings.Fields(text), map[string]string{}
	for _, word := range words[1:] {
		key, value, _ := strings.Cut(word, "=")
		texts[key] = value
	}
	options, err := problem.Reader{}.Read(problem.Paper(), texts)
	if err != nil {
		panic(err)
	}
	p, err := options.Problem(words[0])
	if err != nil {
		panic(err)
	}
	return p
}

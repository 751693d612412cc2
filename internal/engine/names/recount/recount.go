// Package recount computes f(x) for spelled-out labels, by plain string search.
//
// It checks the solver, so it shares only the parsed rules with the compiler.
// It reads no digits: package cases splits the names of 1..x into products of
// shorter names, and those are counted in the same way. docs/names.md has more.
package recount

import (
	"context"
	"math/big"
	"slices"
	"strings"
	"sync"

	"github.com/labelseq/stickers/internal/engine/count"
	"github.com/labelseq/stickers/internal/engine/names/cases"
	"github.com/labelseq/stickers/internal/engine/names/language"
	"github.com/labelseq/stickers/internal/engine/names/rules"
	"github.com/labelseq/stickers/internal/engine/numeral"
	"github.com/labelseq/stickers/internal/engine/refusal"
)

// mostRemembered caps the summaries that are kept from one count to the next. Forgetting them costs only time.
const mostRemembered = 100_000

// A summary is all that matters about some texts.
type summary struct {
	hits    *big.Int // in all of them together
	endings []ending
}

// An ending is the longest unused end of a text that begins the sticker, and how many of the texts have it.
type ending struct {
	text string
	ways *big.Int
}

// A question is about the names that a set gives to a progression, each written after an ending.
type question struct {
	set                 *rules.Set
	progression, before string
}

type counter struct {
	language *language.Language
	sticker  language.Sticker
	word     string // the sticker's letters
	once     bool

	mutex     sync.Mutex
	summaries map[question]summary
	letters   map[string]string // of the rules' texts
}

// New returns the counter of a sticker, for x below the language's end.
func New(l *language.Language, s language.Sticker) count.Counter {
	return &counter{language: l, sticker: s, word: string(s.Letters),
		summaries: map[question]summary{}, letters: map[string]string{}}
}

// Holding returns the counter of the names that hold a sticker.
func Holding(l *language.Language, s language.Sticker) count.Counter {
	c := New(l, s).(*counter)
	c.once = true
	return c
}

// Count implements count.Counter.
func (c *counter) Count(ctx context.Context, x numeral.Number) (numeral.Number, error) {
	one, last := big.NewInt(1), x.Big()
	switch {
	case c.word == "" && !c.sticker.AnyOf:
		return numeral.Number{}, refusal.Input("the sticker is empty: give at least one letter")
	case last.Cmp(c.language.End()) >= 0:
		return numeral.Number{}, refusal.Input("the names end before tape %v: use a smaller one", c.language.End())
	case last.Sign() == 0:
		return numeral.Number{}, nil
	}
	c.mutex.Lock()
	defer c.mutex.Unlock()
	if len(c.summaries) > mostRemembered {
		clear(c.summaries)
	}
	all, err := c.summarize(ctx, c.language.Rules(), cases.Between(one, new(big.Int).Add(last, one)), "")
	if err != nil {
		return numeral.Number{}, err
	}
	return numeral.FromBig(new(big.Int).Set(all.hits)), nil
}

// summarize counts in the names of a progression, each written after the same ending.
func (c *counter) summarize(ctx context.Context, set *rules.Set, progression cases.Progression, before string) (summary,
	error) {
	q := question{set, progression.Key(), before}
	if known, ok := c.summaries[q]; ok {
		return known, nil
	}
	if err := ctx.Err(); err != nil {
		return summary{}, err
	}
	split, err := cases.Split(set, progression)
	if err != nil {
		return summary{}, err
	}
	all := summary{hits: new(big.Int)}
	for _, product := range split {
		texts := summary{new(big.Int), []ending{{before, big.NewInt(1)}}}
		for _, piece := range product.Pieces {
			texts, err = c.extend(ctx, texts, piece)
			if err != nil {
				return summary{}, err
			}
		}
		all.add(texts, product.Copies)
	}
	c.summaries[q] = all
	return all, nil
}

// extend follows each of some texts by each text of a piece.
func (c *counter) extend(ctx context.Context, texts summary, piece cases.Piece) (summary, error) {
	longer := summary{hits: new(big.Int).Set(texts.hits)}
	if piece.Set == nil {
		for _, e := range texts.endings {
			hits, rest := c.read(e.text, c.lettersOf(piece.Text))
			longer.add(summary{big.NewInt(hits), []ending{{rest, big.NewInt(1)}}}, e.ways)
		}
		return longer, nil
	}
	longer.hits.Mul(longer.hits, piece.Progression.Count)
	for _, e := range texts.endings {
		names, err := c.summarize(ctx, piece.Set, piece.Progression, e.text)
		if err != nil {
			return summary{}, err
		}
		longer.add(names, e.ways)
	}
	return longer, nil
}

// add takes in some copies of other texts.
func (s *summary) add(other summary, copies *big.Int) {
	s.hits.Add(s.hits, new(big.Int).Mul(other.hits, copies))
	for _, e := range other.endings {
		ways := new(big.Int).Mul(e.ways, copies)
		i := slices.IndexFunc(s.endings, func(own ending) bool { return own.text == e.text })
		if i < 0 {
			s.endings = append(s.endings, ending{e.text, ways})
		} else {
			s.endings[i].ways.Add(s.endings[i].ways, ways)
		}
	}
}

func (c *counter) lettersOf(text string) string {
	letters, known := c.letters[text]
	if !known {
		letters = string(c.language.Letters(text))
		c.letters[text] = letters
	}
	return letters
}

// found is the ending of a text that has been counted once, and counts no more. It is no letter.
const found = "!"

// read counts in a text that follows an ending, and returns the new ending.
func (c *counter) read(before, text string) (hits int64, rest string) {
	if before == found {
		return 0, found
	}
	hits, rest = c.search(before + text)
	if c.once && hits > 0 {
		return 1, found
	}
	return hits, rest
}

// search counts the sticker in a text, and returns the end that may yet begin another.
func (c *counter) search(text string) (hits int64, rest string) {
	if c.sticker.AnyOf {
		for _, letter := range text {
			hits += c.sticker.Weight(letter)
		}
		return hits, ""
	}
	stride := len(c.word)
	if c.sticker.Overlap {
		stride = 1 // a byte will do, as no letter begins inside another
	}
	for at := strings.Index(text, c.word); at >= 0; at = strings.Index(text, c.word) {
		hits, text = hits+1, text[at+stride:]
	}
	for !strings.HasPrefix(c.word, text) {
		text = text[1:]
	}
	return hits, text
}

// Package oeis computes the OEIS sequences about stickers, and writes and checks their b-files.
//
// The definitions, offsets and conventions are those of the On-Line Encyclopedia
// of Integer Sequences (https://oeis.org). Every term is computed.
package oeis

import (
	"context"
	"fmt"
	"regexp"
	"strconv"

	"github.com/labelseq/stickers"
	"github.com/labelseq/stickers/internal/engine/numeral"
	"github.com/labelseq/stickers/internal/engine/numeral/expr"
	"github.com/labelseq/stickers/internal/engine/refusal"
)

// A Sequence is one entry of the catalogue.
type Sequence struct {
	ID     string
	Offset int64
	Name   string
	Finite bool

	// How many terms a b-file has by default, and at most, unless the sequence ends first.
	Default, Most int64

	open func(context.Context) Terms
}

// Terms returns the term of an index, which is not below the offset, or false past the end.
type Terms func(n int64) (stickers.Number, bool, error)

// Open starts computing the sequence.
func (s *Sequence) Open(ctx context.Context) Terms { return s.open(ctx) }

const (
	mostCounts   = 100_000_000
	mostStickers = 999_999
)

// Catalogue is in the order of the IDs.
var Catalogue = []*Sequence{
	counts("A000788", 0, "1", 2, 0, "ones in the binary labels 0..n"),
	solutions("A014778", "1", 10, withZero),
	solutions("A014885", "1", 8, withoutZero),
	{"A033307", 0, "the digits of all labels, one after another", false, 10000, mostCounts, byIndex(labelDigit)},
	counts("A059015", 0, "0", 2, 1, "zeros in the binary labels 0..n"),
	counts("A061217", 1, "0", 10, 0, "zeros in the labels 1..n"),
	byBase("A092175", 1, "1", first(stickers.MoreThan), "where sticker 1 first runs short in base n"),
	counts("A094798", 1, "1", 10, 0, "ones in the labels 1..n"),
	runStarts("A094799", 10, "starts of the runs of ten solutions for sticker 1"),
	runStarts("A094800", 2, "starts of the runs of two solutions for sticker 1, from x = 0"),
	runStarts("A094801", 1, "isolated solutions for sticker 1"),
	solutions("A101639", "2", 10, withoutZero),
	solutions("A101640", "3", 10, withoutZero),
	solutions("A101641", "4", 10, withoutZero),
	solutions("A130427", "5", 10, withZero),
	solutions("A130428", "6", 10, withZero),
	solutions("A130429", "7", 10, withZero),
	solutions("A130430", "8", 10, withZero),
	solutions("A130431", "9", 10, withZero),
	byDigit("A130432", tallyWithZero, "number of solutions for the digit n, with x = 0"),
	bySticker("A163500", 1, first(stickers.Equal), "first solution x > 1 for sticker n"),
	bySticker("A164321", 1, first(stickers.MoreThan), "where sticker n first runs short"),
	bySticker("A164935", 0, first(stickers.AtLeast), "where sticker n is first used up or runs short"),
	byBase("A165617", 2, "1", (*stickers.Problem).Tally, "number of solutions for sticker 1 in base n"),
	byDigit("A216398", sum, "sum of the solutions for the digit n"),
	byBase("A226238", 2, "1", (*stickers.Problem).Last, "last solution for sticker 1 in base n"),
	byBase("A245491", 2, "0", first(stickers.MoreThan), "where sticker 0 first runs short in base n"),
	{"A364972", 1, "bases in which sticker 0 has no solution", false, 1000, 30000, basesWithoutZeroSolution},
}

var (
	idPattern      = regexp.MustCompile(`^[AaBb]?0*([0-9]{1,6})$`)
	addressPattern = regexp.MustCompile(
		`(?i)^<?(?:https?://)?(?:www\.)?oeis\.org/(?:search\?(?:.*&)?q=(?:id:|id%3A)?)?([AB]\d{1,6})(?:[/?#&.>].*)?$`)
)

// IsAddress reports whether a text is the web address of an entry, or of one of its pages or files.
func IsAddress(text string) bool { return addressPattern.MatchString(text) }

// Lookup finds a sequence by an ID such as A014778, a14778 or 14778, or by its address.
func Lookup(id string) (*Sequence, error) {
	id = addressPattern.ReplaceAllString(expr.Plain(id), "$1")
	if match := idPattern.FindStringSubmatch(id); match != nil {
		for _, s := range Catalogue {
			if s.ID == fmt.Sprintf("A%06s", match[1]) {
				return s, nil
			}
		}
	}
	return nil, refusal.Input("%s is not in the catalogue: \"stickers oeis\" lists what is", refusal.Quote(id))
}

// A question is what a sequence asks of each problem.
type question func(*stickers.Problem, context.Context) (stickers.Number, error)

func (q question) ask(ctx context.Context, sticker string, base int) (stickers.Number, error) {
	p, err := stickers.New(sticker, stickers.Base(base))
	if err != nil {
		return stickers.Number{}, err
	}
	return q(p, ctx)
}

func first(relation stickers.Relation) question {
	return func(p *stickers.Problem, ctx context.Context) (stickers.Number, error) { return p.First(ctx, relation) }
}

func sum(p *stickers.Problem, ctx context.Context) (stickers.Number, error) {
	total, _, err := p.Sum(ctx)
	return total, err
}

func tallyWithZero(p *stickers.Problem, ctx context.Context) (stickers.Number, error) {
	count, err := p.Tally(ctx)
	return count.Add(stickers.Int(1)), err
}

func bySticker(id string, offset int64, q question, name string) *Sequence {
	term := func(ctx context.Context, n int64) (stickers.Number, error) {
		return q.ask(ctx, strconv.FormatInt(n, 10), 10)
	}
	return &Sequence{id, offset, name, false, 1000, mostStickers, byIndex(term)}
}

func byDigit(id string, q question, name string) *Sequence {
	return finite(id, name, func(ctx context.Context) (terms []stickers.Number, err error) {
		terms = make([]stickers.Number, 9)
		for i := 0; i < len(terms) && err == nil; i++ {
			terms[i], err = q.ask(ctx, strconv.Itoa(i+1), 10)
		}
		return terms, err
	})
}

func byBase(id string, offset int64, sticker string, q question, name string) *Sequence {
	term := func(ctx context.Context, n int64) (stickers.Number, error) {
		return q.ask(ctx, sticker, int(n))
	}
	return &Sequence{id, offset, name, false, 1000, numeral.MaxBase - offset + 1, byIndex(term)}
}

// counts defines f(n), plus the occurrences in a label 0.
func counts(id string, offset int64, sticker string, base int, inLabelZero int64, name string) *Sequence {
	term := func(ctx context.Context, n int64) (stickers.Number, error) {
		p, err := stickers.New(sticker, stickers.Base(base))
		if err != nil {
			return stickers.Number{}, err
		}
		count, err := p.Count(ctx, stickers.Int(uint64(n)))
		return stickers.Int(uint64(count.Big().Int64() + inLabelZero)), err
	}
	return &Sequence{id, offset, name, false, 10001 - offset, mostCounts, byIndex(term)}
}

package api

import (
	"math"
	"strings"

	"github.com/labelseq/stickers"
	"github.com/labelseq/stickers/internal/app/curve"
	"github.com/labelseq/stickers/internal/app/request"
	"github.com/labelseq/stickers/internal/engine/limit"
	"github.com/labelseq/stickers/internal/engine/numeral"
)

const mebibyte = 1 << 20

// The lanes leave part of the server's memory to the garbage collector.
const (
	cheapLaneBytes = 40 * mebibyte
	heavyLaneBytes = limit.ServerBytes - cheapLaneBytes - 60*mebibyte
)

// Estimates of memory.
const (
	leastBytes   = mebibyte       // for any problem, and for any request
	searchBytes  = 24 * mebibyte  // for a search with long answers, which come a piece at a time
	pictureBytes = 70 * mebibyte  // for the tables of a picture, past which it is sketched
	scatterBytes = 250 * mebibyte // for a tally whose solutions may be scattered
	copiesOfText = 6              // bytes for each digit that is sent: the number, its text and its JSON
)

// mostTableBytes stands for any tables that fill the heavy lane. It leaves room for three requests that share them.
const mostTableBytes = heavyLaneBytes - 3*searchBytes - leastBytes

// Work is quick up to these sizes.
const (
	quickDigits = 2000 // of a tape
	quickTerms  = 1000 // in a list, or passed over
)

// A cost estimates a request before any of its work is done.
type cost struct {
	tables  int64 // bytes that stay with the problem
	scratch int64 // bytes that go with the request
	slow    bool
}

func (c cost) isCheap() bool { return !c.slow && c.tables+c.scratch <= cheapLaneBytes/2 }

// A size is what the cost of a search depends on.
type size struct {
	request.Rules
	symbols int     // in the sticker
	digits  float64 // of the longest tape, in the base of the labels
	tabled  bool    // the search itself needs tables
}

func sizeOf(rules request.Rules, sticker string) size {
	read, _ := rules.Labels.Read(sticker) // the query has done that without error
	s := size{Rules: rules, symbols: len(read.Symbols)}
	s.tabled = read.AnyOf || rules.Labels.End() != nil || rules.NoOverlap && overlapsItself(read.Symbols)
	if read.AnyOf {
		s.symbols = 1
	}
	s.digits = float64(rules.Pack) * math.Pow(float64(rules.Base), float64(min(s.symbols, 40)))
	if rules.Base == 1 {
		s.symbols, s.digits, s.tabled = 1, 20, false
	}
	spareLength := numeral.FromBig(rules.Spare).LenAbout(max(2, rules.Base))
	s.digits = min(s.digits+float64(spareLength), float64(rules.MaxDigits))
	if end := rules.Labels.End(); end != nil {
		s.digits = float64(end.Power.Exponent)
	}
	return s
}

func overlapsItself(symbols []rune) bool {
	for shift := 1; shift < len(symbols); shift++ {
		if strings.HasPrefix(string(symbols), string(symbols[shift:])) {
			return true
		}
	}
	return false
}

func (q *query) size() size { return sizeOf(q.rules, q.sticker()) }

func (s size) bitsPerDigit() float64 { return math.Log2(float64(max(2, s.Base))) }

func (s size) decimalDigits() float64 { return s.digits * s.bitsPerDigit() / math.Log2(10) }

// tableBytes is for exact tables: a few numbers for each length, each state, and each count below the pack.
func (s size) tableBytes() int64 {
	const headerBytes, statesOfLanguage, lettersInGroup = 56, 60, 10
	states, longest := float64(s.symbols), s.digits
	if s.Words != "" {
		states, longest = states*statesOfLanguage, lettersInGroup*s.digits
	}
	numbers := (2*min(float64(s.Pack), longest)+1)*states + 2
	bytes := numbers * s.digits * (headerBytes + s.digits*s.bitsPerDigit()/16) // the mean is half the longest
	return leastBytes + int64(min(bytes, mostTableBytes))
}

func (s size) search() cost {
	c := cost{tables: leastBytes, scratch: leastBytes, slow: s.digits > quickDigits}
	if c.slow {
		c.scratch = searchBytes
	}
	if s.tabled {
		c.tables = s.tableBytes()
	}
	return c
}

// sending adds the cost of sending so many tapes whole.
func (s size) sending(c cost, tapes int64) cost {
	c.scratch += copiesOfText * int64(min(float64(tapes)*s.decimalDigits(), limit.ResponseBytes))
	return c
}

// reaching returns the size with the tapes that some parameters name. A long one is not read yet.
func (q *query) reaching(s size, fields ...string) size {
	for _, field := range fields {
		if q.values.Get(field) == "" {
			continue
		}
		x, err := stickers.ParseNumberUpTo(q.values.Get(field), quickDigits)
		length := float64(x.Len(max(2, s.Base)))
		if err != nil {
			length = limit.ServedDigits
		}
		s.digits = max(s.digits, length)
	}
	return s
}

func costOfSearch(q *query) cost { return q.size().search() }

func costOfAnswers(q *query) cost { return q.size().sending(costOfSearch(q), 4) }

func costOfDigits(q *query) cost {
	if q.values.Get("of") == "tally" {
		return costOfTally(q)
	}
	return q.size().sending(costOfListing(q), 1)
}

func costOfTally(q *query) cost {
	const fewKinds = 1000 // of pack × base, which the kinds of block grow with
	s := q.size()
	c := s.search()
	if s.tabled || s.Pack > fewKinds/int64(s.Base) {
		c.scratch = min(scatterBytes, heavyLaneBytes-c.tables-2*searchBytes) // so that the picture need not wait
	}
	return c
}

func costOfListing(q *query) cost {
	c := costOfSearch(q)
	c.slow = c.slow || q.offset() > quickTerms
	return c
}

func costOfList(defaultLimit int64) func(*query) cost {
	return func(q *query) cost {
		return q.size().sending(costOfListing(q), q.integer("limit", defaultLimit, 1, limit.ServedTerms))
	}
}

func costOfCurve(q *query) cost {
	s := q.reaching(q.size(), "from", "to")
	s.tabled = true
	return s.sending(s.search(), 3*limit.ServedColumns)
}

func costOfPicture(q *query) cost {
	s := q.reaching(q.size(), "from", "to", "at", "tape")
	c := s.search()
	if !s.tabled {
		c.tables = min(s.tableBytes(), pictureBytes)
	}
	c.tables += curve.CacheBytes(int64(s.digits), q.columns())
	return c
}

func costOfCount(q *query) cost {
	s := q.reaching(size{Rules: q.rules}, "from", "x", "n")
	if !q.rules.IsList(q.sticker()) {
		return s.sending(s.search(), 4)
	}
	c := s.sending(s.search(), limit.ServedStickers)
	c.slow = c.slow || s.Words != "" || s.Base > quickTerms
	return c
}

func costOfRunout(q *query) cost {
	rules := q.rules
	rules.Pack = q.sheet.LargestPack()
	s := sizeOf(rules, ".")
	c := s.search()
	return cost{scratch: c.scratch + c.tables, slow: c.slow || s.Words != "" || s.Base > quickTerms}
}

func costOfLanguages(*query) cost { return cost{scratch: 10 * mebibyte} }

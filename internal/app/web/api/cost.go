package api

import (
	"cmp"

	"github.com/labelseq/stickers"
	"github.com/labelseq/stickers/internal/app/curve/navigate"
	"github.com/labelseq/stickers/internal/engine/label"
	"github.com/labelseq/stickers/internal/engine/limit"
)

const mebibyte = 1 << 20

// The queues leave part of the server's memory to the garbage collector.
const (
	cheapQueueBytes = 40 * mebibyte
	heavyQueueBytes = limit.ServerBytes - cheapQueueBytes - 60*mebibyte
)

// Estimates of memory.
const (
	leastBytes   = mebibyte       // for any problem, and for any request
	searchBytes  = 24 * mebibyte  // for a search with long answers, which come a piece at a time
	scatterBytes = 250 * mebibyte // for a tally whose solutions may be scattered
	copiesOfText = 6              // bytes for each digit that is sent: the number, its text and its JSON
)

// mostTableBytes stands for any tables that fill the heavy queue. It leaves room for three requests that share them.
const mostTableBytes = heavyQueueBytes - 3*searchBytes - leastBytes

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

func (c cost) isCheap() bool { return !c.slow && c.tables+c.scratch <= cheapQueueBytes/2 }

// size estimates the problem, with the tapes that some parameters name.
func (q *query) size(fields ...string) label.Size {
	size := q.problem.Search().Size(q.reach(fields...))
	size.Digits = min(size.Digits, q.options.MaxDigits)
	return size
}

// reach returns how many digits the tapes of some parameters have. A long one is not read yet.
func (q *query) reach(fields ...string) (digits int64) {
	for _, field := range fields {
		x, err := stickers.ParseNumberUpTo(cmp.Or(q.values.Get(field), "0"), quickDigits)
		if err != nil {
			return limit.ServedDigits
		}
		digits = max(digits, x.Len(max(2, q.options.Base)))
	}
	return digits
}

// searching returns the cost of a search whose tables take so many bytes.
func searching(size label.Size, tableBytes int64) cost {
	c := cost{tables: leastBytes + min(tableBytes, mostTableBytes), scratch: leastBytes}
	if size.Digits > quickDigits {
		c.scratch, c.slow = searchBytes, true
	}
	return c
}

// sending adds the cost of sending so many tapes whole.
func (c cost) sending(size label.Size, tapes int64) cost {
	c.scratch += copiesOfText * int64(min(float64(tapes)*size.DecimalDigits(), limit.ResponseBytes))
	return c
}

func costOfSearch(q *query) cost {
	size := q.size()
	return searching(size, size.SearchBytes)
}

// glimpsedAbove is the longest answer that a story with leading digits waits for.
const glimpsedAbove = 200_000

func costOfStory(q *query) cost {
	if size := q.size(); q.flag("leading") && size.SearchBytes == 0 && size.Digits > glimpsedAbove {
		return cost{tables: leastBytes, scratch: 8 * leastBytes}
	}
	return costOfSearch(q)
}

func costOfAnswers(q *query) cost { return costOfSearch(q).sending(q.size(), 4) }

func costOfDigits(q *query) cost {
	if q.values.Get("of") == "tally" {
		return costOfTally(q)
	}
	return costOfListing(q).sending(q.size(), 1)
}

func costOfTally(q *query) cost {
	const fewKinds = 1000 // of pack × base, which the kinds of block grow with
	c := costOfSearch(q)
	if q.size().SearchBytes > 0 || q.options.Pack > fewKinds/int64(q.options.Base) {
		c.scratch = min(scatterBytes, heavyQueueBytes-c.tables-2*searchBytes) // so that the picture need not wait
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
		return costOfListing(q).sending(q.size(), q.integer("limit", defaultLimit, 1, limit.ServedTerms))
	}
}

func costOfCurve(q *query) cost {
	size := q.size("from", "to")
	return searching(size, max(size.SearchBytes, size.SpanBytes)).sending(size, 3*limit.ServedColumns)
}

func costOfPicture(q *query) cost {
	size := q.size("from", "to", "at", "tape")
	c := searching(size, max(size.SearchBytes, min(size.SpanBytes, navigate.TableBytes)))
	c.tables += navigate.CacheBytes(size.Digits, q.columns())
	return c
}

func costOfCount(q *query) cost {
	size := label.Size{Digits: q.reach("from", "x", "n"), Base: max(2, q.options.Base)}
	if !q.options.IsList(q.sticker()) {
		return searching(size, 0).sending(size, 4)
	}
	c := searching(size, 0).sending(size, limit.ServedStickers)
	c.slow = c.slow || q.isAlphabetSlow()
	return c
}

func costOfRunout(q *query) cost {
	size := q.sheet.Size()
	c := searching(size, size.SearchBytes)
	return cost{scratch: c.scratch + c.tables, slow: c.slow || q.isAlphabetSlow()}
}

// isAlphabetSlow reports whether a problem for each symbol of the labels takes long.
func (q *query) isAlphabetSlow() bool {
	const quickCost = 3_000_000 // that of base 1000
	series := q.options.Labels.Series()
	return int64(series.Count)*series.Cost(1, 1) > quickCost
}

func costOfLanguages(*query) cost { return cost{scratch: 10 * mebibyte} }

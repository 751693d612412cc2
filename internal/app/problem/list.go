package problem

import (
	"cmp"
	"encoding/binary"
	"math/big"
	"slices"
	"strings"
	"unicode/utf8"

	"github.com/labelseq/stickers/internal/engine/limit"
	"github.com/labelseq/stickers/internal/engine/numeral"
	"github.com/labelseq/stickers/internal/engine/refusal"
)

// A List is the stickers that a text such as 0,10..99 names in some bases, in order and without repeats.
// It holds ranges, so its size does not grow with theirs.
type List struct {
	Groups  []Group
	Count   int64
	Skipped *big.Int // stickers that cannot be written in their base
}

// A Group is consecutive stickers of one base and one length.
type Group struct {
	Options
	Count  int64
	Length int      // 0 for a sticker that no range can hold
	alone  string   // that sticker
	first  *big.Int // or else the place of the first among all of its length
}

// Sticker returns the group's i-th sticker, in its standard spelling.
func (g Group) Sticker(i int64) string {
	if g.Length == 0 {
		return g.alone
	}
	series := g.Labels.Series()
	value, radix, symbol := new(big.Int).Add(g.first, big.NewInt(i)), big.NewInt(int64(series.Count)), new(big.Int)
	symbols := make([]numeral.Digit, g.Length)
	for place := range slices.Backward(symbols) {
		value.QuoRem(value, radix, symbol)
		symbols[place] = numeral.Digit(series.First + int(symbol.Int64()))
	}
	return series.Spell(symbols)
}

// Stickers yields them all.
func (l List) Stickers(yield func(string) bool) {
	for _, g := range l.Groups {
		for i := range g.Count {
			if !yield(g.Sticker(i)) {
				return
			}
		}
	}
}

// ParseList reads stickers and ranges of them, in each of some bases.
func (o Options) ParseList(text string, bases ...int) (List, error) {
	ranges, alone, err := parseStickers(text, o.Labels.Series())
	if err != nil {
		return List{}, err
	}
	list := List{Skipped: new(big.Int)}
	var unwritable error
	for _, base := range bases {
		inBase, err := o.InBase(base)
		if err != nil {
			return list, err
		}
		if err := list.addRanges(inBase, ranges); err != nil {
			return list, err
		}
		unwritable = list.addAlone(inBase, alone)
	}
	if unwritable != nil && !o.areWritableInSomeBase(alone) {
		return list, unwritable
	}
	if list.Count == 0 {
		return list, refusal.Input("no sticker of %s can be written in base %d: use its digits, or a larger base",
			refusal.Quote(text), slices.Max(bases))
	}
	return list, nil
}

// InTypedOrder returns the problems of a list, in the order of its fields.
func (o Options) InTypedOrder(text string) (problems []Problem, err error) {
	fields := []string{text}
	if o.IsList(text) {
		fields = strings.Split(text, ",")
	}
	for _, field := range fields {
		each := slices.Values([]string{strings.TrimSpace(field)})
		if strings.Contains(field, "..") {
			list, err := o.ParseList(field, o.Base)
			if err == nil && list.Skipped.Sign() > 0 {
				err = refusal.Input("some of %s cannot be written in base %d: use its digits", refusal.Quote(field),
					o.Base)
			}
			if err != nil {
				return nil, err
			}
			each = list.Stickers
		}
		for sticker := range each {
			p, err := o.Problem(sticker)
			if err == nil && len(problems) == limit.CountsOnLine {
				err = refusal.Limit("a line would have more than %d counts", limit.CountsOnLine).
					Advise("use fewer stickers")
			}
			if err != nil {
				return nil, err
			}
			problems = append(problems, p)
		}
	}
	return problems, nil
}

// areWritableInSomeBase tells stickers that need a greater base from those that have no meaning.
func (o Options) areWritableInSomeBase(texts []string) bool {
	widest, err := o.InBase(numeral.MaxBase)
	return err == nil && !slices.ContainsFunc(texts, func(text string) bool {
		_, err := widest.Labels.Read(text)
		return err != nil
	})
}

func (l *List) addRanges(o Options, ranges []stickerRange) error {
	series := o.Labels.Series()
	writable := intervals(ranges, series)
	if totalSize(writable).Cmp(big.NewInt(limit.Rows-l.Count)) > 0 {
		return refusal.Limit("the sweep has more than %d rows, which is the limit", limit.Rows).
			Advise("use smaller ranges")
	}
	for _, in := range writable {
		l.add(Group{Options: o, Count: in.size().Int64(), Length: in.length, first: in.first})
	}
	l.Skipped.Add(l.Skipped, totalSize(intervals(ranges, widened(series, ranges))))
	l.Skipped.Sub(l.Skipped, totalSize(writable))
	return nil
}

// addAlone returns why it skipped a sticker, if it did.
func (l *List) addAlone(o Options, texts []string) (unwritable error) {
	var writable []string
	for _, text := range texts {
		sticker, err := o.Spelled(text)
		if err != nil {
			l.Skipped.Add(l.Skipped, big.NewInt(1))
			unwritable = err
			continue
		}
		writable = append(writable, sticker)
	}
	slices.SortFunc(writable, func(a, b string) int { return o.OrderOf(a).Compare(o.OrderOf(b)) })
	for _, sticker := range slices.Compact(writable) {
		l.add(Group{Options: o, Count: 1, alone: sticker})
	}
	return unwritable
}

func (l *List) add(g Group) { l.Groups, l.Count = append(l.Groups, g), l.Count+g.Count }

// An Order is a sticker's place in a List: those of ranges come first, and shorter ones before longer.
type Order struct {
	alone   int // 1 if no range can hold it
	length  int
	symbols string
}

// OrderOf returns the place of a sticker that is in its standard spelling.
func (o Options) OrderOf(sticker string) Order {
	symbols, _ := o.Labels.Series().Parse(sticker)
	if symbols == nil {
		return Order{1, utf8.RuneCountInString(sticker), sticker}
	}
	var bytes []byte
	for _, symbol := range symbols {
		bytes = binary.BigEndian.AppendUint16(bytes, symbol)
	}
	return Order{0, len(symbols), string(bytes)}
}

// Compare sorts stickers.
func (o Order) Compare(other Order) int {
	return cmp.Or(o.alone-other.alone, o.length-other.length, cmp.Compare(o.symbols, other.symbols))
}

// Spelled returns a sticker in its standard spelling.
func (o Options) Spelled(text string) (string, error) {
	sticker, err := o.Labels.Read(text)
	if err != nil {
		return "", err
	}
	return o.Labels.Spell(sticker), nil
}

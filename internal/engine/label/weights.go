package label

import (
	"errors"
	"fmt"
	"maps"
	"slices"
	"strconv"
	"strings"

	"github.com/labelseq/stickers/internal/engine/limit"
	"github.com/labelseq/stickers/internal/engine/refusal"
)

// The weights that have a name.
const (
	ValueWeights   = "value"
	SegmentWeights = "segments"
)

// segments are those of a seven-segment display that each digit lights.
var segments = []int64{6, 2, 5, 5, 4, 5, 6, 3, 7, 6}

// weights are what each symbol scores.
type weights struct {
	rest int64
	own  map[rune]int64 // nil if there is one weight for all, and for strings too
}

func (w weights) of(symbol rune) int64 {
	if weight, hasOwn := w.own[symbol]; hasOwn {
		return weight
	}
	return w.rest
}

// readWeights reads Options.Weights, and puts them in their standard spelling.
func readWeights(o *Options, kind Kind) (w weights, err error) {
	switch o.Weights {
	case "":
		return weights{rest: 1}, nil
	case ValueWeights, SegmentWeights:
		w, err = namedWeights(o.Weights, kind)
	default:
		w, o.Weights, err = listedWeights(o.Weights, kind)
	}
	if err == nil && w.own != nil && (o.Once || o.Without) {
		err = refusal.Input("a label that counts once has one weight, not one for each %s: give one number",
			kind.Symbol())
	}
	return w, err
}

func namedWeights(name string, kind Kind) (weights, error) {
	w, isLetter := weights{own: map[rune]int64{}}, kind.Symbol() == "letter"
	for place, symbol := range symbolsOf(kind) {
		switch {
		case name == SegmentWeights && (isLetter || int(symbol) >= len(segments)):
			return w, refusal.Input("a seven-segment display has only the digits 0 to 9: "+
				"name the weights, as in 1,%s=2", kind.Alphabet()[0])
		case name == SegmentWeights:
			w.own[symbol] = segments[symbol]
		case isLetter:
			w.own[symbol] = int64(place + 1)
		default:
			w.own[symbol] = int64(symbol)
		}
	}
	return w, checkWeight(slices.Max(slices.Collect(maps.Values(w.own))), isLetter)
}

// symbolsOf returns those of the alphabet.
func symbolsOf(kind Kind) (symbols []rune) {
	for _, text := range kind.Alphabet() {
		sticker, _ := kind.Read(text)
		symbols = append(symbols, sticker.Symbols[0])
	}
	return symbols
}

// listedWeights reads "2", "6,2,5" or "1,6/9=2".
func listedWeights(text string, kind Kind) (w weights, standard string, err error) {
	var listed []int64
	var fields []string
	named := map[rune]int64{}
	for field := range strings.SplitSeq(text, ",") {
		name, number, isNamed := strings.Cut(field, "=")
		if !isNamed {
			number = field
		}
		weight, err := readWeight(number, kind.Symbol() == "letter" && text != number)
		if err == nil && isNamed {
			err = addNamed(named, name, weight, kind)
		} else {
			listed, fields = append(listed, weight), append(fields, fmt.Sprint(weight))
		}
		if err != nil {
			return w, "", err
		}
	}
	for _, symbol := range slices.Sorted(maps.Keys(named)) {
		fields = append(fields, fmt.Sprintf("%s=%d", kind.Spell(Sticker{Symbols: []rune{symbol}}), named[symbol]))
	}
	standard = strings.Join(fields, ",")
	if standard == "1" {
		standard = ""
	}
	w, err = joinWeights(listed, named, kind)
	return w, standard, err
}

func joinWeights(listed []int64, named map[rune]int64, kind Kind) (weights, error) {
	switch {
	case len(listed) == 1 && len(named) == 0:
		return weights{rest: listed[0]}, nil
	case len(listed) <= 1:
		return weights{append(listed, 0)[0], named}, nil
	}
	alphabet, w := kind.Alphabet(), weights{own: map[rune]int64{}}
	if len(listed) != len(alphabet) {
		return w, refusal.Input("there are %d weights, but the %ss from %s to %s need %d: "+
			"give so many, or name some, as in 1,%[4]s=2",
			len(listed), kind.Symbol(), alphabet[0], alphabet[len(alphabet)-1], len(alphabet))
	}
	for place, symbol := range symbolsOf(kind) {
		w.own[symbol] = listed[place]
	}
	maps.Copy(w.own, named)
	return w, nil
}

func addNamed(named map[rune]int64, name string, weight int64, kind Kind) error {
	sticker, err := withSets{kind}.Read(strings.TrimSpace(name))
	if err != nil {
		return err
	}
	for _, member := range Members(kind, sticker) {
		one, _ := kind.Read(member)
		if _, isTaken := named[one.Symbols[0]]; isTaken {
			return refusal.Input("%s is named twice: give it one weight", refusal.Quote(member))
		}
		if len(one.Symbols) > 1 || kind.End() != nil && !slices.Contains(kind.Alphabet(), member) {
			return refusal.Input("%s is not one %s of these labels: name only those", refusal.Quote(member),
				kind.Symbol())
		}
		named[one.Symbols[0]] = weight
	}
	return nil
}

func readWeight(text string, isOfLetter bool) (int64, error) {
	weight, err := strconv.ParseUint(strings.TrimSpace(text), 10, 63)
	if errors.Is(err, strconv.ErrSyntax) {
		return 0, refusal.Input("%s is not a weight: use a number from 0 up, %s or %s",
			refusal.Quote(text), ValueWeights, SegmentWeights)
	}
	return int64(weight), checkWeight(int64(weight), isOfLetter)
}

func checkWeight(weight int64, isOfLetter bool) error {
	switch {
	case isOfLetter && weight > limit.LetterWeight:
		return refusal.Limit("a letter's own weight is too large").Advise("use at most %d", limit.LetterWeight)
	case weight > limit.Weight:
		return refusal.Limit("a weight is too large").Advise("use at most %d", limit.Weight)
	}
	return nil
}

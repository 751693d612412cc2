package problem

import (
	"cmp"
	"context"

	"github.com/labelseq/stickers/internal/engine/limit"
	"github.com/labelseq/stickers/internal/engine/numeral"
	"github.com/labelseq/stickers/internal/engine/numeral/expr"
	"github.com/labelseq/stickers/internal/engine/phrase"
)

func parseSpare(o *Options, argument string, in Reader) error {
	digits := min(o.MaxDigits, cmp.Or(in.SpareDigits, limit.SpareDigits))
	text, err := in.number("the spare", argument, digits)
	if err != nil {
		return err
	}
	formula, err := expr.Read(text, digits)
	if err != nil {
		return err
	}
	spare, err := formula.Value(context.Background())
	o.Spare = spare.Signed()
	if formula.Digits() > shortArgument {
		o.setSource("spare", spareSource(spare, formula, text, argument))
	}
	return err
}

// shortArgument is the most digits that a command line spells out.
const shortArgument = 40

// spareSource prefers a short form of the value, then the formula that was read, then the file that holds a long one.
func spareSource(spare expr.Integer, formula expr.Formula, text, argument string) string {
	const longFormula = 1000
	_, isShort := numeral.Style{Base: 10, Compact: true}.Shorten(spare.Number, shortArgument, 1)
	switch read := formula.String(); {
	case isShort && spare.Negative:
		return "-" + numeral.Brief(spare.Number, shortArgument)
	case isShort:
		return numeral.Brief(spare.Number, shortArgument)
	case len(read) <= longFormula || text == argument:
		return read
	}
	return argument
}

func sparePhrase(o Options) phrase.Phrase {
	spare := numeral.Briefly{Number: numeral.FromBig(o.Spare), Room: 24}
	if o.Spare.Sign() < 0 {
		return phrase.New("%v owed", spare)
	}
	return phrase.New("%v to spare", spare)
}

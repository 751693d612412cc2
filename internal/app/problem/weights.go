package problem

import (
	"slices"
	"strings"
	"unicode"

	"github.com/labelseq/stickers/internal/app/display"
	"github.com/labelseq/stickers/internal/engine/label"
	"github.com/labelseq/stickers/internal/engine/phrase"
)

// weightsDigits is room for the weight of each digit of the greatest base.
const weightsDigits = 500_000

// parseWeights takes the forms that a pack has, and gives the labels the one that they read.
func parseWeights(o *Options, argument string, in Reader) error {
	labelled := *o
	labelled.Once, labelled.Without, labelled.Weights = false, false, ""
	labelled, err := labelled.settled()
	if err != nil {
		return nil // the fault is another option's
	}
	text, err := in.list("the weights", argument, weightsDigits)
	if err != nil {
		return err
	}
	if text != argument {
		o.setSource("weights", argument)
	}
	o.Weights = strings.ToLower(strings.TrimSpace(text))
	if o.Weights != "" && !strings.ContainsFunc(o.Weights, unicode.IsNumber) {
		o.weightsNote = labelled.noteOnPlaces(o.Weights)
	} else {
		fields, note, err := labelled.readCounts(text)
		if err != nil {
			return err
		}
		o.Weights, o.weightsNote = joinFields(fields), note
		if note == "" && !slices.ContainsFunc(fields, func(f countField) bool { return !f.isNamed }) {
			o.weightsNote = "what is not named weighs 0: for a weight of 1, write 1," + display.Shorten(o.Weights, 40)
		}
	}
	_, err = o.settled()
	return err
}

func joinFields(fields []countField) string {
	texts := make([]string, len(fields))
	for i, field := range fields {
		texts[i] = field.count.String()
		if field.isNamed {
			texts[i] = field.name + "=" + texts[i]
		}
	}
	return strings.Join(texts, ",")
}

// noteOnPlaces gives the alphabet that values rest on, unless that is a to z. It may not be the one of a dictionary.
func (o Options) noteOnPlaces(weights string) string {
	alphabet := o.Labels.Alphabet()
	if weights != label.ValueWeights || o.Labels.Symbol() != "letter" || alphabet[len(alphabet)-1] == "z" {
		return ""
	}
	return "a letter's value is its place, from 1, in: " + strings.Join(alphabet, " ")
}

func weightsPhrase(o Options) phrase.Phrase {
	switch {
	case o.Weights == label.ValueWeights:
		return phrase.New("each %s weighing its value", o.Labels.Symbol())
	case o.Weights == label.SegmentWeights:
		return phrase.New("each digit weighing its segments")
	case IsDecimal(o.Weights):
		return phrase.New("a weight of %s", o.Weights)
	}
	return phrase.New("the weights %s", display.Shorten(o.Weights, 40))
}

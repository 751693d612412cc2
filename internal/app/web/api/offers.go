package api

import (
	"context"
	"errors"
	"maps"

	"github.com/labelseq/stickers/internal/app/display"
	"github.com/labelseq/stickers/internal/app/problem"
)

// An offerJSON is a problem that a refused sticker may stand for, as the parameters to change.
type offerJSON struct {
	Text    string            `json:"text"`
	Changes map[string]string `json:"changes"`
}

// offers returns those that can be read, with the request's other options.
func (q *query) offers(err error) (offers []offerJSON) {
	if fault, _ := errors.AsType[problem.Fault](err); fault.Key != "sticker" {
		return nil
	}
	guesses := problem.Guesses(context.Background(), q.sticker())
	if _, err := problem.Paper().Problem(q.sticker()); err == nil { // the labels are at fault
		guesses = []problem.Guess{{Sticker: q.sticker(), Key: "base", Value: "10"}}
	}
	for _, guess := range guesses {
		offer := offerJSON{tellGuess(guess, q.sticker()), map[string]string{"sticker": guess.Sticker, "base": "10",
			"words": ""}}
		if guess.Key == "words" {
			offer.Changes["width"] = ""
		}
		if guess.Key != "" {
			offer.Changes[guess.Key] = guess.Value
		}
		changed := query{values: maps.Clone(q.values), options: problem.Paper()}
		for key, value := range offer.Changes {
			changed.values.Set(key, value)
		}
		if changed.readProblem() == nil {
			offers = append(offers, offer)
		}
	}
	return offers
}

func tellGuess(guess problem.Guess, typed string) string {
	switch guess.Key {
	case "words":
		return "Count it in English names"
	case "base":
		return "Read " + display.Shorten(typed, 24) + " in base " + guess.Value
	}
	return "Use " + display.Shorten(guess.Sticker, 24)
}

package answer

import (
	"github.com/labelseq/stickers"
	"github.com/labelseq/stickers/internal/engine/phrase"
)

// A Sentence tells one answer, for the show command and the explorer alike.
// Its point, which stands between Before and After, is a number or else a word.
type Sentence struct {
	Before, Word, After string
	Number              *stickers.Number
}

// Text returns the sentence, with its number as write gives it.
func (s Sentence) Text(write func(stickers.Number) string) string {
	if s.Number == nil {
		return s.Before + s.Word + s.After
	}
	return s.Before + write(*s.Number) + s.After
}

// HasSolutions reports whether any tape is a solution.
func (s Summary) HasSolutions() bool { return s.EvenAtOne || !s.First.IsZero() }

// TellFirst says when the stickers first come out even.
func (s Summary) TellFirst() Sentence {
	switch {
	case !s.First.IsZero() && s.EvenAtOne:
		return Sentence{Before: "After tape 1, the stickers first come out even at tape ", Number: &s.First, After: "."}
	case !s.First.IsZero():
		return Sentence{Before: "The stickers first come out even at tape ", Number: &s.First, After: "."}
	case s.EvenAtOne:
		return Sentence{Before: "The stickers come out even at tape 1, and ", Word: "never again", After: "."}
	}
	return Sentence{Before: "The stickers ", Word: "never", After: " come out even."}
}

// TellShortage says when they first run short.
func (s Summary) TellShortage() Sentence {
	if s.MoreThan.IsZero() {
		return Sentence{Before: "They ", Word: "never", After: " run short."}
	}
	return Sentence{Before: "They first run short at tape ", Number: &s.MoreThan, After: "."}
}

// TellTally says how many solutions there are, and their sum unless that is empty.
func TellTally(tally stickers.Number, sum string) Sentence {
	switch {
	case tally.Cmp(stickers.Int(1)) == 0:
		return Sentence{Before: "There is ", Number: &tally, After: " solution, so it is also the last."}
	case sum != "":
		return Sentence{Before: "There are ", Number: &tally, After: " solutions, with the sum " + sum + "."}
	}
	return Sentence{Before: "There are ", Number: &tally, After: " solutions."}
}

// TellInfinite stands for the tally and the last solution, if the solutions never end.
func TellInfinite() Sentence {
	return Sentence{Before: "There are ", Word: "infinitely many", After: " solutions, so none is the last."}
}

// TellLast names the last solution.
func TellLast(last stickers.Number) Sentence {
	return Sentence{Before: "The last is tape ", Number: &last, After: "."}
}

// Tell says why a complete search missed nothing.
func (p Proof) Tell() phrase.Phrase { return phrase.New("Nothing is missed: %v.", p.Reason) }

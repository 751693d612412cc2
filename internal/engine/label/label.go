// Package label knows what is written on a tape. Each kind of label is a type,
// in a file of its own. Other code asks it questions, and never for its type.
package label

import (
	"io"
	"math/big"

	"github.com/labelseq/stickers/internal/engine/count"
	"github.com/labelseq/stickers/internal/engine/numeral"
	"github.com/labelseq/stickers/internal/engine/solve"
)

// Kinds are tried in order. Each returns nil for options that do not ask for it.
var Kinds = []func(*Options) (Kind, error){
	newPadded,
	newWords,
	newUnary,
	newDigits,
}

// A Kind is one way to label tapes.
type Kind interface {
	// Read reads a sticker, and Spell writes it in its standard spelling.
	Read(text string) (Sticker, error)
	Spell(Sticker) string

	// Title names a problem, as in "Sticker 7 in base 10".
	Title(sticker string) string

	// Symbol says what a label is made of: "digit" or "letter".
	Symbol() string

	// Alphabet returns the stickers of one symbol that a pack can hold.
	Alphabet() []string

	// Series says how stickers run in a range such as 10..99.
	Series() Series

	// GreaterDigitsAreRarer reports whether, from the symbol 1 on, none is ever used more often than the one before.
	GreaterDigitsAreRarer() bool

	// Glyphs returns a tape's label, or that of a tape 0. It may leave whole stickers out of a long one.
	Glyphs(x Tape, sticker Sticker) []Glyph

	// Write writes a tape's label whole, or that of a tape 0.
	Write(w io.Writer, x numeral.Number) error
	// Caption returns a sentence that gives a tape's label, or nothing if the
	// number says it all. The function inBase writes the tape in the labels' base.
	Caption(x Tape, inBase func() string) string

	// Longest returns at least the length of every label up to a tape.
	Longest(x numeral.Number) int64

	// End returns where the labels end, or nil if they go on for ever.
	End() *End

	// CheckTape refuses a tape whose label is too long to work with.
	CheckTape(x numeral.Number, maxDigits int64) error

	// Counter returns f, by code that shares nothing with Search. A kind's own leaves Without and a
	// common weight to the caller: if the sticker IsByLabel, it counts the labels that hold it.
	Counter(Sticker) count.Counter

	// Search hands out the solvers.
	Search(Sticker, solve.Supply) Search
}

// A Sticker is a string of symbols: the values of digits, or letters.
type Sticker struct {
	Symbols   []rune
	AnyOf     bool // it is a set: each symbol counts alone, and every symbol if Symbols is nil
	NoOverlap bool // a symbol belongs to one occurrence at most, and the leftmost has it
	Scoring
}

// A Tape is a number, of the library or of the engine.
type Tape interface {
	Big() *big.Int
	Digits(base int) []numeral.Digit
}

// A Series is the stickers that a range can hold: strings of the symbols First
// to First+Count−1, numbered as the digits 0-9 and a-z are.
type Series struct {
	First, Count int

	// Parse reads an end of a range, whether or not its symbols are all in the
	// series. It returns nil for a sticker that can only stand alone.
	Parse func(text string) ([]numeral.Digit, error)

	// Cost estimates the work for a sticker of a length, in digits. Shards are
	// divided by it, so it is part of the sweeps' stored format and must not change.
	Cost func(length int, pack int64) int64
}

// Spell returns a sticker of the series in its standard spelling.
func (s Series) Spell(symbols []numeral.Digit) string {
	return numeral.Style{Base: s.First + s.Count}.Spell(symbols)
}

// leastCost is the work for any problem, in digits.
const leastCost = 1000

// Package display writes numbers and phrases for people to read, on a page or in a figure.
package display

import (
	"math/big"
	"strconv"
	"strings"

	"github.com/labelseq/stickers"
	"github.com/labelseq/stickers/internal/engine/label"
	"github.com/labelseq/stickers/internal/engine/numeral"
	"github.com/labelseq/stickers/internal/engine/phrase"
)

// Format writes a number exactly, or with "…" where digits are left out:
//
//	199,981    10⁹⁰    9.465×10¹⁰⁰    1.1×10⁹² − 190    12,345,678…123,456,789 (998 digits)
//
// It does not bring a long number's digits into memory.
func Format(x stickers.Number) string { return Abridge(x).Text(UsualDigits).String() }

// Count is Format for a number of things.
func Count(things int64) string { return grouped(strconv.FormatInt(things, 10)) }

// Brief returns a number for a phrase, which keeps it short.
func Brief(x stickers.Number) numeral.Briefly {
	return numeral.Briefly{Number: numeral.Number(x), Room: 30}
}

// Typeset writes a phrase with its numbers as Format does, and its powers raised.
func Typeset(p phrase.Phrase) string {
	return p.Rewritten(func(value any) (string, bool) {
		switch n := value.(type) {
		case int64:
			return Count(n), true
		case *big.Int:
			return Format(stickers.FromBig(n)), true
		case numeral.Briefly:
			return Format(stickers.Number(n.Number)), true
		case numeral.Exponential:
			return Power(n.Base, n.Exponent), true
		}
		return "", false
	})
}

// Power writes a base with its exponent raised.
func Power(base, exponent int) string { return LongPower(base, big.NewInt(int64(exponent))) }

// LongPower is Power for an exponent of any length.
func LongPower(base int, exponent *big.Int) string {
	superscripts := []rune(numeral.Superscripts)
	raise := func(digit rune) rune { return superscripts[digit-'0'] }
	return strconv.Itoa(base) + strings.Map(raise, exponent.String())
}

// Name writes a sticker for a sentence.
func Name(sticker string) string { return Shorten(label.Name(sticker), 24) }

// Fit returns a number in about room characters: whole if it can, else compact, else abridged.
func Fit(style stickers.Style, x stickers.Number, room int) (text string, whole bool) {
	length := x.Len(style.Base)
	keep := numeral.Style{Base: max(2, style.Base)}.Keep(length, room)
	if length <= int64(room) {
		if text, whole := style.Shorten(x, room, keep); whole {
			return text, true
		}
	}
	style.Compact = true
	return style.Shorten(x, room, keep)
}

// Shorten cuts a text to at most room characters.
func Shorten(text string, room int) string {
	if chars := []rune(text); len(chars) > room {
		return string(chars[:room-1]) + "…"
	}
	return text
}

// Leading writes the first digits of a number, grouped as the whole would be.
func Leading(start stickers.Leading) string {
	digits := start.Digits.String()
	hidden := start.Length.Sub(stickers.Int(uint64(len(digits)))).Big()
	if hidden.Sign() == 0 {
		return grouped(digits)
	}
	filler := int(hidden.Mod(hidden, big.NewInt(3)).Int64())
	filled := grouped(digits + strings.Repeat("0", filler))
	return filled[:len(filled)-filler] + "…"
}

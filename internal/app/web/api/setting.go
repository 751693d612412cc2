package api

import (
	"fmt"
	"strings"

	"github.com/labelseq/stickers"
	"github.com/labelseq/stickers/internal/app/display"
	"github.com/labelseq/stickers/internal/app/problem"
	"github.com/labelseq/stickers/internal/engine/label"
	"github.com/labelseq/stickers/internal/engine/phrase"
)

// setting states the puzzle, with this problem's labels, sticker and supply.
func setting(p problem.Problem) string {
	return fmt.Sprintf("You label your tapes %s. %s. %s ", firstLabels(p), use(p), supply(p)) +
		"The stickers come out even when you have used exactly as many as were supplied."
}

// use says what uses stickers up.
func use(p problem.Problem) string {
	sticker := p.Symbols()
	counted, cost := "“"+display.Name(p.Sticker())+"”", "a sticker"
	switch {
	case sticker.AnyOf && sticker.Symbols == nil:
		counted = p.Labels.Symbol()
	case sticker.AnyOf:
		counted = display.Shorten(phrase.Join(strings.Split(label.Name(p.Sticker()), "/"), " or ").String(), 60)
	}
	switch {
	case sticker.BySymbol != nil && p.Weights == label.SegmentWeights:
		cost = "a sticker for each of its segments"
	case sticker.BySymbol != nil && p.Weights == label.ValueWeights:
		cost = "as many stickers as its value"
	case sticker.BySymbol != nil:
		cost = "as many stickers as its weight"
	case sticker.Weight != 1:
		cost = display.Count(sticker.Weight) + " stickers"
	}
	switch {
	case p.Once:
		return "Every label with any " + counted + " in it uses up " + cost
	case p.Without:
		return "Every label with no " + counted + " in it uses up " + cost
	case p.NoOverlap:
		return "Every " + counted + " in a label uses up " + cost + ", and stickers do not overlap"
	}
	return "Every " + counted + " in a label uses up " + cost
}

func firstLabels(p problem.Problem) string {
	var labels []string
	for x := range uint64(3) {
		tape := stickers.Int(x + 1)
		if end := p.Labels.End(); end != nil && end.Big().Cmp(tape.Big()) <= 0 {
			return strings.Join(labels, ", ")
		}
		var text strings.Builder
		for _, piece := range p.Pieces(tape) {
			text.WriteString(piece.Text)
		}
		labels = append(labels, display.Shorten(text.String(), 24))
	}
	return strings.Join(labels, ", ") + " and so on"
}

func supply(p problem.Problem) string {
	pack := "Each tape comes with a pack that holds " + display.Count(p.Pack) + " such stickers"
	switch p.Pack {
	case 0:
		pack = "No stickers come with the tapes"
	case 1:
		pack = "Each tape comes with a pack that holds one such sticker"
	}
	spare := display.Format(stickers.FromBig(p.Spare))
	switch p.Spare.Sign() {
	case +1:
		return pack + ", and you start with " + spare + " to spare."
	case -1:
		return pack + ", and you start by owing " + spare + "."
	}
	return pack + "."
}

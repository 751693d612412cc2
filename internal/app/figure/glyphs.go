package figure

import (
	"fmt"
	"slices"
	"strings"
	"unicode"
	"unicode/utf8"

	"golang.org/x/image/font/sfnt"
	"golang.org/x/image/math/fixed"
	"golang.org/x/text/unicode/bidi"
	"golang.org/x/text/unicode/norm"
	"gonum.org/v1/plot/font"
	"gonum.org/v1/plot/vg"

	"github.com/labelseq/stickers/internal/engine/lazy"
)

// hebrewPhrase matches words in Hebrew letters, and what comes before the next letter of another script.
var hebrewPhrase = lazy.Regexp(`([א-ת](?:[א-ת ]*[א-ת])?)(\PL*)`)

// drawable returns a line as the glyphs to draw from left to right. A character that would come
// out missing, misshapen or misplaced is written as its code point, such as U+4E00.
func drawable(line string, face font.Face) string {
	line = norm.NFC.String(line)
	phrases := hebrewPhrase().FindAllStringSubmatch(line, -1)
	// One phrase with no number after it only has to be turned round.
	// Anything more needs the whole bidirectional algorithm.
	simple := len(phrases) == 1 && !strings.ContainsFunc(phrases[0][2], unicode.IsNumber) &&
		!strings.ContainsFunc(line, func(char rune) bool { return isRightToLeft(char) && !canDraw(face, char, true) })
	if simple {
		turned := []rune(phrases[0][1])
		slices.Reverse(turned)
		line = strings.Replace(line, phrases[0][1], string(turned), 1)
	}
	var glyphs strings.Builder
	apart := false // the last character was a code point, whose digits must not run on
	for i, char := range line {
		isCode := !canDraw(face, char, simple)
		before, _ := utf8.DecodeLastRuneInString(line[:i])
		if (isCode || apart) && i > 0 && joins(char) && joins(before) {
			glyphs.WriteByte(' ')
		}
		if isCode {
			fmt.Fprintf(&glyphs, "%U", char)
		} else {
			glyphs.WriteRune(char)
		}
		apart = isCode
	}
	return glyphs.String()
}

// joins reports whether a character needs a space between it and a code point.
func joins(char rune) bool { return char != ' ' && !strings.ContainsRune(`,.:;/()"“”`, char) }

func isRightToLeft(char rune) bool {
	properties, _ := bidi.LookupRune(char)
	return properties.Class() == bidi.R || properties.Class() == bidi.AL || unicode.In(char, unicode.Hebrew)
}

func canDraw(face font.Face, char rune, hebrew bool) bool {
	if _, _, isSmall := smallDigit(char); isSmall {
		return true
	}
	index, err := face.Face.GlyphIndex(nil, char)
	return err == nil && index != 0 && unicode.IsGraphic(char) && !unicode.IsMark(char) &&
		(!isRightToLeft(char) || hebrew && 'א' <= char && char <= 'ת')
}

// outlines returns the shape of a text.
func outlines(face font.Face, text string, at vg.Point) (path vg.Path, _ error) {
	before := ""
	for _, char := range text {
		// Measured from its end, the glyph's start includes the kerning before it.
		at.X += face.Width(before+string(char)) - face.Width(string(char))
		glyph, err := outline(face, char, at)
		if err != nil {
			return nil, err
		}
		path, before = append(path, glyph...), string(char)
	}
	return path, nil
}

func outline(face font.Face, char rune, origin vg.Point) (vg.Path, error) {
	index, err := face.Face.GlyphIndex(nil, char)
	if err != nil {
		return nil, err
	}
	em := fixed.Int26_6(face.Face.UnitsPerEm()) // at this size the points come in the font's own units
	segments, err := face.Face.LoadGlyph(nil, index, em, nil)
	scale := face.Font.Size / vg.Length(em)
	var path vg.Path
	for _, segment := range segments {
		var points [3]vg.Point
		for i, point := range segment.Args {
			points[i] = origin.Add(vg.Point{X: vg.Length(point.X), Y: -vg.Length(point.Y)}.Scale(scale))
		}
		switch segment.Op {
		case sfnt.SegmentOpMoveTo:
			path.Move(points[0])
		case sfnt.SegmentOpLineTo:
			path.Line(points[0])
		case sfnt.SegmentOpQuadTo:
			// As a cubic curve, since the PDF canvas draws a quadratic one wrongly.
			from := path[len(path)-1].Pos
			towards := func(end vg.Point) vg.Point { return end.Add(points[0].Sub(end).Scale(2.0 / 3)) }
			path.CubeTo(towards(from), towards(points[1]), points[1])
		case sfnt.SegmentOpCubeTo:
			path.CubeTo(points[0], points[1], points[2])
		}
	}
	return path, err
}

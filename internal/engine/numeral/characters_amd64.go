//go:build !purego

package numeral

import "github.com/labelseq/stickers/internal/engine/cores"

// toCharacters is toCharactersPlainly, in vectors as far as they go.
func toCharacters(text []byte, digits []Digit) {
	if whole := len(digits) &^ 31; whole > 0 && cores.HaveVectors {
		toCharactersAVX2(text[:whole], digits)
		text, digits = text[whole:], digits[whole:]
	}
	toCharactersPlainly(text, digits)
}

// The generator in internal/tools/kernels writes this.
//
//go:noescape
func toCharactersAVX2(text []byte, digits []Digit)

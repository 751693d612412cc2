//go:build !amd64 || purego

package numeral

func toCharacters(text []byte, digits []Digit) { toCharactersPlainly(text, digits) }

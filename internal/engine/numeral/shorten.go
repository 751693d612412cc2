package numeral

import (
	"io"
	"strconv"
	"strings"
)

// Abridge returns n with all but its first and last keep digits left out, as
// in "109…810 (93 digits)". A number of at most 2·keep digits comes back whole.
func (s Style) Abridge(n Number, keep int) string {
	length, head, tail := n.Ends(s.Base, keep)
	if length <= 2*int64(keep) {
		return s.Text(n)
	}
	return s.Spell(head) + "…" + s.Spell(tail) + " (" + strconv.FormatInt(length, 10) + " digits)"
}

// Shorten returns n in this style if that takes at most room characters, and else abridged.
func (s Style) Shorten(n Number, room, keep int) (text string, whole bool) {
	if !n.isLongBeside(s.Base, keep) {
		n = n.In(s.Base) // once for both tries
	}
	if text, fits := s.within(n, room); fits {
		return text, true
	}
	s.Compact = false
	text = s.Abridge(n, keep)
	return text, !strings.Contains(text, "…")
}

// Keep returns how many digits at each end make an abridged number about room characters long.
func (s Style) Keep(length int64, room int) int {
	digitWidth := len(s.Spell([]Digit{Digit(s.Base - 1)}))
	free := room - len(strconv.FormatInt(length, 10)) - len(". ( digits)")
	return max(3, free/2/digitWidth)
}

// Brief returns n in about room characters: in decimal if it can, else round or compact, else abridged.
func Brief(n Number, room int) string {
	if text, fits := Decimal.within(n, room); fits {
		return text
	}
	text, _ := Style{10, true}.Shorten(n, room, Decimal.Keep(n.Len(10), room))
	return AsPower(text)
}

// AsPower rewrites a round number from the compact form: 10{40} as 10^40, and 250{40} as 25*10^40.
func AsPower(compact string) string {
	factor, zeros, _ := strings.Cut(compact, "0{")
	exponent, isRound := strings.CutSuffix(zeros, "}")
	switch {
	case !isRound || strings.Contains(factor+exponent, "{"):
		return compact
	case factor == "1":
		return "10^" + exponent
	}
	return factor + "*10^" + exponent
}

// within returns n in this style, if that takes at most room characters. It does
// not convert a long number only to see whether runs would make it fit.
func (s Style) within(n Number, room int) (text string, ok bool) {
	if !s.Compact && n.LenAbout(s.Base)-2 > int64(room) || n.source != nil && n.isLongBeside(s.Base, room) {
		return "", false
	}
	limited := limitedText{room: room}
	err := s.Write(&limited, n)
	return limited.String(), err == nil
}

type limitedText struct {
	strings.Builder
	room int
}

func (t *limitedText) Write(p []byte) (int, error) {
	if t.Len()+len(p) > t.room {
		return 0, io.ErrShortWrite
	}
	return t.Builder.Write(p)
}

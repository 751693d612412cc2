package numeral

import (
	"fmt"
	"io"
	"strconv"
	"strings"
)

// Abridge returns n with all but its first and last keep digits left out, as
// in "109…810 (93 digits)". A number of at most 2·keep digits comes back whole.
func (s Style) Abridge(n Number, keep int) (text string, whole bool) {
	length, head, tail := n.Ends(s.Base, keep)
	if length <= 2*int64(keep) {
		return s.Text(n), true
	}
	return s.Spell(head) + "…" + s.Spell(tail) + " (" + strconv.FormatInt(length, 10) + " digits)", false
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
	return s.Abridge(n, keep)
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
	text, whole := Style{10, true}.Shorten(n, room, Decimal.Keep(n.Len(10), room))
	if !whole {
		return text
	}
	digits := n.Reader(10)
	significant := LastOther(digits, digits.Len(), 0) + 1
	factor, zeros := FromSource(startOf(digits, significant), 10), digits.Len()-significant
	switch {
	case zeros < ShortestRun || significant > int64(room) || !hasNoRun(factor):
		return text
	case factor.Cmp(FromInt(1)) == 0:
		return fmt.Sprint("10^", zeros)
	}
	return fmt.Sprint(factor, "*10^", zeros)
}

func hasNoRun(n Number) bool { return Style{10, true}.Text(n) == n.String() }

// A Briefly is a number in a phrase, and its room.
type Briefly struct {
	Number Number
	Room   int
}

func (b Briefly) String() string { return Brief(b.Number, b.Room) }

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

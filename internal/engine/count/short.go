package count

import (
	"context"
	"slices"
	"unicode/utf8"

	"github.com/labelseq/stickers/internal/engine/numeral"
	"github.com/labelseq/stickers/internal/engine/progress"
)

// Let X be a prefix of x, as a number. In the long run each ending e has a fixed share visits[e]/μ of all
// strings, where visits[e] is how often random digits pass it between two hits, and μ is their sum. So write
//
//	μ·(the smaller prefixes that end in e) = visits[e]·X + error[e].
//
// The shares stay when a digit is added, so the errors follow from those before and the digit alone.
// For most stickers they stay within a word. Then μ·f(x) has a short coefficient for each power of the base.

// A shares is the endings of a sticker by their length, with their moves and their visits.
type shares struct {
	rows    []*row
	lengths [][]int // of each row's endings
	moves   []move
	visits  []int64
	spacing int64 // μ
}

// A move is how many digits lead from one ending to another.
type move struct {
	from, to int
	digits   int64
}

// newShares returns nil if the visits do not fit a word.
func (t *Text) newShares() *shares {
	sticker, s := []rune(t.sticker), new(shares)
	if numeral.Power(t.radix, len(sticker)+1).BitLen() > 40 {
		return nil
	}
	for from := range sticker {
		r := t.row(ending(sticker[:from]))
		lengths, digits := make([]int, len(r.endings)), make([]int64, len(r.endings))
		for _, to := range r.next {
			digits[to]++
		}
		for i, to := range r.endings {
			lengths[i] = utf8.RuneCountInString(string(to))
			s.moves = append(s.moves, move{from, lengths[i], digits[i]})
		}
		s.rows, s.lengths = append(s.rows, r), append(s.lengths, lengths)
	}
	// The longest ending is left by a hit once in b times. Any ending is left b times as often as by one
	// digit, and only the next shorter one leads up to it, so each equation gives the next shorter one's visits.
	s.visits = make([]int64, len(sticker))
	s.visits[len(sticker)-1] = int64(t.radix)
	for to := len(sticker) - 1; to > 0; to-- {
		s.visits[to-1] = int64(t.radix) * s.visits[to]
		for _, m := range s.moves {
			if m.to == to && m.from >= to {
				s.visits[to-1] -= m.digits * s.visits[m.from]
			}
		}
	}
	for _, visits := range s.visits {
		s.spacing += visits
	}
	return s
}

// add counts the digits low..high−1 after one prefix among the errors, and returns their hits.
func (s *shares) add(errors []int64, from, low, high int) (hits int64) {
	r, lengths := s.rows[from], s.lengths[from]
	for i, before := range r.before[low*len(lengths):][:len(lengths)] {
		errors[lengths[i]] += s.spacing * int64(r.before[high*len(lengths)+i]-before)
	}
	if low <= r.hit && r.hit < high {
		return 1
	}
	return 0
}

// countShortly reports false if the errors outgrow a word.
func (t *Text) countShortly(ctx context.Context, digits []numeral.Digit) (_ numeral.Number, isShort bool, _ error) {
	s, base := t.newShares(), int64(t.radix)
	if s == nil || int64(len(digits)) > 1<<60/s.spacing/base {
		return numeral.Number{}, false, nil
	}
	errors, next, most := make([]int64, len(s.rows)), make([]int64, len(s.rows)), 1<<60/base/int64(len(s.rows))
	total := newQuotient(len(digits), s.spacing, t.radix)
	own, ownHits := 0, int64(0)
	for i, digit := range digits {
		if i%reportEvery == 0 {
			if err := progress.Report(ctx, int64(i), int64(len(digits))); err != nil {
				return numeral.Number{}, false, err
			}
		}
		for e, visits := range s.visits {
			if errors[e] > most || errors[e] < -most {
				return numeral.Number{}, false, nil
			}
			next[e] = -visits * int64(digit)
		}
		for _, m := range s.moves {
			next[m.to] += m.digits * errors[m.from]
		}
		hits, low := ownHits*int64(digit), 0
		if t.width == 0 && i == 0 {
			low = 1
		} else if t.width == 0 {
			hits += s.add(next, 0, 1, t.radix) // labels that start here
		}
		hits += s.add(next, own, low, int(digit))
		r := s.rows[own]
		own, ownHits = s.lengths[own][r.next[digit]], ownHits+int64(r.hits[digit])
		if i == len(digits)-1 {
			hits += ownHits - t.hitsInZeros()
		}
		total.take(int64(digit)*int64(len(digits)-1-i) + errors[len(errors)-1] + s.spacing*hits)
		errors, next = next, errors
	}
	return total.number(), true, nil
}

// A quotient divides a number that comes as a coefficient for each power of the base, from the highest.
type quotient struct {
	digits    []numeral.Digit // so far, after carryRoom zeros
	pending   []int64         // the next ones, before their carries
	divisor   int64
	remainder int64
	base      divisor
}

func newQuotient(length int, by int64, base int) *quotient {
	return &quotient{digits: make([]numeral.Digit, carryRoom, carryRoom+length), divisor: by, base: newDivisor(base)}
}

func (q *quotient) take(coefficient int64) {
	dividend := q.remainder*q.base.base + coefficient
	q.pending, q.remainder = append(q.pending, dividend/q.divisor), dividend%q.divisor
	if len(q.pending) == reportEvery {
		q.carry()
	}
}

// carry may borrow past the first digit, which a later carry gives back.
func (q *quotient) carry() {
	start, carry := len(q.digits), int64(0)
	q.digits = q.digits[:start+len(q.pending)]
	for i, pending := range slices.Backward(q.pending) {
		carry, q.digits[start+i] = q.base.divide(carry + pending)
	}
	for i := start - 1; i >= 0 && carry != 0; i-- {
		carry, q.digits[i] = q.base.divide(carry + int64(q.digits[i]))
	}
	q.pending = q.pending[:0]
}

// number is for a division that has no remainder.
func (q *quotient) number() numeral.Number {
	q.carry()
	return numeral.FromDigits(q.digits, int(q.base.base))
}

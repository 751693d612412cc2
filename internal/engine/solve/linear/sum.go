package linear

import (
	"context"
	"math/big"
	"slices"
	"sort"
	"sync"

	"github.com/labelseq/stickers/internal/engine/numeral"
)

// A sum is a numeral.Source for the sum of the solutions. It adds up only the
// columns that are read, and looks below them for the carry (carry.go).
type sum struct {
	*Solver
	terms     []term // by their top
	solutions solutions
	tallest   int64 // the most columns of a term
	spacing   int64

	count       *big.Int // of the solutions; every carry is less
	countDigits int64
	guard       int64 // columns that nearly always settle a carry
	digits      int64 // of the sum

	limb       *big.Int // a weight is cut into limbs less than this
	limbDigits int64
	answers    sync.Map // from a question to a bool
}

// addUp returns the sum of a finished tally that has solutions.
func (s *Solver) addUp(m *meter, l *history, count *big.Int) (numeral.Number, error) {
	found, err := s.balance(m, l)
	if err != nil {
		return numeral.Number{}, err
	}
	total := &sum{Solver: s, terms: l.terms, solutions: found, spacing: l.spacing, count: count}
	total.countDigits = s.lengthOf(count)
	total.guard = total.countDigits + s.lengthOf(new(big.Int).Lsh(one, uint(s.guardBits)))
	if !total.chooseLimb() {
		return numeral.Number{}, s.refuseSum()
	}
	work := int64(0)
	for _, t := range l.terms {
		total.tallest = max(total.tallest, t.start.level-t.bottom)
		work += t.start.level - t.bottom
	}

	top := l.terms[len(l.terms)-1].start.level // its column holds a first digit, so it is not 0
	if work <= s.heldSumWork/(1+total.countDigits/total.limbDigits) {
		digits, err := total.add(m, top, 0, new(big.Int))
		return numeral.FromDigits(digits, int(s.base)), err
	}
	carry, err := total.carryInto(m, top)
	if err != nil {
		return numeral.Number{}, err
	}
	total.digits = top + s.lengthOf(carry)
	return numeral.FromSource(total, int(s.base)), nil
}

func (s *Solver) lengthOf(x *big.Int) int64 {
	return int64(len(numeral.FromBig(x).Digits(int(s.base))))
}

func (s *Solver) valueOf(digits []numeral.Digit) *big.Int {
	return numeral.FromDigits(digits, int(s.base)).Big()
}

// chooseLimb makes limbs as long as they can be, if a column is to hold a digit
// times every limb of every weight. It returns false if even one digit is too long.
func (s *sum) chooseLimb() bool {
	most := 1 << 62 / s.base / (int64(len(s.terms)) + 1) / (s.countDigits + 1)
	limb := int64(1)
	for limb <= most/s.base {
		limb *= s.base
		s.limbDigits++
	}
	s.limb = big.NewInt(limb)
	return s.limbDigits > 0
}

func (s *sum) Len() int64 { return s.digits }

func (s *sum) Read(digits []numeral.Digit, start int64) {
	m := &meter{ctx: context.Background()} // so nothing fails
	low := s.digits - start - int64(len(digits))
	carry, _ := s.carryInto(m, low)
	for len(digits) > 0 {
		columns := min(int64(len(digits)), s.window)
		page, _ := s.add(m, low+columns, low, carry)
		rest := int64(len(digits)) - columns
		copy(digits[rest:], page[s.countDigits:])
		digits, low, carry = digits[:rest], low+columns, s.valueOf(page[:s.countDigits])
	}
}

// add adds up the columns from low up to high, and a carry into them. It
// returns the carry out of them in countDigits digits, and then their digits.
func (s *sum) add(m *meter, high, low int64, carry *big.Int) ([]numeral.Digit, error) {
	// A weight is less than count·base, so its limbs fit in front of any column.
	totals := make([]uint64, s.countDigits+high-low)
	buffer := make(output, min(high-low, s.tallest))
	s.addMultiple(totals, output{1}, new(big.Int).Set(carry))
	for _, t := range s.termsNear(high, low) {
		top, bottom := min(high, t.start.level), max(low, t.bottom)
		if top <= bottom {
			continue
		}
		digits := buffer[:top-bottom]
		if t.fixed != 0 {
			digits.repeat(1, top-bottom)
		} else {
			b, _ := s.follow(t.start, top, nil)
			s.follow(b, bottom, digits)
		}
		s.addMultiple(totals[:s.countDigits+high-bottom], digits, s.weight(t))
		work := forkWork + t.start.level - top + (top-bottom+s.countDigits)*(1+s.countDigits/s.limbDigits)
		if err := m.tick(work, m.work, m.work); err != nil {
			return nil, err
		}
	}
	digits, base, pending := make([]numeral.Digit, len(totals)), uint64(s.base), uint64(0)
	for i, total := range slices.Backward(totals) {
		digits[i], pending = numeral.Digit((total+pending)%base), (total+pending)/base
	}
	return digits, nil
}

// termsNear returns all terms with a column from low up to high, and some others.
func (s *sum) termsNear(high, low int64) []term {
	firstAbove := func(level int64) int {
		return sort.Search(len(s.terms), func(i int) bool { return s.terms[i].start.level > level })
	}
	return s.terms[firstAbove(low):firstAbove(high+s.tallest)]
}

// weight returns how often each of a term's digits counts. A fixed term's digits are ones.
func (s *sum) weight(t term) *big.Int {
	return multiple(new(big.Int).Mul(t.ways, s.solutions.of(t.strand)), max(1, int64(t.fixed)))
}

// addMultiple adds digits·weight to the totals, aligned at their ends, without carrying. It uses the weight up.
func (s *sum) addMultiple(totals []uint64, digits output, weight *big.Int) {
	var limb big.Int
	for end := len(totals); weight.Sign() > 0; end -= int(s.limbDigits) {
		weight.QuoRem(weight, s.limb, &limb)
		factor, columns := limb.Uint64(), totals[end-len(digits):end]
		for i, digit := range digits {
			columns[i] += uint64(digit) * factor
		}
	}
}

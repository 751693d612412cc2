package linear

import (
	"math/big"

	"github.com/labelseq/stickers/internal/engine/numeral"
)

// A question asks whether the carry into a column is at least some number, which it holds as bytes.
type question struct {
	column int64
	need   string
}

// carryInto returns the carry out of all the columns below one.
func (s *sum) carryInto(m *meter, column int64) (*big.Int, error) {
	low := max(0, column-s.guard)
	carry, need, err := s.peek(m, column, low)
	if need == nil {
		return carry, err
	}
	reached, err := s.reaches(m, low, need)
	if reached {
		carry.Add(carry, one)
	}
	return carry, err
}

// peek returns the carry out of the columns from low up to high, if none comes
// into them. If a carry into them could raise it by one, need is the least that would.
func (s *sum) peek(m *meter, high, low int64) (carry, need *big.Int, err error) {
	digits, err := s.add(m, high, low, new(big.Int))
	if err != nil {
		return nil, nil, err
	}
	carry = s.valueOf(digits[:s.countDigits])
	if low == 0 {
		return carry, nil, nil
	}
	for _, digit := range digits[s.countDigits : high-low] {
		if int64(digit) != s.base-1 {
			return carry, nil, nil
		}
	}
	need = numeral.Power(int(s.base), int(s.countDigits))
	need.Sub(need, s.valueOf(digits[high-low:]))
	if need.Cmp(s.count) >= 0 {
		return carry, nil, nil
	}
	return carry, need, nil
}

// reaches reports whether the carry into a column is at least need. That hangs
// on lower columns for as long as the sum has only top digits or only zeros.
// It remembers the answers at checkpoints, so such a stretch is crossed once.
func (s *sum) reaches(m *meter, column int64, need *big.Int) (reached bool, err error) {
	var asked []question
	for need != nil && column > 0 {
		if column == roundDown(column, s.spacing) {
			q := question{column, string(need.Bytes())}
			if answer, known := s.answers.Load(q); known {
				reached = answer.(bool)
				break
			}
			asked = append(asked, q)
		}
		if err := m.tick(forkWork*forkWork, m.work, m.work); err != nil {
			return false, err
		}
		if bottom := s.belowRuns(column, need); bottom < column {
			column = bottom
			continue
		}
		low := roundDown(max(0, column-s.guard), s.spacing)
		carry, nextNeed, err := s.peek(m, column, low)
		if err != nil {
			return false, err
		}
		reached = carry.Cmp(need) >= 0
		if carry.Add(carry, one).Cmp(need) != 0 {
			break
		}
		column, need = low, nextNeed
	}
	for _, q := range asked {
		s.answers.Store(q, reached)
	}
	return reached, nil
}

// belowRuns returns how far down the same need holds, because every strand is
// in a run and each column totals need·(base − 1). If not, it returns column.
func (s *sum) belowRuns(column int64, need *big.Int) (bottom int64) {
	total := new(big.Int)
	bottom = roundDown(column-1, s.spacing)
	for _, t := range s.termsNear(column, bottom) {
		switch {
		case t.bottom >= column:
		case t.start.level < column:
			bottom = max(bottom, t.start.level)
		case t.fixed != 0:
			return column
		default:
			b, _ := s.follow(t.start, column, nil)
			digit, _ := s.onlyChild(s.open(b))
			end := s.endOfRun(b, s.child(s.open(b), digit), digit, max(t.bottom, s.floor))
			bottom = max(bottom, end.level)
			total.Add(total, multiple(s.weight(t), int64(digit)))
		}
	}
	if bottom == column-1 || total.Cmp(multiple(need, s.base-1)) != 0 {
		return column
	}
	return bottom
}

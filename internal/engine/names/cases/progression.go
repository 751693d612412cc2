package cases

import (
	"encoding/binary"
	"math/big"
)

// A Progression is Count ≥ 1 numbers, from First up in equal steps. Its numbers are never changed in place.
type Progression struct{ First, Step, Count *big.Int }

var zero, one = big.NewInt(0), big.NewInt(1)

func add(a, b *big.Int) *big.Int { return new(big.Int).Add(a, b) }
func sub(a, b *big.Int) *big.Int { return new(big.Int).Sub(a, b) }
func mul(a, b *big.Int) *big.Int { return new(big.Int).Mul(a, b) }
func quo(a, b *big.Int) *big.Int { return new(big.Int).Quo(a, b) }
func rem(a, b *big.Int) *big.Int { return new(big.Int).Rem(a, b) }

// Between returns the numbers first ≤ x < end, of which there must be one.
func Between(first, end *big.Int) Progression { return Progression{first, one, sub(end, first)} }

func single(x *big.Int) Progression { return Progression{x, one, one} }

// Key is equal for progressions of the same numbers.
func (r Progression) Key() string {
	numbers := []*big.Int{r.First, r.Count, r.Step}
	if !r.varies() {
		numbers = numbers[:1]
	}
	key := make([]byte, 0, 128)
	for _, number := range numbers {
		key = append(key, byte(len(number.Bits())))
		for _, word := range number.Bits() {
			key = binary.AppendUvarint(key, uint64(word))
		}
	}
	return string(key)
}

func (r Progression) varies() bool { return r.Count.Cmp(one) > 0 }

func (r Progression) at(index *big.Int) *big.Int {
	x := mul(index, r.Step)
	return x.Add(x, r.First)
}

func (r Progression) last() *big.Int { return r.at(sub(r.Count, one)) }

// cut parts the numbers below x from the rest. There must be some of each.
func (r Progression) cut(x *big.Int) (below, rest Progression) {
	count := sub(x, r.First)
	count.Sub(count, one).Quo(count, r.Step).Add(count, one)
	return Progression{r.First, r.Step, count}, Progression{r.at(count), r.Step, sub(r.Count, count)}
}

// deal gives the numbers out in turn to so many progressions, or to one each if they are fewer.
func (r Progression) deal(hands *big.Int) ([]Progression, error) {
	if hands.Cmp(r.Count) > 0 {
		hands = r.Count
	}
	if hands.Cmp(big.NewInt(mostCases)) > 0 {
		return nil, errIntricate
	}
	progressions, step := make([]Progression, hands.Int64()), mul(r.Step, hands)
	for i := range progressions {
		index := big.NewInt(int64(i))
		count := sub(r.Count, index)
		count.Sub(count, one).Quo(count, hands).Add(count, one)
		progressions[i] = Progression{r.at(index), step, count}
	}
	return progressions, nil
}

// period returns after how many numbers their remainders by a divisor repeat.
func (r Progression) period(divisor *big.Int) *big.Int {
	return quo(divisor, new(big.Int).GCD(nil, nil, divisor, r.Step))
}

// A grid is the numbers q·divisor + r, for each q of one progression and each r of another.
type grid struct {
	divisor               *big.Int
	quotients, remainders Progression
}

func (g grid) first() *big.Int { return add(mul(g.quotients.First, g.divisor), g.remainders.First) }

// isProgression reports whether the grid's numbers go up in equal steps.
func (g grid) isProgression() bool {
	if !g.quotients.varies() || !g.remainders.varies() {
		return true
	}
	return mul(g.remainders.Step, g.remainders.Count).Cmp(mul(g.quotients.Step, g.divisor)) == 0
}

// numbers returns a grid that is a progression, as one.
func (g grid) numbers() Progression {
	if !g.remainders.varies() {
		return Progression{g.first(), mul(g.quotients.Step, g.divisor), g.quotients.Count}
	}
	return Progression{g.first(), g.remainders.Step, mul(g.quotients.Count, g.remainders.Count)}
}

// grids returns the progression's numbers as grids.
func (r Progression) grids(divisor *big.Int) ([]grid, error) {
	quotient, remainder := new(big.Int).QuoRem(r.First, divisor, new(big.Int))
	lastQuotient, lastRemainder := new(big.Int).QuoRem(r.last(), divisor, new(big.Int))
	parts := make([]Progression, 2)
	switch {
	case quotient.Cmp(lastQuotient) == 0:
		return []grid{{divisor, single(quotient), Progression{remainder, r.Step, r.Count}}}, nil
	case rem(r.Step, divisor).Sign() == 0:
		return []grid{{divisor, Progression{quotient, quo(r.Step, divisor), r.Count}, single(remainder)}}, nil
	case rem(divisor, r.Step).Sign() != 0:
		var err error
		parts, err = r.deal(r.period(divisor))
		if err != nil {
			return nil, err
		}
	case remainder.Cmp(r.Step) >= 0: // the first quotient lacks some remainders
		parts[0], parts[1] = r.cut(mul(add(quotient, one), divisor))
	case add(lastRemainder, r.Step).Cmp(divisor) < 0: // so does the last
		parts[0], parts[1] = r.cut(mul(lastQuotient, divisor))
	default:
		remainders := Progression{remainder, r.Step, quo(divisor, r.Step)}
		return []grid{{divisor, Between(quotient, add(lastQuotient, one)), remainders}}, nil
	}
	var all []grid
	for _, part := range parts {
		grids, err := part.grids(divisor)
		if err != nil {
			return nil, err
		}
		all = append(all, grids...)
	}
	return all, nil
}

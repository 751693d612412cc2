package compile

import (
	"math/big"
	"strings"
)

// A block is the numbers that are written as a prefix and so many free digits. The prefix has no leading zeros.
type block struct {
	prefix string
	free   int
}

func newBlock(prefix string, free int) block { return block{strings.TrimLeft(prefix, "0"), free} }

func (b block) child(digit int) block { return newBlock(b.prefix+string(rune('0'+digit)), b.free-1) }

func (b block) first() *big.Int { return b.filled("0") }
func (b block) last() *big.Int  { return b.filled("9") }

func (b block) filled(digit string) *big.Int {
	x, _ := new(big.Int).SetString("0"+b.prefix+strings.Repeat(digit, b.free), radix)
	return x
}

// A division is a block's quotients and remainders by some divisor.
type division struct {
	quotients  block // whose digits stand as many places higher as the remainders have free digits
	remainders block
}

// divide fails if the quotients and remainders are not blocks that each depend on digits of their own.
// That never happens with a power of ten, nor with a block of one number.
func (b block) divide(divisor *big.Int) (d division, ok bool) {
	text := divisor.String()
	places := len(text) - 1
	if strings.TrimRight(text, "0") == "1" {
		if places <= b.free {
			return division{block{b.prefix, b.free - places}, block{"", places}}, true
		}
		cut := max(len(b.prefix)-(places-b.free), 0)
		return division{block{b.prefix[:cut], 0}, newBlock(b.prefix[cut:], b.free)}, true
	}
	quotient, remainder := new(big.Int).QuoRem(b.first(), divisor, new(big.Int))
	zeros := strings.Repeat("0", b.free)
	prefix, aligned := strings.CutSuffix(zeros+remainder.String(), zeros)
	if remainder.Sign() == 0 {
		prefix, aligned = "", true
	}
	isOneQuotient := new(big.Int).Quo(b.last(), divisor).Cmp(quotient) == 0
	return division{newBlock(quotient.String(), 0), newBlock(prefix, b.free)}, aligned && isOneQuotient
}

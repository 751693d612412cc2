package numeral

import (
	"context"
	"iter"
	"math"
	"math/bits"
	"slices"

	"github.com/labelseq/stickers/internal/engine/cores"
	"github.com/labelseq/stickers/internal/engine/numeral/transform"
	"github.com/labelseq/stickers/internal/engine/progress"
)

// A change of base needs only multiplication, if it is done in the new base. Short pieces of the old digits are
// converted one by one. Then neighbours are joined as high·weight + low, round after round, and the weight is squared.
// The last few blocks are joined by Horner's rule, which spares the longest products their memory.

const (
	pieceLimbs  = transform.LeastLimbs
	directLimbs = 96      // up to here, the whole number is one piece
	lastBlocks  = 8       // at most, for Horner's rule
	slabLimbs   = 1 << 18 // are joined between two reports
	heldLimbs   = 1 << 12 // a result up to this long is spelled out at once
)

// A conversion is one change of base.
type conversion struct {
	digits      Source
	from, to    int
	radix       uint64 // of a limb of the result
	width       int    // its digits
	pieceDigits int64  // of the old base, whose weight is less than radix^pieceLimbs
	limbs       int64  // that the result needs
	block       int64  // the limbs of a block in the last round
}

func planConversion(length int64, from, to int) (c conversion) {
	c.from, c.to = from, to
	c.radix, c.width = widestLimb(to, transform.MostRadix)
	c.pieceDigits = int64(pieceLimbs*math.Log(float64(c.radix))/math.Log(float64(from)) - 1e-6)
	c.limbs = (length + c.pieceDigits - 1) / c.pieceDigits * pieceLimbs
	for c.block = pieceLimbs; c.block*lastBlocks < c.limbs && c.block < transform.MostLimbs; {
		c.block *= 2
	}
	return c
}

// ConversionBytes returns the most memory that Convert takes for a number of up to so many digits.
func ConversionBytes(length int64, from, to int) int64 {
	if from == to || Streams(from, to) {
		return 0
	}
	c := planConversion(min(length, 1<<50), from, to)
	return 8*(c.limbs+c.block) + transform.Bytes(c.block) + min(2*length, 2*mostReaders*batchLength)
}

func convert(ctx context.Context, digits Source, from, to int) (Number, error) {
	if bits.OnesCount(uint(from)) == 1 && bits.OnesCount(uint(to)) == 1 {
		all := Read(digits, 0, digits.Len())
		return FromDigits(regroupBits(all, bits.TrailingZeros(uint(from)), bits.TrailingZeros(uint(to))), to), nil
	}
	c := planConversion(digits.Len(), from, to)
	c.digits = digits
	words := make([]uint64, c.limbs)
	if c.limbs <= directLimbs {
		c.convertPiece(words, Read(digits, 0, digits.Len()), 0)
	} else if err := c.convertLong(ctx, words); err != nil {
		return Number{}, err
	}
	for words[len(words)-1] == 0 {
		words = words[:len(words)-1]
	}
	result := limbs{words, to, c.width}
	if len(words) <= heldLimbs {
		return FromDigits(Read(result, 0, result.Len()), to), nil
	}
	return FromSource(result, to), nil
}

// convertPiece turns a few digits into limbs that were 0, by Horner's rule.
// It returns the check of a number that has these digits after those of another check.
func (c *conversion) convertPiece(words []uint64, digits []Digit, check remainder) remainder {
	step, width := widestLimb(c.from, 1<<63)
	used := 0
	for head := (len(digits)-1)%width + 1; len(digits) > 0; digits, head = digits[head:], width {
		carry := value(digits[:head], c.from)
		if head < width {
			check = check.shifted(c.from, int64(head)).then(1, carry)
		} else {
			check = check.then(step, carry)
		}
		for i := 0; i < used || carry > 0; i++ {
			high, low := bits.Mul64(words[i], step)
			low, overflow := bits.Add64(low, carry, 0)
			carry, words[i] = bits.Div64(high+overflow, low, c.radix)
			used = max(used, i+1)
		}
	}
	return check
}

func (c *conversion) convertLong(ctx context.Context, words []uint64) error {
	m := c.newMeter(ctx)
	want, err := c.convertPieces(m, words)
	if err != nil {
		return err
	}
	multiplier, weight := transform.NewMultiplier(c.radix, int(c.block)), make([]uint64, c.block)
	c.convertPiece(weight, append([]Digit{1}, make([]Digit, c.pieceDigits)...), 0)
	for size := pieceLimbs; size < len(weight); size *= 2 {
		multiplier.SetFactor(weight[:size])
		for slab := range slices.Chunk(words, max(slabLimbs, 2*size*min(cores.Count(), len(weight)/size))) {
			if err := m.spend(len(slab), size); err != nil {
				return err
			}
			multiplier.Join(slab)
		}
		copy(weight[size:], weight[:size])
		clear(weight[:size])
		multiplier.Join(weight[:2*size])
	}
	multiplier.SetFactor(weight)
	for start := range c.hornerPairs() {
		if err := m.spend(2*len(weight), len(weight)); err != nil {
			return err
		}
		multiplier.Join(words[start:min(len(words), start+2*len(weight))])
	}
	var got remainder
	for _, limb := range slices.Backward(words) {
		got = got.then(c.radix, limb)
	}
	if got != want {
		return ErrConversion
	}
	return nil
}

// hornerPairs yields where each join of Horner's rule starts. The blocks above one are multiplied
// from the lowest up, and each product takes in the upper half of the one before.
func (c *conversion) hornerPairs() iter.Seq[int] {
	return func(yield func(int) bool) {
		top := (c.limbs - 1) / c.block
		for lowest := top - 1; lowest >= 0; lowest-- {
			for low := lowest; low < top; low++ {
				if !yield(int(low * c.block)) {
					return
				}
			}
		}
	}
}

// convertPieces makes the first round's blocks, and returns the check of the old digits.
func (c *conversion) convertPieces(m *meter, words []uint64) (whole remainder, err error) {
	length, perBatch := c.digits.Len(), batchLength/c.pieceDigits
	batches := (c.limbs/pieceLimbs + perBatch - 1) / perBatch
	workers := min(batches, int64(cores.Count()), mostReaders)
	checks, buffers := make([]remainder, workers), make([][]Digit, workers)
	batchWeight := remainder(1).shifted(c.from, perBatch*c.pieceDigits)
	for after := batches; after > 0; after -= workers {
		now := min(after, workers)
		if err := m.spend(int(min(now*perBatch*pieceLimbs, c.limbs)), readingSize); err != nil {
			return 0, err
		}
		cores.Each(int(now), func(i int) {
			first := (after - 1 - int64(i)) * perBatch // the lowest piece
			end := length - first*c.pieceDigits
			size := min(end, perBatch*c.pieceDigits)
			batch := view(c.digits, &buffers[i], end-size, end)
			checks[i] = 0
			for piece := (size - 1) / c.pieceDigits; piece >= 0; piece-- {
				digits := batch[max(0, size-(piece+1)*c.pieceDigits) : size-piece*c.pieceDigits]
				checks[i] = c.convertPiece(words[(first+piece)*pieceLimbs:][:pieceLimbs], digits, checks[i])
			}
		})
		for _, check := range checks[:now] {
			whole = whole.then(uint64(batchWeight), uint64(check))
		}
	}
	return whole, nil
}

// A meter reports a conversion's progress. A limb's work grows with the logarithm of its block.
type meter struct {
	ctx         context.Context
	done, total int64
}

// readingSize is that of a block whose round takes as long as reading the old digits.
const readingSize = 1 << 30

func (c *conversion) newMeter(ctx context.Context) *meter {
	m := &meter{ctx: ctx, total: work(c.limbs, readingSize)}
	for size := pieceLimbs; size < int(c.block); size *= 2 {
		m.total += work(c.limbs, size)
	}
	for range c.hornerPairs() {
		m.total += work(2*c.block, int(c.block))
	}
	if c.limbs < slabLimbs/16 { // too quick to be a step
		m.ctx = progress.With(ctx, nil)
	}
	return m
}

func work(limbs int64, size int) int64 { return limbs * int64(10+bits.Len(uint(size))) }

// spend reports the work so far, and counts that of some limbs which is about to be done.
func (m *meter) spend(limbs, size int) error {
	defer func() { m.done += work(int64(limbs), size) }()
	return progress.Report(m.ctx, m.done, m.total)
}

// regroupBits converts between digits of from bits and digits of to bits.
func regroupBits(digits []Digit, from, to int) []Digit {
	result := make([]Digit, (len(digits)*from+to-1)/to)
	next, pending, count := len(result)-1, uint64(0), 0
	for _, digit := range slices.Backward(digits) {
		pending |= uint64(digit) << count
		for count += from; count >= to; count -= to {
			result[next] = Digit(pending & (1<<to - 1))
			next, pending = next-1, pending>>to
		}
	}
	if count > 0 {
		result[0] = Digit(pending)
	}
	return result
}

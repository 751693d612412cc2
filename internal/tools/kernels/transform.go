package main

import (
	"math"

	avo "github.com/mmcloughlin/avo/build"
	"github.com/mmcloughlin/avo/operand"
)

// A field is a prime, its inverse and 0, in every lane.
type field struct{ p, inverse, zero vector }

func newField(p operand.Op) field {
	f := field{p: spread(p), zero: filled(0)}
	f.inverse = apply(avo.VDIVPD, f.p, filledWith(1))
	return f
}

func fieldOfP() field { return newField(avo.Load(avo.Param("p"), avo.XMM())) }

// reduce takes the nearest multiple of p off x, in place.
func (f field) reduce(x vector) vector {
	avo.VFNMADD231PD(f.p, round(multiply(x, f.inverse), nearest), x)
	return x
}

// times returns a residue of x·w. A fused product recovers what the first one rounded away.
func (f field) times(x, w vector) vector {
	rounded, lost := multiply(x, w), load(x)
	avo.VFMSUB213PD(rounded, w, lost)
	return add(f.reduce(rounded), lost)
}

// least returns the residue from 0 to p − 1, for x below p in size.
func (f field) least(x vector) vector {
	return add(x, apply(avo.VANDPD, f.p, isLess(x, f.zero)))
}

// shift is the double whose last bits are those of an integer below 2⁵², once that is added to it.
const shift = 1 << 52

const constantBytes = 16

func transformKernels() {
	function("loadAVX2", "func(p float64, values []uint64)", loadKernel)
	const pass = "func(p float64, blocks []uint64, quarter int, outer, inner *struct{})"
	function("splitAVX2", pass, func() { passKernel(splitQuads) })
	function("gatherAVX2", pass, func() { passKernel(gatherQuads) })
	function("foldAVX2", "func(p float64, low, high []uint64)", foldKernel)
	function("multiplyAVX2", "func(p float64, values, factors []uint64, roots *struct{})", multiplyKernel)
	function("separateAVX2", "func(moduli, factors *struct{}, a, b, c []uint64)", separateKernel)
}

func loadKernel() {
	f, values := fieldOfP(), start("values")
	shifted, lowerHalf, halfWord := filledWith(shift), filled(math.MaxUint32), filledWith(1<<32)
	exactly := func(x vector) vector { return subtract(apply(avo.VORPD, shifted, x), shifted) }
	while("quad", values, end("values"), func() {
		limbs := load(at(values, 0))
		upper, lower := exactly(apply(avo.VPSRLQ, operand.U8(32), limbs)), exactly(apply(avo.VANDPD, lowerHalf, limbs))
		avo.VMOVUPD(add(f.reduce(multiply(upper, halfWord)), lower), at(values, 0))
		advance(32, values)
	})
}

// roots are those of a block and of its two halves.
type roots struct{ outer, left, right vector }

// passKernel applies a butterfly to the four quarters of each block.
func passKernel(butterfly func(field, roots, [4]memory)) {
	f, block, outer, inner := fieldOfP(), start("blocks"), parameter("outer"), parameter("inner")
	one, three, stop := parameter("quarter"), avo.GP64(), avo.GP64()
	avo.SHLQ(operand.U8(3), one)
	avo.LEAQ(memory{Base: one, Index: one, Scale: 2}, three)
	while("block", block, end("blocks"), func() {
		w := roots{spread(at(outer, 0)), spread(at(inner, 0)), spread(at(inner, constantBytes))}
		avo.LEAQ(at(block, 0).Idx(one, 1), stop)
		while("quad", block, stop, func() {
			first := at(block, 0)
			butterfly(f, w, [4]memory{first, first.Idx(one, 1), first.Idx(one, 2), first.Idx(three, 1)})
			advance(32, block)
		})
		avo.ADDQ(three, block)
		advance(constantBytes, outer, inner, inner)
	})
}

func splitQuads(f field, w roots, x [4]memory) {
	a, b := f.reduce(load(x[0])), load(x[1])
	upper, top := f.times(load(x[2]), w.outer), f.times(load(x[3]), w.outer)
	sum, difference := f.times(add(b, top), w.left), f.times(subtract(b, top), w.right)
	left, right := add(a, upper), subtract(a, upper)
	store(x, add(left, sum), subtract(left, sum), add(right, difference), subtract(right, difference))
}

func gatherQuads(f field, w roots, x [4]memory) {
	a, b, c, d := load(x[0]), load(x[1]), load(x[2]), load(x[3])
	lowSum, lowRest := add(a, b), f.times(subtract(a, b), w.left)
	highSum, highRest := add(c, d), f.times(subtract(c, d), w.right)
	store(x, f.reduce(add(lowSum, highSum)), add(lowRest, highRest),
		f.times(subtract(lowSum, highSum), w.outer), f.times(subtract(lowRest, highRest), w.outer))
}

func store(places [4]memory, values ...vector) {
	for i, value := range values {
		avo.VMOVUPD(value, places[i])
	}
}

func foldKernel() {
	f, low, high := fieldOfP(), start("low"), start("high")
	while("quad", low, end("low"), func() {
		x, y := load(at(low, 0)), load(at(high, 0))
		avo.VMOVUPD(f.reduce(add(x, y)), at(low, 0))
		avo.VMOVUPD(f.reduce(subtract(x, y)), at(high, 0))
		advance(32, low, high)
	})
}

// multiplyKernel takes x₀·y + x₁·(y turned once) + …, where what is turned past the end is multiplied by the root.
func multiplyKernel() {
	f, values, factors, roots := fieldOfP(), start("values"), start("factors"), parameter("roots")
	signBit := filled(1 << 63)
	while("pair", values, end("values"), func() {
		w := spread(at(roots, 0))
		for _, root := range []vector{w, apply(avo.VXORPD, signBit, w)} {
			y := f.reduce(load(at(factors, 0)))
			wrapped, twice := f.times(y, root), avo.YMM()
			avo.VPERM2F128(operand.U8(0x21), y, wrapped, twice)
			once, thrice := apply(avo.VSHUFPD, operand.U8(5), y, twice),
				apply(avo.VSHUFPD, operand.U8(5), twice, wrapped)
			term := func(i int, turned vector) vector { return f.times(spread(at(values, 8*i)), turned) }
			avo.VMOVUPD(f.reduce(add(add(term(0, y), term(1, once)), add(term(2, twice), term(3, thrice)))),
				at(values, 0))
			advance(32, values, factors)
		}
		advance(constantBytes, roots)
	})
}

// separateKernel makes one pass for each prime, so that no quad waits for the one before.
func separateKernel() {
	moduli, factors, names := parameter("moduli"), parameter("factors"), []string{"a", "b", "c"}
	shifted := filledWith(shift)
	for i, name := range names {
		f := newField(at(moduli, 8*i))
		var pointers []register
		for _, earlier := range names[:i+1] {
			pointers = append(pointers, start(earlier))
		}
		while("prime_"+name, pointers[i], end(name), func() {
			factor := func(j int) vector { return spread(at(factors, (len(names)*i+j)*constantBytes)) }
			sum := f.times(load(at(pointers[i], 0)), factor(i))
			for j := range i {
				earlier := subtract(apply(avo.VORPD, at(pointers[j], 0), shifted), shifted)
				sum = add(sum, f.times(earlier, factor(j)))
			}
			avo.VMOVUPD(apply(avo.VXORPD, shifted, add(f.least(f.reduce(sum)), shifted)), at(pointers[i], 0))
			advance(32, pointers...)
		})
	}
}

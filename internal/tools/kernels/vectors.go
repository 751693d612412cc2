package main

import (
	"math"

	avo "github.com/mmcloughlin/avo/build"
	"github.com/mmcloughlin/avo/operand"
	"github.com/mmcloughlin/avo/reg"
)

type (
	vector   = reg.VecVirtual
	register = reg.Register
	memory   = operand.Mem
)

// Modes of VROUNDPD, which raise no exception.
const nearest, down = operand.U8(8), operand.U8(9)

// apply returns the result of an instruction in a new vector. The operands are in Go's order: VSUBPD y, x is x − y.
func apply(instruction func(...operand.Op), operands ...operand.Op) vector {
	result := avo.YMM()
	instruction(append(operands, result)...)
	return result
}

func add(x, y operand.Op) vector      { return apply(avo.VADDPD, y, x) }
func subtract(x, y operand.Op) vector { return apply(avo.VSUBPD, y, x) }
func multiply(x, y operand.Op) vector { return apply(avo.VMULPD, y, x) }
func load(from operand.Op) vector     { return apply(avo.VMOVUPD, from) }
func spread(from operand.Op) vector   { return apply(avo.VBROADCASTSD, from) }

func isLess(x, y operand.Op) vector { return apply(avo.VCMPPD, operand.U8(1), y, x) }

func round(x vector, mode operand.U8) vector {
	avo.VROUNDPD(mode, x, x)
	return x
}

// filled returns a vector with the same bits in each lane.
func filled(bits uint64) vector {
	word, lane := avo.GP64(), avo.XMM()
	avo.MOVQ(operand.U64(bits), word)
	avo.VMOVQ(word, lane)
	return spread(lane)
}

func filledWith(x float64) vector { return filled(math.Float64bits(x)) }

func parameter(name string) register { return avo.Load(avo.Param(name), avo.GP64()) }

// start returns where a slice starts, and end where one of words ends.
func start(name string) register { return avo.Load(avo.Param(name).Base(), avo.GP64()) }

func end(name string) register {
	at := start(name)
	avo.LEAQ(memory{Base: at, Index: avo.Load(avo.Param(name).Len(), avo.GP64()), Scale: 8}, at)
	return at
}

func at(base register, bytes int) memory { return memory{Base: base, Disp: bytes} }

func advance(bytes uint8, pointers ...register) {
	for _, pointer := range pointers {
		avo.ADDQ(operand.U8(bytes), pointer)
	}
}

// while repeats a body, at least once, while a pointer is before an end.
func while(label string, pointer, end register, body func()) {
	avo.Label(label)
	body()
	avo.CMPQ(pointer, end)
	avo.JB(operand.LabelRef(label))
}

func function(name, signature string, body func()) {
	avo.TEXT(name, avo.NOSPLIT, signature)
	body()
	avo.VZEROUPPER()
	avo.RET()
}

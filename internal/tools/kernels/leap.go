package main

import (
	"math"

	avo "github.com/mmcloughlin/avo/build"
	"github.com/mmcloughlin/avo/operand"
	"github.com/mmcloughlin/avo/reg"
)

// Offsets in bytes, in package linear's leapConstants and lanes.
const (
	length, span, states, under, over = 0, 8, 16, 24, 32

	lanes                       = 64
	entries, slopes, laneStates = 0, 8 * lanes, 16 * lanes
	before                      = 24 * lanes
)

const stateBits = 6

// signedShift is the double whose bits grow by an integer of less than 2⁵¹ in size, once that is added to it.
const signedShift = 3 << 51

// A leaper has what all lanes share.
type leaper struct {
	shift, zero, span, lastQ, lastIndex                                                         vector
	lessSpan, under, length, lastState, over, stateMask, lowHalves, spanInWords, one, justBelow memory // on the stack
	landings, all, row, lane                                                                    register
}

func linearKernels() {
	leapKernel()
	spellKernel()
}

func leapKernel() {
	const signature = "func(constants *struct{}, landings []int32, all *struct{}, used int, row *struct{}, " +
		"rows int) (leapt int, doubts uint64)"
	function("leapAVX2", signature, func() {
		l, used, rows := newLeaper(), parameter("used"), parameter("rows")
		leapt, doubts, usedBits := avo.GP64(), avo.GP64(), avo.GP64()
		avo.MOVQ(operand.U32(lanes), reg.RCX)
		avo.SUBQ(used, reg.RCX)
		avo.MOVQ(operand.I32(-1), usedBits)
		avo.SHRQ(reg.CL, usedBits)
		avo.XORQ(leapt, leapt)
		while("row", leapt, rows, func() {
			avo.XORQ(l.lane, l.lane)
			avo.XORQ(doubts, doubts)
			while("lanes", l.lane, used, func() {
				bits := l.leapFour()
				avo.MOVQ(l.lane, reg.RCX)
				avo.SHLQ(reg.CL, bits)
				avo.ORQ(bits, doubts)
				advance(4, l.lane)
			})
			avo.INCQ(leapt)
			avo.ADDQ(operand.U32(8*lanes), l.row)
			avo.NOTQ(doubts)
			avo.ANDQ(usedBits, doubts)
			avo.JNZ(operand.LabelRef("done"))
		})
		avo.Label("done")
		avo.Store(leapt, avo.Return("leapt"))
		avo.Store(doubts, avo.Return("doubts"))
	})
}

func newLeaper() leaper {
	constants := parameter("constants")
	kept := func(x vector) memory {
		place := avo.AllocLocal(32)
		avo.VMOVUPD(x, place)
		return place
	}
	l := leaper{landings: start("landings"), all: parameter("all"), row: parameter("row"), lane: avo.GP64()}
	l.shift, l.zero = filledWith(signedShift), filled(0)
	lessOne := func(x vector) vector { return apply(avo.VPADDQ, filled(math.MaxUint64), x) }
	wholeSpan, wholeStates := spread(at(constants, span)), spread(at(constants, states))
	l.span, l.spanInWords, l.lastQ = l.double(wholeSpan), kept(wholeSpan), lessOne(wholeSpan)
	l.lastState, l.lastIndex = kept(lessOne(wholeStates)), lessOne(apply(avo.VPMULUDQ, wholeSpan, wholeStates))
	l.lessSpan, l.length = kept(subtract(l.zero, l.span)), kept(spread(at(constants, length)))
	l.under, l.over = kept(l.double(spread(at(constants, under)))), kept(load(at(constants, over)))
	l.stateMask, l.lowHalves, l.one = kept(filled(1<<stateBits-1)), kept(filled(math.MaxUint32)), kept(filled(1))
	l.justBelow = kept(filledWith(-0.5))
	return l
}

func (l leaper) double(x vector) vector { return subtract(apply(avo.VPADDQ, l.shift, x), l.shift) }

// saved loads some lanes, and keeps them as they were before.
func (l leaper) saved(offset int) (vector, memory) {
	place := at(l.all, offset).Idx(l.lane, 8)
	x := load(place)
	avo.VMOVUPD(x, place.Offset(before))
	return x, place
}

// leapFour returns a bit for each lane whose leap is proved.
func (l leaper) leapFour() register {
	wholeSlope, slopesAt := l.saved(slopes)
	avo.VMOVUPD(apply(avo.VPSUBQ, l.length, wholeSlope), slopesAt)
	wholeEntry, entriesAt := l.saved(entries)
	slope, entry := l.double(wholeSlope), l.double(wholeEntry)

	guess := apply(avo.VDIVPD, slope, load(l.lessSpan))
	avo.VFMADD213PD(l.justBelow, entry, guess)
	shifted := add(guess, l.shift)
	q := apply(avo.VPSUBQ, l.shift, shifted)
	avo.VMOVUPD(q, at(l.row, 0).Idx(l.lane, 8))

	state, statesAt := l.saved(laneStates)
	index := apply(avo.VPMINUD, l.lastIndex, apply(avo.VPADDQ, q, apply(avo.VPMULUDQ, l.spanInWords, state)))
	landing := apply(avo.VXORPD, l.zero, l.zero)
	avo.VPGATHERQQ(apply(avo.VPCMPEQD, l.zero, l.zero), at(l.landings, 0).Idx(index, 4), landing)
	avo.VMOVUPD(apply(avo.VANDPD, l.stateMask, landing), statesAt)

	remainder := multiply(entry, l.span)
	avo.VFMADD231PD(subtract(shifted, l.shift), slope, remainder)
	adjustment := apply(avo.VPMULDQ, l.one, apply(avo.VPSRAD, operand.U8(stateBits), landing))
	avo.VMOVUPD(apply(avo.VPADDQ, adjustment, apply(avo.VPSUBQ, l.shift, add(remainder, l.shift))), entriesAt)

	over := l.double(apply(avo.VANDPD, l.lowHalves, apply(avo.VPERMD, l.over, state)))
	low, high := add(add(remainder, apply(avo.VMINPD, l.zero, slope)), over),
		add(remainder, apply(avo.VMAXPD, l.zero, slope))
	clears := apply(avo.VANDPD, isLess(low, l.zero), isLess(load(l.under), high))
	isAtMost := func(x vector, most operand.Op) vector { return apply(avo.VPCMPEQQ, x, apply(avo.VPMINUD, most, x)) }
	hasLanding, proved := apply(avo.VANDPD, isAtMost(q, l.lastQ), isAtMost(state, l.lastState)), avo.GP64()
	avo.VMOVMSKPD(apply(avo.VANDPD, clears, hasLanding), proved.As32())
	return proved
}

func spellKernel() {
	function("spellAVX2", "func(out, spelled []uint16, length int, quotients []int64, stride int)", func() {
		out, spelled, quotient, last := start("out"), start("spelled"), start("quotients"), end("quotients")
		bytes, stride := parameter("length"), parameter("stride")
		avo.SHLQ(operand.U8(1), bytes)
		avo.SHLQ(operand.U8(3), stride)
		copyEach := func(label string, digits vector) {
			while(label, quotient, last, func() {
				from := avo.GP64()
				avo.MOVQ(at(quotient, 0), from)
				avo.IMULQ(bytes, from)
				avo.VMOVDQU(at(spelled, 0).Idx(from, 1), digits)
				avo.VMOVDQU(digits, at(out, 0))
				avo.ADDQ(bytes, out)
				avo.ADDQ(stride, quotient)
			})
		}
		avo.CMPQ(bytes, operand.U8(16))
		avo.JA(operand.LabelRef("long"))
		copyEach("short", avo.XMM())
		avo.JMP(operand.LabelRef("done"))
		copyEach("long", avo.YMM())
		avo.Label("done")
	})
}

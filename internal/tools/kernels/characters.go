package main

import (
	avo "github.com/mmcloughlin/avo/build"
	"github.com/mmcloughlin/avo/operand"
)

func charactersKernel() {
	function("toCharactersAVX2", "func(text []byte, digits []uint16)", func() {
		const eachByte, inOrder = 0x01010101_01010101, 0b11_01_10_00
		text, digits, end := start("text"), start("digits"), avo.Load(avo.Param("text").Len(), avo.GP64())
		avo.ADDQ(text, end)
		nine, zero, toLetters := filled(9*eachByte), filled('0'*eachByte), filled(('a'-10-'0')*eachByte)
		while("digits", text, end, func() {
			packed := apply(avo.VPERMQ, operand.U8(inOrder), apply(avo.VPACKUSWB, at(digits, 32), load(at(digits, 0))))
			offsets := apply(avo.VPADDB, zero, apply(avo.VANDPD, toLetters, apply(avo.VPCMPGTB, nine, packed)))
			avo.VMOVUPD(apply(avo.VPADDB, offsets, packed), at(text, 0))
			advance(32, text, digits, digits)
		})
	})
}

// Kernels writes the AVX2 assembly of one package. It is a module of its own, so that the program does not need avo.
package main

//go:generate go run . -out ../../engine/numeral/transform/vector_amd64.s transform
//go:generate go run . -out ../../engine/numeral/characters_amd64.s numeral
//go:generate go run . -out ../../engine/solve/linear/lanes_amd64.s linear

import (
	"os"

	avo "github.com/mmcloughlin/avo/build"
)

func main() {
	avo.ConstraintExpr("!purego")
	kernels := map[string]func(){"transform": transformKernels, "numeral": charactersKernel, "linear": linearKernels}
	kernels[os.Args[len(os.Args)-1]]()
	avo.Generate()
}

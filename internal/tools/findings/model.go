package main

import (
	"fmt"
	"math"
)

// An outlook is the chances with which the long division ends, in the model of docs/findings.md.
type outlook struct{ regular, jumps float64 }

// predict follows the chance of each count j+1 in small steps, as the share u of levels left goes from 1 to 0.
func predict(exactRate float64) (o outlook) {
	const steps, counts = 200_000, 40
	chances := [counts + 1]float64{1}
	for step := range steps {
		u := 1 - (float64(step)+0.5)/steps
		for j := counts - 1; j >= 0; j-- {
			slope := float64(j) + u
			hitRate := slope + 1
			leaving := chances[j] * -math.Expm1(-(hitRate+exactRate)/slope/steps)
			exact := leaving * exactRate / (hitRate + exactRate)
			chances[j], chances[j+1] = chances[j]-leaving, chances[j+1]+leaving-exact
			if j == 0 {
				o.regular += exact
			} else if j >= 2 {
				o.jumps += exact
			}
		}
	}
	for j := 2; j <= counts; j++ {
		o.jumps += chances[j] * (1 - 1/float64(j))
	}
	return o
}

func model() {
	const meanDivisor = 2.7       // of gcd(10, σ)
	const belowEights = 71.0 / 81 // the share of stickers that can be regular
	decimal := predict(meanDivisor - 1)
	fmt.Printf("a leading zero, and no solution: %.3f\n", predict(0).jumps)
	fmt.Printf("regular: %.3f\na_> first: %.3f\n", decimal.regular*belowEights, decimal.jumps)
}

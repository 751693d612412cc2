package transform

import "math/bits"

// plain has the kernels in Go. A residue is an integer below 2⁵⁵ on the way down, and below 4p on the way up.
type plain struct{}

// constant adds ⌊w·2⁶⁴/p⌋, for Shoup's product.
func (plain) constant(w, p uint64) constant {
	quotient, _ := bits.Div64(w, 0, p)
	return constant{w, quotient}
}

// times returns a residue of x·w below 2p, for any x.
func (w constant) times(x, p uint64) uint64 {
	quotient, _ := bits.Mul64(x, w.aid)
	return x*w.value - quotient*p
}

// reduce returns a residue below 2p, for x below 2⁶⁰.
func reduce(x, p uint64) uint64 { return x - (x>>49)*p }

func (plain) load(f *field, values []uint64) {
	for i, limb := range values {
		values[i] = reduce(limb, f.p)
	}
}

func quarters(block []uint64, quarter int) (a, b, c, d []uint64) {
	return block[:quarter], block[quarter:][:quarter], block[2*quarter:][:quarter], block[3*quarter:][:quarter]
}

func (plain) split(f *field, blocks []uint64, quarter, j int) {
	for p := f.p; len(blocks) > 0; blocks, j = blocks[4*quarter:], j+1 {
		a, b, c, d := quarters(blocks, quarter)
		outer, left, right := &f.roots[j], &f.roots[2*j], &f.roots[2*j+1]
		for i, x := range a {
			upper, top := outer.times(c[i], p), outer.times(d[i], p)
			sum, difference := left.times(b[i]+top, p), right.times(b[i]+2*p-top, p)
			a[i], b[i] = x+upper+sum, x+upper+2*p-sum
			c[i], d[i] = x+2*p-upper+difference, x+4*p-upper-difference
		}
	}
}

func (plain) gather(f *field, blocks []uint64, quarter, j int) {
	for p := f.p; len(blocks) > 0; blocks, j = blocks[4*quarter:], j+1 {
		a, b, c, d := quarters(blocks, quarter)
		outer, left, right := &f.roots[j], &f.roots[2*j], &f.roots[2*j+1]
		for i, x := range a {
			lowSum, lowRest := x+b[i], left.times(x+4*p-b[i], p)
			highSum, highRest := c[i]+d[i], right.times(c[i]+4*p-d[i], p)
			a[i], b[i] = reduce(lowSum+highSum, p), lowRest+highRest
			c[i], d[i] = outer.times(lowSum+8*p-highSum, p), outer.times(lowRest+2*p-highRest, p)
		}
	}
}

func (plain) fold(f *field, low, high []uint64) {
	for i, x := range low {
		low[i], high[i] = reduce(x+high[i], f.p), reduce(x+4*f.p-high[i], f.p)
	}
}

func (plain) multiply(f *field, values, factors []uint64, j int) {
	p := f.p
	reciprocal, _ := bits.Div64(1<<48, 0, p)
	for i := 0; i < len(values); i += quad {
		x, y, w := (*[quad]uint64)(values[i:]), (*[quad]uint64)(factors[i:]), f.roots[j+i/(2*quad)]
		if i/quad%2 == 1 {
			w = constant{p - w.value, ^w.aid}
		}
		a, b, c, d := reduce(x[0], p), reduce(x[1], p), reduce(x[2], p), reduce(x[3], p)
		column := func(ya, yb, yc, yd uint64) uint64 { // the sum is below 2¹⁰⁷
			high, low := bits.Mul64(a, ya)
			high, low = multiplyAdd(high, low, b, yb)
			high, low = multiplyAdd(high, low, c, yc)
			high, low = multiplyAdd(high, low, d, yd)
			quotient, _ := bits.Mul64(high<<16|low>>48, reciprocal)
			return low - quotient*p
		}
		w1, w2, w3 := w.times(y[1], p), w.times(y[2], p), w.times(y[3], p)
		x[0], x[1] = column(y[0], w3, w2, w1), column(y[1], y[0], w3, w2)
		x[2], x[3] = column(y[2], y[1], y[0], w3), column(y[3], y[2], y[1], y[0])
	}
}

func (plain) separate(g *garner, a, b, c []uint64) {
	for i := range a {
		a[i] = g[0][0].times(a[i], prime0) % prime0
		b[i] = (g[1][1].times(b[i], prime1) + g[1][0].times(a[i], prime1)) % prime1
		c[i] = (g[2][2].times(c[i], prime2) + g[2][1].times(b[i], prime2) + g[2][0].times(a[i], prime2)) % prime2
	}
}

package main

import (
	"math/big"
	"math/rand/v2"
	"slices"
	"strconv"
	"strings"
	"testing"

	"github.com/labelseq/stickers"
	"github.com/labelseq/stickers/internal/engine/numeral"
)

// These tests try the steps of docs/proofs.md on numbers, in its notation.

// countsBelow returns F(0) to F(last), by writing every label out.
func countsBelow(sticker string, base, last int) []int {
	F := make([]int, last+1)
	for t := 2; t <= last; t++ {
		F[t] = F[t-1] + occurrences(strconv.FormatInt(int64(t-1), base), sticker)
	}
	return F
}

func TestPowersOfTwoStayNearALine(t *testing.T) {
	for k := 2; k <= 3; k++ {
		N := 2 << k
		F := countsBelow("1"+strings.Repeat("0", k), 2, 1<<(N-1+k))
		for J := range N {
			T := 1 << (J + k)
			for x := 0; x <= T; x++ {
				D := N*F[x] - J*x
				if D < x-T || D > x {
					t.Fatalf("k = %d: D_%d(%d) = %d", k, J, x, D)
				}
			}
		}
	}
}

func TestPowersOfTwoCrossZeroAmongTheCriticalLabels(t *testing.T) {
	for k := 2; k <= 3; k++ {
		N := 2 << k
		first := 1 << (N + k - 1)
		last := first + 1<<(N-1) - 1
		F := countsBelow("1"+strings.Repeat("0", k), 2, 3*first)
		for x := 1; x < 3*first; x++ {
			g := F[x+1] - x
			critical := first <= x && x <= last
			if x < first && g >= 0 || x >= last && g <= 0 || critical && g != 1-1<<(N-2)+F[x-first+1] {
				t.Fatalf("k = %d: g(%d) = %d", k, x, g)
			}
		}
	}
}

func TestRunsWithThreeModuloFourHaveOneLength(t *testing.T) {
	for k := 2; k <= 7; k++ {
		F, lengths := countsBelow("1"+strings.Repeat("0", k), 2, 1<<15), map[int]int{}
		for _, count := range F {
			if count%4 == 3 && count < F[len(F)-1] {
				lengths[count]++
			}
		}
		runs := 0
		for count, length := range lengths {
			if length == 1<<k-1 {
				runs++
			} else if length != 1 {
				t.Errorf("k = %d: f is %d at %d tails", k, count, length)
			}
		}
		if runs == 0 {
			t.Errorf("k = %d: no run", k)
		}
	}
}

func TestOnlyTheFirstTapeAtLeastIsACertificate(t *testing.T) {
	const k, K = 2, 10
	F, certified := countsBelow("100", 2, 2<<K), 0
	for x := 1; x < 2<<K; x++ {
		label := newRecount(k)
		must(label.Write([]byte(strconv.FormatInt(int64(x), 2))))
		if label.unread == 0 && (label.excessBefore() != int64(F[x]-x+1) || label.excess() != int64(F[x+1]-x)) {
			t.Errorf("g(%d) = %d, not %d", x, F[x+1]-x, label.excess())
		}
		if _, err := label.solutions(); err == nil {
			certified += x
		}
	}
	if certified != 610 { // the paper's value
		t.Errorf("the certified tapes add up to %d", certified)
	}
}

func TestCertificatesAgreeWithTallies(t *testing.T) {
	for k := 2; k <= 15; k++ {
		got, err := recountAtLeast(k).solutions()
		want := must(powerOfTwo(k).Tally(ctx)).Big().Int64()
		if err != nil || got != want {
			t.Errorf("k = %d: %d, %v, but the tally is %d", k, got, err, want)
		}
	}
}

func TestRecountRefusesATapeFarFromZero(t *testing.T) {
	if _, err := newRecount(7).Write([]byte("1" + strings.Repeat("0", 262))); err == nil {
		t.Error("the sum overflowed unseen")
	}
}

func tenTo(exponent int) *big.Int {
	return new(big.Int).Exp(big.NewInt(10), big.NewInt(int64(exponent)), nil)
}

// excessBelow returns G(t) for a decimal sticker.
func excessBelow(sticker string, t *big.Int) *big.Int {
	count := must(must(stickers.New(sticker)).Count(ctx, stickers.FromBig(t).Sub(stickers.Int(1)))).Big()
	return count.Sub(count, t)
}

// scaledSum returns N times the sum in formula (2), which makes each term whole.
func scaledSum(d, n int, t *big.Int) *big.Int {
	sum := new(big.Int)
	for p := range power(10, n) {
		rest := new(big.Int).Mod(t, tenTo(p+n))
		ramp := new(big.Int).Sub(rest, new(big.Int).Mul(big.NewInt(int64(d)), tenTo(p)))
		if ramp.Cmp(tenTo(p)) > 0 {
			ramp = tenTo(p)
		}
		if ramp.Sign() > 0 {
			sum.Add(sum, ramp.Mul(ramp, tenTo(n)))
		}
		sum.Sub(sum, rest)
	}
	return sum
}

// tapeAt returns the t whose τ has these decimals.
func tapeAt(decimals string, n int) *big.Int {
	t, _ := new(big.Int).SetString(decimals, 10)
	return t.Mul(t, tenTo(balancedLength(10, n)-len(decimals)))
}

func TestTheExcessIsASumOverPlaces(t *testing.T) {
	random := rand.New(rand.NewPCG(1, 2))
	for d := 1; d < 100; d++ {
		sticker := strconv.Itoa(d)
		n := len(sticker)
		tape := tapeAt(strconv.Itoa(1+random.IntN(1e6))+sticker+"7", n)
		G := excessBelow(sticker, tape)
		if G.Mul(G, tenTo(n)).Cmp(scaledSum(d, n, tape)) != 0 {
			t.Errorf("%s at %v", sticker, tape)
		}
	}
}

func TestTheSignsAround9465(t *testing.T) {
	for d := 10; d < 1000; d++ {
		sticker := strconv.Itoa(d)
		n := len(sticker)
		low, high := d*power(10, 4-n), (d+1)*power(10, 4-n) // the ends of the ramp, in ten-thousandths
		sign := func(decimals string) int { return excessBelow(sticker, tapeAt(decimals, n)).Sign() }
		at := sign("9465")
		if (at > 0) != (low < 6500) || (at < 0) != (high > 9465) {
			t.Errorf("%s: G(X) has the sign %d", sticker, at)
		}
		if low > 8000 && high <= 9464 && (sign("9464") <= 0 || sign("9464"+sticker) >= 0) {
			t.Errorf("%s: G does not fall below 0 where part (c) says", sticker)
		}
	}
}

func TestNoSolutionLiesBetweenTheLeadingLabelsAnd9465(t *testing.T) {
	for d := 651; d <= 800; d++ {
		sticker := strconv.Itoa(d)
		problem := must(stickers.New(sticker))
		first := must(problem.First(ctx, stickers.AtLeast))
		if first.Big().Cmp(tapeAt(sticker, 3)) < 0 {
			t.Errorf("%s: a_≥ comes before the labels that begin with it", sticker)
		}
		next := must(problem.Next(ctx, stickers.Equal, stickers.FromBig(tapeAt(strconv.Itoa(d+1), 3))))
		if next.Big().Cmp(tapeAt("9465", 3)) != 0 {
			t.Errorf("%s: the next solution is not X", sticker)
		}
	}
}

func TestThresholdsHaveTheirThreeProperties(t *testing.T) {
	alwaysOne := ramp{new(big.Rat), new(big.Rat)}
	for index, decimals := range slices.Concat(thresholds, []string{"1"}) {
		U := func(tau *big.Rat) int { // no decimal of these is 0, so Ψ has one term for each
			return alwaysOne.psi(tau).Cmp(new(big.Rat).Mul(tau, big.NewRat(int64(index+1), 1)))
		}
		if U(fraction(decimals)) != 0 || strings.ContainsAny(decimals, "09") {
			t.Errorf("U is not 0 at 0.%s", decimals)
		}
		for k := range decimals {
			if fraction(decimals[k:]).Cmp(fraction(decimals)) < 0 || U(rampOf(decimals[:k+1]).top) >= 0 {
				t.Errorf("0.%s fails at its decimal %d", decimals, k+1)
			}
		}
	}
}

func TestPsiIsTheExcess(t *testing.T) {
	for d := 10; d < 100; d++ {
		sticker, decimals := strconv.Itoa(d), "9464"+strings.Repeat("9", d%20)+strconv.Itoa(d)
		psi := rampOf(sticker).psi(fraction(decimals))
		if G := excessBelow(sticker, tapeAt(decimals, 2)); psi.Cmp(new(big.Rat).SetFrac(G, tenTo(99))) != 0 {
			t.Errorf("%s: Ψ(0.%s) is %v, but G is %v", sticker, decimals, psi, G)
		}
	}
}

func TestWitnessesWithoutOverlaps(t *testing.T) {
	for base := 3; base <= 6; base++ {
		for d := base; d < power(base, 4); d++ {
			sticker := strconv.FormatInt(int64(d), base)
			n, c, spacing := len(sticker), int64(sticker[0]-'0'), 0
			for j := 1; j <= n; j++ {
				if sticker[:j] == sticker[n-j:] {
					spacing += power(base, j)
				}
			}
			at := func(times int64, level int) *big.Int {
				return new(big.Int).Mul(big.NewInt(times), numeral.Power(base, spacing+n-1+level))
			}
			above, below := at(1, 0), at(int64(base)+c, -1)
			switch {
			case c == 1 && base == 3:
				continue
			case c == 1:
				above, below = at(2, -2), at(1, -1)
			case base == 3 && d == power(3, n)-1:
				below = at(int64(power(3, n)+d), -n)
			}
			p := must(stickers.New(sticker, stickers.Base(base), stickers.NoOverlap()))
			sign := func(tape *big.Int) int {
				return must(p.Count(ctx, stickers.FromBig(tape).Sub(stickers.Int(1)))).Big().Cmp(tape)
			}
			if sign(above) < 0 || sign(below) >= 0 {
				t.Errorf("%s in base %d: the signs are %d and %d", sticker, base, sign(above), sign(below))
			}
		}
	}
}

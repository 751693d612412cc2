package linear

import (
	"math/rand/v2"
	"slices"
	"testing"

	"github.com/labelseq/stickers/internal/engine/numeral"
)

// The two guess in their own ways, so one may doubt a leap that the other proves. What they prove is the same.
func TestLeapsAgainstTheirTwinAtTheEdges(t *testing.T) {
	random, proved := rand.New(rand.NewPCG(7, 7)), 0
	for _, p := range []problem{
		newProblem("987654321", 10, 1, 0), newProblem("0010110010110010111010", 2, 1, 0),
		newProblem("7:7:9", 20000, 1, 0), newProblem("1011001011001", 2, 1, 0),
	} {
		s := solverOf(p, tuned)
		l := s.leaps()
		for range rounds(4000) {
			var start lanes
			used := 1 + random.IntN(mostLanes)
			for lane := range used {
				slope := []int64{0, 1, l.span, 2*l.word - 1, random.Int64N(2 * l.word),
					random.Int64N(s.size)}[random.IntN(6)]
				q := []int64{-1, 0, l.span - 1, l.span, random.Int64N(l.span)}[random.IntN(5)]
				entry := slope/l.span*q + slope%l.span*q/l.span + random.Int64N(1+slope/l.span>>(20*random.IntN(2)))
				sign := int64(1 - 2*random.IntN(2))
				start.now.set(lane, cursor{entry: -sign * entry, slope: sign * slope,
					state: random.IntN(int(l.states) + 1)})
			}
			for _, leapAll := range []func(*lanes, int, []int64) (int, uint64){l.leapAll, l.leapAllPlainly} {
				all, row := start, make([]int64, mostLanes)
				_, doubts := leapAll(&all, used, row)
				for lane := range used {
					before := start.now.cursor(lane, 0)
					if doubts>>lane&1 == 0 {
						checkLeap(t, l, before, all.now.cursor(lane, 0), row[lane])
						proved++
					} else if all.before.cursor(lane, 0) != before {
						t.Fatalf("the lane %+v is lost in a doubt", before)
					}
				}
			}
		}
	}
	if proved < rounds(40_000) {
		t.Errorf("only %d leaps were proved", proved)
	}
}

func checkLeap(t *testing.T, l *leaps, before, after cursor, q int64) {
	t.Helper()
	start := before.entry * l.span
	remainder, landing := start%before.slope, l.landings[int64(before.state)*l.span+q]
	want := cursor{entry: remainder + landing.adjustment(), slope: before.slope - l.length, state: landing.state()}
	if q != -start/before.slope || after != want || !l.margin(int64(before.state)).clears(remainder, before.slope) {
		t.Fatalf("%+v leaps by %d to %+v, want %+v", before, q, after, want)
	}
}

func TestSpellingAgainstItsTwin(t *testing.T) {
	spelled := make([]numeral.Digit, 999)
	for i := range spelled {
		spelled[i] = numeral.Digit(65535 - i)
	}
	for length := 1; length <= longestLeap; length++ {
		got, want := make(output, 3*length+longestLeap), make(output, 3*length+longestLeap)
		spellInChunks(got, spelled, length, []int64{50, -1, 0, -1, 7}, 2)
		spellInChunksPlainly(want, spelled, length, []int64{50, -1, 0, -1, 7}, 2)
		if !slices.Equal(got, want) || got[3*length-1] != spelled[8*length-1] {
			t.Errorf("leaps of %d digits are spelled %v, want %v", length, got, want)
		}
	}
}

package stickers

import (
	"errors"
	"fmt"
	"math/big"
	"math/rand/v2"
	"slices"
	"strconv"
	"strings"
	"testing"

	"github.com/labelseq/stickers/internal/engine/names/language"
)

// A labelling writes labels out, for brute force.
type labelling struct {
	options  []Option
	stickers []string
	tapes    int // that have a label, or enough of them
	ends     bool
	label    func(x int) string
}

func labellings() []labelling {
	inBase := func(base, width int) func(int) string {
		return func(x int) string { return fmt.Sprintf("%0*s", width, strconv.FormatInt(int64(x), base)) }
	}
	spelled := func(tag string) func(int) string {
		l := must(language.Lookup(tag))
		return func(x int) string { return string(l.Letters(l.Name(big.NewInt(int64(x))))) }
	}
	return []labelling{
		{[]Option{Base(3)}, []string{"0", "1", "00", "12", "0/2", "."}, 2000, false, inBase(3, 0)},
		{[]Option{Base(3), Width(6)}, []string{"0", "2", "00", "01", "0000000", "1/2", "."}, 728, true, inBase(3, 6)},
		{[]Option{Base(1)}, []string{"1", "111", "."}, 200, false, func(x int) string {
			return strings.Repeat("1", x)
		}},
		{[]Option{Words("roman")}, []string{"i", "ii", "xc", "l/v", "."}, 3999, true, spelled("roman")},
		{[]Option{Words("ru")}, []string{"о", "ст", "а/е", "."}, 1200, false, spelled("ru")},
	}
}

func occurrences(label, sticker string) (count int) {
	if sticker == "." {
		return len([]rune(label))
	}
	for member := range strings.SplitSeq(sticker, "/") {
		for i := range label {
			if strings.HasPrefix(label[i:], member) {
				count++
			}
		}
	}
	return count
}

func TestReachAgainstLabelling(t *testing.T) {
	t.Parallel()
	for _, l := range labellings() {
		for _, sticker := range l.stickers {
			p, used := must(New(sticker, l.options...)), []int{0}
			for x := 1; x <= l.tapes; x++ {
				used = append(used, used[x-1]+occurrences(l.label(x), sticker))
			}
			atZero, err := p.CountAtZero()
			if err == nil && atZero.String() != strconv.Itoa(occurrences(l.label(0), sticker)) {
				t.Errorf("%s in %q: got %v", sticker, l.label(0), atZero)
			}
			total := used[l.tapes]
			for _, count := range []int{0, 1, 2, total / 7, total / 2, total, total + 1} {
				checkReach(t, p, used, count, l.ends)
			}
		}
	}
}

func checkReach(t *testing.T, p *Problem, used []int, count int, ends bool) {
	t.Helper()
	least, _ := slices.BinarySearch(used, count)
	beyond, _ := slices.BinarySearch(used, count+1)
	x, err := p.Reach(ctx, Int(uint64(count)))
	if least < len(used) && (err != nil || x.String() != strconv.Itoa(least)) ||
		least == len(used) && errors.Is(err, ErrNone) != ends {
		t.Errorf("%s reaches %d at %v, %v; want %d", p.Sticker(), count, x, err, least)
	}
	last := must(p.ReachLast(ctx, Int(uint64(count))))
	if (beyond < len(used) || ends) && last.String() != strconv.Itoa(beyond-1) {
		t.Errorf("%s stays within %d up to %v, want %d", p.Sticker(), count, last, beyond-1)
	}
}

// randomPiles gives each symbol a pile, or pools it with the one before.
func randomPiles(random *rand.Rand, alphabet []string) (piles []Pile) {
	for i, symbol := range alphabet {
		if i > 0 && random.IntN(4) == 0 {
			piles[len(piles)-1].Sticker += "/" + symbol
			continue
		}
		stock := big.NewInt(random.Int64N(1 << random.IntN(11)))
		piles = append(piles, Pile{symbol, []int64{0, 0, 1, 1, 2, 9}[random.IntN(6)], stock})
	}
	return piles
}

func TestPilesAgainstLabelling(t *testing.T) {
	t.Parallel()
	random := rand.New(rand.NewPCG(9, 10))
	for i, l := range labellings() {
		for range []int{150, 150, 20, 4, 2}[i] {
			spare := int64(random.IntN(3))
			piles := randomPiles(random, must(Alphabet(l.options...)))
			tapes, short := labelUntilShort(l, piles, spare)
			got := fmt.Sprint(RunOutOf(ctx, piles, append(l.options, Spare(big.NewInt(spare)))...))
			if short != nil && got != fmt.Sprint(tapes, short, nil) || short == nil && l.ends && got != "0 [] none" {
				t.Errorf("%v with %d spare: %s, want %d and %v", piles, spare, got, tapes, short)
			}
		}
	}
}

func labelUntilShort(l labelling, piles []Pile, spare int64) (tapes int, short []string) {
	left := make([]int64, len(piles))
	for i, pile := range piles {
		left[i] = pile.Stock.Int64() + spare*int64(1+strings.Count(pile.Sticker, "/"))
	}
	for x := 1; x <= l.tapes && short == nil; x++ {
		for i, pile := range piles {
			left[i] += pile.Pack - int64(occurrences(l.label(x), pile.Sticker))
			if left[i] < 0 {
				tapes, short = x-1, append(short, pile.Sticker)
			}
		}
	}
	return tapes, short
}

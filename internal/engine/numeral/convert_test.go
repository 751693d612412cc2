package numeral

import (
	"context"
	"encoding/binary"
	"fmt"
	"math/big"
	"math/rand/v2"
	"os"
	"os/exec"
	"path/filepath"
	"runtime"
	"strconv"
	"testing"

	"github.com/labelseq/stickers/internal/testkit"
	"github.com/labelseq/stickers/internal/testkit/gmp"
)

func randomDigits(random *rand.Rand, base, length int) []Digit {
	digits := make([]Digit, length)
	for i := range digits {
		digits[i] = Digit(random.IntN(base))
	}
	digits[0] = max(1, digits[0])
	return digits
}

// Every length up to a few rounds has its own last blocks.
func TestEveryShapeOfConversion(t *testing.T) {
	random := rand.New(rand.NewPCG(1, 9))
	for length := 1; length < testkit.Effort(60_000, 9000); length += 1 + length/40 {
		from, to := 2+random.IntN(35), 2+random.IntN(35)
		n := FromDigits(randomDigits(random, from, length), from)
		x, _ := new(big.Int).SetString(Style{Base: from}.Text(n), from)
		if got := (Style{Base: to}).Text(n); got != x.Text(to) {
			t.Fatalf("%d digits of base %d are wrong in base %d", length, from, to)
		}
	}
}

func TestLongConversionsAgainstGMP(t *testing.T) {
	testkit.OnlyInFull(t)
	const decimalDigits = 10_000_000
	peer, random := gmp.Build(t), rand.New(rand.NewPCG(2, 9))
	for _, bases := range [][2]int{{2, 10}, {3, 10}, {36, 10}, {500, 10}, {65535, 10}, {10, 7}, {65536, 36}} {
		from, to := bases[0], bases[1]
		power := func(base int) Number {
			return FromDigits(append([]Digit{1}, make([]Digit, scaleLength(decimalDigits, 10, base))...), base)
		}
		numbers := []Number{
			FromDigits(randomDigits(random, from, int(power(from).length())), from),
			power(from), power(from).Previous(), power(to).In(from), power(to).In(from).Previous(),
		}
		for i, n := range numbers {
			path := filepath.Join(t.TempDir(), "digits")
			raw, _ := binary.Append(nil, binary.NativeEndian, n.Digits(from))
			if err := os.WriteFile(path, raw, 0o666); err != nil {
				t.Fatal(err)
			}
			want, err := exec.Command("sh", "-c", fmt.Sprintf(`"$0" %d %d < "$1"`, from, to), peer, path).Output()
			if got := (Style{Base: to}).Text(n); err != nil || got != string(want) {
				t.Errorf("number %d of base %d differs in base %d: %v", i, from, to, err)
			}
		}
	}
}

func TestAnyNumberOfCoresGivesTheSameDigits(t *testing.T) {
	defer runtime.GOMAXPROCS(runtime.GOMAXPROCS(1))
	n := FromDigits(randomDigits(rand.New(rand.NewPCG(3, 9)), 36, 3*batchLength+5), 36)
	want := n.String()
	for _, count := range []int{3, 16} {
		runtime.GOMAXPROCS(count)
		if n.String() != want {
			t.Errorf("%d cores give other digits than one", count)
		}
	}
}

// A vandal changes a conversion's limbs when it is asked whether the work goes on.
type vandal struct {
	context.Context
	words []uint64
}

func (v vandal) Err() error {
	v.words[5] ^= v.words[5] & -v.words[5]
	return nil
}

func TestAFaultInAConversionIsNoticed(t *testing.T) {
	c := planConversion(9000, 7, 10)
	c.digits = held(randomDigits(rand.New(rand.NewPCG(4, 9)), 7, 9000))
	words := make([]uint64, c.limbs)
	if err := c.convertLong(vandal{t.Context(), words}, words); err != ErrConversion {
		t.Errorf("got %v", err)
	}
}

func TestCharactersAgainstTheirTwin(t *testing.T) {
	for length := range 200 {
		digits, want := randomDigits(rand.New(rand.NewPCG(5, uint64(length))), LetterBase, length+1), ""
		for _, digit := range digits {
			want += strconv.FormatInt(int64(digit), LetterBase)
		}
		plainly := make([]byte, len(digits))
		toCharactersPlainly(plainly, digits)
		if string(plainly) != want || string(appendPlain(nil, digits)) != want {
			t.Fatalf("%v is written %s and %s", digits, plainly, appendPlain(nil, digits))
		}
	}
}

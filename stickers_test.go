package stickers

import (
	"context"
	"errors"
	"fmt"
	"math/big"
	"math/rand/v2"
	"slices"
	"strconv"
	"strings"
	"sync"
	"testing"

	"github.com/labelseq/stickers/internal/engine/names/language"
	"github.com/labelseq/stickers/internal/testkit"
)

var ctx = context.Background()

func must[T any](value T, err error) T {
	if err != nil {
		panic(err)
	}
	return value
}

func TestErrorsCanBeToldApart(t *testing.T) {
	cancelled, cancel := context.WithCancel(ctx)
	cancel()
	first := func(ctx context.Context, sticker string, options ...Option) error {
		p, err := New(sticker, options...)
		if err == nil {
			_, err = p.First(ctx, Equal)
		}
		return err
	}
	kinds := map[error][]error{
		ErrInput: {first(ctx, ""), first(ctx, "9", Base(8)), first(ctx, "1", Pack(-1)), first(ctx, "1", Base(0)),
			first(ctx, "e", Words("")),
			first(ctx, "e", Words("en"), Base(7)), must(New("1")).Verify(ctx, Relation(7), Int(1))},
		ErrLimit: {first(ctx, "123456789012"), first(ctx, "11211", NoOverlap()), first(ctx, "10", MaxDigits(50)),
			first(ctx, "1234", PaperMethod())},
		ErrNone: {first(ctx, "0"), first(ctx, "j", Words("en")), first(ctx, "0", PaperMethod())},
		ErrMismatch: {must(New("1")).Verify(ctx, Equal, Int(199991)), must(New("1")).Verify(ctx, MoreThan, Int(199990)),
			must(New("0")).Verify(ctx, Equal, must(must(New("0")).Firsts(ctx))[Equal]), must(New("0")).Verify(ctx,
				AtLeast, Int(0))},
		context.Canceled: {first(cancelled, "1234567"), first(cancelled, "1"), first(cancelled, "111", NoOverlap()),
			first(cancelled, "e", Words("de")), first(cancelled, "100", PaperMethod()), first(cancelled, "1", Base(1))},
	}
	for kind, errs := range kinds {
		for i, err := range errs {
			for other := range kinds {
				if errors.Is(err, other) != (other == kind) {
					t.Errorf("case %d of %q is %v", i, kind, err)
				}
			}
		}
	}
}

func TestConcurrentUse(t *testing.T) {
	for want, p := range map[string]*Problem{"18119": must(New("123")), "1185": must(New("11", NoOverlap())),
		"13": must(New("w", Words("en")))} {
		var group sync.WaitGroup
		for i := range 6 {
			group.Go(func() {
				last := must(p.Last(ctx))
				far := FromBig(new(big.Int).Lsh(last.Big(), uint(20*i))) // makes the tables grow
				span := must(p.Spans(ctx, []Number{last, FromBig(new(big.Int).Add(far.Big(), big.NewInt(1)))}))[0]
				tally := must(p.Tally(ctx))
				if tally.String() != want || p.Verify(ctx, Equal, last) != nil || span.Low.Sign() > 0 ||
					span.High.Sign() < 0 {
					t.Errorf("sticker %s: tally %v, span %v", p.Sticker(), tally, span)
				}
			})
		}
		group.Wait()
	}
}

func TestFirstsAndRunsAgreeWithSingleAnswers(t *testing.T) {
	for _, options := range [][]Option{nil, {Base(2)}, {Base(3), NoOverlap()}, {Spare(big.NewInt(-1))}, {Pack(0)},
		{Base(2), Pack(3)}} {
		for _, sticker := range []string{"0", "1", "10", "11", "01"} {
			p := must(New(sticker, options...))
			for relation, got := range must(p.Firsts(ctx)) {
				if want, _ := p.First(ctx, Relation(relation)); got.Cmp(want) != 0 {
					t.Errorf("%s: Firsts has %v for %v, want %v", sticker, got, Relation(relation), want)
				}
			}
			var fromRuns, listed []string
			for run, err := range p.Runs(ctx, Int(2)) {
				after := new(big.Int).Add(must(run, err).Last.Big(), big.NewInt(1))
				if p.Verify(ctx, Equal, FromBig(after)) == nil {
					t.Errorf("%s: the run %v could be longer", sticker, run)
				}
				for x := run.First.Big(); x.Cmp(after) < 0; x.Add(x, big.NewInt(1)) {
					fromRuns = append(fromRuns, x.String())
				}
			}
			for x, err := range p.Solutions(ctx, Int(2)) {
				listed = append(listed, must(x, err).String())
			}
			if !slices.Equal(fromRuns, listed) {
				t.Errorf("%s: the runs hold %d solutions, and the list %d", sticker, len(fromRuns), len(listed))
			}
		}
	}
}

func TestRunOutAgainstLabelling(t *testing.T) {
	random := rand.New(rand.NewPCG(3, 4))
	english, compared := must(language.Lookup("en")), 0
	for round := range 300 {
		base, spare := 1+round%5, int64(random.IntN(8)-2)
		options, label := []Option{Base(base)}, func(x int) string { return strconv.FormatInt(int64(x), base) }
		if base == 1 {
			label = func(x int) string { return strings.Repeat("1", x) }
		}
		if round%100 == 0 {
			options, label = []Option{Words("en")}, func(x int) string { return english.Name(big.NewInt(int64(x))) }
		}
		options = append(options, Spare(big.NewInt(spare)))
		alphabet := must(Alphabet(options...))
		pack, left := make([]int64, len(alphabet)), slices.Repeat([]int64{spare}, len(alphabet))
		for i := range pack {
			pack[i] = []int64{0, 1, 1, 1, 1, 2, 2, 30}[random.IntN(8)]
		}
		var short []string
		x := 0
		for len(short) == 0 && x < 20000 {
			x++
			for i, sticker := range alphabet {
				if left[i] += pack[i] - int64(strings.Count(label(x), sticker)); left[i] < 0 {
					short = append(short, sticker)
				}
			}
		}
		if len(short) > 0 {
			compared++
			if got, want := fmt.Sprint(RunOut(ctx, pack, options...)), fmt.Sprint(x-1, short, nil); got != want {
				t.Errorf("pack %v and %d spare: %s, want %s", pack, spare, got, want)
			}
		}
	}
	if compared < 200 {
		t.Errorf("only %d packs ran out within reach", compared)
	}
}

func TestLettersAgainstTheOEIS(t *testing.T) {
	sequences, english, names := testkit.Terms(t), Words("en"), must(language.Lookup("en"))
	for x, want := range sequences["A005589"].Terms[1:] {
		if got := len(names.Letters(names.Name(big.NewInt(int64(x + 1))))); strconv.Itoa(got) != want {
			t.Errorf("%d has %d letters, want %s", x+1, got, want)
		}
	}
	total, e := 0, must(New("e", english))
	for x, step := range sequences["A085513"].Terms[1:] {
		if total += must(strconv.Atoi(step)); must(e.Count(ctx, Int(uint64(x+1)))).String() != strconv.Itoa(total) {
			t.Errorf("the count of e up to %d is not %d", x+1, total)
		}
	}
	for i, want := range sequences["A029722"].Terms {
		got, err := must(New(string(rune('a'+i)), english, Pack(0))).First(ctx, MoreThan)
		if got.String() != want && !(want == "-1" && errors.Is(err, ErrNone)) {
			t.Errorf("%c first occurs at %v, %v; want %s", 'a'+i, got, err, want)
		}
	}
}

func TestLettersInTheFirstThousandNames(t *testing.T) {
	for tag, want := range map[string]int64{"en-US": 18451, "en-GB": 21124} {
		total := int64(0)
		for _, letter := range must(Alphabet(Words(tag))) {
			total += must(must(New(letter, Words(tag))).Count(ctx, Int(1000))).Big().Int64()
		}
		if total != want {
			t.Errorf("%s: %d letters, want %d", tag, total, want)
		}
	}
}

package stickers_test

import (
	"context"
	"errors"
	"fmt"
	"log"
	"math/big"
	"os"
	"sync/atomic"

	"github.com/labelseq/stickers"
)

func Example() {
	puzzle, err := stickers.New("1")
	if err != nil {
		log.Fatal(err)
	}
	x, err := puzzle.First(context.Background(), stickers.Equal)
	fmt.Println(x, err)
	// Output: 199981 <nil>
}

func ExampleProblem_First_none() {
	ctx := context.Background()
	p, _ := stickers.New("10000000", stickers.Base(2))
	_, err := p.First(ctx, stickers.Equal)
	if errors.Is(err, stickers.ErrNone) {
		horizon, _ := p.Horizon(ctx)
		fmt.Println("none:", horizon.Reason)
	}
	// Output:
	// none: used exceeds supplied at every tape from 2^267 on, and the search was complete below that
}

func ExampleProblem_Count() {
	p, _ := stickers.New("1")
	x, _ := stickers.ParseNumber("1e23")
	count, _ := p.Count(context.Background(), x)
	fmt.Println(count, count.Big().BitLen())
	// Output: 230000000000000000000001 78
}

func ExampleProblem_Solutions() {
	p, _ := stickers.New("5")
	for x, err := range p.Solutions(context.Background(), stickers.Int(1)) {
		if err != nil {
			log.Fatal(err)
		}
		fmt.Println(x)
	}
	// Output:
	// 10000000000
	// 20000000000
	// 30000000000
	// 40000000000
}

func ExampleProblem_Verify() {
	ctx := context.Background()
	p, _ := stickers.New("123456")
	x, _ := p.First(ctx, stickers.Equal)
	fmt.Println(len(x.Digits(10)), p.Verify(ctx, stickers.Equal, x))
	// Output: 999998 <nil>
}

func ExampleRunOut() {
	fmt.Println(stickers.RunOut(context.Background(), []int64{3, 4, 5, 4, 3, 4, 5, 4, 3, 4}))
	// Output: 49999999499999999949999999973 [4] <nil>
}

func ExampleProblem_To() {
	ctx := context.Background()
	p, _ := stickers.New("1")
	millions := p.From(stickers.Int(1e6)).To(stickers.Int(1e7))
	fmt.Println(millions.First(ctx, stickers.Equal))
	fmt.Println(millions.Last(ctx))
	fmt.Println(millions.Tally(ctx))
	// Output:
	// 1599981 <nil>
	// 2600001 <nil>
	// 12 <nil>
}

func ExampleLimitError() {
	p, _ := stickers.New("123456", stickers.MaxDigits(1000))
	_, err := p.First(context.Background(), stickers.Equal)
	var past *stickers.LimitError
	if errors.As(err, &past) && past.Limit == stickers.LimitDigits {
		fmt.Println("a larger MaxDigits would allow it")
	}
	// Output: a larger MaxDigits would allow it
}

func ExampleWithProgress() {
	var percent atomic.Int64 // for another goroutine to show
	ctx := stickers.WithProgress(context.Background(), func(done, total int64) {
		percent.Store(100 * done / max(total, 1))
	})
	p, _ := stickers.New("1", stickers.Base(100))
	fmt.Println(p.Tally(ctx))
	// Output: 736654841 <nil>
}

func ExampleStyle_Write() {
	p, _ := stickers.New("10")
	x, _ := p.First(context.Background(), stickers.Equal)
	fmt.Println(x.Ends(5))
	compact := stickers.Style{Base: 10, Compact: true}
	if _, err := compact.Write(os.Stdout, x); err != nil {
		log.Fatal(err)
	}
	// Output:
	// 93 10999 99810
	// 109{88}810
}

func ExampleNew_set() {
	for _, sticker := range []string{"6", "6/9", "."} {
		p, _ := stickers.New(sticker)
		count, _ := p.Count(context.Background(), stickers.Int(100))
		fmt.Println(sticker, count)
	}
	// Output:
	// 6 20
	// 6/9 40
	// . 192
}

func ExampleWords() {
	for _, language := range []string{"en", "de", "ru", "roman"} {
		letters, _ := stickers.New(".", stickers.Words(language))
		count, _ := letters.Count(context.Background(), stickers.Int(5))
		fmt.Println(language, count)
	}
	// Output:
	// en 19
	// de 20
	// ru 20
	// roman 9
}

func ExampleProblem_Reach() {
	digits, _ := stickers.New(".")
	fmt.Println(digits.Reach(context.Background(), stickers.Int(2989)))
	// Output: 1024 <nil>
}

func ExampleRunOutOf() {
	piles := []stickers.Pile{
		{Sticker: "1", Pack: 1},
		{Sticker: "6/9", Stock: big.NewInt(40)},
	}
	fmt.Println(stickers.RunOutOf(context.Background(), piles))
	// Output: 105 [6/9] <nil>
}

func ExampleProblem_Leading() {
	p, _ := stickers.New("14155550123")
	start, err := p.Leading(context.Background(), stickers.MoreThan, 20, 10)
	fmt.Println(start.Digits, start.Length, err)
	// Output: 14155550123923505517 100000000004 <nil>
}

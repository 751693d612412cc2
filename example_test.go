package stickers_test

import (
	"context"
	"errors"
	"fmt"
	"log"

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
	if _, err := p.First(ctx, stickers.Equal); errors.Is(err, stickers.ErrNone) {
		horizon, _ := p.Horizon(ctx)
		fmt.Println("none:", horizon.Reason)
	}
	// Output: none: used exceeds supplied at every tape from 2^267 on, and the search was complete below that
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

// Package stickers solves the problems of Khovanova and Marton, "Archive
// Labeling Sequences" (arXiv:2305.10357). Most programs need only these calls:
//
//	p, err := stickers.New("1", stickers.Base(10))  // state a problem
//	x, err := p.First(ctx, stickers.Equal)          // its first solution: 199981
//	x, err = p.Last(ctx)                            // its last: 1111111110
//	n, err := p.Tally(ctx)                          // how many there are: 83
//	n, err = p.Count(ctx, stickers.Int(13))         // the stickers used up to tape 13: 6
//	for x, err := range p.Solutions(ctx, stickers.Int(1)) { … }
//
// Tapes are labelled 1, 2, 3, … A sticker is a string of digits, and f(x) counts
// its occurrences in the labels 1..x. Each tape brings a pack of such stickers,
// and a spare is in hand at the start. The excess is
//
//	g(x) = f(x) − pack·x − spare,
//
// and a solution is a tape x ≥ 1 with g(x) = 0.
//
// Answers are exact, and come as a [Number], which prints with package fmt. A
// search that ends with [ErrNone] has proved that there is no answer.
package stickers

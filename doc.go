// Package stickers solves the problems of Khovanova and Marton, "Archive
// Labeling Sequences" (arXiv:2305.10357).
//
// Tapes are labelled 1, 2, 3, … A sticker is a string of digits, and f(x) counts
// its occurrences in the labels 1..x. Each tape brings a pack of such stickers,
// and a spare is in hand at the start. The excess is
//
//	g(x) = f(x) − pack·x − spare,
//
// and a solution is a tape x ≥ 1 with g(x) = 0.
//
// [New] states a problem, and the methods of [Problem] answer it. Answers are
// exact. A search that ends with [ErrNone] has proved that there is no answer.
package stickers

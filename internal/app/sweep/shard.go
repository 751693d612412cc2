package sweep

import (
	"fmt"
	"iter"
	"math/big"
	"strconv"
	"strings"

	"github.com/labelseq/stickers/internal/engine/limit"
	"github.com/labelseq/stickers/internal/engine/refusal"
)

// A Shard is the Index-th of Count shares of a sweep, from 1. The zero Shard is the whole.
type Shard struct{ Index, Count int }

// ParseShard reads I/N.
func ParseShard(text string) (Shard, error) {
	indexText, countText, _ := strings.Cut(text, "/")
	index, indexErr := strconv.Atoi(indexText)
	count, countErr := strconv.Atoi(countText)
	switch {
	case indexErr != nil || countErr != nil || index < 1 || index > count:
		return Shard{}, refusal.Input("%s is not a shard: write I/N with I from 1 to N, such as 3/8",
			refusal.Quote(text))
	case count > limit.Shards:
		return Shard{}, refusal.Limit("%d shards are too many", count).Advise("use at most %d", limit.Shards)
	case count == 1:
		return Shard{}, nil
	}
	return Shard{index, count}, nil
}

func (s Shard) String() string {
	if s == (Shard{}) {
		return ""
	}
	return fmt.Sprintf("%d/%d", s.Index, s.Count)
}

// A share is the rows of a group that a shard has: those whose place after
// shuffling is in low..high−1. Neighbouring stickers are alike in ways that the
// estimate of cost does not know, so a shard takes them from all over the group.
//
// Files are resumed by this division, so it is part of stored format 1.
type share struct{ low, high, stride int64 }

// divide gives each group its share, and returns the shard's number of rows.
// The rows' costs are laid end to end and cut into equal lengths. A row belongs
// to the length that holds its middle.
func divide(groups []group, shard Shard) (rows int64) {
	total := new(big.Int)
	for _, g := range groups {
		total.Add(total, new(big.Int).Mul(big.NewInt(g.Count), big.NewInt(g.cost)))
	}
	cut := func(index int) *big.Int {
		at := new(big.Int).Mul(total, big.NewInt(int64(index)))
		return at.Div(at, big.NewInt(int64(max(1, shard.Count))))
	}
	low, high, start := cut(max(1, shard.Index)-1), cut(max(1, shard.Index)), new(big.Int)
	for i := range groups {
		g := &groups[i]
		g.share = share{g.rowsBefore(start, low), g.rowsBefore(start, high), stride(g.Count)}
		rows += g.share.high - g.share.low
		start.Add(start, new(big.Int).Mul(big.NewInt(g.Count), big.NewInt(g.cost)))
	}
	return rows
}

// rowsBefore counts the rows whose middle lies before a cut, if the group begins at start.
func (g *group) rowsBefore(start, cut *big.Int) int64 {
	count := new(big.Int).Sub(cut, start)
	count.Add(count, big.NewInt(g.cost/2)).Div(count, big.NewInt(g.cost))
	if count.Cmp(big.NewInt(g.Count)) > 0 {
		return g.Count
	}
	if count.Sign() < 0 {
		return 0
	}
	return count.Int64()
}

// stride returns a multiplier that shuffles 0..n−1 evenly: coprime to n, and near its golden section.
func stride(n int64) int64 {
	s := n*618034/1000000 + 1
	for new(big.Int).GCD(nil, nil, big.NewInt(s), big.NewInt(n)).Int64() != 1 {
		s++
	}
	return s
}

// A task is one row that is yet to be computed.
type task struct {
	*group
	offset int64 // in the group
	row    int64 // in the whole sweep, from 1
}

// tasks yields the shard's rows in order.
func (p *Plan) tasks() iter.Seq[task] {
	return func(yield func(task) bool) {
		before := int64(0)
		for i := range p.groups {
			g := &p.groups[i]
			for offset := int64(0); offset < g.Count && g.share.low < g.share.high; offset++ {
				place := offset * g.share.stride % g.Count
				if g.share.low <= place && place < g.share.high && !yield(task{g, offset, before + offset + 1}) {
					return
				}
			}
			before += g.Count
		}
	}
}

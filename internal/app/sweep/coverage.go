package sweep

import (
	"fmt"
	"maps"
	"slices"
	"strings"
)

// A coverage is which rows of one sweep have been seen. The sweep is whole when
// all its row numbers are there; the shards only serve to name what is not.
type coverage struct {
	path   string // of the first file with a row
	rows   int64
	seen   map[int64]bool
	shards map[Shard]*shardCoverage
}

type shardCoverage struct {
	path       string
	seen, rows int64
}

func newCoverage(path string, rows int64) *coverage {
	return &coverage{path, rows, map[int64]bool{}, map[Shard]*shardCoverage{}}
}

func (c *coverage) add(path string, s stamp) {
	var shard Shard
	if s.Shard != "" {
		shard, _ = ParseShard(s.Shard) // the parser has checked it
	}
	if c.shards[shard] == nil {
		c.shards[shard] = &shardCoverage{path: path, rows: s.ShardRows}
	}
	if !c.seen[s.Row] && s.Row <= c.rows {
		c.seen[s.Row] = true
		c.shards[shard].seen++
	}
}

func (c *coverage) gaps() error {
	if int64(len(c.seen)) == c.rows {
		return nil
	}
	var causes []string
	count := 0
	for _, shard := range slices.SortedFunc(maps.Keys(c.shards), func(a, b Shard) int { return a.Index - b.Index }) {
		count = max(count, shard.Count)
		if s := c.shards[shard]; shard == (Shard{}) {
			causes = append(causes, s.path+" is unfinished")
		} else if s.seen < s.rows {
			causes = append(causes, fmt.Sprintf("shard %s in %s is unfinished, with %d of %d rows",
				shard, s.path, s.seen, s.rows))
		}
	}
	for index := 1; index <= count; index++ {
		if shard := (Shard{index, count}); c.shards[shard] == nil {
			causes = append(causes, fmt.Sprintf("shard %s is missing or empty", shard))
		}
	}
	const named = 6
	if len(causes) > named {
		causes = append(causes[:named], fmt.Sprintf("and %d more", len(causes)-named))
	}
	return fmt.Errorf("the sweep in %s has only %d of its %d rows: %s",
		c.path, len(c.seen), c.rows, strings.Join(causes, "; "))
}

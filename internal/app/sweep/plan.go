// Package sweep answers many problems at once: in order, on all cores, in
// shards, and into files that survive any interruption. docs/sweeps.md
// describes the stored format.
package sweep

import (
	"crypto/sha256"
	"encoding/hex"
	"fmt"
	"math/big"
	"slices"
	"strings"

	"github.com/labelseq/stickers/internal/app/request"
	"github.com/labelseq/stickers/internal/engine/limit"
	"github.com/labelseq/stickers/internal/engine/numeral"
	"github.com/labelseq/stickers/internal/engine/refusal"
	"github.com/labelseq/stickers/internal/engine/solve"
)

// A Request is a sweep as a user states it.
type Request struct {
	Stickers string
	Bases    []int
	Rules    request.Rules // but for the base
	Columns  []Column
	Abridge  int // 0 keeps values whole
	Shard    Shard
}

// A Plan is the rows of a sweep. It holds ranges, so its size does not grow with theirs.
type Plan struct {
	Request
	Rows      int64    // of the whole sweep
	ShardRows int64    // of this shard
	Skipped   *big.Int // stickers that cannot be written in their base

	id     string
	groups []group
}

// A group is consecutive rows of one base and one sticker length.
type group struct {
	base int
	interval
	accented string // the only sticker, if the interval cannot name it
	rows     int64
	cost     int64 // of a row, in digits
	share    share
}

// NewPlan reads a request, and refuses it if any part is past a limit.
func NewPlan(request Request) (*Plan, error) {
	p := &Plan{Request: request, Skipped: new(big.Int)}
	words := p.Rules.Language != nil
	ranges, accented, err := parseStickers(p.Stickers, words)
	if err != nil {
		return nil, err
	}
	for _, base := range p.Bases {
		if err := p.addBase(base, ranges, accented); err != nil {
			return nil, err
		}
	}
	if p.Rows == 0 {
		return nil, refusal.Input("no sticker of %s can be written in base %d: use its digits, or a larger base",
			refusal.Quote(p.Stickers), slices.Max(p.Bases))
	}
	if err := p.checkLimits(); err != nil {
		return nil, err
	}
	p.id = p.fingerprint()
	p.ShardRows = divide(p.groups, p.Shard)
	return p, nil
}

func (p *Plan) addBase(base int, ranges []stickerRange, accented []string) error {
	words, radix := p.Rules.Language != nil, base
	if words {
		radix = letters
	}
	writable := intervals(ranges, radix, words)
	if total := totalSize(writable); total.Cmp(big.NewInt(limit.Rows-p.Rows)) > 0 {
		return refusal.Limit("the sweep has more than %d rows, which is the limit: use smaller ranges", limit.Rows)
	}
	for _, in := range writable {
		p.add(group{base: base, interval: in, rows: in.size().Int64()})
	}
	for _, sticker := range accented {
		p.add(group{base: base, accented: sticker, rows: 1})
	}
	wide := radix // a base in which every end of a range can be written
	for _, r := range ranges {
		if ends := slices.Concat(r.low, r.high); radix > 1 || slices.Min(ends) != 1 || slices.Max(ends) != 1 {
			wide = max(wide, 2, int(slices.Max(ends))+1)
		}
	}
	if wide > radix {
		p.Skipped.Add(p.Skipped, totalSize(intervals(ranges, wide, words))).Sub(p.Skipped, totalSize(writable))
	}
	return nil
}

func (p *Plan) add(g group) {
	const fixedCost, wordsCost = 1000, 500_000
	cost := solve.Power{Base: g.base, Exponent: g.length}.Big()
	cost.Mul(cost, big.NewInt(p.Rules.Pack))
	switch {
	case p.Rules.Language != nil:
		g.cost = wordsCost
	case g.base > 1 && cost.Cmp(big.NewInt(limit.MaxDigits)) <= 0: // more is refused
		g.cost = fixedCost + cost.Int64() + int64(g.base)
	default:
		g.cost = fixedCost
	}
	p.groups, p.Rows = append(p.groups, g), p.Rows+g.rows
}

// sticker returns the group's i-th sticker, in its standard spelling.
func (p *Plan) sticker(g *group, i int64) string {
	if g.accented != "" {
		return g.accented
	}
	if g.base == 1 {
		return strings.Repeat("1", g.length)
	}
	value, radix := numeral.FromBig(new(big.Int).Add(g.first, big.NewInt(i))), g.base
	if p.Rules.Language != nil {
		radix = letters
	}
	digits := value.Digits(radix)
	digits = append(make([]numeral.Digit, g.length-len(digits), g.length), digits...)
	if p.Rules.Language != nil {
		for i := range digits {
			digits[i] += 10 // a is the digit after 9
		}
		radix += 10
	}
	return numeral.Style{Base: radix}.Spell(digits)
}

func (p *Plan) rules(base int) request.Rules {
	rules := p.Rules
	rules.Base = base
	return rules
}

// checkLimits tries the hardest problems, so that a sweep is refused before it starts.
func (p *Plan) checkLimits() error {
	// With overlaps, only a sticker's length and base decide. Without, some
	// of each length are harder than others, and one is among any few thousand.
	probes := int64(1)
	if p.Rules.NoOverlap && p.Rules.Language == nil {
		probes = 20000
	}
	tried := map[int]bool{}
	for i := range slices.Backward(p.groups) {
		g := &p.groups[i]
		if tried[g.length] && probes == 1 && g.base > 1 && p.Rules.Language == nil {
			continue
		}
		tried[g.length] = true
		for row := g.rows - 1; row >= max(0, g.rows-probes); row-- {
			problem, err := p.rules(g.base).Problem(p.sticker(g, row))
			if err != nil {
				return err
			}
			if err := problem.Check(); err != nil {
				return fmt.Errorf("sticker %s in base %d: %w", request.Shorten(problem.Sticker(), 30), g.base, err)
			}
		}
	}
	return nil
}

// fingerprint names all that decides the sweep's rows, however its ranges were
// spelled. It is part of stored format 1, and must not change.
func (p *Plan) fingerprint() string {
	hash, language := sha256.New(), ""
	if p.Rules.Language != nil {
		language = p.Rules.Language.Tag
	}
	fmt.Fprintln(hash, p.Rules.Pack, p.Rules.Spare, p.Rules.NoOverlap, language, p.Columns, p.Abridge)
	for _, g := range p.groups {
		fmt.Fprintln(hash, g.base, p.sticker(&g, 0), g.rows)
	}
	return hex.EncodeToString(hash.Sum(nil)[:8])
}

// Package sweep answers many problems at once: in order, on all cores, in
// shards, and into files that survive any interruption. docs/sweeps.md
// describes the stored format.
package sweep

import (
	"crypto/sha256"
	"encoding/hex"
	"fmt"
	"iter"
	"math/big"
	"slices"

	"github.com/labelseq/stickers/internal/app/request"
	"github.com/labelseq/stickers/internal/engine/label"
	"github.com/labelseq/stickers/internal/engine/limit"
	"github.com/labelseq/stickers/internal/engine/numeral"
	"github.com/labelseq/stickers/internal/engine/refusal"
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

// baseKey names the one option that a sweep ranges over.
const baseKey = "base"

// A group is consecutive rows of one base and one sticker length.
type group struct {
	rules request.Rules
	interval
	alone string // the only sticker, if the interval cannot name it
	rows  int64
	cost  int64 // of a row, in digits
	share share
}

// NewPlan reads a request, and refuses it if any part is past a limit.
func NewPlan(wanted Request) (*Plan, error) {
	p := &Plan{Request: wanted}
	if err := p.addAll(); err != nil {
		return nil, err
	}
	if err := p.Probe(request.Problem.Check); err != nil {
		return nil, err
	}
	p.id = p.fingerprint()
	p.ShardRows = divide(p.groups, p.Shard)
	return p, nil
}

// addAll makes the groups of every base.
func (p *Plan) addAll() error {
	ranges, alone, err := parseStickers(p.Stickers, p.Rules.Labels.Series())
	if err != nil {
		return err
	}
	p.Skipped = new(big.Int)
	var unwritable error
	for _, base := range p.Bases {
		rules, err := p.Rules.InBase(base)
		if err != nil {
			return err
		}
		if err := p.addRanges(rules, ranges); err != nil {
			return err
		}
		unwritable = p.addAlone(rules, alone)
	}
	if unwritable != nil && !writableInSomeBase(p.Rules, alone) {
		return unwritable
	}
	if p.Rows == 0 {
		return refusal.Input("no sticker of %s can be written in base %d: use its digits, or a larger base",
			refusal.Quote(p.Stickers), slices.Max(p.Bases))
	}
	return nil
}

// writableInSomeBase tells stickers that need a greater base from those that have no meaning.
func writableInSomeBase(rules request.Rules, texts []string) bool {
	widest, err := rules.InBase(numeral.MaxBase)
	return err == nil && !slices.ContainsFunc(texts, func(text string) bool {
		_, err := widest.Labels.Read(text)
		return err != nil
	})
}

func (p *Plan) addRanges(rules request.Rules, ranges []stickerRange) error {
	series := rules.Labels.Series()
	writable := intervals(ranges, series)
	if totalSize(writable).Cmp(big.NewInt(limit.Rows-p.Rows)) > 0 {
		return refusal.Limit("the sweep has more than %d rows, which is the limit: use smaller ranges", limit.Rows)
	}
	for _, in := range writable {
		p.add(group{rules: rules, interval: in, rows: in.size().Int64()})
	}
	p.Skipped.Add(p.Skipped, totalSize(intervals(ranges, widened(series, ranges))))
	p.Skipped.Sub(p.Skipped, totalSize(writable))
	return nil
}

// widened returns a series in which every end of the ranges can be written.
func widened(series label.Series, ranges []stickerRange) label.Series {
	for _, r := range ranges {
		ends := slices.Concat(r.low, r.high)
		least, greatest := int(slices.Min(ends)), int(slices.Max(ends))
		if least < series.First || greatest >= series.First+series.Count {
			series.First, series.Count = 0, max(series.First+series.Count, greatest+1)
		}
	}
	return series
}

// addAlone returns why it skipped a sticker, if it did.
func (p *Plan) addAlone(rules request.Rules, texts []string) (unwritable error) {
	var writable []string
	for _, text := range texts {
		sticker, err := standardSpelling(rules.Labels, text)
		if err != nil {
			p.Skipped.Add(p.Skipped, big.NewInt(1))
			unwritable = err
			continue
		}
		writable = append(writable, sticker)
	}
	slices.SortFunc(writable, func(a, b string) int {
		return orderOf(rules.Labels, a).compare(orderOf(rules.Labels, b))
	})
	for _, sticker := range slices.Compact(writable) {
		p.add(group{rules: rules, alone: sticker, rows: 1})
	}
	return unwritable
}

func (p *Plan) add(g group) {
	g.cost = g.rules.Labels.Series().Cost(g.length, g.rules.Pack)
	p.groups, p.Rows = append(p.groups, g), p.Rows+g.rows
}

// sticker returns the group's i-th sticker, in its standard spelling.
func (g *group) sticker(i int64) string {
	if g.alone != "" {
		return g.alone
	}
	series := g.rules.Labels.Series()
	value, radix, symbol := new(big.Int).Add(g.first, big.NewInt(i)), big.NewInt(int64(series.Count)), new(big.Int)
	symbols := make([]numeral.Digit, g.length)
	for place := range slices.Backward(symbols) {
		value.QuoRem(value, radix, symbol)
		symbols[place] = numeral.Digit(series.First + int(symbol.Int64()))
	}
	return series.Spell(symbols)
}

// Probe checks the hardest problems, so that a sweep is refused before it starts.
func (p *Plan) Probe(check func(request.Problem) error) error {
	// With overlaps, only a sticker's length decides, and a greater base is harder. Without, where labels
	// have no end, some of each length are harder than others, and one is among any few thousand.
	probes := int64(1)
	if p.Rules.NoOverlap && p.Rules.Labels.End() == nil {
		probes = 20000
	}
	tried := map[int]bool{}
	for i := range slices.Backward(p.groups) {
		g := &p.groups[i]
		if tried[g.length] && probes == 1 && g.alone == "" && i > 0 { // the least base may have limits of its own
			continue
		}
		tried[g.length] = true
		for row := g.rows - 1; row >= max(0, g.rows-probes); row-- {
			problem, err := g.rules.Problem(g.sticker(row))
			if err != nil {
				return err
			}
			if err := check(problem); err != nil {
				return fmt.Errorf("sticker %s in base %d: %w",
					request.Name(problem.Sticker()), g.rules.Base, err)
			}
		}
	}
	return nil
}

// Bytes estimates the size of the shard's rows, as JSON Lines.
func (p *Plan) Bytes() (bytes float64) {
	const headBytes, cellBytes = 150, 15
	long := slices.DeleteFunc(slices.Clone(p.Columns), func(c Column) bool { return c == Tally })
	for _, g := range p.groups {
		problem, _ := g.rules.Problem(g.sticker(0)) // the plan has read it
		digits := problem.DecimalDigits()
		if p.Abridge > 0 {
			digits = min(digits, 2*float64(p.Abridge))
		}
		bytes += float64(g.share.high-g.share.low) * (headBytes + float64(len(long))*(cellBytes+digits))
	}
	return bytes
}

// fingerprint names all that decides the sweep's rows, however its ranges were
// spelled. It is part of the stored formats, and must not change.
func (p *Plan) fingerprint() string {
	var decisive []any
	for _, s := range p.Rules.Describe("").Without(baseKey).Settings {
		if s.Since == 1 {
			decisive = append(decisive, s.Text)
		} else if s.Changed() {
			decisive = append(decisive, s)
		}
	}
	hash := sha256.New()
	fmt.Fprintln(hash, append(decisive, p.Columns, p.Abridge)...)
	for _, g := range p.groups {
		fmt.Fprintln(hash, g.rules.Base, g.sticker(0), g.rows)
	}
	return hex.EncodeToString(hash.Sum(nil)[:8])
}

// Stickers returns those of a list that can be written under some rules, in the order of a sweep,
// and how many others the list has.
func Stickers(list string, rules request.Rules) (each iter.Seq[string], skipped *big.Int, err error) {
	p := &Plan{Request: Request{Stickers: list, Bases: []int{rules.Base}, Rules: rules}}
	if err := p.addAll(); err != nil {
		return nil, nil, err
	}
	divide(p.groups, Shard{})
	return func(yield func(string) bool) {
		for t := range p.tasks() {
			if !yield(t.sticker(t.offset)) {
				return
			}
		}
	}, p.Skipped, nil
}

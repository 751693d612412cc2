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

	"github.com/labelseq/stickers/internal/app/display"
	"github.com/labelseq/stickers/internal/app/problem"
)

// A Request is a sweep as a user states it.
type Request struct {
	Stickers string
	Bases    []int
	Options  problem.Options // but for the base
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

// A group is consecutive rows that cost alike.
type group struct {
	problem.Group
	cost     int64 // of a row, in digits
	share    share
	settings []problem.Setting
}

// NewPlan reads a request, and refuses it if any part is past a limit.
func NewPlan(wanted Request) (*Plan, error) {
	list, err := wanted.Options.ParseList(wanted.Stickers, wanted.Bases...)
	if err != nil {
		return nil, err
	}
	p := &Plan{Request: wanted, Rows: list.Count, Skipped: list.Skipped}
	for _, g := range list.Groups {
		cost := g.Labels.Series().Cost(g.Length, g.Pack)
		p.groups = append(p.groups, group{Group: g, cost: cost, settings: g.Describe("").Settings})
	}
	if err := p.Probe(problem.Problem.Check); err != nil {
		return nil, err
	}
	p.id = p.fingerprint()
	p.ShardRows = divide(p.groups, p.Shard)
	return p, nil
}

// Probe checks the hardest problems, so that a sweep is refused before it starts.
func (p *Plan) Probe(check func(problem.Problem) error) error {
	// With overlaps, only a sticker's length decides, and a greater base is harder. Without, where labels
	// have no end, some of each length are harder than others, and one is among any few thousand.
	// So it is with other ways to count.
	probes := int64(1)
	if o := p.Options; (o.NoOverlap || o.Once || o.Without || o.Weights != "") && o.Labels.End() == nil {
		probes = 20000
	}
	tried := map[int]bool{}
	for i := range slices.Backward(p.groups) {
		g := &p.groups[i]
		if tried[g.Length] && probes == 1 && g.Length > 0 && i > 0 { // the least base may have limits of its own
			continue
		}
		tried[g.Length] = true
		for row := g.Count - 1; row >= max(0, g.Count-probes); row-- {
			stated, err := g.Problem(g.Sticker(row))
			if err != nil {
				return err
			}
			if err := check(stated); err != nil {
				return fmt.Errorf("sticker %s in base %d: %w",
					display.Name(stated.Sticker()), g.Base, err)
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
		stated, _ := g.Problem(g.Sticker(0)) // the plan has read it
		digits := stated.Search().Size(0).DecimalDigits()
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
	for _, s := range p.Options.Describe("").Without(baseKey).Settings {
		if s.Since == 1 {
			decisive = append(decisive, s.Text)
		} else if s.Changed() {
			decisive = append(decisive, s)
		}
	}
	hash := sha256.New()
	fmt.Fprintln(hash, append(decisive, p.Columns, p.Abridge)...)
	for _, g := range p.groups {
		fmt.Fprintln(hash, g.Base, g.Sticker(0), g.Count)
	}
	return hex.EncodeToString(hash.Sum(nil)[:8])
}

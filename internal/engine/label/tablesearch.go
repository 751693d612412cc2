package label

import (
	"cmp"
	"context"
	"fmt"
	"math"
	"math/big"
	"strings"
	"sync"

	"github.com/labelseq/stickers/internal/engine/count"
	"github.com/labelseq/stickers/internal/engine/limit"
	"github.com/labelseq/stickers/internal/engine/numeral"
	"github.com/labelseq/stickers/internal/engine/refusal"
	"github.com/labelseq/stickers/internal/engine/solve"
	"github.com/labelseq/stickers/internal/engine/solve/general"
)

// A tableSearch is a search among digit labels by the general solver, whose tables must fit in memory.
type tableSearch struct {
	base, states int
	supply       solve.Supply
	scoring      Scoring
	length       *big.Int // about how many digits the answers have
	tables       func() *general.Solver
	shorter      string // how to get shorter answers
	remedy       string // for tables that are too large
}

// tableSearch returns the search for a sticker. Adapt, if set, changes its machine.
func (n numerals) tableSearch(s Sticker, supply solve.Supply, length *big.Int,
	adapt func(general.Machine) general.Machine) tableSearch {
	search := tableSearch{base: n.base, states: len(s.Symbols), supply: supply, scoring: s.Scoring, length: length}
	search.shorter = shorter(s, supply)
	search.remedy = search.shorter
	if s.AnyOf {
		search.states = 1
	} else if s.IsPlain() && s.NoOverlap && count.CanOverlap(n.digitsOf(s)) {
		search.remedy = "allow overlaps, or " + search.remedy
	}
	if s.IsByLabel() {
		search.states++
	}
	search.tables = sync.OnceValue(func() *general.Solver {
		var machine general.Machine
		if s.AnyOf {
			machine = general.Set(n.digitsOf(s), n.base, s.BySymbol)
		} else {
			machine = general.Digits(n.digitsOf(s), n.base, !s.NoOverlap)
		}
		machine = s.machine(machine, supply.Pack)
		machine.Expected = int(min(length.Uint64(), math.MaxInt32))
		if adapt != nil {
			machine = adapt(machine)
		}
		return general.New(machine, supply)
	})
	return search
}

// shorter names those parts of a problem that make its answers long, and can be less.
func shorter(s Sticker, supply solve.Supply) string {
	var less []string
	if len(s.Symbols) > 1 && !s.AnyOf {
		less = append(less, "a shorter sticker")
	}
	if supply.Pack > 1 {
		less = append(less, "a smaller pack")
	}
	if s.IsByLabel() && supply.Pack == 0 {
		less = append(less, "fewer stickers to use up")
	} else if !supply.Spare.IsInt64() || s.IsByLabel() && supply.Spare.BitLen() > 10 {
		less = append(less, "a shorter spare")
	}
	return "use " + cmp.Or(strings.Join(less, " or "), "a smaller base")
}

func (s tableSearch) Solver(_ context.Context, lastTape numeral.Number, maxDigits int64) (solve.Solver, error) {
	length, err := s.checkLength(lastTape, maxDigits)
	if err != nil {
		return nil, err
	}
	if err := s.checkTables(length); err != nil {
		return nil, err
	}
	return s.tables(), nil
}

func (s tableSearch) SpanFinder(_ context.Context, lastTape numeral.Number) (solve.SpanFinder, error) {
	if err := s.checkTables(s.lengthWith(lastTape.LenAbout(s.base))); err != nil {
		return nil, err
	}
	return s.tables(), nil
}

func (s tableSearch) Size(reach int64) Size {
	length := s.lengthWith(reach)
	bytes := limit.Clamp(s.tableBytes(length))
	return Size{limit.Clamp(length), s.base, bytes, bytes}
}

func (s tableSearch) FinalSign() int {
	if s.scoring.falls(s.supply.Pack) {
		return -1
	}
	return +1
}

func (s tableSearch) lengthWith(reach int64) *big.Int {
	if s.length.Cmp(big.NewInt(reach)) < 0 {
		return big.NewInt(reach)
	}
	return s.length
}

func (s tableSearch) tableBytes(length *big.Int) *big.Int {
	return general.Bytes(s.states, s.base, s.countsBelowPack(length), length)
}

// checkLength returns about how many digits a search up to a tape looks at, if any solver may try that.
func (s tableSearch) checkLength(lastTape numeral.Number, maxDigits int64) (*big.Int, error) {
	spare, length := numeral.FromBig(s.supply.Spare), s.length
	if err := limit.CheckLength(refusal.Size, spare, 10, limit.SpareDigits, "the limit for a spare"); err != nil {
		return nil, err
	}
	if reach := big.NewInt(lastTape.LenAbout(s.base)); !lastTape.IsZero() && reach.Cmp(length) < 0 {
		length = reach
	}
	if length.Cmp(big.NewInt(maxDigits)) > 0 {
		return nil, refusal.Past(refusal.Digits, "the answer would have about %s digits%s, and the limit is %d",
			limit.Rough(length), inBase(s.base), maxDigits).Advise("%s", s.shorter).Needing(limit.Clamp(length))
	}
	if s.countsBelowPack(length) > limit.SearchPack {
		return nil, refusal.Past(refusal.Work, "a pack of %d is too large for a search among digit labels",
			s.supply.Pack).Advise("use at most %d", limit.SearchPack)
	}
	if s.scoring.BySymbol != nil && s.countsBelowPack(length)*int64(s.base) > limit.TableWork/limit.Clamp(length) {
		return nil, refusal.Past(refusal.Work, "a pack of %d is too large where each of %d digits has a weight",
			s.supply.Pack, s.base).Advise("use a smaller pack or base")
	}
	return length, nil
}

// countsBelowPack returns in how many ways a prefix of a length can score less than its pack.
func (s tableSearch) countsBelowPack(length *big.Int) int64 {
	if s.scoring.IsByLabel() { // only the last digit scores
		return min(1, s.supply.Pack)
	}
	return min(s.supply.Pack, limit.Clamp(new(big.Int).Mul(length, big.NewInt(s.scoring.Weight))))
}

// checkTables refuses tables for labels of up to so many digits, if they are too large.
func (s tableSearch) checkTables(length *big.Int) *refusal.Error {
	bytes := s.tableBytes(length)
	if bytes.Cmp(big.NewInt(limit.TableBytes)) <= 0 {
		return nil
	}
	return refusal.Past(refusal.Memory, "labels of about %s digits need %s MiB of exact tables, and the limit is %d "+
		"MiB", limit.Rough(length), limit.Rough(bytes.Rsh(bytes, 20)), limit.TableBytes>>20).Advise("%s", s.remedy)
}

func inBase(base int) string {
	if base == 10 {
		return ""
	}
	return fmt.Sprintf(" in base %d", base)
}

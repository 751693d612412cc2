// Package pattern finds a sticker in a label, one symbol at a time, with the
// automaton of Knuth, Morris and Pratt.
package pattern

// A Pattern is a sticker's automaton. Its state is how many symbols of the
// sticker the label read so far ends with: from 0 to Len()−1.
type Pattern struct {
	symbols  []rune
	border   []int // border[s] is the next shorter match that holds when s does
	afterHit int
	blocks   bool // an occurrence can keep another from counting
}

// New returns the automaton of a non-empty sticker. Without overlap, a symbol
// belongs to one occurrence at most, and the leftmost has it.
func New[Symbol ~uint16 | ~rune](sticker []Symbol, overlap bool) *Pattern {
	p := &Pattern{symbols: make([]rune, len(sticker)), border: make([]int, len(sticker)+1)}
	for i, symbol := range sticker {
		p.symbols[i] = rune(symbol)
		if i > 0 {
			p.border[i+1] = p.extend(p.border[i], rune(symbol))
		}
	}
	if overlap {
		p.afterHit = p.border[len(sticker)]
	}
	p.blocks = !overlap && p.CanOverlap()
	return p
}

// Len returns the sticker's length, which is also the number of states.
func (p *Pattern) Len() int { return len(p.symbols) }

// CanOverlap reports whether two occurrences can share a symbol.
func (p *Pattern) CanOverlap() bool { return p.border[p.Len()] > 0 }

// Border returns the next shorter match that holds when one of 1 to Len() symbols does.
func (p *Pattern) Border(state int) int { return p.border[state] }

// Step reads one symbol. Hits is 1 if an occurrence ends with it, else 0.
func (p *Pattern) Step(state int, symbol rune) (next, hits int) {
	next = p.extend(state, symbol)
	if next == p.Len() {
		return p.afterHit, 1
	}
	return next, 0
}

func (p *Pattern) extend(state int, symbol rune) int {
	for p.symbols[state] != symbol {
		if state == 0 {
			return 0
		}
		state = p.border[state]
	}
	return state + 1
}

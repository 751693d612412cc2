package compile

import (
	"math"
	"slices"
	"sync/atomic"
)

const radix = 10

// A diagram is a function of a number's digits. It gives each number some hits
// and an outcome, by a path that reads the digits from the highest: the hits
// are added up along the path, and the leaf at its end is the outcome. A path
// passes over the places whose digits do not matter.
//
// Diagrams are canonical: equal functions are equal values of this type.
type diagram struct {
	node nodeID
	hits int32 // the least that any number has
}

// A nodeID is an index of forest.nodes, or below 0 for a leaf.
type nodeID int32

func leaf(outcome int) diagram { return diagram{node: nodeID(^outcome)} }

func (n nodeID) isLeaf() bool { return n < 0 }
func (n nodeID) outcome() int { return int(^n) }

func (d diagram) plus(hits int32) diagram { return diagram{d.node, d.hits + hits} }

// A node asks for the digit at one place, which is 0 for the units.
type node struct {
	place    int32
	children [radix]diagram // not all equal, and one has no hits
}

// A forest holds the nodes of diagrams, and remembers each operation on them.
type forest struct {
	cancelled atomic.Bool
	nodes     []node
	outcomes  [][]int // by node: those that it can reach, or nil until they are asked for
	ids       map[node]nodeID
	results   map[operation]diagram
	work      int
}

// An operation is a call of one of the forest's methods.
type operation struct {
	method        method
	a, b, c       nodeID
	number, extra int32
}

type method int32

const (
	shifting method = iota
	adding
	choosing
	zeroing
)

func newForest() *forest {
	return &forest{ids: map[node]nodeID{}, results: map[operation]diagram{}}
}

const (
	mostWork = 400_000 // nodes that are built or met again; it bounds time and memory
	mostHits = 1 << 20 // on one step of a path, so that no sum overflows; far more than a name has letters
)

// isExhausted reports whether the work has passed its limit, or is cancelled.
// From then on operations return at once, with no meaning.
func (f *forest) isExhausted() bool { return f.work > mostWork || f.cancelled.Load() }

// branch returns the diagram that reads the digit at a place, and goes on as that digit's child does.
func (f *forest) branch(place int, child func(digit int) diagram) diagram {
	f.work++
	if f.isExhausted() {
		return leaf(0)
	}
	n, least, allEqual := node{place: int32(place)}, int32(math.MaxInt32), true
	for digit := range radix {
		n.children[digit] = child(digit)
		least = min(least, n.children[digit].hits)
		allEqual = allEqual && n.children[digit] == n.children[0]
	}
	if allEqual {
		return n.children[0]
	}
	for digit := range radix {
		n.children[digit].hits -= least
		if n.children[digit].hits > mostHits {
			f.work = mostWork + 1
		}
	}
	id, known := f.ids[n]
	if !known {
		id = nodeID(len(f.nodes))
		f.ids[n], f.nodes, f.outcomes = id, append(f.nodes, n), append(f.outcomes, nil)
	}
	return diagram{id, least}
}

// place returns the highest place that matters to a node, or −1.
func (f *forest) place(n nodeID) int {
	if n.isLeaf() {
		return -1
	}
	return int(f.nodes[n].place)
}

// after returns what is left of a diagram once the digit at a place is known. No higher place may matter to it.
func (f *forest) after(d diagram, place, digit int) diagram {
	if f.place(d.node) < place {
		return d
	}
	return f.nodes[d.node].children[digit].plus(d.hits)
}

// remember returns the result of an operation, which it works out a digit at a time if it is new.
func (f *forest) remember(op operation, place int, child func(digit int) diagram) diagram {
	result, known := f.results[op]
	if !known {
		result = f.branch(place, child)
		f.results[op] = result
	}
	return result
}

// shift returns x ↦ d(⌊x / 10^places⌋).
func (f *forest) shift(d diagram, places int) diagram {
	if d.node.isLeaf() || places == 0 {
		return d
	}
	op := operation{method: shifting, a: d.node, number: int32(places)}
	return f.remember(op, f.place(d.node)+places, func(digit int) diagram {
		return f.shift(f.nodes[d.node].children[digit], places)
	}).plus(d.hits)
}

// add returns the diagram with the hits of both, and the outcomes of the second.
func (f *forest) add(first, second diagram) diagram {
	if first.node.isLeaf() {
		return second.plus(first.hits)
	}
	a, b := diagram{node: first.node}, diagram{node: second.node}
	place := max(f.place(a.node), f.place(b.node))
	return f.remember(operation{method: adding, a: a.node, b: b.node}, place, func(digit int) diagram {
		return f.add(f.after(a, place, digit), f.after(b, place, digit))
	}).plus(first.hits + second.hits)
}

// choose returns the diagram that is yes where the test has an outcome, and no elsewhere.
func (f *forest) choose(test nodeID, outcome int, yes, no diagram) diagram {
	outcomes := f.outcomesOf(test)
	switch {
	case yes == no || !slices.Contains(outcomes, outcome):
		return no
	case len(outcomes) == 1:
		return yes
	}
	common := no.hits
	yes, no = yes.plus(-common), no.plus(-common)
	place := max(f.place(test), f.place(yes.node), f.place(no.node))
	op := operation{choosing, test, yes.node, no.node, int32(outcome), yes.hits}
	return f.remember(op, place, func(digit int) diagram {
		rest := f.after(diagram{node: test}, place, digit).node
		return f.choose(rest, outcome, f.after(yes, place, digit), f.after(no, place, digit))
	}).plus(common)
}

// then returns the diagram that follows d by what next makes of its outcome. Both read the same number.
func (f *forest) then(d diagram, next func(outcome int) diagram) diagram {
	outcomes := f.outcomesOf(d.node)
	rest := next(outcomes[0])
	for _, outcome := range outcomes[1:] {
		rest = f.choose(d.node, outcome, next(outcome), rest)
	}
	return f.add(d, rest)
}

// outcomesOf returns the outcomes that a node can reach, in order.
func (f *forest) outcomesOf(n nodeID) []int {
	if n.isLeaf() {
		return []int{n.outcome()}
	}
	if f.outcomes[n] == nil {
		var all []int
		for _, child := range f.nodes[n].children {
			all = append(all, f.outcomesOf(child.node)...)
		}
		slices.Sort(all)
		f.outcomes[n] = slices.Clone(slices.Compact(all))
	}
	return f.outcomes[n]
}

// remainderTest returns the node whose outcome is 0 where so many last digits are all 0, and 1 elsewhere.
func (f *forest) remainderTest(digits int) nodeID {
	if digits == 0 {
		return leaf(0).node
	}
	return f.remember(operation{method: zeroing, number: int32(digits)}, digits-1, func(digit int) diagram {
		if digit == 0 {
			return diagram{node: f.remainderTest(digits - 1)}
		}
		return leaf(1)
	}).node
}

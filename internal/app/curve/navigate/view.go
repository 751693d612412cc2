package navigate

import (
	"github.com/labelseq/stickers/internal/app/curve"
	"github.com/labelseq/stickers/internal/engine/label"
	"github.com/labelseq/stickers/internal/engine/refusal"
)

// A View is what a picture shows, as the keys of the explorer's URL hold it: the first
// and the last tape, and the chosen one. An empty end is that of the whole curve.
//
// Each text is a number that stickers.ParseNumber reads, or an anchor and an offset. An anchor
// is one of the answers first, last, more_than and at_least, or first(X), the least solution from X on,
// or last(X), the greatest up to X. So first(12e99990)-5e300 is a tape of about 100,000 digits.
// A caller only keeps the texts, and hands them back.
type View struct {
	From string `json:"from"`
	To   string `json:"to"`
	At   string `json:"at"`
	// Scale is linear, or else the tapes are spread logarithmically.
	Scale curve.Scale `json:"scale,omitempty"`
}

// An Action is a kind of Move.
type Action string

// The actions. The focus is the chosen tape if it is in view, or else the dot nearest the middle,
// or else the first shortage, or else the middle.
const (
	Stay     Action = ""
	Carry    Action = "carry"    // take the tape at Place to Target, and make the view Factor times as wide
	Zoom     Action = "zoom"     // choose the focus, put it in the middle, and make the view Factor times as wide
	Choose   Action = "choose"   // choose the first tape of the column at Place
	GoTo     Action = "goto"     // choose Tape, and show the single tapes around it
	Single   Action = "single"   // show the single tapes around the focus
	Next     Action = "next"     // choose the next solution, zooming in if that is needed to see the step
	Previous Action = "previous" // likewise the one before
	Slide    Action = "depth"    // zoom on the focus to Depth: 0 is the whole curve, and 1 is single tapes
)

// A Move leads from one view to another. Places run from 0 at the picture's left to 1 at its right.
//
// Views hold whole tapes, so a drag should be sent as one move from the view in which it began.
type Move struct {
	Action Action  `json:"action"`
	Place  float64 `json:"place"`
	Target float64 `json:"target"`
	Factor float64 `json:"factor"` // below 1 zooms in; 0 stands for 1
	Depth  float64 `json:"depth"`

	// Reach is how near Place a dot or the chosen tape must be for Choose, or a Carry
	// that zooms in, to take hold of it exactly. A dozen pixels suit a finger.
	Reach float64 `json:"reach"`

	// Tape is a text as in a View: a number, or an answer such as "first" or "more_than".
	Tape string `json:"tape"`
}

func (m *Move) check() error {
	if m.Factor == 0 {
		m.Factor = 1
	}
	within := func(value, least, most float64) bool { return least <= value && value <= most }
	if !within(m.Place, -100, 100) || !within(m.Target, -100, 100) || !within(m.Factor, 1e-30, 1e30) ||
		!within(m.Depth, 0, 1) || !within(m.Reach, 0, 1) {
		return refusal.Input("the move is out of range: give places near the picture, " +
			"a positive factor, and a depth and a reach from 0 to 1")
	}
	return nil
}

// A Picture is all that the explorer shows of a view. Its strings are for display, except those of the View.
type Picture struct {
	View  View    `json:"view"`  // after the move
	Depth float64 `json:"depth"` // of the slider
	*curve.Picture
	Chosen *Choice  `json:"chosen"` // nil unless a tape in view is chosen
	Range  string   `json:"range"`  // a sentence: "Tapes 1 to 10¹¹."
	Notice string   `json:"notice"` // a sentence if the move fell short: "There is no later solution."
	Tapes  []Record `json:"tapes"`  // one for each column, if the view has few tapes
}

// A Choice is the chosen tape.
type Choice struct {
	At       float64 `json:"at"`
	Solution bool    `json:"solution"`
	curve.Readout
}

// A Record is one row of the table of single tapes.
type Record struct {
	curve.Readout
	Label    []label.Piece `json:"label"`
	Solution bool          `json:"solution"`
	Chosen   bool          `json:"chosen"`
}

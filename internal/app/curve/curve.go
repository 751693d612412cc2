// Package curve lays out the excess for drawing, for figures and the explorer alike.
//
// Nothing is sampled. A window of tapes is cut into columns, and each covers the least and
// the greatest excess of all its tapes, its span, so no crossing can be missed. Spans come from a source: a sketch,
// which bounds them at any length, or else exact tables. Floats only choose the cuts between columns, and give places
// in the picture. docs/solvers.md has the method.
//
// # Anchors and offsets
//
// For the sticker 90210 the first solution has about 100,000 digits. The 20 tapes around it
// are laid out without any number so long:
//
//	anchor  Anchor{Text: "first"}                    the one long number, and a short name for it
//	tape    Tape{anchor, Offset: 7}                  "first+7"
//	window  Window{anchor, From: −10, To: 9}         "first-10" to "first+9"
//	excess  g(first+7) = g(first) + (a short sum)    the counts at the anchor, and a sketch from there
//
// So the cuts, the scale and the spans all work on the offsets −10..9. The anchor comes back only in what is
// written: "x₀ + 7" at a tick, and the two ends of the number in a readout, the account of one tape.
//
// A wide window needs no anchor. Its ends are offsets from 0, and round ones: 12·10⁹⁹⁹⁹⁰ is a scaled.Number of two
// digits. Nor does a tape of fewer than SpelledDigits. An anchor of up to scaled.ShortDigits serves only for its text.
//
// # The files, each of which uses only those before it
//
//	cache, scale, axis   what needs no problem
//	tape                 anchors, tapes and windows
//	counts, source       the excess: at an anchor, and over stretches of tapes
//	plotter, frame       a problem with its source; its whole curve, and windows on it
//	columns, dots        a window's spans and solutions
//	readout, picture     what is written, and what is drawn
//	far, plot            a whole curve with no search; pictures for a figure, and with exact numbers
//
// Package navigate moves from one window to another.
package curve

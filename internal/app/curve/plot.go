package curve

import (
	"context"
	"math/big"

	"github.com/labelseq/stickers"
	"github.com/labelseq/stickers/internal/app/problem"
	"github.com/labelseq/stickers/internal/engine/limit"
	"github.com/labelseq/stickers/internal/engine/numeral"
	"github.com/labelseq/stickers/internal/engine/refusal"
)

// A Scale is how tapes are spread along their axis.
type Scale string

// The scales. Auto is logarithmic if the tapes span several powers of ten and not both ends are given.
const (
	Auto   Scale = "auto"
	Linear Scale = "linear"
	Log    Scale = "log"
)

// Plot returns the picture for a figure. An end that is nil is that of the whole curve.
func Plot(ctx context.Context, stated problem.Problem, from, to *stickers.Number, scale Scale,
	layout Layout) (*Picture, error) {
	p := NewPlotter(stated, limit.TableBytes)
	w, err := p.frameNumbers(ctx, from, to, scale)
	if refusal.IsLimit(err) && from == nil && to == nil && scale != Linear {
		picture, _, err := DrawFar(ctx, stated, layout, err)
		return picture, err
	}
	if err != nil {
		return nil, err
	}
	picture, err := p.Draw(ctx, w, layout, nil)
	if err == nil && picture.NoneInView && from == nil && to == nil { // that view has all the solutions
		picture.SayNoneAtAll()
	}
	if err == nil && to == nil && stated.Labels.End() == nil && stated.Search().FinalSign() == 0 {
		picture.Remark = "Every later tape is a solution too."
	}
	return picture, err
}

func (p *Plotter) frameNumbers(ctx context.Context, from, to *stickers.Number, scale Scale) (Window, error) {
	var ends [2]*Tape
	for i, x := range []*stickers.Number{from, to} {
		if x == nil {
			continue
		}
		if err := p.source.check(*x); err != nil && !x.IsZero() { // before it is converted
			return Window{}, err
		}
		t, err := p.Anchored(ctx, *x, Anchor{})
		if err != nil {
			return Window{}, err
		}
		ends[i] = &t
	}
	w, err := p.Frame(ctx, ends[0], ends[1])
	if err != nil {
		return w, err
	}
	isWide := w.Anchor == nil && w.To.Decades(w.From) > 2.5
	w.IsLog = scale == Log || scale == Auto && isWide && (from == nil || to == nil)
	return w, nil
}

// An Exact is a picture with its numbers in full.
type Exact struct {
	*Picture
	From, To  *big.Int
	IsLog     bool
	Firsts    []*big.Int      // of each column
	Spans     []stickers.Span // over each column
	Solutions []*big.Int      // of each dot
}

// PlotExactly is Plot from exact tables. It refuses a window whose last tape has more than so many digits.
func PlotExactly(ctx context.Context, stated problem.Problem, from, to *stickers.Number, scale Scale, layout Layout,
	mostDigits int64) (*Exact, error) {
	p := NewPlotter(stated, limit.TableBytes)
	p.source = tables{stated, limit.TableBytes}
	w, err := p.frameNumbers(ctx, from, to, scale)
	if err != nil {
		return nil, err
	}
	w = w.absolute()
	if numeral.FromBig(w.To.Big()).LenAbout(10) > mostDigits {
		return nil, refusal.Limit("%d columns of numbers this long are past the limit", layout.Columns).
			Advise("ask for fewer")
	}
	picture, err := p.Draw(ctx, w, layout, nil)
	if err != nil {
		return nil, err
	}
	c := picture.writer.columns
	exact := &Exact{Picture: picture, From: w.From.Big(), To: w.To.Big(), IsLog: c.x.IsLog}
	for i, span := range c.spans {
		exact.Firsts = append(exact.Firsts, c.cuts[i].Big())
		exact.Spans = append(exact.Spans, stickers.Span{Low: span.Low.Least.Big(), High: span.High.Most.Big()})
	}
	found, err := p.findDots(ctx, c)
	for _, d := range found.all {
		exact.Solutions = append(exact.Solutions, d.start.Value().Big())
	}
	return exact, err
}

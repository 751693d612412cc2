package scaled

// A Range encloses a number that is not known exactly.
type Range struct{ Least, Most Number }

// Exactly returns the range that holds only n.
func (n Number) Exactly() Range { return Range{n, n} }

// Shortened encloses n by numbers with few Digits, unless it is short.
// They also enclose a number that was rounded to n.
func (n Number) Shortened() Range {
	if n.IsShort() {
		return n.Exactly()
	}
	zeros := n.Level() - Levels(KeptDigits-10, n.Base)
	near, unit := n.Floor(zeros), Power(n.Base, zeros)
	return Range{near.Minus(unit), near.Plus(unit.Times(2))}
}

// IsExact reports whether the range holds only one number.
func (r Range) IsExact() bool { return r.Least.Cmp(r.Most) == 0 }

// Plus encloses the sum of two numbers. Unless r is exact, the sum has no digits below those of r.
func (r Range) Plus(other Range) Range {
	if !r.IsExact() {
		zeros := min(r.Least.Zeros, r.Most.Zeros)
		other = Range{other.Least.Floor(zeros), other.Most.Neg().Floor(zeros).Neg()}
	}
	return Range{r.Least.Plus(other.Least), r.Most.Plus(other.Most)}
}

// Min encloses the lesser of two numbers.
func (r Range) Min(other Range) Range {
	return Range{Min(r.Least, other.Least), Min(r.Most, other.Most)}
}

// Max encloses the greater of two numbers.
func (r Range) Max(other Range) Range {
	return Range{Max(r.Least, other.Least), Max(r.Most, other.Most)}
}

// An Estimate encloses four values of a function over a stretch.
type Estimate struct {
	Low, High   Range // the least and the greatest
	Entry, Exit Range // just before the stretch, and at its end
}

// Then returns the estimate for two stretches together. The zero Estimate is that of no stretch.
func (e Estimate) Then(later Estimate) Estimate {
	if e.Low.Least.Digits == nil {
		return later
	}
	return Estimate{e.Low.Min(later.Low), e.High.Max(later.High), e.Entry, later.Exit}
}

// Plus returns the estimate with a value added to the function.
func (e Estimate) Plus(r Range) Estimate {
	return Estimate{e.Low.Plus(r), e.High.Plus(r), e.Entry.Plus(r), e.Exit.Plus(r)}
}

package oeis

// After a term is left out or added, every later one stands at the wrong index. So at a wrong
// term the checker looks ahead, and takes the explanation under which the file stays right longest.

const (
	lookAhead   = 40 // entries; more than the runs of equal terms near the start of a sequence
	longestSlip = 3  // terms in a row that are left out or added
	convincing  = 6  // digits that must agree before a slip is believed, unless the file ends first
)

// A slip is an explanation of a wrong term. The zero slip says that it is just wrong.
type slip struct {
	leftOut, added int
	jump           int64 // of the indices, while the terms go on in order
}

// change returns what the slip adds to the difference between the file's indices and the sequence's.
func (s slip) change() int64 { return int64(s.added-s.leftOut) + s.jump }

// explain finds why entries[0] is wrong, if its index is too high by shift and expected was due.
func (c *checker) explain(entries []entry, shift, expected int64) (slip, error) {
	entries = entries[:min(len(entries), lookAhead)]
	candidates := []slip{{jump: entries[0].index - expected}}
	for count := 1; count <= longestSlip; count++ {
		candidates = append(candidates, slip{leftOut: count}, slip{added: count})
	}
	agreeing, _, err := c.agreement(entries[1:], shift)
	if err != nil {
		return slip{}, err
	}
	best, farthest := slip{}, 1+agreeing
	for _, candidate := range candidates {
		if candidate.added >= len(entries) {
			continue
		}
		agreeing, digits, err := c.agreement(entries[candidate.added:], shift+candidate.change())
		if err != nil {
			return slip{}, err
		}
		reach := candidate.added + agreeing
		believable := digits >= convincing || reach == len(entries) && agreeing > candidate.added
		speaksForItself := len(entries) == 1 && digits >= convincing && best == slip{}
		if believable && reach > farthest || speaksForItself {
			best, farthest = candidate, reach
		}
	}
	return best, nil
}

// agreement returns how many entries in a row are right if their indices are too high by shift, and their digits.
func (c *checker) agreement(entries []entry, shift int64) (count, digits int, err error) {
	for _, e := range entries {
		want, err := c.term(e.index - shift)
		if err != nil || want == "" || want != e.value {
			return count, digits, err
		}
		count++
		digits += len(want)
	}
	return count, digits, nil
}

// reportSlip names a slip that starts at e, where a(n) was due.
func (c *checker) reportSlip(s slip, e entry, n int64) error {
	switch {
	case s.jump != 0:
		c.fault(e.line, "wrong index: the terms go on in order, but index %d stands where %d was due",
			e.index, e.index-s.jump)
	case s.added == 1:
		c.fault(e.line, "extra term: %s is added before a(%d)", brief(e.value), n)
	case s.added > 1:
		c.fault(e.line, "extra terms: %d are added before a(%d), starting with %s", s.added, n, brief(e.value))
	case s.leftOut > 1:
		c.fault(e.line, "missing terms: a(%d) to a(%d) are left out before %s", n, n+int64(s.leftOut)-1, brief(e.value))
	default:
		missing, err := c.term(n)
		c.fault(e.line, "missing term: a(%d) = %s is left out before %s", n, brief(missing), brief(e.value))
		return err
	}
	return nil
}

func brief(value string) string {
	const end = 20
	if len(value) <= 3*end {
		return value
	}
	return value[:end] + "…" + value[len(value)-end:]
}

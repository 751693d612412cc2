package problem

// A Reader reads options. The zero Reader takes every text as it stands, and opens no file.
type Reader struct {
	// Number returns the text of the number that an argument stands for.
	Number func(name, argument string, maxDigits int64) (string, error)

	// List returns the text of the counts that an argument stands for.
	List func(name, argument string, maxDigits int64) (string, error)
	// File returns the text of a file of rules.
	File func(path string) (string, error)

	// SpareDigits, if set, lowers the limit on a spare.
	SpareDigits int64
}

func (in Reader) number(name, argument string, maxDigits int64) (string, error) {
	if in.Number == nil {
		return argument, nil
	}
	return in.Number(name, argument, maxDigits)
}

func (in Reader) list(name, argument string, maxDigits int64) (string, error) {
	if in.List == nil {
		return argument, nil
	}
	return in.List(name, argument, maxDigits)
}

// A Fault is an error in one option or parameter.
type Fault struct {
	Key string
	Err error
}

func (f Fault) Error() string { return f.Err.Error() }
func (f Fault) Unwrap() error { return f.Err }

// Read returns options with some options changed. The texts are by key, and an error is a Fault.
func (in Reader) Read(options Options, texts map[string]string) (Options, error) {
	for _, option := range Table {
		if text, given := texts[option.Key]; given {
			if err := option.parse(&options, text, in); err != nil {
				return options, Fault{option.Key, err}
			}
		}
	}
	settled, err := options.settled()
	if err != nil { // each is right alone, so some contradict each other
		if options.Once && options.Without {
			return options, Fault{"without", err}
		}
		return options, Fault{options.Describe("").firstChange().Key, err}
	}
	return settled, nil
}

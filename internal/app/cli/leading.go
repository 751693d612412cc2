package cli

import (
	"context"
	"fmt"

	"github.com/spf13/cobra"

	"github.com/labelseq/stickers"
	"github.com/labelseq/stickers/internal/engine/limit"
	"github.com/labelseq/stickers/internal/engine/refusal"
)

func addLeadingFlag(cmd *cobra.Command) {
	cmd.Flags().String("leading", "", "print only the first `N` digits, up to 10000, and the length")
}

// leading reads that flag, and returns 0 if it is not given.
func (f *problemFlags) leading() (int, error) {
	flag := f.cmd.Flags().Lookup("leading")
	if !flag.Changed {
		return 0, nil
	}
	f.shortens = true
	keep, err := f.between("--leading", flag.Value.String(), 1, limit.LeadingDigits)
	return int(keep), err
}

// findLeading prints the first digits of a tape, and its length.
func (o *output) findLeading(ctx context.Context, s search, tape soughtTape) (err error) {
	style, start := o.style(s.Options), stickers.Leading{}
	if style.Base == 1 {
		return refusal.Input("in base 1 every digit is 1: leave out --leading or --in-base")
	}
	if tape.leading != nil && !s.verify {
		start, err = tape.leading(style.Base)
	} else {
		var x stickers.Number
		x, err = tape.verified(ctx, s)
		start = x.Leading(tape.keep, style.Base)
	}
	if err != nil {
		return o.failed(ctx, s, tape.relation, err, "leading", "digits")
	}
	if !o.json() {
		o.noteBase(style.Base)
		return o.printf("%s\n", writeLeading(style, start, "..."))
	}
	result := o.begin(s.Description(), s.question)
	result.number("leading", stickers.Style{Base: style.Base}, &start.Digits)
	result.number("digits", decimal, &start.Length)
	return result.end(backing{Verified: s.verify, DoubleChecked: s.DoubleCheck})
}

// writeLeading returns "14155... (100000000004 digits)", or else the whole number.
func writeLeading(style stickers.Style, start stickers.Leading, dots string) string {
	if isWhole(style, start) {
		return style.Text(start.Digits)
	}
	return fmt.Sprintf("%s%s (%v digits)", style.Text(start.Digits), dots, start.Length)
}

func isWhole(style stickers.Style, start stickers.Leading) bool {
	return stickers.Int(uint64(start.Digits.Len(style.Base))).Cmp(start.Length) == 0
}

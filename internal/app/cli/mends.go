package cli

import (
	"context"
	"errors"
	"fmt"
	"os"
	"slices"
	"strconv"
	"strings"

	"github.com/labelseq/stickers/internal/app/command"
	"github.com/labelseq/stickers/internal/app/oeis"
	"github.com/labelseq/stickers/internal/app/problem"
	"github.com/labelseq/stickers/internal/app/sweep"
	"github.com/labelseq/stickers/internal/engine/lazy"
	"github.com/labelseq/stickers/internal/engine/limit"
	"github.com/labelseq/stickers/internal/engine/refusal"
)

// mends returns lines that whoever typed a refused one may have meant, the likeliest first.
// They are only guesses: a rehearsal decides.
func mends(refused attempt) []command.Line {
	line := refused.line
	cause, isRefusal := errors.AsType[*refusal.Error](refused.err)
	switch {
	case !isRefusal, strings.Contains(usage(line), " FILE..."): // the files are read only in the work
		return nil
	case line.Name == "":
		return withCommand(line)
	case cause.Kind == refusal.Digits:
		return append(withRoomFor(line, cause.Needed), asGlimpse(line, cause.Needed)...)
	case cause.Kind != refusal.BadInput:
		return append(withRecount(line), line.WithSwitch("in-base"))
	}
	return slices.Concat(respelled(line, asFile), respelled(line, asLanguage), respelled(line, asRange),
		respelled(line, reversed), withFewerArguments(line), withGuessedSticker(line), asSweep(line), withRecount(line))
}

// usage returns the name of a line's command, and of its arguments.
func usage(line command.Line) string {
	cmd, _, _ := Command().Find(strings.Fields(line.Name))
	return cmd.Use
}

// withCommand mends "stickers frist 1", "stickers A014778", "stickers 42" and "stickers 1 100".
func withCommand(line command.Line) []command.Line {
	if len(line.Arguments) == 0 {
		return nil
	}
	first, rest := line.Arguments[0], line.Arguments[1:]
	if similar := Command().SuggestionsFor(first); len(similar) > 0 {
		return []command.Line{command.New(similar[0], rest...)}
	}
	if oeis.IsID(first) && !problem.IsDecimal(first) {
		return []command.Line{command.New("oeis", line.Arguments...)}
	}
	return []command.Line{command.New("show", line.Arguments...), command.New("count", line.Arguments...)}
}

// withRoomFor raises the limit on digits to a round number.
func withRoomFor(line command.Line, digits int64) []command.Line {
	if digits < 1 || digits > limit.MaxDigits {
		return nil
	}
	text := strconv.FormatInt(digits, 10)
	round := fmt.Sprintf("%de%d", text[0]-'0'+1, len(text)-1)
	if text[0] == '9' {
		round = fmt.Sprint("1e", len(text))
	}
	return []command.Line{line.With("max-digits", round)}
}

// asGlimpse asks for what can be known of a first tape that no limit on digits would allow.
func asGlimpse(line command.Line, digits int64) []command.Line {
	switch {
	case line.Name != "first" || digits <= limit.MaxDigits:
		return nil
	case line.Has("more-than") || line.Has("at-least"):
		return []command.Line{line.With("leading", "20")}
	}
	line.Name = "show"
	return []command.Line{line.Without("leading")}
}

// withRecount puts the check that takes any problem in the place of the one that does not.
func withRecount(line command.Line) []command.Line {
	if !line.Has("double-check") {
		return nil
	}
	return []command.Line{line.Without("double-check").WithSwitch("verify")}
}

// respelled changes each argument or value that has another spelling, one at a time.
func respelled(line command.Line, respell func(string) (string, bool)) (lines []command.Line) {
	for i, argument := range line.Arguments {
		if other, exists := respell(argument); exists {
			lines = append(lines, line.WithArguments(i, i+1, other))
		}
	}
	for _, flag := range line.Flags {
		if other, exists := respell(flag.Value); exists && !flag.IsSwitch {
			lines = append(lines, line.With(flag.Name, other))
		}
	}
	return lines
}

func asFile(text string) (string, bool) { return "@" + text, isRegularFile(text) }

func isRegularFile(path string) bool {
	info, err := os.Stat(path)
	return err == nil && info.Mode().IsRegular()
}

func asLanguage(text string) (string, bool) {
	const shortestName = 3 // spares unpacking the catalogue for a digit or a letter
	if len(text) < shortestName || problem.IsDecimal(text[:1]) {
		return "", false
	}
	return problem.LanguageCalled(text)
}

var looseRange = lazy.Regexp(`^(\d[\d,e^]*|[a-z]) *(?:[\p{Pd}…]|\.\.\.|\bto\b| ) *(\d[\d,e^]*|[a-z])$`)

func asRange(text string) (string, bool) {
	return looseRange().ReplaceAllString(text, "$1..$2"), looseRange().MatchString(text)
}

func reversed(text string) (string, bool) {
	start, end, isRange := strings.Cut(text, "..")
	return end + ".." + start, isRange
}

// withFewerArguments joins the last arguments, which spaces may have parted: as a list, a range, or as they were.
func withFewerArguments(line command.Line) (lines []command.Line) {
	count := len(line.Arguments)
	for start := range min(2, count-1) {
		spaced := strings.Join(line.Arguments[start:], " ")
		if line.Name == "sweep" {
			lines = append(lines, line.WithArguments(start, count, strings.Join(line.Arguments[start:], ",")))
		}
		if asRange, isRange := asRange(spaced); isRange && start > 0 {
			lines = append(lines, line.WithArguments(start, count, asRange))
		}
		if thousands().MatchString(spaced) && start > 0 {
			spaced = strings.ReplaceAll(spaced, " ", "")
		}
		if !twoShortNumbers().MatchString(spaced) {
			lines = append(lines, line.WithArguments(start, count, spaced))
		} else if start == 0 { // a sticker and a tape, more likely than one sticker
			lines = append(lines, line.WithArguments(1, count).With("to", line.Arguments[1]))
		}
	}
	return lines
}

var (
	thousands       = lazy.Regexp(`^\d{1,3}(?: \d{3})+$`)
	twoShortNumbers = lazy.Regexp(`^\d{1,2} \d+$`)
)

// withGuessedSticker mends a date, a phone number or a name.
func withGuessedSticker(line command.Line) (lines []command.Line) {
	if len(line.Arguments) == 0 || !strings.Contains(usage(line), " STICKER") {
		return nil
	}
	for _, guess := range problem.Guesses(context.Background(), line.Arguments[0]) {
		guessed := line.WithArguments(0, 1, guess.Sticker)
		if guess.Key == "" {
			lines = append(lines, guessed)
		} else if !line.Has(guess.Key) {
			lines = append(lines, guessed.With(guess.Key, guess.Value))
		}
	}
	return lines
}

// asSweep puts a list of stickers to the command that takes one.
func asSweep(line command.Line) []command.Line {
	if len(line.Arguments) != 1 || !problem.Paper().IsList(line.Arguments[0]) {
		return nil
	}
	column := line.Name
	for _, flag := range line.Flags {
		if _, err := sweep.ParseColumns(flag.Name); err == nil {
			column, line = flag.Name, line.Without(flag.Name)
		}
	}
	if line.Name != "show" {
		line = line.With("columns", column)
	}
	line.Name = "sweep"
	return []command.Line{line}
}

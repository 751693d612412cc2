// Package command writes every command line that the program offers, so that a shell reads back the same words.
package command

import (
	"runtime"
	"slices"
	"strings"
	"unicode"
)

// A Line is one call of the program. Its methods return changed copies.
type Line struct {
	Name      string // of the command, such as "first" or "oeis check"
	Arguments []string
	Flags     []Flag
}

// A Flag is an option of a Line, named without its dashes.
type Flag struct {
	Name, Value string
	IsSwitch    bool // it is on, and has no value
}

// New returns a line without flags.
func New(name string, arguments ...string) Line { return Line{Name: name, Arguments: arguments} }

// File returns the argument that names a file, and cannot be taken for a flag.
func File(path string) string {
	if strings.HasPrefix(path, "-") {
		return "./" + path
	}
	return path
}

// With gives a flag a value.
func (l Line) With(name, value string) Line { return l.withFlag(Flag{Name: name, Value: value}) }

// WithSwitch turns a flag on.
func (l Line) WithSwitch(name string) Line { return l.withFlag(Flag{Name: name, IsSwitch: true}) }

func (l Line) withFlag(flag Flag) Line {
	l.Flags = slices.Clone(l.Flags)
	if i := l.find(flag.Name); i >= 0 {
		l.Flags[i] = flag
	} else {
		l.Flags = append(l.Flags, flag)
	}
	return l
}

// Without leaves a flag out.
func (l Line) Without(name string) Line {
	l.Flags = slices.DeleteFunc(slices.Clone(l.Flags), func(f Flag) bool { return f.Name == name })
	return l
}

// WithArguments puts others in the place of the arguments from start up to end.
func (l Line) WithArguments(start, end int, others ...string) Line {
	l.Arguments = slices.Concat(l.Arguments[:start], others, l.Arguments[end:])
	return l
}

// Has reports whether a flag is given.
func (l Line) Has(name string) bool { return l.find(name) >= 0 }

func (l Line) find(name string) int {
	return slices.IndexFunc(l.Flags, func(f Flag) bool { return f.Name == name })
}

// Words returns what the program gets as its arguments.
func (l Line) Words() []string {
	words := append(strings.Fields(l.Name), l.Arguments...)
	for _, flag := range l.Flags {
		words = append(words, "--"+flag.Name)
		if !flag.IsSwitch {
			words = append(words, flag.Value)
		}
	}
	return words
}

// String returns the line as it is typed.
func (l Line) String() string {
	text := "stickers"
	for _, word := range l.Words() {
		text += " " + quote(word)
	}
	return text
}

// quote prefers no quotes, and then double ones, which cmd.exe knows too. A page cannot tell its visitor's shell.
func quote(word string) string {
	const isWindows = runtime.GOOS == "windows"
	plain := "_./:+-"
	if !isWindows {
		plain += ",@=" // PowerShell would read a list or a splat
	}
	isPlain := func(char rune) bool {
		return unicode.In(char, unicode.L, unicode.M, unicode.N) || strings.ContainsRune(plain, char)
	}
	isSafeInDoubleQuotes := func(char rune) bool { return isPlain(char) || strings.ContainsRune(" ^*(){},@='", char) }
	switch {
	case word != "" && word[0] != '=' && every(word, isPlain): // zsh expands a leading =
		return word
	case every(word, isSafeInDoubleQuotes), isWindows:
		return `"` + strings.ReplaceAll(word, `"`, `""`) + `"`
	}
	return "'" + strings.NewReplacer(`'`, `'\''`, `\`, `'\\'`).Replace(word) + "'" // fish reads a \ within them
}

func every(word string, holds func(rune) bool) bool {
	return !strings.ContainsFunc(word, func(char rune) bool { return !holds(char) })
}

package expr

import (
	"strings"
	"unicode"
	"unicode/utf8"

	"github.com/labelseq/stickers/internal/engine/lazy"
)

// prompt matches what PARI, gdb, Mathematica, IPython, Maxima, Octave, R and calculators put before a result.
var prompt = lazy.Regexp(`^(?:[%$]\d+ *=|Out\[\d+\](?://\w+)? *[=:]|\(%o\d+\)|ans *=|\[\d+\] |=|>>> )\s*`)

// continuation matches the break in a wrapped number. Mathematica starts the next line with a >.
var continuation = lazy.Regexp(`\\[ \t]*(?:\r\n|\r|\n)(?:\s*>)?[ \t]*`)

var latex = strings.NewReplacer(`\times`, "×", `\cdot`, "*", `\,`, " ", `\;`, " ", `\ `, " ", `\thinspace `, " ",
	`\!`, "", `\left(`, "(", `\right)`, ")")

var wrappers = [][2]string{{`"`, `"`}, {"$$", "$$"}, {"$", "$"}, {`\(`, `\)`}, {`\[`, `\]`}, {`{\displaystyle`, "}"}}

// Plain removes what copying adds to a text: a code fence, a prompt, invisible marks, the breaks in
// wrapped lines, and typographers' forms of ASCII characters.
func Plain(text string) string {
	if !isASCII(text) {
		text = strings.Map(plainCharacter, text)
	}
	if strings.Contains(text, `\`) {
		text = unwrap(text)
	}
	text = withoutFence(strings.TrimSpace(text))
	const longestPrompt = 80
	return text[len(prompt().FindString(text[:min(len(text), longestPrompt)])):]
}

// withoutFence returns what a Markdown code block holds.
func withoutFence(text string) string {
	const fence = "```"
	if !strings.HasPrefix(text, fence) {
		return text
	}
	_, code, _ := strings.Cut(text, "\n")
	code, closed := strings.CutSuffix(code, fence)
	if !closed {
		return text
	}
	return strings.TrimSpace(code)
}

func isASCII(text string) bool {
	for i := range len(text) {
		if text[i] >= utf8.RuneSelf {
			return false
		}
	}
	return true
}

func plainCharacter(char rune) rune {
	const dropped = -1
	switch {
	case char < utf8.RuneSelf:
		return char
	case '！' <= char && char <= '～': // full-width ASCII
		return char - '！' + '!'
	case unicode.Is(unicode.Zs, char):
		return ' '
	case char == '\u202e': // it shows the digits in reverse, so they have two readings
		return char
	case unicode.Is(unicode.Bidi_Control, char), strings.ContainsRune("\u00ad\u200b\u200c\u200d\u2060\ufeff", char):
		return dropped
	case char == '−':
		return '-'
	case char == '’', char == 'ʼ':
		return '\''
	case char == '“', char == '”':
		return '"'
	case char == 'ᴇ', char == '⏨':
		return 'e'
	}
	return char
}

// unwrap joins continued lines. It shows the pattern only the few bytes after
// each backslash, since a regular expression is slow over millions of digits.
func unwrap(text string) string {
	var joined strings.Builder
	joined.Grow(len(text))
	for {
		before, after, found := strings.Cut(text, `\`)
		joined.WriteString(before)
		if !found {
			return joined.String()
		}
		gap := len(after) - len(strings.TrimLeft(after, " \t\r\n>"))
		if mark := text[len(before):][:1+gap]; mark != "\\\n" {
			joined.WriteString(continuation().ReplaceAllString(mark, ""))
		}
		text = after[gap:]
	}
}

// formula returns a pasted number without its quotes and LaTeX.
func formula(text string) string {
	text = Plain(text)
	for _, pair := range wrappers {
		inside, opened := strings.CutPrefix(text, pair[0])
		inside, closed := strings.CutSuffix(inside, pair[1])
		if opened && closed {
			text = inside
		}
	}
	if strings.Contains(text, `\`) {
		text = latex.Replace(text)
	}
	text = strings.ReplaceAll(text, "{,}", ",")
	return strings.ReplaceAll(text, " – ", " - ") // without the spaces, a dash marks a range
}

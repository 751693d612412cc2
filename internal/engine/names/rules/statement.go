package rules

import (
	"fmt"
	"strings"
	"unicode"
	"unicode/utf8"

	"golang.org/x/text/unicode/norm"

	"github.com/labelseq/stickers/internal/engine/lazy"
	"github.com/labelseq/stickers/internal/engine/refusal"
)

// A statement is one rule as it is written: "label: body;".
type statement struct {
	line        int
	label, body string // the label may be left out
}

// A section is the statements of one set.
type section struct {
	line       int
	name       string // with its % signs
	statements []statement
}

// Sections that hold no rules.
const (
	localeSection  = "%%locale"
	lenientSection = "%%lenient-parse" // tells ICU how to read names back
)

// The CLDR's own files write arrows for the signs that XML reserves.
var plainSigns = strings.NewReplacer("←", "<", "→", ">", "\r\n", "\n", "\r", "\n", "\ufeff", "")

func fault(line int, format string, args ...any) error {
	return refusal.Input("line %d: %s", line, fmt.Sprintf(format, args...))
}

func isSpace(char rune) bool { return unicode.Is(unicode.Pattern_White_Space, char) }

func isControl(char rune) bool { return unicode.IsControl(char) && char != '\t' }

// readSections cuts a text into sets and rules. A rule ends on the line where its body begins.
func readSections(text string) ([]section, error) {
	var r sectionReader
	lines := strings.Split(plainSigns.Replace(text), "\n")
	for i, line := range lines {
		lines[i] = strings.TrimFunc(line, isSpace)
		if strings.HasPrefix(lines[i], "#") {
			lines[i] = ""
		}
	}
	for len(lines) > 0 && lines[len(lines)-1] == "" {
		lines = lines[:len(lines)-1]
	}
	for i, line := range lines {
		if !utf8.ValidString(line) || strings.ContainsFunc(line, isControl) {
			return nil, fault(i+1, "this is not plain text: save the rules as UTF-8")
		}
		if i == len(lines)-1 && !strings.HasSuffix(line, ";") && !strings.HasSuffix(line, ":") {
			line += ";" // the last rule needs none
		}
		if err := r.readLine(i+1, norm.NFC.String(line)); err != nil {
			return nil, err
		}
	}
	if r.label != "" {
		return nil, fault(len(lines), "the rule %s has no text: end it with a semicolon", refusal.Quote(r.label))
	}
	return r.sections, nil
}

type sectionReader struct {
	sections []section
	label    string // of a rule whose body is still to come
}

func (r *sectionReader) readLine(line int, text string) error {
	for text != "" {
		if r.label == "" && text[0] == '#' { // a comment after a rule
			break
		}
		end := strings.IndexAny(text, ":;")
		if r.label != "" {
			end = strings.IndexByte(text, ';')
		}
		if end < 0 {
			return fault(line, "%s lacks the semicolon of a rule, or the colon of a set's name", refusal.Quote(text))
		}
		switch head := text[:end]; {
		case text[end] == ';':
			if err := r.add(statement{line, r.label, head}); err != nil {
				return err
			}
		case head == "":
			return fault(line, "a colon has nothing before it: give a number, or a set's name")
		case head[0] == '%':
			r.sections = append(r.sections, section{line: line, name: strings.TrimFunc(head, isSpace)})
		default:
			r.label = strings.TrimFunc(head, isSpace)
		}
		text = strings.TrimLeftFunc(text[end+1:], isSpace)
	}
	return nil
}

func (r *sectionReader) add(s statement) error {
	r.label = ""
	if s.label == "" && s.body == "" {
		return nil // a stray semicolon
	}
	if len(r.sections) == 0 || len(r.sections) == 1 && r.sections[0].hasItsLocale() {
		r.sections = append(r.sections, section{line: s.line, name: "%default"})
	}
	last := &r.sections[len(r.sections)-1]
	isRule := s.label != "" && strings.Trim(s.label, "0123456789,./> ") == ""
	if last.hasItsLocale() || last.name == lenientSection && isRule {
		return fault(s.line, "this rule is in no set, as %s holds none: put a name such as %%main: before it",
			last.name)
	}
	last.statements = append(last.statements, s)
	if last.name == lenientSection {
		return nil
	}
	return s.checkText()
}

// checkText refuses what would become part of a name, but is surely meant otherwise.
func (s statement) checkText() error {
	switch code := encoded().FindString(s.body + ";"); {
	case code != "":
		return fault(s.line, "%s is the code for a character in another kind of file: write the character itself", code)
	case nextRule().MatchString(s.body):
		return fault(s.line, "%s looks like two rules: put a semicolon between them", refusal.Quote(s.body))
	case strings.Contains(s.body, "/*") || strings.Contains(s.body, "//"):
		return fault(s.line, "%s would be part of a name: begin a comment with #", refusal.Quote(s.body))
	}
	return nil
}

var nextRule = lazy.Regexp(`\s\d[\d,/]*: `)

func (s section) hasItsLocale() bool { return s.name == localeSection && len(s.statements) > 0 }

// encoded matches an escape of Java, JSON or C, and an entity of XML.
var encoded = lazy.Regexp(`\\[uUx]\{?[[:xdigit:]]+\}?|\\[0-7]{3}|&(?:#x?[[:xdigit:]]+|[[:alpha:]]{2,8});$`)

// content writes sections in one layout.
func content(sections []section) string {
	var text strings.Builder
	for _, section := range sections {
		text.WriteString(section.name + ":\n")
		for _, s := range section.statements {
			if s.label != "" {
				text.WriteString(s.label + ": ")
			}
			text.WriteString(s.body + ";\n")
		}
	}
	return text.String()
}

package cli

import (
	"bufio"
	"bytes"
	"cmp"
	"encoding/json"
	"fmt"
	"io"
	"maps"
	"math/big"
	"net/http"
	"net/url"
	"os"
	"path/filepath"
	"regexp"
	"slices"
	"strconv"
	"strings"
	"testing"

	"github.com/labelseq/stickers"
	"github.com/labelseq/stickers/internal/app/command"
	"github.com/labelseq/stickers/internal/app/display"
	"github.com/labelseq/stickers/internal/app/problem"
	"github.com/labelseq/stickers/internal/app/web/api"
	"github.com/labelseq/stickers/internal/engine/label"
	"github.com/labelseq/stickers/internal/engine/refusal"
	"github.com/labelseq/stickers/internal/testkit"
	"github.com/labelseq/stickers/internal/testkit/solvers"
)

// These tests put every kind of label and every option through every command, without listing either.
// The options come from the Samples of problem.Table, and between them they must choose each of label.Kinds.

// A written is a problem's first labels, counted one by one.
type written struct {
	problem.Problem
	used []int64 // f(0), f(1), …
}

// counted has the options that bruteForce heeds. Those that choose the labels come to it as the labels.
var counted = []string{"pack", "spare", "no_overlap", "once", "without", "weights"}

func bruteForce(p problem.Problem) written {
	w := written{p, []int64{0}}
	for x := 1; x <= 150 && !p.EndsBy(stickers.Int(uint64(x-1))); x++ {
		w.used = append(w.used, w.used[x-1]+w.score(x))
	}
	return w
}

func (w written) score(x int) (score int64) {
	symbols, sticker, holds := symbolsOf(w.Options, x), w.Symbols(), false
	for i := 0; i < len(symbols); i++ {
		switch {
		case sticker.AnyOf && (sticker.Symbols == nil || slices.Contains(sticker.Symbols, symbols[i])):
			score, holds = score+w.weight(symbols[i]), true
		case !sticker.AnyOf && strings.HasPrefix(string(symbols[i:]), string(sticker.Symbols)):
			score, holds = score+w.weight(symbols[i]), true
			if w.NoOverlap {
				i += len(sticker.Symbols) - 1
			}
		}
	}
	switch {
	case w.Once && holds, w.Without && !holds:
		return w.weight(0)
	case w.Once, w.Without:
		return 0
	}
	return score
}

func (w written) weight(symbol rune) int64 {
	if w.Weights != "value" {
		weight, _ := strconv.ParseInt(cmp.Or(w.Weights, "1"), 10, 64)
		return weight
	}
	if w.Words != "" {
		return int64(slices.Index(w.Labels.Alphabet(), string(symbol)) + 1)
	}
	return int64(symbol)
}

func symbolsOf(o problem.Options, x int) (symbols []rune) {
	whole := label.Sticker{Symbols: make([]rune, x+1)} // no label is shortened by stickers this long
	for _, glyph := range o.Labels.Glyphs(stickers.Int(uint64(x)), whole) {
		if glyph.Symbol != label.Separator {
			symbols = append(symbols, glyph.Symbol)
		}
	}
	return symbols
}

func (w written) last() int { return len(w.used) - 1 }

func (w written) excess() []int64 { return solvers.Excess(w.used, w.Supply()) }

// sampleOptions returns each sample alone, and in the full tests each pair that has a meaning.
func sampleOptions(t *testing.T) (all []problem.Options) {
	combinations := []map[string]string{{}}
	for _, option := range problem.Table {
		if len(option.Samples) == 0 || !option.OfLabels && !slices.Contains(counted, option.Key) {
			t.Fatalf("%s needs samples, and its meaning in the brute force", option.Key)
		}
		for _, others := range slices.Clone(combinations) {
			for _, sample := range option.Samples {
				texts := maps.Clone(others)
				texts[option.Key] = sample
				if len(texts) <= testkit.Effort(2, 1) {
					combinations = append(combinations, texts)
				}
			}
		}
	}
	for _, texts := range combinations {
		options, err := problem.Reader{}.Read(problem.Paper(), texts)
		if err == nil {
			all = append(all, options)
		} else if len(texts) == 1 || !refusal.IsInput(err) {
			t.Fatalf("%v: %v", texts, err)
		}
	}
	return all
}

// sampleStickers returns all symbols, the first of the alphabet, and the first that a label has twice in a row.
func sampleStickers(o problem.Options) []string {
	for x := 1; ; x++ {
		symbols := symbolsOf(o, x)
		for i := 1; i < len(symbols); i++ {
			if symbols[i] == symbols[i-1] {
				return []string{label.Every, o.Labels.Alphabet()[0],
					o.Labels.Spell(label.Sticker{Symbols: symbols[i-1 : i+1]})}
			}
		}
	}
}

func TestSamplesChooseEveryKind(t *testing.T) {
	chosen := map[int]bool{}
	for _, o := range sampleOptions(t) {
		chosen[slices.IndexFunc(label.Kinds, func(choose func(*label.Options) (label.Kind, error)) bool {
			kind, _ := choose(&o.Options)
			return kind != nil
		})] = true
	}
	if len(chosen) != len(label.Kinds) {
		t.Errorf("the samples choose only the kinds %v", chosen)
	}
}

func TestEveryKindAndOptionConforms(t *testing.T) {
	for _, options := range sampleOptions(t) {
		for _, sticker := range sampleStickers(options) {
			p, err := options.Problem(sticker)
			if options.Weights == "value" && refusal.IsInput(err) && len(sticker) > 1 {
				continue // a string has no value
			}
			if err != nil {
				t.Fatal(err)
			}
			t.Run(p.Command("").String(), func(t *testing.T) {
				t.Parallel()
				w := bruteForce(p)
				for _, check := range []func(*testing.T){w.counts, w.searches, w.runsOut, w.isServed, w.isSwept} {
					check(t)
				}
			})
		}
	}
}

func run(line command.Line) (string, error) {
	var output strings.Builder
	c := &console{stdout: bufio.NewWriter(&output), stderr: io.Discard}
	root := newRoot(c)
	root.SetArgs(line.Words())
	err := cmp.Or(root.Execute(), c.flush())
	return strings.TrimSpace(output.String()), err
}

func gives(t *testing.T, line command.Line, want any) {
	t.Helper()
	if got, err := run(line); err != nil || got != fmt.Sprint(want) {
		t.Errorf("%v gives %q and %v, want %v", line, got, err, want)
	}
}

func (w written) ask(name string, argument any) command.Line {
	return w.Command(name).WithArguments(1, 1, fmt.Sprint(argument))
}

func (w written) counts(t *testing.T) {
	all := w.used[w.last()]
	gives(t, w.ask("count", w.last()), all)
	gives(t, w.ask("count", fmt.Sprint("7..", w.last())), all-w.used[6])
	if len(symbolsOf(w.Options, 0)) > 0 {
		gives(t, w.ask("count", w.last()).WithSwitch("with-zero"), all+w.score(0))
	}
	gives(t, w.ask("reach", all), slices.Index(w.used, all))
}

func (w written) searches(t *testing.T) {
	want, _ := solvers.BruteAnswers(w.excess(), 1, w.last())
	within := func(name string) command.Line {
		return w.Command(name).With("from", "1").With("to", fmt.Sprint(w.last()))
	}
	for i, line := range []command.Line{
		within("first"), within("first").WithSwitch("more-than"),
		within("first").WithSwitch("at-least"), within("last"),
	} {
		if want[i].IsZero() {
			gives(t, line, "none")
		} else {
			gives(t, line.WithSwitch("verify"), want[i])
		}
	}
	gives(t, within("tally"), want[4])
	gives(t, within("tally").WithSwitch("sum"), want[5])
}

func (w written) runsOut(t *testing.T) {
	const stock = 7
	if w.Sticker() != label.Every { // once for each choice of options
		return
	}
	lasts, options := w.last(), w.Options
	options.Spare = new(big.Int).Add(w.Spare, big.NewInt(stock))
	for _, symbol := range w.Labels.Alphabet() {
		p, _ := options.Problem(symbol)
		if short := slices.IndexFunc(bruteForce(p).excess()[1:], func(g int64) bool { return g > 0 }); short >= 0 {
			lasts = min(lasts, short)
		}
	}
	line := w.Command("runout").WithArguments(0, 1).With("pack", fmt.Sprint(w.Pack)).With("stock", fmt.Sprint(stock))
	got, err := run(line)
	if tapes, isSmall := strconv.Atoi(got); err != nil || isSmall == nil && min(tapes, w.last()) != lasts ||
		isSmall != nil && lasts < w.last() {
		t.Errorf("%v gives %q and %v, but the first %d tapes get a label", line, got, err, lasts)
	}
}

func (w written) isServed(t *testing.T) {
	query := url.Values{"sticker": {w.Sticker()}, "from": {fmt.Sprint(w.last() - 19)}, "to": {fmt.Sprint(w.last())}}
	for _, s := range w.Description().Changes() {
		query.Set(s.Key, s.Text)
	}
	var got struct {
		Value string
		Tapes []struct{ Used, Difference string }
	}
	for _, route := range []string{"tally", "picture"} {
		api.NewService().Answer(t.Context(), api.Request{Route: route, Query: query.Encode()}, func(r api.Response) {
			if err := json.Unmarshal(r.Body, &got); err != nil || r.Status != http.StatusOK {
				t.Fatalf("%s?%s: %s", route, query.Encode(), r.Body)
			}
		})
	}
	g := w.excess()
	if _, solutions := solvers.BruteAnswers(g, w.last()-19, w.last()); got.Value != fmt.Sprint(len(solutions)) {
		t.Errorf("the route counts %s of the solutions %v", got.Value, solutions)
	}
	for i := range 20 {
		x := w.last() - 19 + i
		if row := got.Tapes[i]; row.Used != display.Count(w.used[x]) || row.Difference != display.Count(g[x]) {
			t.Errorf("the picture reads %v at tape %d, want %d and %d", row, x, w.used[x], g[x])
		}
	}
}

// isSwept tears the second of two rows, and resumes.
func (w written) isSwept(t *testing.T) {
	path, other := filepath.Join(t.TempDir(), "rows"), label.Sticker{Symbols: symbolsOf(w.Options, 3)}
	if w.Weights == "value" {
		other = label.Sticker{Symbols: other.Symbols[len(other.Symbols)-1:]}
	}
	line := w.Command("sweep").With("columns", "at-least").With("out", path)
	line = line.WithArguments(0, 1, w.Sticker()+","+w.Labels.Spell(other))
	gives(t, line, "")
	whole, _ := os.ReadFile(path)
	if err := os.WriteFile(path, whole[:len(whole)-9], 0o666); err != nil {
		t.Fatal(err)
	}
	gives(t, line, "")
	if resumed, _ := os.ReadFile(path); !bytes.Equal(resumed, whole) {
		t.Errorf("%s is resumed as %s", whole, resumed)
	}
	want, _ := solvers.BruteAnswers(w.excess(), 1, w.last())
	table, err := run(command.New("merge", path).With("format", "csv"))
	row := regexp.MustCompile(fmt.Sprintf(`(?m)^%s,.*,%v$`, regexp.QuoteMeta(w.Sticker()), want[2]))
	if err != nil || !want[2].IsZero() && !row.MatchString(table) {
		t.Errorf("the rows are %s and %v, want %v", table, err, want[2])
	}
}

package sweep

import (
	"bytes"
	"context"
	"encoding/json"
	"fmt"
	"io"
	"os"
	"path/filepath"
	"slices"
	"strings"
	"testing"

	"golang.org/x/text/encoding/unicode"
	"golang.org/x/text/unicode/norm"

	"github.com/labelseq/stickers/internal/app/problem"
	"github.com/labelseq/stickers/internal/engine/refusal"
)

var ctx = context.Background()

func must[T any](value T, err error) T {
	if err != nil {
		panic(err)
	}
	return value
}

func newRequest(stickers, bases string) Request {
	return Request{Stickers: stickers, Bases: must(problem.ParseBases(bases)), Options: problem.Paper(),
		Columns: []Column{First, MoreThan}}
}

func options(texts map[string]string) problem.Options {
	return must(problem.Reader{}.Read(problem.Paper(), texts))
}

// fixtures are the sweeps that wrote the files in testdata, in each stored format.
func fixtures() map[string]Request {
	whole, words := newRequest("0..12", "3,10"), newRequest("a..c,ü", "10")
	whole.Columns, whole.Abridge = must(ParseColumns("last,first,more-than,at-least,tally,sum")), 8
	shard := whole
	shard.Shard = Shard{2, 3}
	words.Options = options(map[string]string{"words": "de", "pack": "2", "spare": "-1", "no_overlap": "true"})
	padded := newRequest("0..1,07,6/9,.", "10")
	padded.Options = options(map[string]string{"width": "12"})
	once, weighed := newRequest("0..1,11,1/2,.", "1..3"), newRequest("0..2,.", "3,10")
	once.Columns, once.Options = whole.Columns, options(map[string]string{"once": "true"})
	weighed.Options = options(map[string]string{"weights": "2,1=3", "pack": "4"})
	without := newRequest("a..e", "10")
	without.Options = options(map[string]string{"without": "true", "words": "en", "weights": "2"})
	return map[string]Request{
		"testdata/v3.jsonl": once, "testdata/v3-weights.jsonl": weighed, "testdata/v3-words.jsonl": without,
		"testdata/v1.jsonl": whole, "testdata/v1-shard.jsonl": shard, "testdata/v1-words.jsonl": words,
		"testdata/v2.jsonl": padded,
	}
}

func output(r Request, jobs int) []byte {
	var out bytes.Buffer
	must(0, must(NewPlan(r)).Run(ctx, &out, Layout{Format: "jsonl"}, Work{Jobs: jobs, Verify: true}))
	return out.Bytes()
}

// resume runs a sweep into a file with this content, and returns what it holds afterwards.
func resume(t *testing.T, r Request, content []byte) (after []byte, kept int64, err error) {
	path := filepath.Join(t.TempDir(), "rows.jsonl")
	must(0, os.WriteFile(path, content, 0o666))
	err = must(NewPlan(r)).RunInto(ctx, path, Work{Jobs: 2}, func(start Start) { kept = start.Rows })
	return must(os.ReadFile(path)), kept, err
}

func merged(files ...[]byte) (text []byte, gaps, err error) {
	m := must(NewMerger(Layout{Format: "jsonl"}))
	defer m.Close()
	for i, file := range files {
		if err := m.Add(fmt.Sprint("file", i), bytes.NewReader(file)); err != nil {
			return nil, nil, err
		}
	}
	var out bytes.Buffer
	err = m.Write(ctx, &out)
	return out.Bytes(), m.Gaps(), err
}

func TestStoredFormats(t *testing.T) {
	for path, r := range fixtures() {
		stored := must(os.ReadFile(path))
		after, kept, err := resume(t, r, stored)
		if err != nil || int(kept) != bytes.Count(stored, []byte("\n")) || !bytes.Equal(after, stored) {
			t.Errorf("%s does not resume whole: %d rows, %v", path, kept, err)
		}
		text, _, err := merged(stored)
		if err != nil || !bytes.Equal(text, stored) || !bytes.Equal(output(r, 3), stored) {
			t.Errorf("%s does not merge to itself, or differs from a new run: %v", path, err)
		}
	}
}

func TestResumeFromAnyByte(t *testing.T) {
	r := newRequest("1..3", "10")
	whole := output(r, 1)
	for cut := 0; cut < len(whole); cut += 1 + cut%3 {
		torn := append(slices.Clone(whole[:cut]), make([]byte, cut%2*cut%7)...) // some with a crash's zeros
		if after, _, err := resume(t, r, torn); err != nil || !bytes.Equal(after, whole) {
			t.Fatalf("from %q: %v\n%s", torn, err, after)
		}
	}
}

func TestFilesAsPeopleSaveThem(t *testing.T) {
	r := fixtures()["testdata/v1-words.jsonl"]
	whole := output(r, 1)
	crlf := bytes.ReplaceAll(whole, []byte("\n"), []byte("\r\n\r\n"))
	for _, saved := range [][]byte{crlf, append([]byte("\ufeff"), whole...), bytes.TrimSpace(whole),
		norm.NFD.Bytes(whole),
		bytes.ReplaceAll(whole, []byte(`":`), []byte(`": `)),
		must(unicode.UTF16(unicode.LittleEndian, unicode.UseBOM).NewEncoder().Bytes(crlf))} {
		after, kept, err := resume(t, r, saved)
		text, gaps, mergeErr := merged(saved)
		if err != nil || kept != 4 || !bytes.Equal(after, whole) || gaps != nil || mergeErr != nil ||
			!bytes.Equal(text, whole) {
			t.Errorf("%.60q: %v, %v, %v", saved, err, gaps, mergeErr)
		}
	}
}

func TestOtherFilesAreLeftAlone(t *testing.T) {
	r, shard, columns := newRequest("1..5", "10"), newRequest("1..5", "10"), newRequest("1..5", "10")
	shard.Shard, columns.Columns = Shard{1, 2}, []Column{First}
	whole := output(r, 1)
	for _, content := range [][]byte{[]byte("my notes"), []byte("my notes\n"), []byte(`{"v":2,"sticker":"1"}`),
		output(newRequest("1..6", "10"), 1),
		output(newRequest("1..6", "10"), 1)[:140], output(shard, 1), output(columns, 1), slices.Concat(whole,
			whole), slices.Concat(whole, []byte("x")),
		slices.Concat(whole[:200], []byte("\n"), whole[200:])} {
		if after, _, err := resume(t, r, content); !refusal.Is(err) || !bytes.Equal(after, content) {
			t.Errorf("%.60q: %v", content, err)
		}
	}
}

func TestDamagedRowsNameTheirFault(t *testing.T) {
	row := string(output(newRequest("1", "10"), 1))
	for _, test := range [][3]string{{`"pack":1,`, "", `no "pack"`},
		{`"base":10`, `"base":"10"`, `"base" cannot be a string`},
		{`"199981"`, "199981.0", `"first" must`}, {`"row":1`, `"row":2`, "no row 2 of 1"}, {`"sticker":"1"`,
			`"sticker":"a"`, "no meaning in base 10"}} {
		_, _, err := merged([]byte(strings.Replace(row, test[0], test[1], 1)))
		if !refusal.Is(err) || !strings.Contains(err.Error(), test[2]) {
			t.Errorf("with %s: %v", test[1], err)
		}
	}
}

func TestShardsMakeTheWhole(t *testing.T) {
	r := newRequest("0..ff,007", "2..5,16")
	whole := output(r, 1)
	for _, count := range []int{2, 7, 500} {
		var files [][]byte
		for index := count; index >= 1; index-- {
			r.Shard = Shard{index, count}
			files = append(files, output(r, 2))
		}
		if text, gaps, err := merged(files...); gaps != nil || err != nil || !bytes.Equal(text, whole) {
			t.Errorf("%d shards: %v, %v", count, gaps, err)
		}
	}
}

func TestShardsCostAlike(t *testing.T) {
	var costs []int64
	for index := 1; index <= 16; index++ {
		r := newRequest("1..99999", "7..10")
		r.Shard = Shard{index, 16}
		costs = append(costs, must(NewPlan(r)).costAfter(0))
	}
	if 100*slices.Max(costs) > 101*slices.Min(costs) {
		t.Errorf("the costs are %v", costs)
	}
}

func TestMergeJoinsColumnsAndAbridgements(t *testing.T) {
	short, long := newRequest("10", "10"), newRequest("10..11", "10")
	short.Columns, short.Abridge = []Column{First, Tally}, 3
	text, gaps, err := merged(output(short, 1), output(long, 1))
	row := must(new(parser).parseRow(bytes.Split(text, []byte("\n"))[0]))
	if gaps != nil || err != nil || fmt.Sprint(row.columns(), row.Rows) != "[first tally more_than] 2" ||
		row.cells[0].abridged != nil {
		t.Errorf("%s: %v, %v", text, gaps, err)
	}
	_, _, err = merged(bytes.Replace(output(short, 1), []byte(`"810"`), []byte(`"811"`), 1), output(long, 1))
	if err == nil {
		t.Error("a wrong abridged value was accepted")
	}
}

func listed(p *Plan) (stickers []string) {
	for t := range p.tasks() {
		stickers = append(stickers, t.Sticker(t.offset))
	}
	return stickers
}

func TestRanges(t *testing.T) {
	for _, test := range [][3]string{
		{"10,8..11,9,007", "10", "[8 9 10 11 007] 0"}, {"1..101", "2", "[1 10 11 100 101] 0"}, {"08..11", "10",
			"[08 09 10 11] 0"},
		{"9..11", "12", "[9 a b 10 11] 0"}, {"1..9", "3,4", "[1 2 1 2 3] 13"}, {"7..19", "2", "[10 11] 11"}, {"0..111",
			"1", "[1 11 111] 5"},
		{"1..111", "1", "[1 11 111] 0"}, {"58:..1:1", "60", "[58: 59: 1:0 1:1] 0"},
	} {
		if p := must(NewPlan(newRequest(test[0], test[1]))); fmt.Sprint(listed(p), p.Skipped) != test[2] {
			t.Errorf("%s in base %s: %v, %v", test[0], test[1], listed(p), p.Skipped)
		}
	}
	words := newRequest("É,y..ab,zz", "10")
	words.Options = options(map[string]string{"words": "fr"})
	if got := fmt.Sprint(listed(must(NewPlan(words)))); got != "[y z aa ab zz é]" {
		t.Error(got)
	}
}

func FuzzRanges(f *testing.F) {
	f.Add("0,10..99", "2..16,60")
	f.Add("1:0..2:5, a", "36..37")
	f.Add("0..111", "1")
	f.Fuzz(func(t *testing.T, stickers, basesText string) {
		r := newRequest(stickers, "10")
		var err error
		if r.Bases, err = problem.ParseBases(basesText); err != nil || len(r.Bases) > 20 || len(stickers) > 60 {
			return
		}
		r.Options.MaxDigits = 3000
		p, err := NewPlan(r)
		if err != nil {
			if !refusal.Is(err) || strings.Contains(err.Error(), "\n") {
				t.Fatalf("%q is not a one-line refusal", err)
			}
			return
		}
		rows, last := int64(0), key{}
		for task := range p.tasks() {
			blank := p.blankRow(task)
			blank.cells = []cell{{column: First}}
			m := new(Merger)
			row, err := m.parser.parseRow(bytes.TrimSpace(blank.appendJSON(nil)))
			if err != nil || m.newKey(row).compare(last) <= 0 {
				t.Fatalf("%+v is invalid or out of order", row)
			}
			rows, last = rows+1, m.newKey(row)
		}
		if rows != p.Rows || p.Skipped.Sign() < 0 {
			t.Fatalf("%d rows of %d, and %v skipped", rows, p.Rows, p.Skipped)
		}
	})
}

func FuzzFiles(f *testing.F) {
	for path := range fixtures() {
		f.Add(must(os.ReadFile(path))[:600])
	}
	f.Fuzz(func(t *testing.T, content []byte) {
		for _, format := range Formats {
			m := must(NewMerger(Layout{Format: format}))
			if m.Add("file", bytes.NewReader(content)) == nil {
				_ = m.Write(ctx, io.Discard)
			}
			m.Close()
		}
		text, _, err := merged(content)
		again, _, againErr := merged(text)
		if err == nil && (againErr != nil || bytes.Count(again, []byte("\n")) != bytes.Count(text, []byte("\n"))) {
			t.Fatalf("a merged file does not merge: %v\n%s", againErr, text)
		}
	})
}

func FuzzObjects(f *testing.F) {
	for _, line := range []string{
		`{}`, `{ "a" : [1, {"b": "],:"}] , "\u0076":"x\\\"", "a":null }`,
		`{"a":1} x`, `{"a":`, `[{"a":1}]`, "{\"\xff\":2}",
	} {
		f.Add([]byte(line))
	}
	f.Fuzz(func(t *testing.T, line []byte) {
		var want map[string]json.RawMessage
		line = bytes.TrimSpace(line)
		got, isObject := splitObject(nil, line)
		if wantsObject := json.Unmarshal(line, &want) == nil && want != nil; isObject != wantsObject {
			t.Fatalf("%s is taken for an object: %t", line, isObject)
		}
		for key := range want {
			if isObject && !bytes.Equal(got.get(key), want[key]) {
				t.Errorf("%s has %s under %q, want %s", line, got.get(key), key, want[key])
			}
		}
	})
}

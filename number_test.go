package stickers

import (
	"encoding/json"
	"encoding/xml"
	"errors"
	"fmt"
	"strings"
	"testing"
)

func TestNumberPrintsAsABigIntDoes(t *testing.T) {
	for _, text := range []string{"0", "255", "7^99"} {
		n := must(ParseNumber(text))
		for _, format := range []string{"%d", "%v", "%s", "%x", "%#X", "%b", "%O", "%+d", "%8d", "%-8d|", "%08d",
			"%.5d", "%9v", "%-9s|"} {
			if got, want := fmt.Sprintf(format, n), fmt.Sprintf(format, n.Big()); got != want {
				t.Errorf("%s of %s is %s, want %s", format, text, got, want)
			}
		}
	}
}

func TestNumberInEncodings(t *testing.T) {
	type record struct {
		X    Number
		None *Number
	}
	const long = "1267650600228229401496703205376"
	text := string(must(json.Marshal(record{X: must(ParseNumber("2^100"))})))
	if text != `{"X":"`+long+`","None":null}` {
		t.Errorf("the JSON is %s", text)
	}
	for _, text := range []string{text, `{"X":` + long + `}`} {
		var back record
		if err := json.Unmarshal([]byte(text), &back); err != nil || back.X.String() != long || back.None != nil {
			t.Errorf("%s reads as %v, %v", text, back, err)
		}
	}
	for _, value := range []string{`""`, `"1e9"`, `-1`, `1.5`, `"9^9^9"`, `true`} {
		if err := json.Unmarshal([]byte(value), new(Number)); !errors.Is(err, ErrInput) {
			t.Errorf("%s gives %v", value, err)
		}
	}
	if got := string(must(xml.Marshal(Int(83)))); got != "<Number>83</Number>" {
		t.Errorf("the XML is %s", got)
	}
}

// pieces records the size of each write.
type pieces []int

func (p *pieces) Write(text []byte) (int, error) {
	*p = append(*p, len(text))
	return len(text), nil
}

func TestNumberStreams(t *testing.T) {
	var sizes pieces
	if written, err := must(ParseNumber("1e999999")).WriteTo(&sizes); written != 1e6 || err != nil || len(sizes) < 10 {
		t.Errorf("%d bytes in the writes %v, %v", written, sizes, err)
	}
}

func TestNumberInBases(t *testing.T) {
	n := must(ParseNumber("109{88}810"))
	short, whole := Style{Base: 10}.Shorten(n, 50, 4)
	got := fmt.Sprint(n.Len(10), n.Len(2), Int(0).Len(7), Int(12).Len(1), " ", Int(3723).Text(60), " ", Int(3).Text(1),
		" ",
		Style{1, true}.Text(Int(9)), " ", Style{10, true}.Text(n.Add(Int(190))), " ", short, " ", whole, Int(2).Sub(n))
	if want := "93 306 0 12 1:2:3 111 1{9} 110{91} 1099…9810 (93 digits) false 0"; got != want {
		t.Errorf("got %s, want %s", got, want)
	}
}

func TestLimitsAreTyped(t *testing.T) {
	_, pack := New("1", Pack(1e16))
	_, labels := must(New("e", Words("en"))).Count(ctx, must(ParseNumber("1e66")))
	_, work := must(New("1234", PaperMethod())).First(ctx, Equal)
	_, input := ParseNumber("9^9^9^9")
	for want, errs := range map[Limit][]error{
		LimitSize: {pack},
		LimitDigits: {must(New("10", MaxDigits(50))).Check(),
			must(New("1", MaxDigits(5))).Verify(ctx, Equal, Int(199981)), input},
		LimitLabels: {labels},
		LimitMemory: {must(New("11211", NoOverlap())).Check()},
		LimitWork:   {work},
	} {
		for _, err := range errs {
			past, ok := errors.AsType[*LimitError](err)
			if !ok || past.Limit != want || past.Remedy == "" || strings.Contains(err.Error(), "--") {
				t.Errorf("got %#v, want limit %d", err, want)
			}
		}
	}
}

func TestOptionsCanBeReadAndReused(t *testing.T) {
	p := must(New("E", Words("EN"), Pack(2), Spare(Int(5).Big())))
	options := p.Options()
	options.Spare.SetInt64(6)
	again := must(New("e", func(o *Options) { *o = options })).Options()
	if got := fmt.Sprint(p.Options().Spare, again.Spare, again.Pack, again.Words); got != "5 6 2en-US" {
		t.Error(got)
	}
}

func TestProgressIsHeard(t *testing.T) {
	reports := 0
	must(must(New("1234567")).First(WithProgress(ctx, func(done, total int64) {
		if 0 < done && done < total {
			reports++
		}
	}), Equal))
	if reports == 0 {
		t.Error("no progress was reported")
	}
}

package api

import (
	"encoding/json"
	"net/url"
	"strings"
	"testing"

	"github.com/labelseq/stickers/internal/testkit"
)

func get(t *testing.T, s *Service, path string) (response Response) {
	route, query, _ := strings.Cut(path, "?")
	s.Answer(t.Context(), Request{Route: route, Query: query}, func(r Response) { response = r })
	return response
}

type exchange struct {
	path   string
	status int
	want   string // in the file's name and the body
}

func check(t *testing.T, exchanges []exchange) {
	t.Helper()
	s := NewService()
	for _, e := range exchanges {
		response := get(t, s, e.path)
		got := response.FileName + " " + string(response.Body)
		if response.Status != e.status || !strings.Contains(got, e.want) {
			t.Errorf("%s: %d %.700s\nwant %d with %s", e.path, response.Status, got, e.status, e.want)
		}
	}
}

func TestEverydayQuestions(t *testing.T) {
	check(t, []exchange{
		{"count?sticker=1&x=13", 200, `"question":"count","x":"13","value":"6"`},
		{"count?sticker=6/9&x=100", 200, `"value":"40"`},
		{"count?sticker=0&x=500&with_zero=true", 200, `"value":"92","sentence":{"before":"From 0 to 500`},
		{"count?sticker=0&x=500&from=0", 200, `"value":"91","sentence":{"before":"From 1 to 500`},
		{"count?sticker=0&x=99999&width=5", 200, `"value":"49995"`},
		{"count?sticker=.&x=1000&words=en-GB", 200, `"value":"21124"`},
		{"count?sticker=0..2&x=50&from=3", 200, `"value":[{"sticker":"0","value":"5"`},
		{"count?sticker=123456789012&x=1e12", 200, `"value":"1"`},
		{"count?sticker=1..9999&x=5", 422, "more than 1000 stickers"},
		{"count?sticker=1", 400, `"field":"x"`},
		{"count?sticker=9&base=8&x=5", 400, `"field":"sticker"`},
		{"count?sticker=1&x=5&from=9", 400, `"field":"from"`},
		{"reach?sticker=.&n=2989", 200, `"question":"reach","n":"2989","value":"1024","used":"2989","exact":true`},
		{"reach?sticker=.&n=2990", 200, "It is never exactly that: there it is 2,993."},
		{"reach?sticker=2&n=22&last=true", 200, `"question":"reach_last","n":"22","value":"119"`},
		{"reach?sticker=i&n=99999&words=roman", 200, `"value":null,"used":"5600"`},
		{"runout?stock=2021", 200, `"tapes":"3181","runs_out":["1"]`},
		{"runout?stock=1,6/9%3D4", 200, `"tapes":"9","runs_out":["1"]`},
		{"runout?pack=1", 200, `"tapes":"199990"`},
		{"runout?width=1", 200, `"tapes":null,"runs_out":[],"reason"`},
		{"runout?pack=1,2", 400, `"field":"pack"`},
		{"languages?words=ru", 200, `{"tag":"ru/cardinal-feminine"`},
		{"tally?sticker=1&to=1e6", 200, `{"value":"13"}`},
		{"tally?sticker=1&from=2&to=1e6", 200, `{"value":"12"}`},
		{"tally?sticker=1&from=9&to=2", 400, "smaller number first"},
		{"solutions?sticker=1&from=199990&to=2e5", 200, `{"values":["199990","200000"],"more":false}`},
	})
}

func TestSentencesNameTheOptionsAndTheDoubts(t *testing.T) {
	check(t, []exchange{
		{"count?sticker=1&x=1000&base=2", 200, `"4938"},"after":", with labels written in base 2."`},
		{"count?sticker=11&x=99&width=3&no_overlap=true", 200, "with no overlaps and labels padded to a width of 3."},
		{"count?sticker=0,1&x=99&base=2", 200, `the count of each, with labels written in base 2"`},
		{"count?sticker=1&x=9&pack=2", 200, "The pack and the spare play no part"},
		{"reach?sticker=e&n=5&words=de", 200, ", with German names as labels."},
		{"reach?sticker=11&n=5&width=1&no_overlap=true", 200, ", with no overlaps and labels padded"},
		{"runout?base=3&spare=5000", 200, ", with labels written in base 3 and 5,000 to spare. Then"},
		{"runout?stock=1%3D1,500", 200, "for thousands, write 1=1500."},
		{"count?sticker=I,V,X&x=15&words=roman", 200, `[{"sticker":"i","value":"21"`},
		{"story?sticker=I,V,X&words=roman", 400, "is a list"},
		{"story?sticker=e&words=ru", 200, `None of the Russian names has the letter \"e\" (Latin, U+0065).`},
		{"story?sticker=1&base=60", 200, `"title":"Sticker 1 in base 60"`},
	})
}

func TestTextsOfAViewNeverCollide(t *testing.T) {
	view := "picture?sticker=12345&from=(7^30000)&to=(7^30000)%2B20&at="
	check(t, []exchange{
		{view + "(7^30000%2B5)", 200, `"chosen":{`},
		{view + "7^30000%2B5)+less+(7^30000", 400, `"field":"at"`},
	})
}

func TestNoRequestReadsAFile(t *testing.T) {
	s := NewService()
	for route := range routes {
		for _, key := range []string{"words", "spare", "pack"} {
			if got := get(t, s, route+"?sticker=1&"+key+"=@api.go"); got.Status != 400 ||
				!strings.Contains(string(got.Body), `"field":"`+key) {
				t.Errorf("%s with a file for %s: %d %s", route, key, got.Status, got.Body)
			}
		}
	}
}

func TestThePagesRoutes(t *testing.T) {
	check(t, []exchange{
		{"story?sticker=1", 200, `even at tape ","number":{"text":"199,981","decimal":"199981","savable":true}`},
		{"story?sticker=0", 200, `{"before":"The stickers ","word":"never","after":" come out even."}`},
		{"story?sticker=0", 200, "every tape from 10¹⁵ on"},
		{"story?sticker=10&base=3", 200, "In base 3 that is 102222110."},
		{"story?sticker=6/9&pack=2&spare=-3", 200, "holds 2 such stickers, and you start by owing 3."},
		{"story?sticker=0&width=3", 200, "You label your tapes 001, 002, 003 and so on."},
		{"story?sticker=1&width=1&base=3", 200, "You label your tapes 1, 2. "},
		{"story?sticker=123456789&spare=-1", 422, `"command":"stickers show 123456789 --spare -1"`},
		{"story?sticker=123456789012", 422, `shorter sticker","field":"sticker"}`},
		{"ending?sticker=7", 200, `"text":"69,971,736,170"`},
		{"ending?sticker=0", 200, "null"},
		{"total?sticker=123", 200, `"text":"18,119"`},
		{"picture?sticker=90210&columns=32", 200, `"tape":"between ≈`},
		{"story?sticker=19840312", 200, `digits"},"after"`}, // too long to save
		{"story?sticker=1&spare=1e30", 200, `"title":"Sticker 1 in base 10, 10³⁰ to spare"`},
		{"listing?sticker=5&offset=3", 200, `"decimal":"40000000000","exact":true,"savable":true}],"more":false}`},
		{"listing?sticker=5&offset=-1", 400, `"field":"offset"`},
		{"digits?sticker=1&of=more_than", 200, "sticker-1_first-shortage.txt 199991\n"},
		{"digits?sticker=1&of=solution&offset=2", 200, "sticker-1_solution-3_from-x-1.txt 199982\n"},
		{"digits?sticker=0&of=first", 400, "no such tape"},
		{"digits?sticker=1&of=sum", 400, `"field":"of"`},
		{"picture?sticker=1&action=goto&tape=13", 200, `"tape":"13","used":"6","supplied":"13","difference":"−7"`},
		{"picture?sticker=1&action=zoom&factor=NaN", 400, `"field":"factor"`},
	})
}

func TestLongAnswers(t *testing.T) {
	testkit.OnlyInFull(t)
	check(t, []exchange{
		{"languages", 200, `"title":"French","end":"10^66","sample_tape":"123","sample":"cent vingt-trois"`},
		{"bfile?sticker=314159", 422, "ask for at most 33"},
		{"bfile?sticker=314159&fit=true", 200, "solutions-1-to-33_"},
		{"digits?sticker=12345678&of=first", 422, `"command":"stickers first 12345678"`},
	})
	response := get(t, NewService(), "story?sticker=1234567")
	var told struct {
		ListCommand string `json:"list_command"`
	}
	err := json.Unmarshal(response.Body, &told)
	if err != nil || len(response.Body) > 3000 || told.ListCommand != "stickers list 1234567 --limit 10" {
		t.Errorf("%v: %.3000s", err, response.Body)
	}
}

func TestWhichRequestsAreCheap(t *testing.T) {
	for path, want := range map[string]bool{
		"answers?sticker=1": true, "total?sticker=123": true, "picture?sticker=10": true, "bfile?sticker=1": true,
		"story?sticker=e&words=en": true, "count?sticker=12345678&x=1e30": true, "runout?stock=2021": true,
		"story?sticker=123456": false, "curve?sticker=2026": false, "curve?sticker=1&to=1e9999": false,
		"story?sticker=1111&no_overlap=true": false, "total?sticker=1&pack=500": false,
		"count?sticker=1&x=9^999999": false, "runout?pack=99999": false, "listing?sticker=998&offset=99999": false,
	} {
		address, _ := url.Parse(path)
		q, err := parse(address.RawQuery, routes[address.Path])
		if err != nil {
			t.Fatal(path, err)
		}
		if c := routes[address.Path].cost(q); c.isCheap() != want {
			t.Errorf("%s costs %+v", path, c)
		}
	}
}

package web

import (
	"encoding/json"
	"mime"
	"strings"
	"testing"
)

func bfileName(t *testing.T, s *server, query string) string {
	t.Helper()
	response := get(t.Context(), s, "localhost", "/api/v1/bfile?"+query)
	_, parameters, err := mime.ParseMediaType(response.Header().Get("Content-Disposition"))
	if err != nil {
		t.Fatalf("%s: %v: %s", query, err, response.Body)
	}
	return parameters["filename"]
}

func TestBFileNames(t *testing.T) {
	s := newServer(true)
	for _, test := range [][2]string{
		{"sticker=1", "sticker-1_b-file_solutions-1-to-83_from-x-1.txt"},
		{"sticker=1&offset=10&limit=5&from=0", "sticker-1_b-file_solutions-11-to-15_from-x-1.txt"},
		{"sticker=5&from=3e10", "sticker-5_b-file_solutions-1-to-2_from-x-30000000000.txt"},
		{"sticker=0", "sticker-0_b-file_empty_from-x-1.txt"},
		{"sticker=1:&base=60&limit=1", "sticker-1._base-60_b-file_solutions-1-to-1_from-x-1.txt"},
		{"sticker=1&pack=0&spare=1&limit=1", "sticker-1_pack-0_spare-1_b-file_solutions-1-to-1_from-x-1.txt"},
		{"sticker=11&base=2&pack=0&spare=-1&no_overlap=1",
			"sticker-11_base-2_pack-0_spare-minus-1_no-overlap_b-file_empty_from-x-1.txt"},
		{"sticker=ü&words=de&from=1e65", "sticker-U00FC_words-de_b-file_empty_from-x-10000000000-etc-"},
	} {
		if got := bfileName(t, s, test[0]); !strings.HasPrefix(got, test[1]) {
			t.Errorf("%s is saved as %s, want %s", test[0], got, test[1])
		}
	}
}

func TestEntriesThatStartWithZero(t *testing.T) {
	s := newServer(true)
	for query, want := range map[string]string{
		"sticker=1": "A014778", "sticker=5": "A130427", "sticker=6": "A130428", "sticker=7": "A130429",
		"sticker=8": "A130430", "sticker=9": "A130431", "sticker=0": "", "sticker=2": "", "sticker=3": "",
		"sticker=4": "", "sticker=10": "", "sticker=1&base=2": "", "sticker=1&base=8": "", "sticker=1&pack=2": "",
	} {
		var got struct {
			Title string `json:"title"`
			Entry string `json:"oeis_from_zero"`
		}
		err := json.NewDecoder(get(t.Context(), s, "localhost", "/api/v1/answers?"+query).Body).Decode(&got)
		if err != nil || got.Title == "" || got.Entry != want {
			t.Errorf("%s: got %+v and %v, want %q", query, got, err, want)
		}
	}
}

func TestSetsHaveReadableNames(t *testing.T) {
	for query, want := range map[string]string{
		"sticker=6/9": "sticker-6-or-9_", "sticker=.&weights=1,6=2": "all-digits_weights-1-6-is-2_",
	} {
		if name := bfileName(t, newServer(true), query); !strings.HasPrefix(name, want) {
			t.Errorf("the file for %s is %s", query, name)
		}
	}
}

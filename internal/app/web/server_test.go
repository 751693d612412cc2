package web

import (
	"context"
	"errors"
	"net"
	"net/http"
	"net/http/httptest"
	"strings"
	"testing"
	"time"

	"github.com/labelseq/stickers/internal/app/web/api"
	"github.com/labelseq/stickers/internal/engine/progress"
)

func get(ctx context.Context, s *server, host, path string) *httptest.ResponseRecorder {
	response := httptest.NewRecorder()
	s.ServeHTTP(response, httptest.NewRequestWithContext(ctx, "GET", "http://"+host+path, nil))
	return response
}

func TestRoutes(t *testing.T) {
	s := newServer(true)
	for _, test := range []struct {
		path   string
		status int
		want   string
	}{
		{"/", 200, "<h1>"},
		{"/chart.js", 200, "class Drawing"},
		{"/api/v1/answers?sticker=1", 200, `"first":"199981","more_than":"199991","at_least":"1","last":"1111111110"`},
		{"/api/v1/answers?sticker=0", 200, `"first":null`},
		{"/api/v1/tally?sticker=11&no_overlap=true", 200, `{"value":"1185"}`},
		{"/api/v1/tally?sticker=11", 200, `{"value":"9043"}`},
		{"/api/v1/solutions?sticker=5&offset=1&limit=2", 200, `{"values":["20000000000","30000000000"],"more":true}`},
		{"/api/v1/solutions?sticker=5&from=4e10", 200, `{"values":["40000000000"],"more":false}`},
		{"/api/v1/previous?sticker=1&to=199980", 200, `{"value":"1"}`},
		{"/api/v1/bfile?sticker=5&offset=2", 200, "3 30000000000\n4 40000000000\n"},
		{"/api/v1/curve?sticker=1&from=11&to=12&exact=true", 200, `"first":"11","low":"-7","high":"-7"`},
		{"/api/v1/curve?sticker=e&words=de&from=1&to=1", 200, `"label":[{"text":"e","sticker":true},{"text":"ins"}]`},
		{"/api/v1/answers?sticker=9&base=8", 400, `"field":"sticker"`},
		{"/api/v1/answers?sticker=e&base=8&words=en", 400, `"field":"base"`},
		{"/api/v1/answers?sticker=1&pack=1.5", 400, `"field":"pack"`},
		{"/api/v1/answers?sticker=%3Cb%3E", 400, `\u003cb\u003e`},
		{"/api/v1/answers?sticker=%zz", 400, "cannot be read"},
		{"/api/v1/curve?sticker=1&from=9&to=2", 400, "smaller number first"},
		{"/api/v1/answers?sticker=1234567", 422, "the command line goes further"},
		{"/api/v1/answers?sticker=1&spare=9^9^9", 422, `"field":"spare"`},
		{"/api/v1/curve?sticker=12345", 422, `"error"`},
		{"/api/v1/curve?sticker=1&to=1e99999", 422, `"error"`},
		{"/api/v1/curve?sticker=1&columns=1e9", 422, `"field":"columns"`},
		{"/api/v1/answers?sticker=" + strings.Repeat("1", 70000), 414, "longer than"},
		{"/api/v2/answers", 404, "no route"},
	} {
		response := get(t.Context(), s, "localhost:1", test.path)
		if body := response.Body.String(); response.Code != test.status || !strings.Contains(body, test.want) {
			t.Errorf("%.80s: %d %.300s", test.path, response.Code, body)
		}
		if !strings.HasPrefix(response.Header().Get("Content-Security-Policy"), "default-src 'none'") {
			t.Errorf("%.80s has no policy", test.path)
		}
	}
}

func TestForeignHost(t *testing.T) {
	for host, want := range map[string]int{
		"127.0.0.1:8199": 200, "[::1]:80": 200, "LOCALHOST": 200, "example.test": 403, "localhost.example.test:80": 403,
	} {
		if got := get(t.Context(), newServer(true), host, "/").Code; got != want {
			t.Errorf("%s: %d, want %d", host, got, want)
		}
	}
	if got := get(t.Context(), newServer(false), "example.test", "/").Code; got != 200 {
		t.Errorf("a server that was opened to others answers %d", got)
	}
}

func TestTimeLimit(t *testing.T) {
	s := newServer(true)
	s.timeLimit = -time.Second
	response := get(t.Context(), s, "localhost", "/api/v1/tally?sticker=999998")
	if response.Code != http.StatusUnprocessableEntity || !strings.Contains(response.Body.String(), "takes longer") {
		t.Errorf("past the time limit: %d %s", response.Code, response.Body)
	}
}

func TestProgressComesBeforeTheAnswer(t *testing.T) {
	s := newServer(true)
	s.reportEvery = 0
	s.answer = func(ctx context.Context, _ api.Request, deliver func(api.Response)) {
		_ = progress.Report(ctx, 1, 4)
		deliver(api.Response{Status: 200, FileName: "a.txt", Body: []byte("1\n")})
		_ = progress.Report(ctx, 2, 4)
	}
	request, response := httptest.NewRequest("GET", "http://localhost/api/v1/digits", nil), httptest.NewRecorder()
	request.Header.Set("Accept", streamType+", */*")
	s.ServeHTTP(response, request)
	const want = `{"progress":0.25}` + "\n" + `{"file_name":"a.txt","status":200}` + "\n1\n"
	if got := response.Body.String(); got != want || !response.Flushed {
		t.Errorf("the stream is %q, want %q", got, want)
	}
}

func TestShutdown(t *testing.T) {
	listener, err := net.Listen("tcp", "127.0.0.1:0")
	if err != nil {
		t.Fatal(err)
	}
	ctx, stop := context.WithCancel(t.Context())
	stopped := make(chan error)
	go func() { stopped <- Serve(ctx, listener) }()
	site := "http://" + listener.Addr().String()
	response, err := http.Post(site, "text/plain", strings.NewReader("body"))
	if err != nil || response.StatusCode != http.StatusRequestEntityTooLarge {
		t.Fatal(response, err)
	}
	response.Body.Close()
	stop()
	if err := <-stopped; !errors.Is(err, context.Canceled) {
		t.Error(err)
	}
	if _, err := http.Get(site); err == nil {
		t.Error("the server still answers")
	}
}

func TestAcceptIsAList(t *testing.T) {
	for accept, want := range map[string]bool{
		streamType: true, "text/html, " + streamType + ";q=0.9": true, strings.ToUpper(streamType): true,
		"": false, "*/*": false, streamType + "; q=0, */*": false,
	} {
		if acceptsStream(http.Header{"Accept": {accept}}) != want {
			t.Errorf("%q: want %t", accept, want)
		}
	}
}

func TestABusyServerAdvisesARetry(t *testing.T) {
	s := newServer(true)
	s.answer = func(_ context.Context, _ api.Request, deliver func(api.Response)) { deliver(api.Response{Status: 429}) }
	got := get(t.Context(), s, "localhost", "/api/v1/tally")
	if got.Code != 429 || got.Header().Get("Retry-After") == "" {
		t.Errorf("%d, with %v", got.Code, got.Header())
	}
}

package web

import (
	"encoding/json"
	"fmt"
	"maps"
	"net/http"
	"slices"
	"strings"
	"sync/atomic"
	"testing"
	"time"

	"github.com/chromedp/chromedp"
	"github.com/chromedp/chromedp/kb"

	"github.com/labelseq/stickers/internal/testkit"
)

// contents returns the markup of every part of the page that belongs to a problem.
func (v visitor) contents() map[string]string {
	v.Helper()
	const script = `JSON.stringify({
		...Object.fromEntries(["title", "setting", "first", "more_than", "last", "tally", "proof", "oeis", "x-label",
			"y-label", "range", "chosen", "tape-rows", "solutions", "bfile-note", "problem-status", "search-status",
"curve-status",
		].map(id => [id, document.getElementById(id).innerHTML])),
		chart: document.querySelector("#plot > svg")?.outerHTML ?? "",
		tab: document.title.replace(/stickers$/, ""),
	})`
	var parts map[string]string
	if err := json.Unmarshal([]byte(v.read(script)), &parts); err != nil {
		v.Fatal(err)
	}
	return parts
}

// ownContents leaves out an answer that is marked as the earlier one.
func (v visitor) ownContents() map[string]string {
	v.Helper()
	parts := v.contents()
	if strings.HasPrefix(v.read("document.querySelector('#opening h2').innerText"), "Earlier answer") {
		for part := range parts {
			if !strings.HasSuffix(part, "-status") {
				parts[part] = ""
			}
		}
	}
	return parts
}

// matches compares the page with its URL as another visitor loads it afresh.
func (v visitor) matches(fresh visitor, after string) {
	v.Helper()
	v.settles()
	hash := v.read("location.hash")
	fresh.opens(hash)
	got, want := v.ownContents(), fresh.contents()
	for _, part := range slices.Sorted(maps.Keys(want)) {
		if got[part] != want[part] {
			v.Errorf("after %s, at %s, %s is\n%.400s\nbut afresh\n%.400s", after, hash, part, got[part], want[part])
		}
	}
	if want["chart"]+want["curve-status"]+want["problem-status"] == "" {
		v.Errorf("at %s there is neither a chart nor a reason", hash)
	}
}

// The fresh visitor always has the server, so the site is also held against that.
func TestEveryActionDrawsItsURLInBrowser(t *testing.T) { onBoth(t, everyActionDrawsItsURL) }

func everyActionDrawsItsURL(v visitor) {
	fresh := newVisitor(v.T, newServer(true))
	tried := 0
	try := func(name string, action func()) {
		v.Helper()
		v.changesURL(action)
		v.settles()
		if tried++; tried%testkit.Effort(1, 4) == 0 { // a fresh load takes the most time
			v.matches(fresh, name)
		}
	}
	try("typing", func() { v.types("#sticker", "7") })
	v.sees("#chart .x text", "10¹¹")
	v.clicks("#more")
	for _, field := range [][2]string{{"#base", "8"}, {"#pack", "2"}, {"#spare", "5"}, {"#sticker", "9"}} {
		try("typing in "+field[0], func() { v.types(field[0], field[1]) })
	}
	v.clicks("#more")
	for _, i := range []int{8, 6, 1} { // the puzzle comes last
		try(fmt.Sprint("example ", i), func() { v.clicks(fmt.Sprintf("#examples a:nth-of-type(%d)", i)) })
	}
	for _, button := range []string{
		"#next", "#zoom-in", "#next", "#previous", "#zoom-out", "#closest", "#whole", "#later", "#earlier",
		"#last button", "#whole",
	} {
		try(button, func() { v.clicks(button) })
	}
	for _, key := range []string{"+", kb.ArrowLeft, kb.ArrowRight, "-", "p", "t", "n", kb.Home} {
		try(fmt.Sprintf("the key %+q", key), func() { v.presses(key) })
	}
	try("the wheel", func() { v.wheelZooms(-240) })
	try("a drag", func() { v.drags(-150) })
	try("a pinch", func() { v.pinches(50, 200) })
	try("a tap", func() { v.do(chromedp.MouseClickXY(v.onChart())) })
	try("the slider", func() { v.do(chromedp.Click("#depth")) })
	try("a guess", func() { v.types("#tape", "2,021\r") })
	try("going back", func() { v.read("history.back()") })
	try("going forward", func() { v.read("history.forward()") })
	try("a view that is refused", func() { v.read("location.hash = 'from=9&to=2'") })
	try("leaving it", func() { v.clicks("#whole") })
	try("a new problem in the middle of a zoom", func() {
		v.read("document.querySelector('#zoom-in').click(), location.hash = 'sticker=7'")
	})
	for _, width := range []int64{700, 690, 380} {
		v.do(chromedp.EmulateViewport(width, 1000))
		fresh.do(chromedp.EmulateViewport(width, 1000))
		v.matches(fresh, fmt.Sprint("a resize to ", width))
	}
}

// A gate is a server that can keep some requests waiting.
type gate struct {
	http.Handler
	closed atomic.Pointer[closure]
}

type closure struct {
	route, sticker  string
	fails           bool // the requests get an error in the end
	reached, opened chan struct{}
}

func (g *gate) ServeHTTP(w http.ResponseWriter, r *http.Request) {
	c := g.closed.Load()
	if c == nil || r.URL.Path != "/api/v1/"+c.route || r.FormValue("sticker") != c.sticker {
		g.Handler.ServeHTTP(w, r)
		return
	}
	select {
	case c.reached <- struct{}{}:
	default:
	}
	select {
	case <-c.opened:
	case <-r.Context().Done():
	}
	if c.fails {
		http.Error(w, "broken", http.StatusBadGateway)
		return
	}
	g.Handler.ServeHTTP(w, r)
}

// holds closes the gate, acts, and returns once a request waits there.
func (g *gate) holds(v visitor, c closure, action func()) (release func()) {
	v.Helper()
	c.reached, c.opened = make(chan struct{}, 1), make(chan struct{})
	g.closed.Store(&c)
	action()
	select {
	case <-c.reached:
	case <-time.After(patience):
		v.Fatalf("the page at %s never asked for %s", v.read("location.hash"), c.route)
	}
	return func() {
		g.closed.Store(nil)
		close(c.opened)
	}
}

func TestProblemsNeverMixInBrowser(t *testing.T) {
	server := &gate{Handler: newServer(true)}
	v, fresh := newVisitor(t, server), newVisitor(t, newServer(true))
	fresh.opens("#sticker=2")
	own := fresh.contents()
	showsOnlyItsOwn := func(when string) {
		t.Helper()
		for part, got := range v.ownContents() {
			if got != own[part] && got != "" && !strings.HasSuffix(part, "-status") {
				t.Errorf("%s, %s is %.200s", when, part, got)
			}
		}
	}
	leaveSticker1 := func() { v.types("#sticker", "2") }
	for _, route := range []string{"picture", "total", "story", "ending", "listing"}[:testkit.Effort(5, 2)] {
		v.opens("#from=199976&to=199995&at=199981")
		release := server.holds(v, closure{route: route, sticker: "2", fails: true}, leaveSticker1)
		showsOnlyItsOwn("while " + route + " is slow")
		if route == "total" { // nothing waits for it
			v.sees("#last", "10,535,000,000")
			v.sees("#solutions", "28,263,827")
			v.sees("#range", "Tapes")
		}
		release()
		v.sees(".error", "server does not answer")
		v.settles()
		showsOnlyItsOwn("after " + route + " failed")
		v.clicks(".error + button")
		v.matches(fresh, "trying "+route+" again")

		v.opens("")
		release = server.holds(v, closure{route: route, sticker: "2"}, leaveSticker1)
		v.changesURL(func() { v.types("#sticker", "5") })
		v.settles()
		release()
		v.matches(fresh, "a late answer from "+route)
	}

	release := server.holds(v, closure{route: "picture", sticker: "5"}, func() { v.clicks("#next") })
	v.changesURL(func() { v.types("#sticker", "x") })
	release()
	v.matches(fresh, "a bad sticker, and a late next solution")
	if hash := v.read("location.hash"); hash != "#sticker=x" {
		t.Errorf("the late solution led to %s", hash)
	}
}

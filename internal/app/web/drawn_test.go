package web

import (
	"encoding/json"
	"fmt"
	"maps"
	"math"
	"net/http"
	"slices"
	"strconv"
	"strings"
	"sync/atomic"
	"testing"
	"time"

	"github.com/chromedp/chromedp"
	"github.com/chromedp/chromedp/kb"
)

// contents returns the markup of every part of the page that belongs to a problem.
func (v visitor) contents() map[string]string {
	v.Helper()
	const script = `JSON.stringify({
		...Object.fromEntries(["title", "first", "more_than", "last", "tally", "proof", "curve-error", "x-label",
			"y-label", "range", "tape-rows", "solutions", "list-error", "bfile-note", "answers-error", "sticker-error",
		].map(id => [id, document.getElementById(id).innerHTML])),
		chart: document.querySelector("#chart .band")?.closest("#chart").innerHTML ?? "",
		bfile: document.querySelector("#bfile").getAttribute("href") ?? "",
		tab: document.title.replace(/stickers$/, ""),
	})`
	var parts map[string]string
	if err := json.Unmarshal([]byte(v.read(script)), &parts); err != nil {
		v.Fatal(err)
	}
	return parts
}

// matches compares the page with its URL as another visitor loads it afresh.
func (v visitor) matches(fresh visitor, after string) {
	v.Helper()
	v.settles()
	hash := v.read("location.hash")
	fresh.opens(hash)
	got, want := v.contents(), fresh.contents()
	for _, part := range slices.Sorted(maps.Keys(want)) {
		if got[part] != want[part] {
			v.Errorf("after %s, at %s, %s is\n%.400s\nbut afresh\n%.400s", after, hash, part, got[part], want[part])
		}
	}
	if want["chart"]+want["curve-error"]+want["sticker-error"] == "" {
		v.Errorf("at %s there is neither a chart nor a reason", hash)
	}
}

func TestEveryActionDrawsItsURLInBrowser(t *testing.T) {
	v, fresh := newVisitor(t, newServer(true)), newVisitor(t, newServer(true))
	try := func(name string, action func()) {
		t.Helper()
		v.changesURL(action)
		v.matches(fresh, name)
	}
	try("typing", func() { v.types("#sticker", "7") })
	v.sees("#chart .x text", "10⁸|10⁹|10¹⁰|10¹¹|10¹²")
	v.photograph("seven")
	for _, field := range [][2]string{{"#base", "8"}, {"#pack", "2"}, {"#spare", "5"}, {"#sticker", "9"}} {
		try("typing in "+field[0], func() { v.types(field[0], field[1]) })
	}
	examples, _ := strconv.Atoi(v.read("document.querySelectorAll('#examples a').length"))
	for i := examples; i > 0; i-- { // the puzzle comes last
		try(fmt.Sprint("example ", i), func() { v.clicks(fmt.Sprintf("#examples a:nth-of-type(%d)", i)) })
	}
	for _, button := range []string{
		"#next", "#zoom-in", "#next", "#previous", "#zoom-out", "#closest", "#whole", "#later", "#earlier",
		"#last button:last-child", "#whole",
	} {
		try(button, func() { v.clicks(button) })
	}
	for _, key := range []string{"+", kb.ArrowLeft, kb.ArrowRight, "-", "p", "t", "n", kb.Home} {
		try(fmt.Sprintf("the key %+q", key), func() { v.presses(key) })
	}
	try("the wheel", func() { v.scrolls(-240) })
	try("a drag", func() { v.drags(-150) })
	try("a pinch", func() { v.pinches(50, 200) })
	try("a tap", func() { v.do(chromedp.MouseClickXY(v.onChart())) })
	try("the slider", func() { v.do(chromedp.Click("#depth")) })
	try("going back", func() { v.read("history.back()") })
	try("going forward", func() { v.read("history.forward()") })
	try("a view that is refused", func() { v.read("location.hash = 'from=9&to=2'") })
	try("leaving it", func() { v.clicks("#whole") })
	try("a new problem in the middle of a zoom", func() {
		v.read("document.querySelector('#zoom-in').click(), location.hash = 'sticker=7'")
	})
	for _, width := range []int64{700, 690, 380, 1200} {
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
		for part, got := range v.contents() {
			waits := got == "" || strings.Contains(got, "counting…") || got == "drawing…"
			if got != own[part] && !waits && !strings.Contains(got, "the server does not answer") {
				t.Errorf("%s, %s is %.200s", when, part, got)
			}
		}
	}
	leaveSticker1 := func() { v.types("#sticker", "2") }
	for _, route := range []string{"answers", "tally", "curve", "solutions"} {
		v.opens("#from=199976&to=199995&at=199981")
		release := server.holds(v, closure{route: route, sticker: "2", fails: true}, leaveSticker1)
		showsOnlyItsOwn("while " + route + " is slow")
		v.photograph("slow-" + route)
		release()
		v.sees("#answers-error, #tally, #curve-error, #list-error", "the server does not answer")
		v.settles()
		showsOnlyItsOwn("after " + route + " failed")

		v.opens("")
		release = server.holds(v, closure{route: route, sticker: "2"}, leaveSticker1)
		v.changesURL(func() { v.types("#sticker", "5") })
		v.settles()
		release()
		v.matches(fresh, "a late answer from "+route)
	}

	release := server.holds(v, closure{route: "solutions", sticker: "5"}, func() { v.clicks("#next") })
	v.changesURL(func() { v.types("#sticker", "x") })
	release()
	v.matches(fresh, "a bad sticker, and a late next solution")
	if hash := v.read("location.hash"); hash != "#sticker=x" {
		t.Errorf("the late solution led to %s", hash)
	}
}

// tickValue reads a label such as 2500, −100 or 10¹².
func tickValue(t *testing.T, label string) float64 {
	digits := strings.NewReplacer("−", "-", "⁰", "0", "¹", "1", "²", "2", "³", "3", "⁴", "4",
		"⁵", "5", "⁶", "6", "⁷", "7", "⁸", "8", "⁹", "9")
	if strings.ContainsAny(label, "⁰¹²³⁴⁵⁶⁷⁸⁹") {
		label = strings.Replace(label, "10", "1e", 1)
	}
	value, err := strconv.ParseFloat(digits.Replace(label), 64)
	if err != nil {
		t.Fatal(err)
	}
	return value
}

// checkTicks measures the ticks of sticker 1, and a dot, on the screen against the URL's logarithmic scale.
func (v visitor) checkTicks(when string) {
	v.Helper()
	const script = `{
		const box = (selector) => document.querySelector(selector).getBoundingClientRect();
		const area = box("#chart .area"), zero = box("#chart .zero");
		const ticks = (axis) => [...document.querySelectorAll("#chart ." + axis + " text")].map((text) => {
			const {x, y, width, height} = text.getBoundingClientRect();
			return {label: text.textContent, x: x + width / 2 - area.x, y: y + height / 2 - zero.y};
		});
		const dots = [...document.querySelectorAll("#chart .dot")].map((dot) => dot.cx.baseVal.value);
		return JSON.stringify({width: area.width, dots, across: ticks("x"), up: ticks("y")});
	}`
	var screen struct {
		Width      float64
		Dots       []float64
		Across, Up []struct {
			Label string
			X, Y  float64 // from the left edge, and down from the zero line
		}
	}
	if err := json.Unmarshal([]byte(v.read("(() => "+script+")()")), &screen); err != nil {
		v.Fatal(err)
	}
	if len(screen.Across) < 2 || len(screen.Up) < 2 {
		v.Errorf("%s, the ticks are %v", when, screen)
	}
	start, size := v.view()
	from, _ := start.Float64()
	tapes, _ := size.Float64()
	pixelOf := func(x float64) float64 { return screen.Width * math.Log(x/from) / math.Log((from+tapes+1)/from) }
	if !slices.ContainsFunc(screen.Dots, func(x float64) bool { return math.Abs(x-pixelOf(199981)) < 1.5 }) {
		v.Errorf("%s, the dots are at %v, but the solution 199981 is at %.1f", when, screen.Dots, pixelOf(199981))
	}
	for _, tick := range screen.Across {
		want := pixelOf(tickValue(v.T, tick.Label))
		if math.Abs(tick.X-want) > 1.5 {
			v.Errorf("%s, the tick %s is at %.1f, want %.1f", when, tick.Label, tick.X, want)
		}
	}
	for _, tick := range screen.Up {
		value := tickValue(v.T, tick.Label)
		if above, below := tick.Y < -1.5, tick.Y > 1.5; above != (value > 0) || below != (value < 0) {
			v.Errorf("%s, the tick %s is %.1f below the zero line", when, tick.Label, tick.Y)
		}
	}
}

func TestPreviewsHaveTrueTicksInBrowser(t *testing.T) {
	server := &gate{Handler: newServer(true)}
	v := newVisitor(t, server)
	const rangeIsInURL = `(url => document.querySelector("#range").textContent.startsWith(
		"Tapes " + url.get("from") + " to " + url.get("to") + "."))(new URLSearchParams(location.hash.slice(1)))`
	for _, hash := range []string{"#from=1000&to=10000000000", "#from=100000&to=400000"} {
		for name, gesture := range map[string]func(){
			"drag":  func() { v.drags(200) },
			"wheel": func() { v.scrolls(-100) },
			"pinch": func() { v.pinches(200, 120) },
			"key":   func() { v.presses(kb.ArrowRight) },
		} {
			t.Log(name, "from", hash)
			// A simulated touch reaches only the first document that was touched, so this one has to stay.
			v.read(fmt.Sprintf("location.hash = %q", hash))
			v.until(rangeIsInURL, "true")
			v.settles()
			release := server.holds(v, closure{route: "curve", sticker: "1"}, gesture)
			v.until(rangeIsInURL, "true")
			v.checkTicks("in the preview")
			release()
			v.settles()
			v.checkTicks("in the end")
		}
	}
}

package web

import (
	"encoding/json"
	"fmt"
	"math"
	"slices"
	"strconv"
	"strings"
	"testing"

	"github.com/chromedp/chromedp/kb"
)

// tickValue reads a label such as 2500, −100 or 10¹².
func tickValue(t *testing.T, label string) float64 {
	if size, isNegative := strings.CutPrefix(label, "−"); isNegative {
		return -tickValue(t, size)
	}
	digits := strings.NewReplacer(",", "", "⁰", "0", "¹", "1", "²", "2", "³", "3", "⁴", "4",
		"⁵", "5", "⁶", "6", "⁷", "7", "⁸", "8", "⁹", "9")
	if strings.ContainsAny(label, "⁰¹²³⁴⁵⁶⁷⁸⁹") {
		factor, power, hasFactor := strings.Cut(label, "×")
		if !hasFactor {
			factor, power = "1", label
		}
		label = factor + strings.Replace(power, "10", "e", 1)
	}
	value, err := strconv.ParseFloat(digits.Replace(label), 64)
	if err != nil {
		t.Fatal(err)
	}
	return value
}

// checkTicks measures the screen of sticker 1. On a logarithmic scale the outer
// ticks fix the place of every tape, so of the other ticks and of a solution's dot.
func (v visitor) checkTicks(when string) {
	v.Helper()
	const script = `{
		const box = (selector) => document.querySelector(selector).getBoundingClientRect();
		const area = box("#chart .area"), zero = box("#chart .zero");
		const ticks = (axis) => [...document.querySelectorAll("#chart ." + axis + " text")].map((text) => {
			const {x, y, width, height} = text.getBoundingClientRect();
			return {label: text.textContent, x: x + width / 2 - area.x, y: y + height / 2 - zero.y};
		});
		const left = document.querySelector("#chart .area").x.baseVal.value;
		const dots = [...document.querySelectorAll("#chart .dot")].map((dot) => dot.cx.baseVal.value - left);
		return JSON.stringify({dots, across: ticks("x"), up: ticks("y")});
	}`
	var screen struct {
		Dots       []float64
		Across, Up []struct {
			Label string
			X, Y  float64 // from the left edge, and down from the zero line
		}
	}
	if err := json.Unmarshal([]byte(v.read("(() => "+script+")()")), &screen); err != nil {
		v.Fatal(err)
	}
	if len(screen.Across) < 3 || len(screen.Up) < 2 {
		v.Fatalf("%s, the ticks are %v", when, screen)
	}
	first, last := screen.Across[0], screen.Across[len(screen.Across)-1]
	from, to := tickValue(v.T, first.Label), tickValue(v.T, last.Label)
	pixelOf := func(x float64) float64 { return first.X + (last.X-first.X)*math.Log(x/from)/math.Log(to/from) }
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
	const dot = "document.querySelector('#chart .dot').cx.baseVal.value"
	for name, gesture := range map[string]func(){
		"drag":  func() { v.drags(100) },
		"wheel": func() { v.wheelZooms(-20) },
		"pinch": func() { v.pinches(200, 150) },
		"key":   func() { v.presses(kb.ArrowRight) },
	} {
		// A simulated touch reaches only the first document that was touched, so this one has to stay.
		v.read("location.hash = 'from=1000&to=9e9'")
		v.sees("#range", "Tapes 1,000 to")
		v.settles()
		before := v.read(dot)
		release := server.holds(v, closure{route: "picture", sticker: "1"}, gesture)
		v.until(fmt.Sprint(dot, " !== ", before), "true")
		v.checkTicks("in the preview of a " + name)
		foreseen := v.read(dot)
		release()
		v.settles()
		v.checkTicks("after a " + name)
		v.until(fmt.Sprintf("Math.abs(%s - %s) < 15", dot, foreseen), "true")
	}
}

package web

import (
	"fmt"
	"strings"
	"testing"

	"github.com/chromedp/chromedp"

	"github.com/labelseq/stickers/internal/testkit"
)

// wordsAreWhole holds if some stickers are marked, and no label is in pieces.
const wordsAreWhole = `CSS.highlights.get("sticker").size > 0 &&
	[...document.querySelectorAll("#tapes bdi")].every((label) => label.childNodes.length === 1)`

func TestTheFirstMinuteInBrowser(t *testing.T) {
	onBoth(t, func(v visitor) {
		v.do(chromedp.EmulateViewport(390, 740))
		for _, visit := range []func(visitor){typesAnything, readsThePicture, seesThingsAsTheyAre} {
			v.opens("")
			visit(v)
		}
	})
}

func typesAnything(v visitor) {
	for i, c := range []struct{ typed, offers, title string }{
		{"12/25/90", "Use 122590", "Sticker 122590 in base 10"},
		{"+1 (415) 555-0123", "Use 14155550123", "Sticker 14155550123 in base 10"},
		{"José", "Read José in base 36", "Sticker jose in base 36"},
		{"ten?", "", ""},
		{"o-n-e", "Count it in English names|Read o-n-e in base 36", "“one” in American English"},
	} {
		earlier := v.read(texts("#title, #first"))
		v.types("#sticker", c.typed)
		v.sees("#problem-status [role=alert]", ".")
		v.until("`<${"+texts(".offers button")+"}>`", "<"+c.offers+">")
		v.until("document.querySelector('#opening h2').innerText", "Earlier answer Sticker")
		v.until(texts("#title, #first"), earlier)
		v.photograph(fmt.Sprint("offer-", i+1))
		if c.offers != "" {
			v.clicks(".offers button")
			v.until("document.querySelector('#opening h2').innerText.startsWith('Sticker')", "true")
			v.sees("#title", c.title)
			v.settles()
		}
	}
	v.sees("#sticker-hint", "Type a letter")
	v.sees("#words-menu", "English")
	v.types("#sticker", "26")
	v.sees("#title", "Sticker 26 in base 10")
}

func readsThePicture(v visitor) {
	const isInSight = `(box => box.top >= 0 && box.bottom <= innerHeight + 1)(tapes.getBoundingClientRect())`
	v.sees("#range", "Tapes 1 to 250,000.")
	v.sees("#x-label", "tape x")
	v.clicks("#log")
	v.sees("#x-label", "(logarithmic)")
	v.sees("#range", "Tapes 1 to 250,000.")
	for _, hash := range []string{"", "#scale=log", "#sticker=10"} {
		v.opens(hash)
		for zoom := range testkit.Effort(12, 4) {
			v.changesURL(func() { v.clicks("#zoom-in") })
			v.settles()
			across, up := v.read(texts("#chart .x text")), v.read(texts("#chart .y text"))
			if !strings.Contains(across, "|") || !strings.Contains(up, "|") {
				v.Errorf("at %s the ticks are %q and %q", v.read("location.hash"), across, up)
			}
			v.photograph(fmt.Sprint("zoom-", len(hash), "-", zoom))
			if v.read("tapes.hidden") == "false" {
				break
			}
		}
	}

	v.opens("#sticker=0")
	v.clicks("#closest")
	v.sees("#tapes .chosen td", "100,559,404,366|")
	v.sees("#x-label", "x₀ = 100,559,404,366")
	v.until(isInSight, "true")
	v.photograph("jump")

	v.opens("#sticker=2")
	x, y := v.onChart()
	for _, offset := range []float64{-60, 3} {
		v.do(chromedp.MouseEvent("mouseMoved", x+offset, y))
		v.sees("#pointed dt", "Used")
		pointed := v.read("document.querySelector('#pointed dd').textContent")
		v.changesURL(func() { v.do(chromedp.MouseClickXY(x+offset, y)) })
		v.until("document.querySelector('#chosen dd').textContent === '"+pointed+"'", "true")
		v.settles()
	}
	v.clicks("#last button")
	v.sees("#tapes .chosen td", "10,535,000,000|")
	v.until(isInSight, "true")
}

func seesThingsAsTheyAre(v visitor) {
	v.opens("#sticker=77")
	v.sees("#first", "9.465×10¹⁰⁰.exact, not rounded")
	v.opens("#sticker=क&words=hi&from=18&to=23")
	v.sees("#tapes td.label", "इक्कीस")
	v.until(wordsAreWhole, "true")
	v.sees("#words-menu", "Hindi")
	v.read("tapes.scrollIntoView({block: 'end'})")
	v.photograph("hindi")
	v.opens("#sticker=123456789")
	v.sees("#search-status a", "Manual|Get the program")
	v.until("tools.checkVisibility()", "false")
	v.photograph("far")
	v.opens("#sticker=.&once=true")
	v.sees("#tally", "infinitely many")
	v.photograph("infinite")
}

package web

import (
	"fmt"
	"os"
	"testing"

	"github.com/chromedp/cdproto/emulation"
	"github.com/chromedp/chromedp"

	"github.com/labelseq/stickers/internal/testkit"
)

func (v visitor) prefers(scheme string) {
	features := []*emulation.MediaFeature{{Name: "prefers-color-scheme", Value: scheme}}
	_, err := chromedp.Call(v.ctx, emulation.SetEmulatedMedia, emulation.SetEmulatedMediaParams{Features: features})
	if err != nil {
		v.Fatal(err)
	}
}

// examples has, for each one in turn, what its caption claims: selectors, and their texts.
var examples = [][][2]string{
	{{"#first", "199,981"}},
	{{"#tapes .solution td:first-child", "199,981|199,982"}, {"#tapes td", "0|199,991|199991|199,992|199,991|1|"}},
	{{"#first", "never"}, {"#more_than", "100,559,404,366"}},
	{{"#first", "100,000"}, {"#more_than", "99,999"}},
	{{"#first", "9.465×10¹⁰⁰"}, {"#more_than", "777,777,777"}},
	{{"#first", "93 digits"}, {"#tapes .chosen mark", "10|10"}},
	{{"#first", "never"}, {"#more_than", "(263 digits)"}},
	{{"#first", "1,104,051"}, {"#more_than", "735,759"}},
	{{"#first", "999,998 digits"}},
}

func TestExamplesFitTheFirstScreenInBrowser(t *testing.T) {
	const fits = `document.documentElement.scrollWidth <= innerWidth && ["#first", "#plot"].every(
		(part) => document.querySelector(part).getBoundingClientRect().bottom + scrollY <= innerHeight)`
	onBoth(t, func(v visitor) {
		v.until("document.querySelectorAll('#examples a').length", fmt.Sprint(len(examples)))
		for i, claims := range examples {
			v.clicks(fmt.Sprintf("#examples a:nth-of-type(%d)", i+1))
			for _, claim := range claims {
				v.sees(claim[0], claim[1])
			}
			for _, screen := range [][2]int64{{380, 740}, {1280, 720}} {
				v.do(chromedp.EmulateViewport(screen[0], screen[1]))
				v.settles()
				v.sees("#chart .x text", "|")
				v.sees("#caption", ". ")
				if v.read(fits) != "true" {
					v.Errorf("example %d does not fit %v", i+1, screen)
				}
				v.photograph(fmt.Sprintf("example-%d-%d", i+1, screen[0]))
			}
		}
	})
}

func TestAccessibilityInBrowser(t *testing.T) {
	axe, err := os.ReadFile("../../../node_modules/axe-core/axe.min.js")
	if err != nil && !testkit.IsFull() {
		t.Skip("there is no axe-core: run npm ci")
	}
	const audit = `axe.run().then(({violations}) => violations.map(
		({id, nodes}) => id + " at " + nodes.map(({target}) => target).join(", ")).join("\n"))`
	onBoth(t, func(v visitor) {
		v.do(chromedp.Evaluate[chromedp.Void](string(axe)))
		for _, scene := range []struct{ scheme, script string }{
			{"light", "location.hash = 'from=199976&to=199995&at=199981', more.click()"},
			{"dark", "location.hash = 'sticker=Alice'"},
			{"dark", "location.hash = 'ask=count&of=0..9'"},
			{"dark", "location.hash = 'base=0'"},
			{"light", "document.querySelector('#words-menu').click()"},
		} {
			v.prefers(scene.scheme)
			v.read("(" + scene.script + ")")
			v.settles()
			if violations := v.awaits(audit); violations != "" {
				v.Errorf("in %v:\n%s", scene, violations)
			}
		}
	})
}

func TestSingleTapesAreNeverCutOffInBrowser(t *testing.T) {
	const isCutOff = `[...document.querySelectorAll("#tapes td")].some(
		(cell) => cell.getBoundingClientRect().right > tapes.getBoundingClientRect().right)`
	onBoth(t, func(v visitor) {
		for i, problem := range []string{"#sticker=7", "#sticker=a&base=16", "#sticker=2026"} {
			v.opens(problem)
			v.sees("#first button", "Show")
			v.clicks("#first button")
			v.sees("#tapes .chosen td:last-child", "0")
			for _, screen := range [][2]int64{{380, 740}, {1280, 720}} {
				v.do(chromedp.EmulateViewport(screen[0], screen[1]))
				v.settles()
				if v.read(isCutOff) != "false" {
					v.Errorf("the table for %s is cut off at %v", problem, screen)
				}
				v.read("tapes.scrollIntoView({block: 'end', behavior: 'instant'})")
				v.photograph(fmt.Sprintf("tapes-%d-%d", i+1, screen[0]))
			}
		}
	})
}

func TestErrorsKeepWhatWasTypedInBrowser(t *testing.T) {
	onBoth(t, func(v visitor) {
		v.types("#tape", "abc\r")
		v.until("document.querySelector('#curve-status').innerText", `"abc" is not a number`)
	})
}

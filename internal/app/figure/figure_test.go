package figure

import (
	"bytes"
	"encoding/xml"
	"fmt"
	"image"
	"image/color"
	"image/png"
	"math/big"
	"net/http"
	"net/http/httptest"
	"os"
	"os/exec"
	"path/filepath"
	"testing"

	"github.com/chromedp/chromedp"
	"golang.org/x/image/font/gofont/gomono"

	"github.com/labelseq/stickers"
	"github.com/labelseq/stickers/internal/app/curve"
	"github.com/labelseq/stickers/internal/app/request"
	"github.com/labelseq/stickers/internal/app/web/headless"
)

func must[T any](value T, err error) T {
	if err != nil {
		panic(err)
	}
	return value
}

type figure struct {
	title string
	curve *curve.Curve
}

func newFigure(t *testing.T, rules request.Rules, sticker, from, to string) figure {
	p := must(rules.Problem(sticker))
	window := curve.Window{From: must(stickers.ParseNumber(from)).Big(), To: must(stickers.ParseNumber(to)).Big()}
	window.Log = from == "1"
	return figure{p.Title(), must(curve.New(t.Context(), p, window, Columns, Ticks))}
}

// figures have exponents, subscripts, letters outside ASCII, and more text than fits at full size.
func figures(t *testing.T) map[string]figure {
	german, wordy := request.Paper(), request.Paper()
	german = must(request.Reader{}.Read(german, map[string]string{"words": "de"}))
	wordy.Pack, wordy.NoOverlap = 20, true
	wordy.Spare, _ = new(big.Int).SetString("-123456789012345678901234", 10)
	return map[string]figure{
		"whole":  newFigure(t, request.Paper(), "1", "1", "1e10"),
		"far":    newFigure(t, request.Paper(), "123", "1e1000", "1e1000+49"),
		"german": newFigure(t, german, "ü", "1", "1e9"),
		"wordy":  newFigure(t, wordy, "1", "7^1000", "7^1000+7^500"),
	}
}

func (f figure) as(t *testing.T, format string) []byte {
	var file bytes.Buffer
	if err := Write(&file, format, f.title, f.curve); err != nil {
		t.Fatal(err)
	}
	return file.Bytes()
}

func TestSVGKeepsItsWords(t *testing.T) {
	f := newFigure(t, request.Paper(), "1", "1e20", "1e20+49")
	f.title = "<a> & “b”"
	var got struct {
		Title string `xml:"title"`
		Desc  string `xml:"desc"`
	}
	if err := xml.Unmarshal(f.as(t, "svg"), &got); err != nil {
		t.Fatal(err)
	}
	want := fmt.Sprintf("Across: tape x − x₀, where %s. Up: excess f(x) − x − g₀, where %s.",
		f.curve.X.Note, f.curve.Y.Note)
	if got.Title != f.title || got.Desc != want {
		t.Errorf("the words are %+v", got)
	}
}

// hideFonts leaves other programs one font, whose widths are not those of ours.
func hideFonts(t *testing.T) {
	folder := t.TempDir()
	config := fmt.Sprintf("<fontconfig><dir>%s</dir><cachedir>%[1]s/cache</cachedir></fontconfig>", folder)
	for name, content := range map[string][]byte{"fonts.conf": []byte(config), "mono.ttf": gomono.TTF} {
		if err := os.WriteFile(filepath.Join(folder, name), content, 0o666); err != nil {
			t.Fatal(err)
		}
	}
	t.Setenv("FONTCONFIG_FILE", filepath.Join(folder, "fonts.conf"))
}

// A viewer turns a file into a PNG of dotsPerInch.
type viewer func(file []byte) []byte

func command(t *testing.T, name string, args ...string) viewer {
	path := headless.Program(t, name)
	return func(file []byte) []byte {
		cmd := exec.Command(path, args...)
		cmd.Stdin = bytes.NewReader(file)
		return must(cmd.Output())
	}
}

func browser(t *testing.T) viewer {
	tab := headless.Browser(t)
	return func(file []byte) []byte {
		site := httptest.NewServer(http.HandlerFunc(func(w http.ResponseWriter, _ *http.Request) {
			w.Header().Set("Content-Type", "image/svg+xml")
			w.Write(file)
		}))
		defer site.Close()
		const cssDots = 96
		viewport := chromedp.EmulateViewport(int64(width.Dots(cssDots)), int64(height.Dots(cssDots)),
			chromedp.EmulateScale(float64(dotsPerInch)/cssDots))
		if err := chromedp.Do(tab, viewport, chromedp.Navigate(site.URL)); err != nil {
			t.Fatal(err)
		}
		return must(chromedp.Run(tab, chromedp.CaptureScreenshot()))
	}
}

// lightness runs from 0 to 255. A transparent pixel counts as black, as it is on a dark page.
func lightness(picture image.Image, x, y int) uint8 {
	return color.GrayModel.Convert(picture.At(x, y)).(color.Gray).Y
}

// strays counts the dark pixels of one picture that have no ink near them in the other.
func strays(one, other image.Image) (count int) {
	const near = 2 // pixels, since programs smooth edges in their own ways
	inkNear := func(x, y int) bool {
		around := image.Rect(x-near, y-near, x+near+1, y+near+1).Intersect(other.Bounds())
		for y := around.Min.Y; y < around.Max.Y; y++ {
			for x := around.Min.X; x < around.Max.X; x++ {
				if lightness(other, x, y) < 210 {
					return true
				}
			}
		}
		return false
	}
	for y := range one.Bounds().Dy() {
		for x := range one.Bounds().Dx() {
			if lightness(one, x, y) < 128 && !inkNear(x, y) {
				count++
			}
		}
	}
	return count
}

func TestFiguresLookLikeThePNG(t *testing.T) {
	hideFonts(t)
	dots := fmt.Sprint(dotsPerInch)
	for _, test := range []struct {
		name, format string
		start        func(*testing.T) viewer
	}{
		{"Chromium", "svg", browser},
		{"librsvg", "svg", func(t *testing.T) viewer { return command(t, "rsvg-convert", "-d", dots, "-p", dots) }},
		{"Poppler", "pdf", func(t *testing.T) viewer { return command(t, "pdftoppm", "-png", "-r", dots, "-") }},
	} {
		t.Run(test.name, func(t *testing.T) {
			view := test.start(t)
			for name, f := range figures(t) {
				want := must(png.Decode(bytes.NewReader(f.as(t, "png"))))
				got := must(png.Decode(bytes.NewReader(view(f.as(t, test.format)))))
				// The smallest digit has about 50 dark pixels.
				if extra, lost := strays(got, want), strays(want, got); extra+lost > 10 {
					t.Errorf("%s has %d pixels of ink that the PNG has not, and lacks %d", name, extra, lost)
				}
			}
		})
	}
}

func TestNothingRunsOffThePage(t *testing.T) {
	if testing.Short() {
		t.Skip("draws large pictures")
	}
	for name, f := range figures(t) {
		picture := must(png.Decode(bytes.NewReader(f.as(t, "png"))))
		inside, inMargin := picture.Bounds().Inset(10), 0
		for y := range picture.Bounds().Dy() {
			for x := range picture.Bounds().Dx() {
				if !image.Pt(x, y).In(inside) && lightness(picture, x, y) < 255 {
					inMargin++
				}
			}
		}
		if inMargin > 0 {
			t.Errorf("%s has %d pixels of ink at the edge", name, inMargin)
		}
	}
}

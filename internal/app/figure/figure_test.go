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
	"gonum.org/v1/plot"
	"gonum.org/v1/plot/font"
	"gonum.org/v1/plot/text"

	"github.com/labelseq/stickers"
	"github.com/labelseq/stickers/internal/app/curve"
	"github.com/labelseq/stickers/internal/app/problem"
	"github.com/labelseq/stickers/internal/testkit"
	"github.com/labelseq/stickers/internal/testkit/chromium"
)

func TestMain(m *testing.M) {
	m.Run()
	chromium.Stop()
}

func must[T any](value T, err error) T {
	if err != nil {
		panic(err)
	}
	return value
}

const dotsPerInch = 240

func newFigure(t *testing.T, options problem.Options, sticker, from, to string) Figure {
	p, size, scale := must(options.Problem(sticker)), must(ParseSize(DefaultSize)), curve.Linear
	size.dotsPerInch = dotsPerInch
	if from == "1" {
		scale = curve.Log
	}
	first, last := must(stickers.ParseNumber(from)), must(stickers.ParseNumber(to))
	return Figure{must(curve.Plot(t.Context(), p, &first, &last, scale, size.Layout())), size, p.Title().String()}
}

// figures have exponents, subscripts, letters outside ASCII, and more text than fits at full size.
func figures(t *testing.T) map[string]Figure {
	german, wordy := problem.Paper(), problem.Paper()
	german = must(problem.Reader{}.Read(german, map[string]string{"words": "de"}))
	wordy.Pack, wordy.NoOverlap = 20, true
	wordy.Spare, _ = new(big.Int).SetString("-123456789012345678901234", 10)
	scripts := newFigure(t, problem.Paper(), "123456", "1e999999", "1e999999+1e999970")
	scripts.Title = "Наклейка αβγ שלום 一"
	return map[string]Figure{
		"scripts": scripts,
		"whole":   newFigure(t, problem.Paper(), "1", "1", "1e10"),
		"far":     newFigure(t, problem.Paper(), "123", "1e1000", "1e1000+49"),
		"german":  newFigure(t, german, "ü", "1", "1e9"),
		"wordy":   newFigure(t, wordy, "1", "7^1000", "7^1000+7^500"),
	}
}

func (f Figure) as(t *testing.T, format string) []byte {
	var file bytes.Buffer
	if err := f.Write(&file, format); err != nil {
		t.Fatal(err)
	}
	return file.Bytes()
}

func TestSVGKeepsItsWords(t *testing.T) {
	f := newFigure(t, problem.Paper(), "1", "1e20", "1e20+49")
	f.Title = "<a> & “b”"
	var got struct {
		Title string `xml:"title"`
		Desc  string `xml:"desc"`
	}
	if err := xml.Unmarshal(f.as(t, "svg"), &got); err != nil {
		t.Fatal(err)
	}
	want := fmt.Sprintf("Across: tape x − x₀, where %s. Up: excess f(x) − x − g₀, where %s. %s",
		f.X.Note, f.Y.Note, "No tape in this range is a solution.")
	if got.Title != f.Title || got.Desc != want {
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
	path := testkit.Program(t, name)
	return func(file []byte) []byte {
		cmd := exec.Command(path, args...)
		cmd.Stdin = bytes.NewReader(file)
		return must(cmd.Output())
	}
}

func browser(t *testing.T) viewer {
	tab := chromium.Start(t)
	return func(file []byte) []byte {
		site := httptest.NewServer(http.HandlerFunc(func(w http.ResponseWriter, _ *http.Request) {
			w.Header().Set("Content-Type", "image/svg+xml")
			w.Write(file)
		}))
		defer site.Close()
		const cssDots = 96
		size := must(ParseSize(DefaultSize))
		viewport := chromedp.EmulateViewport(int64(size.width.Dots(cssDots)), int64(size.height.Dots(cssDots)),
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
	testkit.OnlyInFull(t)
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
	testkit.OnlyInFull(t)
	all := figures(t)
	for name, f := range figures(t) {
		f.Size = must(ParseSize("6x4.5cm"))
		all["small "+name] = f
	}
	for name, f := range all {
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

func TestNoGlyphIsLostOrMisplaced(t *testing.T) {
	face := font.DefaultCache.Lookup(plot.DefaultFont, 10)
	for text, want := range map[string]string{
		"“αβ” ж 10⁹ x₀ ≈": "“αβ” ж 10⁹ x₀ ≈",
		"e\u0301":         "é",
		"“一二”, 一1":        "“U+4E00 U+4E8C”, U+4E00 1",
		"“אב גד” in he":   "“דג בא” in he",
		"אב 12":           "U+05D0 U+05D1 12",
		"ب a\u202Eb\t":    "U+0628 a U+202E b U+0009",
	} {
		if got := drawable(text, face); got != want {
			t.Errorf("%q is drawn as %q, want %q", text, got, want)
		}
	}
}

func TestOnlyVariablesAreItalic(t *testing.T) {
	maths, italic := typesetter{Plain: text.Plain{Fonts: font.DefaultCache}, variables: true}, ""
	for _, r := range maths.pieces("excess f(x) − 20x − g₀, in units of 10⁹ (logarithmic)", plot.DefaultFont) {
		if r.face.Face.PostTable().ItalicAngle != 0 {
			italic += r.text
		}
	}
	if italic != "fxxg" {
		t.Errorf("the italic letters are %q", italic)
	}
}

func TestTheKeyIsAboveThePlot(t *testing.T) {
	f := newFigure(t, problem.Paper(), "1", "1", "1e10")
	picture := must(png.Decode(bytes.NewReader(f.as(t, "png"))))
	firstRow := func(shade color.Color) int {
		for y := range picture.Bounds().Dy() {
			for x := range picture.Bounds().Dx() {
				if color.NRGBAModel.Convert(picture.At(x, y)) == shade {
					return y
				}
			}
		}
		return -1
	}
	if key, curve := firstRow(accent), firstRow(ink); key < 0 || curve-key < dotsPerInch/6 {
		t.Errorf("the key's dot starts in row %d, and the curve in row %d", key, curve)
	}
}

func TestSizes(t *testing.T) {
	f := newFigure(t, problem.Paper(), "1", "2", "50")
	for text, want := range map[string]image.Point{
		"800x600px": {800, 600}, "3 X 2 in": {900, 600}, "76.2mm×144pt": {900, 600}, "7.62x5.08cm": {900, 600},
	} {
		f.Size = must(ParseSize(text))
		if got := must(png.DecodeConfig(bytes.NewReader(f.as(t, "png")))); image.Pt(got.Width, got.Height) != want {
			t.Errorf("%s gives %d by %d pixels", text, got.Width, got.Height)
		}
	}
	for _, text := range []string{"", "800x600", "8x6ft", "1x1cm", "9x900cm", "-8x6cm", "8,5x6cm"} {
		if _, err := ParseSize(text); err == nil {
			t.Errorf("%q is taken for a size", text)
		}
	}
}

package web

import (
	"encoding/base64"
	"fmt"
	"net/http/httptest"
	"strings"
	"testing"
	"time"

	"github.com/labelseq/stickers/internal/testkit"
	"github.com/labelseq/stickers/internal/testkit/firefox"
)

func TestTourOfTheSiteInFirefox(t *testing.T) {
	testkit.OnlyInFull(t)
	site := httptest.NewServer(newPlainServer(t))
	t.Cleanup(site.Close)
	browser := firefox.Start(t)
	read := func(expression string) string {
		return fmt.Sprint(browser.Call("ExecuteScript", map[string]any{"script": "return String(" + expression + ")"}))
	}
	until := func(expression, want string) {
		t.Helper()
		for deadline := time.Now().Add(patience); !strings.Contains(read(expression), want); {
			time.Sleep(20 * time.Millisecond)
			if time.Now().After(deadline) {
				t.Fatalf("%s is %q, want %q in it", expression, read(expression), want)
			}
		}
	}
	opens := func(hash string) { browser.Call("Navigate", map[string]any{"url": site.URL + sitePath + "/" + hash}) }
	clicks := func(selector string) { browser.Call("ElementClick", map[string]any{"id": browser.Find(selector)}) }
	photograph := func(name string) {
		encoded := browser.Call("TakeScreenshot", map[string]any{"full": false})
		picture, _ := base64.StdEncoding.DecodeString(encoded.(string))
		keepPicture(t, "firefox-"+name, picture)
	}

	opens("")
	until(texts("#first .value"), "199,981")
	until(texts("#chart .x text"), "100,000|150,000|200,000")
	clicks("#whole")
	until(texts("#range"), "Tapes 1 to 10¹²")

	browser.Call("ElementSendKeys", map[string]any{"id": browser.Find("#sticker"), "text": "2/25/90"})
	until(texts(".offers button"), "Use 122590")
	photograph("offer")
	clicks(".offers button")
	until(texts("#title"), "Sticker 122590")
	until(texts("#last"), "The last is tape")

	opens("#sticker=ح&words=ar&from=18&to=23")
	until(texts("#tapes td.label"), "واحد وعشرون")
	until(wordsAreWhole, "true")
	read("document.querySelector('#tapes').scrollIntoView({block: 'end'})")
	photograph("arabic")

	opens("#ask=count")
	clicks("#doors [data-ask=reach]")
	until(texts("#answer"), "reaches 2,989 at the number 1,024")
}

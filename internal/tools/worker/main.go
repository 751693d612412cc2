//go:build js && wasm

// Worker answers the explorer's routes in a browser. page/worker.js runs it.
package main

import (
	"context"
	"runtime/debug"
	"syscall/js"
	"time"

	"github.com/labelseq/stickers/internal/app/web/api"
	"github.com/labelseq/stickers/internal/engine/limit"
	"github.com/labelseq/stickers/internal/engine/progress"
)

const reportEvery = 100 * time.Millisecond

func main() {
	debug.SetMemoryLimit(limit.ServerBytes)
	questions := make(chan api.Request, 1) // a worker is asked one at a time
	js.Global().Set("onmessage", js.FuncOf(func(_ js.Value, arguments []js.Value) any {
		data := arguments[0].Get("data")
		questions <- api.Request{Route: data.Get("route").String(), Query: data.Get("query").String()}
		return nil
	}))
	post(map[string]any{"ready": true})
	service := api.NewService()
	for q := range questions {
		service.Answer(progress.With(context.Background(), reporter()), q, deliver)
	}
}

func post(message map[string]any) { js.Global().Call("postMessage", message) }

func reporter() progress.Listener {
	reported := time.Now()
	return func(done, total int64) {
		if total > 0 && time.Since(reported) >= reportEvery {
			reported = time.Now()
			post(map[string]any{"progress": float64(done) / float64(total)})
		}
	}
}

func deliver(response api.Response) {
	body := js.Global().Get("Uint8Array").New(len(response.Body))
	js.CopyBytesToJS(body, response.Body)
	post(map[string]any{"status": response.Status, "fileName": response.FileName, "body": body})
}

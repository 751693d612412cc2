package web

import (
	"context"
	"encoding/json"
	"net/http"
	"sync"
	"time"

	"github.com/labelseq/stickers/internal/app/web/api"
	"github.com/labelseq/stickers/internal/engine/progress"
)

// streamType is what a client accepts to follow the progress. The body is then lines of JSON:
// any number with "progress", one with the "status" and any "file_name", and then the usual body.
const streamType = "application/x-stickers-progress"

// A stream is such a body.
type stream struct {
	mutex    sync.Mutex
	writer   http.ResponseWriter
	every    time.Duration
	reported time.Time
	ended    bool
}

func (s *server) serveWithProgress(w http.ResponseWriter, r *http.Request) {
	w.Header().Set("Content-Type", streamType)
	body := &stream{writer: w, every: s.reportEvery, reported: time.Now()}
	body.extendDeadline(s.watchedTimeLimit + writeTime)
	ctx, cancel := context.WithTimeout(progress.With(r.Context(), body.report), s.watchedTimeLimit)
	defer cancel()
	s.answer(ctx, r.PathValue("route"), r.URL.RawQuery, body.end)
}

func (s *stream) report(done, total int64) {
	s.mutex.Lock()
	defer s.mutex.Unlock()
	if s.ended || total <= 0 || time.Since(s.reported) < s.every {
		return
	}
	s.reported = time.Now()
	s.writeLine(map[string]any{"progress": float64(done) / float64(total)})
	_ = http.NewResponseController(s.writer).Flush() // a client that left needs no news
}

func (s *stream) end(response api.Response) {
	s.mutex.Lock()
	defer s.mutex.Unlock()
	s.ended = true
	s.extendDeadline(writeTime)
	s.writeLine(map[string]any{"status": response.Status, "file_name": response.FileName})
	_, _ = s.writer.Write(response.Body)
}

func (s *stream) writeLine(fields map[string]any) { _ = json.NewEncoder(s.writer).Encode(fields) }

func (s *stream) extendDeadline(by time.Duration) {
	_ = http.NewResponseController(s.writer).SetWriteDeadline(time.Now().Add(by)) // a writer may have none
}

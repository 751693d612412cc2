package web

import (
	"encoding/json"
	"mime"
	"net/http"
	"strconv"
	"strings"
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

// acceptsStream reports whether a client names the type, and does not rule it out with q=0.
func acceptsStream(header http.Header) bool {
	for accepted := range strings.SplitSeq(strings.Join(header.Values("Accept"), ","), ",") {
		mediaType, parameters, _ := mime.ParseMediaType(accepted)
		if quality, err := strconv.ParseFloat(parameters["q"], 64); mediaType == streamType {
			return err != nil || quality > 0
		}
	}
	return false
}

func (s *server) serveWithProgress(w http.ResponseWriter, r *http.Request, asked api.Request) {
	w.Header().Set("Content-Type", streamType)
	body := &stream{writer: w, every: s.reportEvery, reported: time.Now()}
	extendDeadline(w, 2*asked.TimeLimit+writeTime)
	s.answer(progress.With(r.Context(), body.report), asked, body.end)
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
	extendDeadline(s.writer, writeTime)
	adviseRetry(s.writer, response) // a request that never had its turn has sent no progress
	s.writeLine(map[string]any{"status": response.Status, "file_name": response.FileName})
	_, _ = s.writer.Write(response.Body)
}

func (s *stream) writeLine(fields map[string]any) { _ = json.NewEncoder(s.writer).Encode(fields) }

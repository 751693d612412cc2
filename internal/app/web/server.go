// Package web is the explorer: one page, which a server or a folder of static files provides.
// Package api answers its questions.
package web

import (
	"context"
	"errors"
	"fmt"
	"net"
	"net/http"
	"runtime/debug"
	"strings"
	"time"

	"github.com/labelseq/stickers/internal/app/web/api"
	"github.com/labelseq/stickers/internal/engine/limit"
	"github.com/labelseq/stickers/internal/engine/progress"
	"github.com/labelseq/stickers/internal/engine/refusal"
)

// Serve answers on a listener until ctx ends, which also stops the work in hand.
func Serve(ctx context.Context, listener net.Listener) error {
	// Requests are admitted by the memory that they hold. This bounds their garbage too.
	before := debug.SetMemoryLimit(-1)
	debug.SetMemoryLimit(min(before, limit.ServerBytes))
	defer debug.SetMemoryLimit(before)

	address, _ := listener.Addr().(*net.TCPAddr)
	server := &http.Server{
		Handler:           newServer(address != nil && address.IP.IsLoopback()),
		BaseContext:       func(net.Listener) context.Context { return progress.With(ctx, nil) },
		MaxHeaderBytes:    2 * limit.RequestBytes, // so that most long requests get our own reason
		ReadHeaderTimeout: 10 * time.Second,
		WriteTimeout:      writeTime,
		IdleTimeout:       time.Minute,
	}
	failed := make(chan error, 1)
	go func() { failed <- server.Serve(listener) }()
	select {
	case err := <-failed:
		return err
	case <-ctx.Done():
	}
	finish, cancel := context.WithTimeout(context.Background(), 300*time.Millisecond)
	defer cancel()
	if server.Shutdown(finish) != nil { // a browser may hold a connection that it has not used
		server.Close()
	}
	return ctx.Err()
}

// writeTime is how long a client may take to read a response.
const writeTime = 2 * limit.ServedSeconds * time.Second

type server struct {
	routes    *http.ServeMux
	localOnly bool
	answer    func(ctx context.Context, r api.Request, deliver func(api.Response))

	timeLimit, watchedTimeLimit, reportEvery time.Duration
}

func newServer(localOnly bool) *server {
	s := &server{
		routes: http.NewServeMux(), localOnly: localOnly, answer: api.NewService().Answer,
		timeLimit: limit.ServedSeconds * time.Second, watchedTimeLimit: limit.WatchedSeconds * time.Second,
		reportEvery: 200 * time.Millisecond,
	}
	servePage(s.routes)
	s.routes.HandleFunc("GET /api/", func(w http.ResponseWriter, r *http.Request) {
		fail(w, http.StatusNotFound, fmt.Errorf("there is no route %s", refusal.Quote(r.URL.Path)))
	})
	s.routes.HandleFunc("GET "+api.Prefix+"{route}", s.serveRoute)
	return s
}

func (s *server) ServeHTTP(w http.ResponseWriter, r *http.Request) {
	w.Header().Set("Content-Security-Policy", policy+"; frame-ancestors 'none'")
	w.Header().Set("X-Content-Type-Options", "nosniff")
	w.Header().Set("Referrer-Policy", "no-referrer")
	w.Header().Set("Cache-Control", "no-cache")
	switch {
	case s.localOnly && !isLocal(r.Host): // another site's name that was pointed at this machine
		fail(w, http.StatusForbidden,
			fmt.Errorf("the host %s is not this machine: use localhost or 127.0.0.1", refusal.Quote(r.Host)))
	case len(r.RequestURI) > limit.RequestBytes:
		fail(w, http.StatusRequestURITooLong,
			fmt.Errorf("the request is longer than %d bytes: write long numbers as expressions", limit.RequestBytes))
	case r.ContentLength != 0:
		w.Header().Set("Connection", "close")
		fail(w, http.StatusRequestEntityTooLarge, errors.New("a request cannot have a body: use GET with a query"))
	default:
		s.routes.ServeHTTP(w, r)
	}
}

func isLocal(host string) bool {
	if name, _, err := net.SplitHostPort(host); err == nil {
		host = name
	}
	return strings.EqualFold(host, "localhost") || net.ParseIP(strings.Trim(host, "[]")).IsLoopback()
}

func (s *server) serveRoute(w http.ResponseWriter, r *http.Request) {
	asked := api.Request{Route: r.PathValue("route"), Query: r.URL.RawQuery, TimeLimit: s.timeLimit}
	if acceptsStream(r.Header) {
		asked.TimeLimit = s.watchedTimeLimit
		s.serveWithProgress(w, r, asked)
		return
	}
	extendDeadline(w, 2*asked.TimeLimit+writeTime)
	s.answer(r.Context(), asked, func(response api.Response) {
		extendDeadline(w, writeTime)
		respond(w, response)
	})
}

func extendDeadline(w http.ResponseWriter, by time.Duration) {
	_ = http.NewResponseController(w).SetWriteDeadline(time.Now().Add(by)) // a writer may have none
}

func fail(w http.ResponseWriter, status int, err error) { respond(w, api.Failure(status, err)) }

func respond(w http.ResponseWriter, response api.Response) {
	w.Header().Set("Content-Type", "application/json")
	if response.FileName != "" {
		w.Header().Set("Content-Type", "text/plain; charset=us-ascii")
		w.Header().Set("Content-Disposition", `attachment; filename="`+response.FileName+`"`)
	}
	adviseRetry(w, response)
	w.WriteHeader(response.Status)
	_, _ = w.Write(response.Body) // a client that left needs no answer
}

func adviseRetry(w http.ResponseWriter, response api.Response) {
	if response.Status == http.StatusTooManyRequests {
		w.Header().Set("Retry-After", "1")
	}
}

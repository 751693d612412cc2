// Package web is the explorer: one embedded page, and the JSON API under /api/v1/ that docs/explorer.md describes.
package web

import (
	"context"
	"encoding/json"
	"errors"
	"fmt"
	"net"
	"net/http"
	"runtime"
	"strings"
	"time"

	"github.com/labelseq/stickers/internal/app/request"
	"github.com/labelseq/stickers/internal/engine/limit"
	"github.com/labelseq/stickers/internal/engine/progress"
	"github.com/labelseq/stickers/internal/engine/refusal"
)

const policy = "default-src 'none'; script-src 'self'; style-src 'self'; img-src 'self'; connect-src 'self'; " +
	"base-uri 'none'; form-action 'none'; frame-ancestors 'none'"

// Serve answers on a listener until ctx ends, which also stops the work in hand.
func Serve(ctx context.Context, listener net.Listener) error {
	address, _ := listener.Addr().(*net.TCPAddr)
	server := &http.Server{
		Handler:           newServer(address != nil && address.IP.IsLoopback()),
		BaseContext:       func(net.Listener) context.Context { return progress.With(ctx, nil) },
		MaxHeaderBytes:    2 * limit.RequestBytes, // so that most long requests get our own reason
		ReadHeaderTimeout: 10 * time.Second,
		WriteTimeout:      4 * limit.ServedSeconds * time.Second,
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

type server struct {
	routes    *http.ServeMux
	localOnly bool
	problems  cache

	working, waiting chan struct{} // a token for each request at work, and each admitted
	timeLimit        time.Duration
}

func newServer(localOnly bool) *server {
	workers := min(max(runtime.GOMAXPROCS(0), 3), 8)
	s := &server{routes: http.NewServeMux(), localOnly: localOnly, timeLimit: limit.ServedSeconds * time.Second,
		working: make(chan struct{}, workers), waiting: make(chan struct{}, workers+32)}
	servePage(s.routes)
	s.routes.HandleFunc("GET /api/", func(w http.ResponseWriter, r *http.Request) {
		fail(w, http.StatusNotFound, fmt.Errorf("there is no route %s", refusal.Quote(r.URL.Path)))
	})
	for name, answer := range map[string]endpoint{"answers": answers, "tally": tally, "solutions": solutions,
		"previous": previous, "bfile": bfile, "curve": layOut} {
		s.routes.HandleFunc("GET /api/v1/"+name, func(w http.ResponseWriter, r *http.Request) { s.answer(w, r, answer) })
	}
	return s
}

func (s *server) ServeHTTP(w http.ResponseWriter, r *http.Request) {
	w.Header().Set("Content-Security-Policy", policy)
	w.Header().Set("X-Content-Type-Options", "nosniff")
	w.Header().Set("Referrer-Policy", "no-referrer")
	w.Header().Set("Cache-Control", "no-cache")
	switch {
	case s.localOnly && !isLocal(r.Host): // another site's name that was pointed at this machine
		fail(w, http.StatusForbidden, fmt.Errorf("the host %s is not this machine: use localhost or 127.0.0.1", refusal.Quote(r.Host)))
	case len(r.RequestURI) > limit.RequestBytes:
		fail(w, http.StatusRequestURITooLong, fmt.Errorf("the request is longer than %d bytes: write long numbers as expressions", limit.RequestBytes))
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

// An endpoint returns a value for JSON, or a download.
type endpoint func(context.Context, *query) (any, error)

type download struct {
	name string
	text []byte
}

func (s *server) answer(w http.ResponseWriter, r *http.Request, answer endpoint) {
	select {
	case s.waiting <- struct{}{}:
		defer func() { <-s.waiting }()
	default:
		w.Header().Set("Retry-After", "1")
		fail(w, http.StatusTooManyRequests, errors.New("too many requests are waiting: try again in a moment"))
		return
	}
	ctx, cancel := context.WithTimeout(r.Context(), s.timeLimit)
	defer cancel()
	result, err := s.work(ctx, r, answer)
	switch file, isFile := result.(download); {
	case errors.Is(err, context.DeadlineExceeded):
		fail(w, http.StatusUnprocessableEntity, fmt.Errorf("this takes more than the explorer's %v: use the command line", s.timeLimit))
	case errors.Is(err, context.Canceled):
		fail(w, http.StatusServiceUnavailable, errors.New("the work was stopped"))
	case refusal.IsLimit(err):
		fail(w, http.StatusUnprocessableEntity, err)
	case refusal.Is(err):
		fail(w, http.StatusBadRequest, err)
	case err != nil:
		fail(w, http.StatusInternalServerError, err)
	case isFile:
		w.Header().Set("Content-Type", "text/plain; charset=us-ascii")
		w.Header().Set("Content-Disposition", `attachment; filename="`+file.name+`"`)
		_, _ = w.Write(file.text) // a client that left needs no answer
	default:
		respond(w, http.StatusOK, result)
	}
}

func (s *server) work(ctx context.Context, r *http.Request, answer endpoint) (any, error) {
	select {
	case s.working <- struct{}{}:
		defer func() { <-s.working }()
	case <-ctx.Done():
		return nil, ctx.Err()
	}
	q, err := s.parse(r.URL.RawQuery)
	if err != nil {
		return nil, err
	}
	return answer(ctx, q)
}

func fail(w http.ResponseWriter, status int, err error) {
	fault, _ := errors.AsType[request.Fault](err)
	respond(w, status, struct {
		Error string `json:"error"`
		Field string `json:"field,omitempty"`
	}{err.Error(), fault.Key})
}

func respond(w http.ResponseWriter, status int, value any) {
	w.Header().Set("Content-Type", "application/json")
	w.WriteHeader(status)
	_ = json.NewEncoder(w).Encode(value) // a client that left needs no answer
}

// Package lsp serves the Language Server Protocol over package analysis. It
// knows no calculus.
//
// One goroutine at a time reads messages. It applies each notification before
// it reads on, so edits keep their order, and it never parses, checks or waits
// for the client. A request takes a view, which is an immutable picture of the
// documents and settings, and is then answered concurrently: a handler asks
// analysis and converts the answer. Diagnostics come from one background check
// for each document, which the next edit replaces.
package lsp

import (
	"context"
	"io"
	"sync"
	"sync/atomic"
	"time"

	"go.lsp.dev/jsonrpc2"
	"go.uber.org/zap"

	"gentzen/analysis"
)

// A phase is a stage of the protocol's life cycle.
type phase int

const (
	uninitialized phase = iota
	serving
	shutDown
)

type server struct {
	log     *zap.Logger
	version string
	conn    jsonrpc2.Conn
	client  client // set once, by initialize
	exit    context.CancelFunc
	exiting <-chan struct{} // closed by exit
	tasks   *tasks
	scratch scratch
	serials atomic.Int32
	// deciding holds a token for each check that evaluates at length, so that
	// many files with loops do not crowd out the requests.
	deciding chan struct{}

	mu        sync.Mutex // guards the fields below
	phase     phase
	state     *state
	workspace *analysis.Workspace // its buffers are those of state
	checks    map[string]*check   // by path
	// cancels holds the requests in flight by jsonrpc2.ID, and the progress
	// reports by protocol.ProgressToken.
	cancels   map[any]context.CancelCauseFunc
	lastFetch int // numbers the workspace/configuration requests
}

// Serve speaks the protocol until the client sends exit, the input ends, the
// client's process is gone or ctx is done. It returns the status to exit with:
// 0 if the client asked for a shutdown first, and otherwise 1. A read from in
// may still be pending when it returns.
func Serve(ctx context.Context, in io.Reader, out io.Writer, log *zap.Logger, version string) (exitStatus int) {
	exiting, exit := context.WithCancel(ctx)
	defer exit()
	s := &server{
		log: log, version: version, exit: exit, exiting: exiting.Done(),
		tasks:     newTasks(log),
		deciding:  make(chan struct{}, 4),
		state:     newState(),
		workspace: analysis.NewWorkspace(defaultSettings.options()),
		checks:    map[string]*check{},
		cancels:   map[any]context.CancelCauseFunc{},
	}
	outbox := newOutbox(out, func(err error) {
		log.Warn("cannot write to the client", zap.Error(err))
		exit()
	})

	// The connection outlives the input, so that the last answers are written.
	connected, disconnect := context.WithCancel(context.Background())
	s.conn = jsonrpc2.NewConn(newStream(in, outbox, log, func() {
		exit()
		<-connected.Done()
	}), jsonrpc2.WithCodec(codec{}))
	s.conn.Go(connected, s.handle)

	<-s.exiting
	s.tasks.finish()
	if err := s.scratch.remove(); err != nil {
		log.Warn("cannot remove the temporary files", zap.Error(err))
	}
	disconnect()
	outbox.Close()
	waitAtMost(time.Second, outbox.flushed)

	if s.currentPhase() == shutDown {
		return 0
	}
	return 1
}

func (s *server) currentPhase() phase {
	s.mu.Lock()
	defer s.mu.Unlock()
	return s.phase
}

// nextSerial returns a number that it has not returned before.
func (s *server) nextSerial() int { return int(s.serials.Add(1)) }

// notify sends a notification. It does not block.
func (s *server) notify(method string, params any) {
	if err := s.conn.Notify(context.Background(), method, params); err != nil {
		s.log.Debug("cannot notify the client", zap.String("method", method), zap.Error(err))
	}
}

// call sends a request and reports whether it succeeded in good time. The
// goroutine that reads messages must not use it, or the answer is never read.
func (s *server) call(ctx context.Context, method string, params, result any) bool {
	ctx, cancel := context.WithTimeout(ctx, 10*time.Second)
	defer cancel()
	_, err := s.conn.Call(ctx, method, params, result)
	if err != nil {
		s.log.Debug("the client did not answer", zap.String("method", method), zap.Error(err))
	}
	return err == nil
}

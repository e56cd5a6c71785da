package lsp

import (
	"context"
	"sync"
	"time"

	"go.lsp.dev/jsonrpc2"
	"go.lsp.dev/protocol"
	"go.uber.org/zap"
)

// tasks tracks the work in flight, so that none outlives the server.
type tasks struct {
	log    *zap.Logger
	ctx    context.Context // of all work
	cancel context.CancelCauseFunc

	mu      sync.Mutex // guards the fields below
	running int
	idle    chan struct{} // closed while nothing is running
}

func newTasks(log *zap.Logger) *tasks {
	t := &tasks{log: log, idle: make(chan struct{})}
	t.ctx, t.cancel = context.WithCancelCause(context.Background())
	close(t.idle)
	return t
}

// begin records some work, and returns the function that records its end.
func (t *tasks) begin() (end func()) {
	t.mu.Lock()
	defer t.mu.Unlock()
	if t.running++; t.running == 1 {
		t.idle = make(chan struct{})
	}
	return func() {
		t.mu.Lock()
		defer t.mu.Unlock()
		if t.running--; t.running == 0 {
			close(t.idle)
		}
	}
}

// spawn does work in the background. A panic ends only that work.
func (t *tasks) spawn(name string, work func()) {
	end := t.begin()
	go func() {
		defer end()
		_ = t.guard(name, func() error { work(); return nil }) // guard logs it
	}()
}

// guard turns a panic in work into an error.
func (t *tasks) guard(name string, work func() error) (err error) {
	defer func() {
		if fault := recover(); fault != nil {
			t.log.Error("panic", zap.String("in", name), zap.Any("fault", fault), zap.Stack("stack"))
			err = jsonrpc2.Errorf(jsonrpc2.InternalError, "gentzen has a bug in %s: %v", name, fault)
		}
	}()
	return work()
}

// finish gives the work in flight a moment to end, for a script may send its
// questions and exit in one go. Then it cancels the rest.
func (t *tasks) finish() {
	t.wait(200 * time.Millisecond)
	t.cancel(protocol.ErrRequestCancelled)
	t.wait(time.Second)
}

func (t *tasks) wait(limit time.Duration) {
	t.mu.Lock()
	idle := t.idle
	t.mu.Unlock()
	waitAtMost(limit, idle)
}

// waitAtMost reports whether done is closed within the limit.
func waitAtMost(limit time.Duration, done <-chan struct{}) bool {
	select {
	case <-done:
		return true
	case <-time.After(limit):
		return false
	}
}

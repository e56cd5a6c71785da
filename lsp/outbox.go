package lsp

import (
	"bytes"
	"errors"
	"io"
	"sync"
)

// maxBacklog is how far a client may fall behind before it counts as gone.
const maxBacklog = 256 << 20

var errBacklog = errors.New("the client has stopped reading")

// An outbox is a writer that never blocks. So a message can be sent under the
// lock that makes it true, and a client that is busy writing cannot deadlock
// with the server.
type outbox struct {
	failed  func(error)
	wake    chan struct{}
	flushed chan struct{} // closed once nothing more will be written

	mu      sync.Mutex // guards the fields below
	queue   [][]byte
	backlog int
	closed  bool
}

func newOutbox(out io.Writer, failed func(error)) *outbox {
	o := &outbox{failed: failed, wake: make(chan struct{}, 1), flushed: make(chan struct{})}
	go o.deliver(out)
	return o
}

func (o *outbox) Write(frame []byte) (int, error) {
	o.mu.Lock()
	defer o.mu.Unlock()
	if o.closed {
		return 0, io.ErrClosedPipe
	}
	if o.backlog > maxBacklog {
		o.failed(errBacklog)
		return 0, errBacklog
	}
	o.queue = append(o.queue, bytes.Clone(frame))
	o.backlog += len(frame)
	select {
	case o.wake <- struct{}{}:
	default:
	}
	return len(frame), nil
}

// Close refuses further frames. Those in the queue are still delivered.
func (o *outbox) Close() error {
	o.mu.Lock()
	defer o.mu.Unlock()
	if !o.closed {
		o.closed = true
		close(o.wake)
	}
	return nil
}

func (o *outbox) deliver(out io.Writer) {
	defer close(o.flushed)
	for range o.wake {
		o.mu.Lock()
		frames := o.queue
		o.queue, o.backlog = nil, 0
		o.mu.Unlock()
		for _, frame := range frames {
			if _, err := out.Write(frame); err != nil {
				o.failed(err)
				return
			}
		}
	}
}

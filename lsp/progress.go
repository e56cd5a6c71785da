package lsp

import (
	"context"
	"fmt"
	"time"

	"go.lsp.dev/protocol"
)

const (
	progressDelay    = 20 * time.Millisecond // work that ends sooner gets no token from the server
	progressInterval = 500 * time.Millisecond
)

// reportProgress tells the client of some work until end is called, on the
// client's token or else on a new one. The client can cancel the context
// through that token.
func (s *server) reportProgress(parent context.Context, token protocol.ProgressToken, title string) (_ context.Context, end func()) {
	create := token == nil
	if create && !s.client.progress {
		return parent, func() {}
	}
	if create {
		token = protocol.String(fmt.Sprint("gentzen-", s.nextSerial()))
	}
	ctx, release := s.cancellable(parent, token)
	ended := make(chan struct{})
	s.tasks.spawn("progress", func() {
		defer close(ended)
		if !create || s.createProgress(ctx, token) {
			s.sendProgress(ctx, token, title)
		}
	})
	return ctx, func() {
		release()
		<-ended // a request's token is valid only until its answer
	}
}

func (s *server) createProgress(ctx context.Context, token protocol.ProgressToken) bool {
	return !waitAtMost(progressDelay, ctx.Done()) &&
		s.call(ctx, protocol.MethodWindowWorkDoneProgressCreate, &protocol.WorkDoneProgressCreateParams{Token: token}, nil)
}

func (s *server) sendProgress(ctx context.Context, token protocol.ProgressToken, title string) {
	send := func(value any) {
		s.notify(protocol.MethodProgress, &protocol.ProgressParams{Token: token, Value: encode(value)})
	}
	send(&protocol.WorkDoneProgressBegin{Kind: "begin", Title: title, Cancellable: new(true)})
	for start := time.Now(); !waitAtMost(progressInterval, ctx.Done()); {
		send(&protocol.WorkDoneProgressReport{Kind: "report", Message: new(fmt.Sprintf("%.1f s", time.Since(start).Seconds()))})
	}
	send(&protocol.WorkDoneProgressEnd{Kind: "end"})
}

package lsp

import (
	"context"
	"errors"
	"strings"

	"go.lsp.dev/jsonrpc2"
	"go.lsp.dev/protocol"
	"go.uber.org/zap"
)

// notifications are applied one at a time, in the order of arrival.
var notifications = map[string]func(*server, []byte) error{
	protocol.MethodInitialized:                        notification((*server).initialized),
	protocol.MethodCancelRequest:                      notification((*server).cancelRequest),
	protocol.MethodWindowWorkDoneProgressCancel:       notification((*server).cancelProgress),
	protocol.MethodTextDocumentDidOpen:                notification((*server).didOpen),
	protocol.MethodTextDocumentDidChange:              notification((*server).didChange),
	protocol.MethodTextDocumentDidSave:                notification((*server).didSave),
	protocol.MethodTextDocumentDidClose:               notification((*server).didClose),
	protocol.MethodWorkspaceDidChangeWatchedFiles:     notification((*server).didChangeWatchedFiles),
	protocol.MethodWorkspaceDidChangeWorkspaceFolders: notification((*server).didChangeWorkspaceFolders),
	protocol.MethodWorkspaceDidChangeConfiguration:    notification((*server).didChangeConfiguration),
}

// A handler answers a request from the view that was current on its arrival.
type handler func(ctx context.Context, v *view, params []byte) (any, error)

// requests are answered concurrently.
var requests = map[string]handler{
	protocol.MethodTextDocumentHover:               onFile(hover),
	protocol.MethodTextDocumentInlayHint:           onFile(inlayHints),
	protocol.MethodInlayHintResolve:                onView(resolveInlayHint),
	protocol.MethodTextDocumentCodeLens:            onFile(codeLenses),
	protocol.MethodCodeLensResolve:                 onView(resolveCodeLens),
	protocol.MethodTextDocumentCodeAction:          onFile(codeActions),
	protocol.MethodCodeActionResolve:               onView(resolveCodeAction),
	protocol.MethodTextDocumentFormatting:          onFile(formatting),
	protocol.MethodTextDocumentDefinition:          onFile(definition),
	protocol.MethodTextDocumentReferences:          onFile(references),
	protocol.MethodTextDocumentDocumentHighlight:   onFile(highlights),
	protocol.MethodTextDocumentPrepareRename:       onFile(prepareRename),
	protocol.MethodTextDocumentRename:              onFile(rename),
	protocol.MethodTextDocumentDocumentSymbol:      onFile(documentSymbols),
	protocol.MethodWorkspaceSymbol:                 onView(workspaceSymbols),
	protocol.MethodTextDocumentFoldingRange:        onFile(foldingRanges),
	protocol.MethodTextDocumentSelectionRange:      onFile(selectionRanges),
	protocol.MethodTextDocumentDocumentLink:        onFile(documentLinks),
	protocol.MethodTextDocumentCompletion:          onFile(completion),
	protocol.MethodTextDocumentSignatureHelp:       onFile(signatureHelp),
	protocol.MethodTextDocumentSemanticTokensFull:  onFile(allTokens),
	protocol.MethodTextDocumentSemanticTokensRange: onFile(tokensInRange),
	protocol.MethodWorkspaceExecuteCommand:         onView(executeCommand),
}

func notification[P any](apply func(*server, *P)) func(*server, []byte) error {
	return func(s *server, data []byte) error {
		params, err := decode[P](data)
		if err == nil {
			apply(s, params)
		}
		return err
	}
}

func onView[P, R any](answer func(context.Context, *view, *P) (R, error)) handler {
	return func(ctx context.Context, v *view, data []byte) (any, error) {
		params, err := decode[P](data)
		if err != nil {
			return nil, err
		}
		return answer(ctx, v, params)
	}
}

// onFile makes the handler of a request about one document. The answer about
// a document that is not open is null.
func onFile[P, R any](answer func(context.Context, *file, *P) (R, error)) handler {
	return func(ctx context.Context, v *view, data []byte) (any, error) {
		params, err := decode[P](data)
		if err != nil {
			return nil, err
		}
		about, err := decode[documentParams](data)
		if err != nil || about.TextDocument.URI == "" {
			return nil, invalidParams("the request names no textDocument")
		}
		f, err := v.open(ctx, pathOf(about.TextDocument.URI))
		if f == nil {
			return nil, err
		}
		return answer(ctx, f, params)
	}
}

func decode[P any](data []byte) (*P, error) {
	params := new(P)
	if len(data) == 0 {
		return params, nil
	}
	if err := protocol.Unmarshal(data, params); err != nil {
		return nil, invalidParams("malformed parameters: %v", err)
	}
	return params, nil
}

func invalidParams(format string, args ...any) error {
	return jsonrpc2.Errorf(jsonrpc2.InvalidParams, format, args...)
}

func requestFailed(format string, args ...any) error {
	return jsonrpc2.Errorf(jsonrpc2.Code(protocol.LSPErrorCodesRequestFailed), format, args...)
}

// handle receives every message. It lets no panic escape, and no error of a
// notification, for either would end the connection.
func (s *server) handle(ctx context.Context, message *jsonrpc2.Request) (result any, err error) {
	method := strings.Clone(message.Method())
	s.log.Debug("received", zap.String("method", method))
	err = s.tasks.guard(method, func() (err error) {
		if message.IsCall() {
			result, err = s.answer(ctx, method, message)
			return err
		}
		return s.apply(method, message.Params())
	})
	if err != nil && !message.IsCall() {
		s.log.Warn("ignored a notification", zap.String("method", method), zap.Error(err))
		return nil, nil
	}
	return result, err
}

func (s *server) apply(method string, params []byte) error {
	apply, known := notifications[method]
	switch {
	case method == protocol.MethodExit:
		s.exit()
	case s.currentPhase() != serving:
		return errors.New("the server is not initialized, or is shut down")
	case known:
		return apply(s, params)
	case !strings.HasPrefix(method, "$/"):
		return jsonrpc2.ErrMethodNotFound
	}
	return nil
}

func (s *server) answer(ctx context.Context, method string, request *jsonrpc2.Request) (any, error) {
	switch phase := s.currentPhase(); {
	case phase == shutDown:
		return nil, jsonrpc2.NewError(jsonrpc2.InvalidRequest, "the server is shut down")
	case method == protocol.MethodInitialize && phase == serving:
		return nil, jsonrpc2.NewError(jsonrpc2.InvalidRequest, "the server is initialized already")
	case method == protocol.MethodInitialize:
		return s.initialize(request.Params())
	case phase == uninitialized:
		return nil, jsonrpc2.NewError(jsonrpc2.ServerNotInitialized, "the first request must be initialize")
	case method == protocol.MethodShutdown:
		s.shutdown()
		return nil, nil
	}
	answer, known := requests[method]
	if !known {
		return nil, jsonrpc2.Errorf(jsonrpc2.MethodNotFound, "gentzen has no method %q", method)
	}

	v := s.view()
	work, release := s.cancellable(s.tasks.ctx, request.ID())
	defer release()
	context.AfterFunc(ctx, s.tasks.begin()) // ctx ends once the answer is written
	jsonrpc2.Async(ctx)

	result, err := answer(work, v, request.Params())
	if err == nil {
		err = withinLimit(result)
	}
	return result, orCause(work, err)
}

// orCause returns why ctx has ended, if it has, and otherwise err. An answer
// that was cut short may be incomplete, so it is never sent.
func orCause(ctx context.Context, err error) error {
	if ctx.Err() != nil {
		return context.Cause(ctx)
	}
	return err
}

// cancellable returns a context that the client can cancel by naming key.
func (s *server) cancellable(parent context.Context, key any) (ctx context.Context, release func()) {
	ctx, cancel := context.WithCancelCause(parent)
	s.mu.Lock()
	defer s.mu.Unlock()
	s.cancels[key] = cancel
	return ctx, func() {
		cancel(nil)
		s.mu.Lock()
		defer s.mu.Unlock()
		delete(s.cancels, key)
	}
}

func (s *server) cancel(key any) {
	s.mu.Lock()
	defer s.mu.Unlock()
	if cancel, ok := s.cancels[key]; ok {
		cancel(protocol.ErrRequestCancelled)
	}
}

type cancelParams struct {
	ID any `json:"id"` // wider than the 32 bits of package protocol
}

func (s *server) cancelRequest(params *cancelParams) { s.cancel(idOf(params.ID)) }

func (s *server) cancelProgress(params *protocol.WorkDoneProgressCancelParams) {
	s.cancel(params.Token)
}

package lsp

import (
	"context"
	"fmt"
	"os"
	"path/filepath"
	"sync"

	"go.lsp.dev/protocol"
	"go.lsp.dev/uri"
	"go.uber.org/zap"

	"gentzen/analysis"
)

const maxMessageLength = 10_000

var extensions = map[analysis.Format]string{textFormat: "txt", latexFormat: "tex", htmlFormat: "html"}

// show puts a text before the user of a client that has no view of its own for it.
func (s *server) show(ctx context.Context, name string, format analysis.Format, text string) {
	message := shorten(text, maxMessageLength)
	if path, err := s.scratch.write(name, extensions[format], text); err != nil {
		s.log.Warn("cannot write a temporary file", zap.Error(err))
	} else if s.showDocument(ctx, path, format == htmlFormat) || ctx.Err() != nil {
		return
	} else {
		message = "Saved as " + path + "\n\n" + message // some editors show only the first line
	}
	s.showMessage(protocol.MessageTypeInfo, message)
}

func (s *server) showDocument(ctx context.Context, path string, external bool) bool {
	params := &protocol.ShowDocumentParams{URI: uri.File(path), External: &external, TakeFocus: new(true)}
	var result protocol.ShowDocumentResult
	return s.client.showDocument && s.call(ctx, protocol.MethodWindowShowDocument, params, &result) && result.Success
}

// scratch is a private temporary folder, made when it is first needed.
type scratch struct {
	mu      sync.Mutex // guards the fields below
	folder  string
	files   int
	removed bool
}

// write makes a new file each time, as an editor may not reload one that it has open.
func (s *scratch) write(name, extension, text string) (path string, err error) {
	s.mu.Lock()
	defer s.mu.Unlock()
	if s.removed {
		return "", os.ErrClosed
	}
	if s.folder == "" {
		if s.folder, err = os.MkdirTemp("", "gentzen-"); err != nil {
			return "", err
		}
	}
	s.files++
	path = filepath.Join(s.folder, fmt.Sprintf("%s.%d.%s", name, s.files, extension))
	return path, os.WriteFile(path, []byte(text), 0o600)
}

func (s *scratch) remove() error {
	s.mu.Lock()
	defer s.mu.Unlock()
	s.removed = true
	return os.RemoveAll(s.folder)
}

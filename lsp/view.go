package lsp

import (
	"context"

	"go.lsp.dev/protocol"
	"go.lsp.dev/uri"

	"gentzen/analysis"
)

// A state is all that the client has told the server. It is immutable.
type state struct {
	documents map[string]*document // by path
	folders   map[string]bool
	settings  settings
	outdated  chan struct{} // closed when the next state replaces it
}

func newState() *state {
	return &state{
		documents: map[string]*document{},
		folders:   map[string]bool{},
		settings:  defaultSettings,
		outdated:  make(chan struct{}),
	}
}

func (s *server) currentState() *state {
	s.mu.Lock()
	defer s.mu.Unlock()
	return s.state
}

// update replaces the state by an amended copy. The caller holds s.mu.
func (s *server) update(amend func(next *state)) {
	next := *s.state
	next.outdated = make(chan struct{})
	amend(&next)
	close(s.state.outdated)
	s.state = &next
}

// A view is a state and the snapshot that agrees with it. It belongs to one
// request or check.
type view struct {
	*state
	server   *server
	client   *client
	snapshot *analysis.Snapshot
	onDisk   map[string]*text // the files that are not open, as they are needed
}

func (s *server) view() *view {
	s.mu.Lock()
	defer s.mu.Unlock()
	return s.viewLocked()
}

func (s *server) viewLocked() *view {
	return &view{state: s.state, server: s, client: &s.client, snapshot: s.workspace.Snapshot(), onDisk: map[string]*text{}}
}

// A file is an open document, checked, in a view.
type file struct {
	*analysis.File
	*document
	*view
}

// open checks a document. The file is nil if the document is not open.
func (v *view) open(ctx context.Context, path string) (*file, error) {
	doc := v.documents[path]
	if doc == nil {
		return nil, nil
	}
	checked, err := v.snapshot.File(ctx, path)
	if err != nil {
		return nil, requestFailed("%v", err)
	}
	return &file{checked, doc, v}, nil
}

// uriOf returns the URI of any file, in the client's spelling if it is open.
func (v *view) uriOf(path string) uri.URI {
	if doc := v.documents[path]; doc != nil {
		return doc.uri
	}
	return uri.File(path)
}

// textOf returns the text of any file. One that cannot be read is empty.
func (v *view) textOf(ctx context.Context, path string) *text {
	if doc := v.documents[path]; doc != nil {
		return doc.text
	}
	if v.onDisk[path] == nil {
		var content string
		if f, err := v.snapshot.File(ctx, path); err == nil {
			content = f.Text()
		}
		v.onDisk[path] = newText(content, v.client.encoding)
	}
	return v.onDisk[path]
}

func (v *view) location(ctx context.Context, l analysis.Location) protocol.Location {
	return protocol.Location{URI: v.uriOf(l.Path), Range: v.textOf(ctx, l.Path).rangeOf(l.Span)}
}

// convert maps a list. The result is never nil, so it is [] in JSON.
func convert[From, To any](list []From, each func(From) To) []To {
	converted := make([]To, len(list))
	for i, element := range list {
		converted[i] = each(element)
	}
	return converted
}

package lsp

import (
	"maps"
	"path/filepath"
	"strings"

	"go.lsp.dev/uri"
	"go.uber.org/zap"

	"gentzen/syntax"
)

// A document is one version of an open buffer. It is immutable.
type document struct {
	*text
	uri      uri.URI // as the client spells it
	language syntax.Language
	version  int32
	serial   int // the same for all versions
}

// documentParams serves for every notification about a document. Package
// protocol's types would respell the URI.
type documentParams struct {
	TextDocument struct {
		URI        string   `json:"uri"`
		LanguageID string   `json:"languageId"`
		Version    int32    `json:"version"`
		Text       verbatim `json:"text"`
	} `json:"textDocument"`
	Changes []change `json:"contentChanges"`
}

// pathOf returns the key of a document, which is the same for every spelling
// of its URI: the path of a file, and otherwise the canonical URI.
func pathOf(spelling string) string {
	u, err := uri.Parse(spelling)
	switch {
	case err != nil:
		return spelling
	case !u.IsFile() || u.Query() != "" || u.Fragment() != "":
		return string(u)
	case u.Authority() == "localhost":
		return pathOf(strings.Replace(string(u), "localhost", "", 1))
	case filepath.IsAbs(u.FsPath()):
		return filepath.Clean(u.FsPath())
	default: // a drive letter, on a system that has none
		return filepath.Clean(u.Path())
	}
}

func (s *server) didOpen(params *documentParams) {
	opened := params.TextDocument
	path := pathOf(opened.URI)
	language, ok := syntax.LanguageOf(path)
	if !ok {
		language, ok = syntax.LanguageNamed(opened.LanguageID)
	}
	if !ok || opened.URI == "" {
		s.log.Warn("ignored a document of no calculus", zap.String("uri", opened.URI))
		return
	}
	s.store(path, &document{
		text: newText(string(opened.Text), s.client.encoding), uri: uri.URI(opened.URI),
		language: language, version: opened.Version, serial: s.nextSerial(),
	})
}

func (s *server) didChange(params *documentParams) {
	path := pathOf(params.TextDocument.URI)
	old := s.currentState().documents[path]
	if old == nil {
		s.log.Warn("ignored a change to a document that is not open", zap.String("uri", params.TextDocument.URI))
		return
	}
	doc := *old
	doc.text, doc.version = old.apply(params.Changes), params.TextDocument.Version
	s.store(path, &doc)
}

func (s *server) store(path string, doc *document) {
	s.mu.Lock()
	defer s.mu.Unlock()
	s.workspace.Open(path, doc.language, doc.content)
	s.update(func(next *state) {
		next.documents = maps.Clone(next.documents)
		next.documents[path] = doc
	})
	s.startCheck(path)
	s.recheckUsers(path)
}

func (s *server) didClose(params *documentParams) {
	path := pathOf(params.TextDocument.URI)
	s.mu.Lock()
	defer s.mu.Unlock()
	doc := s.state.documents[path]
	if doc == nil {
		return
	}
	s.workspace.Close(path)
	s.update(func(next *state) {
		next.documents = maps.Clone(next.documents)
		delete(next.documents, path)
	})
	s.stopChecking(path, doc)
	s.recheckUsers(path)
}

// didSave checks the document again. For a client that watches no files, that
// is the way to see a change to an import on disk.
func (s *server) didSave(params *documentParams) {
	path := pathOf(params.TextDocument.URI)
	s.mu.Lock()
	defer s.mu.Unlock()
	if s.state.documents[path] != nil {
		s.startCheck(path)
	}
}

type watchedFilesParams struct {
	Changes []struct {
		URI string `json:"uri"`
	} `json:"changes"`
}

func (s *server) didChangeWatchedFiles(params *watchedFilesParams) {
	s.mu.Lock()
	defer s.mu.Unlock()
	s.update(func(*state) {}) // runs that use these files must hear of it
	var paths []string
	for _, change := range params.Changes {
		if path := pathOf(change.URI); s.state.documents[path] == nil {
			paths = append(paths, path)
		}
	}
	s.recheckUsers(paths...)
}

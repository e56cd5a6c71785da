package analysis

import (
	"context"
	"errors"
	"fmt"
	"io/fs"
	"path/filepath"
	"slices"
	"sync"

	"gentzen/syntax"
)

const codeImport = "import"

// An importEdge is one import item and what it led to.
type importEdge struct {
	item          int
	path          string // empty if the item names none
	written, real string // the same path as the item gives it, and with its links resolved
	file          *File  // nil if the import failed
	failure       string // empty if it has a syntax error instead
}

func (e importEdge) found() bool { return e.path != "" && e.failure == "" }

func (s *Snapshot) loadImports(ctx context.Context, path string, parsed *parsedFile) ([]importEdge, error) {
	if len(parsed.imports) == 0 {
		return nil, nil
	}
	edges := slices.Clone(s.importsOf(path))
	for i := range edges {
		edge := &edges[i]
		if edge.found() {
			edge.failure = s.cycleThrough(path, edge.path)
		}
		if edge.found() {
			var err error
			if edge.file, err = s.File(ctx, edge.path); err != nil {
				return nil, err
			}
			s.workspace.historyOf(edge.path).imported.Store(true)
		}
	}
	return edges, nil
}

// importsOf resolves the imports of a file that can be read, once.
func (s *Snapshot) importsOf(path string) []importEdge {
	s.mu.Lock()
	edges, known := s.imports[path]
	s.mu.Unlock()
	if known {
		return edges
	}
	parsed, _ := s.parse(path)
	for _, index := range parsed.imports {
		edges = append(edges, s.resolveImport(path, parsed, index))
	}
	s.mu.Lock()
	defer s.mu.Unlock()
	if s.imports == nil {
		s.imports = map[string][]importEdge{}
	}
	s.imports[path] = edges
	return edges
}

// resolveImport finds the file of an import, and checks all but cycles.
func (s *Snapshot) resolveImport(from string, parsed *parsedFile, index int) importEdge {
	edge := importEdge{item: index}
	item := parsed.Items[index]
	if len(item.Errors) > 0 {
		return edge
	}
	written := item.Body.Name
	path := filepath.FromSlash(written)
	if !filepath.IsAbs(path) {
		if !filepath.IsAbs(from) {
			edge.failure = fmt.Sprintf("cannot import %q: this text has no folder yet\nSave it as a file first.", written)
			return edge
		}
		path = filepath.Join(filepath.Dir(from), path)
	}
	edge.written = filepath.Clean(path)
	edge.path, edge.real = s.spelling(edge.written)
	language, known := syntax.LanguageOf(edge.path)
	if open, ok := s.buffers[edge.path]; ok {
		language, known = open.language, true
	}
	switch {
	case !known:
		edge.failure = fmt.Sprintf("cannot import %q: the name must end in .%s", written, parsed.Language)
	case language != parsed.Language:
		edge.failure = fmt.Sprintf("cannot import %q: it is of another calculus, %s, and this file is %s", written, language, parsed.Language)
	default:
		if _, err := s.parse(edge.path); err != nil {
			edge.failure = fmt.Sprintf("cannot import %q: %s", written, whyUnreadable(err))
		}
	}
	return edge
}

func whyUnreadable(err error) string {
	if errors.Is(err, fs.ErrNotExist) {
		return "the file does not exist\nThe path is relative to the folder of this file."
	}
	if pathError, ok := errors.AsType[*fs.PathError](err); ok {
		return pathError.Err.Error()
	}
	return err.Error()
}

// Imports returns the files that this one imports, directly or not, each after
// those that it imports itself.
func (f *File) Imports() []*File { return slices.Clone(f.closure) }

// importClosure lists what the edges lead to, directly or not.
func importClosure(edges []importEdge) []*File {
	var files []*File
	seen := map[string]bool{}
	for _, edge := range edges {
		if edge.file == nil {
			continue
		}
		for _, file := range append(edge.file.Imports(), edge.file) {
			if !seen[file.path] {
				seen[file.path] = true
				files = append(files, file)
			}
		}
	}
	return files
}

// DependsOn reports whether a change to the file at path can change this one.
func (f *File) DependsOn(path string) bool {
	resolved := sync.OnceValue(func() string { return realPath(path) })
	return slices.ContainsFunc(append(f.Imports(), f), func(file *File) bool {
		// Any file may be the one that frees the memory, or that opens a cycle again.
		return file.isOverBudget() || slices.ContainsFunc(file.imports, func(edge importEdge) bool {
			return edge.path != "" && (edge.file == nil || edge.path == path || edge.written == path || edge.real == resolved())
		})
	})
}

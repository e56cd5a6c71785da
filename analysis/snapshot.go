package analysis

import (
	"context"
	"fmt"
	"sync"

	"gentzen/syntax"
)

// A Snapshot is the workspace at one moment. It is safe for concurrent use.
type Snapshot struct {
	workspace *Workspace
	buffers   map[string]buffer

	mu        sync.Mutex // guards the maps, and is never held during work
	sources   map[string]func() (*parsedFile, error)
	files     map[string]*File
	imports   map[string][]importEdge // before cycles are ruled out
	groups    map[string]string       // see groupOf
	spellings map[string]string       // the one path used for each real path
}

// File returns the checked file at a path: the open buffer, or else the file on
// disk. The error is the context's, or says why the file cannot be read.
func (s *Snapshot) File(ctx context.Context, path string) (*File, error) {
	s.mu.Lock()
	f := s.files[path]
	s.mu.Unlock()
	if f != nil {
		return f, nil
	}
	parsed, err := s.parse(path)
	if err != nil {
		return nil, err
	}
	imports, err := s.loadImports(ctx, path, parsed)
	if err != nil {
		return nil, err
	}
	f, err = s.workspace.historyOf(path).check(ctx, s.workspace, path, parsed, imports)
	if err != nil {
		return nil, err
	}
	s.mu.Lock()
	defer s.mu.Unlock()
	if s.files == nil {
		s.files = map[string]*File{}
	}
	if s.files[path] == nil {
		s.files[path] = f
	}
	return s.files[path], nil
}

func (s *Snapshot) parse(path string) (*parsedFile, error) {
	s.mu.Lock()
	if s.sources == nil {
		s.sources = map[string]func() (*parsedFile, error){}
	}
	if s.sources[path] == nil {
		s.sources[path] = sync.OnceValues(func() (*parsedFile, error) { return s.read(path) })
	}
	once := s.sources[path]
	s.mu.Unlock()
	return once()
}

func (s *Snapshot) read(path string) (*parsedFile, error) {
	if open, ok := s.buffers[path]; ok {
		if calculusOf(open.language) == nil {
			return nil, fmt.Errorf("%s: there is no calculus named %q", path, open.language)
		}
		return s.workspace.historyOf(path).parse(open.language, open.text), nil
	}
	language, ok := syntax.LanguageOf(path)
	if !ok || calculusOf(language) == nil {
		return nil, fmt.Errorf("%s: its extension names no calculus", path)
	}
	text, _, err := ReadSource(path)
	if err != nil {
		return nil, err
	}
	return s.workspace.historyOf(path).parse(language, text), nil
}

// spelling returns the path by which this snapshot knows a file, so that one
// reached through a symbolic link is not taken for a second file. It also
// returns the real path.
func (s *Snapshot) spelling(path string) (spelled, resolved string) {
	if open, ok := s.buffers[path]; ok {
		return path, open.realPath
	}
	s.mu.Lock()
	known := s.spellings[path]
	s.mu.Unlock()
	if known != "" { // so path is a real one
		return known, path
	}
	resolved = realPath(path)
	s.mu.Lock()
	defer s.mu.Unlock()
	if s.spellings == nil {
		s.spellings = map[string]string{}
		for path, open := range s.buffers {
			s.spellings[open.realPath] = max(path, s.spellings[open.realPath])
		}
	}
	if s.spellings[resolved] == "" {
		s.spellings[resolved] = path
	}
	return s.spellings[resolved], resolved
}

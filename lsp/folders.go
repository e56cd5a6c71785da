package lsp

import (
	"context"
	"io/fs"
	"maps"
	"path/filepath"
	"slices"
	"strings"

	"gentzen/syntax"
)

// maxEntries bounds a search of the workspace, which may be a whole disk.
const maxEntries = 100_000

type folder struct {
	URI string `json:"uri"`
}

type foldersParams struct {
	Event struct {
		Added   []folder `json:"added"`
		Removed []folder `json:"removed"`
	} `json:"event"`
}

func (s *server) didChangeWorkspaceFolders(params *foldersParams) {
	s.changeFolders(params.Event.Added, params.Event.Removed)
}

func (s *server) changeFolders(added, removed []folder) {
	s.mu.Lock()
	defer s.mu.Unlock()
	s.update(func(next *state) {
		next.folders = maps.Clone(next.folders)
		for _, f := range removed {
			delete(next.folders, pathOf(f.URI))
		}
		for _, f := range added {
			if path := pathOf(f.URI); filepath.IsAbs(path) {
				next.folders[path] = true
			}
		}
	})
}

// sources returns the paths of the open documents and of the source files in
// the workspace folders, in order. It passes over hidden folders and
// node_modules, and over what it cannot read.
func (v *view) sources(ctx context.Context) []string {
	paths := slices.Collect(maps.Keys(v.documents))
	for root := range v.folders {
		entries := 0
		root += string(filepath.Separator) // so that a link to a folder is followed
		_ = filepath.WalkDir(root, func(path string, entry fs.DirEntry, err error) error {
			switch entries++; {
			case entries > maxEntries || ctx.Err() != nil:
				return fs.SkipAll
			case err != nil || path == root:
			case entry.IsDir() && (strings.HasPrefix(entry.Name(), ".") || entry.Name() == "node_modules"):
				return fs.SkipDir
			case !entry.IsDir():
				if _, ok := syntax.LanguageOf(path); ok {
					paths = append(paths, path)
				}
			}
			return nil
		})
	}
	slices.Sort(paths)
	return slices.Compact(paths)
}

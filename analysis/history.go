package analysis

import (
	"cmp"
	"context"
	"slices"
	"sync"

	"gentzen/syntax"
)

// A history is what one path's last version leaves for the next to reuse.
type history struct {
	mu     sync.Mutex // guards parsed
	parsed *parsedFile

	checking chan struct{} // a lock that a context can give up on; guards last
	last     *File         // incomplete if its check was cancelled
}

// A parsedFile is a text as items.
type parsedFile struct {
	*syntax.File
	imports []int // the indexes of its import items
}

func (h *history) parse(language syntax.Language, text string) *parsedFile {
	h.mu.Lock()
	defer h.mu.Unlock()
	before, next := cmp.Or(h.parsed, &parsedFile{File: new(syntax.File)}), new(parsedFile)
	switch {
	case before.Language != language:
		next.File = syntax.Parse(language, text)
	case before.Text == text:
		return before
	default:
		next.File = before.Reparse(text)
	}
	for i, item := range next.Items {
		// An item that is where it was need not be fetched from memory.
		if i < len(before.Items) && item.Item == before.Items[i].Item {
			if _, imports := slices.BinarySearch(before.imports, i); !imports {
				continue
			}
		}
		if item.Kind == syntax.Import {
			next.imports = append(next.imports, i)
		}
	}
	h.parsed = next
	return next
}

// check returns the checked file for a text and what it imports.
func (h *history) check(ctx context.Context, path string, options Options, parsed *parsedFile, imports []importEdge) (*File, error) {
	select {
	case h.checking <- struct{}{}:
		defer func() { <-h.checking }()
	case <-ctx.Done():
		return nil, ctx.Err()
	}
	previous := h.last
	if previous != nil && previous.complete && previous.source == parsed.File && slices.Equal(previous.imports, imports) {
		return previous, nil
	}
	f := &File{path: path, options: options, calculus: calculusOf(parsed.Language), source: parsed.File, imports: imports}
	err := f.update(ctx, previous)
	h.last = f
	if err != nil {
		return nil, err
	}
	return f, nil
}

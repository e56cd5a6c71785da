package analysis

import (
	"cmp"
	"context"
	"errors"
	"slices"
	"sync"
	"sync/atomic"

	"gentzen/syntax"
)

// A history is what one path's last version leaves for the next to reuse.
type history struct {
	imported atomic.Bool  // by another file, which will want it again
	refused  atomic.Bool  // its text is, and may fit once another file is closed or cut down
	size     atomic.Int64 // of its text
	lastUsed uint64       // the count of snapshots by then; guarded by the workspace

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
	h.refused.Store(false)
	h.size.Store(int64(len(text)))
	return next
}

// check returns the checked file for a text and what it imports.
func (h *history) check(ctx context.Context, w *Workspace, path string, parsed *parsedFile, imports []importEdge) (*File, error) {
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
	begin := func(source *syntax.File, imports []importEdge, r reserve) *File {
		h.last = &File{path: path, options: w.options, calculus: calculusOf(source.Language), source: source, imports: imports, reserve: r}
		return h.last
	}
	err := begin(parsed.File, imports, w.reserve).updateWithin(ctx, w.timeForFile, previous)
	if errors.Is(err, heapIsFull) && previous != nil {
		// The two versions together may be what does not fit.
		err = begin(parsed.File, imports, w.reserve).updateWithin(ctx, w.timeForFile, nil)
	}
	if drawn := h.last.reserve.drawn; errors.Is(err, heapIsFull) && drawn > 0 {
		// If a few items are to blame, the others may still get their answers.
		err = begin(parsed.File, imports, reserve{size: drawn / 2}).updateWithin(ctx, w.timeForFile, nil)
	}
	if reason, refused := errors.AsType[refusal](err); refused {
		err = begin(h.refuse(parsed, reason), nil, reserve{}).update(ctx, nil)
	}
	if err != nil {
		return nil, err
	}
	return h.last, nil
}

// refuse lets go of the trees of a text that cannot be checked.
func (h *history) refuse(parsed *parsedFile, reason refusal) *syntax.File {
	h.mu.Lock()
	defer h.mu.Unlock()
	refused := reason.inPlaceOf(parsed.File)
	if h.parsed == parsed {
		h.parsed = &parsedFile{File: refused}
		h.refused.Store(true)
	}
	return refused
}

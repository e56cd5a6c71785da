// Package analysis answers questions about source files: their errors, the type
// of a subterm, the value of a term, the derivation behind each.
//
// A [Workspace] holds the open buffers. A [Snapshot] fixes them, and gives a
// checked [File] for a path. Every query is a method of File, and returns plain
// data with byte offsets. A File never changes, so queries need no lock.
//
// The unit of reuse is the item. A new File takes over every item of the last
// one whose text is the same and whose names still mean the same.
package analysis

import (
	"cmp"
	"maps"
	"path/filepath"
	"sync"
	"time"

	"gentzen/analysis/internal/budget"
	"gentzen/syntax"
)

// Options are a workspace's settings. The zero value has the defaults.
type Options struct {
	ASCII      bool          // print ASCII rather than Unicode
	Timeout    time.Duration // for each item; 10 seconds by default
	PrintLimit int           // bytes of a printed result; 1 MB by default
}

// A Workspace is a set of open buffers over the disk. It is safe for concurrent use.
type Workspace struct {
	options Options
	// What the check of each file may use.
	reserve     reserve
	timeForFile time.Duration

	mu        sync.Mutex        // guards the rest
	buffers   map[string]buffer // copied on write, since snapshots hold it
	histories map[string]*history
	snapshots uint64 // taken so far
	inUse     int    // the closed histories that the last clearing had to keep
}

type buffer struct {
	language syntax.Language
	text     string
	realPath string // with symbolic links resolved
}

const defaultTimeout = 10 * time.Second

// Idle histories are dropped when there are this many, or when their texts come
// to a thousandth of a run's memory. Checked, they take a hundred times that.
const (
	mostClosedHistories = 256
	memoryPerIdleByte   = 1000
)

// NewWorkspace returns a workspace with no open buffer.
func NewWorkspace(options Options) *Workspace {
	options.Timeout = cmp.Or(options.Timeout, defaultTimeout)
	options.PrintLimit = cmp.Or(options.PrintLimit, 1_000_000)
	return &Workspace{
		options: options, reserve: reserveFor(options.Timeout), timeForFile: timeForFile(options.Timeout),
		buffers: map[string]buffer{}, histories: map[string]*history{},
	}
}

// Open sets the text of a buffer, which then wins over the disk. The path is a
// clean absolute one, or any other key for a text that has no file.
func (w *Workspace) Open(path string, language syntax.Language, text string) {
	w.mu.Lock()
	defer w.mu.Unlock()
	open, ok := w.buffers[path]
	if !ok {
		open.realPath = realPath(path)
	}
	if len(text) < len(open.text)/2 {
		w.forgetRefusals()
	}
	w.buffers = maps.Clone(w.buffers)
	w.buffers[path] = buffer{language, text, open.realPath}
}

// Close drops a buffer, and what is cached of it unless another file has imported it.
func (w *Workspace) Close(path string) {
	w.mu.Lock()
	defer w.mu.Unlock()
	w.buffers = maps.Clone(w.buffers)
	delete(w.buffers, path)
	if h := w.histories[path]; h != nil && !h.imported.Load() {
		delete(w.histories, path)
	}
	w.forgetRefusals()
	var idleText int64
	for path, h := range w.histories {
		if w.isIdle(path, h) {
			idleText += h.size.Load()
		}
	}
	if idleText > budget.MostMemory()/memoryPerIdleByte {
		maps.DeleteFunc(w.histories, w.isIdle)
	}
}

// Snapshot fixes the buffers as they are now. It reads a file on disk at most
// once, when that is first needed.
func (w *Workspace) Snapshot() *Snapshot {
	w.mu.Lock()
	defer w.mu.Unlock()
	w.snapshots++
	return &Snapshot{workspace: w, buffers: w.buffers}
}

func (w *Workspace) historyOf(path string) *history {
	w.mu.Lock()
	defer w.mu.Unlock()
	if w.histories[path] == nil {
		if len(w.histories) >= len(w.buffers)+2*w.inUse+mostClosedHistories {
			maps.DeleteFunc(w.histories, w.isIdle)
			w.inUse = max(0, len(w.histories)-len(w.buffers))
		}
		w.histories[path] = &history{checking: make(chan struct{}, 1)}
	}
	w.histories[path].lastUsed = w.snapshots
	return w.histories[path]
}

// forgetRefusals lets the refused files be tried again, now that there may be room.
func (w *Workspace) forgetRefusals() {
	maps.DeleteFunc(w.histories, func(_ string, h *history) bool { return h.refused.Load() })
}

// isIdle reports whether a file is not open, and the last two snapshots have not used it.
func (w *Workspace) isIdle(path string, h *history) bool {
	_, open := w.buffers[path]
	return !open && h.lastUsed+1 < w.snapshots
}

func realPath(path string) string {
	if !filepath.IsAbs(path) {
		return path
	}
	if resolved, err := filepath.EvalSymlinks(path); err == nil {
		return resolved
	}
	return path
}

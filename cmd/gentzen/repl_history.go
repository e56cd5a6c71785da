package main

import (
	"os"
	"path/filepath"
	"strings"
)

const historySize = 500

// A history is the lines typed at the prompt, oldest first. It is kept in the
// user's cache folder. If that fails, it still serves until the prompt ends.
type history struct {
	path  string // empty if there is no such folder
	lines []string
}

func loadHistory() *history {
	folder, err := os.UserCacheDir()
	if err != nil {
		return &history{}
	}
	h := &history{path: filepath.Join(folder, "gentzen", "history")}
	data, _ := os.ReadFile(h.path)
	h.lines = strings.FieldsFunc(string(data), func(c rune) bool { return c == '\n' })
	return h
}

func (h *history) Len() int { return len(h.lines) }

// At counts from the latest line.
func (h *history) At(index int) string { return h.lines[len(h.lines)-1-index] }

func (h *history) Add(line string) {
	if strings.TrimSpace(line) == "" || h.Len() > 0 && h.At(0) == line {
		return
	}
	h.lines = append(h.lines[max(h.Len()-historySize+1, 0):], line)
	if h.path != "" && os.MkdirAll(filepath.Dir(h.path), 0o700) == nil {
		_ = os.WriteFile(h.path, []byte(strings.Join(h.lines, "\n")+"\n"), 0o600)
	}
}

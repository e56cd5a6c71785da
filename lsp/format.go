package lsp

import (
	"strings"

	"go.lsp.dev/protocol"

	"gentzen/analysis"
)

// editsTo returns edits that turn the text into another. As long as the two
// differ only in white space, the edits touch nothing else, so the cursor and
// marks stay in place.
func (t *text) editsTo(target string) []protocol.TextEdit {
	edits := []protocol.TextEdit{}
	replace := func(start, end int, with string) {
		if t.content[start:end] != with {
			edits = append(edits, protocol.TextEdit{Range: t.rangeOf(analysis.Span{Start: start, End: end}), NewText: with})
		}
	}
	for from, to := 0, 0; ; {
		fromWord, toWord := skipBlanks(t.content, from), skipBlanks(target, to)
		size := 0
		if fromWord < len(t.content) {
			size, _ = t.measure(fromWord)
		}
		if size == 0 || !strings.HasPrefix(target[toWord:], t.content[fromWord:fromWord+size]) {
			replace(from, len(t.content), target[to:])
			return edits
		}
		replace(from, fromWord, target[to:toWord])
		from, to = fromWord+size, toWord+size
	}
}

func isBlank(c byte) bool { return c == ' ' || c == '\t' || c == '\n' || c == '\r' }

func skipBlanks(text string, offset int) int {
	for offset < len(text) && isBlank(text[offset]) {
		offset++
	}
	return offset
}

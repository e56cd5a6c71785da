package syntax

import (
	"bytes"
	"strings"
	"unicode/utf8"

	"golang.org/x/text/width"
)

// The formatter never adds, drops or moves a token. It only chooses the white
// space between them, so the author's spellings, sugar and parentheses stay.

const (
	lineWidth = 80
	// maxIndent keeps a deeply nested term on the page.
	maxIndent = 40
)

// Format returns the text laid out in 80 columns. It keeps every comment and the
// line ends. It leaves an item as it is if that has a syntax error, or is too
// large to lay out in the memory allowed.
func (f *File) Format(spelling Spelling) string {
	if spelling != AsWritten {
		f = f.Reparse(f.Respell(spelling))
	}
	if f.Refusal() != nil {
		return f.Text
	}
	// The lines after an item with an error can decide where it ends. Rather than
	// move that end, or give a text that would be refused, change nothing.
	if text := f.format(); refusal(text) == "" && f.splitsAlike(text) {
		return text
	}
	return f.Text
}

func (f *File) format() string {
	w := &formatter{g: grammarOf(f.Language), text: f.Text, keepColumns: f.hasIndentedError()}
	w.lineEnding = lastLineEnding(f.Text)
	if strings.HasPrefix(f.Text, byteOrderMark) {
		w.out, w.pos = []byte(byteOrderMark), len(byteOrderMark)
	}
	f.eachItem(w.item)
	w.between(len(f.Text))
	if w.started && !w.endsInOpenComment {
		w.endLine(0)
	}
	return string(w.out)
}

func lastLineEnding(text string) string {
	switch text = text[:lineStart(text, len(text))]; {
	case strings.HasSuffix(text, "\r\n"):
		return "\r\n"
	case strings.HasSuffix(text, "\r"):
		return "\r"
	}
	return "\n"
}

func lineEndingAt(text string, offset int) string {
	if strings.HasPrefix(text[offset:], "\r\n") {
		return "\r\n"
	}
	if offset < len(text) && isLineEnd(text[offset]) {
		return text[offset : offset+1]
	}
	return ""
}

// hasIndentedError reports whether an item that cannot be moved stands right of the margin.
func (f *File) hasIndentedError() bool {
	for _, item := range f.Items {
		if len(item.Errors) > 0 && columnsOf(f.Text[lineStart(f.Text, item.Offset):item.Offset]) > 0 {
			return true
		}
	}
	return false
}

// A formatter writes a file from left to right.
type formatter struct {
	g    *grammar
	text string
	pos  int // in text, of what is not yet written
	// keepColumns leaves each item in its column, since one at the margin would
	// swallow an indented item with an error.
	keepColumns bool

	out               []byte
	started           bool
	endsInOpenComment bool
	line, column      int
	itemLine          int    // where the last item started
	lineEnding        string // of the line of text that holds pos
	lineEndingOffset  int
}

func (w *formatter) write(text string) {
	w.out, w.started = append(w.out, text...), true
	if start := lineStart(text, len(text)); start > 0 {
		text, w.line, w.column = text[start:], w.line+1, 0
	}
	w.column += displayWidth(text)
}

func (w *formatter) pad(column int) {
	if column > w.column {
		w.out, w.column = append(w.out, bytes.Repeat([]byte{' '}, column-w.column)...), column
	}
}

// advanceTo notes how the line that holds offset ends, so that mixed line ends stay mixed.
func (w *formatter) advanceTo(offset int) {
	if w.pos = offset; offset >= w.lineEndingOffset {
		w.lineEndingOffset = lineEnd(w.text, offset)
		if ending := lineEndingAt(w.text, w.lineEndingOffset); ending != "" {
			w.lineEnding = ending
		}
	}
}

func (w *formatter) endLine(indent int) {
	w.out, w.line, w.column = append(w.out, w.lineEnding...), w.line+1, 0
	w.pad(indent)
}

// startLine ends the line, and keeps one blank line where the text has any before offset.
func (w *formatter) startLine(offset int) {
	if !w.started {
		return
	}
	if countLineEnds(w.text[w.pos:offset]) > 1 {
		w.endLine(0)
	}
	w.endLine(0)
}

// between writes the semicolons and comments that stand before offset.
func (w *formatter) between(offset int) {
	s := scanner{g: w.g, text: w.text[:offset], pos: w.pos}
	afterComment := false
	for s.scan(); s.tok.kind != tEnd; s.scan() {
		place := s.tok.span()
		switch ownLine := !w.started || countLineEnds(w.text[w.pos:place.Start]) > 0; {
		case ownLine:
			w.startLine(place.Start)
			w.write(w.margin(place.Start))
		case w.keepColumns || afterComment && s.tok.kind == tSemicolon:
			w.write(w.text[w.pos:place.Start])
		case s.tok.kind == tComment:
			w.padBeforeComment(w.pos, place)
		}
		w.write(strings.TrimRightFunc(s.written(), isBlank))
		w.advanceTo(place.End)
		afterComment = s.tok.kind == tComment
	}
}

// margin is the white space for a line that starts at offset.
func (w *formatter) margin(offset int) string {
	if !w.keepColumns {
		return ""
	}
	return strings.TrimPrefix(w.text[lineStart(w.text, offset):offset], byteOrderMark)
}

// padBeforeComment leaves a comment at the end of a line in its column, if the author aligned it.
func (w *formatter) padBeforeComment(codeEnd int, comment Span) {
	w.write(" ")
	if comment.Start-codeEnd < 2 || !isASCII(w.text[codeEnd:comment.Start]) {
		return
	}
	w.write(" ")
	line := w.text[max(comment.Start-utf8.UTFMax*lineWidth, 0):comment.End] // enough to fill a line
	before := len(line) - comment.Len()
	start := lineStart(line, before)
	if displayWidth(strings.TrimRightFunc(line[start:], isBlank)) <= lineWidth {
		w.pad(displayWidth(line[start:before]))
	}
}

func (w *formatter) item(item PlacedItem, tokens []token) {
	if len(item.Errors) > 0 || !roomForFile().canLayOut(item.Text, tokens) || w.keepColumns && w.sharesLine(item, tokens) {
		w.between(item.Offset)
		w.place(item.Offset, lineWidth)
		w.write(item.Text)
		w.advanceTo(item.Span().End)
		w.endsInOpenComment = tokens[len(tokens)-2].kind == tOpenComment
		return
	}
	plan := newPlan(w.g, w.text, item, tokens)
	for first := 0; first < len(tokens); {
		last := plan.clauseEnd(first)
		start := int(tokens[first].start) + item.Offset
		w.between(start)
		w.place(start, plan.width(first, last))
		w.advanceTo(int(tokens[last].end) + item.Offset)
		w.clause(plan, first, last)
		first = last + 2
	}
}

// sharesLine reports whether a comment or a semicolon stands beside any clause of an item.
func (w *formatter) sharesLine(item PlacedItem, tokens []token) bool {
	for i, t := range tokens {
		offset := int(t.start) + item.Offset
		if i == 0 || tokens[i-1].kind == tEnd {
			if before := strings.TrimRight(w.text[:offset], " \t"); before != "" && !isLineEnd(before[len(before)-1]) {
				return true
			}
		}
		if t.kind == tEnd && strings.Contains(w.text[offset:lineEnd(w.text, offset)], ";") {
			return true
		}
	}
	return false
}

// place moves to where an item starts. It stays after a semicolon if it fits there whole.
func (w *formatter) place(offset, width int) {
	sameLine := w.started && countLineEnds(w.text[w.pos:offset]) == 0
	switch {
	case sameLine && w.keepColumns:
		w.write(w.text[w.pos:offset])
	case sameLine && w.line == w.itemLine && w.text[w.pos-1] == ';' && w.column+1+width <= lineWidth:
		w.write(" ")
	default:
		w.startLine(offset)
		w.write(w.margin(offset))
	}
	w.itemLine = w.line
}

// displayWidth counts the cells that text takes in a terminal.
func displayWidth(text string) int {
	cells := columnsOf(text)
	for _, r := range text {
		if r >= 0x1100 {
			if kind := width.LookupRune(r).Kind(); kind == width.EastAsianWide || kind == width.EastAsianFullwidth {
				cells++
			}
		}
	}
	return cells
}

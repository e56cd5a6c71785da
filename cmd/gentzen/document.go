package main

import (
	"fmt"
	"slices"
	"strings"
	"unicode/utf8"

	"gentzen/analysis"
)

// A document is a text that messages point into. It turns byte offsets into
// lines, which end in LF, CRLF or CR, and columns, which count code points.
type document struct {
	name   string // as the user knows it
	text   string
	starts []int32 // of the lines, once they are needed
}

// A place is a span of a document.
type place struct {
	*document
	span analysis.Span
}

func (p place) String() string {
	line, column := p.position(p.span.Start)
	return fmt.Sprintf("%s:%d:%d", p.name, line, column)
}

// line returns the line, from 1, that holds an offset.
func (d *document) line(offset int) int {
	if d.starts == nil {
		d.starts = make([]int32, 1, 1+max(strings.Count(d.text, "\n"), strings.Count(d.text, "\r")))
		for i := range len(d.text) {
			if c := d.text[i]; c == '\n' || c == '\r' && !strings.HasPrefix(d.text[i+1:], "\n") {
				d.starts = append(d.starts, int32(i+1))
			}
		}
	}
	line, _ := slices.BinarySearch(d.starts, int32(offset+1))
	return line
}

// position returns the line and the column of an offset, both from 1.
func (d *document) position(offset int) (line, column int) {
	offset = min(offset, len(d.text))
	line = d.line(offset)
	return line, 1 + utf8.RuneCountInString(d.text[d.starts[line-1]:offset])
}

// An excerpt shows this many characters before, of and after a span.
const (
	excerptContext = 60
	excerptSpan    = 120
	tabWidth       = 4
)

// excerpt returns the line on which the place starts, and the columns to skip
// and to underline below it. A long line is clipped around the span.
func (p place) excerpt(ellipsis string) (line string, skip, underline int) {
	start := min(p.span.Start, len(p.text))
	lineStart, lineEnd := p.lineStart(start), len(p.text)
	if length := strings.IndexAny(p.text[start:], "\r\n"); length >= 0 {
		lineEnd = start + length
	}
	end := max(min(p.span.End, lineEnd), start)
	before, within, after := strings.TrimSuffix(p.text[lineStart:start], "\r"), p.text[start:end], p.text[end:lineEnd]

	if kept := lastCharacters(before, excerptContext); len(kept) < len(before) {
		before = ellipsis + kept
	}
	if kept := firstCharacters(within, excerptSpan); len(kept) < len(within) {
		within, after = kept+ellipsis, ""
	}
	if kept := firstCharacters(after, excerptContext); len(kept) < len(after) {
		after = kept + ellipsis
	}

	before, skip = display(before, 0)
	within, column := display(within, skip)
	after, _ = display(after, column)
	return before + within + after, skip, max(column-skip, 1)
}

func (d *document) lineStart(offset int) int {
	line := d.line(offset)
	return int(d.starts[line-1])
}

// display returns text as it is shown from a column on, and the column after it.
func display(text string, column int) (string, int) {
	var out strings.Builder
	for i, piece := range strings.Split(text, "\t") {
		if i > 0 {
			spaces := tabWidth - column%tabWidth
			out.WriteString(strings.Repeat(" ", spaces))
			column += spaces
		}
		shown, width := analysis.Printable(piece)
		out.WriteString(shown)
		column += width
	}
	return out.String(), column
}

func firstCharacters(text string, count int) string {
	for i := range text {
		if count--; count < 0 {
			return text[:i]
		}
	}
	return text
}

func lastCharacters(text string, count int) string {
	start := len(text)
	for ; count > 0 && start > 0; count-- {
		_, size := utf8.DecodeLastRuneInString(text[:start])
		start -= size
	}
	return text[start:]
}

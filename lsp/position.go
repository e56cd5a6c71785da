package lsp

import (
	"slices"
	"sort"
	"strings"
	"sync"
	"unicode/utf16"
	"unicode/utf8"

	"go.lsp.dev/protocol"

	"gentzen/analysis"
)

// This file owns all conversion between offsets and positions. An offset
// counts bytes from the start of a text. A position is a line and a column,
// both from 0, and a column counts the code units of the negotiated encoding.
// A byte that is not UTF-8 is one character of one unit.

// A text is the immutable content of a file, with an index of its lines.
type text struct {
	content  string
	encoding protocol.PositionEncodingKind
	starts   []int32 // the offset of each line; lines end in LF, CRLF or CR

	// milestones keep conversion quick on very long lines. They are laid when
	// one is first met.
	layOnce    sync.Once
	milestones []milestone
}

// A milestone is the offset of a character and the code units before it.
type milestone struct{ offset, units int }

const (
	longLine     = 256
	milestoneGap = 64
)

func newText(content string, encoding protocol.PositionEncodingKind) *text {
	starts := make([]int32, 1, strings.Count(content, "\n")+1)
	return &text{content: content, encoding: encoding, starts: appendLineStarts(starts, content, 0, len(content))}
}

// appendLineStarts appends the start of each line whose break ends within content[from:to].
func appendLineStarts(starts []int32, content string, from, to int) []int32 {
	for i := from; i < to; i++ {
		if c := content[i]; c == '\n' || c == '\r' && !strings.HasPrefix(content[i+1:], "\n") {
			starts = append(starts, int32(i+1))
		}
	}
	return starts
}

// replace returns the text with a span replaced. It scans only the new part,
// and the byte before it, which may be a CR that gains or loses its LF.
func (t *text) replace(span analysis.Span, with string) *text {
	content := t.content[:span.Start] + with + t.content[span.End:]
	from := max(span.Start-1, 0)
	kept, moved := t.starts[:t.lineOf(from)+1], t.starts[t.lineOf(span.End)+1:]

	starts := make([]int32, 0, len(kept)+strings.Count(with, "\n")+1+len(moved))
	starts = appendLineStarts(append(starts, kept...), content, from, span.Start+len(with))
	shift := int32(len(content) - len(t.content))
	for _, start := range moved {
		starts = append(starts, start+shift)
	}
	return &text{content: content, encoding: t.encoding, starts: starts}
}

// lineOf returns the line that holds an offset.
func (t *text) lineOf(offset int) int {
	line, found := slices.BinarySearch(t.starts, int32(offset))
	if !found {
		line--
	}
	return line
}

// line returns the span of a line, without its break.
func (t *text) line(line int) analysis.Span {
	start, end := int(t.starts[line]), len(t.content)
	if line+1 < len(t.starts) {
		end = int(t.starts[line+1]) - 1
		if end > start && t.content[end-1:end+1] == "\r\n" {
			end--
		}
	}
	return analysis.Span{Start: start, End: end}
}

// offset converts a position. One past the end of its line or of the text
// means that end, and one inside a character means the character's start.
func (t *text) offset(p protocol.Position) int {
	if int64(p.Line) >= int64(len(t.starts)) {
		return len(t.content)
	}
	line := t.line(int(p.Line))
	offset, units := line.Start, int(min(int64(p.Character), int64(line.End-line.Start)))
	if units > longLine {
		units += t.unitsBefore(offset)
		near := t.lastMilestone(func(m milestone) bool { return m.units <= units })
		offset, units = near.offset, units-near.units
	}
	for offset < line.End {
		size, width := t.measure(offset)
		if units -= width; units < 0 {
			break
		}
		offset += size
	}
	return min(offset, line.End)
}

// position converts an offset. One inside a line break means the line's end.
func (t *text) position(offset int) protocol.Position {
	offset = min(max(offset, 0), len(t.content))
	number := t.lineOf(offset)
	line := t.line(number)
	offset = min(offset, line.End)

	var column int
	if offset-line.Start > longLine {
		column = t.unitsBefore(offset) - t.unitsBefore(line.Start)
	} else {
		column = t.unitsBetween(line.Start, offset)
	}
	return protocol.Position{Line: uint32(number), Character: uint32(column)}
}

// span converts a range, whichever way round its ends are.
func (t *text) span(r protocol.Range) analysis.Span {
	start, end := t.offset(r.Start), t.offset(r.End)
	return analysis.Span{Start: min(start, end), End: max(start, end)}
}

func (t *text) rangeOf(span analysis.Span) protocol.Range {
	return protocol.Range{Start: t.position(span.Start), End: t.position(span.End)}
}

// measure returns the bytes and the code units of the character at an offset.
func (t *text) measure(offset int) (size, units int) {
	if t.content[offset] < utf8.RuneSelf {
		return 1, 1
	}
	r, size := utf8.DecodeRuneInString(t.content[offset:])
	switch t.encoding {
	case protocol.PositionEncodingKindUTF8:
		return size, size
	case protocol.PositionEncodingKindUTF32:
		return size, 1
	default:
		return size, utf16.RuneLen(r)
	}
}

// unitsBetween counts the code units of the characters that lie wholly between two offsets.
func (t *text) unitsBetween(from, to int) int {
	total := 0
	for from < to {
		size, units := t.measure(from)
		if from += size; from <= to {
			total += units
		}
	}
	return total
}

func (t *text) unitsBefore(offset int) int {
	near := t.lastMilestone(func(m milestone) bool { return m.offset <= offset })
	return near.units + t.unitsBetween(near.offset, offset)
}

func (t *text) lastMilestone(reached func(milestone) bool) milestone {
	t.layOnce.Do(t.layMilestones)
	return t.milestones[sort.Search(len(t.milestones), func(i int) bool { return !reached(t.milestones[i]) })-1]
}

func (t *text) layMilestones() {
	var here milestone
	t.milestones = append(t.milestones, here)
	for next := milestoneGap; here.offset < len(t.content); {
		size, units := t.measure(here.offset)
		here = milestone{here.offset + size, here.units + units}
		if here.offset >= next {
			t.milestones = append(t.milestones, here)
			next += milestoneGap
		}
	}
}

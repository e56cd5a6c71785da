package lsp

import (
	"math"
	"slices"
	"strings"
	"unicode/utf8"

	"go.lsp.dev/protocol"

	"gentzen/analysis"
)

// A change is one edit of a didChange notification. Package protocol's type
// would take an edit with a faulty range for the whole new text.
type change struct {
	Range *looseRange `json:"range"` // nil for the whole text
	Text  verbatim    `json:"text"`
}

type looseRange struct {
	Start loosePosition `json:"start"`
	End   loosePosition `json:"end"`
}

// A loosePosition admits any number, for clients write "the end" in many ways.
type loosePosition struct {
	Line      float64 `json:"line"`
	Character float64 `json:"character"`
}

func (r *looseRange) clamped() protocol.Range {
	clamp := func(n float64) uint32 { return uint32(min(max(n, 0), math.MaxUint32)) }
	return protocol.Range{
		Start: protocol.Position{Line: clamp(r.Start.Line), Character: clamp(r.Start.Character)},
		End:   protocol.Position{Line: clamp(r.End.Line), Character: clamp(r.End.Character)},
	}
}

// verbatim is a JSON string in which bytes that are not UTF-8 stay as they
// are. As U+FFFD each would take three bytes, and shift the columns after it.
type verbatim string

func (v *verbatim) UnmarshalJSON(data []byte) error {
	if utf8.Valid(data) || data[0] != '"' {
		return protocol.Unmarshal(data, (*string)(v))
	}
	var decoded strings.Builder
	for rest := data[1 : len(data)-1]; len(rest) > 0; {
		valid := validPrefix(rest)
		var part string
		if err := protocol.Unmarshal(slices.Concat(data[:1], rest[:valid], data[:1]), &part); err != nil {
			return err
		}
		next := min(valid+1, len(rest))
		decoded.WriteString(part)
		decoded.Write(rest[valid:next])
		rest = rest[next:]
	}
	*v = verbatim(decoded.String())
	return nil
}

// validPrefix returns the length of the longest prefix that is UTF-8.
func validPrefix(data []byte) int {
	length := 0
	for {
		r, size := utf8.DecodeRune(data[length:])
		if r == utf8.RuneError && size <= 1 {
			return length
		}
		length += size
	}
}

// apply returns the text after the changes, each of which counts its
// positions in the text that the one before it leaves.
func (t *text) apply(changes []change) *text {
	for len(changes) > 0 {
		if changes[0].Range == nil {
			t, changes = newText(string(changes[0].Text), t.encoding), changes[1:]
			continue
		}
		span, with, count := t.merge(changes)
		t, changes = t.replace(span, with), changes[count:]
	}
	return t
}

// merge joins the first change with those after it that each end on an earlier
// line, and so count positions in the same text. Editors send the edits of a
// rename in that order, and a thousand of them then cost one copy of the text.
func (t *text) merge(changes []change) (span analysis.Span, with string, count int) {
	span = t.span(changes[0].Range.clamped())
	parts := []string{string(changes[0].Text)} // from last to first
	for count = 1; count < len(changes) && changes[count].Range != nil; count++ {
		earlier := t.span(changes[count].Range.clamped())
		if t.lineOf(earlier.End) >= t.lineOf(span.Start) {
			break
		}
		parts = append(parts, t.content[earlier.End:span.Start], string(changes[count].Text))
		span.Start = earlier.Start
	}
	slices.Reverse(parts)
	return span, strings.Join(parts, ""), count
}

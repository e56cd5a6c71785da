// Package render draws derivations and traces as text, JSON, HTML and LaTeX.
//
// JSON mirrors a tree as it is. The other three first turn it into a figure,
// in which side conditions and marks stand above the bar like premises, and
// split that into named parts that each fit a page. The size of the output,
// and the time that it takes, are linear in the size of the tree.
package render

import (
	"fmt"
	"strings"

	"gentzen/analysis/internal/proof"
	"gentzen/syntax"
)

// A Renderer writes one format. What it returns ends in a newline, or is empty.
type Renderer interface {
	Derivations([]*proof.Derivation) string
	Traces([]*proof.Trace) string
	Tree(*proof.Tree) string
}

// A markedTerm is one term of a trace, with the step that leaves it.
type markedTerm struct {
	text  string
	redex syntax.Span // within text
	step  *proof.Step // nil for the last term
}

// markedTerms lists the terms of a trace. A step holds the redex of the term
// before it, so this pairs each term with the next step.
func markedTerms(trace *proof.Trace) []markedTerm {
	var terms []markedTerm
	text := trace.Start
	for i := range trace.Steps {
		step := &trace.Steps[i]
		terms = append(terms, markedTerm{text, clamp(step.Redex, syntax.Span{End: len(text)}), step})
		text = step.Term
	}
	if text == "" {
		return terms
	}
	return append(terms, markedTerm{text: text})
}

// clamp returns the part of span that lies within bounds.
func clamp(span, bounds syntax.Span) syntax.Span {
	start := min(max(span.Start, bounds.Start), bounds.End)
	return syntax.Span{Start: start, End: min(max(span.End, start), bounds.End)}
}

// caption returns as much of an item's source as fits on one line.
func caption(source string, width int, ellipsis string) string {
	first := source
	if end := strings.IndexAny(source, "\r\n"); end >= 0 {
		first = source[:end]
	}
	first = first[:prefixWithin(first, width)]
	if len(first) < len(source) {
		first = strings.TrimRight(first[:prefixWithin(first, width-4)], " \t") + " " + ellipsis
	}
	return strings.ReplaceAll(first, "\t", " ")
}

// prose converts a message, in which code stands between backquotes.
func prose(message string, words, code func(string) string) string {
	var out strings.Builder
	pieces := strings.Split(message, "`")
	for i, piece := range pieces {
		switch {
		case i%2 == 0:
			out.WriteString(words(piece))
		case i == len(pieces)-1: // never closed
			out.WriteString(words("`" + piece))
		default:
			out.WriteString(code(piece))
		}
	}
	return out.String()
}

// A page collects output.
type page struct{ strings.Builder }

func (p *page) printf(format string, args ...any) { fmt.Fprintf(p, format, args...) }

package analysis

import (
	"errors"

	"gentzen/syntax"
)

// ErrNothingToShow is the error for an item that has no result, derivation or
// trace, such as an import.
var ErrNothingToShow = errors.New("this item has nothing to show")

// A Target is an item, or a term inside it.
type Target struct {
	Item int
	// Subterm, if not nil, picks the smallest term that covers this span of the
	// file. If no term does, the target is the whole item.
	Subterm *Span
}

// subtermOf returns the term that a target picks, or nil for the whole item.
func (f *File) subtermOf(target Target) (found *syntax.Node) {
	if target.Subterm == nil {
		return nil
	}
	item := f.source.Items[target.Item]
	span := trimSelection(item.Text, target.Subterm.Shift(-item.Offset))
	if item.Name != nil && span.Start < item.Name.Span().End {
		return nil
	}
	walkItem(item.Item, func(n *syntax.Node, _ *syntax.Scope) bool {
		if n.IsTerm() && n.Span().Len() > 0 && n.Span().Covers(span) && (found == nil || n.Span().Len() <= found.Span().Len()) {
			found = n
		}
		return !n.IsType()
	})
	return found
}

// trimSelection leaves out the blanks and the pairs of parentheses around a span.
func trimSelection(text string, span Span) Span {
	span = Span{Start: min(max(span.Start, 0), len(text)), End: min(max(span.End, span.Start, 0), len(text))}
	for span.Len() > 0 {
		switch first, last := text[span.Start], text[span.End-1]; {
		case first <= ' ':
			span.Start++
		case last <= ' ':
			span.End--
		case first == '(' && span.Len() > 2 && closes(text[span.Start:span.End]):
			span = Span{Start: span.Start + 1, End: span.End - 1}
		default:
			return span
		}
	}
	return span
}

// closes reports whether the parenthesis that opens text is closed by its last byte.
func closes(text string) bool {
	depth := 0
	for i := range len(text) {
		switch text[i] {
		case '(':
			depth++
		case ')':
			if depth--; depth == 0 {
				return i == len(text)-1
			}
		}
	}
	return false
}

// describeTarget gives the span, the first line and the text of an item or its subterm.
func (f *File) describeTarget(item int, subterm *syntax.Node) (Span, int, string) {
	placed := f.source.Items[item]
	span := spanIn(placed.Item, subterm).Shift(placed.Offset)
	return span, f.lineOf(placed.Offset), f.Text()[span.Start:span.End]
}

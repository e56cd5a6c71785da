package analysis

import (
	"slices"

	"gentzen/syntax"
)

// A cursor is a place in an item.
type cursor struct {
	file   *File
	index  int
	item   syntax.PlacedItem
	offset int // relative to the item
	tokens []syntax.Token
	token  int // the one under the cursor or just before it, or -1 in a gap
}

// cursorAt fails outside the items.
func (f *File) cursorAt(offset int) (*cursor, bool) {
	index, ok := f.ItemAt(offset)
	if !ok {
		return nil, false
	}
	item := f.source.Items[index]
	c := &cursor{file: f, index: index, item: item, offset: offset - item.Offset, tokens: syntax.Tokens(f.Language(), item.Text)}
	c.token = slices.IndexFunc(c.tokens, func(t syntax.Token) bool { return t.Span.Start <= c.offset && c.offset < t.Span.End })
	if c.token < 0 && c.offset == len(item.Text) {
		c.token = len(c.tokens) - 1
		c.offset = max(c.offset-1, 0)
	}
	return c, true
}

func (c *cursor) tokenText(i int) string {
	if i < 0 || i >= len(c.tokens) {
		return ""
	}
	return c.item.Text[c.tokens[i].Span.Start:c.tokens[i].Span.End]
}

// eachNode visits the names that an item declares, and then all of its trees.
func eachNode(item *syntax.Item, visit func(*syntax.Node, *syntax.Scope)) {
	if item.Name != nil {
		visit(item.Name, nil)
	}
	for _, name := range item.Clauses {
		visit(name, nil)
	}
	walkItem(item, func(n *syntax.Node, scope *syntax.Scope) bool {
		visit(n, scope)
		return true
	})
}

// node returns the smallest piece of the source under the cursor, or nil. On a
// parenthesis it is the piece inside.
func (c *cursor) node() (found *syntax.Node) {
	var enclosed *syntax.Node
	opens, closes := c.tokenText(c.token) == "(" && c.token+1 < len(c.tokens), c.tokenText(c.token) == ")" && c.token > 0
	eachNode(c.item.Item, func(n *syntax.Node, _ *syntax.Scope) {
		span := n.Span()
		if enclosed == nil && n.Has(syntax.Parenthesized) &&
			(opens && span.Start == c.tokens[c.token+1].Span.Start || closes && span.End == c.tokens[c.token-1].Span.End) {
			enclosed = n
		}
		if span.Start > c.offset || c.offset >= span.End || n.Has(syntax.Sugared) && len(n.Kids) == 0 {
			return
		}
		if found == nil || span.Len() < found.Span().Len() || span.Len() == found.Span().Len() && len(found.Kids) > 0 {
			found = n
		}
	})
	if enclosed != nil {
		return enclosed
	}
	return found
}

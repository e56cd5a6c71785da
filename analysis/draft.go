package analysis

import (
	"context"
	"strings"

	"gentzen/analysis/internal/proof"
	"gentzen/syntax"
)

// A draft is an item as it would be after an edit, in the scope of the file as it is.
type draft struct {
	syntax.PlacedItem
	file   *File
	index  int // of the item that it replaces, or goes before
	inputs inputs
	items  int // in the edited file
}

// draft parses the file with edits, and returns the item that is then at an offset.
func (f *File) draft(offset int, edits ...Edit) (*draft, bool) {
	after := &File{source: f.source.Reparse(f.edited(edits))}
	index, ok := after.ItemAt(offset)
	if !ok {
		return nil, false
	}
	d := &draft{PlacedItem: after.source.Items[index], file: f, items: len(after.source.Items)}
	d.index = f.lastItemFrom(d.Offset)
	if d.index >= 0 && f.source.Items[d.index].Offset == d.Offset {
		d.inputs = f.units[d.index].inputs
	} else {
		d.index++
	}
	return d, true
}

// missingAt guesses what the user has yet to type at an offset: the text that
// makes a faulty draft parse, or nothing. Only a whole term says what type is
// expected inside it.
func (d *draft) missingAt(offset int) string {
	const longestItem, mostBrackets = 4000, 6
	if offset -= d.Offset; len(d.Errors) == 0 || len(d.Text) > longestItem || offset > len(d.Text) {
		return ""
	}
	before, after := d.Text[:offset], d.Text[offset:]
	parses := func(rest string) bool {
		items := syntax.Parse(d.file.Language(), before+rest+after).Items
		return len(items) == 1 && len(items[0].Errors) == 0
	}
	closers := missingClosers(d.file.Language(), before)
	for _, rest := range formEndings(d.file.Language(), before, mostBrackets) {
		if parses(rest) {
			return rest
		}
	}
	for count := range min(len(closers), mostBrackets) + 1 {
		for _, parts := range []string{"", "; ?", "; ?; ?", " then ? else ?", " else ?"} {
			for _, body := range []string{"", " => ?", ". ?", " = ?"} {
				if rest := parts + closers[:count] + body; parses(rest) {
					return rest
				}
			}
		}
	}
	return ""
}

// missingClosers returns the brackets that close those left open in a text, innermost first.
func missingClosers(language syntax.Language, text string) (closers string) {
	for _, token := range syntax.Tokens(language, text) {
		switch spelled := text[token.Span.Start:token.Span.End]; spelled {
		case "(":
			closers = ")" + closers
		case "[":
			closers = "]" + closers
		default:
			closers = strings.TrimPrefix(closers, spelled)
		}
	}
	return closers
}

// nodeAt returns the outermost node that has exactly this span of the edited file, or nil.
func (d *draft) nodeAt(span Span) (found *syntax.Node, around *syntax.Scope) {
	eachNode(d.Item, func(n *syntax.Node, scope *syntax.Scope) {
		if found == nil && !n.Has(syntax.Sugared) && n.Span().Shift(d.Offset) == span && (n.IsTerm() || len(n.Kids) == 0) {
			found, around = n, scope
		}
	})
	return found, around
}

// isSound reports whether the draft takes the place of one item, and has no
// more errors than that.
func (d *draft) isSound(ctx context.Context) bool {
	if d.items != len(d.file.units) || len(d.Errors) > len(d.file.units[d.index].item.Errors) {
		return false
	}
	before, after := d.file.recheck(d.index), d.file.newCheck(d.index, d.Item, d.inputs)
	return before.run(ctx, nil) == nil && after.run(ctx, nil) == nil && len(after.Problems) <= len(before.Problems)
}

// withHoleAt checks the draft with a hole in place of a term, and calls use with
// the hole's node of the derivation, unless the checker never reaches it.
func (d *draft) withHoleAt(ctx context.Context, term *syntax.Node, use func(*itemCheck, *proof.Node)) {
	hole := syntax.New(syntax.Hole).At(term.Span())
	var replace func(*syntax.Node) *syntax.Node
	replace = func(n *syntax.Node) *syntax.Node {
		if n == term {
			return hole
		}
		return n.Map(replace)
	}
	item := *d.Item
	item.Body, item.HasHole = replace(item.Body), true
	c := d.file.newCheck(d.index, &item, d.inputs)
	_ = c.record(ctx, func(roots []*proof.Node) { // past the budget, use is not called
		if about := derivationsOf(roots, hole); about != nil {
			use(c, about[len(about)-1])
		}
	})
}

// fits reports whether a name of some type may fill a hole whose type is known.
func (c *itemCheck) fits(have proof.Part, hole *proof.Node) bool {
	from, hasType := have.(proof.Type)
	to, wantsType := hole.Type.(proof.Type)
	return hasType && wantsType && !isUnknown(to) && c.checker.Fits(from, to)
}

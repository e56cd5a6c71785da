package analysis

import (
	"cmp"
	"maps"
	"slices"

	"gentzen/syntax"
)

// A fault is where a run stopped, in terms that hold across edits elsewhere.
type fault struct {
	definition *syntax.Node // the name of the definition it is in, or nil for the item itself
	span       Span         // relative to that
}

// locate finds the source of a node at which evaluation stopped, or returns nil.
func (e *evaluation) locate(at *syntax.Node) *fault {
	if at == nil || at.Span().Len() == 0 {
		return nil
	}
	own := e.file.units[e.index]
	reached := slices.SortedFunc(maps.Keys(e.reached), func(a, b *unit) int { return cmp.Compare(a.item.Name.Name, b.item.Name.Name) })
	// A substitution copies nodes, and then only their kind and span tell.
	for _, matches := range []func(*syntax.Node) bool{
		func(n *syntax.Node) bool { return n == at },
		func(n *syntax.Node) bool { return n.Kind == at.Kind && n.Span() == at.Span() },
	} {
		for _, u := range append([]*unit{own}, reached...) {
			if core := u.core.Load(); core != nil && holdsTerm(core, matches) {
				return &fault{u.item.Name, at.Span()}
			}
		}
	}
	return nil
}

func holdsTerm(n *syntax.Node, matches func(*syntax.Node) bool) bool {
	return matches(n) || !n.IsType() && slices.ContainsFunc(n.Kids, func(kid *syntax.Node) bool { return holdsTerm(kid, matches) })
}

// placeFault finds a fault of an item's run in this version of the file.
func (f *File) placeFault(item int, at *fault) *Location {
	if at == nil {
		return nil
	}
	home := f
	if at.definition != nil {
		m := f.meaningOfName(at.definition)
		home, item = f.home(m), m.item()
	}
	return &Location{home.path, at.span.Shift(home.source.Items[item].Offset)}
}

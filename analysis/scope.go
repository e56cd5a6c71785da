package analysis

import (
	"iter"
	"slices"

	"gentzen/syntax"
)

// A topLevelName is a name that an item can see.
type topLevelName struct {
	binder      *syntax.Node
	declaration *declaration
	home        *File
	item        int // in home: its definition, or else its signature
}

// namesInScope yields the top-level names that an item can see: those of this
// file from the nearest above it, and then the imported ones.
func (f *File) namesInScope(item int) iter.Seq[topLevelName] {
	return func(yield func(topLevelName) bool) {
		offer := func(home *File, i int) bool {
			u := home.units[i]
			s := f.symbolFrom(home, u)
			m := f.meaningOf(s)
			if !m.declared() || f.home(m) != home || m.item() != i {
				return true
			}
			found := f.resolve(s, item)
			return !inScope(found) || yield(topLevelName{u.item.Name, found, home, i})
		}
		for i := min(item, len(f.units)) - 1; i >= 0; i-- {
			if !offer(f, i) {
				return
			}
		}
		for i := item; f.calculus.Recursive && i < len(f.units); i++ {
			if !offer(f, i) {
				return
			}
		}
		for _, home := range slices.Backward(f.closure) {
			for i := range slices.Backward(home.units) {
				if !offer(home, i) {
					return
				}
			}
		}
	}
}

// symbolFrom is this file's symbol for the name that a unit of some file declares.
func (f *File) symbolFrom(home *File, u *unit) symbol {
	if home == f || u.name == noSymbol {
		return u.name
	}
	return f.symbols.find(u.space, u.item.Name.Name)
}

// walkItem walks the written type and the body of an item.
func walkItem(item *syntax.Item, visit func(*syntax.Node, *syntax.Scope) bool) {
	for _, root := range []*syntax.Node{item.Type, item.Body} {
		if root != nil {
			syntax.Walk(root, visit)
		}
	}
}

// scopeOf returns the binders around a node of an item.
func scopeOf(item *syntax.Item, target *syntax.Node) (around *syntax.Scope) {
	walkItem(item, func(n *syntax.Node, scope *syntax.Scope) bool {
		if n.Kind == target.Kind && n.Span() == target.Span() {
			around = scope
		}
		return true
	})
	return around
}

// nearestName finds the name in scope that an unbound one may have been meant to be.
func (f *File) nearestName(item int, name *syntax.Node) string {
	return syntax.Nearest(name.Name, func(yield func(string) bool) {
		for scope := scopeOf(f.units[item].item, name); scope != nil; scope = scope.Outer {
			if binder := scope.Binder; binder.Space == name.Space && isName(binder) && !yield(binder.Name) {
				return
			}
		}
		for candidate := range f.namesInScope(item) {
			if candidate.binder.Space == name.Space && !yield(candidate.binder.Name) {
				return
			}
		}
		if len(name.Name) > 2 {
			slices.Values(syntax.Keywords(f.Language()))(yield)
		}
	})
}

// nearestRule finds the rule whose name a misspelt one may have been meant to be.
func (f *File) nearestRule(written string) string {
	var names []string
	for _, rule := range f.calculus.Rules.Rules {
		names = append(names, rule.Name)
	}
	return syntax.Nearest(written, slices.Values(names))
}

// didYouMean is a line for a message, or empty if no name was near.
func didYouMean(name string) string {
	if name == "" {
		return ""
	}
	return "\nDid you mean `" + name + "`?"
}

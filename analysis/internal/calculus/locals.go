package calculus

import (
	"gentzen/analysis/internal/proof"
	"gentzen/syntax"
)

// Locals are the names that an item binds around the term being checked, with
// their types. The zero value is empty, and must not be copied once it is used.
type Locals[T any] struct {
	// Context is Γ for the derivation. It stays nil in a plain check.
	Context *proof.Context

	bound []local[T] // outermost first
	first [6]local[T]
	// innermost indexes bound once that is too long to search.
	innermost map[localName]int
}

type localName struct {
	space syntax.Space
	name  string
}

type local[T any] struct {
	binder  *syntax.Node
	typ     T
	shadows int // the index that innermost had for this name, or -1
}

func (l *local[T]) name() localName { return localName{l.binder.Space, l.binder.Name} }

const longestSearch = 32

// Bind brings a Binder into scope, until the matching [Locals.Unbind].
func (l *Locals[T]) Bind(s *Session, binder *syntax.Node, typ T) {
	if s.Proof != nil {
		l.Context = l.Context.Extend(binder, typ)
	}
	l.Push(binder, typ)
}

// Push is Bind for a caller that extends Context itself.
func (l *Locals[T]) Push(binder *syntax.Node, typ T) {
	if l.bound == nil {
		l.bound = l.first[:0]
	}
	l.bound = append(l.bound, local[T]{binder: binder, typ: typ})
	switch {
	case l.innermost != nil:
		l.index(len(l.bound) - 1)
	case len(l.bound) > longestSearch:
		l.innermost = map[localName]int{}
		for i := range l.bound {
			l.index(i)
		}
	}
}

func (l *Locals[T]) index(i int) {
	entry := &l.bound[i]
	entry.shadows = l.Find(entry.binder.Space, entry.binder.Name)
	l.innermost[entry.name()] = i
}

// Unbind ends the scope of the latest Binder.
func (l *Locals[T]) Unbind() {
	last := l.bound[len(l.bound)-1]
	l.bound = l.bound[:len(l.bound)-1]
	if l.Context != nil {
		l.Context = l.Context.Outer
	}
	if l.innermost != nil {
		l.innermost[last.name()] = last.shadows
	}
}

// Find returns the index of the innermost local of this name, or -1.
func (l *Locals[T]) Find(space syntax.Space, name string) int {
	key := localName{space, name}
	if l.innermost != nil {
		if i, ok := l.innermost[key]; ok {
			return i
		}
		return -1
	}
	i := len(l.bound) - 1
	for i >= 0 && l.bound[i].name() != key {
		i--
	}
	return i
}

// Len is the number of locals, hidden ones included.
func (l *Locals[T]) Len() int { return len(l.bound) }

// At returns a local by its index, which counts from the outermost.
func (l *Locals[T]) At(i int) (binder *syntax.Node, typ T) { return l.bound[i].binder, l.bound[i].typ }

// TypeOf returns the type of a Var, which the parser has found to be bound.
func (l *Locals[T]) TypeOf(variable *syntax.Node) T {
	return l.bound[l.Find(variable.Space, variable.Name)].typ
}

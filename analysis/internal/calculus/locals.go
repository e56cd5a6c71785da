package calculus

import (
	"gentzen/analysis/internal/proof"
	"gentzen/syntax"
)

// Locals are the names that an item binds around the term being checked, with
// their types. The zero value is empty.
type Locals[T any] struct {
	// Context is Γ for the derivation. It stays nil in a plain check.
	Context *proof.Context

	bound []local[T]
	// innermost indexes bound once that is too long to search.
	innermost map[localName]int
}

type localName struct {
	space syntax.Space
	name  string
}

type local[T any] struct {
	localName
	typ     T
	shadows int // the index that innermost had for this name, or -1
}

const longestSearch = 32

// Bind brings a Binder into scope, until the matching [Locals.Unbind].
func (l *Locals[T]) Bind(s *Session, binder *syntax.Node, typ T) {
	if s.Proof != nil {
		l.Context = l.Context.Extend(binder, typ)
	}
	l.bound = append(l.bound, local[T]{localName: localName{binder.Space, binder.Name}, typ: typ})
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
	entry.shadows = -1
	if outer, ok := l.innermost[entry.localName]; ok {
		entry.shadows = outer
	}
	l.innermost[entry.localName] = i
}

// Unbind ends the scope of the latest Binder.
func (l *Locals[T]) Unbind() {
	last := l.bound[len(l.bound)-1]
	l.bound = l.bound[:len(l.bound)-1]
	if l.Context != nil {
		l.Context = l.Context.Outer
	}
	if l.innermost != nil {
		l.innermost[last.localName] = last.shadows
	}
}

// TypeOf returns the type of a Var, which the parser has found to be bound.
func (l *Locals[T]) TypeOf(variable *syntax.Node) T {
	name := localName{variable.Space, variable.Name}
	if l.innermost != nil {
		return l.bound[l.innermost[name]].typ
	}
	i := len(l.bound) - 1
	for l.bound[i].localName != name {
		i--
	}
	return l.bound[i].typ
}

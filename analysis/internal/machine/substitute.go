package machine

import (
	"slices"

	"gentzen/syntax"
)

// Whether a binder must be renamed depends on all that ends up in its scope. So
// the reader gives each binder that might capture a new atom, notes the atoms
// that are free under it, and chooses all the names at the end.

type newBinder struct {
	node *syntax.Node
	atom value
	free *set // the other atoms in its scope
}

func (r *reader) newBinder(like *syntax.Node) int32 {
	r.binders = append(r.binders, newBinder{
		node: syntax.NewName(syntax.Binder, like.Space, like.Name),
		atom: r.newAtom(syntax.NewName(syntax.Var, like.Space, like.Name)),
	})
	return int32(len(r.binders) - 1)
}

// closeBinder makes scope the scope of a new binder, and returns that binder.
func (r *reader) closeBinder(binder int32, scope *term) *syntax.Node {
	b := &r.binders[binder]
	scope.free = scope.free.without(r.run.Budget, int32(b.atom.index()))
	b.free = scope.free
	return b.node
}

// nameBinders renames the binders that would capture. An outer binder is older
// than an inner one, so its name is settled first.
func (r *reader) nameBinders() {
	for _, b := range r.binders {
		r.run.Budget.Spend(1)
		if b.free == nil || b.node.Name == "_" {
			continue
		}
		taken := map[string]bool{}
		for atom := range b.free.all() {
			if free := r.atoms[atom]; free.Space == b.node.Space {
				taken[free.Name] = true
			}
		}
		r.run.Budget.Spend(len(taken))
		b.node.Name = syntax.Fresh(b.node.Name, func(name string) bool { return taken[name] })
		r.atoms[b.atom.index()].Name = b.node.Name
	}
}

func (r *reader) atomTerm(atom value) term {
	t := term{node: r.atoms[atom.index()]}
	if t.node.Kind == syntax.Var {
		for len(r.singletons) <= atom.index() {
			r.singletons = append(r.singletons, &set{first: int32(len(r.singletons))})
		}
		t.free = r.singletons[atom.index()]
	}
	return t
}

// substitute replaces the free variables of source, which are all among names.
// Unlike [syntax.Substitute], it never looks inside the terms that it puts in.
func (r *reader) substitute(source *syntax.Node, names []nameID, terms []term) term {
	r.meaning = append(r.meaning, make([]term, len(r.names.entries)-len(r.meaning))...)
	for i, name := range names {
		r.meaning[name] = terms[i]
	}
	s := substitution{r, slices.ContainsFunc(terms, func(t term) bool { return t.free != nil })}
	t := s.into(source)
	for _, name := range names {
		r.meaning[name] = term{}
	}
	t.weight = min(t.weight, sharedWeight)
	return t
}

type substitution struct {
	*reader
	mayCapture bool
}

func (s substitution) affects(n *syntax.Node) bool {
	for name := range s.names.freeIn(n).all() {
		if s.run.Budget.Spend(1); s.meaning[name].node != nil {
			return true
		}
	}
	return false
}

func (s substitution) into(n *syntax.Node) term {
	if !s.affects(n) {
		return term{node: n}
	}
	if n.Kind == syntax.Var {
		return s.meaning[s.names.id(n)]
	}
	s.run.Budget.Enter()
	defer s.run.Budget.Leave()
	kids, firstPattern := make([]term, 0, 6), 0
	for i, kid := range n.Kids {
		if kids = append(kids, term{node: kid}); !kid.IsPattern() {
			kids[i] = s.under(kids[firstPattern:i], kid)
			firstPattern = i + 1
		}
	}
	return s.combine(n, kids...)
}

// under substitutes in the scope of some patterns, and replaces their binders
// with new ones if they might capture.
func (s substitution) under(patterns []term, scope *syntax.Node) term {
	type hidden struct {
		name    nameID
		meaning term
	}
	outer, first := make([]hidden, 0, 4), len(s.binders)
	for i := range patterns {
		patterns[i].node = mapBinders(patterns[i].node, func(binder *syntax.Node) *syntax.Node {
			name := s.names.id(binder)
			outer = append(outer, hidden{name, s.meaning[name]})
			if s.meaning[name] = (term{}); !s.mayCapture {
				return binder
			}
			index := s.newBinder(binder)
			b := s.binders[index]
			s.meaning[name] = s.atomTerm(b.atom)
			return b.node
		})
	}
	end := len(s.binders)
	t := s.into(scope)
	for binder := end - 1; binder >= first; binder-- {
		s.closeBinder(int32(binder), &t)
	}
	for _, h := range slices.Backward(outer) {
		s.meaning[h.name] = h.meaning
	}
	return t
}

func mapBinders(pattern *syntax.Node, f func(*syntax.Node) *syntax.Node) *syntax.Node {
	if pattern.Kind == syntax.Binder {
		return f(pattern)
	}
	return pattern.Map(func(kid *syntax.Node) *syntax.Node { return mapBinders(kid, f) })
}

package machine

import (
	"iter"

	"gentzen/analysis/internal/budget"
	"gentzen/syntax"
)

// A nameID stands for a name in one namespace.
type nameID = int32

// namesPerStep is how many names a search passes over in one step of the budget.
const namesPerStep = 64

type name struct {
	space syntax.Space
	text  string
}

// A nameTable numbers the names of a program, and knows which are free where.
type nameTable struct {
	budget  *budget.Budget
	ids     map[name]nameID
	entries []nameEntry
	free    map[*syntax.Node]*set
}

type nameEntry struct {
	name
	alone *set
	atom  value // where nothing binds it
}

func newNameTable(b *budget.Budget) nameTable {
	return nameTable{budget: b, ids: map[name]nameID{}, free: map[*syntax.Node]*set{}}
}

// id numbers the name of a Var or a Binder.
func (t *nameTable) id(n *syntax.Node) nameID {
	key := name{n.Space, n.Name}
	id, known := t.ids[key]
	if !known {
		id = nameID(len(t.entries))
		t.ids[key] = id
		t.entries = append(t.entries, nameEntry{name: key, alone: &set{first: id}})
	}
	return id
}

// freeIn returns the free variables of n. They are kept for every node, since
// each closure and thunk inside n will ask for its own.
func (t *nameTable) freeIn(n *syntax.Node) *set {
	if n.Kind == syntax.Var {
		id := t.id(n)
		return t.entries[id].alone
	}
	if len(n.Kids) == 0 {
		return nil
	}
	free, known := t.free[n]
	if known {
		return free
	}
	t.budget.Enter()
	var bound []nameID
	for _, kid := range n.Kids {
		if kid.IsPattern() {
			for _, binder := range syntax.Binders(kid) {
				bound = append(bound, t.id(binder))
			}
			continue
		}
		inKid := t.freeIn(kid)
		for _, id := range bound {
			inKid = inKid.without(t.budget, id)
		}
		free, bound = free.union(t.budget, inKid), bound[:0]
	}
	t.budget.Leave()
	t.free[n] = free
	return free
}

// A set is a list of numbers, greatest first; nil is empty. Inner binders have
// the greater numbers, so the sets of a node and of its kids share their tails.
type set struct {
	first int32
	rest  *set
}

func (s *set) all() iter.Seq[int32] {
	return func(yield func(int32) bool) {
		for cell := s; cell != nil && yield(cell.first); cell = cell.rest {
		}
	}
}

func (s *set) union(b *budget.Budget, other *set) *set {
	switch {
	case s == nil:
		return other
	case other == nil || other == s:
		return s
	case s.first < other.first:
		s, other = other, s
	}
	b.Enter()
	defer b.Leave()
	if s.first > other.first {
		return s.withRest(s.rest.union(b, other))
	}
	rest := s.rest.union(b, other.rest)
	if rest == other.rest {
		return other
	}
	return s.withRest(rest)
}

func (s *set) without(b *budget.Budget, member int32) *set {
	switch {
	case s == nil || s.first < member:
		return s
	case s.first == member:
		return s.rest
	}
	b.Enter()
	defer b.Leave()
	return s.withRest(s.rest.without(b, member))
}

func (s *set) withRest(rest *set) *set {
	if rest == s.rest {
		return s
	}
	return &set{s.first, rest}
}

package syntax

import (
	"cmp"
	"strconv"
	"strings"
)

// A Scope lists the binders around a node, innermost first. Nil is the empty one.
type Scope struct {
	Outer  *Scope
	Binder *Node

	depth int
	// The first few binders are searched. A deeper scope has an index of the rest.
	index   Names
	shallow *Scope // the part that is searched, if there is an index
}

// Lookup returns the innermost binder of a name, or nil.
func (s *Scope) Lookup(space Space, name string) *Node {
	if found := s.find(space, name); found != nil {
		return found.Binder
	}
	return nil
}

// find returns the scope that starts at the innermost binder of a name, or nil.
func (s *Scope) find(space Space, name string) *Scope {
	if s != nil && s.shallow != nil {
		if found := s.index.find(spacedName{space, name}); found != nil {
			return found.scope
		}
		s = s.shallow
	}
	for s != nil && (s.Binder.Name != name || s.Binder.Space != space) {
		s = s.Outer
	}
	return s
}

// enter makes s the scope of a binder inside outer.
func (s *Scope) enter(outer *Scope, binder *Node) *Scope {
	s.Outer, s.Binder = outer, binder
	if outer != nil {
		s.depth = outer.depth + 1
	}
	if s.depth >= searchedBinders {
		s.shallow, s.index = cmp.Or(outer.shallow, outer), outer.index.withScope(s)
	}
	return s
}

func (s *Scope) extend(binders []*Node) *Scope {
	for _, binder := range binders {
		s = new(Scope).enter(s, binder)
	}
	return s
}

// Binders lists the Binder nodes of a pattern from the left, "_" included.
func Binders(pattern *Node) []*Node { return appendBinders(nil, pattern) }

func appendBinders(binders []*Node, pattern *Node) []*Node {
	if pattern.Kind == Binder {
		return append(binders, pattern)
	}
	for _, kid := range pattern.Kids {
		binders = appendBinders(binders, kid)
	}
	return binders
}

// bindersOver lists the binders among n's kids whose scope is the given kid.
// The result may be part of n.Kids.
func (n *Node) bindersOver(kid int) []*Node {
	if n.Kids[kid].IsPattern() {
		return nil
	}
	first := kid
	for first > 0 && n.Kids[first-1].IsPattern() {
		first--
	}
	if first == kid-1 && n.Kids[first].Kind == Binder {
		return n.Kids[first:kid:kid]
	}
	var binders []*Node
	for _, pattern := range n.Kids[first:kid] {
		binders = appendBinders(binders, pattern)
	}
	return binders
}

// Walk visits n and then, if visit returns true, its kids. It is meant for
// parsed trees: a part that is shared is visited each time it occurs.
func Walk(n *Node, visit func(n *Node, scope *Scope) bool) { walk(n, nil, visit) }

func walk(n *Node, scope *Scope, visit func(*Node, *Scope) bool) {
	if visit(n, scope) {
		for i, kid := range n.Kids {
			walk(kid, scope.extend(n.bindersOver(i)), visit)
		}
	}
}

// FreeVars returns the Vars that n does not bind. A Global is a constant, and
// is not among them.
func FreeVars(n *Node) Names { return new(freeVarFinder).find(n) }

type freeVarFinder struct{ known memo[*Node, Names] }

func (f *freeVarFinder) find(n *Node) Names {
	if n.Kind == Var {
		return onlyName(n.Space, n.Name)
	}
	if n.height == 0 {
		return Names{}
	}
	free, ok := f.known.get(n)
	if ok {
		return free
	}
	for i, kid := range n.Kids {
		inKid := f.find(kid)
		for _, binder := range n.bindersOver(i) {
			inKid = inKid.without(binder.Space, binder.Name)
		}
		free = free.union(inKid)
	}
	f.known.put(n, free)
	return free
}

// A memo keeps a walk over a graph from costing as much as one over its tree.
// It starts only once the walk has proved long, since most are not.
type memo[K comparable, V any] struct {
	puts  int
	table map[K]V
}

func (m *memo[K, V]) get(key K) (V, bool) {
	value, ok := m.table[key]
	return value, ok
}

func (m *memo[K, V]) put(key K, value V) {
	if m.puts++; m.puts < 256 {
		return
	}
	if m.table == nil {
		m.table = map[K]V{}
	}
	m.table[key] = value
}

// Fresh returns name if it is not taken, or else a name like it that is not:
// x', x”, and then x1, x2 and so on.
func Fresh(name string, taken func(string) bool) string {
	if name == "_" {
		name = "x"
	}
	for primed := name; !strings.HasSuffix(primed, "'''"); primed += "'" {
		if !taken(primed) {
			return primed
		}
	}
	stem := strings.TrimRight(name, "'")
	for i := 1; ; i++ {
		if numbered := stem + strconv.Itoa(i); !taken(numbered) {
			return numbered
		}
	}
}

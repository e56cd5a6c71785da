package syntax

import "slices"

// A Binding gives the value to put in place of a variable.
type Binding struct {
	Space Space
	Name  string
	Value *Node
}

// Bind returns the binding of a Binder's name to value.
func Bind(binder, value *Node) Binding { return Binding{binder.Space, binder.Name, value} }

// Substitute replaces free Vars by their values, all at once. It renames a
// binder only where that would capture, and keeps n's sharing.
func Substitute(n *Node, bindings ...Binding) *Node {
	return SubstituteCounting(func(int) {}, n, bindings...)
}

// SubstituteCounting is [Substitute] for a caller that bounds its work. It gives
// count the nodes that it visits, and count may stop it by a panic. Each binder
// that is renamed costs a pass over its body.
func SubstituteCounting(count func(nodes int), n *Node, bindings ...Binding) *Node {
	return (&substitution{bindings: bindings, free: new(freeVarFinder), count: count}).apply(n)
}

type substitution struct {
	bindings []Binding
	free     *freeVarFinder
	count    func(nodes int)
	inValues []Names // the free variables of each binding's value, once needed
	done     memo[*Node, *Node]
	shadowed map[int]*substitution // this one without a binding
}

func (s *substitution) indexOf(n *Node) int {
	return slices.IndexFunc(s.bindings, func(b Binding) bool { return b.Name == n.Name && b.Space == n.Space })
}

func (s *substitution) apply(n *Node) *Node {
	if n.Kind == Var {
		if i := s.indexOf(n); i >= 0 {
			return s.bindings[i].Value
		}
	}
	if n.height == 0 || len(s.bindings) == 0 {
		return n
	}
	if result, ok := s.done.get(n); ok {
		return result
	}
	s.count(1)
	result := n
	for i := range n.Kids {
		if binders := n.bindersOver(i); binders != nil {
			result = s.applyUnder(binders, result, i)
		} else {
			result = result.With(i, s.apply(n.Kids[i]))
		}
	}
	s.done.put(n, result)
	return result
}

// applyUnder substitutes in the kid of n that the binders scope over.
func (s *substitution) applyUnder(binders []*Node, n *Node, kid int) *Node {
	for _, binder := range binders {
		s = s.without(binder)
	}
	// From the right, so that of two equal binders the one in force gets the uses.
	for i, binder := range slices.Backward(binders) {
		if !s.captures(binder, n.Kids[kid]) {
			continue
		}
		inBody := s.free.find(n.Kids[kid])
		name := Fresh(binder.Name, func(name string) bool {
			return inBody.Has(binder.Space, name) ||
				slices.ContainsFunc(s.inValues, func(free Names) bool { return free.Has(binder.Space, name) }) ||
				slices.ContainsFunc(s.bindings, func(b Binding) bool { return b.Name == name }) ||
				slices.ContainsFunc(binders, func(other *Node) bool { return other.Name == name })
		})
		binders = slices.Clone(binders)
		n, binders[i] = s.rename(n, kid, binder, name)
	}
	return n.With(kid, s.apply(n.Kids[kid]))
}

func (s *substitution) without(binder *Node) *substitution {
	i := s.indexOf(binder)
	if i < 0 {
		return s
	}
	if s.shadowed == nil {
		s.shadowed = map[int]*substitution{}
	}
	if s.shadowed[i] == nil {
		s.shadowed[i] = &substitution{bindings: slices.Delete(slices.Clone(s.bindings), i, i+1), free: s.free, count: s.count}
	}
	return s.shadowed[i]
}

// captures reports whether a value that lands in body has the binder's name free.
func (s *substitution) captures(binder, body *Node) bool {
	for i, binding := range s.bindings {
		if i == len(s.inValues) {
			s.inValues = append(s.inValues, s.free.find(binding.Value))
		}
	}
	for i, binding := range s.bindings {
		if s.inValues[i].Has(binder.Space, binder.Name) && s.free.find(body).Has(binding.Space, binding.Name) {
			return true
		}
	}
	return false
}

// rename gives a new name to a binder whose scope is n's kid. It returns the
// new n and the new binder.
func (s *substitution) rename(n *Node, kid int, binder *Node, name string) (*Node, *Node) {
	renamed := *binder
	renamed.Name = name
	var replace func(*Node) *Node
	replace = func(pattern *Node) *Node {
		if pattern == binder {
			return &renamed
		}
		return pattern.Map(replace)
	}
	for i := kid - 1; i >= 0 && n.Kids[i].IsPattern(); i-- {
		n = n.With(i, replace(n.Kids[i]))
	}
	renaming := substitution{bindings: []Binding{Bind(binder, NewName(Var, binder.Space, name))}, free: s.free, count: s.count}
	return n.With(kid, renaming.apply(n.Kids[kid])), &renamed
}

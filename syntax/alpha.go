package syntax

// AlphaEquivalent reports whether a and b differ only in the names of their
// bound variables. Flags and spans do not count.
//
// If view is not nil, each node is compared as what view returns for it, which
// is how a caller unfolds definitions or drops annotations. The comparison
// keeps its own stack, so the trees may be of any height.
func AlphaEquivalent(a, b *Node, view func(*Node) *Node) bool {
	var seen memo[alphaGoal, bool]
	goals := []alphaGoal{{a, b, nil}}
	for len(goals) > 0 {
		goal := goals[len(goals)-1]
		goals = goals[:len(goals)-1]
		if goal.a.Kind == Global && goal.b.Kind == Global && goal.a.height+goal.b.height == 0 {
			if goal.a.Name == goal.b.Name && goal.a.Space == goal.b.Space {
				continue
			}
			goal.scope = nil // definitions are closed
		}
		if goal.a == goal.b && (goal.scope == nil || goal.scope.sameNames) {
			continue
		}
		if forks(goal.a) || forks(goal.b) {
			if _, ok := seen.get(goal); ok {
				continue
			}
			seen.put(goal, true)
		}
		a, b := goal.a, goal.b
		if view != nil {
			a, b = view(a), view(b)
		}
		if !sameHead(a, b, goal.scope) {
			return false
		}
		for i := len(a.Kids) - 1; i >= 0; i-- {
			scope, ok := goal.scope.extend(a.bindersOver(i), b.bindersOver(i))
			if !ok {
				return false
			}
			goals = append(goals, alphaGoal{a.Kids[i], b.Kids[i], scope})
		}
	}
	return true
}

type alphaGoal struct {
	a, b  *Node
	scope *pairedScope
}

// A pairedScope lists the binders that correspond on the two sides.
type pairedScope struct {
	a, b      Scope
	sameNames bool // here and in every outer pair
}

func (s *pairedScope) extend(as, bs []*Node) (*pairedScope, bool) {
	if len(as) != len(bs) {
		return nil, false
	}
	for i, a := range as {
		inner := &pairedScope{sameNames: a.Name == bs[i].Name}
		var outerA, outerB *Scope
		if s != nil {
			outerA, outerB, inner.sameNames = &s.a, &s.b, inner.sameNames && s.sameNames
		}
		inner.a.enter(outerA, a)
		inner.b.enter(outerB, bs[i])
		s = inner
	}
	return s, true
}

// forks reports whether a walk may take more than one long way down from n.
// Only there can sharing make the walk exponential.
func forks(n *Node) bool {
	inner := 0
	for _, kid := range n.Kids {
		if kid.height > 0 {
			inner++
		}
	}
	return inner > 1 || n.Kind == Global
}

func sameHead(a, b *Node, scope *pairedScope) bool {
	if a.Kind != b.Kind || a.Space != b.Space || len(a.Kids) != len(b.Kids) {
		return false
	}
	switch a.Kind {
	case Binder:
		return true
	case Number, NumberPattern:
		return a.Value.Cmp(b.Value) == 0
	case Var:
		if scope == nil || scope.sameNames {
			break
		}
		if inA, inB := scope.a.find(a.Space, a.Name), scope.b.find(b.Space, b.Name); inA != nil || inB != nil {
			return inA != nil && inB != nil && inA.depth == inB.depth
		}
	}
	return a.Name == b.Name
}

package generic

import (
	"gentzen/analysis/internal/calculus"
	"gentzen/analysis/internal/unify"
	"gentzen/syntax"
)

// Same compares the terms without their annotations, and then the annotations.
func (e *evaluator) Same(a, b *syntax.Node) bool {
	if !syntax.AlphaEquivalent(withoutInstance(a), withoutInstance(b), e.erase) {
		return false
	}
	session := &calculus.Session{Scope: e.Program, Budget: e.Budget, DeclaredLater: func(*syntax.Node) bool { return false }}
	c := comparison{e, newUnifier(session), map[[2]*syntax.Node]bool{}, map[*syntax.Node]*unify.Type{}}
	return c.annotationsAgree(a, b)
}

// erase expands the root of a term or of a map's operator, and drops its annotation.
func (e *evaluator) erase(t *syntax.Node) *syntax.Node {
	e.Budget.Spend(1)
	if t.IsType() {
		return e.expandType(t)
	}
	switch t = expandTerm(e.Unfold(t)); t.Kind {
	case syntax.Global:
		return withoutInstance(t)
	case syntax.Lam, syntax.Rec:
		t = t.With(0, syntax.None)
	}
	return t.Map(withoutInstance)
}

// withoutInstance lets two uses of one name compare equal without being unfolded.
func withoutInstance(t *syntax.Node) *syntax.Node {
	if t.Kind == syntax.Global && len(t.Kids) > 0 {
		return t.WithKids()
	}
	return t
}

// A comparison unifies annotations, so that an open variable may be any one type.
type comparison struct {
	*evaluator
	unifier unify.Unifier
	seen    map[[2]*syntax.Node]bool
	read    map[*syntax.Node]*unify.Type
}

// annotationsAgree compares two terms that differ in nothing else.
func (c *comparison) annotationsAgree(a, b *syntax.Node) bool {
	for goals := [][2]*syntax.Node{{a, b}}; len(goals) > 0; {
		c.Budget.Spend(1)
		goal := goals[len(goals)-1]
		goals = goals[:len(goals)-1]
		goal = [2]*syntax.Node{c.unfold(goal[0]), c.unfold(goal[1])}
		if goal[0] == goal[1] || goal[0].Kind == syntax.Global || c.seen[goal] {
			continue
		}
		c.seen[goal] = true
		a, b := expandTerm(goal[0]), expandTerm(goal[1])
		if (a.Kind == syntax.Lam || a.Kind == syntax.Rec) && c.unifier.Unify(c.typeOf(a.Kids[0]), c.typeOf(b.Kids[0])) != nil {
			return false
		}
		for i, kid := range a.Kids {
			if kid.IsTerm() {
				goals = append(goals, [2]*syntax.Node{kid, b.Kids[i]})
			}
		}
	}
	return true
}

func (c *comparison) typeOf(t *syntax.Node) *unify.Type {
	switch {
	case c.read[t] != nil:
	case isOpen(t):
		c.read[t] = c.unifier.Fresh()
	case len(t.Kids) == 0:
		c.read[t] = c.unifier.Read(t, nil)
	default:
		c.Budget.Enter()
		args := make([]*unify.Type, len(t.Kids))
		for i, kid := range t.Kids {
			args[i] = c.typeOf(kid)
		}
		c.Budget.Leave()
		c.read[t] = unify.New(t.Kind, args...)
	}
	return c.read[t]
}

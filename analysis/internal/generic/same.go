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
	return e.newTypeReader().annotationsAgree(a, b)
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

// annotationsAgree compares two terms that differ in nothing else. It unifies
// their annotations, so that an open variable may be any one type.
func (r *typeReader) annotationsAgree(a, b *syntax.Node) bool {
	seen := map[[2]*syntax.Node]bool{}
	for goals := [][2]*syntax.Node{{a, b}}; len(goals) > 0; {
		r.Budget.Spend(1)
		goal := goals[len(goals)-1]
		goals = goals[:len(goals)-1]
		goal = [2]*syntax.Node{r.unfold(goal[0]), r.unfold(goal[1])}
		if goal[0] == goal[1] || goal[0].Kind == syntax.Global || seen[goal] {
			continue
		}
		seen[goal] = true
		a, b := expandTerm(goal[0]), expandTerm(goal[1])
		if (a.Kind == syntax.Lam || a.Kind == syntax.Rec) && r.unifier.Unify(r.typeOf(a.Kids[0]), r.typeOf(b.Kids[0])) != nil {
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

// A typeReader turns the annotations of Core terms into types to unify.
type typeReader struct {
	*evaluator
	unifier unify.Unifier
	read    map[*syntax.Node]*unify.Type
}

func (e *evaluator) newTypeReader() *typeReader {
	session := &calculus.Session{Scope: e.Program, Budget: e.Budget, DeclaredLater: func(*syntax.Node) bool { return false }}
	return &typeReader{e, newUnifier(session), map[*syntax.Node]*unify.Type{}}
}

func (r *typeReader) typeOf(t *syntax.Node) *unify.Type {
	switch {
	case r.read[t] != nil:
	case isOpen(t):
		r.read[t] = r.unifier.Fresh()
	case len(t.Kids) == 0:
		r.read[t] = r.unifier.Read(t, nil)
	default:
		r.Budget.Enter()
		args := make([]*unify.Type, len(t.Kids))
		for i, kid := range t.Kids {
			args[i] = r.typeOf(kid)
		}
		r.Budget.Leave()
		r.read[t] = unify.New(t.Kind, args...)
	}
	return r.read[t]
}

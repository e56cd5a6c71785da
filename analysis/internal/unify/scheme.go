package unify

import (
	"strconv"

	"gentzen/analysis/internal/budget"
	"gentzen/analysis/internal/calculus"
	"gentzen/syntax"
)

// Instantiate gives each rigid variable of a Declaration's type a fresh
// flexible one. It also returns those, by the rigid ones' names.
func (u *Unifier) Instantiate(scheme calculus.Type) (*Type, map[string]*Type) {
	t := Of(scheme)
	if !t.generic {
		return t, nil
	}
	fresh := map[string]*Type{}
	instance := u.copy(t, map[*Type]*Type{}, func(t *Type) *Type {
		switch {
		case !t.generic:
			return t
		case t.kind != syntax.Var:
			return nil
		case fresh[t.name] == nil:
			fresh[t.name] = u.Fresh()
		}
		return fresh[t.name]
	})
	return instance, fresh
}

// Of returns the type in a Declaration or a derivation. Nil is Unknown.
func Of(t calculus.Type) *Type {
	if t == nil {
		return Unknown
	}
	return t.(*Type)
}

// Generalize freezes t, naming its unsolved variables from the left.
func (u *Unifier) Generalize(t *Type) *Type {
	scheme := u.copy(t, map[*Type]*Type{}, func(t *Type) *Type {
		switch {
		case t.frozen():
			return t
		case t.flexible():
			return rigid(u.nameOf(t))
		}
		return nil
	})
	if scheme.tree.Height() > budget.MaxDepth() {
		u.Budget.Exceed(budget.Depth)
	}
	return scheme
}

// copy rebuilds t with the same sharing, but for the parts that replace gives a type for.
func (u *Unifier) copy(t *Type, done map[*Type]*Type, replace func(*Type) *Type) *Type {
	t = t.solved()
	if done[t] != nil {
		return done[t]
	}
	result := replace(t)
	if result == nil {
		u.Budget.Enter()
		args := make([]*Type, len(t.args))
		for i, arg := range t.args {
			args[i] = u.copy(arg, done, replace)
		}
		u.Budget.Leave()
		result = New(t.kind, args...)
	}
	if result != t {
		done[t] = result
		u.Budget.Spend(budget.StepsToBuild)
		if result.frozen() { // and so has a tree as well
			u.Budget.Spend(budget.StepsToBuild)
		}
	}
	return result
}

// Conclude ends the inference of a term: it holds the type found to the one
// wanted, if any, and returns the term's type as [calculus.Checker.Term] does.
func (u *Unifier) Conclude(term *syntax.Node, found *Type, want calculus.Type) calculus.Type {
	if want == nil {
		want = u.Generalize(found)
	} else {
		u.reserveNames(want.Syntax())
		if mismatch := u.Unify(Of(want), found); mismatch != nil {
			u.Report(calculus.Problem{
				Code: calculus.CodeSignature, At: term, Wanted: want,
				Message: u.Sprintf("this has type %s, but %s type %s%s", found, u.Claim(), want, u.Explain(mismatch, Of(want), found)),
			})
		}
	}
	if u.Proof != nil {
		// Name the rest now, so that no name depends on what is shown first.
		for _, v := range u.variables[u.concluded:] {
			if v.solution == nil {
				u.nameOf(v)
			}
		}
		u.concluded = len(u.variables)
	}
	return want
}

// reserveNames keeps inferred variables from taking the names in a written type.
func (u *Unifier) reserveNames(written *syntax.Node) {
	if written.Kind == syntax.Var {
		u.rigidNamed(written.Name)
	}
	for _, kid := range written.Kids {
		u.reserveNames(kid)
	}
}

func (u *Unifier) rigidNamed(name string) *Type {
	if u.written == nil {
		u.written = map[string]*Type{}
	}
	if u.written[name] == nil {
		u.written[name] = rigid(name)
	}
	return u.written[name]
}

// nameOf names a flexible variable a, b, … z, a1, …, passing over names in use.
func (u *Unifier) nameOf(v *Type) string {
	for v.name == "" {
		name := string(rune('a' + u.nextName%26))
		if round := u.nextName / 26; round > 0 {
			name += strconv.Itoa(round)
		}
		u.nextName++
		if u.written[name] == nil && !u.TypeNameTaken(name) {
			v.name = name
		}
	}
	return v.name
}

package unify

import (
	"math"

	"gentzen/analysis/internal/calculus"
	"gentzen/syntax"
)

// A Unifier solves the type variables of one item. It is also the part of a
// [calculus.Checker] that is the same for every calculus with principal types.
type Unifier struct {
	*calculus.Session
	// Derived expands a constructor that abbreviates others, such as Maybe, and
	// gives nil for any other type. It may be nil.
	Derived func(*Type) *Type

	variables []*Type
	written   map[string]*Type // the rigid variables
	nextName  int
	concluded int // how many of the variables are named or solved for good

	trail    []*Type // variables solved by the current call of Unify
	compared int
	equal    map[[2]*Type]bool
	visit    int32
}

// Fresh returns a new flexible variable.
func (u *Unifier) Fresh() *Type {
	// Older variables rank higher: a function's parameter is usually older than
	// the argument's type, which then needs no occurs check.
	v := &Type{kind: syntax.Var, owner: u, rank: int32(math.MaxInt32 - len(u.variables))}
	u.variables = append(u.variables, v)
	return v
}

// Head follows solutions, abbreviations and derived constructors.
func (u *Unifier) Head(t *Type) *Type {
	t = t.Unfolded()
	if u.Derived != nil {
		if expanded := u.Derived(t); expanded != nil {
			return expanded
		}
	}
	return t
}

// A Mismatch is the pair of parts at which two types cannot be made equal.
type Mismatch struct {
	Want, Found *Type
	// Circular says that one is a variable that occurs in the other.
	Circular bool
}

// Unify makes two types equal. If it cannot, it solves nothing and says why.
func (u *Unifier) Unify(want, found *Type) *Mismatch {
	u.trail, u.compared = u.trail[:0], 0
	mismatch := u.unify(want, found)
	if mismatch != nil {
		u.undo()
	}
	return mismatch
}

func (u *Unifier) undo() {
	for _, v := range u.trail {
		v.solution, v.rank = nil, 1
	}
	u.equal = nil
}

// Parts returns the arguments of t as a constructor of this kind, solving t if
// it is a variable. If t is unknown, or something else, they are unknown.
func (u *Unifier) Parts(t *Type, kind syntax.Kind) (first, second *Type, ok bool) {
	switch head := u.Head(t); {
	case head.kind == kind:
		return head.args[0], head.args[1], true
	case head.flexible():
		first, second = u.Fresh(), u.Fresh()
		return first, second, u.Unify(head, New(kind, first, second)) == nil
	default:
		return Unknown, Unknown, head == Unknown
	}
}

func (u *Unifier) unify(want, found *Type) *Mismatch {
	u.Budget.Enter()
	defer u.Budget.Leave()
	want, found = want.solved(), found.solved()
	a, b := want.Unfolded(), found.Unfolded()
	switch {
	case a == b:
		return nil
	case a.flexible() && b.flexible():
		// The variable with the shorter chains of solutions gives way.
		if a.chain > b.chain {
			a, b = b, a
		}
		b.chain = max(b.chain, a.chain+1)
		u.solve(a, b)
		return nil
	case a.flexible() && u.solve(a, found), b.flexible() && u.solve(b, want):
		return nil
	case a.flexible() || b.flexible():
		return &Mismatch{want, found, true}
	case a == Unknown || b == Unknown:
		return nil
	case a.kind != b.kind:
		a, b = u.Head(a), u.Head(b)
	}
	if a.kind != b.kind || a.name != b.name {
		return &Mismatch{want, found, false}
	}
	if len(a.args) == 0 || u.alreadyEqual(a, b) {
		return nil
	}
	for i := range a.args {
		if mismatch := u.unify(a.args[i], b.args[i]); mismatch != nil {
			return mismatch
		}
	}
	return nil
}

// alreadyEqual keeps shared parts from being compared again. Small types, which
// most are, skip the table.
func (u *Unifier) alreadyEqual(a, b *Type) bool {
	if u.compared++; u.compared < 32 {
		return false
	}
	if u.equal == nil {
		u.equal = map[[2]*Type]bool{}
	}
	seen := u.equal[[2]*Type{a, b}]
	u.equal[[2]*Type{a, b}] = true
	return seen
}

// solve sets v to t, unless v occurs in t.
func (u *Unifier) solve(v, t *Type) bool {
	u.visit++
	if u.occurs(v, t) {
		return false
	}
	v.solution = t
	u.trail = append(u.trail, v)
	return true
}

// occurs also lowers the ranks in t, so that they stay bounds once v is t.
func (u *Unifier) occurs(v, t *Type) bool {
	t = t.solved()
	if t == v {
		return true
	}
	if t.rank < v.rank || t.visited == u.visit {
		return false
	}
	if t.flexible() {
		t.rank = 1
		return false
	}
	u.Budget.Enter()
	defer u.Budget.Leave()
	rank := int32(1)
	for _, arg := range t.args {
		if u.occurs(v, arg) {
			return true
		}
		rank = max(rank, arg.solved().rank) // a part that was skipped keeps its rank
	}
	t.rank, t.visited = rank, u.visit
	return false
}

// Explain returns a line to add to the message that want and found differ. It is
// empty if the two types say it all.
func (u *Unifier) Explain(m *Mismatch, want, found *Type) string {
	a, b := m.Want.Unfolded(), m.Found.Unfolded()
	switch {
	case m.Circular:
		if !a.flexible() {
			a, b = b, a
		}
		return u.Sprintf("\nThe type %s would have to be %s, and no type contains itself.", a, b)
	case b.kind == syntax.Var:
		a, b = b, a
		fallthrough
	case a.kind == syntax.Var:
		return u.Sprintf("\nThe type variable %s stands for any type at all, so it cannot be taken to be %s.", a, b)
	case m.Want != want.solved() || m.Found != found.solved():
		return u.Sprintf("\nThey differ where %s is expected and %s is found.", m.Want, m.Found)
	}
	return ""
}

// Settled is the type to go on with after an error in a term of type t: t itself
// if it has nothing left to solve, and otherwise Unknown, since the error may
// have kept it from being solved.
func (u *Unifier) Settled(t *Type) *Type {
	if t = t.solved(); t.frozen() {
		return t
	}
	return Unknown
}

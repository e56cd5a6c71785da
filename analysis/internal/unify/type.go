// Package unify infers first-order types, for the calculi with principal types.
//
// A type is a graph. Its variables are flexible, to be solved by unification,
// or rigid, as the user writes them. A type with no flexible variable is frozen:
// nothing writes to it, so items and goroutines share it. A frozen type also
// serves as a scheme, in which each rigid variable stands for any type.
package unify

import (
	"math"

	"gentzen/analysis/internal/proof"
	"gentzen/syntax"
)

// A Type is a constructor with arguments, a name or a variable.
type Type struct {
	kind syntax.Kind // Var for a variable, Global for a name
	name string
	args []*Type

	expansion *Type // of a name that is an abbreviation

	// Of a frozen type.
	tree    *syntax.Node
	generic bool // it has rigid variables

	// Of any other type.
	owner    *Unifier
	solution *Type
	// rank is at least that of each unsolved variable inside, and 0 if frozen.
	// It lets the occurs check skip what cannot hold its variable.
	rank    int32
	visited int32
	chain   int32 // the length of the longest chain of variables solved to this one
}

// Unknown is the type of a term with an error. It fits every type.
var Unknown = New(syntax.UnknownType)

// New applies a constructor, such as syntax.Arrow, to arguments.
func New(kind syntax.Kind, args ...*Type) *Type {
	t := &Type{kind: kind, args: args}
	for _, arg := range args {
		t.rank = max(t.rank, arg.rank)
		t.generic = t.generic || arg.generic
	}
	if t.frozen() {
		kids := make([]*syntax.Node, len(args))
		for i, arg := range args {
			kids[i] = arg.tree
		}
		t.tree = syntax.New(kind, kids...)
	}
	return t
}

func rigid(name string) *Type {
	return &Type{kind: syntax.Var, name: name, generic: true, tree: syntax.NewName(syntax.Var, syntax.Types, name)}
}

// named returns an abbreviation, or an opaque type if expansion is nil.
func named(name string, expansion *Type) *Type {
	return &Type{kind: syntax.Global, name: name, expansion: expansion, tree: syntax.NewName(syntax.Global, syntax.Types, name)}
}

func (t *Type) frozen() bool   { return t.rank == 0 }
func (t *Type) flexible() bool { return t.owner != nil }

// HasRigid reports whether a written type has a variable.
func (t *Type) HasRigid() bool { return t.generic }

// solved follows the solutions of variables.
func (t *Type) solved() *Type {
	for t.solution != nil {
		t = t.solution
	}
	return t
}

// Unfolded follows solutions and the names of abbreviations.
func (t *Type) Unfolded() *Type {
	for t = t.solved(); t.expansion != nil; {
		t = t.expansion
	}
	return t
}

// Kind is the outermost constructor, or Var or Global, as the type is spelled.
func (t *Type) Kind() syntax.Kind { return t.solved().kind }

// Arg returns an argument of the outermost constructor.
func (t *Type) Arg(i int) *Type { return t.solved().args[i] }

// Syntax returns the type as a tree that has the same sharing.
func (t *Type) Syntax() *syntax.Node { return t.Opening(math.MaxInt) }

// Opening builds only the first nodes of the tree.
func (t *Type) Opening(nodes int) *syntax.Node {
	if t.frozen() {
		return t.tree
	}
	return t.syntax(map[*Type]*syntax.Node{}, &nodes)
}

func (t *Type) syntax(done map[*Type]*syntax.Node, nodes *int) *syntax.Node {
	t = t.solved()
	switch {
	case t.frozen():
		return t.tree
	case t.flexible():
		return syntax.NewName(syntax.Var, syntax.Types, t.owner.nameOf(t))
	case done[t] == nil:
		if *nodes--; *nodes < 0 {
			return proof.Ellipsis
		}
		kids := make([]*syntax.Node, len(t.args))
		for i, arg := range t.args {
			kids[i] = arg.syntax(done, nodes)
		}
		done[t] = syntax.New(t.kind, kids...)
	}
	return done[t]
}

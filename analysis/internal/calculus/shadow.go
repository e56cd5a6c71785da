package calculus

import (
	"slices"

	"gentzen/analysis/internal/budget"
	"gentzen/syntax"
)

// A binder never captures a top-level name, since that is a Global and no Var.
// But in a premise under the binder the two would be printed alike, so a
// derivation renames such a binder first. Below, t is an
// abstraction, whose last two kids are its Binder and its body.

// Hides reports whether t binds a name that other mentions as a top-level name.
func (r *Run) Hides(t, other *syntax.Node) bool {
	binder := t.Kids[len(t.Kids)-2]
	return r.Lookup(binder.Space, binder.Name) != nil && Mentions(r.Budget, other, binder.Space, binder.Name)
}

// Mentions reports whether a top-level name occurs in a tree, which may share its parts.
func Mentions(b *budget.Budget, in *syntax.Node, space syntax.Space, name string) bool {
	seen := map[*syntax.Node]bool{}
	var mentions func(*syntax.Node) bool
	mentions = func(n *syntax.Node) bool {
		if len(n.Kids) == 0 {
			return n.Kind == syntax.Global && n.Space == space && n.Name == name
		}
		if seen[n] {
			return false
		}
		seen[n] = true
		b.Enter()
		defer b.Leave()
		return slices.ContainsFunc(n.Kids, mentions)
	}
	return mentions(in)
}

// RenameApart gives t's binder a name that is neither free in t nor at the top level.
func (r *Run) RenameApart(t *syntax.Node) *syntax.Node {
	last := len(t.Kids) - 1
	binder, body := t.Kids[last-1], t.Kids[last]
	free := syntax.FreeVars(body)
	fresh := syntax.Fresh(binder.Name, func(name string) bool {
		return free.Has(binder.Space, name) || r.Lookup(binder.Space, name) != nil
	})
	body = syntax.Substitute(body, syntax.Bind(binder, syntax.NewName(syntax.Var, binder.Space, fresh)))
	return t.With(last-1, syntax.NewName(syntax.Binder, binder.Space, fresh)).With(last, body)
}

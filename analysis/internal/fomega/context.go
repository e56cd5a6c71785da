package fomega

import (
	"slices"
	"strconv"

	"gentzen/analysis/internal/calculus"
	"gentzen/analysis/internal/proof"
	"gentzen/syntax"
)

// A context is the part of Γ that an item binds itself.
type context struct {
	locals     calculus.Locals[local]
	renamings  *renaming
	freshNames map[string]bool // that the renamings give
	// ended is the renaming whose scope has just ended. The conclusion about its
	// binder still shows it, to agree with the premise.
	ended *renaming
}

type local struct {
	// typ is the type of a term variable, or a type variable itself. It is nil
	// for the variable of a ∀ or λ in the type being read.
	typ  *typ
	kind *syntax.Node // of a type variable
}

// A renaming gives a fresh name to a type variable that shadows another type
// name, so that the types in Γ can still mention the outer one.
type renaming struct {
	outer    *renaming
	from, to *syntax.Node
}

func (c *checker) bindTerm(binder *syntax.Node, t *typ) {
	c.locals.Push(binder, local{typ: t})
	if c.Proof != nil {
		c.locals.Context = c.locals.Context.Extend(binder, t)
	}
}

// bindTypeVariable brings the variable of a λ{α : κ}, a ∀ or an operator into Γ.
func (c *checker) bindTypeVariable(n *syntax.Node) local {
	variable, shown := local{kind: kindWritten(n.Kids[0])}, n.Kids[1]
	if n.Kind == syntax.TypeLam || c.Proof != nil {
		shown = c.freshen(shown)
	}
	if n.Kind == syntax.TypeLam {
		variable.typ = freeVariable(int32(c.locals.Len()+1), shown)
	}
	c.locals.Push(n.Kids[1], variable)
	if c.Proof != nil {
		c.locals.Context = c.locals.Context.Extend(shown, variable.kind)
	}
	return variable
}

// freshen meets the condition α ∉ Γ, by renaming α if need be.
func (c *checker) freshen(binder *syntax.Node) *syntax.Node {
	if binder.Name == "_" || !c.namesType(binder.Name) {
		return binder
	}
	name := binder.Name + "'"
	for number := c.locals.Len(); c.namesType(name); number++ {
		name = binder.Name + strconv.Itoa(number)
	}
	fresh := typeBinder(name).At(binder.Span())
	c.renamings = &renaming{c.renamings, binder, fresh}
	if c.freshNames == nil {
		c.freshNames = map[string]bool{}
	}
	c.freshNames[name] = true
	return fresh
}

func (c *checker) namesType(name string) bool {
	if c.locals.Find(syntax.Types, name) >= 0 || c.freshNames[name] {
		return true
	}
	// A plain check does not ask, since that would make the item depend on the name.
	return c.Proof != nil && c.Lookup(syntax.Types, name) != nil
}

func (c *checker) unbind() {
	if last, _ := c.locals.At(c.locals.Len() - 1); c.renamings != nil && c.renamings.from == last {
		delete(c.freshNames, c.renamings.to.Name)
		c.ended, c.renamings = c.renamings, c.renamings.outer
	}
	c.locals.Unbind()
}

// shown returns a piece of the source as a judgement in the current Γ has it.
func (c *checker) shown(n *syntax.Node) proof.Part {
	if n.Has(syntax.ResultType) {
		n = n.Kids[0]
	}
	switch {
	case c.ended != nil && slices.Contains(n.Kids, c.ended.from):
		return renamed{n, c.ended}
	case c.renamings != nil || n.Kind == syntax.Lam || n.Kind == syntax.TypeLam:
		return renamed{n, c.renamings}
	}
	return n
}

// A renamed is a piece of the source. If it is ever printed, it loses its result
// type, and its type variables get their fresh names.
type renamed struct {
	source *syntax.Node
	by     *renaming
}

func (r renamed) Syntax() *syntax.Node {
	n := withoutResultType(r.source)
	var bindings []syntax.Binding
	bound := map[string]bool{}
	for by := r.by; by != nil; by = by.outer {
		if !bound[by.from.Name] {
			bound[by.from.Name] = true
			bindings = append(bindings, syntax.Bind(by.from, variableOf(by.to)))
		}
	}
	if r.by != nil && slices.Contains(n.Kids, r.by.from) {
		return n.WithKids(n.Kids[0], r.by.to, syntax.Substitute(n.Kids[2], bindings...))
	}
	return syntax.Substitute(n, bindings...)
}

func variableOf(binder *syntax.Node) *syntax.Node {
	return syntax.NewName(syntax.Var, binder.Space, binder.Name)
}

package fomega

import (
	"slices"
	"strconv"

	"gentzen/analysis/internal/proof"
	"gentzen/syntax"
)

// A context is the part of Γ that an item binds itself.
type context struct {
	locals      []local // outermost first
	firstLocals [8]local
	gamma       *proof.Context // the same for a derivation; nil in a plain check
	renamings   *renaming
	// ended is the renaming whose scope has just ended. The conclusion about its
	// binder still shows it, to agree with the premise.
	ended *renaming
}

type local struct {
	binder *syntax.Node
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
	c.locals = append(c.locals, local{binder: binder, typ: t})
	if c.Proof != nil {
		c.gamma = c.gamma.Extend(binder, t)
	}
}

// bindTypeVariable brings the variable of a λ{α : κ}, a ∀ or an operator into Γ.
func (c *checker) bindTypeVariable(n *syntax.Node) local {
	variable := local{binder: n.Kids[1], kind: kindWritten(n.Kids[0])}
	shown := variable.binder
	if n.Kind == syntax.TypeLam || c.Proof != nil {
		shown = c.freshen(variable.binder)
	}
	if n.Kind == syntax.TypeLam {
		variable.typ = freeVariable(int32(len(c.locals)+1), shown)
	}
	c.locals = append(c.locals, variable)
	if c.Proof != nil {
		c.gamma = c.gamma.Extend(shown, variable.kind)
	}
	return variable
}

// freshen meets the condition α ∉ Γ, by renaming α if need be.
func (c *checker) freshen(binder *syntax.Node) *syntax.Node {
	if binder.Name == "_" || !c.namesType(binder.Name) {
		return binder
	}
	name := binder.Name + "'"
	for number := len(c.locals); c.namesType(name); number++ {
		name = binder.Name + strconv.Itoa(number)
	}
	fresh := typeBinder(name).At(binder.Span())
	c.renamings = &renaming{c.renamings, binder, fresh}
	return fresh
}

func (c *checker) namesType(name string) bool {
	if c.find(syntax.Types, name) >= 0 {
		return true
	}
	for r := c.renamings; r != nil; r = r.outer {
		if r.to.Name == name {
			return true
		}
	}
	// A plain check does not ask, since that would make the item depend on the name.
	return c.Proof != nil && c.Lookup(syntax.Types, name) != nil
}

func (c *checker) unbind() {
	last := len(c.locals) - 1
	if c.renamings != nil && c.renamings.from == c.locals[last].binder {
		c.ended, c.renamings = c.renamings, c.renamings.outer
	}
	if c.gamma != nil {
		c.gamma = c.gamma.Outer
	}
	c.locals = c.locals[:last]
}

// find returns the index of the innermost local of this name, or -1.
func (c *checker) find(space syntax.Space, name string) int {
	i := len(c.locals) - 1
	for i >= 0 && (c.locals[i].binder.Space != space || c.locals[i].binder.Name != name) {
		i--
	}
	c.Budget.Spend((len(c.locals) - i) / 16)
	return i
}

// shown returns a piece of the source as a judgement in the current Γ has it.
func (c *checker) shown(n *syntax.Node) proof.Part {
	n = withoutResultType(n)
	switch {
	case c.ended != nil && slices.Contains(n.Kids, c.ended.from):
		return renamed{n, c.ended}
	case c.renamings != nil:
		return renamed{n, c.renamings}
	}
	return n
}

// A renamed is a piece of the source, whose type variables get their fresh
// names if it is ever printed.
type renamed struct {
	source *syntax.Node
	by     *renaming
}

func (r renamed) Syntax() *syntax.Node {
	var bindings []syntax.Binding
	for by := r.by; by != nil; by = by.outer {
		if !slices.ContainsFunc(bindings, func(b syntax.Binding) bool { return b.Name == by.from.Name }) {
			bindings = append(bindings, syntax.Bind(by.from, variableOf(by.to)))
		}
	}
	if n := r.source; slices.Contains(n.Kids, r.by.from) {
		return n.WithKids(n.Kids[0], r.by.to, syntax.Substitute(n.Kids[2], bindings...))
	}
	return syntax.Substitute(r.source, bindings...)
}

func variableOf(binder *syntax.Node) *syntax.Node {
	return syntax.NewName(syntax.Var, binder.Space, binder.Name)
}

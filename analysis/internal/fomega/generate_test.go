package fomega_test

import (
	"slices"

	"pgregory.net/rapid"

	"gentzen/syntax"
)

// prelude declares what generated terms use. Every type has a term, by any.
const prelude = `type Int
type List : * → *
type Id a = a
type Const a b = a
type Apply (f : * → *) a = f a
type Function = (→)
z : Int
s : Int → Int
any : ∀a, a
id = λ{a} (x : a) ⇒ x
twice {a} (f : a → a) (x : a) : Id a = f (f x)
one : Const Int Int = id [Int] (s z)
`

var (
	printer  = syntax.Printer{Language: syntax.FOmega}
	star     = syntax.New(syntax.Star)
	operator = syntax.New(syntax.KindArrow, star, star)
	intType  = typeName("Int")
	listType = typeName("List")
)

func typeName(name string) *syntax.Node    { return syntax.NewName(syntax.Global, syntax.Types, name) }
func termName(name string) *syntax.Node    { return syntax.NewName(syntax.Global, syntax.Terms, name) }
func arrow(a, b *syntax.Node) *syntax.Node { return syntax.New(syntax.Arrow, a, b) }

func use(binder *syntax.Node) *syntax.Node {
	return syntax.NewName(syntax.Var, binder.Space, binder.Name)
}

func applied(kind syntax.Kind, head *syntax.Node, arguments ...*syntax.Node) *syntax.Node {
	for _, argument := range arguments {
		head = syntax.New(kind, head, argument)
	}
	return head
}

// A generator draws terms of a given type. It works with types in normal form,
// and disguises each one that it writes. Names come from a small pool, so that
// binders shadow and substitution has to rename.
type generator struct {
	*rapid.T
	scope []variable
}

type variable struct{ binder, sort *syntax.Node } // sort is a type or a kind

func (g generator) choose(n int) int { return rapid.IntRange(0, n-1).Draw(g.T, "choice") }

func (g generator) binder(space syntax.Space) *syntax.Node {
	pool := [...][]string{syntax.Terms: {"x", "y", "z"}, syntax.Types: {"a", "b", "c"}}[space]
	return syntax.NewName(syntax.Binder, space, pool[g.choose(len(pool))])
}

// with binds a name, and forgets the variables that it hides or whose types it would change.
func (g generator) with(binder, sort *syntax.Node) generator {
	g.scope = slices.DeleteFunc(slices.Clone(g.scope), func(v variable) bool {
		return v.binder.Name == binder.Name || syntax.FreeVars(v.sort).Has(binder.Space, binder.Name)
	})
	g.scope = append(g.scope, variable{binder, sort})
	return g
}

// nameOf draws a variable of this type or kind, or else the fallback.
func (g generator) nameOf(sort, fallback *syntax.Node) *syntax.Node {
	var names []*syntax.Node
	for _, v := range slices.Backward(g.scope) {
		if syntax.AlphaEquivalent(v.sort, sort, nil) {
			names = append(names, use(v.binder))
		}
	}
	names = append(names, fallback)
	return names[g.choose(len(names))]
}

func (g generator) normalType(depth int) *syntax.Node {
	if depth <= 0 {
		return g.nameOf(star, intType)
	}
	switch g.choose(5) {
	case 0, 1:
		return arrow(g.normalType(depth-1), g.normalType(depth-1))
	case 2:
		binder, kind := g.binder(syntax.Types), []*syntax.Node{star, star, operator}[g.choose(3)]
		return syntax.New(syntax.Forall, kind, binder, g.with(binder, kind).normalType(depth-1))
	case 3:
		return syntax.New(syntax.OperatorApp, g.nameOf(operator, listType), g.normalType(depth-1))
	}
	return g.normalType(0)
}

// disguised returns a type that is equivalent to t, which has kind *.
func (g generator) disguised(t *syntax.Node) *syntax.Node {
	var head *syntax.Node
	switch t.Kind {
	case syntax.Arrow:
		t = t.Map(g.disguised)
		head = []*syntax.Node{typeName("Function"), syntax.New(syntax.ArrowOperator)}[g.choose(2)]
	case syntax.OperatorApp:
		t, head = t.With(1, g.disguised(t.Kids[1])), typeName("Apply")
	case syntax.Forall:
		t = t.With(2, g.disguised(t.Kids[2]))
	}
	switch choice := g.choose(12); {
	case choice == 8 && head != nil:
		return applied(syntax.OperatorApp, head, t.Kids...)
	case choice == 9:
		return applied(syntax.OperatorApp, typeName("Id"), t)
	case choice == 10:
		return applied(syntax.OperatorApp, typeName("Const"), t, intType)
	case choice == 11:
		binder, body := g.generalized(t, intType)
		return applied(syntax.OperatorApp, syntax.New(syntax.OperatorLam, star, binder, body), intType)
	}
	return t
}

// generalized puts a new variable in place of a name in t.
func (g generator) generalized(t, name *syntax.Node) (binder, body *syntax.Node) {
	free := syntax.FreeVars(t)
	binder = g.binder(syntax.Types)
	binder.Name = syntax.Fresh(binder.Name, func(name string) bool { return free.Has(syntax.Types, name) })
	var asVariable func(*syntax.Node) *syntax.Node
	asVariable = func(n *syntax.Node) *syntax.Node {
		if n == name {
			return use(n)
		}
		return n.Map(asVariable)
	}
	return binder, syntax.Substitute(asVariable(t), syntax.Bind(name, use(binder)))
}

func (g generator) term(want *syntax.Node, depth int) *syntax.Node {
	if depth <= 0 {
		return g.canonical(want, 0)
	}
	switch g.choose(8) {
	case 0, 1:
		argument := g.normalType(1)
		return syntax.New(syntax.App, g.term(arrow(argument, want), depth-1), g.term(argument, depth-1))
	case 2:
		name := g.nameOf(star, intType)
		binder, body := g.generalized(want, name)
		return syntax.New(syntax.TypeApp, g.term(syntax.New(syntax.Forall, star, binder, body), depth-1), g.disguised(name))
	case 3:
		name := g.nameOf(operator, listType)
		binder, body := g.generalized(want, name)
		return syntax.New(syntax.TypeApp, g.term(syntax.New(syntax.Forall, operator, binder, body), depth-1), name)
	case 4:
		return syntax.New(syntax.Ascribe, g.term(want, depth-1), g.disguised(want))
	case 5:
		function := syntax.New(syntax.TypeApp, termName("twice"), g.disguised(want))
		return applied(syntax.App, function, g.term(arrow(want, want), depth-1), g.term(want, depth-1))
	}
	return g.canonical(want, depth-1)
}

// canonical draws a name, or the introduction form of the type.
func (g generator) canonical(want *syntax.Node, depth int) *syntax.Node {
	if name := g.nameOf(want, nil); name != nil {
		return name
	}
	switch {
	case want.Kind == syntax.Arrow:
		binder := g.binder(syntax.Terms)
		return syntax.New(syntax.Lam, g.disguised(want.Kids[0]), binder, g.with(binder, want.Kids[0]).term(want.Kids[1], depth))
	case want.Kind == syntax.Forall:
		return syntax.New(syntax.TypeLam, want.Kids[0], want.Kids[1], g.with(want.Kids[1], want.Kids[0]).term(want.Kids[2], depth))
	case want == intType && depth > 0:
		return syntax.New(syntax.App, termName("s"), g.term(want, depth-1))
	case want == intType:
		return termName([]string{"z", "one"}[g.choose(2)])
	}
	return syntax.New(syntax.TypeApp, termName("any"), g.disguised(want))
}

// typedTerm draws a closed term and its type.
func typedTerm(t *rapid.T) (term, typ string) {
	g := generator{T: t}
	want := g.normalType(2)
	return printer.Print(g.term(want, 1+g.choose(4))), printer.Print(g.disguised(want))
}

package proof

import "gentzen/syntax"

// A Part fills one place of a judgement. It is a string in Unicode, a
// *syntax.Node, a [Type], a *[Context] or a [Judgement].
type Part any

// A Type is a calculus's own representation of a type. It becomes a tree only
// when shown, by which time inference has filled it in.
type Type interface {
	// Syntax keeps abbreviations folded and shares repeated parts.
	Syntax() *syntax.Node
}

// A Judgement is a form and its parts.
type Judgement struct {
	Form  *Form
	Parts []Part
}

// Phrase returns a judgement of no named form, for a side condition or a part.
func Phrase(format string, parts ...Part) Judgement {
	return Judgement{&Form{Format: format}, parts}
}

// A Context is the part of Γ that an item binds itself, innermost first. Nil
// is the empty one. The top-level names that the item uses are shown before it.
type Context struct {
	Outer  *Context
	Binder *syntax.Node
	Type   Part // or kind; an Arrow for a name in syntax.Functions
}

// Extend returns Γ, x : T.
func (c *Context) Extend(binder *syntax.Node, typ Part) *Context {
	return &Context{c, binder, typ}
}

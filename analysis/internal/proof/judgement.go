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

// A costlyType takes as long as its size to become a tree, but can make just the start.
type costlyType interface {
	// Opening is Syntax, with … for what follows the first so many nodes.
	Opening(nodes int) *syntax.Node
}

// Ellipsis stands for the part of a type that is left out.
var Ellipsis = syntax.NewName(syntax.Global, syntax.Types, "...")

// Opening returns as much of a type's tree as a printer can show. So a short
// message about a huge type is quick.
func Opening(t Type, printer syntax.Printer) *syntax.Node {
	if costly, ok := t.(costlyType); ok && printer.Limit > 0 {
		return costly.Opening(printer.Limit + 1) // each node prints as a byte or more
	}
	return t.Syntax()
}

// PrintType prints a type, in time that depends on the printer's limit.
func PrintType(printer syntax.Printer, t Type) string { return printer.Print(Opening(t, printer)) }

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

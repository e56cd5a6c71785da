package numstr

import (
	"gentzen/analysis/internal/calculus"
	"gentzen/syntax"
)

// A simple type is Num or Str, as it was spelled. Only the type of a hole ever
// changes: it is open until the first use of the hole settles it.
type simple struct {
	base     syntax.Kind
	spelling *syntax.Node
	open     bool
}

var (
	num     = baseType(syntax.NumType)
	str     = baseType(syntax.StrType)
	unknown = baseType(syntax.UnknownType)
)

func baseType(base syntax.Kind) *simple { return &simple{base: base, spelling: syntax.New(base)} }

func (t *simple) Syntax() *syntax.Node { return t.spelling }

func (t *simple) known() bool { return t.base != syntax.UnknownType }

func (t *simple) fits(want *simple) bool { return t.base == want.base || !t.known() || !want.known() }

// meet is fits, and settles the type of a hole.
func (t *simple) meet(want *simple) bool {
	if t.open && want.known() {
		*t = *want
	}
	return t.fits(want)
}

// A header is the f(T₁) : T₂ of a function.
type header struct{ parameter, result *simple }

func (h header) Syntax() *syntax.Node {
	return syntax.New(syntax.Arrow, h.parameter.spelling, h.result.spelling)
}

// An abbreviation is what the Declaration of a type name holds.
type abbreviation struct{ *simple }

func (abbreviation) Kind() *syntax.Node { return nil }

func simpleOf(t calculus.Type) *simple {
	if s, ok := t.(*simple); ok {
		return s
	}
	return unknown
}

func headerOf(t calculus.Type) header {
	if h, ok := t.(header); ok {
		return h
	}
	return header{unknown, unknown}
}

func (c *checker) DeclareType(item *syntax.Item) calculus.DeclaredType {
	if item.Body == nil {
		return abbreviation{unknown}
	}
	return abbreviation{c.read(item.Body)}
}

// Type takes an Arrow as the header of a top-level function.
func (c *checker) Type(written *syntax.Node) calculus.Type {
	if written.Kind == syntax.Arrow {
		return header{c.read(written.Kids[0]), c.read(written.Kids[1])}
	}
	return c.read(written)
}

func (c *checker) read(written *syntax.Node) *simple {
	switch written.Kind {
	case syntax.NumType:
		return num
	case syntax.StrType:
		return str
	case syntax.Global:
		declaration := c.Lookup(syntax.Types, written.Name)
		if declaration == nil {
			c.reportUnboundType(written)
		} else if named, ok := declaration.Type.(abbreviation); ok {
			return &simple{base: named.base, spelling: syntax.NewName(syntax.Global, syntax.Types, written.Name)}
		}
	}
	return unknown
}

func (c *checker) Fits(have, want calculus.Type) bool {
	_, isFunction := have.(header)
	return !isFunction && simpleOf(have).fits(simpleOf(want))
}

func (c *checker) Expose(typ calculus.Type) *syntax.Node {
	if h, ok := typ.(header); ok {
		return h.Syntax()
	}
	return syntax.New(simpleOf(typ).base)
}

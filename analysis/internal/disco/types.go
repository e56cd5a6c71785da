package disco

import "gentzen/syntax"

// A typ is a type, with its abbreviations already seen through. It never
// changes, so types share their parts and goroutines share types.
type typ struct {
	kind        syntax.Kind // Global for an abstract type
	name        string      // of an abstract type
	left, right *typ        // of an Arrow, Product or Sum
	spelling    *syntax.Node

	// What the FIN_ and DEC_ rules derive. The ORD_ rules derive the same as
	// DEC_, since every finite type is ordered.
	finite, comparable bool
	// size counts the nodes of the type as a tree, up to a little over smallType.
	size int
}

// Comparing a type of at most this size again is cheaper than remembering the answer.
const smallType = 16

var (
	voidType = baseType(syntax.VoidType, true)
	unitType = baseType(syntax.UnitType, true)
	boolType = baseType(syntax.BoolType, true)
	natType  = baseType(syntax.NatType, false)
	intType  = baseType(syntax.IntType, false)
	ratType  = baseType(syntax.RatType, false)
	// unknown is the type of what has an error. It fits everything.
	unknown = baseType(syntax.UnknownType, true)

	baseTypes = map[syntax.Kind]*typ{
		syntax.VoidType: voidType, syntax.UnitType: unitType, syntax.BoolType: boolType,
		syntax.NatType: natType, syntax.IntType: intType, syntax.RatType: ratType,
	}
)

func baseType(kind syntax.Kind, finite bool) *typ {
	return &typ{kind: kind, spelling: syntax.New(kind), finite: finite, comparable: true, size: 1}
}

// abstractType has no rule of its own, so it is neither finite nor comparable.
func abstractType(name string) *typ {
	return &typ{kind: syntax.Global, name: name, spelling: syntax.NewName(syntax.Global, syntax.Types, name), size: 1}
}

// compound returns an Arrow, a Product or a Sum.
func compound(kind syntax.Kind, left, right *typ) *typ {
	t := &typ{
		kind: kind, left: left, right: right,
		spelling:   syntax.New(kind, left.spelling, right.spelling),
		finite:     left.finite && right.finite,
		comparable: left.comparable && right.comparable,
		size:       min(left.size+right.size, smallType) + 1,
	}
	if kind == syntax.Arrow {
		t.comparable = left.finite && right.comparable
	}
	return t
}

// spelled returns the same type under the name of an abbreviation.
func (t *typ) spelled(name *syntax.Node) *typ {
	abbreviated := *t
	abbreviated.spelling = name
	return &abbreviated
}

// Syntax is the type as it was written.
func (t *typ) Syntax() *syntax.Node { return t.spelling }

// Kind is nil: disco has no kinds.
func (t *typ) Kind() *syntax.Node { return nil }

// exposed spells the outermost constructor out.
func (t *typ) exposed() *syntax.Node {
	switch {
	case t.isCompound():
		return syntax.New(t.kind, t.left.spelling, t.right.spelling)
	case t.kind == syntax.Global:
		return syntax.NewName(syntax.Global, syntax.Types, t.name)
	}
	return syntax.New(t.kind)
}

func (t *typ) isCompound() bool { return t.left != nil }
func (t *typ) isUnknown() bool  { return t.kind == syntax.UnknownType }
func (t *typ) isNumeric() bool  { return syntax.NatType <= t.kind && t.kind <= syntax.RatType }

// split returns the two parts of a type of this kind. They are unknown if the
// type is, or if it is of another kind, which ok then tells.
func (t *typ) split(kind syntax.Kind) (left, right *typ, ok bool) {
	if t.kind == kind {
		return t.left, t.right, true
	}
	return unknown, unknown, t.isUnknown()
}

package fomega

import (
	"hash/maphash"

	"gentzen/syntax"
)

// A form is the outermost constructor of a typ.
type form uint8

const (
	unknownForm      form = iota // of what has an error; equivalent to every type
	boundForm                    // a variable whose ∀ or λ is part of the type
	freeForm                     // a variable of Γ
	abstractForm                 // T
	abbreviationForm             // a name, glued to its body: left as written, right partly evaluated
	constructorForm              // (→)
	arrowForm                    // left → right
	applicationForm              // left right
	forallForm                   // ∀(binder : kind), left
	operatorForm                 // λ(binder : kind), left
)

// A typ is a well-kinded type. It never changes, so types share their parts,
// and one that is exponential as a tree stays small as a graph.
//
// Names are only hints for printing. A bound variable is its de Bruijn index,
// and a free one is its level, the place of its binder in Γ. Every typ that
// this package passes around has a binder for each of its bound variables, so
// putting one inside another never captures.
type typ struct {
	form form
	// rank is the length of the longest chain of abbreviations inside.
	rank uint16
	// hash is the same for types that differ only in bound names and in which
	// abbreviations are unfolded.
	hash uint32
	// reach counts the binders that must be around it: one more than the index
	// of its outermost variable.
	reach int32
	// level is that of its innermost free variable, from 1.
	level       int32
	left, right *typ
	binder      *syntax.Node // of a name, a ∀ or a λ
	kind        *syntax.Node // of that binder
}

var (
	unknown          = &typ{form: unknownForm}
	arrowConstructor = &typ{form: constructorForm, hash: 1}

	// nearVariables spares an allocation for each use of a bound variable.
	nearVariables = func() (variables [32]typ) {
		for index := range variables {
			variables[index] = variableAt(int32(index))
		}
		return variables
	}()

	nameSeed = maphash.MakeSeed()
)

// mix is one-to-one in each of a and b, so a long chain does not repeat a hash.
func mix(f form, a, b uint32) uint32 {
	h := (a*0x9E3779B1 ^ b + uint32(f)) * 0x85EBCA6B
	return h ^ h>>15
}

func variableAt(index int32) typ {
	return typ{form: boundForm, reach: index + 1, hash: mix(boundForm, uint32(index), 0)}
}

func boundVariable(index int32) *typ {
	if int(index) < len(nearVariables) {
		return &nearVariables[index]
	}
	return new(variableAt(index))
}

func freeVariable(level int32, binder *syntax.Node) *typ {
	return &typ{form: freeForm, level: level, binder: binder, hash: mix(freeForm, uint32(level), 0)}
}

func abstractType(name, kind *syntax.Node) *typ {
	return &typ{form: abstractForm, binder: name, kind: kind, hash: uint32(maphash.String(nameSeed, name.Name))}
}

func arrow(domain, codomain *typ) *typ { return join(arrowForm, domain, codomain) }

// apply builds an application. (→) with both its arguments is an arrow.
func apply(operator, argument *typ) *typ {
	if operator.form == applicationForm && operator.left == arrowConstructor {
		return arrow(operator.right, argument)
	}
	return join(applicationForm, operator, argument)
}

func join(f form, left, right *typ) *typ {
	return &typ{
		form: f, left: left, right: right,
		rank: max(left.rank, right.rank), hash: mix(f, left.hash, right.hash),
		reach: max(left.reach, right.reach), level: max(left.level, right.level),
	}
}

// bind builds a ∀ or a λ, whose variable has index 0 in body.
func bind(f form, binder, kind *syntax.Node, body *typ) *typ {
	return &typ{
		form: f, binder: binder, kind: kind, left: body,
		rank: body.rank, hash: mix(f, body.hash, uint32(kind.Height())),
		reach: max(body.reach-1, 0), level: body.level,
	}
}

// withParts rebuilds an arrow or an application, or a ∀ or λ around left.
func (t *typ) withParts(left, right *typ) *typ {
	switch t.form {
	case arrowForm:
		return arrow(left, right)
	case applicationForm:
		return apply(left, right)
	}
	return bind(t.form, t.binder, t.kind, left)
}

func (t *typ) binds() bool { return t.form == forallForm || t.form == operatorForm }

// head returns the operator at the bottom of an application, and the number of
// its arguments.
func (t *typ) head() (head *typ, arguments int) {
	for ; t.form == applicationForm; t = t.left {
		arguments++
	}
	return t, arguments
}

// size counts the nodes of t as it is written, and stops at most.
func (t *typ) size(most int) int {
	size := 1
	for _, part := range [...]*typ{t.left, t.right} {
		if part != nil && t.form != abbreviationForm && size < most {
			size += part.size(most - size)
		}
	}
	return size
}

// A declaredType is what a type name stands for.
type declaredType struct{ name *typ }

func (d declaredType) Kind() *syntax.Node { return d.name.kind }

func (d declaredType) Syntax() *syntax.Node { return d.Opening(maxReadBack) }

func (d declaredType) Opening(nodes int) *syntax.Node {
	if d.name.form == abbreviationForm {
		return d.name.left.Opening(nodes)
	}
	return d.name.Opening(nodes)
}

// Kinds are syntax trees, made of Star and KindArrow.
var (
	star            = syntax.New(syntax.Star)
	constructorKind = syntax.New(syntax.KindArrow, star, syntax.New(syntax.KindArrow, star, star))
	// unknownKind is the kind of what has an error. It is never part of another.
	unknownKind = syntax.New(syntax.UnknownType)
)

// kindWritten returns the kind that an annotation stands for.
func kindWritten(n *syntax.Node) *syntax.Node {
	switch {
	case n == nil || n.Kind == syntax.Absent || n.Kind == syntax.Star:
		return star
	case n.Kind == syntax.KindArrow && kindWritten(n.Kids[0]) != unknownKind && kindWritten(n.Kids[1]) != unknownKind:
		return n
	}
	return unknownKind
}

func sameKind(a, b *syntax.Node) bool {
	if a == b || a.Kind != syntax.KindArrow || b.Kind != syntax.KindArrow {
		return a.Kind == b.Kind
	}
	return sameKind(a.Kids[0], b.Kids[0]) && sameKind(a.Kids[1], b.Kids[1])
}

func kindFits(have, want *syntax.Node) bool {
	return have == unknownKind || want == unknownKind || sameKind(have, want)
}

package fomega

import (
	"slices"

	"gentzen/syntax"
)

// maxReadBack is the number of nodes after which the rest of a type is left
// out. So many fill more than the longest text that is ever printed.
const maxReadBack = 1 << 19

var (
	unknownSyntax     = syntax.New(syntax.UnknownType)
	constructorSyntax = syntax.New(syntax.ArrowOperator)
	ellipsis          = syntax.NewName(syntax.Global, syntax.Types, "...")
)

// Syntax returns t with names for its variables. It keeps abbreviations folded
// and parts shared, and renames a binder only where it would capture.
func (t *typ) Syntax() *syntax.Node { return new(reader).read(t, nil) }

type reader struct {
	nodes int
	done  memo[*typ, reading] // the latest of each part
	uses  memo[use, bool]
}

// A naming is the variable for one binder around a part of a type.
type naming struct {
	outer    *naming
	variable *syntax.Node
}

// A reading is the tree of a part, under these names.
type reading struct {
	tree  *syntax.Node
	names *naming
}

func (r *reader) read(t *typ, names *naming) *syntax.Node {
	switch t.form {
	case unknownForm:
		return unknownSyntax
	case constructorForm:
		return constructorSyntax
	case abstractForm, abbreviationForm:
		return syntax.NewName(syntax.Global, syntax.Types, t.binder.Name)
	case freeForm:
		return syntax.NewName(syntax.Var, syntax.Types, t.binder.Name)
	case boundForm:
		for range t.reach - 1 {
			names = names.outer
		}
		return names.variable
	}
	if earlier, ok := r.done.get(t); ok && r.readsAlike(t, names, earlier.names) {
		return earlier.tree
	}
	if r.nodes++; r.nodes > maxReadBack {
		return ellipsis
	}
	var n *syntax.Node
	switch t.form {
	case arrowForm:
		n = syntax.New(syntax.Arrow, r.read(t.left, names), r.read(t.right, names))
	case applicationForm:
		n = syntax.New(syntax.OperatorApp, r.read(t.left, names), r.read(t.right, names))
	case forallForm:
		n = r.readBinder(syntax.Forall, t, names)
	case operatorForm:
		n = r.readBinder(syntax.OperatorLam, t, names)
	}
	r.done.put(t, reading{n, names})
	return n
}

// readsAlike reports whether two lists of names agree on the variables that t has.
func (r *reader) readsAlike(t *typ, a, b *naming) bool {
	for index := int32(0); index < t.reach && a != b; index, a, b = index+1, a.outer, b.outer {
		if a.variable.Name != b.variable.Name && r.mentions(use{in: t, index: index}) {
			return false
		}
	}
	return true
}

func (r *reader) readBinder(kind syntax.Kind, t *typ, names *naming) *syntax.Node {
	name := t.binder.Name
	if name != "_" {
		name = syntax.Fresh(name, func(name string) bool { return r.mentions(use{t, names.indexOf(name), name}) })
	}
	inner := &naming{names, syntax.NewName(syntax.Var, syntax.Types, name)}
	return syntax.New(kind, t.kind, typeBinder(name), r.read(t.left, inner))
}

// indexOf returns the index of the innermost variable of this name, or -1.
func (n *naming) indexOf(name string) int32 {
	for index := int32(0); n != nil; n, index = n.outer, index+1 {
		if n.variable.Name == name {
			return index
		}
	}
	return -1
}

// A use asks whether a type has the bound variable of this index, which may be
// -1 for none, or a free variable of this name.
type use struct {
	in    *typ
	index int32
	name  string
}

func (r *reader) mentions(u use) bool {
	t := u.in
	if t.reach <= u.index {
		u.index = -1
	}
	switch {
	case u.index < 0 && t.level == 0:
		return false
	case t.form == boundForm:
		return t.reach == u.index+1
	case t.form == freeForm:
		return t.binder.Name == u.name
	}
	found, ok := r.uses.get(u)
	if ok {
		return found
	}
	inner := u.index
	if t.binds() && inner >= 0 {
		inner++
	}
	found = slices.ContainsFunc([]*typ{t.left, t.right}, func(part *typ) bool {
		return part != nil && r.mentions(use{part, inner, u.name})
	})
	r.uses.put(u, found)
	return found
}

func typeBinder(name string) *syntax.Node { return syntax.NewName(syntax.Binder, syntax.Types, name) }

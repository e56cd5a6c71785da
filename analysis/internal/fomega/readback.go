package fomega

import (
	"slices"

	"gentzen/analysis/internal/budget"
	"gentzen/analysis/internal/proof"
	"gentzen/syntax"
)

// maxReadBack is the number of nodes after which the rest of a type is left
// out. So many fill more than the longest text that is ever printed.
const maxReadBack = 1 << 19

var (
	unknownSyntax     = syntax.New(syntax.UnknownType)
	constructorSyntax = syntax.New(syntax.ArrowOperator)
	ellipsis          = proof.Ellipsis
)

// Syntax returns t with names for its variables. It keeps abbreviations folded
// and parts shared, and renames a binder only where it would capture.
func (t *typ) Syntax() *syntax.Node { return t.Opening(maxReadBack) }

// Opening reads back only the first nodes.
func (t *typ) Opening(nodes int) *syntax.Node {
	r := reader{nodes: min(nodes, maxReadBack), levels: budget.MaxDepth(), root: t}
	return r.read(t, nil)
}

type reader struct {
	nodes, levels int                 // that are left
	done          memo[*typ, reading] // the latest of each part
	root          *typ
	free          map[string]bool    // the names of root's free variables, once needed
	bound         map[string]*naming // the innermost of each name
	uses          memo[use, bool]
}

// A naming is the variable for one binder around a part of a type.
type naming struct {
	outer    *naming
	variable *syntax.Node
	depth    int32 // of the list, from 1
}

func (n *naming) with(variable *syntax.Node) *naming {
	if n == nil {
		return &naming{nil, variable, 1}
	}
	return &naming{n, variable, n.depth + 1}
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
	if r.nodes--; r.nodes < 0 || r.levels == 0 {
		return ellipsis
	}
	r.levels--
	var n *syntax.Node
	switch t.form {
	case arrowForm:
		n = syntax.New(syntax.Arrow, r.read(t.left, names), r.read(t.right, names))
	case applicationForm:
		r.nodes++ // an application prints nothing until its operator has been printed
		operator := r.read(t.left, names)
		r.nodes--
		n = syntax.New(syntax.OperatorApp, operator, r.read(t.right, names))
	case forallForm:
		n = r.readBinder(syntax.Forall, t, names)
	case operatorForm:
		n = r.readBinder(syntax.OperatorLam, t, names)
	}
	r.levels++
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
		name = syntax.Fresh(name, func(name string) bool { return r.wouldCapture(t, names, name) })
	}
	if r.bound == nil {
		r.bound = map[string]*naming{}
	}
	hidden := r.bound[name]
	r.bound[name] = names.with(syntax.NewName(syntax.Var, syntax.Types, name))
	body := r.read(t.left, r.bound[name])
	r.bound[name] = hidden
	return syntax.New(kind, t.kind, typeBinder(name), body)
}

// mostUsesAsked bounds the work of keeping names. Past it a binder that may capture is renamed.
const mostUsesAsked = 1 << 16

// wouldCapture reports whether t has a variable of this name, which its binder then cannot take.
func (r *reader) wouldCapture(t *typ, names *naming, name string) bool {
	question := use{in: t, index: -1}
	if outer := r.bound[name]; outer != nil {
		question.index = names.depth - outer.depth
	}
	if t.level > 0 && r.freeInRoot()[name] {
		question.name = name
	}
	if question.name == "" && (question.index < 0 || question.index >= t.reach) {
		return false
	}
	return len(r.uses.all) > mostUsesAsked || r.mentions(question)
}

func (r *reader) freeInRoot() map[string]bool {
	if r.free != nil {
		return r.free
	}
	r.free = map[string]bool{}
	var seen memo[*typ, bool]
	for pending := []*typ{r.root}; len(pending) > 0; {
		t := pending[len(pending)-1]
		pending = pending[:len(pending)-1]
		if _, ok := seen.get(t); t == nil || t.level == 0 || ok {
			continue
		}
		if t.form == freeForm {
			r.free[t.binder.Name] = true
		}
		seen.put(t, true)
		pending = append(pending, t.left, t.right)
	}
	return r.free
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
// -1 for none, or a free variable of this name, which may be empty.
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
	case u.index < 0 && (t.level == 0 || u.name == ""):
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

package generic

import (
	"maps"
	"slices"

	"gentzen/analysis/internal/pfpl"
	"gentzen/syntax"
)

// instances keeps the definitions that a run has instantiated. Uses at the same
// types share one, or a chain of definitions that each use the last twice would
// have exponentially many.
type instances struct {
	ofUse   map[*syntax.Node]*syntax.Node
	ofTypes map[shape]*syntax.Node // by the shape of a name applied to a list of types
	types   map[shape]*syntax.Node
	intern  func(*syntax.Node) *syntax.Node // returns one pointer for equal types
}

// A shape is a node whose kids are interned.
type shape struct {
	kind          syntax.Kind
	name          string
	first, second *syntax.Node
}

// unfold replaces a defined name by its definition, until t is something else.
func (e *evaluator) unfold(t *syntax.Node) *syntax.Node {
	for t.Kind == syntax.Global {
		e.Budget.Spend(1)
		definition := e.instantiate(t)
		if definition == nil {
			break
		}
		t = definition
	}
	return t
}

// instantiate returns the definition of a name at the types of this use, or nil.
func (e *evaluator) instantiate(use *syntax.Node) *syntax.Node {
	if instance := e.ofUse[use]; instance != nil {
		return instance
	}
	definition := e.Definition(use.Space, use.Name)
	if definition == nil {
		return nil
	}
	if e.intern == nil {
		e.instances = instances{
			ofUse: map[*syntax.Node]*syntax.Node{}, ofTypes: map[shape]*syntax.Node{}, types: map[shape]*syntax.Node{},
			intern: pfpl.Rewriter(e.Budget, e.internRoot),
		}
	}
	types := use.Map(e.intern).Kids
	key := shape{name: use.Name}
	for _, typ := range types {
		key.first = e.internRoot(syntax.New(syntax.Product, typ, orNone(key.first)))
	}
	if e.ofTypes[key] == nil {
		e.ofTypes[key] = e.substituteTypes(definition, use.Name, types)
	}
	e.ofUse[use] = e.ofTypes[key]
	return e.ofUse[use]
}

func orNone(n *syntax.Node) *syntax.Node {
	if n == nil {
		return syntax.None
	}
	return n
}

func (e *evaluator) internRoot(t *syntax.Node) *syntax.Node {
	if isOpen(t) {
		return t
	}
	key := shape{kind: t.Kind, name: t.Name}
	if len(t.Kids) > 0 {
		key.first, key.second = t.Kids[0], t.Kids[len(t.Kids)-1]
	}
	if e.types[key] == nil {
		e.types[key] = t
	}
	return e.types[key]
}

// substituteTypes puts types for the variables of a name's type in its
// definition. Any other variable there becomes a new open one.
func (e *evaluator) substituteTypes(definition *syntax.Node, name string, types []*syntax.Node) *syntax.Node {
	values := map[string]*syntax.Node{}
	if len(types) > 0 {
		for i, parameter := range e.variablesOf(e.Lookup(syntax.Terms, name).Type.Syntax()) {
			values[parameter] = types[i]
		}
	}
	inType := pfpl.Rewriter(e.Budget, func(t *syntax.Node) *syntax.Node {
		if t.Kind != syntax.Var && !isOpen(t) {
			return t
		}
		if values[t.Name] == nil {
			values[t.Name] = openVariable(t.Name)
		}
		return values[t.Name]
	})
	return pfpl.Rewriter(e.Budget, func(t *syntax.Node) *syntax.Node {
		switch t.Kind {
		case syntax.Lam, syntax.Rec, syntax.IfNothing:
			return t.With(0, inType(t.Kids[0]))
		case syntax.Global:
			return t.Map(inType)
		}
		return t
	})(definition)
}

// variablesOf lists the variables of a type in the order of their names.
func (e *evaluator) variablesOf(typ *syntax.Node) []string {
	names := map[string]bool{}
	pfpl.Rewriter(e.Budget, func(t *syntax.Node) *syntax.Node {
		if t.Kind == syntax.Var {
			names[t.Name] = true
		}
		return t
	})(typ)
	return slices.Sorted(maps.Keys(names))
}

package generic

import (
	"maps"
	"slices"

	"gentzen/analysis/internal/pfpl"
	"gentzen/analysis/internal/unify"
	"gentzen/syntax"
)

// In a Core term a written type variable is a Var, and the use of a polymorphic name
// has a kid for each variable of the name's type, in the order of their names.
//
// A variable that no one wrote and nothing determines is open: it may be any
// type. It is a Global flagged Sugared, and is told from others by its pointer,
// which neither substitution nor the machine changes.

func openVariable(name string) *syntax.Node {
	open := syntax.NewName(syntax.Global, syntax.Types, name)
	open.Flags = syntax.Sugared
	return open
}

func isOpen(t *syntax.Node) bool { return t.Kind == syntax.Global && t.Has(syntax.Sugared) }

// choices are what the checker keeps for Core, if it is Elaborating.
type choices struct {
	// scopeOnly says that the term is not being typed, so it determines no instance.
	scopeOnly   bool
	annotations map[*syntax.Node]*unify.Type
	instances   map[*syntax.Node]map[string]*unify.Type // a nil type is an open variable
	variables   map[string]*syntax.Node                 // the one node for each name
}

func (c *checker) annotation(written *syntax.Node) *unify.Type {
	typ := c.Read(written, nil)
	if c.Elaborating {
		c.annotations[written] = typ
		syntax.Walk(typ.Syntax(), func(n *syntax.Node, _ *syntax.Scope) bool {
			if n.Kind == syntax.Var && !c.scopeOnly {
				c.variables[n.Name] = n
			}
			return true
		})
	}
	return typ
}

func (c *checker) noteInstance(use *syntax.Node, variables map[string]*unify.Type) {
	if !c.Elaborating || len(variables) == 0 {
		return
	}
	if c.scopeOnly {
		for name := range variables {
			variables[name] = nil
		}
	}
	c.instances[use] = variables
}

func (c *checker) Core(t *syntax.Node) *syntax.Node {
	coreType := pfpl.Rewriter(c.Budget, func(n *syntax.Node) *syntax.Node {
		if n.Kind != syntax.Var {
			return n
		}
		if c.variables[n.Name] == nil {
			c.variables[n.Name] = openVariable(n.Name)
		}
		return c.variables[n.Name]
	})
	var core func(*syntax.Node) *syntax.Node
	core = func(t *syntax.Node) *syntax.Node {
		c.Budget.Spend(1)
		if typ := c.annotations[t]; typ != nil {
			return typ.Syntax()
		}
		instance := c.instances[t]
		if instance == nil {
			return t.Map(core)
		}
		var types []*syntax.Node
		for _, name := range slices.Sorted(maps.Keys(instance)) {
			if instance[name] == nil {
				types = append(types, openVariable(name))
			} else {
				types = append(types, coreType(instance[name].Syntax()))
			}
		}
		return t.WithKids(types...)
	}
	return core(t)
}

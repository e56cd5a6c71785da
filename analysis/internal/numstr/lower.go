package numstr

import (
	"gentzen/analysis/internal/calculus"
	"gentzen/analysis/internal/machine"
	"gentzen/analysis/internal/pfpl"
	"gentzen/syntax"
)

func (e *evaluator) Evaluate(t *syntax.Node) (*syntax.Node, *calculus.Stuck) {
	functions := map[string]*syntax.Node{} // the machine knows a definition by its pointer
	unfold := func(name *syntax.Node) *syntax.Node {
		definition := e.Definition(name.Space, name.Name)
		if name.Space != syntax.Functions || definition == nil {
			return definition
		}
		if functions[name.Name] == nil {
			functions[name.Name] = pfpl.ByStrategy(e.Run, definition)
		}
		return functions[name.Name]
	}
	return machine.Evaluate(e.Run, t, machine.Options{Lower: e.lower, Unfold: unfold})
}

// lower makes a function a closure. A call stands for a let, and so passes its
// argument as a let would.
func (e *evaluator) lower(t *syntax.Node) *syntax.Node {
	switch t.Kind {
	case syntax.Let:
		return pfpl.ByStrategy(e.Run, t)
	case syntax.Fun:
		return syntax.New(syntax.Let, pfpl.ByStrategy(e.Run, abstractionOf(t)), t.Kids[4], t.Kids[5])
	case syntax.Call:
		return pfpl.ByStrategy(e.Run, syntax.New(syntax.App, t.Kids...))
	}
	return t
}

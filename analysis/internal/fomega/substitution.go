package fomega

import (
	"sync"

	"gentzen/analysis/internal/budget"
	"gentzen/analysis/internal/calculus"
	"gentzen/analysis/internal/proof"
	"gentzen/syntax"
)

// substitute puts value in place of a binder's variable, and derives the result.
// It serves for a type in a type, a type in a term, and a term in a term.
func substitute(b *budget.Budget, binder, value, in *syntax.Node) (*syntax.Node, *proof.Node) {
	if in.Height()+value.Height() > budget.MaxDepth() {
		b.Exceed(budget.Depth)
	}
	s := substitution{b, variableOf(binder), value, sync.OnceValue(func() syntax.Names { return syntax.FreeVars(value) })}
	result := s.apply(in)
	return result, s.derive(in, result)
}

type substitution struct {
	budget          *budget.Budget
	variable, value *syntax.Node
	freeInValue     func() syntax.Names
}

func (s substitution) apply(n *syntax.Node) *syntax.Node {
	return syntax.SubstituteCounting(s.budget.Spend, n, syntax.Bind(s.variable, s.value))
}

func (s substitution) replaces(name *syntax.Node) bool {
	return name.Kind != syntax.Global && name.Space == s.variable.Space && name.Name == s.variable.Name
}

func (s substitution) derive(before, after *syntax.Node) *proof.Node {
	switch {
	case before.IsType():
		return s.typeInType(before, after)
	case s.variable.Space == syntax.Types:
		return s.typeInTerm(before, after)
	}
	return s.termInTerm(before, after)
}

// typeInType derives [α ↦ τ₁] τ₂ ▷ τ₃.
func (s substitution) typeInType(before, after *syntax.Node) *proof.Node {
	switch before.Kind {
	case syntax.Var:
		return s.atVariable(substTVar1, substTVar2, before, after)
	case syntax.Global, syntax.ArrowOperator:
		return s.by(substTType, before, after)
	case syntax.OperatorLam:
		return s.underBinder(substTAbs1, substTAbs2, before, after)
	case syntax.Forall:
		return s.underBinder(substTForall1, substTForall2, before, after)
	case syntax.OperatorApp, syntax.Arrow:
		return s.by(substTApp, before, after).FromLater(func() []*proof.Node {
			operator, argument := operatorAndArgument(before)
			newOperator, newArgument := operatorAndArgument(after)
			return []*proof.Node{s.derive(operator, newOperator), s.derive(argument, newArgument)}
		})
	}
	return s.noRule(typeSubstitution, before, after)
}

// termInTerm derives [x ↦ v] t₁ ▷ t₂.
func (s substitution) termInTerm(before, after *syntax.Node) *proof.Node {
	switch before.Kind {
	case syntax.Var, syntax.Global:
		return s.atVariable(substVar1, substVar2, before, after)
	case syntax.Lam:
		return s.underBinder(substAbs1, substAbs2, before, after)
	case syntax.TypeLam:
		return s.underBinder(nil, substTAbs, before, after)
	case syntax.App:
		return s.by(substApp, before, after, 0, 1)
	case syntax.TypeApp:
		return s.by(substTypeApp, before, after, 0)
	case syntax.Ascribe:
		return s.by(substAnnot, before, after, 0)
	}
	return s.noRule(termSubstitution, before, after)
}

// typeInTerm derives [α ↦ τ] t₁ ▷ t₂.
func (s substitution) typeInTerm(before, after *syntax.Node) *proof.Node {
	switch before.Kind {
	case syntax.Var, syntax.Global:
		return s.by(instVar, before, after)
	case syntax.Lam:
		return s.by(instAbs, before, after, 0, 2)
	case syntax.TypeLam:
		return s.underBinder(instTAbs1, instTAbs2, before, after)
	case syntax.App:
		return s.by(instApp, before, after, 0, 1)
	case syntax.TypeApp:
		return s.by(instTApp, before, after, 0, 1)
	case syntax.Ascribe:
		return s.by(instAnnot, before, after, 0, 1)
	}
	return s.noRule(instantiation, before, after)
}

// by returns a use of rule that has a premise for each of these kids.
func (s substitution) by(rule *proof.Rule, before, after *syntax.Node, kids ...int) *proof.Node {
	node := proof.By(rule, s.variable, s.value, operand(before), after)
	if len(kids) == 0 {
		return node
	}
	return node.FromLater(func() []*proof.Node {
		premises := make([]*proof.Node, len(kids))
		for i, kid := range kids {
			premises[i] = s.derive(before.Kids[kid], after.Kids[kid])
		}
		return premises
	})
}

// operand brackets what a substitution applies to, unless it is one piece.
func operand(n *syntax.Node) proof.Part {
	if len(n.Kids) == 0 || n.Kind == syntax.Ascribe {
		return n
	}
	return proof.Phrase("(%s)", n)
}

// noRule stands for substitution in a hole, or in an unknown type.
func (s substitution) noRule(form *proof.Form, before, after *syntax.Node) *proof.Node {
	return &proof.Node{Judgement: form.Of(s.variable, s.value, before, after)}
}

func (s substitution) atVariable(same, other *proof.Rule, before, after *syntax.Node) *proof.Node {
	if s.replaces(before) {
		return s.by(same, before, after)
	}
	return s.by(other, before, after).Where("%s ≠ %s", s.variable, before)
}

// underBinder stops at a binder that hides the variable, and otherwise enters
// its body, under a name that the value does not have free.
func (s substitution) underBinder(hides, enters *proof.Rule, before, after *syntax.Node) *proof.Node {
	binder, body := before.Kids[1], before.Kids[2]
	if s.replaces(binder) {
		return s.by(hides, before, after)
	}
	inValue := func(name string) bool {
		return s.freeInValue().Has(binder.Space, name) || calculus.Mentions(s.budget, s.value, binder.Space, name)
	}
	if inValue(binder.Name) {
		freeInBody := syntax.FreeVars(body)
		fresh := syntax.NewName(syntax.Binder, binder.Space, syntax.Fresh(binder.Name, func(name string) bool {
			return name == s.variable.Name || inValue(name) ||
				freeInBody.Has(binder.Space, name) || calculus.Mentions(s.budget, body, binder.Space, name)
		}))
		before = before.WithKids(before.Kids[0], fresh, syntax.Substitute(body, syntax.Bind(binder, variableOf(fresh))))
		binder, after = fresh, s.apply(before)
	}
	node := s.by(enters, before, after, 2)
	if binder.Space == s.variable.Space {
		node.Where("%s ≠ %s", s.variable, binder)
	}
	return node.Where("%s ∉ FV(%s)", binder, s.value)
}

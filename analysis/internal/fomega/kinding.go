package fomega

import (
	"gentzen/analysis/internal/proof"
	"gentzen/syntax"
)

// kindOf derives Γ ⊢ τ : κ, and returns what τ means. Every ill-kinded part of
// that is unknown, so evaluating it terminates.
func (c *checker) kindOf(n *syntax.Node) (t *typ, kind *syntax.Node) {
	c.Budget.Enter()
	mark := c.Proof.Mark()
	var rule *proof.Rule
	switch n.Kind {
	case syntax.Var:
		rule = kVar
		t, kind = c.typeVariable(n)
	case syntax.Global:
		t, kind, rule = c.typeName(n)
	case syntax.OperatorLam:
		rule = kAbs
		t, kind = c.operator(n)
	case syntax.OperatorApp:
		rule = kApp
		t, kind = c.operatorApplication(n)
	case syntax.Forall:
		rule = kForall
		t, kind = c.forall(n), star
	case syntax.Arrow:
		rule = kApp
		t, kind = c.arrowType(n), star
	case syntax.ArrowOperator:
		rule = kArrow
		t, kind = arrowConstructor, constructorKind
	default:
		c.salvage(n)
		t, kind = unknown, unknownKind
	}
	if c.Proof != nil {
		c.Proof.Conclude(mark, c.instance(rule, kinding, n, kind))
	}
	c.Budget.Leave()
	return t, kind
}

// K_VAR
func (c *checker) typeVariable(n *syntax.Node) (*typ, *syntax.Node) {
	i := c.locals.Find(syntax.Types, n.Name)
	if i < 0 {
		return unknown, unknownKind
	}
	_, variable := c.locals.At(i)
	switch {
	case variable.kind == unknownKind:
		return unknown, unknownKind
	case variable.typ == nil:
		return boundVariable(int32(c.locals.Len() - 1 - i)), variable.kind
	}
	return variable.typ, variable.kind
}

// K_ABSTYPE, K_ABBREV
func (c *checker) typeName(n *syntax.Node) (*typ, *syntax.Node, *proof.Rule) {
	declaration := c.Lookup(syntax.Types, n.Name)
	if declaration == nil {
		c.reportUnbound(n, kVar)
		return unknown, unknownKind, kVar
	}
	declared, ok := declaration.Type.(declaredType)
	if !ok || declared.Kind() == unknownKind {
		return unknown, unknownKind, nil
	}
	if c.Proof != nil {
		c.assumeNamesIn(declared.name)
	}
	if declared.name.form == abbreviationForm {
		return declared.name, declared.Kind(), kAbbrev
	}
	return declared.name, declared.Kind(), kAbsType
}

// K_ABS
func (c *checker) operator(n *syntax.Node) (*typ, *syntax.Node) {
	parameter := c.bindTypeVariable(n)
	body, kind := c.kindOf(n.Kids[2])
	c.unbind()
	if parameter.kind == unknownKind || kind == unknownKind {
		return unknown, unknownKind
	}
	return bind(operatorForm, n.Kids[1], parameter.kind, body), syntax.New(syntax.KindArrow, parameter.kind, kind)
}

// K_APP
func (c *checker) operatorApplication(n *syntax.Node) (*typ, *syntax.Node) {
	operator, operatorKind := c.kindOf(n.Kids[0])
	argument, argumentKind := c.kindOf(n.Kids[1])
	switch {
	case operatorKind == unknownKind:
		return unknown, unknownKind
	case operatorKind.Kind != syntax.KindArrow:
		c.reportNotAnOperator(n, argumentKind)
		return unknown, unknownKind
	case !kindFits(argumentKind, operatorKind.Kids[0]):
		c.reportArgumentKind(n, kApp, argumentKind, operatorKind.Kids[0])
		argument = unknown
	}
	return apply(operator, argument), operatorKind.Kids[1]
}

// K_APP, twice: τ₁ → τ₂ is (→) τ₁ τ₂.
func (c *checker) arrowType(n *syntax.Node) *typ {
	mark := c.Proof.Mark()
	domain := c.properType(n.Kids[0], n, kApp)
	if c.Proof != nil {
		partial, _ := operatorAndArgument(n)
		constructor := proof.By(kArrow, c.locals.Context, constructorSyntax, constructorKind)
		premise := c.latest(mark)
		inner := proof.By(kApp, c.locals.Context, c.shown(partial), constructorKind.Kids[1]).From(constructor, premise)
		if premise.Unmet != nil {
			inner.Judgement.Parts[2] = unknownKind
		}
		c.Proof.Add(inner)
	}
	return arrow(domain, c.properType(n.Kids[1], n, kApp))
}

// operatorAndArgument takes apart a type application, which may be written as an arrow.
func operatorAndArgument(n *syntax.Node) (operator, argument *syntax.Node) {
	if n.Kind == syntax.Arrow {
		return syntax.New(syntax.OperatorApp, constructorSyntax, n.Kids[0]), n.Kids[1]
	}
	return n.Kids[0], n.Kids[1]
}

// K_FORALL
func (c *checker) forall(n *syntax.Node) *typ {
	variable := c.bindTypeVariable(n)
	body := c.properType(n.Kids[2], n, kForall)
	c.unbind()
	if variable.kind == unknownKind {
		return unknown
	}
	return bind(forallForm, n.Kids[1], variable.kind, body)
}

// properType derives Γ ⊢ τ : * as a premise of a rule about parent. Both are
// nil for a signature.
func (c *checker) properType(n, parent *syntax.Node, rule *proof.Rule) *typ {
	t, kind := c.kindOf(n)
	if !kindFits(kind, star) {
		c.reportImproper(n, kind, parent, rule)
		return unknown
	}
	return t
}

package disco

import (
	"gentzen/analysis/internal/proof"
	"gentzen/syntax"
)

// A typedName is one entry of the Γ' that a pattern produces.
type typedName struct {
	binder *syntax.Node
	typ    *typ
}

// A patternChecker checks the pattern of one when.
type patternChecker struct {
	*checker
	bindings []typedName
	pairs    []openPair     // around the part being checked, outermost first
	position map[string]int // of each name in bindings, once there is a pair
}

type openPair struct {
	pattern *syntax.Node
	first   int // the position of its first binding
}

// pattern derives Γ ⊢p p : T ⇝ Γ' for the pattern of a when, and returns Γ'.
func (c *checker) pattern(guard *syntax.Node, matched *typ) []typedName {
	p := patternChecker{checker: c}
	p.derive(guard.Kids[1], matched)
	return p.bindings
}

func (c *patternChecker) derive(p *syntax.Node, matched *typ) {
	c.Budget.Enter()
	mark, first := c.Proof.Mark(), len(c.bindings)
	rule, fits := c.premises(p, matched)
	if !fits && !matched.isUnknown() {
		c.rejectPattern(rule, p, matched)
	}
	if c.Proof != nil {
		n := &proof.Node{Rule: rule, Judgement: patternBinds.Of(c.locals.Context, p, matched, bindingsPhrase(c.bindings[first:]))}
		if rule == pPair {
			n.Where(bindsOnce)
		}
		c.Proof.Conclude(mark, n.About(c.locals.Context, p, matched))
	}
	c.Budget.Leave()
}

// premises checks the parts of p. It returns p's rule, and whether the type has
// the form that the rule asks for.
func (c *patternChecker) premises(p *syntax.Node, matched *typ) (*proof.Rule, bool) {
	switch p.Kind {
	case syntax.Binder:
		if p.Name == "_" {
			return pWild, true
		}
		c.bind(p, matched)
		return pVar, true
	case syntax.UnitPattern:
		return pUnit, matched.kind == syntax.UnitType
	case syntax.TruePattern:
		return pTrue, matched.kind == syntax.BoolType
	case syntax.FalsePattern:
		return pFalse, matched.kind == syntax.BoolType
	case syntax.PairPattern:
		left, right, ok := matched.split(syntax.Product)
		c.pairs = append(c.pairs, openPair{p, len(c.bindings)})
		c.derive(p.Kids[0], left)
		c.derive(p.Kids[1], right)
		c.pairs = c.pairs[:len(c.pairs)-1]
		return pPair, ok
	case syntax.LeftPattern:
		left, _, ok := matched.split(syntax.Sum)
		c.derive(p.Kids[0], left)
		return pInl, ok
	case syntax.RightPattern:
		_, right, ok := matched.split(syntax.Sum)
		c.derive(p.Kids[0], right)
		return pInr, ok
	case syntax.NumberPattern:
		return pNat, matched.isNumeric()
	case syntax.SuccPattern:
		ok := matched.kind == syntax.NatType
		if !ok {
			matched = unknown
		}
		c.derive(p.Kids[0], matched)
		return pSucc, ok
	}
	return nil, true // text that did not parse
}

func (c *patternChecker) bind(binder *syntax.Node, matched *typ) {
	if earlier, repeated := c.position[binder.Name]; repeated {
		innermost := len(c.pairs) - 1
		for c.pairs[innermost].first > earlier {
			innermost--
		}
		c.rejectRepeat(c.pairs[innermost].pattern, c.bindings[earlier].binder, binder)
		matched = unknown
	} else if len(c.pairs) > 0 {
		if c.position == nil {
			c.position = map[string]int{}
		}
		c.position[binder.Name] = len(c.bindings)
	}
	c.bindings = append(c.bindings, typedName{binder, matched})
}

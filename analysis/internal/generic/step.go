package generic

import (
	"gentzen/analysis/internal/calculus"
	"gentzen/analysis/internal/pfpl"
	"gentzen/analysis/internal/proof"
	"gentzen/syntax"
)

// An evaluator matches each rule against a term with its derived form expanded,
// but keeps the form in what it gives back wherever the step is inside it.
type evaluator struct {
	*calculus.Run
	instances
	// pairs derives, for each pair known to be a value, that it is one. A value
	// may be a vast tree and yet a small graph.
	pairs map[*syntax.Node]*proof.Node
}

var letRules = pfpl.LetRules{Bound: ruleELet1, Eager: ruleELetVal, Lazy: ruleELetL}

// expand replaces a name or a derived form at the root of a term by what it stands for.
func (e *evaluator) expand(t *syntax.Node) *syntax.Node { return expandTerm(e.unfold(t)) }

func (e *evaluator) Value(t *syntax.Node) *proof.Node {
	if !e.isValue(t) {
		return nil
	}
	return e.deriveValue(t)
}

var valueRules = map[syntax.Kind]*proof.Rule{
	syntax.Unit:  ruleVTriv,
	syntax.Lam:   ruleVLam,
	syntax.Pair:  ruleVProd,
	syntax.Left:  ruleVLeft,
	syntax.Right: ruleVRight,
}

func (e *evaluator) deriveValue(t *syntax.Node) *proof.Node {
	t = e.unfold(t)
	if known := e.pairs[t]; known != nil {
		return known
	}
	value := expandTerm(t)
	node := proof.By(valueRules[value.Kind], t)
	if value.Kind == syntax.Lam {
		return node
	}
	return node.FromLater(func() []*proof.Node {
		premises := make([]*proof.Node, len(value.Kids))
		for i, part := range value.Kids {
			premises[i] = e.deriveValue(part)
		}
		return premises
	})
}

func (e *evaluator) isValue(t *syntax.Node) bool {
	e.Budget.Enter()
	defer e.Budget.Leave()
	switch t = e.expand(t); t.Kind {
	case syntax.Unit, syntax.Lam:
		return true
	case syntax.Left, syntax.Right:
		return e.isValue(t.Kids[0])
	case syntax.Pair:
		if e.pairs[t] == nil && e.isValue(t.Kids[0]) && e.isValue(t.Kids[1]) {
			e.rememberValue(t)
		}
		return e.pairs[t] != nil
	}
	return false
}

func (e *evaluator) rememberValue(pair *syntax.Node) {
	const most = 1 << 18 // so that a long run does not keep every pair it ever made
	if e.pairs == nil || len(e.pairs) >= most {
		e.pairs = map[*syntax.Node]*proof.Node{}
	}
	e.pairs[pair] = e.deriveValue(pair)
}

func (e *evaluator) Step(t *syntax.Node) (*calculus.Step, *calculus.Stuck) {
	e.Budget.Enter()
	defer e.Budget.Leave()
	switch t = e.unfold(t); t.Kind {
	case syntax.Unit, syntax.Lam, syntax.True, syntax.False, syntax.Nothing:
		return nil, nil
	case syntax.Map:
		if step := e.stepMap(t); step != nil {
			return step, nil
		}
	case syntax.Abort:
		if step, stuck := pfpl.StepOperands(e, t, 0, ruleEAbort); step != nil || stuck != nil {
			return step, stuck
		}
	case syntax.Left:
		return pfpl.StepOperands(e, t, 0, ruleELeft)
	case syntax.Right, syntax.Just:
		return pfpl.StepOperands(e, t, 0, ruleERight)
	case syntax.Pair:
		return e.stepPair(t)
	case syntax.MatchSum, syntax.If, syntax.MatchPair, syntax.Fst, syntax.Snd:
		return e.stepMatch(t, 0)
	case syntax.IfNothing:
		return e.stepMatch(t, 1)
	case syntax.Rec:
		return calculus.Reduce(ruleERec, t, e.substitute(t.Kids[2], t.Kids[1], t)), nil
	case syntax.Let:
		return pfpl.LetOf(t).Step(e, e.Run, letRules)
	case syntax.App:
		return e.stepApp(t)
	}
	return nil, pfpl.NoRule(e.Run, t)
}

func (e *evaluator) substitute(body, x, value *syntax.Node) *syntax.Node {
	return pfpl.Substitute(e.Budget, body, syntax.Bind(x, value))
}

func (e *evaluator) stepPair(t *syntax.Node) (*calculus.Step, *calculus.Stuck) {
	if e.pairs[t] != nil {
		return nil, nil
	}
	step, stuck := pfpl.StepOperands(e, t, 0, ruleEProd1, ruleEProd2)
	if step == nil && stuck == nil {
		e.rememberValue(t)
	}
	return step, stuck
}

// stepMatch steps a match, or a form that stands for one, which inspects the given kid.
func (e *evaluator) stepMatch(t *syntax.Node, inspected int) (*calculus.Step, *calculus.Stuck) {
	if step, stuck := pfpl.StepOperands(e, t, inspected, ruleEMatch); step != nil || stuck != nil {
		return step, stuck
	}
	expanded, value := expandTerm(t), e.expand(t.Kids[inspected])
	match, parts := expanded.Kids, value.Kids
	switch {
	case expanded.Kind == syntax.MatchSum && value.Kind == syntax.Left:
		return calculus.Reduce(ruleEMatchLeft, t, e.substitute(match[2], match[1], parts[0]), e.deriveValue(parts[0])), nil
	case expanded.Kind == syntax.MatchSum && value.Kind == syntax.Right:
		return calculus.Reduce(ruleEMatchRight, t, e.substitute(match[4], match[3], parts[0]), e.deriveValue(parts[0])), nil
	case expanded.Kind == syntax.MatchPair && value.Kind == syntax.Pair:
		// If both binders have one name, the second is in force.
		bindings := []syntax.Binding{syntax.Bind(match[2], parts[1])}
		if match[1].Name != match[2].Name {
			bindings = append(bindings, syntax.Bind(match[1], parts[0]))
		}
		result := pfpl.Substitute(e.Budget, match[3], bindings...)
		return calculus.Reduce(ruleEMatchP, t, result, e.deriveValue(parts[0]), e.deriveValue(parts[1])), nil
	}
	return nil, pfpl.NoRule(e.Run, t)
}

func (e *evaluator) stepApp(t *syntax.Node) (*calculus.Step, *calculus.Stuck) {
	if step, stuck := pfpl.StepOperands(e, t, 0, ruleEApp1, ruleEApp2); step != nil || stuck != nil {
		return step, stuck
	}
	lam, argument := e.unfold(t.Kids[0]), t.Kids[1]
	if lam.Kind != syntax.Lam {
		return nil, pfpl.NoRule(e.Run, t)
	}
	return calculus.Reduce(ruleEAppVal, t, e.substitute(lam.Kids[2], lam.Kids[1], argument), e.deriveValue(argument)), nil
}

// Decide is never asked, since the checker decides type X.T by itself.
func (e *evaluator) Decide(*syntax.Node) calculus.Verdict {
	return calculus.Verdict{Undecided: true, Why: "generic has no such judgement"}
}

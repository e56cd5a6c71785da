package fomega

import (
	"gentzen/analysis/internal/calculus"
	"gentzen/analysis/internal/lambda"
	"gentzen/analysis/internal/machine"
	"gentzen/analysis/internal/proof"
	"gentzen/syntax"
)

// An evaluator applies the dynamic rules to one item.
type evaluator struct {
	*calculus.Run
	theory lambda.Theory
}

var (
	alphaRules = &lambda.Equivalence{
		Reflexive: aeqID, Symmetric: aeqSym, Transitive: aeqTrans,
		Congruence: map[syntax.Kind]*proof.Rule{
			syntax.App: aeqApp, syntax.Lam: aeqLam, syntax.TypeLam: aeqTLam, syntax.TypeApp: aeqTApp, syntax.Ascribe: aeqAnnot,
		},
	}
	renamingRules = map[syntax.Kind]*proof.Rule{syntax.Lam: aeqSubst, syntax.TypeLam: aeqTSubst}
	betaRules     = &lambda.Equivalence{
		Reflexive: beqID, Symmetric: beqSym, Transitive: beqTrans,
		Congruence: map[syntax.Kind]*proof.Rule{
			syntax.App: beqApp, syntax.Lam: beqLam, syntax.TypeLam: beqTLam, syntax.TypeApp: beqTApp,
		},
	}
)

func newEvaluator(run *calculus.Run) calculus.Evaluator {
	e := &evaluator{Run: run}
	e.theory = lambda.Theory{
		Run: run, Alpha: alphaRules, Beta: betaRules, Renaming: renamingRules,
		Contract: e.contract, Types: e.deriveAnnotations, Same: e.Same, Normalize: e.Normalize,
	}
	return e
}

func (e *evaluator) Step(t *syntax.Node) (*calculus.Step, *calculus.Stuck) {
	e.Budget.Enter()
	defer e.Budget.Leave()
	switch t = e.Unfold(t); t.Kind {
	case syntax.App:
		if inner, stuck := e.Step(t.Kids[1]); inner != nil || stuck != nil {
			return inner.Within(eApp1, t, 1), stuck
		}
		if inner, stuck := e.Step(t.Kids[0]); inner != nil || stuck != nil {
			return inner.Within(eApp2, t, 0), stuck
		}
		return e.applyAbstraction(eAppAbs, t), nil
	case syntax.TypeLam:
		inner, stuck := e.Step(t.Kids[2])
		if inner != nil && e.Hides(t, inner.Term) {
			return e.Step(e.RenameApart(t))
		}
		return inner.Within(eTAbs, t, 2), stuck
	case syntax.TypeApp:
		if inner, stuck := e.Step(t.Kids[0]); inner != nil || stuck != nil {
			return inner.Within(eTApp, t, 0), stuck
		}
		return e.applyAbstraction(eTAppAbs, t), nil
	case syntax.Ascribe:
		if inner, stuck := e.Step(t.Kids[0]); inner != nil || stuck != nil {
			return inner.Within(eAnnot, t, 0), stuck
		}
		return calculus.Reduce(eAnnotVal, t, t.Kids[0]), nil
	case syntax.Hole:
		return nil, machine.Missing(e.Run, t)
	}
	return nil, nil
}

// applyAbstraction substitutes the argument of t, a term or a type, in the body
// of its function. It returns nil if the function is no abstraction.
func (e *evaluator) applyAbstraction(rule *proof.Rule, t *syntax.Node) *calculus.Step {
	function := e.Unfold(t.Kids[0])
	if function.Kind != syntax.Lam && function.Kind != syntax.TypeLam {
		return nil
	}
	result, derivation := substitute(e.Budget, function.Kids[1], t.Kids[1], function.Kids[2])
	// A definition is unfolded in the conclusion, for the rule's shape to show.
	redex := t.With(0, function)
	if len(rule.Premises) == 0 {
		return calculus.Reduce(rule, redex, result)
	}
	return calculus.Reduce(rule, redex, result, derivation)
}

// contract takes the step of a β-redex, whatever its argument.
func (e *evaluator) contract(t *syntax.Node) *calculus.Step {
	switch t.Kind {
	case syntax.App:
		return e.applyAbstraction(beqSubst, t)
	case syntax.TypeApp:
		return e.applyAbstraction(beqTSubst, t)
	case syntax.Ascribe:
		return calculus.Reduce(beqAnnot, t, t.Kids[0])
	}
	return nil
}

func (e *evaluator) Value(t *syntax.Node) *proof.Node {
	if next, stuck := e.Step(t); next != nil || stuck != nil {
		return nil
	}
	return e.deriveValue(t)
}

func (e *evaluator) deriveValue(v *syntax.Node) *proof.Node {
	switch v = e.Unfold(v); v.Kind {
	case syntax.Lam:
		return proof.By(vAbs, v)
	case syntax.TypeLam:
		return proof.By(vTAbs, v).FromLater(func() []*proof.Node { return []*proof.Node{e.deriveValue(v.Kids[2])} })
	}
	return proof.By(vNeutral, v).From(e.deriveNeutral(v))
}

func (e *evaluator) deriveNeutral(n *syntax.Node) *proof.Node {
	switch n = e.Unfold(n); n.Kind {
	case syntax.App:
		return proof.By(nApp, n).FromLater(func() []*proof.Node {
			return []*proof.Node{e.deriveNeutral(n.Kids[0]), e.deriveValue(n.Kids[1])}
		})
	case syntax.TypeApp:
		return proof.By(nTApp, n).FromLater(func() []*proof.Node { return []*proof.Node{e.deriveNeutral(n.Kids[0])} })
	}
	return proof.By(nVar, n)
}

func (e *evaluator) Evaluate(t *syntax.Node) (*syntax.Node, *calculus.Stuck) {
	return machine.Evaluate(e.Run, t, machine.Options{ArgumentFirst: true, Neutrals: true})
}

func (e *evaluator) NormalStep(t *syntax.Node) *calculus.Step { return e.theory.NormalStep(t) }

func (e *evaluator) Normalize(t *syntax.Node) *syntax.Node { return machine.Normalize(e.Run, t) }

func (e *evaluator) Decide(judgement *syntax.Node) calculus.Verdict {
	if judgement.Kind == syntax.AlphaEqual {
		return e.theory.DecideAlpha(judgement.Kids[0], judgement.Kids[1])
	}
	return e.theory.DecideBeta(judgement.Kids[0], judgement.Kids[1])
}

package stlc

import (
	"gentzen/analysis/internal/calculus"
	"gentzen/analysis/internal/lambda"
	"gentzen/analysis/internal/machine"
	"gentzen/analysis/internal/proof"
	"gentzen/syntax"
)

var (
	alphaRules = &lambda.Equivalence{
		Reflexive: aeqID, Symmetric: aeqSym, Transitive: aeqTrans,
		Congruence: map[syntax.Kind]*proof.Rule{syntax.App: aeqApp, syntax.Lam: aeqLam, syntax.If: aeqIf},
	}
	betaRules = &lambda.Equivalence{
		Reflexive: beqID, Symmetric: beqSym, Transitive: beqTrans,
		Congruence: map[syntax.Kind]*proof.Rule{syntax.App: beqApp, syntax.Lam: beqLam, syntax.If: beqIf},
	}
	renamingRules = map[syntax.Kind]*proof.Rule{syntax.Lam: aeqSubst}
)

type evaluator struct {
	*calculus.Run
	theory lambda.Theory
}

func newEvaluator(run *calculus.Run) calculus.Evaluator {
	e := &evaluator{Run: run}
	e.theory = lambda.Theory{
		Run: run, Alpha: alphaRules, Beta: betaRules, Renaming: renamingRules,
		Contract: e.contract, Same: e.Same, Normalize: e.Normalize,
	}
	return e
}

func (e *evaluator) Evaluate(t *syntax.Node) (*syntax.Node, *calculus.Stuck) {
	return machine.Evaluate(e.Run, t, machine.Options{Neutrals: true})
}

func (e *evaluator) Normalize(t *syntax.Node) *syntax.Node { return machine.Normalize(e.Run, t) }

func (e *evaluator) NormalStep(t *syntax.Node) *calculus.Step { return e.theory.NormalStep(t) }

// Same ignores annotations.
func (e *evaluator) Same(a, b *syntax.Node) bool {
	return syntax.AlphaEquivalent(a, b, func(n *syntax.Node) *syntax.Node {
		e.Budget.Spend(1)
		if n.IsType() {
			return syntax.None
		}
		return e.Unfold(n)
	})
}

func (e *evaluator) Decide(judgement *syntax.Node) calculus.Verdict {
	switch a, b := judgement.Kids[0], judgement.Kids[1]; judgement.Kind {
	case syntax.FreeIn:
		return e.decideFree(a, b)
	case syntax.AlphaEqual:
		return e.theory.DecideAlpha(a, b)
	default:
		return e.theory.DecideBeta(a, b)
	}
}

// contract reduces t by an axiom of ≡β, if it is a redex.
func (e *evaluator) contract(t *syntax.Node) *calculus.Step {
	if t.Kind != syntax.App && t.Kind != syntax.If {
		return nil
	}
	switch head := e.Unfold(t.Kids[0]); {
	case t.Kind == syntax.App && head.Kind == syntax.Lam:
		return calculus.Reduce(beqSubst, t.With(0, head), e.instantiate(head, t.Kids[1]))
	case t.Kind == syntax.If && head.Kind == syntax.True:
		return calculus.Reduce(beqIfTrue, t.With(0, head), t.Kids[1])
	case t.Kind == syntax.If && head.Kind == syntax.False:
		return calculus.Reduce(beqIfFalse, t.With(0, head), t.Kids[2])
	}
	return nil
}

// instantiate returns [argument/x]t, for the function λx. t.
func (e *evaluator) instantiate(lam, argument *syntax.Node) *syntax.Node {
	return syntax.SubstituteCounting(e.Budget.Spend, lam.Kids[2], syntax.Bind(lam.Kids[1], argument))
}

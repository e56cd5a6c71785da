package disco

import (
	"math/big"
	"slices"

	"gentzen/analysis/internal/calculus"
	"gentzen/analysis/internal/machine"
	"gentzen/analysis/internal/proof"
	"gentzen/syntax"
)

// An attempt is what comes of trying guards or a pattern. At most one of step,
// stuck and failed is set, and with none of them it succeeded.
type attempt struct {
	step   *calculus.Step // something must be evaluated first
	stuck  *calculus.Stuck
	failed bool

	θ      []syntax.Binding
	result *syntax.Node // of a branch that succeeded, with θ applied
	proof  *proof.Node  // of success, or of the failure of guards
}

func (a attempt) succeeded() bool { return a.step == nil && a.stuck == nil && !a.failed }

func (e evaluator) stepCase(t *syntax.Node) (*calculus.Step, *calculus.Stuck) {
	if len(t.Kids) == 0 {
		return nil, machine.NoBranch(t)
	}
	if t.Kids[0].Kind == syntax.EmptyBranch {
		return calculus.Reduce(caseSkip, t, t.WithKids(t.Kids[1:]...)), nil
	}
	e.Budget.Spend(len(t.Kids))
	switch tried := e.tryGuards(t.Kids[0]); {
	case tried.succeeded():
		return calculus.Reduce(caseSuccess, t, tried.result, tried.proof), nil
	case tried.failed:
		return calculus.Reduce(caseFailure, t, t.WithKids(t.Kids[1:]...), tried.proof), nil
	default:
		return tried.step.Within(congCase, t, 0), tried.stuck
	}
}

// tryGuards derives g ⇝ θ, g ! or g ⟶ g' for the guards of a branch.
func (e evaluator) tryGuards(g *syntax.Node) attempt {
	if g.Kind == syntax.Result {
		return attempt{result: g.Kids[0], proof: noGuardLeft()}
	}
	e.Budget.Enter()
	defer e.Budget.Leave()
	first := e.tryFirstGuard(g)
	if !first.succeeded() {
		return first
	}
	later := e.tryGuards(e.substitute(restOf(g), first.θ...))
	switch {
	case later.succeeded():
		later.θ = compose(later.θ, first.θ)
		later.proof = guardSucceeds(g, first, later.θ, later.proof)
	case later.failed:
		later.proof = proof.By(failRest, guardsPhrase(g)).From(succeedsAlone(g, first), later.proof)
	case later.step != nil:
		// The first guard stays, and still binds its names in the result.
		after := withRest(g, withResultOf(g, later.step.Term))
		later.step = &calculus.Step{
			Term:  after,
			Proof: proof.By(gredRest, guardsPhrase(g), guardsPhrase(after)).From(succeedsAlone(g, first), later.step.Proof),
			Path:  append(later.step.Path, len(g.Kids)-1),
		}
	}
	return later
}

// tryFirstGuard tries one if or when. On success, the proof is that of the match.
func (e evaluator) tryFirstGuard(g *syntax.Node) attempt {
	t := g.Kids[0]
	var tried attempt
	congruence := gredIf
	switch {
	case g.Kind == syntax.WhenGuard:
		congruence = gredWhen
		if tried = e.match(t, g.Kids[1]); tried.failed {
			tried.proof = proof.By(failMatch, guardsPhrase(g)).
				Where("¬(%s ∼ %s ⇝ θ)", enclosed(t), g.Kids[1]).
				Where("%s is evaluated as far as %s needs", enclosed(t), g.Kids[1])
		}
	case t.Kind == syntax.False:
		tried = attempt{failed: true, proof: proof.By(failFalse, guardsPhrase(g))}
	case t.Kind != syntax.True:
		tried = e.force(t)
	}
	if tried.step != nil {
		tried.step = tried.step.Within(congruence, g, 0)
		tried.step.Proof.Judgement = guardSteps.Of(guardsPhrase(g), guardsPhrase(tried.step.Term))
	}
	return tried
}

func noGuardLeft() *proof.Node { return proof.By(successTop, "⊤", "∅") }

// guardSucceeds derives g ⇝ θ from the success of its first guard and of the later ones.
func guardSucceeds(g *syntax.Node, first attempt, θ []syntax.Binding, later *proof.Node) *proof.Node {
	if g.Kind == syntax.IfGuard {
		return proof.By(successTrue, guardsPhrase(g), substitutionPhrase(θ)).From(later)
	}
	return proof.By(successMatch, guardsPhrase(g), substitutionPhrase(θ)).From(first.proof, later)
}

// succeedsAlone derives ag ⇝ θ for the first guard of g.
func succeedsAlone(g *syntax.Node, first attempt) *proof.Node {
	alone := guardSucceeds(withRest(g, syntax.None), first, first.θ, noGuardLeft())
	alone.Aside = true
	return alone
}

// compose returns θ₂θ₁, without the earlier bindings that later ones shadow.
func compose(later, earlier []syntax.Binding) []syntax.Binding {
	composed := slices.Clip(later)
	for _, binding := range earlier {
		if !slices.ContainsFunc(later, func(other syntax.Binding) bool { return other.Name == binding.Name }) {
			composed = append(composed, binding)
		}
	}
	return composed
}

// withResultOf returns the guards with the result of another branch.
func withResultOf(branch, guards *syntax.Node) *syntax.Node {
	if isGuard(guards) {
		return withRest(guards, withResultOf(branch, restOf(guards)))
	}
	return guards.With(0, resultOf(branch))
}

// force steps a term whose outermost form is needed, and does not show yet.
func (e evaluator) force(t *syntax.Node) attempt {
	if valueRules[t.Kind] != nil {
		return attempt{stuck: e.untyped(t)}
	}
	step, stuck := e.Step(t)
	return attempt{step: step, stuck: stuck}
}

// match derives t ∼ p ⇝ θ, or takes the leftmost step that p needs of t.
func (e evaluator) match(t, p *syntax.Node) attempt {
	e.Budget.Enter()
	defer e.Budget.Leave()
	switch {
	case p.Kind == syntax.Binder && p.Name != "_":
		return matched(matchVar, t, p, []syntax.Binding{syntax.Bind(p, t)})
	case p.Kind == syntax.Binder:
		return matched(matchWild, t, p, nil)
	case p.Kind == syntax.UnitPattern:
		return matched(matchUnit, t, p, nil)
	case valueRules[t.Kind] == nil:
		return e.force(t)
	case p.Kind == syntax.TruePattern && t.Kind == syntax.True:
		return matched(matchTrue, t, p, nil)
	case p.Kind == syntax.FalsePattern && t.Kind == syntax.False:
		return matched(matchFalse, t, p, nil)
	case p.Kind == syntax.PairPattern && t.Kind == syntax.Pair:
		return e.matchParts(matchPair, t, p, congFst, congSnd)
	case p.Kind == syntax.LeftPattern && t.Kind == syntax.Left:
		return e.matchParts(matchInl, t, p, congInl)
	case p.Kind == syntax.RightPattern && t.Kind == syntax.Right:
		return e.matchParts(matchInr, t, p, congInr)
	case p.Kind == syntax.NumberPattern && t.Kind == syntax.Number && p.Value.Cmp(t.Value) == 0:
		return matched(matchNat, t, p, nil)
	case p.Kind == syntax.SuccPattern && t.Kind == syntax.Number && t.Value.Sign() > 0:
		tried := e.match(number(new(big.Rat).Sub(t.Value, big.NewRat(1, 1))), p.Kids[0])
		if tried.succeeded() {
			tried = matched(matchSucc, t, p, tried.θ, tried.proof)
			tried.proof.Where("%s ≥ 1", t)
		}
		return tried
	}
	return attempt{failed: true}
}

// matchParts matches the parts of a pair or an injection, from the left.
func (e evaluator) matchParts(rule *proof.Rule, t, p *syntax.Node, congruences ...*proof.Rule) attempt {
	var θ []syntax.Binding
	var premises []*proof.Node
	for i, congruence := range congruences {
		tried := e.match(t.Kids[i], p.Kids[i])
		if !tried.succeeded() {
			tried.step = tried.step.Within(congruence, t, i)
			return tried
		}
		θ, premises = append(θ, tried.θ...), append(premises, tried.proof)
	}
	return matched(rule, t, p, θ, premises...)
}

func matched(rule *proof.Rule, t, p *syntax.Node, θ []syntax.Binding, premises ...*proof.Node) attempt {
	return attempt{θ: θ, proof: proof.By(rule, enclosed(t), p, substitutionPhrase(θ)).From(premises...)}
}

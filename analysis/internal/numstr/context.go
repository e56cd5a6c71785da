package numstr

import (
	"slices"

	"gentzen/analysis/internal/calculus"
	"gentzen/analysis/internal/pfpl"
	"gentzen/analysis/internal/proof"
	"gentzen/syntax"
)

// A frame is one level of an evaluation context: a term, and the kid in which the hole lies.
type frame struct {
	term   *syntax.Node
	kid    int
	rule   *proof.Rule
	values []*syntax.Node // the operands that the rule needs to be values
}

// stepInContext takes a step by C_STEP.
func (e *evaluator) stepInContext(t *syntax.Node) (*calculus.Step, *calculus.Stuck) {
	frames, redex := e.decompose(t)
	instruction := e.instruction(redex)
	if instruction == nil {
		return nil, pfpl.NoRule(e.Run, redex)
	}
	_, before := e.plug(frames, redex)
	result, after := e.plug(frames, instruction.Term)
	after.Aside = true // it repeats the rules of the first premise
	step := calculus.Reduce(ruleCStep, t, result, before, instruction.Proof, after)
	for _, f := range frames {
		step.Path = append(step.Path, f.kid)
	}
	return step, nil
}

// decompose finds the e = 𝓔[e₁] in which e₁ has no part to evaluate first. It
// lists the frames of 𝓔 from the hole outwards.
func (e *evaluator) decompose(t *syntax.Node) (frames []frame, redex *syntax.Node) {
	for f, ok := e.frameOf(t); ok; f, ok = e.frameOf(t) {
		e.Budget.Spend(1)
		frames = append(frames, f)
		t = e.Unfold(t.Kids[f.kid])
	}
	slices.Reverse(frames)
	return frames, t
}

func (e *evaluator) frameOf(t *syntax.Node) (frame, bool) {
	if op := operatorOf(t); op != nil {
		for i, rule := range op.contexts {
			if !isLiteral(e.Unfold(t.Kids[i])) {
				return frame{t, i, rule, t.Kids[:i]}, true
			}
		}
	}
	if let, ok := e.asLet(t); ok && !isLiteral(e.Unfold(let.Value())) {
		return frame{t, let.Bound, ruleCLet1, nil}, true
	}
	return frame{}, false
}

// instruction takes the step ↦ₛ of a redex, or returns nil.
func (e *evaluator) instruction(redex *syntax.Node) *calculus.Step {
	if op := operatorOf(redex); op != nil {
		return e.compute(op.instruction, redex)
	}
	if let, ok := e.asLet(redex); ok {
		return calculus.Reduce(ruleSLetVal, redex, let.Contract(e.Run), e.Value(let.Value()))
	}
	if redex.Kind == syntax.Fun {
		return calculus.Reduce(ruleSFunVal, redex, e.substituteFunction(redex))
	}
	return nil
}

// plug returns 𝓔[filling], and derives that it is so.
func (e *evaluator) plug(frames []frame, filling *syntax.Node) (*syntax.Node, *proof.Node) {
	term, context := filling, syntax.NewName(syntax.Var, syntax.Terms, "∘")
	if e.Printer.ASCII {
		context.Name = "o"
	}
	derivation := proof.By(ruleCHole, term, context, filling)
	for _, f := range frames {
		term, context = f.term.With(f.kid, term), f.term.With(f.kid, context)
		derivation = proof.By(f.rule, term, context, filling).From(append(pfpl.Values(e, f.values...), derivation)...)
	}
	return term, derivation
}

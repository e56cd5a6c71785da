package numstr_test

import (
	"fmt"
	"slices"
	"testing"

	"pgregory.net/rapid"

	"gentzen/analysis"
	"gentzen/analysis/internal/pfpl/pfpltest"
	"gentzen/syntax"
)

func TestContextualAndStructuralStepsAgree(t *testing.T) {
	rapid.Check(t, func(t *rapid.T) {
		declarations, g := prelude(t)
		term := g.term(g.typ(), 4)
		structural := pfpltest.Accept(t, syntax.NumStr, declarations+term).Steps(200)
		contextual := pfpltest.Accept(t, syntax.NumStr, declarations+"#strategy contextual\n"+term).Steps(200)
		same := func(a, b analysis.Step) bool { return a.Term == b.Term && a.Redex == b.Redex }
		if !slices.EqualFunc(structural.Steps, contextual.Steps, same) || structural.Ending != contextual.Ending {
			t.Fatalf("%s%s\nstructural: %+v\ncontextual: %+v", declarations, term, structural, contextual)
		}
	})
}

// An assumed name blocks the machine, so these equations are the normaliser's to decide.
func TestEveryStepIsAnEquation(t *testing.T) {
	rapid.Check(t, func(t *rapid.T) {
		declarations, g := prelude(t)
		declarations += "n : Num\n#strategy " + g.pick("eager", "lazy-let") + "\n"
		term := g.withVariable("n", "Num").term("Num", 4)
		text := declarations
		for _, step := range pfpltest.Accept(t, syntax.NumStr, declarations+term).Steps(8).Steps {
			text += fmt.Sprintf("#assert plus(n; %s) == plus(n; %s) : Num\n", term, step.Term)
			text += fmt.Sprintf("#refute plus(n; %s) == plus(n; plus(1; %s)) : Num\n", term, step.Term)
		}
		pfpltest.Accept(t, syntax.NumStr, text)
	})
}

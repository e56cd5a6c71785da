package numstr_test

import (
	"fmt"
	"slices"
	"strings"
	"testing"

	"pgregory.net/rapid"

	"gentzen/analysis"
	"gentzen/analysis/internal/calculustest"
	"gentzen/analysis/internal/numstr"
	"gentzen/analysis/internal/pfpl/pfpltest"
	"gentzen/syntax"
)

func TestProperties(t *testing.T) {
	for _, strategy := range []string{"eager", "lazy-let", "contextual"} {
		t.Run(strategy, calculustest.Suite{
			Calculus: numstr.Calculus,
			Prelude:  prelude + "#strategy " + strategy + "\n",
			Term: func(t *rapid.T) (string, string) {
				g := newGenerator(t)
				typ := g.typ()
				return g.term(typ, 3), typ
			},
			InContext: inContext,
		}.Run)
	}
}

func TestTheGeneratorReachesEveryConstruct(t *testing.T) {
	unused := pfpltest.UnusedRules(t, syntax.NumStr, prelude, func(t *rapid.T) string {
		g := newGenerator(t)
		return g.term(g.typ(), 3)
	})
	if unused != nil {
		t.Errorf("no generated term uses %v", unused)
	}
}

// inContext binds each name of Γ to some term of its type.
func inContext(gamma []calculustest.Assumption, term, typ string) string {
	some := map[string]string{"Num": "0", "Count": "0", "Str": `""`, "Text": `""`}
	for _, entry := range slices.Backward(gamma) {
		if f, parameter, isFunction := strings.Cut(strings.TrimSuffix(entry.Name, ")"), "("); isFunction {
			term = fmt.Sprintf("fun[%s; %s](_.%s; %s.%s)", parameter, entry.Type, some[entry.Type], f, term)
		} else {
			term = fmt.Sprintf("let(%s; %s.%s)", some[entry.Type], entry.Name, term)
		}
	}
	return fmt.Sprintf("#assert %s : %s", term, typ)
}

func TestContextualAndStructuralStepsAgree(t *testing.T) {
	calculustest.Seed()
	rapid.Check(t, func(t *rapid.T) {
		g := newGenerator(t)
		term := g.term(g.typ(), 4)
		structural := pfpltest.Accept(t, syntax.NumStr, prelude+term).Steps(200)
		contextual := pfpltest.Accept(t, syntax.NumStr, prelude+"#strategy contextual\n"+term).Steps(200)
		same := func(a, b analysis.Step) bool { return a.Term == b.Term && a.Redex == b.Redex }
		if !slices.EqualFunc(structural.Steps, contextual.Steps, same) || structural.Ending != contextual.Ending {
			t.Fatalf("%s\nstructural: %+v\ncontextual: %+v", term, structural, contextual)
		}
	})
}

// An assumed name blocks the machine, so these equations are the normaliser's to decide.
func TestEveryStepIsAnEquation(t *testing.T) {
	calculustest.Seed()
	rapid.Check(t, func(t *rapid.T) {
		g := newGenerator(t)
		declarations := prelude + "n : Num\n#strategy " + g.pick("eager", "lazy-let") + "\n"
		term := g.withVariable("n", "Num").term("Num", 4)
		text := declarations
		for _, step := range pfpltest.Accept(t, syntax.NumStr, declarations+term).Steps(8).Steps {
			text += fmt.Sprintf("#assert plus(n; %s) == plus(n; %s) : Num\n", term, step.Term)
			text += fmt.Sprintf("#refute plus(n; %s) == plus(n; plus(1; %s)) : Num\n", term, step.Term)
		}
		pfpltest.Accept(t, syntax.NumStr, text)
	})
}

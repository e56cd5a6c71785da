package machine

import (
	"context"
	"math/rand/v2"
	"testing"

	"gentzen/analysis/internal/budget"
	"gentzen/analysis/internal/calculus"
	"gentzen/syntax"
)

// reference evaluates the untyped λ-calculus with if by substitution.
type reference struct {
	budget        *budget.Budget
	argumentFirst bool
	stuckAt       syntax.Span
	stuck         bool
}

func (r *reference) fail(t *syntax.Node) *syntax.Node {
	if !r.stuck {
		r.stuck, r.stuckAt = true, t.Span()
	}
	return t
}

func (r *reference) beta(lam, argument *syntax.Node) *syntax.Node {
	r.budget.Spend(lam.Height() + argument.Height())
	return syntax.Substitute(lam.Kids[2], syntax.Binding{Name: lam.Kids[1].Name, Value: argument})
}

func (r *reference) evaluate(t *syntax.Node) *syntax.Node {
	if r.budget.Spend(1); r.stuck {
		return t
	}
	switch t.Kind {
	case syntax.App:
		function, argument := t.Kids[0], t.Kids[1]
		if r.argumentFirst {
			argument = r.evaluate(argument)
		}
		function = r.evaluate(function)
		if !t.Has(syntax.Lazy) || function.Kind == syntax.Lam && !function.Has(syntax.Lazy) {
			argument = r.evaluate(argument)
		}
		switch function.Kind {
		case syntax.Lam:
			return r.evaluate(r.beta(function, argument))
		case syntax.True, syntax.False:
			return r.fail(t)
		}
		return t.WithKids(function, argument)
	case syntax.If:
		switch condition := r.evaluate(t.Kids[0]); condition.Kind {
		case syntax.True:
			return r.evaluate(t.Kids[1])
		case syntax.False:
			return r.evaluate(t.Kids[2])
		case syntax.Lam:
			return r.fail(t)
		default:
			return t.With(0, condition)
		}
	}
	return t
}

func (r *reference) headNormal(t *syntax.Node) *syntax.Node {
	if r.budget.Spend(1); t.Kind != syntax.App && t.Kind != syntax.If {
		return t
	}
	switch head := r.headNormal(t.Kids[0]); {
	case t.Kind == syntax.App && head.Kind == syntax.Lam:
		return r.headNormal(r.beta(head, t.Kids[1]))
	case t.Kind == syntax.If && head.Kind == syntax.True:
		return r.headNormal(t.Kids[1])
	case t.Kind == syntax.If && head.Kind == syntax.False:
		return r.headNormal(t.Kids[2])
	default:
		return t.With(0, head)
	}
}

func (r *reference) normalize(t *syntax.Node) *syntax.Node { return r.headNormal(t).Map(r.normalize) }

type generator struct {
	*rand.Rand
	open, lazy bool
	position   int
}

func (g *generator) term(depth int, scope []string) *syntax.Node {
	t := g.form(depth, scope)
	if g.lazy && (t.Kind == syntax.App || t.Kind == syntax.Lam) && g.IntN(3) > 0 {
		t.Flags = syntax.Lazy
	}
	g.position++
	return t.At(syntax.Span{Start: g.position, End: g.position + 1})
}

func (g *generator) form(depth int, scope []string) *syntax.Node {
	names := []string{"x", "y", "z", "x'"}
	switch roll := g.IntN(20); {
	case depth > 0 && roll < 9:
		return syntax.New(syntax.App, g.term(depth-1, scope), g.term(depth-1, scope))
	case depth > 0 && roll < 10:
		return syntax.New(syntax.If, g.term(depth-2, scope), g.term(depth-1, scope), g.term(depth-1, scope))
	case depth > -2 && roll < 16:
		name := names[g.IntN(len(names))]
		return lambda(name, g.term(depth-1, append(scope[:len(scope):len(scope)], name)))
	case g.open && g.IntN(5) == 0:
		return use(names[g.IntN(len(names))])
	case len(scope) > 0 && g.IntN(8) > 0:
		return use(scope[g.IntN(len(scope))])
	}
	return truth(g.IntN(2) == 0)
}

// eachRandomTerm calls check with the terms that the reference finishes.
func eachRandomTerm(t *testing.T, g generator, evaluate func(*reference, *syntax.Node) *syntax.Node,
	check func(run *calculus.Run, term, want *syntax.Node, r *reference),
) {
	const terms = 5000
	g.Rand = rand.New(rand.NewPCG(1, 2))
	finished := 0
	for range terms {
		term, r := g.term(6, nil), &reference{}
		var want *syntax.Node
		if budget.Run(context.Background(), budget.Limits{Steps: 1000}, func(b *budget.Budget) {
			r.budget = b
			want = evaluate(r, term)
		}) != nil {
			continue
		}
		finished++
		if err := budget.Run(context.Background(), budget.Limits{Steps: 1e7}, func(b *budget.Budget) {
			check(newRun(b), term, want, r)
		}); err != nil {
			t.Fatalf("%s: %v", show(term), err)
		}
	}
	if finished < terms/2 {
		t.Fatalf("the reference finished only %d terms", finished)
	}
}

var printer = syntax.Printer{Language: syntax.STLC, Limit: 2000}

func newRun(b *budget.Budget) *calculus.Run {
	return &calculus.Run{Budget: b, Wording: calculus.Wording{Printer: printer}}
}

func show(t *syntax.Node) string {
	if t == nil {
		return "nothing"
	}
	return printer.Print(t)
}

func TestEvaluateAgreesWithSubstitution(t *testing.T) {
	for name, c := range map[string]struct {
		generator
		Options
	}{
		"by value":       {generator{open: true}, Options{Neutrals: true}},
		"argument first": {generator{open: true}, Options{Neutrals: true, ArgumentFirst: true}},
		"lazy in part":   {generator{lazy: true}, Options{}},
	} {
		t.Run(name, func(t *testing.T) {
			evaluate := func(r *reference, term *syntax.Node) *syntax.Node {
				r.argumentFirst = c.ArgumentFirst
				return r.evaluate(term)
			}
			eachRandomTerm(t, c.generator, evaluate, func(run *calculus.Run, term, want *syntax.Node, r *reference) {
				got, stuck := Evaluate(run, term, c.Options)
				if r.stuck && (stuck == nil || stuck.At.Span() != r.stuckAt) {
					t.Fatalf("%s\ngives %s, %+v\nwant it stuck at %v", show(term), show(got), stuck, r.stuckAt)
				}
				if !r.stuck && (stuck != nil || !syntax.AlphaEquivalent(got, want, nil)) {
					t.Fatalf("%s\ngives %s, %+v\nwant %s", show(term), show(got), stuck, show(want))
				}
			})
		})
	}
}

func TestNormalizeAgreesWithNormalOrder(t *testing.T) {
	eachRandomTerm(t, generator{open: true}, (*reference).normalize, func(run *calculus.Run, term, want *syntax.Node, _ *reference) {
		if got := Normalize(run, term); !syntax.AlphaEquivalent(got, want, nil) {
			t.Fatalf("%s\ngives %s\nwant %s", show(term), show(got), show(want))
		}
	})
}

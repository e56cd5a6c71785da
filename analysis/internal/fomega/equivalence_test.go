package fomega_test

import (
	"fmt"
	"strings"
	"testing"

	"pgregory.net/rapid"

	"gentzen/analysis"
	"gentzen/analysis/internal/calculustest"
	"gentzen/syntax"
)

// wellKinded draws a type of kind * or * → *, with redexes at both kinds.
func (g generator) wellKinded(kind *syntax.Node, depth int) *syntax.Node {
	choice := 0
	if depth > 0 {
		choice = g.choose(6)
	}
	parameter := []*syntax.Node{star, operator}[g.choose(2)]
	binder := g.binder(syntax.Types)
	switch {
	case choice == 1 || choice == 2:
		function := syntax.New(syntax.OperatorLam, parameter, binder, g.with(binder, parameter).wellKinded(kind, depth-1))
		return syntax.New(syntax.OperatorApp, function, g.wellKinded(parameter, depth-1))
	case kind == operator && choice == 3:
		return syntax.New(syntax.OperatorApp, syntax.New(syntax.ArrowOperator), g.wellKinded(star, depth-1))
	case kind == operator && choice > 3:
		return syntax.New(syntax.OperatorLam, star, binder, g.with(binder, star).wellKinded(star, depth-1))
	case kind == operator:
		return g.nameOf(operator, []*syntax.Node{listType, typeName("Id")}[g.choose(2)])
	case choice == 3:
		return arrow(g.wellKinded(star, depth-1), g.wellKinded(star, depth-1))
	case choice == 4:
		return syntax.New(syntax.Forall, parameter, binder, g.with(binder, parameter).wellKinded(star, depth-1))
	case choice == 5:
		return syntax.New(syntax.OperatorApp, g.wellKinded(operator, depth-1), g.wellKinded(star, depth-1))
	}
	return g.nameOf(star, intType)
}

var preludeItems = syntax.Parse(syntax.FOmega, prelude).Items

// naiveNormalForm normalises by substitution on trees, as the rules do.
func naiveNormalForm(t *syntax.Node) *syntax.Node {
	for _, item := range preludeItems {
		if item.Kind == syntax.TypeDefinition && t.Kind == syntax.Global && t.Name == item.Name.Name {
			return item.Body
		}
	}
	if t = t.Map(naiveNormalForm); t.Kind != syntax.OperatorApp {
		return t
	}
	switch function := t.Kids[0]; {
	case function.Kind == syntax.OperatorLam:
		return naiveNormalForm(syntax.Substitute(function.Kids[2], syntax.Bind(function.Kids[1], t.Kids[1])))
	case function.Kind == syntax.OperatorApp && function.Kids[0].Kind == syntax.ArrowOperator:
		return arrow(function.Kids[1], t.Kids[1])
	}
	return t
}

func TestEquivalenceIsEqualityOfNormalForms(t *testing.T) {
	calculustest.Seed()
	rapid.Check(t, func(r *rapid.T) {
		g := generator{T: r}
		kind := []*syntax.Node{star, operator}[g.choose(2)]
		a, b := g.wellKinded(kind, 5), g.wellKinded(kind, 2)
		normal := naiveNormalForm(a)
		directive := "#refute"
		if syntax.AlphaEquivalent(normal, naiveNormalForm(b), nil) {
			directive = "#assert"
		}
		text := prelude + fmt.Sprintf("%s type %s == %s\n#assert type %[2]s == %[4]s\n#kind %[2]s",
			directive, printer.Print(a), printer.Print(b), printer.Print(normal))
		file := open(t, text)
		for _, d := range file.Diagnostics() {
			r.Fatalf("%s\n%s", text, d.Message)
		}
		result, _ := file.Run(t.Context(), lastItem(file))
		shown := syntax.Parse(syntax.FOmega, "#kind "+result.Value).Items[0].Body
		if !syntax.AlphaEquivalent(shown, normal, nil) {
			r.Fatalf("%s gives %s, want %s", text, result.Value, printer.Print(normal))
		}
	})
}

// Some links of a chain of abbreviations are evaluated ahead of their uses.
func TestOperatorsKeepTheirMeaningAlongAChain(t *testing.T) {
	calculustest.Seed()
	rapid.Check(t, func(r *rapid.T) {
		g := generator{T: r}
		a := syntax.New(syntax.OperatorLam, operator, typeBinder("c"), g.with(typeBinder("c"), operator).wellKinded(operator, 3))
		link := "type D%[1]d = D%[2]d\ntype A%[1]d = (λ(u : * → *), " + printer.Print(a) + ") D%[1]d\n" +
			"#assert type A%[1]d == " + printer.Print(naiveNormalForm(a))
		text := prelude + "type D0 = Id\n" + lines(20, link)
		for _, d := range open(t, text).Diagnostics() {
			r.Fatalf("%s\n%s", text[d.Span.Start:d.Span.End], d.Message)
		}
	})
}

func typeBinder(name string) *syntax.Node { return syntax.NewName(syntax.Binder, syntax.Types, name) }

// A short print reads back only the start of a type, which must be the start of the whole.
func TestACutTypeStartsAsTheWholeDoes(t *testing.T) {
	calculustest.Seed()
	rapid.Check(t, func(r *rapid.T) {
		text := prelude + "x : " + printer.Print(generator{T: r}.wellKinded(star, 6)) + "\n#type x"
		printed := func(limit int) string {
			workspace := analysis.NewWorkspace(analysis.Options{PrintLimit: limit})
			workspace.Open("test.fomega", syntax.FOmega, text)
			file, _ := workspace.Snapshot().File(t.Context(), "test.fomega")
			result, _ := file.Run(t.Context(), lastItem(file))
			return result.Type
		}
		whole, cut := printed(0), printed(rapid.IntRange(1, 12).Draw(r, "limit"))
		if start, isCut := strings.CutSuffix(cut, "…"); cut == "" || !strings.HasPrefix(whole, start) || !isCut && cut != whole {
			r.Fatalf("%s is cut to %s", whole, cut)
		}
	})
}

// Every equivalence and type substitution in a typing derivation is true by itself.
func TestDerivedTypeJudgementsHold(t *testing.T) {
	calculustest.Seed()
	rapid.Check(t, func(r *rapid.T) {
		term, typ := typedTerm(r)
		file := suite.Holds(r, fmt.Sprintf("#assert (%s) : %s", term, typ))
		derivation, err := file.Derive(t.Context(), analysis.Target{Item: lastItem(file)}, analysis.DeriveOptions{MaxNodes: 400})
		if err != nil {
			r.Fatal(err)
		}
		calculustest.Each(derivation.Root, func(node *analysis.Tree) {
			claim := node.Judgement
			if strings.HasPrefix(node.Rule, "SUBSTT_") {
				variable, rest, _ := strings.Cut(claim[1:], " ↦ ")
				argument, rest, _ := strings.Cut(rest, "] ")
				body, result, _ := strings.Cut(rest, " ▷ ")
				claim = fmt.Sprintf("(λ%s, %s) (%s) ≡ %s", variable, body, argument, result)
			} else if !strings.HasPrefix(node.Rule, "EQ_") {
				return
			}
			item := syntax.Parse(syntax.FOmega, "#assert type "+claim).Items[0]
			if sides := item.Body.Kids; len(item.Errors) > 0 || !syntax.AlphaEquivalent(naiveNormalForm(sides[0]), naiveNormalForm(sides[1]), nil) {
				r.Fatalf("%s concludes %s", node.Rule, node.Judgement)
			}
		})
	})
}

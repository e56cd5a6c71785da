// Package lambda decides and derives α- and β-equivalence, and reduces in
// normal order, for the calculi that have these. The rules are parameters.
package lambda

import (
	"gentzen/analysis/internal/calculus"
	"gentzen/analysis/internal/proof"
	"gentzen/syntax"
)

// An Equivalence lists the rules of a relation whose judgements have two terms.
type Equivalence struct {
	Reflexive, Symmetric, Transitive *proof.Rule
	// Congruence has a rule for each kind of term that has kids. Its premises
	// are one for each kid that is a term or, given Theory.Types, a type.
	Congruence map[syntax.Kind]*proof.Rule
}

// A Theory is one calculus's α- and β-equivalence, for one run.
type Theory struct {
	*calculus.Run
	Alpha, Beta *Equivalence
	// Renaming has, for each kind of binder, the axiom that changes its name.
	// The Binder is the last kid but one. The axiom has one side condition.
	Renaming map[syntax.Kind]*proof.Rule
	// Contract returns the step of a β-redex, with a derivation of ≡β, or nil.
	Contract func(t *syntax.Node) *calculus.Step
	// Types derives that two annotations are equivalent. If it is nil, they are ignored.
	Types func(a, b *syntax.Node) *proof.Node
	// Same decides α-equivalence, and Normalize finds a normal form.
	Same      func(a, b *syntax.Node) bool
	Normalize func(t *syntax.Node) *syntax.Node
}

func (e *Equivalence) underivable(a, b *syntax.Node) *proof.Node {
	return proof.Underivable(e.Reflexive.Conclusion.Form.Of(a, b))
}

// congruence derives that a and b, of one kind, are related because their kids are.
func (th *Theory) congruence(relation *Equivalence, a, b *syntax.Node, terms func(kid int) *proof.Node) *proof.Node {
	return proof.By(relation.Congruence[a.Kind], a, b).FromLater(func() []*proof.Node {
		var premises []*proof.Node
		for i, kid := range a.Kids {
			switch {
			case kid.IsTerm():
				premises = append(premises, terms(i))
			case th.Types != nil && kid.IsType() && kid.Kind != syntax.Star && kid.Kind != syntax.KindArrow:
				premise := th.Types(kid, b.Kids[i])
				premise.Aside = true
				premises = append(premises, premise)
			}
		}
		return premises
	})
}

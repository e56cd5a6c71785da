package stlc

import (
	"gentzen/analysis/internal/calculus"
	"gentzen/analysis/internal/proof"
	"gentzen/syntax"
)

// decideFree decides x ∈ FV(t). Definitions are abbreviations, so a defined name
// is free in nothing, and an assumed name may be free through a definition.
func (e *evaluator) decideFree(x, t *syntax.Node) calculus.Verdict {
	search := freeSearch{e, x, map[*syntax.Node]bool{}}
	if derivation := search.derive(t); derivation != nil {
		return calculus.Verdict{Holds: true, Proof: derivation}
	}
	why := e.Sprintf("%s does not occur free in %s", x, t)
	if e.Unfold(x) != x {
		why += "\nIt is defined, so it stands for its definition."
	}
	return calculus.Verdict{Why: why, Proof: proof.Underivable(freeIn.Of(x, t))}
}

type freeSearch struct {
	*evaluator
	x      *syntax.Node
	absent map[*syntax.Node]bool // terms searched in vain
}

func (s freeSearch) derive(t *syntax.Node) *proof.Node {
	s.Budget.Enter()
	defer s.Budget.Leave()
	if t = s.Unfold(t); s.absent[t] {
		return nil
	}
	through := func(rule *proof.Rule, part *syntax.Node) *proof.Node {
		if premise := s.derive(part); premise != nil {
			return proof.By(rule, s.x, t).From(premise)
		}
		return nil
	}
	var found *proof.Node
	switch t.Kind {
	case syntax.Var, syntax.Global:
		if t.Kind == s.x.Kind && t.Name == s.x.Name {
			found = proof.By(fvVar, s.x, t)
		}
	case syntax.App:
		if found = through(fvAppL, t.Kids[0]); found == nil {
			found = through(fvAppR, t.Kids[1])
		}
	case syntax.Lam:
		found = s.deriveUnder(t)
	case syntax.If:
		for i := 0; i < len(t.Kids) && found == nil; i++ {
			found = through(fvIf, t.Kids[i])
		}
	}
	s.absent[t] = found == nil
	return found
}

func (s freeSearch) deriveUnder(lam *syntax.Node) *proof.Node {
	if lam.Kids[1].Name == s.x.Name {
		if s.x.Kind == syntax.Var {
			return nil
		}
		// A definition in the body may use the assumed name, which this binder must not capture.
		lam = s.RenameApart(lam)
	}
	if premise := s.derive(lam.Kids[2]); premise != nil {
		return proof.By(fvLam, s.x, lam).Where("%s ≠ %s", s.x, lam.Kids[1]).From(premise)
	}
	return nil
}

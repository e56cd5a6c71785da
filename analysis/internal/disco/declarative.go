package disco

import (
	"slices"

	"gentzen/analysis/internal/proof"
)

// This file is the proof that the checker is sound: it turns each bidirectional
// derivation into a declarative one of the same term and type.

// counterparts gives the declarative rule behind each bidirectional one.
var counterparts = map[*proof.Rule]*proof.Rule{
	infVar: tyVar, infUnit: tyUnit, infTrue: tyTrue, infFalse: tyFalse, infApply: tyApply, infMulNum: tyMulNum,
	infPair: tyPair, infNat: tyNat, infAdd: tyAdd, infMul: tyMul, infSub: tySub, infNeg: tyNeg, infDiv: tyDiv,
	infEq: tyEq, infLt: tyLt, infAnd: tyAnd, infOr: tyOr, infLet: tyLet, infAscribe: tyAscribe, infCase: tyCase,
	infNot: tyNot, infNeq: tyNeq, infLeq: tyLeq, infGt: tyGt, infGeq: tyGeq,
	infPow: tyPow, infPowInt: tyPowInt, infMod: tyMod, infDivides: tyDivides,
	chkAbs: tyAbs, chkInl: tyInl, chkInr: tyInr, chkFlip: tySubsume, chkPair: tyPair, chkLet: tyLet, chkCase: tyCase,
	ginfTop: gtyTop, ginfIf: gtyIf, ginfWhen: gtyWhen, gchkTop: gtyTop, gchkIf: gtyIf, gchkWhen: gtyWhen,
}

// typeIn returns the type in the conclusion of a derivation about a term.
func typeIn(n *proof.Node) *typ { return n.Type.(*typ) }

// declarative turns a derivation of Γ ⊢ t ⇒ T or Γ ⊢ t ⇐ T into one of Γ ⊢ t : T.
func (c *checker) declarative(n *proof.Node) *proof.Node {
	c.Budget.Enter()
	defer c.Budget.Leave()
	from, result := n.Built(), typeIn(n)
	var premises []*proof.Node
	switch n.Rule {
	case chkFlip:
		if c.equal(typeIn(from[0]), result) {
			return c.declarative(from[0])
		}
		premises = []*proof.Node{c.declarative(from[0]), from[1]}
	case infAdd, infMul, infMulNum:
		premises = c.raiseAll(from[:2], result)
	case infSub:
		premises = append(c.raiseAll(from[:2], result), c.deriveSubtype(intType, result))
	case infNeg:
		premises = append(c.raiseAll(from[:1], result), c.deriveSubtype(intType, result))
	case infDiv:
		premises = append(c.raiseAll(from, result), c.deriveSubtype(ratType, result))
	case infEq, infLt, infNeq, infLeq, infGt, infGeq, infMod:
		joined := from[2].Judgement.Parts[0].(*typ)
		premises = append(c.raiseAll(from[:2], joined), from[3])
		if joined.isUnknown() && n.Error != "" && premises[0].Unmet == nil && premises[1].Unmet == nil {
			premises[1].Unmet = hasType.Of(n.Context, from[1].Subject, typeIn(from[0]))
		}
	case infCase, chkCase:
		premises = []*proof.Node{c.declarativeBranches(n)}
	default:
		for _, premise := range from {
			premises = append(premises, c.declarative(premise))
		}
	}
	declared := *n
	declared.Rule, declared.Judgement.Form = counterparts[n.Rule], hasType
	if unmet, ok := n.Unmet.(proof.Judgement); ok {
		declared.Unmet = hasType.Of(unmet.Parts...)
	}
	return declared.From(premises...)
}

// raise is declarative, followed by TY_SUBSUME if the term's type is not yet wider.
func (c *checker) raise(n *proof.Node, wider *typ) *proof.Node {
	declared := c.declarative(n)
	if c.subtype(wider, typeIn(n)) {
		return declared
	}
	return proof.By(tySubsume, n.Context, n.Subject, wider).About(n.Context, n.Subject, wider).
		From(declared, c.deriveSubtype(typeIn(n), wider))
}

func (c *checker) raiseAll(operands []*proof.Node, wider *typ) (raised []*proof.Node) {
	for _, operand := range operands {
		raised = append(raised, c.raise(operand, wider))
	}
	return raised
}

// declarativeBranches derives Γ ⊢b b : T from the derivation of a case, with
// each result raised to the type of the whole.
func (c *checker) declarativeBranches(whole *proof.Node) *proof.Node {
	branches, result := whole.Subject.Kids, typeIn(whole)
	guarded := make([]*proof.Node, len(branches)) // nil for an empty branch
	for i, n := 0, whole.Built()[0]; i < len(branches); i++ {
		from := n.Built()
		switch n.Rule {
		case bchkCons:
			guarded[i], n = c.declarativeGuards(from[0], result), from[1]
		case binfSnoc:
			last := c.declarativeGuards(from[1], result)
			if earlier, found := from[2].Judgement.Parts[1].(*typ), from[2].Judgement.Parts[2].(*typ); c.lub(earlier, found) == nil {
				parts := last.Judgement.Parts
				last.Unmet = guardedHas.Of(parts[0], parts[1], parts[2], earlier)
			}
			guarded[len(branches)-1-i], n = last, from[0]
		default:
			n = from[0]
		}
	}
	rest := proof.By(btyEmpty, whole.Context, branchesPhrase(nil), result)
	for i, first := range slices.Backward(guarded) {
		rule, premises := btyCons, []*proof.Node{first, rest}
		if first == nil {
			rule, premises = btySkip, premises[1:]
		}
		rest = proof.By(rule, whole.Context, branchesPhrase(branches[i:]), result).From(premises...)
	}
	return rest
}

// declarativeGuards turns a derivation about a guarded term into one of Γ ⊢g t, g : result.
func (c *checker) declarativeGuards(n *proof.Node, result *typ) *proof.Node {
	from, parts := n.Built(), n.Judgement.Parts
	declared := proof.By(counterparts[n.Rule], parts[0], parts[1], parts[2], result)
	switch declared.Rule {
	case gtyIf:
		return declared.From(c.declarative(from[0]), c.declarativeGuards(from[1], result))
	case gtyWhen:
		return declared.From(from[1], c.declarative(from[0]), c.declarativeGuards(from[2], result))
	}
	return declared.From(c.raise(from[0], result))
}

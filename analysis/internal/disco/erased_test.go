package disco_test

import (
	"maps"
	"testing"

	"gentzen/syntax"
)

// Evaluation drops ascriptions, so the checker cannot type the terms of a trace.
// This file decides Γ ⊢ t : T for them in the declarative system, by collecting
// the subtyping that its rules ask for and finding the least solution. It leaves
// out Decidable and Ordered, and 𝟘 other than as the type of an empty case.

// A cell is a type that is being solved for.
type cell struct {
	kind   syntax.Kind // Absent until it is known; NatType for any numeric type
	parts  [2]*cell
	number syntax.Kind // which numeric type it is so far
	fixed  bool
}

type solver struct {
	below  [][2]*cell // the first is a subtype of the second
	powers [][2]*cell // an exponent, and the power
}

type environment map[string]*cell

func numeric(least syntax.Kind) *cell { return &cell{kind: syntax.NatType, number: least} }

func exactly(number syntax.Kind) *cell {
	return &cell{kind: syntax.NatType, number: number, fixed: true}
}

func built(kind syntax.Kind) *cell { return &cell{kind: kind, parts: [2]*cell{{}, {}}} }

func cellOf(written *syntax.Node) *cell {
	if syntax.NatType <= written.Kind && written.Kind <= syntax.RatType {
		return exactly(written.Kind)
	}
	c := built(written.Kind)
	for i, part := range written.Kids {
		c.parts[i] = cellOf(part)
	}
	return c
}

// hasErasedType reports whether a printed term, after the prelude, has a type.
func hasErasedType(term, typ string) bool {
	judgement := syntax.Parse(syntax.Disco, "#assert ("+term+") : "+typ).Items[0]
	test := &cell{kind: syntax.Arrow, parts: [2]*cell{exactly(syntax.NatType), built(syntax.BoolType)}}
	var s solver
	s.has(environment{"two": exactly(syntax.NatType), "even": test, "odd": test}, judgement.Body.Kids[0], cellOf(judgement.Body.Kids[1]))
	return len(judgement.Errors) == 0 && s.solve()
}

// has asks for Γ ⊢ t : want, by t's own rule and then TY_SUBSUME.
func (s *solver) has(gamma environment, t *syntax.Node, want *cell) {
	own := s.byOwnRule(gamma, t)
	s.below = append(s.below, [2]*cell{own, want})
}

func (s *solver) byOwnRule(gamma environment, t *syntax.Node) *cell {
	operands := func(want, result *cell) *cell {
		for _, operand := range t.Kids {
			s.has(gamma, operand, want)
		}
		return result
	}
	closed := func(number *cell) *cell { return operands(number, number) }
	switch truth := built(syntax.BoolType); t.Kind {
	case syntax.Var, syntax.Global:
		return gamma[t.Name]
	case syntax.Unit:
		return built(syntax.UnitType)
	case syntax.True, syntax.False, syntax.Not, syntax.And, syntax.Or:
		return operands(truth, truth)
	case syntax.Number, syntax.Add, syntax.Mul:
		return closed(numeric(syntax.NatType))
	case syntax.Sub, syntax.Neg:
		return closed(numeric(syntax.IntType))
	case syntax.Div:
		return closed(numeric(syntax.RatType))
	case syntax.Mod:
		remainder := closed(numeric(syntax.NatType))
		s.below = append(s.below, [2]*cell{remainder, exactly(syntax.IntType)})
		return remainder
	case syntax.Pow:
		power, exponent := numeric(syntax.NatType), numeric(syntax.NatType)
		s.has(gamma, t.Kids[0], power)
		s.has(gamma, t.Kids[1], exponent)
		s.below = append(s.below, [2]*cell{exponent, exactly(syntax.IntType)})
		s.powers = append(s.powers, [2]*cell{exponent, power})
		return power
	case syntax.Divides:
		return operands(exactly(syntax.IntType), truth)
	case syntax.Lam:
		arrow := built(syntax.Arrow)
		s.has(s.bind(gamma, t.Kids[1], arrow.parts[0]), t.Kids[2], arrow.parts[1])
		return arrow
	case syntax.App: // a product prints with *
		arrow := built(syntax.Arrow)
		s.has(gamma, t.Kids[0], arrow)
		s.has(gamma, t.Kids[1], arrow.parts[0])
		return arrow.parts[1]
	case syntax.Pair:
		product := built(syntax.Product)
		s.has(gamma, t.Kids[0], product.parts[0])
		s.has(gamma, t.Kids[1], product.parts[1])
		return product
	case syntax.Left, syntax.Right:
		sum := built(syntax.Sum)
		return operands(sum.parts[t.Kind-syntax.Left], sum)
	case syntax.Let, syntax.WhenGuard:
		bound := new(cell)
		s.has(gamma, t.Kids[0], bound)
		return s.byOwnRule(s.bind(gamma, t.Kids[1], bound), t.Kids[2])
	case syntax.IfGuard:
		s.has(gamma, t.Kids[0], truth)
		return s.byOwnRule(gamma, t.Kids[1])
	case syntax.Case, syntax.Result, syntax.EmptyBranch:
		return closed(new(cell))
	default: // a comparison
		return operands(new(cell), truth)
	}
}

// bind returns Γ, Γ' where Γ ⊢p p : T ⇝ Γ', for a supertype T of matched.
func (s *solver) bind(gamma environment, p *syntax.Node, matched *cell) environment {
	own := numeric(syntax.NatType)
	switch p.Kind {
	case syntax.Binder:
		gamma = maps.Clone(gamma)
		gamma[p.Name] = matched
		return gamma
	case syntax.UnitPattern:
		own = built(syntax.UnitType)
	case syntax.TruePattern, syntax.FalsePattern:
		own = built(syntax.BoolType)
	case syntax.PairPattern:
		own = built(syntax.Product)
		gamma = s.bind(s.bind(gamma, p.Kids[0], own.parts[0]), p.Kids[1], own.parts[1])
	case syntax.LeftPattern, syntax.RightPattern:
		own = built(syntax.Sum)
		gamma = s.bind(gamma, p.Kids[0], own.parts[p.Kind-syntax.LeftPattern])
	case syntax.SuccPattern:
		own = exactly(syntax.NatType)
		gamma = s.bind(gamma, p.Kids[0], own)
	}
	s.below = append(s.below, [2]*cell{matched, own})
	return gamma
}

// solve gives related cells the same form, and then raises numeric types as far as they must go.
func (s *solver) solve() bool {
	var numbers [][2]*cell
	for progress := true; progress; {
		pending := s.below
		s.below, progress = nil, false
		for _, pair := range pending {
			a, b := pair[0], pair[1]
			if a.kind == syntax.Absent && b.kind == syntax.Absent {
				s.below = append(s.below, pair)
				continue
			}
			progress = true
			for i, c := range pair {
				if c.kind == syntax.Absent {
					*c = *built(pair[1-i].kind)
					c.number = syntax.NatType
				}
			}
			switch {
			case a.kind != b.kind:
				return false
			case a.kind == syntax.NatType:
				numbers = append(numbers, pair)
			case a.kind == syntax.Arrow:
				s.below = append(s.below, [2]*cell{b.parts[0], a.parts[0]}, [2]*cell{a.parts[1], b.parts[1]})
			case a.kind == syntax.Product || a.kind == syntax.Sum:
				s.below = append(s.below, [2]*cell{a.parts[0], b.parts[0]}, [2]*cell{a.parts[1], b.parts[1]})
			}
		}
	}
	for raised := true; raised; {
		raised = false
		for _, pair := range s.powers {
			if exponent, power := pair[0], pair[1]; exponent.number > syntax.NatType && power.number < syntax.RatType {
				power.number, raised = syntax.RatType, true
			}
		}
		for _, pair := range numbers {
			if a, b := pair[0], pair[1]; a.number > b.number {
				if b.fixed {
					return false
				}
				b.number, raised = a.number, true
			}
		}
	}
	return true
}

func TestErasedTyping(t *testing.T) {
	for _, c := range []struct{ term, has, lacks string }{
		{"(x |-> x - 1) 2", "Z", "N"},
		{"(f |-> f (f 1)) (x |-> 2^x)", "N", "B"},
		{"(x |-> 2^x) (-1)", "Q", "Z"},
		{"x |-> { k when x = inl (S k)", "N + B -> N", "Z + B -> Z"},
		{"(({), even two)", "Unit * B", "Unit * N"},
	} {
		if !hasErasedType(c.term, c.has) || hasErasedType(c.term, c.lacks) {
			t.Errorf("%s should have type %s, and not %s", c.term, c.has, c.lacks)
		}
	}
}

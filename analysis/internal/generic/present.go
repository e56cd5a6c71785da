package generic

import (
	"gentzen/analysis/internal/calculus"
	"gentzen/analysis/internal/unify"
	"gentzen/syntax"
)

// Present spells each injection of a value as its type is spelled: True or False
// at Bool, nothing or just at Maybe, and left or right at Sum. The machine
// forgets the spelling of what it substitutes, so this goes into functions too.
func (e *evaluator) Present(value *syntax.Node, typ calculus.Type) *syntax.Node {
	p := &presenter{typeReader: e.newTypeReader(), done: map[typed]*syntax.Node{}}
	return p.present(value, unify.Of(typ))
}

type presenter struct {
	*typeReader
	done  map[typed]*syntax.Node
	depth int
}

// A value may nest a million functions. What lies deeper than this is left as it is.
const deepestRespelling = 50_000

func (p *presenter) present(t *syntax.Node, typ *unify.Type) *syntax.Node {
	if p.depth == deepestRespelling {
		return t
	}
	key := typed{t, typ.Unfolded()}
	if p.done[key] == nil {
		p.Budget.Spend(1)
		p.depth++
		p.done[key] = p.respell(t, key.typ)
		p.depth--
	}
	return p.done[key]
}

func (p *presenter) respell(t *syntax.Node, typ *unify.Type) *syntax.Node {
	if plain := expandTerm(t); plain.Kind == syntax.Left || plain.Kind == syntax.Right {
		if spelled := p.injection(plain, typ); spelled != nil {
			return spelled
		}
	}
	for i, kid := range t.Kids {
		if kid.IsTerm() {
			t = p.presentKid(t, i, p.typeOfKid(t, i, typ))
		}
	}
	return t
}

// typeOfKid is unknown unless it follows from the type of t or from an annotation.
func (p *presenter) typeOfKid(t *syntax.Node, kid int, typ *unify.Type) *unify.Type {
	switch {
	case t.Kind == syntax.Pair:
		return argumentOf(typ, syntax.Product, kid)
	case t.Kind == syntax.Lam:
		return argumentOf(typ, syntax.Arrow, 1)
	case t.Kind == syntax.If && kid == 0:
		return boolType
	case t.Kind == syntax.IfNothing && kid == 1:
		return unify.New(syntax.MaybeType, p.typeOf(t.Kids[0]))
	case t.Kind == syntax.App && kid == 1:
		switch function := p.unfold(t.Kids[0]); function.Kind {
		case syntax.Lam:
			return p.typeOf(function.Kids[0])
		case syntax.Rec:
			return argumentOf(p.typeOf(function.Kids[0]), syntax.Arrow, 0)
		}
	case kid > 0 && t.Kind != syntax.Map:
		return typ // a body or a branch
	}
	return unify.Unknown
}

func argumentOf(typ *unify.Type, constructor syntax.Kind, i int) *unify.Type {
	if typ = typ.Unfolded(); typ.Kind() == constructor {
		return typ.Arg(i)
	}
	return unify.Unknown
}

func (p *presenter) presentKid(t *syntax.Node, kid int, typ *unify.Type) *syntax.Node {
	return t.With(kid, p.present(t.Kids[kid], typ))
}

// injection returns nil if the type suggests no spelling.
func (p *presenter) injection(t *syntax.Node, typ *unify.Type) *syntax.Node {
	left, ofTriv := t.Kind == syntax.Left, t.Kids[0].Kind == syntax.Unit
	switch kind := typ.Kind(); {
	case kind == syntax.BoolType && ofTriv && left:
		return syntax.New(syntax.True)
	case kind == syntax.BoolType && ofTriv:
		return syntax.New(syntax.False)
	case kind == syntax.MaybeType && ofTriv && left:
		return syntax.New(syntax.Nothing)
	case kind == syntax.MaybeType && !left:
		return syntax.New(syntax.Just, p.present(t.Kids[0], typ.Arg(0)))
	case kind == syntax.Sum && left:
		return p.presentKid(t, 0, typ.Arg(0))
	case kind == syntax.Sum:
		return p.presentKid(t, 0, typ.Arg(1))
	}
	return nil
}

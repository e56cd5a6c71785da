package generic

import (
	"gentzen/analysis/internal/calculus"
	"gentzen/analysis/internal/unify"
	"gentzen/syntax"
)

// Present spells each injection of a value as its type is spelled: True or False
// at Bool, nothing or just at Maybe, and left or right at Sum. In a function it
// does so where the type of the part is plain from that of the whole.
func (e *evaluator) Present(value *syntax.Node, typ calculus.Type) *syntax.Node {
	p := presenter{e, map[typed]*syntax.Node{}}
	return p.present(value, unify.Of(typ))
}

type presenter struct {
	*evaluator
	done map[typed]*syntax.Node
}

func (p presenter) present(t *syntax.Node, typ *unify.Type) *syntax.Node {
	key := typed{t, typ.Unfolded()}
	if p.done[key] == nil {
		p.Budget.Enter()
		p.done[key] = p.respell(t, key.typ)
		p.Budget.Leave()
	}
	return p.done[key]
}

func (p presenter) respell(t *syntax.Node, typ *unify.Type) *syntax.Node {
	switch plain := expandTerm(t); {
	case plain.Kind == syntax.Left || plain.Kind == syntax.Right:
		return p.injection(plain, typ)
	case t.Kind == syntax.Pair && typ.Kind() == syntax.Product:
		return p.presentKid(p.presentKid(t, 0, typ.Arg(0)), 1, typ.Arg(1))
	case t.Kind == syntax.Lam && typ.Kind() == syntax.Arrow:
		return p.presentKid(t, 2, typ.Arg(1))
	case t.Kind == syntax.Let || t.Kind == syntax.MatchPair || t.Kind == syntax.Rec:
		return p.presentKid(t, len(t.Kids)-1, typ)
	case t.Kind == syntax.MatchSum || t.Kind == syntax.IfNothing:
		return p.presentKid(p.presentKid(t, 2, typ), 4, typ)
	case t.Kind == syntax.If:
		return p.presentKid(p.presentKid(p.presentKid(t, 0, boolType), 1, typ), 2, typ)
	}
	return t
}

func (p presenter) presentKid(t *syntax.Node, kid int, typ *unify.Type) *syntax.Node {
	return t.With(kid, p.present(t.Kids[kid], typ))
}

func (p presenter) injection(t *syntax.Node, typ *unify.Type) *syntax.Node {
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
	return t
}

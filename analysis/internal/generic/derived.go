package generic

import (
	"gentzen/analysis/internal/proof"
	"gentzen/syntax"
)

// Nodes never change, so all derived forms share these.
var (
	triv     = syntax.New(syntax.Unit)
	unitNode = syntax.New(syntax.UnitType)
	unused   = binder("_")

	leftTriv  = syntax.New(syntax.Left, triv)
	rightTriv = syntax.New(syntax.Right, triv)
	boolSum   = syntax.New(syntax.Sum, unitNode, unitNode)
)

func binder(name string) *syntax.Node   { return syntax.NewName(syntax.Binder, syntax.Terms, name) }
func variable(name string) *syntax.Node { return syntax.NewName(syntax.Var, syntax.Terms, name) }

// derivedRemarks say in a hover what expandTerm does.
var derivedRemarks = map[syntax.Kind]proof.Part{
	syntax.True:      "`True` stands for `left(triv)`.",
	syntax.Nothing:   "`nothing` stands for `left(triv)`.",
	syntax.False:     "`False` stands for `right(triv)`.",
	syntax.Just:      "`just(e)` stands for `right(e)`.",
	syntax.If:        "`if(e; a; b)` stands for `match(e; left(_) -> a; right(_) -> b)`.",
	syntax.IfNothing: "`ifNothing[T](e; a; x.b)` stands for `match(e; left(_) -> a; right(x) -> b)`.",
	syntax.Fst:       "`fst(e)` stands for `match(e; prod(x; y) -> x)`.",
	syntax.Snd:       "`snd(e)` stands for `match(e; prod(x; y) -> y)`.",
}

// expandTerm replaces a derived form at the root of t by what it stands for.
func expandTerm(t *syntax.Node) *syntax.Node {
	kids := t.Kids
	switch t.Kind {
	case syntax.True, syntax.Nothing:
		return leftTriv
	case syntax.False:
		return rightTriv
	case syntax.Just:
		return syntax.New(syntax.Right, kids[0])
	case syntax.If:
		return syntax.New(syntax.MatchSum, kids[0], unused, kids[1], unused, kids[2])
	case syntax.IfNothing:
		return syntax.New(syntax.MatchSum, kids[1], unused, kids[2], kids[3], kids[4])
	case syntax.Fst:
		return syntax.New(syntax.MatchPair, kids[0], binder("x"), binder("y"), variable("x"))
	case syntax.Snd:
		return syntax.New(syntax.MatchPair, kids[0], binder("x"), binder("y"), variable("y"))
	}
	return t
}

// derivedTypes say in a hover what expandType does.
var derivedTypes = map[syntax.Kind]string{
	syntax.BoolType:  "`Bool` stands for `Sum(Unit; Unit)`.",
	syntax.MaybeType: "`Maybe(T)` stands for `Sum(Unit; T)`.",
}

// expandType replaces a name, Bool or Maybe at the root of t by what it stands for.
func (e *evaluator) expandType(t *syntax.Node) *syntax.Node {
	switch t = e.Unfold(t); t.Kind {
	case syntax.BoolType:
		return boolSum
	case syntax.MaybeType:
		return syntax.New(syntax.Sum, unitNode, t.Kids[0])
	}
	return t
}

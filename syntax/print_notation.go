package syntax

import "strings"

// A level says how tightly a printed form holds together.
type level uint8

const (
	loosest level = iota // a case, which takes in any branch that follows it
	binding              // λ, ∀, let and if
	arrowLevel
	orLevel
	andLevel
	comparisonLevel
	sumLevel
	productLevel
	negationLevel
	powerLevel
	prefixLevel // inl, not and the like
	applicationLevel
	atomLevel
	trailing // as a need: a body, which ends where its parent does
)

// A printForm is how one kind of node is printed. In its template $0 to $5
// stand for the kids, and $v for the node's own literal or name.
type printForm struct {
	level     level
	template  string
	needs     [6]level // of each kid
	joinsLast bool
}

func atomForm(template string) printForm { return printForm{level: atomLevel, template: template} }

func formAt(own level, template string, needs ...level) printForm {
	form := printForm{level: own, template: template}
	copy(form.needs[:], needs)
	return form
}

func leftForm(own level, operator string) printForm {
	return formAt(own, "$0 "+operator+" $1", own, own+1)
}

func rightForm(own level, operator string) printForm {
	return formAt(own, "$0 "+operator+" $1", own+1, own)
}

func comparisonForm(operator string) printForm {
	return formAt(comparisonLevel, "$0 "+operator+" $1", sumLevel, sumLevel)
}

func prefixForm(word string) printForm { return formAt(prefixLevel, word+" $0", atomLevel) }

// A printNotation is one calculus's way of writing the shared kinds.
type printNotation struct {
	forms map[Kind]printForm
	// special gives the forms that depend on more than the kind.
	special func(n *Node, joined bool) (printForm, bool)
}

func (p printNotation) formOf(n *Node, joined bool) printForm {
	if p.special != nil {
		if form, ok := p.special(n, joined); ok {
			return form
		}
	}
	if form, ok := p.forms[n.Kind]; ok {
		return form
	}
	if form, ok := commonForms[n.Kind]; ok {
		return form
	}
	return atomForm("?")
}

var commonForms = map[Kind]printForm{
	Absent:  atomForm("_"),
	Hole:    atomForm("?$v"),
	True:    atomForm("true"),
	False:   atomForm("false"),
	App:     formAt(applicationLevel, "$0 $1", applicationLevel, atomLevel),
	Ascribe: atomForm("($0 : $1)"),
	Arrow:   formAt(arrowLevel, "$0 → $1", arrowLevel+1, binding),
}

var printNotations = map[Language]printNotation{
	STLC: {special: annotatedLam, forms: map[Kind]printForm{
		Lam:      formAt(binding, "λ$1. $2"),
		If:       formAt(binding, "if $0 then $1 else $2", arrowLevel),
		BoolType: atomForm("Bool"),
	}},
	FOmega: {special: groupedBinder, forms: map[Kind]printForm{
		TypeApp:       formAt(applicationLevel, "$0 [$1]", applicationLevel),
		OperatorApp:   commonForms[App],
		ArrowOperator: atomForm("(→)"),
		Star:          atomForm("*"),
		KindArrow:     commonForms[Arrow],
	}},
	Disco: {special: numberOrTuple, forms: map[Kind]printForm{
		Lam:          formAt(binding, "$1 ↦ $2", loosest, loosest, trailing),
		Let:          formAt(binding, "let $1 = $0 in $2", binding, loosest, trailing),
		Case:         formAt(loosest, ""),
		EmptyBranch:  atomForm(""),
		Unit:         atomForm("()"),
		Left:         prefixForm("inl"),
		Right:        prefixForm("inr"),
		Not:          prefixForm("not"),
		Pow:          formAt(powerLevel, "$0^$1", atomLevel, atomLevel),
		Neg:          formAt(negationLevel, "-$0", powerLevel),
		Mul:          leftForm(productLevel, "*"),
		Div:          leftForm(productLevel, "/"),
		Mod:          leftForm(productLevel, "%"),
		Add:          leftForm(sumLevel, "+"),
		Sub:          leftForm(sumLevel, "-"),
		Equal:        comparisonForm("≡"),
		NotEqual:     comparisonForm("≠"),
		Less:         comparisonForm("<"),
		LessEqual:    comparisonForm("≤"),
		Greater:      comparisonForm(">"),
		GreaterEqual: comparisonForm("≥"),
		Divides:      comparisonForm("|"),
		And:          rightForm(andLevel, "&&"),
		Or:           rightForm(orLevel, "||"),

		UnitPattern:  atomForm("()"),
		TruePattern:  atomForm("true"),
		FalsePattern: atomForm("false"),
		LeftPattern:  prefixForm("inl"),
		RightPattern: prefixForm("inr"),
		SuccPattern:  prefixForm("S"),

		Sum:      rightForm(sumLevel, "⊎"),
		Product:  rightForm(productLevel, "×"),
		VoidType: atomForm("𝟘"),
		UnitType: atomForm("𝟙"),
		BoolType: atomForm("𝔹"),
		NatType:  atomForm("ℕ"),
		IntType:  atomForm("ℤ"),
		RatType:  atomForm("ℚ"),
	}},
	NumStr: {forms: map[Kind]printForm{
		Number:  atomForm("num[$v]"),
		String:  atomForm(`str["$v"]`),
		Add:     atomForm("plus($0; $1)"),
		Mul:     atomForm("mult($0; $1)"),
		Cat:     atomForm("cat($0; $1)"),
		Len:     atomForm("len($0)"),
		Let:     atomForm("let($0; $1.$2)"),
		Fun:     atomForm("fun[$0; $1]($2.$3; $4.$5)"),
		Call:    atomForm("call[$0]($1)"),
		Lam:     atomForm("$1.$2"),
		NumType: atomForm("Num"),
		StrType: atomForm("Str"),
	}},
	Generic: {forms: map[Kind]printForm{
		Unit:      atomForm("triv"),
		Pair:      atomForm("prod($0; $1)"),
		Left:      atomForm("left($0)"),
		Right:     atomForm("right($0)"),
		Abort:     atomForm("abort($0)"),
		Lam:       atomForm("lam[$0]($1.$2)"),
		App:       atomForm("app($0; $1)"),
		Let:       atomForm("let($0; $1.$2)"),
		Rec:       atomForm("rec[$0]($1.$2)"),
		MatchPair: atomForm("match($0; prod($1; $2) → $3)"),
		MatchSum:  atomForm("match($0; left($1) → $2; right($3) → $4)"),
		Map:       atomForm("map[$0.$1]($2.$3; $4)"),
		Fst:       atomForm("fst($0)"),
		Snd:       atomForm("snd($0)"),
		True:      atomForm("True"),
		False:     atomForm("False"),
		If:        atomForm("if($0; $1; $2)"),
		Nothing:   atomForm("nothing"),
		Just:      atomForm("just($0)"),
		IfNothing: atomForm("ifNothing[$0]($1; $2; $3.$4)"),

		VoidType:  atomForm("Void"),
		UnitType:  atomForm("Unit"),
		BoolType:  atomForm("Bool"),
		Sum:       atomForm("Sum($0; $1)"),
		Product:   atomForm("Prod($0; $1)"),
		Arrow:     atomForm("Arrow($0; $1)"),
		MaybeType: atomForm("Maybe($0)"),
	}},
}

var asciiSymbols = strings.NewReplacer(
	"λ", `\`, "→", "->", "⇒", "=>", "∀", "forall ", "↦", "|->", "≡", "==", "≠", "/=", "≤", "<=", "≥", ">=",
	"⊎", "+", "×", "*", "𝟘", "Void", "𝟙", "Unit", "𝔹", "B", "ℕ", "N", "ℤ", "Z", "ℚ", "Q", "…", "...",
)

// annotatedLam prints stlc's λ with its optional type.
func annotatedLam(n *Node, _ bool) (printForm, bool) {
	return formAt(binding, "λ$1 : $0. $2"), n.Kind == Lam && n.Kids[0].Kind != Absent
}

// groupedBinder prints a run of fomega's binders after one λ or ∀, and leaves out the kind *.
func groupedBinder(n *Node, joined bool) (printForm, bool) {
	opening, closing, group := binderGroup(n)
	if group == Absent {
		return printForm{}, false
	}
	plain := n.Kids[0].Kind == Star
	binder := "($1 : $0)"
	switch {
	case n.Kind == TypeLam && plain:
		binder = "{$1}"
	case n.Kind == TypeLam:
		binder = "{$1 : $0}"
	case plain:
		binder = "$1"
	}
	if joined {
		opening = ""
	}
	_, _, next := binderGroup(n.Kids[2])
	if next == group {
		closing = " "
	}
	return printForm{level: binding, template: opening + binder + closing + "$2", joinsLast: next == group}, true
}

func binderGroup(n *Node) (opening, closing string, group Kind) {
	switch n.Kind {
	case Lam, TypeLam:
		return "λ", " ⇒ ", Lam
	case Forall:
		return "∀", ", ", Forall
	case OperatorLam:
		return "λ", ", ", OperatorLam
	}
	return "", "", Absent
}

// numberOrTuple prints disco's signed numbers and fractions, and (a, (b, c)) as (a, b, c).
func numberOrTuple(n *Node, joined bool) (printForm, bool) {
	switch n.Kind {
	case Number, NumberPattern:
		switch {
		case !n.Value.IsInt():
			return formAt(productLevel, "$v"), true
		case n.Value.Sign() < 0:
			return formAt(negationLevel, "$v"), true
		}
		return atomForm("$v"), true
	case Pair, PairPattern:
		form := formAt(atomLevel, "($0, $1)", binding, binding)
		if joined {
			form.template = "$0, $1"
		}
		form.joinsLast = n.Kids[1].Kind == n.Kind
		return form, true
	}
	return printForm{}, false
}

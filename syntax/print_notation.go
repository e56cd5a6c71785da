package syntax

import (
	"cmp"
	"strings"
)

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

// A printForm is how one kind of node is printed.
type printForm struct {
	level     level
	slots     []printSlot
	joinsLast bool
}

// A printSlot is literal text, and then a kid.
type printSlot struct {
	unicode, ascii string
	kid            int // or noKid or ownLiteral
	need           level
}

const (
	noKid      = -1
	ownLiteral = -2
)

func atomForm(template string) *printForm { return formAt(atomLevel, template) }

// formAt reads a template, in which $0 to $5 stand for the kids, and $v for the
// node's own literal or name. A kid with no need listed may be of any form.
func formAt(own level, template string, needs ...level) *printForm {
	form := &printForm{level: own}
	for template != "" {
		text, rest, hasKid := strings.Cut(template, "$")
		slot := printSlot{unicode: text, ascii: text, kid: noKid}
		if !isASCII(text) {
			slot.ascii = asciiSymbols.Replace(text)
		}
		if hasKid {
			if slot.kid = int(rest[0] - '0'); rest[0] == 'v' {
				slot.kid = ownLiteral
			} else if slot.kid < len(needs) {
				slot.need = needs[slot.kid]
			}
			rest = rest[1:]
		}
		form.slots, template = append(form.slots, slot), rest
	}
	return form
}

func (f *printForm) joining() *printForm {
	f.joinsLast = true
	return f
}

func leftForm(own level, operator string) *printForm {
	return formAt(own, "$0 "+operator+" $1", own, own+1)
}

func rightForm(own level, operator string) *printForm {
	return formAt(own, "$0 "+operator+" $1", own+1, own)
}

func comparisonForm(operator string) *printForm {
	return formAt(comparisonLevel, "$0 "+operator+" $1", sumLevel, sumLevel)
}

func prefixForm(word string) *printForm { return formAt(prefixLevel, word+" $0", atomLevel) }

// A formTable has a form for each kind, or nil.
type formTable [1 << 8]*printForm

// A printNotation is one calculus's way of writing the shared kinds.
type printNotation struct {
	forms formTable
	// special gives the forms that depend on more than the kind, and otherwise nil.
	special func(n *Node, joined bool) *printForm
}

func (p *printNotation) formOf(n *Node, joined bool) *printForm {
	if p.special != nil {
		if form := p.special(n, joined); form != nil {
			return form
		}
	}
	return cmp.Or(p.forms[n.Kind], commonForms[n.Kind], unknownForm)
}

var unknownForm = atomForm("?")

var commonForms = formTable{
	Absent:  atomForm("_"),
	Hole:    atomForm("?$v"),
	True:    atomForm("true"),
	False:   atomForm("false"),
	App:     formAt(applicationLevel, "$0 $1", applicationLevel, atomLevel),
	Ascribe: atomForm("($0 : $1)"),
	Arrow:   formAt(arrowLevel, "$0 → $1", arrowLevel+1, binding),
}

var printNotations = map[Language]*printNotation{
	STLC: {special: annotatedLam, forms: formTable{
		Lam:      formAt(binding, "λ$1. $2"),
		If:       formAt(binding, "if $0 then $1 else $2", arrowLevel),
		BoolType: atomForm("Bool"),
	}},
	FOmega: {special: groupedBinder, forms: formTable{
		TypeApp:       formAt(applicationLevel, "$0 [$1]", applicationLevel),
		OperatorApp:   commonForms[App],
		ArrowOperator: atomForm("(→)"),
		Star:          atomForm("*"),
		KindArrow:     commonForms[Arrow],
	}},
	Disco: {special: numberOrTuple, forms: formTable{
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
	NumStr: {forms: formTable{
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
	Generic: {forms: formTable{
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
	"⊎", "+", "×", "*", "𝟘", "Void", "𝟙", "Unit", "𝔹", "B", "ℕ", "N", "ℤ", "Z", "ℚ", "Q",
)

var annotatedLamForm = formAt(binding, "λ$1 : $0. $2")

// annotatedLam prints stlc's λ with its optional type.
func annotatedLam(n *Node, _ bool) *printForm {
	if n.Kind == Lam && n.Kids[0].Kind != Absent {
		return annotatedLamForm
	}
	return nil
}

// A binderStyle is one of fomega's binders. Its forms are indexed by whether
// the kind is *, whether it follows a binder of its group, and whether one follows it.
type binderStyle struct {
	group Kind
	forms [2][2][2]*printForm
}

func newBinderStyle(group Kind, opening, annotated, plain, closing string) *binderStyle {
	style := &binderStyle{group: group}
	for i, binder := range []string{annotated, plain} {
		for j, before := range []string{opening, ""} {
			style.forms[i][j] = [2]*printForm{formAt(binding, before+binder+closing+"$2"), formAt(binding, before+binder+" $2").joining()}
		}
	}
	return style
}

var binderStyles = [1 << 8]*binderStyle{
	Lam:         newBinderStyle(Lam, "λ", "($1 : $0)", "", " ⇒ "),
	TypeLam:     newBinderStyle(Lam, "λ", "{$1 : $0}", "{$1}", " ⇒ "),
	Forall:      newBinderStyle(Forall, "∀", "($1 : $0)", "$1", ", "),
	OperatorLam: newBinderStyle(OperatorLam, "λ", "($1 : $0)", "$1", ", "),
}

// groupedBinder prints a run of fomega's binders after one λ or ∀, and leaves out the kind *.
func groupedBinder(n *Node, joined bool) *printForm {
	style := binderStyles[n.Kind]
	if style == nil {
		return nil
	}
	next := binderStyles[n.Kids[2].Kind]
	return style.forms[bit(n.Kids[0].Kind == Star)][bit(joined)][bit(next != nil && next.group == style.group)]
}

func bit(set bool) int {
	if set {
		return 1
	}
	return 0
}

var (
	naturalForm, negativeForm, fractionForm = atomForm("$v"), formAt(negationLevel, "$v"), formAt(productLevel, "$v")

	// By whether the pair goes on with a tuple, and whether the tuple goes on after it.
	tupleForms = [2][2]*printForm{
		{formAt(atomLevel, "($0, $1)", binding, binding), formAt(atomLevel, "($0, $1)", binding, binding).joining()},
		{formAt(atomLevel, "$0, $1", binding, binding), formAt(atomLevel, "$0, $1", binding, binding).joining()},
	}
)

// numberOrTuple prints disco's signed numbers and fractions, and (a, (b, c)) as (a, b, c).
func numberOrTuple(n *Node, joined bool) *printForm {
	switch {
	case n.Kind == Pair || n.Kind == PairPattern:
		return tupleForms[bit(joined)][bit(n.Kids[1].Kind == n.Kind)]
	case n.Kind != Number && n.Kind != NumberPattern:
		return nil
	case !n.Value.IsInt():
		return fractionForm
	case n.Value.Sign() < 0:
		return negativeForm
	}
	return naturalForm
}

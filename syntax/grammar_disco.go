package syntax

import "strings"

// The core of Disco.
//
//	t ::= x | () | true | false | n | x ↦ t | t t | (t, t) | inl t | inr t | -t | t op t
//	    | let x = t in t | let x : T = t in t | case branches | t : T | (t)
//	T ::= 𝟘 | 𝟙 | 𝔹 | ℕ | ℤ | ℚ | Name | T → T | T × T | T ⊎ T | (T)
var discoGrammar = grammar{
	language: Disco,
	words: map[string]meaning{
		"let": {kind: tLet}, "in": {kind: tIn}, "case": {kind: tCase}, "if": {kind: tIf},
		"when": {kind: tWhen}, "is": {kind: tIs}, "otherwise": {kind: tOtherwise},
		"true": {tConstant, True}, "True": {tConstant, True}, "false": {tConstant, False}, "False": {tConstant, False},
		"inl": {tPrefix, Left}, "inr": {tPrefix, Right}, "mod": {tOperator, Mod},
	},
	signs: []sign{
		mapsToSign, arrowSign, timesSign, unionSign, equivalentSign, stepSign, stepsSign,
		{meaning{tTypeConstant, VoidType}, "𝟘", "Void", "", "0 Void", "the type with no values"},
		{meaning{tTypeConstant, UnitType}, "𝟙", "Unit", "", "1 Unit", "the type with one value"},
		{meaning{tTypeConstant, BoolType}, "𝔹", "B", "Bool", "B Bool", "the booleans"},
		{meaning{tTypeConstant, NatType}, "ℕ", "N", "Nat Natural", "N Nat", "the natural numbers"},
		{meaning{tTypeConstant, IntType}, "ℤ", "Z", "Int Integer", "Z Int", "the integers"},
		{meaning{tTypeConstant, RatType}, "ℚ", "Q", "Rational", "Q Rational", "the rational numbers"},
		{meaning{kind: tLub}, "⊔", `\/`, "", "sqcup lub", "the least upper bound"},
		{meaning{tOperator, And}, "∧", "&&", "and", "wedge land and", "and"},
		{meaning{tOperator, Or}, "∨", "||", "or", "vee lor or", "or"},
		{meaning{tPrefix, Not}, "¬", "not", "", "neg lnot not", "not"},
		{meaning{tOperator, LessEqual}, "≤", "<=", "⩽", "le leq", "is at most"},
		{meaning{tOperator, GreaterEqual}, "≥", ">=", "⩾", "ge geq", "is at least"},
		{meaning{tOperator, NotEqual}, "≠", "/=", "=\u0338", "ne neq", "is not equal to"},
	},
	punctuation: map[string]meaning{
		"{": {kind: tBranch}, "}": {kind: tStray}, "{?": {kind: tLeftCase}, "?}": {kind: tRightCase},
		"+": {tPlus, Add}, "-": {tMinus, Sub}, "*": {tStar, Mul},
		"/": {tOperator, Div}, "%": {tOperator, Mod}, "^": {tOperator, Pow},
		"<": {tOperator, Less}, ">": {tOperator, Greater}, "|": {tOperator, Divides}, "∣": {tOperator, Divides},
		"<:": {kind: tSubtype}, ",": {kind: tComma},
	},
	directives:    []ItemKind{SetStrategy},
	strategies:    []Strategy{Eager},
	termStarts:    discoFactorStarts | setOf(tMinus, tBranch),
	finishers:     setOf(tOtherwise, tBranch, tCase),
	term:          discoTerm,
	typ:           discoType,
	judgement:     discoJudgement,
	definition:    discoDefinition,
	hint:          discoHint,
	foreignNote:   "; such forms" + outsideCore,
	ascriptions:   true,
	abstractTypes: true,
	clauses:       true,
}

var (
	timesSign = sign{meaning{tTimes, Mul}, "×", "*", "", "times", "a type of pairs"}
	unionSign = sign{meaning{kind: tUnion}, "⊎", "+", "", "uplus", "a sum type"}
)

var discoFactorStarts = setOf(tName, tWildcard, tHole, tNumber, tConstant, tPrefix, tLeftParen, tLet, tCase, tLeftCase)

// How tightly the infix operators hold their operands. Unary minus and ^ hold tighter still.
const (
	notInfix = iota
	disjunctive
	conjunctive
	comparative
	additive
	multiplicative
)

func (k Kind) strength() int {
	switch k {
	case Or:
		return disjunctive
	case And:
		return conjunctive
	case Equal, NotEqual, Less, LessEqual, Greater, GreaterEqual, Divides:
		return comparative
	case Add, Sub:
		return additive
	case Mul, Div, Mod:
		return multiplicative
	}
	return notInfix
}

func discoTerm(p *parser) *Node { return discoOperation(p, disjunctive) }

// discoOperation parses a term whose operators hold at least as tightly as weakest.
func discoOperation(p *parser, weakest int) *Node {
	start := p.tok.start
	n := discoSigned(p)
	for compared := false; p.tok.node.strength() >= weakest; {
		strength := p.tok.node.strength()
		chained := compared && strength == comparative
		if chained {
			p.report(p.tok.span(), "comparisons do not chain", "write `a < b && b < c`, or use parentheses")
		}
		compared = strength == comparative
		operator := p.advance().node
		if strength >= comparative { // the others go to the right
			strength++
		}
		right := p.nested(func(p *parser) *Node { return discoOperation(p, strength) })
		if chained {
			operator = Bad
		}
		n = p.node(operator, start, n, right)
	}
	return n
}

func discoSigned(p *parser) *Node {
	if p.at(tMinus) {
		return p.prefixed(Neg, discoSigned)
	}
	return discoPower(p)
}

// discoPower parses a juxtaposition, and its exponent if it has one.
func discoPower(p *parser) *Node {
	if p.at(tBranch) {
		return discoCase(p)
	}
	start, coefficient := p.tok.start, p.at(tNumber)
	n := discoFactor(p)
	for ; discoFactorStarts.has(p.tok.kind); coefficient = false {
		factorStart := p.tok.start
		factor := discoFactor(p)
		if coefficient { // 3x^2 is 3(x^2)
			factor = discoExponent(p, factorStart, factor)
		}
		n = p.node(App, start, n, factor)
	}
	return discoExponent(p, start, n)
}

func discoExponent(p *parser, start int32, base *Node) *Node {
	if p.tok.node != Pow {
		return base
	}
	p.advance()
	return p.node(Pow, start, base, p.nested(discoSigned))
}

func discoFactor(p *parser) *Node {
	switch p.tok.kind {
	case tName, tWildcard:
		if next := p.peek().kind; next == tMapsTo || next == tArrow {
			x := p.binder(Terms)
			p.gotAs(tArrow, mapsToSign)
			return p.node(Lam, x.start, None, x, p.body())
		}
		if p.at(tWildcard) {
			p.expected("a term")
			return p.leaf(Bad)
		}
	case tNumber:
		return p.number(Number)
	case tPrefix:
		return p.prefixed(p.tok.node, discoFactor)
	case tLeftParen:
		return discoTuple(p, Unit, Pair, (*parser).ascribed, (*parser).salvage)
	case tLet:
		return discoLet(p)
	case tCase, tLeftCase:
		return discoCase(p)
	}
	return p.simpleTerm()
}

// discoTuple parses (), (a) or (a, b, …), of terms or of patterns.
func discoTuple(p *parser, unit, pair Kind, element production, recover recovery) *Node {
	start := p.tok.start
	if p.peek().kind == tRightParen {
		p.advance()
		p.advance()
		return p.node(unit, start)
	}
	var outermost *Node
	var elements production
	elements = func(p *parser) *Node {
		start := p.tok.start
		p.awaited[tComma]++
		first := element(p)
		if !p.at(tComma) && !p.at(tRightParen) {
			p.expectedCloser("`)`")
			first = recover(p, first)
		}
		if p.awaited[tComma]--; !p.got(tComma) {
			return first
		}
		rest := p.nested(elements)
		outermost = p.node(pair, start, first, rest)
		outermost.Flags = Sugared
		return outermost
	}
	n := p.bracketed(tRightParen, elements, recover)
	if n == outermost {
		n.start, n.end, n.Flags = start, p.end, 0
	} else if n.Kind != Bad {
		n.Flags |= Parenthesized
	}
	return n
}

func discoLet(p *parser) *Node {
	start := p.advance().start
	p.awaited[tIn]++
	x := p.binder(Terms)
	annotation := p.optionalAnnotation(Lam)
	if !p.want(tEquals, "`=`") {
		p.doubt(p.end)
		annotation = p.before(tEquals, "`=`", (*parser).gap, (*parser).discard)
	}
	p.awaited[tIn]--
	boundStart := p.tok.start
	bound := p.before(tIn, "`in`", (*parser).ascribed, (*parser).salvage)
	if annotation != None {
		bound = p.sugar(Ascribe, bound, bound, annotation)
		bound.start = min(annotation.start, boundStart)
	}
	return p.node(Let, start, bound, x, p.body())
}

func discoType(p *parser) *Node { return p.rightChain(Arrow, tArrow, discoSumType, discoType) }

func discoSumType(p *parser) *Node {
	start := p.tok.start
	n := discoProductType(p)
	if p.gotAs(tPlus, unionSign) {
		return p.node(Sum, start, n, p.nested(discoSumType))
	}
	return n
}

func discoProductType(p *parser) *Node {
	start := p.tok.start
	n := p.simpleType()
	if p.gotAs(tStar, timesSign) {
		return p.node(Product, start, n, p.nested(discoProductType))
	}
	return n
}

var discoPredicates = map[string]Kind{"Finite": IsFinite, "Decidable": IsDecidable, "Ordered": IsOrdered}

func discoJudgement(p *parser) *Node {
	general := func(p *parser) *Node {
		return p.termJudgement(func(p *parser, start int32, first *Node) *Node { return p.node(IsTrue, start, first) })
	}
	if predicate, ok := discoPredicates[p.written(p.tok)]; ok {
		return p.either(func(p *parser) *Node { return p.prefixed(predicate, (*parser).annotation) }, general)
	}
	if !p.at(tType) {
		return general(p)
	}
	start := p.advance().start
	typ := p.annotation()
	if p.got(tSubtype) {
		return p.node(IsSubtype, start, typ, p.annotation())
	}
	p.want(tEquals, "`<:` or `=`")
	left := p.annotation()
	p.want(tLub, "`\\/`")
	return p.node(IsLub, start, typ, left, p.annotation())
}

const outsideCore = " are outside this core of Disco"

func discoHint(p *parser) string {
	previous, written := p.previous(), p.written(p.tok)
	switch kind := p.tok.kind; {
	case kind == tLeftBracket || kind == tRightBracket || kind == tColon && (previous.kind == tColon || p.peek().kind == tColon):
		return "lists" + outsideCore
	case written == "}" || setOf(tComma, tIn, tDot).has(kind) && discoBraceAhead(p):
		return "a branch of a case has no closing brace, and sets" + outsideCore
	case kind == tString || kind == tOpenString:
		return "strings" + outsideCore
	case kind == tForall || written == "∃":
		return "quantifiers" + outsideCore
	case kind == tLambda:
		return "a function is written `x ↦ t`, or `x -> t`; other forms" + outsideCore
	case kind == tDot && previous.kind == tNumber && p.peek().kind == tNumber:
		return "decimals" + outsideCore + ": write a fraction, such as `5/2`"
	case written == "!" && p.peek().kind == tEquals:
		return "`≠` is typed `/=`"
	case kind == tStray && isASCII(written) || kind == tStray && strings.Contains("∈∪∩⊆∅⟅⟆⌊⌋⌈⌉∸", written) ||
		kind == tDot || kind == tFatArrow || kind == tBigLambda || kind == tLub && p.item.Kind != Assert && p.item.Kind != Refute ||
		p.tok.node == Divides || p.tok.node.strength() != notInfix && previous.node.strength() != notInfix && previous.end == p.tok.start:
		return "the further operators and forms of today's Disco" + outsideCore
	case previous.kind == tName && (kind == tLeftParen || kind == tTypeConstant):
		return "lists, sets and other types with parameters" + outsideCore
	case kind == tIf:
		return "a choice is written as a case: `{ t if c { t' otherwise`"
	case kind == tIs:
		return "a pattern is matched by `when t is p`, and a condition is tested by `if t`"
	case kind == tEquals && !p.onLaterLine() && previous.kind != tColon:
		return "equality is tested with `==`"
	case kind == tTypeConstant:
		return "`" + written + "` is a type; an abbreviation for one is written `type Name = T`"
	case kind == tArrow && previous.kind != tRightParen:
		return "`->` follows one name or stands between types; implication and equivalence" + outsideCore
	case kind == tName && p.awaited[tIn] > 0 && p.pos >= 2 && p.tokens[p.pos-2].kind == tLet:
		return "a `let` binds one name; a local function is written `let f : T = x ↦ t in …`"
	case kind == tMapsTo || kind == tArrow:
		return "`↦` follows one name, and `→` stands between types; to take a pair apart, use a clause such as `f (a, b) = t`"
	case kind == tBranch:
		return "a case needs parentheses to be an argument"
	case kind == tName && previous.kind == tImport:
		return "the library's modules" + outsideCore + "; a file is imported by its path, as in `import \"prelude.disco\"`"
	case kind == tComma && p.awaited[tIn] > 0:
		return "lets with several bindings" + outsideCore + "; write `let x = t in let y = t in t`"
	case kind == tMinus && previous.kind == tPrefix:
		return "a negative argument needs parentheses"
	}
	return ""
}

// discoBraceAhead reports whether a } is still to come in the clause.
func discoBraceAhead(p *parser) bool {
	for i := p.pos; p.tokens[i].kind != tEnd; i++ {
		if p.written(p.tokens[i]) == "}" {
			return true
		}
	}
	return false
}

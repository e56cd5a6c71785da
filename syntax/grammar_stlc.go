package syntax

// The simply typed λ-calculus.
//
//	t ::= x | λx. t | t t | if t then t else t | true | false | (t)
//	T ::= Bool | T → T | a | Name | (T)
var stlcGrammar = grammar{
	language: STLC,
	words: map[string]meaning{
		"lambda": {kind: tLambda}, "if": {kind: tIf}, "then": {kind: tThen}, "else": {kind: tElse},
		"true": {tConstant, True}, "false": {tConstant, False}, "Bool": {tTypeConstant, BoolType},
	},
	signs:         []sign{lambdaSign, arrowSign, stepSign, stepsSign, alphaSign, betaSign, elementOfSign},
	directives:    []ItemKind{Normalize, Untyped, SetStrategy},
	strategies:    []Strategy{Eager},
	termStarts:    setOf(tName, tHole, tConstant, tLeftParen, tLambda, tIf),
	uses:          setOf(tDot),
	term:          stlcTerm,
	typ:           stlcType,
	judgement:     stlcJudgement,
	definition:    stlcDefinition,
	hint:          stlcHint,
	abstractTypes: true,
}

var elementOfSign = sign{meaning{kind: tElementOf}, "∈", "in", "", "in", "is among the free variables"}

const stlcLambdaUsage = "a function is written `λx. t`"

func stlcTerm(p *parser) *Node {
	start := p.tok.start
	n := stlcAtom(p)
	for p.atTerm() {
		n = p.node(App, start, n, stlcAtom(p))
	}
	return n
}

func stlcAtom(p *parser) *Node {
	switch p.tok.kind {
	case tLeftParen:
		return p.parenthesized((*parser).term, (*parser).salvage)
	case tLambda:
		return p.binding(binderSyntax{func(p *parser) { stlcParameters(p, true) }, setOf(tDot), "`.`", stlcLambdaUsage, (*parser).body})
	case tIf:
		start := p.advance().start
		p.awaited[tElse]++
		condition := p.before(tThen, "`then`", (*parser).term, (*parser).salvage)
		p.awaited[tElse]--
		consequent := p.before(tElse, "`else`", (*parser).term, (*parser).salvage)
		return p.node(If, start, condition, consequent, p.term())
	}
	return p.simpleTerm()
}

func stlcParameters(p *parser, inLambda bool) {
	for {
		switch {
		case p.atBinder():
			p.bare(Lam, inLambda)
		case p.at(tLeftParen):
			p.group(Lam)
		default:
			return
		}
	}
}

func stlcDefinition(p *parser) *Node {
	outer := len(p.parameters)
	stlcParameters(p, false)
	return p.definitionBody(outer, nil)
}

func stlcType(p *parser) *Node { return p.rightChain(Arrow, tArrow, (*parser).simpleType, stlcType) }

func stlcJudgement(p *parser) *Node {
	general := func(p *parser) *Node { return p.termJudgement((*parser).equivalence) }
	switch next := p.peek(); {
	case p.at(tName) && next.kind == tElementOf:
		return stlcFreeIn(p)
	case p.at(tName) && p.written(next) == "in":
		return p.either(stlcFreeIn, general)
	}
	return general(p)
}

// stlcFreeIn parses x in FV(t).
func stlcFreeIn(p *parser) *Node {
	name := p.use(Terms)
	in := p.pos
	p.advance()
	if !p.atWord("FV") || p.peek().kind != tLeftParen {
		return p.missing("`FV(t)`")
	}
	p.advance()
	term := p.bracketed(tRightParen, (*parser).term, (*parser).salvage)
	if p.at(tEnd) {
		p.tokens[in].kind = tElementOf
	}
	return p.node(FreeIn, name.start, name, term)
}

func stlcHint(p *parser) string {
	switch p.tok.kind {
	case tFatArrow, tMapsTo:
		return stlcLambdaUsage + ", and its type `A → B`"
	case tArrow:
		return stlcLambdaUsage + ", and an abbreviation for a type `type Name = A → B`"
	case tNumber, tPlus, tMinus, tStar:
		return "stlc has no numbers: encode them, or assume them with `type Nat` and `zero : Nat`"
	case tForall, tBigLambda:
		return "stlc has no quantifiers: a lower-case name in a type, as in `a → a`, stands for any type"
	case tEquivalent:
		return "terms are compared with `=a=` or `=b=`"
	case tTypeConstant:
		return "`Bool` is a type; an abbreviation for one is written `type Name = Bool`"
	case tColon:
		if p.item.Kind == Definition {
			return "in stlc a type is given in a signature, `name : T`, or at a binder, `λx : T. t`"
		}
	}
	return ""
}

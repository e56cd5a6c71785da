package syntax

import "fmt"

// System Fω.
//
//	t ::= x | λ(x : τ) ⇒ t | λ{α : κ} ⇒ t | t t | t [τ] | t : τ | (t)
//	τ ::= α | T | τ → τ | (→) | λ(α : κ), τ | ∀(α : κ), τ | τ τ | (τ)
//	κ ::= * | κ → κ | (κ)
var fomegaGrammar = grammar{
	language: FOmega,
	words:    map[string]meaning{"lambda": {kind: tLambda}, "forall": {kind: tForall}, "All": {kind: tForall}},
	signs: []sign{
		lambdaSign, bigLambdaSign, forallSign, arrowSign, fatArrowSign,
		stepSign, stepsSign, equivalentSign, alphaSign, betaSign,
	},
	directives:    []ItemKind{KindOf, Normalize, SetStrategy},
	strategies:    []Strategy{Eager},
	termStarts:    setOf(tName, tHole, tLeftParen, tLambda, tBigLambda),
	uses:          setOf(tDot, tComma, tStar, tLeftBrace, tRightBrace),
	finishers:     setOf(tStar),
	term:          fomegaTerm,
	typ:           fomegaType,
	kind:          fomegaKind,
	judgement:     fomegaJudgement,
	definition:    fomegaDefinition,
	hint:          fomegaHint,
	ascriptions:   true,
	abstractTypes: true,
}

const fomegaLambdaUsage = "a function is written `λ(x : τ) ⇒ t`"

func fomegaTerm(p *parser) *Node {
	start := p.tok.start
	n := fomegaAtom(p)
	for {
		switch {
		case p.at(tLeftBracket):
			n = p.node(TypeApp, start, n, p.bracketed(tRightBracket, (*parser).annotation, (*parser).discard))
		case p.atTerm():
			n = p.node(App, start, n, fomegaAtom(p))
		default:
			return n
		}
	}
}

func fomegaAtom(p *parser) *Node {
	const separators = 1<<tFatArrow | 1<<tDot
	switch p.tok.kind {
	case tLeftParen:
		return p.parenthesized((*parser).ascribed, (*parser).salvage)
	case tLambda:
		return p.binding(binderSyntax{func(p *parser) { fomegaParameters(p, true) }, separators, "`⇒` or `.`", fomegaLambdaUsage, (*parser).body})
	case tBigLambda:
		return p.binding(binderSyntax{func(p *parser) { p.typeParameters(TypeLam) }, separators, "`.`", "write `Λa. t`", (*parser).body})
	}
	return p.simpleTerm()
}

func fomegaParameters(p *parser, inLambda bool) {
	for {
		switch {
		case p.at(tLeftBrace):
			p.group(TypeLam)
		case p.at(tLeftParen):
			fomegaRequireType(p, p.group(Lam))
		case p.atBinder():
			fomegaRequireType(p, p.bare(Lam, inLambda))
		default:
			return
		}
	}
}

// fomegaRequireType reports the parameters from first on if they have no annotation.
func fomegaRequireType(p *parser, first int) {
	x := p.parameters[first]
	if x.annotation != None {
		return
	}
	if before := p.parameters[:first]; !likelySeparators.has(p.tok.kind) && !p.at(tEquals) && !p.at(tColon) &&
		len(before) > 0 && p.calls > 0 && p.previous().kind == tName {
		p.report(x.binder.Span(), "expected `⇒` before the body, or a type for the parameter `"+x.binder.Name+"`", fomegaLambdaUsage)
	}
	if malformed.has(p.tok.kind) {
		p.reportMalformed()
	}
	p.report(x.binder.Span(), "the parameter `"+x.binder.Name+"` needs a type annotation, since fomega infers none",
		fmt.Sprintf("write `(%[1]s : τ)`, or `{%[1]s}` if it stands for a type", x.binder.Name))
	p.doubt(x.binder.end)
	p.annotate(first, p.sugar(Bad, x.binder))
}

func fomegaDefinition(p *parser) *Node {
	outer := len(p.parameters)
	fomegaParameters(p, false)
	var resultType *Node
	if p.got(tColon) {
		if resultType = p.annotation(); !p.at(tEquals) {
			resultType = nil
		}
	}
	return p.definitionBody(outer, resultType)
}

var fomegaTypeStarts = setOf(tName, tLeftParen, tLambda, tForall)

func fomegaType(p *parser) *Node { return p.rightChain(Arrow, tArrow, fomegaOperatorApp, fomegaType) }

func fomegaOperatorApp(p *parser) *Node {
	start := p.tok.start
	n := fomegaTypeAtom(p)
	for fomegaTypeStarts.has(p.tok.kind) {
		n = p.node(OperatorApp, start, n, fomegaTypeAtom(p))
	}
	return n
}

func fomegaTypeAtom(p *parser) *Node {
	const separators = 1<<tComma | 1<<tDot
	switch {
	case p.at(tForall):
		return p.binding(binderSyntax{func(p *parser) { p.typeParameters(Forall) }, separators, "`,` or `.`", "write `∀a, τ`", (*parser).typ})
	case p.at(tLambda):
		return p.binding(binderSyntax{func(p *parser) { p.typeParameters(OperatorLam) }, separators, "`,` or `.`", "write `λa, τ`", (*parser).typ})
	case p.at(tLeftParen) && p.peek().kind == tArrow:
		start := p.tok.start
		p.bracketed(tRightParen, func(p *parser) *Node { return p.leaf(ArrowOperator) }, (*parser).discard)
		return p.node(ArrowOperator, start)
	}
	return p.simpleType()
}

func fomegaKind(p *parser) *Node { return p.rightChain(KindArrow, tArrow, fomegaKindAtom, fomegaKind) }

func fomegaKindAtom(p *parser) *Node {
	switch p.tok.kind {
	case tStar:
		return p.leaf(Star)
	case tLeftParen:
		return p.parenthesized(fomegaKind, (*parser).discard)
	}
	p.expectedWithHint("a kind", "a kind is `*`, or an arrow such as `* → *`")
	return p.gap()
}

func fomegaJudgement(p *parser) *Node {
	if !p.at(tType) {
		return p.termJudgement((*parser).equivalence)
	}
	start := p.advance().start
	typ := p.annotation()
	if p.got(tColon) {
		return p.node(HasKind, start, typ, p.kindAnnotation())
	}
	p.want(tEquivalent, "`:` or `==`")
	return p.node(TypesEqual, start, typ, p.annotation())
}

func fomegaHint(p *parser) string {
	switch p.tok.kind {
	case tForall:
		return "`∀` makes a type: a term takes a type with `λ{a} ⇒ t`, is given one with `t [τ]`, and `type Name = τ` names one"
	case tArrow, tComma, tMapsTo:
		return fomegaLambdaUsage + ", a type argument `t [τ]`, and an abbreviation `type Name = τ`"
	case tFatArrow:
		if p.item.Kind == Definition {
			return fomegaLambdaUsage
		}
		return "`⇒` belongs in a term's `λ`; types are written `τ → τ`, `∀a, τ` and `λa, τ`"
	case tLeftBrace:
		return "braces bind a type in a term's `λ`; a type argument is written `t [τ]`"
	case tStar:
		return "`*` is a kind, as in `λ{a : *} ⇒ t` and `type Name : *`"
	case tNumber, tPlus, tMinus:
		return "fomega has no numbers: encode them, or assume them with `type Int` and `zero : Int`"
	case tEquivalent:
		return "terms are compared with `=a=` or `=b=`, and types with `type τ == τ'`"
	}
	return ""
}

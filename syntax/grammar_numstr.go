package syntax

// Numbers and strings, with first-order functions.
var numstrGrammar = grammar{
	language: NumStr,
	words:    map[string]meaning{"Num": {tTypeConstant, NumType}, "Str": {tTypeConstant, StrType}},
	signs:    []sign{harperStepSign, harperStepsSign, equivalentSign},
	forms: []form{
		newForm(tForm, Number, "num[n]"),
		newForm(tForm, String, `str["s"]`),
		newForm(tForm, Add, "plus(e; e)"),
		newForm(tForm, Mul, "mult(e; e)", "times"),
		newForm(tForm, Cat, "cat(e; e)"),
		newForm(tForm, Len, "len(e)", "length"),
		newForm(tForm, Let, "let(e; x.e)"),
		newForm(tForm, Fun, "fun[T; T](x.e; f.e)"),
		newForm(tForm, Call, "call[f](e)"),
	},
	directives: []ItemKind{SetStrategy},
	strategies: []Strategy{Eager, LazyLet, Contextual},
	termStarts: setOf(tName, tHole, tNumber, tString, tForm, tLeftParen),
	uses:       setOf(tDot, tComma),
	term:       numstrTerm,
	typ:        (*parser).simpleType,
	judgement:  func(p *parser) *Node { return p.termJudgement(numstrEquality) },
	definition: func(p *parser) *Node { return p.plainDefinition(functionItemUsage) },
	hint:       numstrHint,
}

const functionItemUsage = "a function is defined by `fun f(x : T) : T = e`"

func numstrTerm(p *parser) *Node {
	switch p.tok.kind {
	case tNumber:
		return p.number(Number)
	case tString:
		return p.stringLiteral()
	}
	n := p.formTerm()
	if (n.Kind == Number || n.Kind == String) && len(n.Kids) == 1 { // num[3] is the literal itself
		literal := n.Kids[0]
		literal.start, literal.end = n.start, n.end
		return literal
	}
	return n
}

// functionItem parses fun f(x : T) : T = e.
func (p *parser) functionItem() {
	item := p.item
	p.advance()
	if !p.atBinder() {
		p.expectedName()
		return
	}
	item.Kind, item.Name = Definition, p.binder(Functions)
	want := func(kind tokenKind, what string) bool {
		if !p.at(kind) {
			p.expectedWithHint(what, functionItemUsage)
		}
		return p.got(kind)
	}
	start := p.tok.start
	x, domain, result := p.noBinder(Terms), p.gap(), p.gap()
	if want(tLeftParen, "`(`") {
		x = p.binder(Terms)
		if want(tColon, "`:`") {
			domain = p.annotation()
		}
		if want(tRightParen, "`)`") && want(tColon, "`:` and the result type") {
			result = p.annotation()
		}
	}
	if header := p.node(Arrow, start, domain, result); p.equalsSign() {
		header.Flags, item.Type = Sugared, header
	} else {
		p.doubt(start)
	}
	item.Body = p.node(Lam, start, domain, x, p.lastTerm())
	item.Body.Flags = Sugared
}

// numstrEquality parses the rest of e == e' : T.
func numstrEquality(p *parser, start int32, first *Node) *Node {
	if !p.got(tEquivalent) {
		return p.unfinishedJudgement(start, first, "`:`, `~>`, `~>*` or `==`")
	}
	second := p.term()
	p.want(tColon, "`:` and the type of both sides")
	return p.node(TermsEqual, start, first, second, p.annotation())
}

func numstrHint(p *parser) string {
	switch p.tok.kind {
	case tMinus:
		return "numstr has neither negative numbers nor subtraction"
	case tPlus, tStar:
		return "numstr has no infix operators: write `plus(e; e)`, `mult(e; e)` or `cat(e; e)`"
	case tLambda, tArrow, tFatArrow:
		return "functions are not values in numstr: " + functionItemUsage
	case tLeftParen, tLeftBracket:
		if p.previous().kind == tName {
			return "a function is called by `call[f](e)`"
		}
	}
	return ""
}

package syntax

// A parameter is a binder that waits for its body.
type parameter struct {
	kind               Kind // of the node that binds it
	start              int32
	annotation, binder *Node
}

// abstract wraps body in the parameters above outer on the stack, and pops them.
func (p *parser) abstract(outer int, body *Node) *Node {
	for i := len(p.parameters) - 1; i >= outer; i-- {
		x := p.parameters[i]
		body = p.node(x.kind, x.start, x.annotation, x.binder, body)
		body.Flags = Sugared
	}
	p.parameters = p.parameters[:outer]
	return body
}

// A binderSyntax describes a construct such as λx y. t.
type binderSyntax struct {
	parameters func(*parser)
	separators tokenSet
	separator  string // what messages call it
	usage      string
	body       production
}

// likelySeparators are what people put between a binder and its body.
var likelySeparators = setOf(tDot, tComma, tArrow, tFatArrow, tMapsTo)

// binding parses a sign such as λ, its parameters and its body.
func (p *parser) binding(how binderSyntax) *Node {
	outer, faults := len(p.parameters), p.faults
	start := p.advance().start
	how.parameters(p)
	if len(p.parameters) == outer {
		p.expectedName()
		p.doubt(p.end)
	}
	lost := p.faults > faults
	if !how.separators.has(p.tok.kind) {
		if p.atReservedWord() && likelySeparators.has(p.peek().kind) {
			p.expectedName()
		}
		p.expectedWithHint(how.separator, how.usage)
		lost = lost || !likelySeparators.has(p.tok.kind)
		p.skipToSeparator(outer)
	}
	if likelySeparators.has(p.tok.kind) {
		p.advance()
	}
	bound := len(p.parameters) > outer
	n := p.abstract(outer, how.body(p))
	if bound {
		n.start, n.Flags = start, 0
	}
	if !bound && n.Kind == Bad {
		n.start = start
	} else if lost { // so the number of parameters is in doubt
		return p.node(Bad, start, n)
	}
	return n
}

// skipToSeparator passes what is wrong in a list of parameters. If no separator
// follows, it stays, so that the rest is read as the body.
func (p *parser) skipToSeparator(outer int) {
	const reach = 16 // tokens, so that many faults do not take quadratic time
	if likelySeparators.has(p.tok.kind) {
		return
	}
	p.doubt(p.end)
	if last := len(p.parameters) - 1; last >= outer && p.previous().kind != tRightParen && p.previous().kind != tRightBrace {
		p.parameters[last].annotation = p.sugar(Bad, p.parameters[last].binder) // it may have run into the body
	}
	start := p.cursor
	for range reach {
		if p.advance(); likelySeparators.has(p.tok.kind) {
			return
		}
		if p.isAwaited() || p.at(tLambda) {
			break
		}
	}
	p.cursor = start
}

// names pushes a run of binders that have no annotation yet, and returns the first's index.
func (p *parser) names(kind Kind, start int32) int {
	first, space := len(p.parameters), Types
	if kind == Lam {
		space = Terms
	}
	for {
		p.parameters = append(p.parameters, parameter{kind, start, None, p.binder(space)})
		if start = p.tok.start; !p.atBinder() {
			return first
		}
	}
}

// impliedStar is every kind that was left out. Like None, it has no place in the text.
var impliedStar = &Node{Kind: Star, Flags: Sugared}

// annotate gives the parameters from first on their annotation. A kind that is left out is *.
func (p *parser) annotate(first int, annotation *Node) {
	for i := first; i < len(p.parameters); i++ {
		x := &p.parameters[i]
		if x.annotation = annotation; annotation == None && x.kind != Lam {
			x.annotation = impliedStar
		}
	}
}

// optionalAnnotation parses the : T or : κ that suits a binder of this kind, or gives None.
func (p *parser) optionalAnnotation(kind Kind) *Node {
	switch {
	case !p.got(tColon):
		return None
	case kind == Lam:
		return p.annotation()
	}
	return p.kindAnnotation()
}

// group parses (x y : T) or {a b : κ}, and returns the index of its first parameter.
func (p *parser) group(kind Kind) int {
	closer := tRightParen
	if p.at(tLeftBrace) {
		closer = tRightBrace
	}
	start := p.advance().start
	p.awaited[closer]++
	first := p.names(kind, start)
	annotation := p.optionalAnnotation(kind)
	if !p.at(closer) {
		p.expectedCloser(closerNames[closer])
		p.doubt(start)
		for !p.isAwaited() && !setOf(tDot, tFatArrow, tEquals).has(p.tok.kind) {
			p.skipOne()
		}
		annotation = p.node(Bad, p.parameters[first].binder.start)
	}
	p.awaited[closer]--
	p.got(closer)
	p.annotate(first, annotation)
	return first
}

// bare parses x y, or in a λ also x y : T, and returns the index of its first parameter.
func (p *parser) bare(kind Kind, annotated bool) int {
	first, annotation := p.names(kind, p.tok.start), None
	if annotated {
		annotation = p.optionalAnnotation(kind)
	}
	p.annotate(first, annotation)
	return first
}

// typeParameters parses the binders of types in ∀a (f : * → *).
func (p *parser) typeParameters(kind Kind) {
	for {
		switch {
		case p.atBinder():
			// In type F a : κ, the kind would be F's.
			p.bare(kind, p.item.Kind != TypeDefinition || p.calls > 0)
		case p.at(tLeftParen) || p.at(tLeftBrace) && kind == TypeLam:
			p.group(kind)
		default:
			return
		}
	}
}

// definitionBody parses the = t of a definition whose parameters are above outer on the stack.
func (p *parser) definitionBody(outer int, resultType *Node) *Node {
	lost := !p.equalsSign()
	start := p.tok.start
	body := p.lastTerm()
	if resultType != nil {
		body = p.node(Ascribe, min(start, resultType.start), body, resultType)
		body.Flags = Sugared | ResultType
	}
	if body = p.abstract(outer, body); lost {
		return p.isolate(body)
	}
	return body
}

// equalsSign takes the = that ends the head of a definition, and reports
// whether that head is free of faults.
func (p *parser) equalsSign() bool {
	if p.atReservedWord() {
		p.expectedName()
	}
	if !p.want(tEquals, "`=`") {
		p.doubt(p.end)
		for !p.at(tEnd) && !p.got(tEquals) {
			p.advance()
		}
	}
	return p.faults == 0
}

// plainDefinition parses = t, in a calculus whose definitions take no parameters.
func (p *parser) plainDefinition(hint string) *Node {
	if p.atBinder() || p.at(tLeftParen) {
		p.expectedWithHint("`=`", hint)
	}
	return p.definitionBody(len(p.parameters), nil)
}

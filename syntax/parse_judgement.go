package syntax

import "slices"

// judgement parses what follows #assert or #refute. One with a fault claims
// nothing, so it is a Bad around its terms.
func (p *parser) judgement() *Node {
	start := p.tok.start
	p.awaited[tStep]++
	p.awaited[tSteps]++
	n := p.g.judgement(p)
	p.awaited[tStep]--
	p.awaited[tSteps]--
	if !p.at(tEnd) {
		p.expectedWithHint("the end of the judgement", p.judgementHint(n))
	}
	if p.faults == 0 {
		return n
	}
	// Only the first term is sure to be closed and typed, and only if the judgement says so.
	first := p.gap()
	if len(n.Kids) > 0 && (n.Kids[0].IsTerm() || n.Kids[0].Kind == Bad) && !p.g.uses.has(tElementOf) || n.Kind == HasType {
		first = n.Kids[0]
	}
	if !p.at(tEnd) && first.end == p.end {
		p.loosen(first)
		if p.suggestsBinder() {
			p.doubt(start)
		}
	}
	p.skip()
	if p.item.Kind == Refute { // its terms may be ill typed on purpose
		return p.node(Bad, start)
	}
	return p.node(Bad, start, first)
}

func (p *parser) judgementHint(parsed *Node) string {
	if p.g.ascriptions && (p.at(tColon) || parsed.Kind == HasType && relations.has(p.tok.kind)) {
		return "in a judgement the outermost `:` is the judgement's, so an ascription needs parentheses"
	}
	return ""
}

var relations = setOf(tStep, tSteps, tTermEquivalent)

// termJudgement parses the judgements that every calculus has. For any other
// that starts with a term, it hands that term to other.
func (p *parser) termJudgement(other func(p *parser, start int32, first *Node) *Node) *Node {
	plain := func(p *parser) *Node {
		start := p.tok.start
		first := p.term()
		switch p.tok.kind {
		case tColon:
			return p.typing(start, first)
		case tStep, tSteps:
			return p.chain(start, first)
		}
		return other(p, start, first)
	}
	if p.atWord("value") {
		return p.either(func(p *parser) *Node { return p.prefixed(IsValue, (*parser).term) }, plain)
	}
	return plain(p)
}

// prefixed parses a word or symbol and its operand.
func (p *parser) prefixed(kind Kind, operand production) *Node {
	start := p.advance().start
	n := p.node(kind, start, p.nested(operand))
	if n.IsTerm() && n.Kids[0].Span().Len() == 0 { // with no operand, it is not yet a term
		return p.node(Bad, start)
	}
	return n
}

// either parses the rest of the clause in the first way that fits, for a word
// that is special only where a judgement has it. If neither does, the error is the first's.
func (p *parser) either(special, plain production) *Node {
	start, errors, tokens := p.cursor, p.item.Errors, slices.Clone(p.tokens)
	for _, parse := range []production{special, plain} {
		if n := parse(p); p.faults == 0 && p.at(tEnd) {
			return n
		}
		p.cursor, p.item.Errors = start, errors
		copy(p.tokens, tokens)
	}
	return special(p)
}

// typing parses the : T of t : T. Of several colons, the last is the judgement's.
func (p *parser) typing(start int32, term *Node) *Node {
	for {
		p.advance()
		if p.got(tWildcard) {
			return p.node(HasType, start, term, None)
		}
		typ := p.annotation()
		if !p.g.ascriptions || !p.at(tColon) {
			return p.node(HasType, start, term, typ)
		}
		term = p.node(Ascribe, start, term, typ)
	}
}

// chain parses the links of t1 ~> t2 ~>[RULE] t3 ~>* t4.
func (p *parser) chain(start int32, first *Node) *Node {
	kids := []*Node{first}
	for p.at(tStep) || p.at(tSteps) {
		kind, rule := StepLink, None
		if p.at(tSteps) {
			kind = StepsLink
		}
		arrow := p.advance()
		if p.at(tLeftBracket) {
			rule = p.bracketed(tRightBracket, (*parser).ruleName, (*parser).discard)
		}
		kids = append(kids, p.node(kind, arrow.start, rule, p.term()))
		p.limitLength(len(kids))
	}
	return p.node(Chain, start, kids...)
}

func (p *parser) ruleName() *Node {
	if p.at(tName) || p.atReservedWord() {
		return p.named(RuleName, Terms)
	}
	return p.missing("the name of a rule")
}

// equivalence parses the rest of t =a= t' or t =b= t'.
func (p *parser) equivalence(start int32, first *Node) *Node {
	if !p.at(tTermEquivalent) {
		return p.unfinishedJudgement(start, first, "`:`, `~>`, `~>*`, `=a=` or `=b=`")
	}
	return p.node(p.advance().node, start, first, p.term())
}

// unfinishedJudgement reports a term that none of the relations follows.
func (p *parser) unfinishedJudgement(start int32, first *Node, relations string) *Node {
	p.expected(relations)
	return p.node(Bad, start, first)
}

package syntax

import "slices"

// missing reports that what should start here, and returns a Bad in its place.
func (p *parser) missing(what string) *Node {
	p.expected(what)
	return p.gap()
}

// gap returns a Bad for something that is not there.
func (p *parser) gap() *Node { return p.allocate(Bad, p.end, p.end) }

// allOrNothing parses a type or kind. Part of one would mislead the checker, so any fault makes it Bad.
func (p *parser) allOrNothing(parse production) *Node {
	start, faults := p.tok.start, p.faults
	n := p.nested(parse)
	if p.faults > faults {
		return p.node(Bad, start)
	}
	return n
}

// doubt notes that from offset on, a name may have lost its binder to an error.
func (p *parser) doubt(offset int32) { p.doubtFrom = min(p.doubtFrom, offset) }

func (p *parser) isAwaited() bool { return p.at(tEnd) || p.awaited[p.tok.kind] > 0 }

// A recovery passes the unexpected tokens after a construct, up to one that is
// awaited, and returns the Bad that stands for both.
type recovery func(p *parser, parsed *Node) *Node

// discard is the recovery that saves nothing.
func (p *parser) discard(parsed *Node) *Node {
	p.skip()
	return p.node(Bad, parsed.start)
}

// skip passes tokens, and whole brackets, up to one that is awaited.
func (p *parser) skip() {
	for !p.isAwaited() {
		p.skipOne()
	}
}

// skipOne passes a token, or a bracket with all that is in it.
func (p *parser) skipOne() {
	for depth := 0; !p.at(tEnd); {
		if kind := p.advance().kind; openers.has(kind) {
			depth++
		} else if closers.has(kind) {
			depth--
		}
		if depth <= 0 {
			return
		}
	}
}

// bindingTokens suggest, where they are unexpected, that the names around them
// were meant as binders or as types.
var bindingTokens = setOf(tEquals, tDot, tColon, tArrow, tFatArrow, tMapsTo, tLambda, tBigLambda, tForall,
	tIn, tWhen, tIs, tLeftBrace, tRightBracket, tType, tImport, tTypeConstant, tTypeForm, tStray)

// salvage is the recovery that saves terms, so that each can still be checked by itself.
func (p *parser) salvage(parsed *Node) *Node {
	var saved []*Node
	save := func(n *Node) {
		if p.loosen(n); n.Kind != Bad || len(n.Kids) > 0 {
			saved = append(saved, n)
		}
	}
	save(parsed)
	for latest := parsed; !p.isAwaited(); {
		if pos := p.pos; p.atTerm() {
			latest = p.term()
			if save(latest); p.pos > pos {
				continue
			}
		}
		if p.suggestsBinder() {
			p.doubt(latest.start)
		}
		p.skipOne()
	}
	if len(saved) == 1 && saved[0].Kind == Bad {
		saved[0].start, saved[0].end = parsed.start, max(saved[0].end, p.end)
		return saved[0]
	}
	return p.node(Bad, parsed.start, saved...)
}

func (p *parser) suggestsBinder() bool {
	if p.at(tStray) { // it may be a letter of the name that it touches
		before, after := p.previous(), p.peek()
		return before.kind == tName && before.end == p.tok.start || after.kind == tName && after.start == p.tok.end
	}
	return bindingTokens.has(p.tok.kind)
}

// loosen takes apart the applications and operations at the open end of a term,
// since the error beside them may have grouped them wrongly.
func (p *parser) loosen(n *Node) {
	if n.Kind == Bad || n.Has(Parenthesized) || len(p.g.forms) > 0 {
		return
	}
	switch last := len(n.Kids) - 1; {
	case n.Kind == App || n.Kind == TypeApp || n.Kind == Ascribe || Neg <= n.Kind && n.Kind <= GreaterEqual:
		n.Kind, n.Kids = Bad, slices.DeleteFunc(n.Kids, (*Node).IsType)
		for _, kid := range n.Kids {
			p.loosen(kid)
		}
	case n.Kind == Lam || n.Kind == TypeLam || n.Kind == Let || n.Kind == If:
		p.loosen(n.Kids[last])
		if n.Kind == If {
			n.Kids[last] = p.isolate(n.Kids[last])
		}
	}
	n.adopt(n.Kids)
}

// isolate wraps a term in Bad, so that nothing is expected of it.
func (p *parser) isolate(n *Node) *Node {
	if n.Kind == Bad {
		return n
	}
	bad := p.sugar(Bad, n, n)
	bad.Flags = 0
	return bad
}

// body parses the term in a binder's scope. It recovers from a token that
// nothing around could take, while the bound names are still in scope.
func (p *parser) body() *Node {
	n := p.term()
	if !p.g.uses.has(p.tok.kind) && !p.isAwaited() {
		p.expected("more of the term, or its end")
		return p.salvage(n)
	}
	return n
}

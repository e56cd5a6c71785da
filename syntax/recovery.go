package syntax

import (
	"fmt"
	"slices"
	"unicode/utf8"
)

// report notes a fault. Only the first of a clause is shown, since the others may follow from it.
func (p *parser) report(place Span, format string, args ...any) {
	if p.faults++; p.faults == 1 {
		p.item.Errors = append(p.item.Errors, Error{place, fmt.Sprintf(format, args...)})
	}
}

// expected reports that the current token is not what the grammar needs.
func (p *parser) expected(what string) { p.expectedWithHint(what, "") }

func (p *parser) expectedWithHint(what, hint string) {
	if p.faults > 0 {
		p.faults++
		return
	}
	if malformed.has(p.tok.kind) {
		p.reportMalformed()
		return
	}
	if hint == "" {
		hint = p.hint()
	}
	if hint != "" {
		hint = "; " + hint
	}
	if p.at(tEnd) {
		last := p.previous()
		p.report(last.span(), "expected %s after %s, but the item ends here%s", what, p.describe(last), hint)
	} else if open, ok := p.unclosedBracket(); ok {
		p.report(open.span(), "this `%s` is never closed: expected %s, but found %s%s", p.written(open), what, p.describe(p.tok), hint)
	} else {
		p.report(p.tok.span(), "expected %s, but found %s%s", what, p.describe(p.tok), hint)
	}
}

func (p *parser) expectedCloser(closer string) {
	if p.faults == 0 && p.at(tEnd) {
		if open, ok := p.unclosedBracket(); ok {
			p.report(open.span(), "this `%s` is never closed: expected %s before the item ends", p.written(open), closer)
			return
		}
	}
	p.expected(closer)
}

func (p *parser) expectedName() {
	if p.atReservedWord() {
		p.report(p.tok.span(), "`%s` is a reserved word in %s, so it cannot be a name here", p.written(p.tok), p.g.language)
	} else {
		p.expected("a name")
	}
}

func (p *parser) atReservedWord() bool {
	_, reserved := p.g.words[p.written(p.tok)]
	return reserved && !p.at(tWildcard)
}

func (p *parser) reportMalformed() {
	switch place := p.tok.span(); p.tok.kind {
	case tOpenString:
		p.report(place, "this string is never closed: it needs a `\"` before the end of its line")
	case tOpenComment:
		opener, _ := cutMinus(p.written(p.tok)[1:])
		p.report(Span{place.Start, place.End - len(opener)}, "this comment is never closed: each `{-` needs its own `-}`")
	default:
		hint := p.g.hint(p)
		if hint != "" {
			hint = "; " + hint
		}
		p.report(place, "%s%s", describeStray(p.written(p.tok)), hint)
	}
}

// hint explains the current token, by a slip of this calculus or one common to all.
func (p *parser) hint() string {
	if hint := p.g.hint(p); hint != "" {
		return hint
	}
	switch kind := p.tok.kind; {
	case closers.has(kind) && p.awaited[tRightParen]+p.awaited[tRightBracket]+p.awaited[tRightBrace]+p.awaited[tRightCase] == 0:
		return "no bracket is open here"
	case kind == tEquals && p.previous().kind == tColon:
		return "a definition is written `name = t`"
	case kind == tDirective || kind == tImport || (kind == tEquals || kind == tType) && p.onLaterLine():
		return "a line that is indented further than an item goes on with that item"
	case kind == tStep || kind == tSteps || kind == tTermEquivalent:
		if p.item.Kind != Assert && p.item.Kind != Refute {
			return "a judgement stands after `#assert` or `#refute`"
		}
	case kind == tColon && p.item.Kind == Evaluate && !p.g.ascriptions:
		return "to check a term's type, write `#assert t : T`"
	case kind == tWildcard:
		return "`_` stands only for a binder; for a missing term, write `?`"
	}
	return ""
}

func (p *parser) onLaterLine() bool { return lineStart(p.text, int(p.tok.start)) > 0 }

// describe quotes a token, with its code point if it is a stranger to the calculus.
func (p *parser) describe(t token) string {
	const longest = 40
	text := p.written(t)
	r, size := utf8.DecodeRuneInString(text)
	switch {
	case t.kind == tString:
		return "a string"
	case utf8.RuneCountInString(text) > longest:
		return fmt.Sprintf("`%.*s…`", longest, text)
	case size == len(text) && !(p.g.uses | leaves).has(t.kind):
		return fmt.Sprintf("`%s` (%U)", text, r)
	}
	return "`" + text + "`"
}

// unclosedBracket finds the last bracket before the current token that the clause never closes.
func (p *parser) unclosedBracket() (token, bool) {
	last := p.pos
	for p.tokens[last].kind != tEnd {
		last++
	}
	closed := 0
	for i := last - 1; i >= 0 && p.tokens[i].kind != tEnd; i-- {
		switch t := p.tokens[i]; {
		case closers.has(t.kind):
			closed++
		case openers.has(t.kind) && closed > 0:
			closed--
		case openers.has(t.kind) && i < p.pos:
			return t, true
		}
	}
	return token{}, false
}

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
	tIn, tWhen, tIs, tLeftBrace, tType, tImport, tTypeConstant, tTypeForm, tStray)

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
		saved = saved[0].Kids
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
	if n.Has(Parenthesized) || len(p.g.forms) > 0 {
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

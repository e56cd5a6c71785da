package syntax

import (
	"fmt"
	"slices"
	"strconv"
	"strings"
	"unicode/utf8"
)

// report notes a fault. Only the first of a clause is shown, since the others may follow from it.
// The hint may be empty.
func (p *parser) report(place Span, message, hint string) {
	if p.faults++; p.faults == 1 {
		p.item.Errors = append(p.item.Errors, Error{Span: place, Message: withHint(message, hint)})
	}
}

// withHint puts a hint under a message, as a sentence.
func withHint(message, hint string) string {
	if hint == "" {
		return message
	}
	if first, _, _ := strings.Cut(hint, " "); !slices.Contains(Languages(), Language(first)) {
		hint = strings.ToUpper(hint[:1]) + hint[1:]
	}
	if !strings.HasSuffix(hint, "?") {
		hint += "."
	}
	return message + "\n" + hint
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
	if p.at(tEnd) {
		last := p.previous()
		p.report(last.span(), fmt.Sprintf("expected %s after %s, but the item ends here", what, p.describe(last)), hint)
	} else if open, ok := p.unclosedBracket(); ok {
		p.report(open.span(), fmt.Sprintf("this `%s` is never closed: expected %s, but found %s", p.written(open), what, p.describe(p.tok)), hint)
	} else {
		p.report(p.tok.span(), fmt.Sprintf("expected %s, but found %s", what, p.describe(p.tok)), hint)
	}
}

func (p *parser) expectedCloser(closer string) {
	if p.faults == 0 && p.at(tEnd) {
		if open, ok := p.unclosedBracket(); ok {
			p.report(open.span(), fmt.Sprintf("this `%s` is never closed: expected %s before the item ends", p.written(open), closer), "")
			return
		}
	}
	p.expected(closer)
}

func (p *parser) expectedName() {
	if p.atReservedWord() {
		p.report(p.tok.span(), fmt.Sprintf("`%s` is a reserved word in %s, so it cannot be a name here", p.written(p.tok), p.g.language), "")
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
		p.report(place, "this string is never closed", "it needs a `\"` before the end of its line")
	case tOpenComment:
		opener, _ := cutMinus(p.written(p.tok)[1:])
		p.report(Span{place.Start, place.End - len(opener)}, "this comment is never closed", "each `{-` needs its own `-}`")
	default:
		p.report(place, describeStray(p.written(p.tok)), p.g.hint(p))
	}
}

// hint explains the current token, by a slip of this calculus or one common to all.
func (p *parser) hint() string {
	for i := p.pos - 1; i >= 0 && p.tokens[i].kind != tEnd; i-- {
		if word := p.written(p.tokens[i]); p.tokens[i].kind == tName && slices.Contains(foreignKeywords[:plainlyForeign], word) {
			return fmt.Sprintf("%s has no `%s`, and reads it as a name%s", p.g.language, word, p.g.foreignNote)
		}
	}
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

// foreignKeywords are names that, in an item with an error, more likely come
// from another language. The first few start a construct there.
var foreignKeywords = []string{"let", "where", "if", "case", "match", "fun", "fn", "forall", "exists", "in", "then", "else", "of", "with"}

const plainlyForeign = 9

// onLaterLine reports whether the current token is on an indented line of its clause.
func (p *parser) onLaterLine() bool {
	first := p.pos
	for first > 0 && p.tokens[first-1].kind != tEnd {
		first--
	}
	start := lineStart(p.text, int(p.tok.start))
	return start > int(p.tokens[first].start) && (p.text[start] == ' ' || p.text[start] == '\t')
}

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
	case size == len(text) && size > 1 && !(p.g.uses | leaves).has(t.kind):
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

// listOf quotes words and joins them as a sentence does.
func listOf(words []string, conjunction string) string {
	last := len(words) - 1
	if last == 0 {
		return "`" + words[0] + "`"
	}
	return "`" + strings.Join(words[:last], "`, `") + "` " + conjunction + " `" + words[last] + "`"
}

func plural(n int, noun string) string {
	if n != 1 {
		noun += "s"
	}
	return strconv.Itoa(n) + " " + noun
}

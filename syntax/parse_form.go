package syntax

import (
	"fmt"
	"slices"
	"strings"
)

// A form is a construct in Harper's bracket notation. Its template, such as
// lam[T](x.e), is its grammar, lists its kids in order, and shows in messages.
type form struct {
	meaning
	words    []string
	template string
	parts    []formPart
	parse    production // if the template is too simple to say it
}

// A formPart is one pair of brackets, and the slots in it.
type formPart struct {
	opener, closer tokenKind
	slots          []string
}

// newForm reads a template. In its slots, e is a term, T a type and f a
// function; x, f and X before a dot bind a term, a function and a type.
func newForm(kind tokenKind, node Kind, template string, synonyms ...string) form {
	f := form{meaning: meaning{kind, node}, template: template}
	word := strings.IndexAny(template, "[(")
	f.words = append(synonyms, template[:word])
	for rest := template[word:]; rest != ""; {
		part, end := formPart{opener: tLeftParen, closer: tRightParen}, len(rest)-1
		if rest[0] == '[' {
			part, end = formPart{opener: tLeftBracket, closer: tRightBracket}, strings.IndexByte(rest, ']')
		}
		part.slots = strings.Split(rest[1:end], "; ")
		f.parts, rest = append(f.parts, part), rest[end+1:]
	}
	return f
}

func (f form) parsedBy(parse production) form {
	f.parse = parse
	return f
}

func (g *grammar) formOf(m meaning) *form {
	for i := range g.forms {
		if g.forms[i].meaning == m {
			return &g.forms[i]
		}
	}
	panic("syntax: a form's word has no form")
}

var slotSpaces = map[byte]Space{'x': Terms, 'r': Terms, 'f': Functions, 'X': Types}

// A formReader collects the kids of one use of a form.
type formReader struct {
	*parser
	form   *form
	word   token
	kids   [6]*Node
	count  int
	extra  *Node // the terms that no slot took
	broken bool  // so the kids may not be in their slots
}

func (r *formReader) add(kid *Node) {
	r.kids[r.count] = kid
	r.count++
}

func (r *formReader) usage() string { return "write `" + r.form.template + "`" }

func (r *formReader) expected(what string) {
	r.broken = true
	r.expectedWithHint(what, r.usage())
}

// bracketForm parses the form whose word is the current token.
func (p *parser) bracketForm() *Node {
	f := p.g.formOf(p.tok.meaning)
	if f.parse != nil {
		return f.parse(p)
	}
	r := formReader{parser: p, form: f, word: p.advance()}
	for _, part := range f.parts {
		opened := r.open(part)
		for i, slot := range part.slots {
			if opened && (i == 0 || r.separator(part, i)) {
				r.slot(slot)
			} else {
				r.emptySlot(slot)
			}
		}
		if opened {
			r.close(part)
		}
	}
	return r.finish(f.node)
}

func (r *formReader) open(part formPart) bool {
	if !r.got(part.opener) {
		if part.opener == tLeftParen {
			r.expected("`(`")
		} else {
			r.expected("`[`")
			r.doubt(r.end)
		}
		return false
	}
	r.await(part, +1)
	return true
}

func (r *formReader) await(part formPart, change int32) {
	r.awaited[part.closer] += change
	r.awaited[tSemicolon] += change
	r.awaited[tComma] += change
}

func (p *parser) atSeparator() bool { return p.at(tSemicolon) || p.at(tComma) }

// separator takes the ; that follows so many slots.
func (r *formReader) separator(part formPart, slots int) bool {
	switch {
	case r.atSeparator():
		r.advance()
		return true
	case r.at(part.closer):
		r.miscounted(part, fmt.Sprint("only ", slots))
	case r.at(tEnd):
		r.broken = true
		r.expectedCloser("`;`")
	default:
		r.expected("`;`")
	}
	return false
}

func (r *formReader) miscounted(part formPart, given string) {
	r.broken = true
	noun := plural(len(part.slots), "argument")
	if part.opener == tLeftBracket {
		noun += " in square brackets"
	}
	if _, unclosed := r.firstUnclosedBracket(); unclosed {
		r.expectedCloser(closerNames[part.closer])
	}
	r.report(r.tok.span(), fmt.Sprintf("`%s` takes %s, but has %s", r.written(r.word), noun, given), r.usage())
}

// firstUnclosedBracket is unclosedBracket for the fault that will be reported.
func (p *parser) firstUnclosedBracket() (token, bool) {
	if p.faults > 0 {
		return token{}, false
	}
	return p.unclosedBracket()
}

func (r *formReader) close(part formPart) {
	if r.atSeparator() {
		r.miscounted(part, "more")
		var extra []*Node
		for r.atSeparator() {
			if r.advance(); part.opener == tLeftParen && r.form.kind == tForm {
				extra = append(extra, r.salvage(r.gap()))
			}
			r.skip()
		}
		if extra != nil {
			r.extra = r.node(Bad, extra[0].start, extra...)
		}
	}
	if !r.got(part.closer) {
		r.broken = true
		r.expectedCloser(closerNames[part.closer])
	}
	r.await(part, -1)
}

func (r *formReader) slot(slot string) {
	if binder, rest, binds := strings.Cut(slot, "."); binds {
		r.slotBinder(slotSpaces[binder[0]])
		slot = rest
	}
	var n *Node
	recover := (*parser).discard
	switch {
	case slot == "e":
		n, recover = r.term(), (*parser).salvage
	case slot == "T":
		n = r.annotation()
	case slot == "f" && r.at(tName):
		n = r.use(Functions)
	case slot == "n" && r.at(tNumber):
		n = r.number(Number)
	case slot == `"s"` && r.at(tString):
		n = r.stringLiteral()
	default:
		r.expected(map[string]string{"f": "the name of a function", "n": "a numeral", `"s"`: "a string"}[slot])
		n = r.gap()
	}
	if !r.isAwaited() {
		r.broken = true
		hint := r.g.hint(r.parser)
		if hint == "" {
			hint = r.usage()
		}
		r.expectedWithHint("`;` or a closing bracket", hint)
		n = recover(r.parser, n)
	}
	r.add(n)
}

// slotBinder parses the x. of x.e.
func (r *formReader) slotBinder(space Space) {
	if r.peek().kind == tDot && !r.isAwaited() || r.atBinder() && r.peek().kind == tEnd {
		r.add(r.binder(space))
		r.want(tDot, "`.`")
		return
	}
	r.expected("a name and a `.`")
	r.doubt(r.end)
	r.add(r.noBinder(space))
}

func (r *formReader) emptySlot(slot string) {
	if binder, _, binds := strings.Cut(slot, "."); binds {
		r.add(r.noBinder(slotSpaces[binder[0]]))
	}
	r.add(r.gap())
}

func (r *formReader) finish(kind Kind) *Node {
	kids := r.kids[:r.count]
	if !r.broken {
		return r.node(kind, r.word.start, kids...)
	}
	if r.form.kind == tTypeForm {
		return r.node(Bad, r.word.start)
	}
	if !slices.ContainsFunc(kids, (*Node).IsPattern) {
		kids = slices.DeleteFunc(kids, func(kid *Node) bool { return !kid.IsTerm() && kid.Kind != Bad })
	} else { // the form must stay, for the scope of its binders
		for i, kid := range kids {
			if kid.IsTerm() {
				kids[i] = r.isolate(kid)
			}
		}
		kids = []*Node{r.node(kind, r.word.start, kids...)}
	}
	if r.extra != nil {
		kids = append(kids, r.extra)
	}
	return r.node(Bad, r.word.start, kids...)
}

// formTerm parses a term of a calculus that is written in bracket forms.
func (p *parser) formTerm() *Node {
	switch p.tok.kind {
	case tForm:
		return p.bracketForm()
	case tLeftParen:
		return p.parenthesized((*parser).term, (*parser).salvage)
	case tName:
		if next := p.peek().kind; next == tLeftParen || next == tLeftBracket {
			return p.unknownForm()
		}
	}
	return p.simpleTerm()
}

// formType parses a type of a calculus that is written in bracket forms.
func (p *parser) formType() *Node {
	if p.at(tTypeForm) {
		return p.bracketForm()
	}
	return p.simpleType()
}

// unknownForm passes name(…), where the name is not that of a form.
func (p *parser) unknownForm() *Node {
	var words []string
	for _, f := range p.g.forms {
		if f.kind == tForm {
			words = append(words, f.words...)
		}
	}
	word := p.advance()
	hint := p.g.hint(p)
	if nearest := Nearest(p.written(word), slices.Values(words)); nearest != "" {
		hint = "did you mean `" + p.g.formOf(p.g.words[nearest]).template + "`?"
	}
	p.report(word.span(), fmt.Sprintf("%s has no form %s", p.g.language, p.describe(word)), hint)
	for p.at(tLeftParen) || p.at(tLeftBracket) {
		p.skipOne()
	}
	return p.node(Bad, word.start)
}

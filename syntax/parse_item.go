package syntax

import (
	"fmt"
	"maps"
	"math"
	"slices"
	"strings"
	"unicode"
	"unicode/utf8"
)

// parseItem parses the item with this text, whose tokens the splitter found.
func (p *parser) parseItem(text string, tokens []token) *Item {
	p.text, p.tokens, p.item = text, tokens, &Item{Text: text}
	p.cursor = cursor{tok: tokens[0], doubtFrom: math.MaxInt32}
	p.reserve(len(tokens))
	p.parseWithinLimits()
	p.room.take(itemBytes * (1 + len(p.item.Errors)))
	p.resolve()
	return p.item
}

func (p *parser) parseWithinLimits() {
	defer func() {
		if signal := recover(); signal == (tooDeepSignal{}) {
			p.abandon()
		} else if signal != nil {
			panic(signal)
		}
	}()
	p.anyItem()
	p.limitNesting(p.item.Type)
	p.limitNesting(p.item.Body)
}

func (p *parser) anyItem() {
	item := p.item
	switch h := headOf(p.tokens); {
	case p.at(tOpenComment):
		p.reportMalformed()
	case p.at(tDirective):
		p.directive()
	case p.at(tImport):
		item.Kind = Import
		p.advance()
		item.Body = p.last((*parser).importPath, (*parser).discard)
	case p.at(tType):
		p.typeDeclaration()
	case p.atBinder() && h.signature:
		p.signature()
	case p.atBinder() && (h.defines() || p.definesDespiteFault()):
		p.definition()
	case p.at(tForm) && p.tok.node == Fun && p.peek().kind != tLeftBracket && p.peek().kind != tLeftParen && !p.atRedefinition(h):
		p.functionItem()
	case p.atRedefinition(h):
		p.expectedName()
	default:
		item.Kind = Evaluate
		item.Body = p.lastTerm()
	}
}

// definesDespiteFault reports whether an = shows the item to be a definition,
// though what stands before it is no list of parameters.
func (p *parser) definesDespiteFault() bool {
	for _, t := range p.tokens {
		switch {
		case t.kind == tEquals:
			return true
		case t.kind == tLet || t.kind == tWhen || p.g.clauses && t.node.strength() != notInfix:
			return false // the = is theirs, or stands for ==
		}
	}
	return false
}

// atRedefinition reports whether the item tries to declare a reserved word.
func (p *parser) atRedefinition(h head) bool {
	if !p.atReservedWord() {
		return false
	}
	takesName := p.tok.node == Fun || p.tok.node == Let || p.at(tLet)
	return h.equals && (h.parameters == 0 || !takesName) || h.signature && !p.at(tConstant) && !p.at(tCase)
}

// isAhead reports whether the rest of the clause has a token of this kind.
func (p *parser) isAhead(kind tokenKind) bool {
	i := slices.IndexFunc(p.tokens[p.pos:], func(t token) bool { return t.kind == kind || t.kind == tEnd })
	return p.tokens[p.pos+i].kind == kind
}

// last parses the construct that ends a clause.
func (p *parser) last(parse production, recover recovery) *Node {
	return p.before(tEnd, "the end of the item", parse, recover)
}

func (p *parser) lastTerm() *Node { return p.last((*parser).ascribed, (*parser).salvage) }

func (p *parser) importPath() *Node {
	if p.at(tString) {
		return p.stringLiteral()
	}
	return p.missing("a path in double quotes")
}

func (p *parser) definition() {
	item := p.item
	item.Kind, item.Name = Definition, p.binder(Terms)
	afterName := p.cursor
	item.Body = p.g.definition(p)
	if first, _ := utf8.DecodeRuneInString(item.Name.Name); p.faults > 0 && unicode.IsUpper(first) && item.Clauses == nil {
		p.retryAsType(afterName)
	}
}

// typeTokens show that what parses as a type is no term with a slip.
var typeTokens = setOf(tArrow, tForall, tComma, tStar, tTypeConstant, tTypeForm)

// retryAsType declares a type if a definition lacks only the word type, so that its users get no errors.
func (p *parser) retryAsType(afterName cursor) {
	if !slices.ContainsFunc(p.tokens, func(t token) bool { return typeTokens.has(t.kind) }) {
		return
	}
	item, asTerm, end := p.item, *p.item, p.cursor
	p.cursor, item.Kind, item.Errors = afterName, TypeDefinition, nil
	if body := p.typeDefinition(); p.faults == 0 {
		item.Name.Space, item.Body = Types, p.node(Bad, body.start)
		p.report(item.Name.Span(), "this defines a type, so it must start with `type`", "write `type "+item.Name.Name+" = …`")
		return
	}
	*item, p.cursor = asTerm, end
}

// signature parses name : T, and name : T = t.
func (p *parser) signature() {
	item := p.item
	item.Kind = Signature
	if p.isAhead(tEquals) {
		item.Kind = Definition
	}
	item.Name = p.binder(Terms)
	p.advance()
	if item.Kind == Signature {
		item.Type = p.last((*parser).annotation, (*parser).discard)
		return
	}
	item.Type = p.before(tEquals, "`=`", (*parser).annotation, (*parser).discard)
	item.Body = p.lastTerm()
}

// typeDeclaration parses type Name, with or without parameters, a kind and a definition.
func (p *parser) typeDeclaration() {
	item := p.item
	p.advance()
	if !p.atBinder() {
		p.expectedName()
		return
	}
	item.Kind, item.Name = AbstractType, p.binder(Types)
	if p.isAhead(tEquals) {
		item.Kind = TypeDefinition
	}
	switch {
	case item.Kind == TypeDefinition:
		item.Body = p.typeDefinition()
	case p.g.kind != nil && p.got(tColon):
		item.Type = p.last((*parser).kindAnnotation, (*parser).discard)
	case !p.g.abstractTypes:
		p.expectedWithHint("`=`", string(p.g.language)+" has no abstract types")
		item.Kind, item.Body = TypeDefinition, p.gap()
	case !p.at(tEnd):
		p.expectedWithHint("`=` or the end of the item", p.typeHeadHint())
		if p.g.kind != nil {
			item.Type = p.gap()
		}
	}
}

func (p *parser) typeDefinition() *Node {
	outer := len(p.parameters)
	if p.g.kind != nil && p.got(tColon) {
		p.item.Type = p.before(tEquals, "`=`", (*parser).kindAnnotation, (*parser).discard)
	} else {
		if p.g.kind != nil {
			p.typeParameters(OperatorLam)
		}
		if !p.got(tEquals) {
			p.expectedWithHint("`=`", p.typeHeadHint())
		}
	}
	body := p.abstract(outer, p.last((*parser).annotation, (*parser).discard))
	if p.faults > 0 {
		return p.node(Bad, body.start)
	}
	return body
}

func (p *parser) typeHeadHint() string {
	switch {
	case p.g.kind == nil && (p.at(tColon) || p.atBinder()):
		return "only fomega has kinds and types with parameters"
	case p.item.Kind == AbstractType && p.atBinder():
		return "an abstract type has a kind instead of parameters, as in `type List : * → *`"
	}
	return ""
}

func (p *parser) directive() {
	item, written := p.item, p.written(p.tok)
	known := slices.IndexFunc(p.g.directives, func(kind ItemKind) bool { return directiveNames[kind] == written })
	if known < 0 {
		p.unknownDirective(written)
		return
	}
	item.Kind = p.g.directives[known]
	p.advance()
	switch item.Kind {
	case TypeOf, Normalize:
		item.Body = p.lastTerm()
	case KindOf:
		item.Body = p.last((*parser).annotation, (*parser).discard)
	case Assert, Refute:
		item.Body = p.judgement()
	case SetStrategy:
		p.strategy()
	case Untyped:
		p.want(tEnd, "the end of the item")
	}
}

func (p *parser) unknownDirective(written string) {
	names := p.g.directiveNames()
	message, hint := "unknown directive "+p.describe(p.tok), "the directives are "+listOf(names, "and")
	if slices.Contains(slices.Collect(maps.Values(directiveNames)), written) {
		message = fmt.Sprintf("%s has no `%s`", p.g.language, written)
	} else if nearest := Nearest(written, slices.Values(names)); nearest != "" {
		hint = "did you mean `" + nearest + "`?"
	} else if written == "#import" {
		hint = "`import` is written without `#`"
	} else if written == "#" {
		hint = "a comment starts with `--`, and " + hint
	}
	p.report(p.tok.span(), message, hint)
}

var strategyNames = [...]string{Eager: "eager", LazyLet: "lazy-let", Contextual: "contextual"}

func (p *parser) strategy() {
	written := strings.ReplaceAll(p.written(p.tok), pastedMinus, "-")
	var names []string
	for _, strategy := range p.g.strategies {
		if names = append(names, strategyNames[strategy]); strategyNames[strategy] == written {
			p.item.Strategy = strategy
			p.advance()
			p.want(tEnd, "the end of the item")
			return
		}
	}
	p.expected(listOf(names, "or"))
	p.item.Kind = InvalidItem
}

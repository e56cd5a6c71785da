package syntax

import (
	"math"
	"slices"
	"strings"
)

// parseItem parses the item with this text, whose tokens the splitter found.
func (p *parser) parseItem(text string, tokens []token) *Item {
	p.text, p.tokens, p.item = text, tokens, &Item{Text: text}
	p.cursor = cursor{tok: tokens[0], doubtFrom: math.MaxInt32}
	p.reserve(len(tokens))
	p.parseWithinLimits()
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
	case p.atBinder() && h.defines():
		item.Kind, item.Name = Definition, p.binder(Terms)
		item.Body = p.g.definition(p)
	case p.at(tForm) && p.tok.node == Fun && p.peek().kind != tLeftBracket && p.peek().kind != tLeftParen && !p.atRedefinition(h):
		p.functionItem()
	case p.atRedefinition(h):
		p.expectedName()
	default:
		item.Kind = Evaluate
		item.Body = p.lastTerm()
	}
}

// atRedefinition reports whether the item tries to declare a reserved word.
func (p *parser) atRedefinition(h head) bool {
	if !p.atReservedWord() {
		return false
	}
	takesName := p.tok.node == Fun || p.tok.node == Let || p.at(tLet)
	return h.equals && (h.parameters == 0 || !takesName) || h.signature && !p.at(tConstant) && !p.at(tCase)
}

func (p *parser) hasToken(kind tokenKind) bool {
	return slices.ContainsFunc(p.tokens, func(t token) bool { return t.kind == kind })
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

// signature parses name : T, and name : T = t.
func (p *parser) signature() {
	item := p.item
	item.Kind = Signature
	if p.hasToken(tEquals) {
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
	if p.hasToken(tEquals) {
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
	for _, name := range directiveNames {
		if name == written {
			p.report(p.tok.span(), "%s has no `%s`; its directives are %s", p.g.language, written, listOf(names, "and"))
			return
		}
	}
	if written == "#import" {
		p.report(p.tok.span(), "`import` is written without `#`")
	} else if nearest, ok := nearestWord(written, names); ok {
		p.report(p.tok.span(), "unknown directive %s; did you mean `%s`?", p.describe(p.tok), nearest)
	} else {
		p.report(p.tok.span(), "unknown directive %s; %s has %s, and a comment starts with `--`",
			p.describe(p.tok), p.g.language, listOf(names, "and"))
	}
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

// listOf quotes words and joins them as a sentence does.
func listOf(words []string, conjunction string) string {
	last := len(words) - 1
	if last == 0 {
		return "`" + words[0] + "`"
	}
	return "`" + strings.Join(words[:last], "`, `") + "` " + conjunction + " `" + words[last] + "`"
}

// nearestWord returns the candidate that written is most likely a misspelling of.
func nearestWord(written string, candidates []string) (nearest string, ok bool) {
	least := min(len(written)/3, 2) + 1
	for _, candidate := range candidates {
		if len(written) > len(candidate)+least {
			continue
		}
		if d := editDistance(strings.ToLower(written), strings.ToLower(candidate)); d < least {
			nearest, least = candidate, d
		}
	}
	return nearest, nearest != ""
}

// editDistance counts the bytes to insert, delete or replace.
func editDistance(a, b string) int {
	row := make([]int, len(b)+1)
	for j := range row {
		row[j] = j
	}
	for i := range len(a) {
		diagonal := row[0]
		row[0] = i + 1
		for j := range len(b) {
			if a[i] != b[j] {
				diagonal++
			}
			diagonal, row[j+1] = row[j+1], min(diagonal, row[j]+1, row[j+1]+1)
		}
	}
	return row[len(b)]
}

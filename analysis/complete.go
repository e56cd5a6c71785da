package analysis

import (
	"context"
	"regexp"
	"slices"
	"strings"
	"unicode"
	"unicode/utf8"

	"gentzen/analysis/internal/proof"
	"gentzen/syntax"
)

// A Completion is one thing that may be typed at a place.
type Completion struct {
	Label   string
	Class   NameClass // of a name; or else Sort is set
	Sort    string    // "keyword", "directive", "rule", "symbol" or "form"
	Detail  string    // a name's type, a rule's conclusion, what a symbol stands for
	Doc     string
	Text    string // to put in place of the span
	Snippet string // the same with tab stops, in LSP's notation, or empty
	Fits    bool   // a name that has the type expected
}

// Completions are what may stand at a span, the most likely first.
type Completions struct {
	Span       Span // that ends at the cursor
	Items      []Completion
	Incomplete bool // typing on may bring others
}

const mostCompletedNames = 300

var (
	ruleNamePlace = regexp.MustCompile(`(~>|⟶|↦|\|->)\*?\s*\[\s*$`)
	strategyPlace = regexp.MustCompile(`#strategy\s+[a-z-]*$`)
)

// Complete lists what may be typed at an offset.
func (f *File) Complete(ctx context.Context, offset int) Completions {
	offset = min(max(offset, 0), len(f.Text()))
	if f.inCommentOrString(offset) {
		return Completions{Span: Span{Start: offset, End: offset}}
	}
	line := f.Text()[max(f.lineStart(offset), offset-1000):offset]
	before := strings.TrimRightFunc(line, isNameRune)
	c := &completing{file: f, typed: line[len(before):]}
	c.Span = Span{Start: offset - len(c.typed), End: offset}
	switch {
	case strings.HasSuffix(before, `/\`):
		return c.Completions // that is Λ, and a new name follows
	case strings.HasSuffix(before, `\`):
		c.Span.Start--
		c.addSymbols()
	case strings.HasSuffix(before, "#"):
		c.Span.Start--
		c.addWords("directive", syntax.Directives(f.Language()))
	case strategyPlace.MatchString(line):
		c.Span.Start = offset - len(line) + strings.LastIndexFunc(line, unicode.IsSpace) + 1
		c.addWords("keyword", syntax.Strategies(f.Language()))
	case ruleNamePlace.MatchString(before):
		c.addRules()
	case strings.HasSuffix(before, "?"):
		c.Span.Start--
		c.typed = ""
		fallthrough
	default:
		// In disco's 3x, the name starts after the numeral.
		name := strings.TrimLeft(c.typed, "0123456789")
		if name != "" || c.typed == "" {
			c.Span.Start += len(c.typed) - len(name)
			c.typed = name
			c.addNames(ctx)
		}
	}
	return c.Completions
}

func isNameRune(r rune) bool {
	return r != 'λ' && r != 'Λ' && (unicode.IsLetter(r) || unicode.IsNumber(r) || unicode.IsMark(r) || r == '_' || r == '\'')
}

// tokensUpTo scans from the start of the last item that starts before an offset.
func (f *File) tokensUpTo(offset int, suffix string) (text string, tokens []syntax.Token) {
	start := 0
	if item := f.lastItemFrom(offset - 1); item >= 0 {
		start = f.source.Items[item].Offset
	}
	text = f.Text()[start:offset] + suffix
	return text, syntax.Tokens(f.Language(), text)
}

// inCommentOrString finds whether a letter typed at an offset would be part of one.
func (f *File) inCommentOrString(offset int) bool {
	text, tokens := f.tokensUpTo(offset, " x")
	return len(tokens) == 0 || tokens[len(tokens)-1].Span.Start < len(text)-1
}

type completing struct {
	Completions
	file  *File
	typed string
}

// Matches reports whether the letters typed occur in a word in that order, in any case.
func Matches(typed, word string) bool {
	rest := typed
	for _, r := range word {
		if next, size := utf8.DecodeRuneInString(rest); size > 0 && unicode.ToLower(next) == unicode.ToLower(r) {
			rest = rest[size:]
		}
	}
	return rest == ""
}

func (c *completing) addWords(sort string, words []string) {
	for _, word := range words {
		c.Items = append(c.Items, Completion{Label: word, Sort: sort, Text: word})
	}
}

func (c *completing) addRules() {
	for _, rule := range Rules(c.file.Language()) {
		if Matches(c.typed, rule.Name) {
			c.Items = append(c.Items, Completion{Label: rule.Name, Sort: "rule", Detail: rule.Conclusion, Doc: rule.Note, Text: rule.Name})
		}
	}
	// The rules of a step come first.
	stepForm := c.file.calculus.Transitive.Premises[0].Form
	slices.SortStableFunc(c.Items, trueFirst(func(item Completion) bool {
		return c.file.calculus.Rules.Named(item.Label).Conclusion.Form == stepForm
	}))
}

func trueFirst(test func(Completion) bool) func(a, b Completion) int {
	return func(a, b Completion) int {
		switch first, second := test(a), test(b); {
		case first == second:
			return 0
		case first:
			return -1
		}
		return 1
	}
}

// addSymbols completes \to and the like. Where a backslash is also λ, one letter
// after it is a binder, and gets nothing.
func (c *completing) addSymbols() {
	symbols := syntax.Symbols(c.file.Language())
	c.Incomplete = true
	if utf8.RuneCountInString(c.typed) == 1 && slices.ContainsFunc(symbols, func(s syntax.Symbol) bool { return s.ASCII == `\` }) {
		return
	}
	for _, symbol := range symbols {
		for _, command := range symbol.Commands {
			if strings.HasPrefix(command, c.typed) {
				c.Items = append(c.Items, Completion{
					Label: `\` + command, Sort: "symbol", Detail: symbol.Unicode, Text: symbol.Unicode,
					Doc: "`" + symbol.Unicode + "`, or in ASCII `" + symbol.ASCII + "`: " + symbol.Meaning,
				})
			}
		}
	}
}

// addNames puts a name at the cursor, and lets the parser say what belongs there.
func (c *completing) addNames(ctx context.Context) {
	const probe = "probe'"
	f := c.file
	wordEnd := len(f.Text()) - len(strings.TrimLeftFunc(f.Text()[c.Span.End:], isNameRune))
	edit := Edit{Location{f.path, Span{Start: c.Span.Start, End: wordEnd}}, probe}
	d, ok := f.draft(c.Span.Start, edit)
	if !ok {
		return
	}
	if rest := d.missingAt(c.Span.Start + len(probe)); rest != "" {
		edit.Text += rest
		if finished, ok := f.draft(c.Span.Start, edit); ok {
			d = finished
		}
	}
	n, scope := d.nodeAt(Span{Start: c.Span.Start, End: c.Span.Start + len(probe)})
	space := syntax.Terms
	if n != nil {
		space = n.Space
	}
	if n != nil && n.Kind == syntax.Binder && n != d.Name {
		return // a new name is the user's to choose
	}
	listed := false
	if n != nil && n.IsTerm() {
		d.withHoleAt(ctx, n, func(check *itemCheck, hole *proof.Node) {
			c.addScope(d.index, space, hole.Context, func(typ proof.Part) bool { return check.fits(typ, hole) })
			listed = true
		})
	}
	if !listed {
		c.Items = nil
		c.addScope(d.index, space, untypedContext(scope), func(proof.Part) bool { return false })
	}
	slices.SortStableFunc(c.Items, trueFirst(func(item Completion) bool { return item.Fits }))
	if space != syntax.Functions {
		c.addKeywords(space == syntax.Types, d.Offset == c.Span.Start)
	}
	if space == syntax.Terms && isAssertion(d.Kind) {
		c.addWords("keyword", slices.DeleteFunc(syntax.JudgementWords(f.Language()), func(word string) bool { return !Matches(c.typed, word) }))
	}
}

func untypedContext(scope *syntax.Scope) *proof.Context {
	var innermost *proof.Context
	for link := &innermost; scope != nil; scope, link = scope.Outer, &(*link).Outer {
		*link = &proof.Context{Binder: scope.Binder}
	}
	return innermost
}

func (c *completing) addScope(item int, space syntax.Space, locals *proof.Context, fits func(proof.Part) bool) {
	f := c.file
	printer := proof.NewPrinter(f.printer(messageLimit), nil)
	hidden := map[string]bool{}
	for _, entry := range visibleLocals(locals, mostCompletedNames) {
		if name := entry.Binder.Name; entry.Binder.Space == space && Matches(c.typed, name) {
			hidden[name] = true
			local := Completion{Label: name, Class: classOfBound(space), Text: name, Fits: fits(entry.Type)}
			if entry.Type != nil && !isUnknown(entry.Type) {
				local.Detail = printer.Full(entry.Type)
			}
			c.Items = append(c.Items, local)
		}
	}
	for top := range f.namesInScope(item) {
		name := top.binder.Name
		if top.binder.Space != space || hidden[name] || !Matches(c.typed, name) {
			continue
		}
		// Past the limit, only a name that starts as typed gets in.
		if len(c.Items) >= mostCompletedNames {
			c.Incomplete = true
			if len(c.Items) >= 2*mostCompletedNames || c.typed == "" {
				return
			}
			if !strings.HasPrefix(name, c.typed) {
				continue
			}
		}
		m := f.meaningOfName(top.binder)
		found := Completion{Label: name, Class: classOfDeclared(space, m.definition > 0), Text: name, Doc: f.docOf(m)}
		if typ := top.declaration.Type; space == syntax.Types {
			found.Detail = f.declarationText(top.binder, top.declaration, m, printer)
		} else if typ != nil {
			found.Detail, found.Fits = printer.Full(typ), fits(typ)
		}
		c.Items = append(c.Items, found)
	}
}

func (c *completing) addKeywords(inType, startsItem bool) {
	language := c.file.Language()
	for _, word := range syntax.Keywords(language) {
		onlyAtStart := word == "import" || word == "type"
		if syntax.IsTypeKeyword(language, word) != inType || !Matches(c.typed, word) || onlyAtStart && !startsItem && c.typed == "" {
			continue
		}
		forms := syntax.Forms(language, word)
		if forms == nil {
			c.addWords("keyword", []string{word})
		}
		for _, form := range forms {
			if strings.HasPrefix(form, word) {
				c.Items = append(c.Items, Completion{Label: word, Sort: "form", Detail: form, Text: word, Snippet: snippetOf(form)})
			}
		}
	}
	if startsItem && c.typed == "" {
		c.addWords("directive", syntax.Directives(language))
	}
}

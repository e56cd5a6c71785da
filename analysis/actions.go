package analysis

import (
	"context"
	"slices"
	"strings"
	"unicode/utf8"

	"gentzen/analysis/internal/proof"
	"gentzen/syntax"
)

// An Action is a change that the user may ask for at a place.
type Action struct {
	Title string
	Edits []Edit // in order, all in this file
	// Fixes is the span of the diagnostic that it mends, or nil for a rewrite.
	Fixes *Span
}

// Text that an action writes is never cut, so a longer one is not offered.
const longestWritten = 20_000

// Actions lists what can be done at a span: fixes first, then rewrites.
func (f *File) Actions(ctx context.Context, span Span) []Action {
	const mostItems = 8
	var actions []Action
	first, end := f.itemsIn(span)
	for item := first; item < min(end, first+mostItems); item++ {
		actions = append(actions, f.spellingFixes(item, span)...)
		actions = append(actions, f.holeFills(ctx, item, span)...)
	}
	if end == first+1 {
		actions = slices.Concat(actions, f.addSignature(first), f.reductions(ctx, first, span), f.toAssertion(ctx, first))
	}
	return actions
}

// Explainable reports whether a target may have a derivation, and steps.
func (f *File) Explainable(target Target) (derivation, steps bool) {
	item := f.source.Items[target.Item].Item
	derivation = item.Kind != syntax.Import && (item.Body != nil || item.Type != nil)
	return derivation, derivation && (tracedTerm(item, item.Body) != nil || f.subtermOf(target) != nil)
}

// touchedFindings lists the findings of an item that touch a span of the file, up to a few.
func (f *File) touchedFindings(item int, span Span, wanted func(finding) bool) (touched []finding) {
	const most = 8
	for _, u := range f.unitsOf(item) {
		for _, found := range u.findings {
			found.Span = found.Span.Shift(f.source.Items[item].Offset)
			if wanted(found) && found.Span.Start <= span.End && span.Start <= found.Span.End && len(touched) < most {
				touched = append(touched, found)
			}
		}
	}
	return touched
}

func (f *File) spellingFixes(item int, span Span) (actions []Action) {
	for _, found := range f.touchedFindings(item, span, func(found finding) bool { return !found.hole }) {
		if name := f.intended(item, found); name != "" && name != f.Text()[found.Span.Start:found.Span.End] {
			actions = append(actions, Action{"Change to `" + name + "`", []Edit{{Location{f.path, found.Span}, name}}, &found.Span})
		}
	}
	return actions
}

// intended returns the name, rule or word of the language that a finding's text is a slip for, if any.
func (f *File) intended(item int, found finding) string {
	written, language := f.Text()[found.Span.Start:found.Span.End], f.Language()
	switch {
	case found.unbound != nil:
		return f.nearestName(item, found.unbound)
	case ruleNamePlace.MatchString(f.Text()[max(found.Span.Start-20, 0):found.Span.Start]):
		return f.nearestRule(written)
	case len(f.source.Items[item].Errors) == 0 || len(written) < 3:
		return ""
	}
	word := syntax.Nearest(written, slices.Values(slices.Concat(syntax.Directives(language), syntax.Strategies(language), syntax.Keywords(language))))
	if word != "" {
		if d, ok := f.draft(found.Span.Start, Edit{Location{f.path, found.Span}, word}); ok && len(d.Errors) == 0 {
			return word
		}
	}
	return ""
}

// writesASCII reports whether new text should be ASCII, as the file's start is.
func (f *File) writesASCII() bool {
	start := f.Text()[:min(len(f.Text()), 1<<14)]
	return !slices.ContainsFunc(syntax.Symbols(f.Language()), func(s syntax.Symbol) bool { return strings.Contains(start, s.Unicode) })
}

// write prints a tree as source, in the file's spelling. It fails if that is too long.
func (f *File) write(n *syntax.Node) (string, bool) {
	text := syntax.Printer{Language: f.Language(), ASCII: f.writesASCII(), Limit: longestWritten}.Print(n)
	return text, len(text) < longestWritten-utf8.UTFMax
}

func (f *File) insertion(offset int, text string) Edit {
	return Edit{Location{f.path, Span{Start: offset, End: offset}}, text}
}

// lineBreak is the one that the file uses first.
func (f *File) lineBreak() string {
	rest := f.Text()[f.lineEnd(0):]
	switch {
	case strings.HasPrefix(rest, "\r\n"):
		return "\r\n"
	case strings.HasPrefix(rest, "\r"):
		return "\r"
	}
	return "\n"
}

func (f *File) addSignature(item int) []Action {
	typ, placed := f.inferredType(item), f.source.Items[item]
	if typ == nil || f.units[item].broken || f.units[item].declaration.Doubt != 0 || f.units[item].name == noSymbol {
		return nil
	}
	written, ok := f.write(typ.Syntax())
	if !ok {
		return nil
	}
	signature := placed.Name.Name + " : " + written
	edit := f.insertion(placed.Name.Span().End+placed.Offset, " : "+written)
	if f.startsLine(placed.Offset) {
		indent := strings.TrimPrefix(f.Text()[f.lineStart(placed.Offset):placed.Offset], "\uFEFF")
		edit = f.insertion(placed.Offset, signature+f.lineBreak()+indent)
	} else if placed.Body.Has(syntax.Sugared) {
		edit = f.insertion(placed.Offset, signature+"; ")
	}
	return []Action{{Title: "Add the signature `" + placed.Name.Name + " : " + proof.PrintType(f.printer(hintLimit), typ) + "`", Edits: []Edit{edit}}}
}

// toAssertion turns a question and its answer into the #assert that says the same.
func (f *File) toAssertion(ctx context.Context, item int) []Action {
	placed := f.source.Items[item]
	if !hasAnswer(placed.Kind) || isAssertion(placed.Kind) || f.reachOf(item).hole {
		return nil
	}
	result, ok := f.Peek(ctx, item)
	if !ok || result.Status != OK || max(len(result.Value), len(result.Type)) >= min(longestWritten, f.options.PrintLimit)-utf8.UTFMax {
		return nil
	}
	opening, claim := "#assert ", ""
	switch placed.Kind {
	case syntax.Evaluate:
		claim = " " + f.stepsSymbol() + " " + result.Value
	case syntax.Normalize:
		claim = " ≡β " + result.Value
	case syntax.TypeOf:
		claim = " : " + result.Type
	case syntax.KindOf:
		opening, claim = "#assert type ", " ≡ "+result.Value
	}
	if f.writesASCII() {
		claim = f.respelled(claim)
	}
	directive := Span{Start: placed.Offset, End: placed.Offset}
	if tokens := syntax.Tokens(f.Language(), placed.Text); placed.Kind != syntax.Evaluate {
		directive.End += tokens[1].Span.Start
	}
	if placed.Body.Kind == syntax.Ascribe && !placed.Body.Has(syntax.Parenthesized) {
		opening, claim = opening+"(", ")"+claim
	}
	edits := []Edit{{Location{f.path, directive}, opening}, f.insertion(placed.Span().End, claim)}
	if d, ok := f.draft(placed.Offset, edits...); !ok || !d.isSound(ctx) {
		return nil
	}
	return []Action{{Title: "Turn the result into an #assert", Edits: edits}}
}

func (f *File) stepsSymbol() string {
	symbols := syntax.Symbols(f.Language())
	return symbols[slices.IndexFunc(symbols, func(s syntax.Symbol) bool { return s.ASCII == "~>*" })].Unicode
}

// respelled puts the symbols of a piece of source in ASCII, and leaves its names alone.
func (f *File) respelled(source string) string {
	var text strings.Builder
	done := 0
	for _, token := range syntax.Tokens(f.Language(), source) {
		if token.Class == syntax.SymbolToken || token.Class == syntax.KeywordToken {
			text.WriteString(source[done:token.Span.Start])
			text.WriteString(syntax.ToASCII(f.Language(), source[token.Span.Start:token.Span.End]))
			done = token.Span.End
		}
	}
	return text.String() + source[done:]
}

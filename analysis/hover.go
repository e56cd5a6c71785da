package analysis

import (
	"context"
	"fmt"
	"strings"

	"gentzen/analysis/internal/calculus"
	"gentzen/analysis/internal/proof"
	"gentzen/syntax"
)

// Hover describes the piece of source at an offset: a term with its type and
// rule, a name with its documentation, a type with its kind, a rule, a symbol.
func (f *File) Hover(ctx context.Context, offset int) (*Hover, bool) {
	at, ok := f.cursorAt(offset)
	if !ok || at.token >= 0 && at.tokens[at.token].Class == syntax.CommentToken {
		return nil, false
	}
	h := &hovering{cursor: at, printer: proof.NewPrinter(f.printer(hoverLimit), nil)}
	if n := at.node(); n != nil {
		h.describe(ctx, n)
	}
	if tip := at.howToType(); tip != "" {
		if h.Remarks = append(h.Remarks, tip); h.Code == "" {
			h.Span = at.tokens[at.token].Span.Shift(at.item.Offset)
		}
	}
	return &h.Hover, h.Code != "" || h.Rule != nil || len(h.Remarks) > 0
}

type hovering struct {
	Hover
	*cursor
	printer *proof.Printer
}

func (h *hovering) remark(format string, args ...any) {
	h.Remarks = append(h.Remarks, calculus.Wording{Printer: h.printer.Printer}.Sprintf(format, args...))
}

func (h *hovering) describe(ctx context.Context, n *syntax.Node) {
	f := h.file
	h.Span = f.spanOf(h.index, n)
	switch {
	case n.Kind == syntax.RuleName:
		if rule := f.calculus.Rules.Named(n.Name); rule != nil {
			h.Rule = describeRule(f.Language(), rule)
		}
	case declares(h.item.Item, n):
		h.describeName(n, f.units[h.index].declaration)
	case n.Has(syntax.Sugared) && n == h.item.Type: // a header, whose type nobody wrote
		h.describeName(h.item.Name, f.units[h.index].declaration)
	case n.IsTerm() || n.IsType() || n.IsPattern() || n.Space == syntax.Functions:
		c := f.recheck(h.index)
		_ = c.record(ctx, func(roots []*proof.Node) { h.describeChecked(c, roots, n) }) // past the budget, less is said
		if n.Kind == syntax.Global {
			h.describeName(n, f.resolve(f.symbols.find(n.Space, n.Name), h.index))
		}
		if h.Code == "" && n.IsType() {
			h.Code = h.printer.Print(n)
		}
		if remark := f.calculus.DerivedTypes[n.Kind]; remark != "" {
			h.Remarks = append(h.Remarks, remark)
		}
	}
}

func (h *hovering) describeChecked(c *itemCheck, roots []*proof.Node, n *syntax.Node) {
	about := derivationsOf(roots, n)
	if len(about) == 0 {
		h.describeBound(roots, n)
		return
	}
	// A term that is checked through its inferred type has two nodes. The inner says more.
	inner := about[len(about)-1]
	h.Code = h.printer.Print(n)
	if len(h.Code) > hintLimit {
		h.Code = h.file.printer(hintLimit).Print(n)
	}
	if inner.Type != nil {
		h.Code += " : " + h.printer.Full(inner.Type)
		if n.Space == syntax.Functions {
			h.Code = h.printer.Declaration(n, inner.Type)
		}
	}
	for _, node := range about {
		if node.Remark != nil {
			h.Remarks = append(h.Remarks, proof.NewPrinter(c.Printer, nil).Full(node.Remark))
		}
	}
	if n.Kind == syntax.Hole {
		lines := h.file.describeHole(inner) + h.file.topLevelNamesLine(h.index)
		h.Remarks = append(h.Remarks, strings.Split("T"+lines[1:], "\n")...)
	}
	if inner.Rule == nil {
		return
	}
	h.Rule, h.Instance = describeRule(h.file.Language(), inner.Rule), new(Tree)
	printer := proof.NewPrinter(h.file.printer(messageLimit), c.assumed())
	printer.Build(h.Instance, inner, h.item.Offset, proof.Bounds{Nodes: 20, Depth: 2, Bytes: 1 << 16}, c.Budget)
	// A premise is a bare judgement. How it is derived is for its own hover.
	for _, premise := range h.Instance.Premises {
		*premise = Tree{Judgement: premise.Judgement, Brief: premise.Brief, Unmet: premise.Unmet, Span: premise.Span}
	}
}

// describeBound describes a binder, or a bound name that no node is about, from the contexts that hold it.
func (h *hovering) describeBound(roots []*proof.Node, n *syntax.Node) {
	binder := n
	if n.Kind == syntax.Var {
		binder = scopeOf(h.item.Item, n).Lookup(n.Space, n.Name)
	}
	if binder == nil || binder.Kind != syntax.Binder {
		return
	}
	h.Code = binder.Name
	seen := map[*proof.Context]bool{}
	eachBuilt(roots, func(node *proof.Node, _ int) {
		for entry := node.Context; entry != nil && !seen[entry]; entry = entry.Outer {
			if seen[entry] = true; samePiece(entry.Binder, binder) {
				h.Code = h.printer.Declaration(binder, entry.Type)
			}
		}
	})
}

// describeName adds what the declaration of a top-level name says.
func (h *hovering) describeName(name *syntax.Node, found *declaration) {
	if !inScope(found) {
		return
	}
	m := h.file.meaningOfName(name)
	if !m.declared() {
		return
	}
	h.Doc = h.file.docOf(m)
	declared := h.file.declarationText(name, found, m, h.printer)
	switch {
	case h.Code == "" || name.Space == syntax.Types:
		h.Code = declared
	case h.Code != declared && found.Type != nil:
		h.remark("Its declared type is %s.", found.Type)
	}
	switch {
	case found.Untypable:
		h.remark("It has no type.")
	case name.Space != syntax.Types && m.definition == 0:
		h.remark("It is assumed: it has a type and no definition.")
	}
}

// docOf joins the comments above a name's signature and its definition.
func (f *File) docOf(m *meaning) string {
	source := f.home(m).source
	doc := source.Doc(m.firstItem())
	if last := max(int(m.signature)-1, m.item()); last != m.firstItem() {
		doc = strings.TrimSpace(doc + "\n" + source.Doc(last))
	}
	return doc
}

// declarationText prints a top-level name with its type, or with its kind and what it abbreviates.
func (f *File) declarationText(name *syntax.Node, found *declaration, m *meaning, printer *proof.Printer) string {
	if name.Space != syntax.Types {
		if found.Type == nil {
			return name.Name
		}
		return printer.Declaration(name, found.Type)
	}
	text := "type " + name.Name
	if declared, ok := found.Type.(calculus.DeclaredType); ok {
		if declared.Kind() != nil {
			text += " : " + printer.Print(declared.Kind())
		}
		if f.home(m).units[m.item()].kind == syntax.TypeDefinition {
			text += " = " + printer.Full(declared)
		}
	}
	return text
}

// howToType says how to enter the symbol under the cursor, or is empty for any other token.
func (c *cursor) howToType() string {
	written := c.tokenText(c.token)
	for _, symbol := range syntax.Symbols(c.file.Language()) {
		if symbol.Unicode != symbol.ASCII && (written == symbol.Unicode || written == symbol.ASCII && c.inUnicode() == symbol.Unicode) {
			tip := fmt.Sprintf("Type `%s` as `%s`", symbol.Unicode, symbol.ASCII)
			if len(symbol.Commands) > 0 {
				tip += fmt.Sprintf(", or complete `\\%s`", symbol.Commands[0])
			}
			return tip + "."
		}
	}
	return ""
}

// inUnicode respells the token under the cursor. That takes its item, for in
// disco * is × only in a type.
func (c *cursor) inUnicode() string {
	language := c.file.Language()
	text := syntax.Parse(language, c.item.Text).Respell(syntax.Unicode)
	tokens := syntax.Tokens(language, text)
	if len(tokens) != len(c.tokens) {
		return ""
	}
	return text[tokens[c.token].Span.Start:tokens[c.token].Span.End]
}

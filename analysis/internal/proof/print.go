package proof

import (
	"fmt"
	"slices"
	"strings"
	"unicode/utf8"

	"gentzen/analysis/internal/budget"
	"gentzen/syntax"
)

const (
	// A top-level context longer than this is named Γ in brief judgements.
	longestInlineContext = 20
	// A context shows its innermost entries, and … for the rest.
	mostContextEntries = 40
)

// A Printer prints judgements and derivations.
type Printer struct {
	syntax.Printer
	assumed string // the top-level part of every context
}

// NewPrinter returns a Printer whose contexts start with the assumed names.
func NewPrinter(printer syntax.Printer, assumed *Context) *Printer {
	p := &Printer{Printer: printer}
	if assumed != nil {
		p.assumed = p.context(assumed, "")
	}
	return p
}

// entries lists a context from the innermost entry, up to a limit.
func (c *Context) entries(limit int) []*Context {
	var entries []*Context
	for ; c != nil && len(entries) < limit; c = c.Outer {
		entries = append(entries, c)
	}
	return entries
}

// Legend is what Γ stands for in brief judgements, or empty if they do not use it.
func (p *Printer) Legend() string {
	if utf8.RuneCountInString(p.assumed) <= longestInlineContext {
		return ""
	}
	return p.assumed
}

// Full prints a part, with its contexts in full.
func (p *Printer) Full(part Part) string { return p.print(part, p.assumed) }

// Brief prints a part, with Γ for the legend.
func (p *Printer) Brief(part Part) string {
	if p.Legend() == "" {
		return p.Full(part)
	}
	return p.print(part, p.spell("Γ"))
}

func (p *Printer) spell(text string) string {
	if p.ASCII {
		return syntax.ToASCII(p.Language, text)
	}
	return text
}

func (p *Printer) print(part Part, assumed string) string {
	switch part := part.(type) {
	case string:
		return p.spell(part)
	case *syntax.Node:
		return p.Print(part)
	case Type:
		return PrintType(p.Printer, part)
	case *Context:
		return p.context(part, assumed)
	case Judgement:
		printed := make([]any, len(part.Parts))
		for i, inner := range part.Parts {
			printed[i] = p.print(inner, assumed)
		}
		return fmt.Sprintf(p.spell(part.Form.Format), printed...)
	}
	return "?"
}

func (p *Printer) context(context *Context, assumed string) string {
	var texts []string
	if assumed != "" {
		texts = append(texts, assumed)
	}
	entries := context.entries(mostContextEntries)
	if len(entries) > 0 && entries[len(entries)-1].Outer != nil {
		texts = append(texts, p.spell("…"))
	}
	for _, entry := range slices.Backward(entries) {
		texts = append(texts, p.entry(entry))
	}
	if texts == nil {
		return p.spell("∅")
	}
	return strings.Join(texts, ", ")
}

func (p *Printer) entry(entry *Context) string {
	return p.Declaration(entry.Binder, entry.Type)
}

// Declaration prints a name with its type: x : T, or f(A) : B for a function.
func (p *Printer) Declaration(name *syntax.Node, typ Part) string {
	if lazy, ok := typ.(Type); ok {
		typ = Opening(lazy, p.Printer)
	}
	if arrow, ok := typ.(*syntax.Node); ok && name.Space == syntax.Functions && arrow.Kind == syntax.Arrow {
		return name.Name + "(" + p.Print(arrow.Kids[0]) + ") : " + p.Print(arrow.Kids[1])
	}
	return name.Name + " : " + p.Full(typ)
}

// Bounds limit the size of a printed tree.
type Bounds struct{ Nodes, Depth, Bytes int }

// Build prints a derivation, level by level, until it reaches a bound. Offset is
// that of the item, in its file. If the budget ends first, tree is whole up to there.
// It returns the size of the text.
func (p *Printer) Build(tree *Tree, root *Node, offset int, bounds Bounds, b *budget.Budget) int {
	allowed := bounds.Bytes
	type pending struct {
		node  *Node
		tree  *Tree
		depth int
	}
	bounds.Bytes -= p.fill(tree, root, offset)
	bounds.Nodes--
	for queue := []pending{{root, tree, 1}}; len(queue) > 0; queue = queue[1:] {
		next := queue[0]
		if !next.tree.Cut || next.depth >= bounds.Depth || bounds.Nodes <= 0 || bounds.Bytes <= 0 {
			continue
		}
		for _, premise := range next.node.Premises() {
			b.Spend(100)
			printed := new(Tree)
			bounds.Bytes -= p.fill(printed, premise, offset)
			bounds.Nodes--
			next.tree.Premises = append(next.tree.Premises, printed)
			queue = append(queue, pending{premise, printed, next.depth + 1})
		}
		next.tree.Cut = false
	}
	return allowed - bounds.Bytes
}

// fill prints one node, as cut if it has premises, and returns the size of the text.
func (p *Printer) fill(tree *Tree, n *Node, offset int) int {
	tree.Judgement, tree.Error = p.Full(n.Judgement), n.Error
	tree.Brief = tree.Judgement
	if p.Legend() != "" {
		tree.Brief = p.Brief(n.Judgement)
	}
	tree.Cut = len(n.premises) > 0 || n.expand != nil
	if n.Rule != nil {
		tree.Rule = n.Rule.Name
	}
	for _, condition := range n.Conditions {
		tree.Conditions = append(tree.Conditions, p.Brief(condition))
	}
	if n.Unmet != nil {
		tree.Unmet = p.Brief(n.Unmet)
	}
	if n.Subject != nil && n.Subject.Span().Len() > 0 {
		tree.Span = n.Subject.Span().Shift(offset)
	}
	return len(tree.Judgement)
}

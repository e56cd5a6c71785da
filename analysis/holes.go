package analysis

import (
	"context"
	"strings"

	"gentzen/analysis/internal/proof"
	"gentzen/syntax"
)

// A hole's message lists at most this many local names, and as many top-level ones.
const mostNamesListed = 12

// holeFindings warns of each hole of an item. The error is the context's.
func (c *itemCheck) holeFindings(ctx context.Context) ([]finding, error) {
	f, messages := c.file, map[Span]string{}
	if c.recordUnprinted(ctx, func(roots []*proof.Node) {
		eachBuilt(roots, func(n *proof.Node, _ int) {
			if n.Subject != nil && n.Subject.Kind == syntax.Hole && len(messages) < mostDiagnostics {
				message := f.describeHole(n)
				messages[n.Subject.Span()] = message
				c.Budget.Spend(len(message))
			}
		})
	}) != nil && ctx.Err() != nil {
		return nil, ctx.Err()
	}
	var findings []finding
	walkItem(c.item, func(n *syntax.Node, _ *syntax.Scope) bool {
		if n.Kind == syntax.Hole {
			message, ok := messages[n.Span()]
			if !ok {
				message = f.wording().Sprintf("the hole %s needs a term", n)
			}
			findings = append(findings, finding{Diagnostic: Diagnostic{n.Span(), Warning, codeHole, message, nil}, hole: true})
		}
		return true
	})
	return findings, nil
}

func (f *File) describeHole(n *proof.Node) string {
	message := f.wording().Sprintf("the hole %s needs a term of type %s", n.Subject, n.Type)
	if isUnknown(n.Type) {
		message = f.wording().Sprintf("the hole %s needs a term, of a type that nothing here fixes", n.Subject)
	}
	return message + f.localNamesLine(n.Context)
}

// visibleLocals lists the entries of a context that the user can name, innermost first.
func visibleLocals(context *proof.Context, limit int) []*proof.Context {
	var visible []*proof.Context
	hidden := map[syntax.Space]map[string]bool{syntax.Terms: {}, syntax.Types: {}, syntax.Functions: {}}
	for entry := context; entry != nil && len(visible) < limit; entry = entry.Outer {
		if binder := entry.Binder; binder.Name != "_" && !binder.Has(syntax.Sugared) && !hidden[binder.Space][binder.Name] {
			hidden[binder.Space][binder.Name] = true
			visible = append(visible, entry)
		}
	}
	return visible
}

func (f *File) localNamesLine(context *proof.Context) string {
	printer := proof.NewPrinter(f.printer(hintLimit), nil)
	var names []string
	for _, entry := range visibleLocals(context, mostNamesListed+1) {
		names = append(names, printer.Declaration(entry.Binder, entry.Type))
	}
	return namesLine("In scope", names)
}

func (f *File) topLevelNamesLine(item int) string {
	printer := proof.NewPrinter(f.printer(hintLimit), nil)
	var names []string
	for name := range f.namesInScope(item) {
		if name.binder.Space != syntax.Types && name.declaration.Type != nil {
			names = append(names, printer.Declaration(name.binder, name.declaration.Type))
		}
		if len(names) > mostNamesListed {
			break
		}
	}
	return namesLine("At the top level", names)
}

// namesLine lists names, which are given nearest first, in the order of the text.
func namesLine(heading string, names []string) string {
	if len(names) == 0 {
		return ""
	}
	var quoted []string
	for i := min(len(names), mostNamesListed) - 1; i >= 0; i-- {
		quoted = append(quoted, "`"+names[i]+"`")
	}
	if len(names) > mostNamesListed {
		quoted = append(quoted, "and more")
	}
	return "\n" + heading + ": " + strings.Join(quoted, ", ")
}

// isUnknown reports whether a part is the unknown type, or is missing.
func isUnknown(part proof.Part) bool {
	if typ, ok := part.(proof.Type); ok {
		part = proof.Opening(typ, syntax.Printer{Limit: 1})
	}
	tree, ok := part.(*syntax.Node)
	return part == nil || ok && tree.Kind == syntax.UnknownType
}

// treeOf returns the tree of a part that is a type, or nil.
func treeOf(part proof.Part) *syntax.Node {
	switch part := part.(type) {
	case *syntax.Node:
		return part
	case proof.Type:
		return part.Syntax()
	}
	return nil
}

// eachBuilt visits the nodes that a check recorded, each before its premises.
func eachBuilt(roots []*proof.Node, visit func(n *proof.Node, depth int)) {
	var descend func([]*proof.Node, int)
	descend = func(nodes []*proof.Node, depth int) {
		for _, n := range nodes {
			visit(n, depth)
			descend(n.Built(), depth+1)
		}
	}
	descend(roots, 0)
}

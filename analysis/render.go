package analysis

import (
	"cmp"

	"gentzen/analysis/internal/render"
	"gentzen/syntax"
)

// A Format is a way to show derivations and traces: "text", "json", "latex" or
// "html". Any other reads as "text".
type Format string

// RenderOptions say how to show derivations, traces and rules.
type RenderOptions struct {
	Format   Format
	Language syntax.Language
	Title    string // of a LaTeX or HTML document
	Width    int    // in columns; 0 is 100 for text, and a window or a page otherwise
	ASCII    bool   // text: draw in ASCII. The spelling of judgements is the workspace's
	Color    bool   // text: use ANSI colours
	Fragment bool   // LaTeX and HTML: a piece for another document
}

// Widths in columns.
const (
	leastWidth     = 20
	textWidth      = 100
	browserWidth   = 150
	landscapeWidth = 170
	portraitWidth  = 80
)

func (o RenderOptions) renderer() render.Renderer {
	width := func(usual int) int { return max(cmp.Or(o.Width, usual), leastWidth) }
	title := cmp.Or(o.Title, "gentzen")
	switch o.Format {
	case "json":
		return render.JSON{}
	case "html":
		return render.HTML{Title: title, Width: width(browserWidth), Fragment: o.Fragment}
	case "latex":
		page := landscapeWidth
		if o.Fragment {
			page = portraitWidth
		}
		return render.LaTeX{Title: title, Width: width(page), Fragment: o.Fragment, Keywords: syntax.Keywords(o.Language)}
	}
	return render.Text{Width: width(textWidth), ASCII: o.ASCII, Color: o.Color, Context: o.spell("Γ")}
}

func (o RenderOptions) spell(text string) string {
	if o.ASCII {
		return syntax.ToASCII(o.Language, text)
	}
	return text
}

// RenderDerivations shows derivations, each with its item, legend and errors.
func RenderDerivations(derivations []*Derivation, o RenderOptions) string {
	return o.renderer().Derivations(derivations)
}

// RenderTraces shows traces, with each step's redex and rules.
func RenderTraces(traces []*Trace, o RenderOptions) string { return o.renderer().Traces(traces) }

// RenderTree shows a tree and its errors.
func RenderTree(tree *Tree, o RenderOptions) string { return o.renderer().Tree(tree) }

// RenderRule shows a rule's premises, bar, name and conclusion, but not its note.
func RenderRule(rule Rule, o RenderOptions) string {
	o.Language = rule.Calculus
	tree := &Tree{Rule: rule.Name, Judgement: o.spell(rule.Conclusion)}
	for _, premise := range rule.Premises {
		tree.Premises = append(tree.Premises, &Tree{Judgement: o.spell(premise)})
	}
	for _, condition := range rule.Conditions {
		tree.Conditions = append(tree.Conditions, o.spell(condition))
	}
	return RenderTree(tree, o)
}

// Printable replaces each control character and invalid byte of a line by a
// visible sign, and returns the number of terminal columns that it then fills.
func Printable(line string) (text string, columns int) {
	return render.Printable(line), render.Width(line)
}

package render

import (
	_ "embed"
	"html"
	"math"
	"strings"

	"gentzen/analysis/internal/proof"
)

// HTML renders a page that needs no script and no other file.
type HTML struct {
	Title    string
	Width    int  // in columns, past which a tree is split
	Fragment bool // one element with its style, to paste into another page
}

//go:embed html.css
var styleSheet string

// Browsers flatten elements that nest deeper than about 500, three to a level.
const htmlTreeHeight = 40

// An htmlPage numbers its trees, so that the links to their parts differ.
type htmlPage struct {
	page
	width, trees int
}

func escapeHTML(text string) string { return html.EscapeString(Printable(text)) }

func (h HTML) document(body func(*htmlPage)) string {
	out := &htmlPage{width: h.Width}
	if !h.Fragment {
		out.printf(`<!DOCTYPE html>
<html lang="en">
<head>
<meta charset="utf-8">
<meta name="viewport" content="width=device-width, initial-scale=1">
<meta name="color-scheme" content="light dark">
<title>%s</title>
</head>
<body style="margin: 0">
`, escapeHTML(h.Title))
	}
	out.printf("<div class=\"gentzen\">\n<style>\n%s</style>\n", styleSheet)
	if !h.Fragment {
		out.printf("<h1>%s</h1>\n", escapeHTML(h.Title))
	}
	body(out)
	out.WriteString("</div>\n")
	if !h.Fragment {
		out.WriteString("</body>\n</html>\n")
	}
	return out.String()
}

// Derivations writes a section for each derivation.
func (h HTML) Derivations(derivations []*proof.Derivation) string {
	return h.document(func(out *htmlPage) {
		for _, d := range derivations {
			out.heading(d.Line, d.Source)
			if d.Root != nil {
				out.tree(d.Root)
			}
			if d.Legend != "" {
				out.printf("<p>where <code>Γ = %s</code></p>\n", escapeHTML(d.Legend))
			}
			out.remark("note", "", d.Note)
			out.WriteString("</section>\n")
		}
	})
}

// Traces writes a section for each trace, with a row for each term.
func (h HTML) Traces(traces []*proof.Trace) string {
	return h.document(func(out *htmlPage) {
		for _, trace := range traces {
			out.heading(trace.Line, trace.Source)
			for _, term := range markedTerms(trace) {
				out.term(term)
			}
			if trace.Ending == proof.Failed {
				out.remark("failure", "", trace.Note)
			} else {
				out.remark("note", "", trace.Note)
			}
			out.WriteString("</section>\n")
		}
	})
}

// Tree writes a single tree.
func (h HTML) Tree(tree *proof.Tree) string {
	return h.document(func(out *htmlPage) { out.tree(tree) })
}

func (out *htmlPage) heading(line int, source string) {
	out.printf("<section>\n<h2><span>line %d</span> <code>%s</code></h2>\n", line, escapeHTML(caption(source, out.width, "…")))
}

// remark writes a message, unless it is empty.
func (out *htmlPage) remark(class, rule, message string) {
	if message == "" {
		return
	}
	out.printf(`<p class="%s">`, class)
	if rule != "" {
		out.printf("<b>%s</b> ", escapeHTML(rule))
	}
	for i, line := range strings.Split(message, "\n") {
		if i > 0 {
			out.WriteString("<br>")
		}
		out.WriteString(prose(line, escapeHTML, func(code string) string { return "<code>" + escapeHTML(code) + "</code>" }))
	}
	out.WriteString("</p>\n")
}

func (out *htmlPage) term(term markedTerm) {
	text, redex := term.text, term.redex
	out.printf(`<div class="term">%s`, escapeHTML(text[:redex.Start]))
	if redex.Len() > 0 {
		out.printf("<mark>%s</mark>", escapeHTML(text[redex.Start:redex.End]))
	}
	out.printf("%s</div>\n", escapeHTML(text[redex.End:]))
	if step := term.step; step != nil {
		const format = `<span class="arrow">⟶</span><span class="number">%d</span> %s`
		rules := escapeHTML(strings.Join(step.Rules, ", "))
		if step.Derivation == nil {
			out.printf(`<div class="step">`+format+"</div>\n", step.Number, rules)
			return
		}
		out.printf(`<details open><summary class="step">`+format+"</summary>\n", step.Number, rules)
		out.tree(step.Derivation)
		out.WriteString("</details>\n")
	}
}

func (out *htmlPage) tree(tree *proof.Tree) {
	out.trees++
	root := newFigure(tree)
	failures := root.failures()
	longest := out.width * 5 / 6
	fitting := layout{
		width: out.width, height: htmlTreeHeight, mostAbove: math.MaxInt,
		measure: func(judgement string) (int, int) { return min(Width(judgement), longest), 1 },
	}
	for _, part := range fitting.split(root) {
		out.printf(`<figure id="d%d-%d" style="--longest:%dch">`, out.trees, part.number, longest)
		if part.number > 0 {
			out.printf("<figcaption><i>D</i><sub>%d</sub> =</figcaption>", part.number)
		}
		out.figure(part)
		out.WriteString("</figure>\n")
	}
	for _, f := range failures {
		out.remark("failure", f.rule, f.failure)
	}
}

func (out *htmlPage) figure(f *figure) {
	class := [...]string{
		inference: "inference", statement: "statement", condition: "condition",
		omission: "omission", reference: "reference", pile: "pile",
	}[f.role]
	if f.failure != "" {
		class += " failed"
	}
	if f.unmet {
		class += " unmet"
	}
	switch f.role {
	case inference:
		// The summary is the rule's name at the end of the bar. It folds what is above.
		out.printf(`<div class="%s" style="--overhang:%dch">`, class, f.overhang)
		if len(f.above) == 0 {
			out.printf(`<div class="bar"><span class="rule">%s</span></div>`, escapeHTML(f.rule))
			break
		}
		out.printf(`<details class="bar" open><summary class="rule">%s</summary><div class="premises">`, escapeHTML(f.rule))
		out.figures(f.above)
		out.WriteString("</div></details>")
	case pile:
		out.printf(`<div class="%s">`, class)
		out.figures(f.above)
	case reference:
		out.printf(`<div class="%s"><a href="#d%d-%d"><i>D</i><sub>%[3]d</sub></a>`, class, out.trees, f.part.number)
	case omission:
		out.printf(`<div class="%s">⋮ (cut)`, class)
	default:
		out.printf(`<div class="%s">`, class)
	}
	if f.judgement != "" {
		out.printf(`<div class="judgement">%s</div>`, escapeHTML(f.judgement))
	}
	if f.needed != "" {
		out.printf(`<div class="needed">needed: %s</div>`, escapeHTML(f.needed))
	}
	out.WriteString("</div>\n")
}

func (out *htmlPage) figures(row []*figure) {
	for _, f := range row {
		out.figure(f)
	}
}

package render

import (
	_ "embed"
	"fmt"
	"strings"
	"unicode/utf8"

	"gentzen/analysis/internal/proof"
	"gentzen/syntax"
)

// LaTeX renders with bussproofs. The output is ASCII, and needs only the fonts
// that every TeX installation has.
type LaTeX struct {
	Title    string
	Width    int      // in columns, past which a tree is split
	Fragment bool     // no preamble
	Keywords []string // are set apart from names
}

var (
	//go:embed latex_preamble.tex
	latexPreamble string
	//go:embed latex_macros.tex
	latexMacros string
)

// A tree must fit a page, and TeX cannot measure a box of more than 5 metres.
const (
	latexTreeHeight = 24 // lines
	latexCellHeight = 12 // lines of one judgement or pile
)

// inferences are the commands of bussproofs, by their number of premises.
var inferences = [...]string{1: "Unary", 2: "Binary", 3: "Trinary", 4: "Quaternary", 5: "Quinary"}

type latexPage struct {
	page
	LaTeX
}

func (l LaTeX) document(body func(*latexPage)) string {
	out := &latexPage{LaTeX: l}
	if l.Fragment {
		out.WriteString("% Needs \\usepackage{amssymb,bussproofs}. With xcolor, it has colours.\n" + latexMacros)
		body(out)
		return out.String()
	}
	out.printf("%s%s\\begin{document}\n\\section*{%s}\n", latexPreamble, latexMacros, latexText(caption(l.Title, l.Width, "…")))
	body(out)
	out.WriteString("\\end{document}\n")
	return out.String()
}

// Derivations typesets each tree under the start of its item.
func (l LaTeX) Derivations(derivations []*proof.Derivation) string {
	return l.document(func(out *latexPage) {
		for _, d := range derivations {
			out.heading(d.Line, d.Source)
			if d.Root != nil {
				out.tree(d.Root)
			}
			if d.Legend != "" {
				out.printf("\\noindent where %s\\par\n", out.code("Γ = "+d.Legend))
			}
			out.remark("", d.Note)
		}
	})
}

// Traces typesets each term with its redex underlined, and then the step's rules.
func (l LaTeX) Traces(traces []*proof.Trace) string {
	return l.document(func(out *latexPage) {
		for _, trace := range traces {
			out.heading(trace.Line, trace.Source)
			for _, term := range markedTerms(trace) {
				for _, line := range breakLines(l.atoms(term.text), l.longestLine()) {
					out.printf("\\gzTerm{%s}\n", line.tex(term.redex))
				}
				if term.step != nil {
					out.step(term.step)
				}
			}
			out.remark("", trace.Note)
		}
	})
}

// Tree typesets a single tree.
func (l LaTeX) Tree(tree *proof.Tree) string {
	return l.document(func(out *latexPage) { out.tree(tree) })
}

// longestLine leaves room for the name of a rule.
func (l LaTeX) longestLine() int { return l.Width * 3 / 4 }

func (out *latexPage) heading(line int, source string) {
	out.printf("\n%% line %d\n", line)
	if !out.Fragment {
		out.printf("\\gzItem{%d}{%s}\n", line, latexText(caption(source, out.Width*2/3, "…")))
	}
}

// remark writes a message, unless it is empty.
func (out *latexPage) remark(lead, message string) {
	if message == "" {
		return
	}
	out.WriteString("\\smallskip\n")
	for line := range strings.SplitSeq(message, "\n") {
		words := func(text string) string { return latexText(out.clip(text)) }
		out.printf("\\noindent %s%s\\par\n", lead, prose(line, words, out.code))
		lead = "\\quad "
	}
}

// clip keeps a paragraph within what TeX can hold.
func (l LaTeX) clip(text string) string { return caption(text, l.Width*latexCellHeight, "…") }

// code typesets code within a paragraph, where it may break at any space.
func (l LaTeX) code(text string) string {
	var words []string
	for _, word := range breakLines(l.atoms(l.clip(text)), 0) {
		words = append(words, "$"+word.tex(syntax.Span{})+"$")
	}
	return strings.Join(words, "\n")
}

func (out *latexPage) step(step *proof.Step) {
	out.printf("\\gzStep{%d}{%s}\n", step.Number, latexText(out.clip(strings.Join(step.Rules, ", "))))
	if step.Derivation != nil {
		out.tree(step.Derivation)
	}
}

func (out *latexPage) tree(tree *proof.Tree) {
	root := newFigure(tree)
	failures := root.failures()
	fitting := layout{width: out.Width, height: latexTreeHeight, mostAbove: len(inferences) - 1, measure: out.measure}
	for _, part := range fitting.split(root) {
		out.WriteString("\\begin{prooftree}\n")
		out.figure(part)
		out.WriteString("\\end{prooftree}\n")
	}
	for _, f := range failures {
		out.remark(latexLabel(f)+"\\enspace ", f.failure)
	}
}

func (l LaTeX) measure(judgement string) (width, height int) {
	lines := l.linesOf(judgement)
	for _, line := range lines {
		width = max(width, line.width())
	}
	return width, min(len(lines), latexCellHeight)
}

func latexLabel(f *figure) string {
	if f.failure != "" {
		return "\\gzFailed{" + latexText(f.rule) + "}"
	}
	return "\\gzRule{" + latexText(f.rule) + "}"
}

func latexPartName(part *figure) string { return fmt.Sprintf("\\mathcal{D}_{%d}", part.number) }

// figure writes in postfix order, as bussproofs wants it.
func (out *latexPage) figure(f *figure) {
	if f.role != inference {
		out.printf("\\AxiomC{%s}\n", out.cell(f))
		return
	}
	for _, above := range f.above {
		out.figure(above)
	}
	if len(f.above) == 0 {
		out.WriteString("\\AxiomC{}\n")
	}
	if f.number > 0 {
		out.printf("\\LeftLabel{$%s =$\\quad}\n", latexPartName(f))
	}
	if f.failure != "" {
		out.WriteString("\\dashedLine\n")
	}
	out.printf("\\RightLabel{%s}\n\\%sInfC{%s}\n", latexLabel(f), inferences[max(len(f.above), 1)], out.cell(f))
}

// cell typesets what stands below a figure's bar.
func (l LaTeX) cell(f *figure) string {
	switch f.role {
	case omission:
		return `$\vdots$ {\scriptsize(cut)}`
	case pile:
		var lines []string
		for _, row := range rows(f.above, f.width) {
			var cells []string
			for _, piled := range row {
				cells = append(cells, l.cell(piled))
			}
			lines = append(lines, strings.Join(cells, "\\quad\n"))
		}
		return stack(elide(lines))
	}

	var lines []string
	if f.role == reference {
		lines = append(lines, "$"+latexPartName(f.part)+"$")
	}
	lines = append(lines, l.formula(f.judgement)...)
	if f.needed != "" {
		lines = append(lines, `\gzCross\ needed: `+stack(l.formula(f.needed)))
	} else if f.unmet || f.role == statement && f.wrong() {
		lines[len(lines)-1] = `\gzCross\ ` + lines[len(lines)-1]
	}
	if f.wrong() {
		return `\gzWrong{` + stack(lines) + "}"
	}
	return stack(lines)
}

// formula typesets a judgement on as many lines as it needs.
func (l LaTeX) formula(judgement string) []string {
	var lines []string
	for _, line := range l.linesOf(judgement) {
		lines = append(lines, "$"+line.tex(syntax.Span{})+"$")
	}
	return elide(lines)
}

// linesOf breaks a judgement into lines. Of a long one, it passes over a middle that is sure to be elided.
func (l LaTeX) linesOf(judgement string) []formulaLine {
	line := l.longestLine() + 2*longestAtom
	head, tail := prefixWithin(judgement, line*latexCellHeight), len(judgement)-line*utf8.UTFMax
	if head < tail {
		judgement = judgement[:head] + " " + strings.ToValidUTF8(judgement[tail:], "")
	}
	return breakLines(l.atoms(judgement), l.longestLine())
}

// elide replaces the middle of too many lines by dots.
func elide(lines []string) []string {
	if len(lines) <= latexCellHeight {
		return lines
	}
	return append(lines[:latexCellHeight-2], `$\vdots$`, lines[len(lines)-1])
}

func stack(lines []string) string {
	if len(lines) == 1 {
		return lines[0]
	}
	return "\\begin{tabular}[b]{@{}c@{}}" + strings.Join(lines, "\\\\\n") + "\\end{tabular}"
}

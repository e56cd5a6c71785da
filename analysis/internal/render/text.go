package render

import (
	"fmt"
	"math"
	"strconv"
	"strings"

	"gentzen/analysis/internal/proof"
)

// Text renders for a terminal or an editor's buffer.
type Text struct {
	Width   int    // in columns
	ASCII   bool   // draw bars and marks in ASCII
	Color   bool   // use ANSI colours
	Context string // how a judgement in brief spells Γ
}

// signs are the characters that text is drawn with.
type signs struct {
	bar, cross, cut, ellipsis, arrow, part string
	branch, lastBranch, trunk              string
}

var (
	unicodeSigns = signs{"─", "✗", "⋮ (cut)", "…", "⟶", "𝒟", "├─ ", "└─ ", "│  "}
	asciiSigns   = signs{"-", "!", "... (cut)", "...", "~>", "D", "+- ", "`- ", "|  "}
)

func (t Text) signs() *signs {
	if t.ASCII {
		return &asciiSigns
	}
	return &unicodeSigns
}

// A color is the parameter of an ANSI escape sequence.
type color string

const (
	plain      color = ""
	headColor  color = "1"
	faintColor color = "2"
	wrongColor color = "31"
	redexColor color = "1;33"
	ruleColor  color = "36"
)

// A run is text of one colour.
type run struct {
	text  string
	color color
}

func (t Text) paint(r run) string {
	if !t.Color || r.color == plain || r.text == "" {
		return Printable(r.text)
	}
	return "\x1b[" + string(r.color) + "m" + Printable(r.text) + "\x1b[0m"
}

// Derivations draws each tree under the start of its item.
func (t Text) Derivations(derivations []*proof.Derivation) string {
	var out page
	for _, d := range derivations {
		t.heading(&out, d.Line, d.Source)
		if d.Root != nil {
			out.WriteString("\n" + t.Tree(d.Root))
		}
		if d.Legend != "" {
			t.remark(&out, run{"where " + t.Context + " = " + d.Legend, plain})
		}
		t.remark(&out, run{d.Note, plain})
	}
	return out.String()
}

func (t Text) heading(out *page, line int, source string) {
	if out.Len() > 0 {
		out.WriteString("\n")
	}
	place := fmt.Sprintf("line %d: ", line)
	source = caption(source, t.Width-len(place), t.signs().ellipsis)
	out.printf("%s%s\n", t.paint(run{place, faintColor}), t.paint(run{source, headColor}))
}

// remark writes a paragraph, unless it is empty.
func (t Text) remark(out *page, r run) {
	if r.text != "" {
		out.WriteString("\n")
		t.paragraph(out, "", "  ", 2, r)
	}
}

// paragraph writes wrapped text. The first line starts with first and the others
// with rest; neither is wider than indent.
func (t Text) paragraph(out *page, first, rest string, indent int, r run) {
	for text := range strings.SplitSeq(r.text, "\n") {
		for _, line := range wrap(text, max(t.Width-indent, t.Width/3)) {
			out.printf("%s%s\n", first, t.paint(run{text[line.Start:line.End], r.color}))
			first = rest
		}
	}
}

// Tree draws with bars if they fit the width, and as an outline if not.
func (t Text) Tree(tree *proof.Tree) string {
	var out page
	root := newFigure(tree)
	failures := root.failures()
	if !t.drawBars(&out, root) {
		t.outline(&out, root)
	}
	for _, f := range failures {
		lead := t.label(f).text
		if f.rule != "" {
			lead += ":"
		}
		t.remark(&out, run{lead + " " + f.failure, wrongColor})
	}
	return out.String()
}

// label returns the name of a figure's rule, with a mark if it does not apply.
func (t Text) label(f *figure) run {
	if f.failure != "" {
		return run{strings.TrimSpace(t.signs().cross + " " + f.rule), wrongColor}
	}
	return run{f.rule, ruleColor}
}

// lines returns what stands below a figure's bar.
func (t Text) lines(f *figure) []run {
	signs := t.signs()
	switch {
	case f.role == omission:
		return []run{{signs.cut, faintColor}}
	case f.role == pile:
		var lines []run
		for _, piled := range f.above {
			lines = append(lines, t.lines(piled)...)
		}
		return lines
	case f.needed != "":
		return []run{{f.judgement, wrongColor}, {signs.cross + " needed: " + f.needed, wrongColor}}
	case f.unmet || f.role == statement && f.wrong():
		return []run{{signs.cross + " " + f.judgement, wrongColor}}
	case f.wrong():
		return []run{{f.judgement, wrongColor}}
	}
	return []run{{f.judgement, plain}}
}

// outline writes each conclusion with its premises indented below. A deep tree
// goes on in named parts, so that indentation never eats the whole line.
func (t Text) outline(out *page, root *figure) {
	byDepth := layout{
		width:     math.MaxInt,
		height:    max(t.Width/6, 4),
		mostAbove: math.MaxInt,
		measure:   func(string) (int, int) { return 0, 1 },
	}
	for _, part := range byDepth.split(root) {
		if part.number > 0 {
			out.printf("\n%s\n", t.paint(run{t.partName(part) + ":", headColor}))
		}
		t.entry(out, part, "", "")
	}
}

func (t Text) partName(part *figure) string { return t.signs().part + strconv.Itoa(part.number) }

// entry writes f after the guide first, and all its other lines after rest.
func (t Text) entry(out *page, f *figure, first, rest string) {
	signs := t.signs()
	label := t.label(f)
	switch f.role {
	case condition:
		label = run{"where", faintColor}
	case reference:
		label = run{"see " + t.partName(f.part), headColor}
	case statement:
		label = run{}
	}
	lead, hang := t.paint(run{first, faintColor}), rest
	if label.text != "" {
		lead += t.paint(label) + "  "
		hang += strings.Repeat(" ", Width(label.text)+2)
		if len(f.above) > 0 {
			hang = rest + signs.trunk + hang[len(rest)+len("   "):]
		}
	}
	indent := Width(hang)
	hang = t.paint(run{hang, faintColor})
	for _, line := range t.lines(f) {
		t.paragraph(out, lead, hang, indent, line)
		lead = hang
	}
	for i, above := range f.above {
		if i < len(f.above)-1 {
			t.entry(out, above, rest+signs.branch, rest+signs.trunk)
		} else {
			t.entry(out, above, rest+signs.lastBranch, rest+"   ")
		}
	}
}

const termIndent = "    "

// Traces writes each term with its redex underlined, and then the step's rules.
func (t Text) Traces(traces []*proof.Trace) string {
	var out page
	for _, trace := range traces {
		t.heading(&out, trace.Line, trace.Source)
		for i, term := range markedTerms(trace) {
			if i == 0 {
				out.WriteString("\n")
			}
			t.term(&out, term)
			if term.step != nil {
				t.step(&out, term.step)
			}
		}
		note := run{trace.Note, plain}
		if trace.Ending == proof.Failed {
			note.color = wrongColor
		}
		t.remark(&out, note)
	}
	return out.String()
}

func (t Text) term(out *page, term markedTerm) {
	for _, line := range wrap(term.text, t.Width-len(termIndent)) {
		mark := clamp(term.redex, line)
		before, redex, after := term.text[line.Start:mark.Start], term.text[mark.Start:mark.End], term.text[mark.End:line.End]
		out.printf("%s%s%s%s\n", termIndent, Printable(before), t.paint(run{redex, redexColor}), Printable(after))
		if redex != "" {
			underline := run{strings.Repeat("^", Width(redex)), redexColor}
			out.printf("%s%s%s\n", termIndent, strings.Repeat(" ", Width(before)), t.paint(underline))
		}
	}
}

func (t Text) step(out *page, step *proof.Step) {
	lead := fmt.Sprintf("%-*s%d. ", len(termIndent), t.signs().arrow, step.Number)
	indent := Width(lead)
	t.paragraph(out, lead, strings.Repeat(" ", indent), indent, run{strings.Join(step.Rules, ", "), ruleColor})
	if step.Derivation == nil {
		return
	}
	inner := t
	inner.Width -= 2 * len(termIndent)
	out.WriteString("\n")
	for line := range strings.Lines(inner.Tree(step.Derivation)) {
		if line != "\n" {
			out.WriteString(termIndent + termIndent)
		}
		out.WriteString(line)
	}
	out.WriteString("\n")
}

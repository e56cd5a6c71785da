package syntax

import "strings"

// leaders are the tokens that count as indentation at the start of a line.
var leaders = openers | setOf(tDirective, tBranch, tThen, tElse, tStep, tSteps, tArrow, tColon, tTermEquivalent, tEquivalent)

// clause writes the tokens from first to last by the plan.
func (w *formatter) clause(p *plan, first, last int) {
	margin := w.column
	lineIndent, leading := margin, true
	indented := func(column int) int { return max(min(column, margin+maxIndent), margin+2) }
	for i := first; i <= last; i++ {
		g := &p.gaps[i]
		switch {
		case i == first:
		case w.breaksBefore(p, i):
			lineIndent, leading = indented(g.box.base+g.indent), true
			w.comments(g, lineIndent)
		case g.mustBreak() || w.overflows(p, i, indented(lineIndent+2)):
			w.comments(g, indented(lineIndent+2))
			leading = false
		case g.tab && g.box.tab > 0:
			w.pad(g.box.tab)
		case g.spaced():
			w.write(" ")
		}
		if leading {
			lineIndent, leading = w.column, leaders.has(p.kind(i))
		}
		for _, b := range g.opens {
			if b.base = lineIndent; b.aligned {
				b.base = w.column
			}
			b.broken = w.column+p.width(b.first, b.last) > lineWidth
			b.line, b.tab = w.line, p.guardColumn(b.table, w.column)
		}
		w.write(g.prefix)
		w.write(p.written(i))
	}
}

func (w *formatter) breaksBefore(p *plan, i int) bool {
	switch g := &p.gaps[i]; {
	case g.box == nil || g.tab && g.box.tab > 0:
		return false
	case g.mustBreak():
		return true
	case g.until == 0:
		return g.box.broken
	case g.eager && g.box.broken && (w.line > g.box.line || g.box.base+g.indent+p.width(i, g.box.last) <= lineWidth):
		return true
	default:
		return w.columnAfter(g)+p.width(i, g.until) > lineWidth && w.columnAfter(g) > g.box.base+g.indent
	}
}

func (w *formatter) columnAfter(g *gap) int {
	if g.spaced() {
		return w.column + 1
	}
	return w.column
}

// overflows reports whether token i must go to the next line though the plan has no break before it.
func (w *formatter) overflows(p *plan, i, indent int) bool {
	last := i
	for p.gaps[last+1].sticky && last-i < lineWidth {
		last++
	}
	g := &p.gaps[i]
	return !g.sticky && w.column > indent && w.columnAfter(g)+p.gaps[last].flatEnd-g.flatStart > lineWidth
}

// comments writes those that end their lines in a gap, and starts the next line.
func (w *formatter) comments(g *gap, indent int) {
	for _, c := range g.comments {
		if c.ownLine {
			w.endLine(indent)
		} else {
			w.padBeforeComment(c.after, c.Span)
		}
		w.write(strings.TrimRightFunc(w.text[c.Start:c.End], isBlank))
	}
	w.endLine(indent)
}

// guardColumn returns where the guards of a case that starts in column line up, or 0 if they do not fit.
func (p *plan) guardColumn(table []row, column int) int {
	results, guards := 0, 0
	for _, r := range table {
		if r.guard <= r.last {
			results = max(results, p.gaps[r.guard].flatStart+1-p.gaps[r.first].flatStart)
			guards = max(guards, p.width(r.guard, r.last))
		}
	}
	if len(table) < 2 || column+results+guards > lineWidth {
		return 0
	}
	return column + results
}

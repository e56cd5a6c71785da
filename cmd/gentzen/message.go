package main

import (
	"fmt"
	"strconv"
	"strings"

	"gentzen/analysis"
	"gentzen/syntax"
)

// A message is an error or a warning with its places found.
type message struct {
	place
	severity   analysis.Severity
	code, text string
	notes      []note
}

// A note is another place that explains a message.
type note struct {
	place
	text string
}

// A locator finds the place that the user knows a location by.
type locator func(analysis.Location) place

// diagnosticMessage words a diagnostic of the file at path.
func diagnosticMessage(locate locator, path string, d analysis.Diagnostic) message {
	m := message{place: locate(analysis.Location{Path: path, Span: d.Span}), severity: d.Severity, code: d.Code, text: d.Message}
	for _, related := range d.Related {
		m.notes = append(m.notes, note{locate(related.Location), related.Message})
	}
	return m
}

// failureMessage words a run that did not end well. It points at the term at
// fault, which may be in a definition that the item uses.
func failureMessage(locate locator, item analysis.Location, result analysis.Result) message {
	m := message{place: locate(item), severity: analysis.Error, code: "runtime", text: result.Message}
	if result.Status == analysis.TimedOut {
		m.code = "timeout"
	}
	if fault := result.Fault; fault != nil {
		if fault.Path != item.Path || !item.Span.Covers(fault.Span) {
			m.notes = []note{{m.place, "while running this item"}}
		}
		m.place = locate(*fault)
	}
	return m
}

type spanRow struct {
	File    string `json:"file"`
	Line    int    `json:"line"`
	Col     int    `json:"col"`
	EndLine int    `json:"endLine"`
	EndCol  int    `json:"endCol"`
}

type noteRow struct {
	spanRow
	Message string `json:"message"`
}

type messageRow struct {
	spanRow
	Severity analysis.Severity `json:"severity"`
	Code     string            `json:"code"`
	Message  string            `json:"message"`
	Related  []noteRow         `json:"related,omitempty"`
}

func (p place) row() spanRow {
	row := spanRow{File: p.name}
	row.Line, row.Col = p.position(p.span.Start)
	row.EndLine, row.EndCol = p.position(p.span.End)
	return row
}

// report writes a message, and counts an error towards the exit status.
func (a *app) report(out *output, m message) {
	if m.severity == analysis.Error {
		a.raise(statusErrorInFile)
	}
	if a.json {
		row := messageRow{spanRow: m.row(), Severity: m.severity, Code: m.code, Message: m.text}
		for _, n := range m.notes {
			row.Related = append(row.Related, noteRow{n.row(), n.text})
		}
		out.object(row)
	} else {
		a.printMessage(out, m)
	}
	if out == a.stderr {
		out.Flush()
	}
}

func (a *app) printMessage(out *output, m message) {
	color, ellipsis := red, "…"
	if m.severity == analysis.Warning {
		color = yellow
	}
	if a.ascii {
		ellipsis = "..."
	}
	summary, hints, _ := strings.Cut(m.text, "\n")
	out.printf("%s %s %s\n", out.paint(bold, m.place.String()+":"),
		out.paint(color, fmt.Sprintf("%s[%s]:", m.severity, m.code)), printable(summary))

	number := strconv.Itoa(m.line(m.span.Start))
	margin := strings.Repeat(" ", len(number))
	line, skip, underline := m.excerpt(ellipsis)
	out.printf("  %s %s\n", out.paint(faint, number+" |"), line)
	out.printf("  %s %s%s\n", out.paint(faint, margin+" |"), strings.Repeat(" ", skip), out.paint(color, strings.Repeat("^", underline)))
	for hint := range strings.Lines(hints) {
		out.printf("  %s %s\n", out.paint(faint, margin+" ="), printable(strings.TrimSuffix(hint, "\n")))
	}
	for _, n := range m.notes {
		out.printf("  %s %s %s\n", out.paint(faint, margin+" ="), out.paint(cyan, n.place.String()+":"), printable(n.text))
	}
}

// reportAll writes what is known to be wrong with a file.
func (a *app) reportAll(out *output, file *checked) {
	for _, d := range file.Diagnostics() {
		a.report(out, diagnosticMessage(file.locate, file.Path(), d))
	}
}

const mostSyntaxErrors = 20

// reportSyntaxErrors reports whether items of a document have any, and prints the first few.
func (a *app) reportSyntaxErrors(d *document, items []syntax.PlacedItem) bool {
	count := 0
	for _, item := range items {
		for _, e := range item.Errors {
			if count++; count <= mostSyntaxErrors {
				at := place{d, e.Span.Shift(item.Offset)}
				code := "syntax"
				if e.OverBudget {
					code = "limit"
				}
				a.report(a.stderr, message{place: at, severity: analysis.Error, code: code, text: e.Message})
			}
		}
	}
	if count > mostSyntaxErrors {
		a.notify("%s: %d more syntax errors", d.name, count-mostSyntaxErrors)
	}
	return count > 0
}

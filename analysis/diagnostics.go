package analysis

import (
	"cmp"
	"fmt"
	"slices"

	"gentzen/syntax"
)

const (
	mostDiagnostics = 1000
	// The search for the nearest name reads every name, so only the first few get it.
	mostSuggestions = 50
)

// A placedFinding is a finding and its item, or a notice, which has none.
type placedFinding struct {
	*finding
	item  int
	start int // in the file
}

// Diagnostics returns the file's errors and warnings, in the order of the text.
// It evaluates nothing: an assertion that needs evaluation counts once
// [File.Decide] or [File.Run] has decided it. Past 1000, the last one counts the rest.
func (f *File) Diagnostics() []Diagnostic {
	all := f.staticFindings()
	for _, item := range f.assertions {
		if known := f.knownOutcome(item); known != nil && known.failure != nil {
			all = append(all, f.place(&finding{Diagnostic: *known.failure}, item))
		}
	}
	byStart := func(a, b placedFinding) int { return cmp.Compare(a.start, b.start) }
	slices.SortStableFunc(all, byStart)
	var rest []placedFinding
	if len(all) > mostDiagnostics {
		// Warnings must not crowd out errors. The names of the severities sort so.
		slices.SortStableFunc(all, func(a, b placedFinding) int { return cmp.Compare(a.Severity, b.Severity) })
		all, rest = all[:mostDiagnostics-1], all[mostDiagnostics-1:]
		slices.SortStableFunc(all, byStart)
	}
	diagnostics := make([]Diagnostic, 0, len(all)+1)
	for i, found := range all {
		diagnostics = append(diagnostics, f.show(found, i < mostSuggestions))
	}
	if rest != nil {
		first := f.show(rest[0], false)
		diagnostics = append(diagnostics, Diagnostic{
			Span: first.Span, Severity: first.Severity, Code: codeLimit,
			Message: fmt.Sprintf("%d more errors and warnings are not shown", len(rest)),
		})
	}
	return diagnostics
}

func (f *File) place(found *finding, item int) placedFinding {
	return placedFinding{found, item, f.source.Items[item].Offset + found.Span.Start}
}

func (f *File) staticFindings() []placedFinding {
	var all []placedFinding
	for _, notice := range f.notices {
		all = append(all, placedFinding{&finding{Diagnostic: notice}, -1, notice.Span.Start})
	}
	for _, item := range f.troubled {
		for _, u := range f.unitsOf(item) {
			for i := range u.findings {
				all = append(all, f.place(&u.findings[i], item))
			}
		}
	}
	return all
}

// firstError returns the first static error of a file that has one.
func (f *File) firstError() Diagnostic {
	f.firstOnce.Do(func() {
		errors := slices.DeleteFunc(f.staticFindings(), func(found placedFinding) bool { return found.Severity != Error })
		f.first = f.show(slices.MinFunc(errors, func(a, b placedFinding) int { return cmp.Compare(a.start, b.start) }), false)
	})
	return f.first
}

// show places a finding in the file, and completes its message.
func (f *File) show(found placedFinding, suggest bool) Diagnostic {
	d := found.Diagnostic
	d.Related = slices.Clone(d.Related)
	if found.item < 0 {
		return d
	}
	offset := f.source.Items[found.item].Offset
	d.Span = d.Span.Shift(offset)
	for i, related := range d.Related {
		d.Related[i].Location = Location{f.path, related.Location.Span.Shift(offset)}
	}
	switch {
	case found.hole:
		d.Message += f.topLevelNamesLine(found.item)
	case found.unbound != nil:
		f.explainUnbound(&d, found.item, found.unbound, suggest)
	}
	return d
}

func (f *File) explainUnbound(d *Diagnostic, item int, name *syntax.Node, suggest bool) {
	m := f.meaningOfName(name)
	switch declaring := int(m.scopeAfter) - 1; {
	case m.declared() && declaring == item && name.Space == syntax.Types:
		d.Message += "\nA type cannot be used inside its own declaration."
	case m.declared() && declaring == item:
		d.Message += "\nA name is in scope only after its definition, so a definition cannot use itself."
	case m.declared():
		d.Message += "\nIt is declared further on, and a name is in scope only after its declaration."
		later := f.source.Items[declaring]
		d.Related = append(d.Related, Related{Location{f.path, spanIn(later.Item, later.Name).Shift(later.Offset)}, "its declaration"})
	case suggest:
		d.Message += didYouMean(f.nearestName(item, name))
	}
}

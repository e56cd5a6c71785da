package analysis_test

import (
	"errors"
	"strings"
	"testing"
	"time"

	"gentzen/analysis"
	"gentzen/syntax"
)

func FuzzStlc(f *testing.F)    { fuzzCalculus(f, syntax.STLC) }
func FuzzFomega(f *testing.F)  { fuzzCalculus(f, syntax.FOmega) }
func FuzzDisco(f *testing.F)   { fuzzCalculus(f, syntax.Disco) }
func FuzzNumstr(f *testing.F)  { fuzzCalculus(f, syntax.NumStr) }
func FuzzGeneric(f *testing.F) { fuzzCalculus(f, syntax.Generic) }

// fuzzCalculus takes a text through scanning, parsing, checking, running,
// explaining and formatting. Nothing may panic or point outside the text, and
// the formatted text must have the same errors.
func fuzzCalculus(f *testing.F, language syntax.Language) {
	for _, path := range sourcesIn(f, "conformance", "examples", "rules") {
		if own, _ := syntax.LanguageOf(path); own == language {
			for _, seed := range smallPrograms(language, read(f, path)) {
				f.Add(seed, uint16(len(seed)-3))
			}
		}
	}
	path := "fuzzed." + string(language)
	f.Fuzz(func(t *testing.T, text string, cursor uint16) {
		workspace := analysis.NewWorkspace(analysis.Options{Timeout: 100 * time.Millisecond, PrintLimit: 2000})
		file := open(t, workspace, path, text)
		codes := staticCodes(t, file)
		for _, answer := range file.Answers() {
			if _, quick := file.Peek(t.Context(), answer.Item); quick {
				explain(t, file, analysis.Target{Item: answer.Item})
			}
		}
		askAt(t, file, int(cursor)%(len(text)+1))
		formatted := open(t, workspace, path, file.Syntax().Format(syntax.AsWritten))
		if after := staticCodes(t, formatted); after != codes && !strings.Contains(codes+after, "limit") {
			t.Errorf("formatting changed the errors from [%s] to [%s]:\n%s", codes, after, formatted.Text())
		}
	})
}

// smallPrograms cuts a file into each of its items, with the declarations that it needs.
func smallPrograms(language syntax.Language, text string) (programs []string) {
	items := syntax.Parse(language, text).Items
	for last := range items {
		needed, program := map[string]bool{}, ""
		for i := last; i >= 0; i-- {
			item := items[i]
			if i == last || item.Name != nil && needed[item.Name.Name] || item.Kind == syntax.Untyped || item.Kind == syntax.SetStrategy {
				program = item.Text + "\n" + program
				for _, name := range append([]*syntax.Node{item.Name}, item.Globals...) {
					if name != nil {
						needed[name.Name] = true
					}
				}
			}
		}
		if len(program) < 500 {
			programs = append(programs, program)
		}
	}
	return programs
}

func staticCodes(t *testing.T, f *analysis.File) (codes string) {
	for _, d := range f.Diagnostics() {
		wantInside(t, f, d.Span)
		if d.Message == "" || strings.Contains(d.Message, "%!") && !strings.Contains(f.Text(), "%") {
			t.Errorf("the message %q is malformed", d.Message)
		}
		if d.Code == "internal" {
			t.Error(d.Message)
		}
		if d.Code != "assert" {
			codes += d.Code + " "
		}
	}
	return codes
}

func wantInside(t *testing.T, f *analysis.File, span analysis.Span) {
	t.Helper()
	if span.Start < 0 || span.Len() < 0 || span.End > len(f.Text()) {
		t.Errorf("the span %v is not in the text", span)
	}
}

func explain(t *testing.T, f *analysis.File, target analysis.Target) {
	_, deriveErr := f.Derive(t.Context(), target, analysis.DeriveOptions{MaxNodes: 40, Declarative: target.Subterm != nil})
	_, traceErr := f.Trace(t.Context(), target, analysis.TraceOptions{Steps: 8, Derive: true})
	for _, err := range []error{deriveErr, traceErr} {
		if err != nil && !errors.Is(err, analysis.ErrNothingToShow) {
			t.Error(err)
		}
	}
}

func askAt(t *testing.T, f *analysis.File, offset int) {
	at, all := analysis.Span{Start: offset, End: offset}, analysis.Span{End: len(f.Text())}
	if item, ok := f.ItemAt(offset); ok {
		explain(t, f, analysis.Target{Item: item, Subterm: &at})
	}
	if hover, ok := f.Hover(t.Context(), offset); ok {
		wantInside(t, f, hover.Span)
	}
	wantInside(t, f, f.Complete(t.Context(), offset).Span)
	for _, action := range f.Actions(t.Context(), at) {
		for _, edit := range action.Edits {
			wantInside(t, f, edit.Span)
		}
	}
	for _, name := range f.Names(all) {
		wantInside(t, f, name.Span)
	}
	for _, hint := range f.Hints(t.Context(), all, analysis.RuleNamesAll) {
		wantInside(t, f, analysis.Span{End: hint.Offset})
	}
	edits, _ := f.Rename(offset, "y", nil)
	for _, edit := range edits {
		wantInside(t, f, edit.Span)
	}
}

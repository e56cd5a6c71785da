package analysis_test

import (
	"path/filepath"
	"regexp"
	"slices"
	"strings"
	"testing"

	"gentzen/analysis"
	"gentzen/syntax"
)

var errorMark = regexp.MustCompile(`\S\s+-- error(?:: (\w+))?$`)

func errorsOf(t *testing.T, f *analysis.File) []analysis.Diagnostic {
	return slices.DeleteFunc(diagnosed(t, f), func(d analysis.Diagnostic) bool { return d.Severity != analysis.Error })
}

// A file has one error on each line that is marked, and no other. In a file
// with no marks, each assertion must fail when it is negated.
func TestConformance(t *testing.T) {
	for _, path := range sourcesIn(t, "conformance", "examples", "rules") {
		t.Run(filepath.Base(filepath.Dir(path))+"/"+filepath.Base(path), func(t *testing.T) {
			text := read(t, path)
			marks := map[int]string{}
			for i, line := range strings.Split(text, "\n") {
				if mark := errorMark.FindStringSubmatch(line); mark != nil {
					marks[i+1] = mark[1]
				}
			}
			if len(marks) == 0 {
				checkNegated(t, path, text)
			}
			f := openAlone(t, path, text)
			for _, d := range errorsOf(t, f) {
				line := lineOf(f, d.Span.Start)
				if code, marked := marks[line]; !marked || code != "" && code != d.Code {
					t.Errorf("line %d: unexpected error [%s] %s", line, d.Code, d.Message)
				}
				delete(marks, line)
			}
			for line := range marks {
				t.Errorf("line %d: no error", line)
			}
		})
	}
}

func checkNegated(t *testing.T, path, text string) {
	f := openAlone(t, path, strings.NewReplacer("#assert", "#refute", "#refute", "#assert").Replace(text))
	errors := errorsOf(t, f)
	for _, item := range f.Syntax().Items {
		inItem := func(d analysis.Diagnostic) bool { return item.Span().Covers(d.Span) }
		if (item.Kind == syntax.Assert || item.Kind == syntax.Refute) && !slices.ContainsFunc(errors, inItem) {
			t.Errorf("line %d: its opposite is accepted too", lineOf(f, item.Offset))
		}
	}
}

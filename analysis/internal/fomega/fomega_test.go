package fomega_test

import (
	"testing"
	"time"

	"gentzen/analysis"
	"gentzen/syntax"
)

// open checks a file and decides its assertions.
func open(t testing.TB, text string) *analysis.File {
	t.Helper()
	workspace := analysis.NewWorkspace(analysis.Options{Timeout: time.Hour}) // steps bound the work, not the clock
	workspace.Open("test.fomega", syntax.FOmega, text)
	file, err := workspace.Snapshot().File(t.Context(), "test.fomega")
	if err == nil {
		err = file.Decide(t.Context())
	}
	if err != nil {
		t.Fatal(err)
	}
	return file
}

// accept fails the test if the file has a diagnostic.
func accept(t testing.TB, text string) *analysis.File {
	t.Helper()
	file := open(t, text)
	for _, d := range file.Diagnostics() {
		t.Errorf("%s at %.80q: %.500s", d.Code, text[d.Span.Start:d.Span.End], d.Message)
	}
	return file
}

func lastItem(file *analysis.File) int { return len(file.Syntax().Items) - 1 }

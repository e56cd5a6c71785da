package main

import (
	"context"
	"strings"
	"testing"

	"gentzen/analysis"
	"gentzen/syntax"
)

func diagnose(t testing.TB, path, text string) []analysis.Diagnostic {
	t.Helper()
	language, _ := syntax.LanguageOf(path)
	workspace := analysis.NewWorkspace(analysis.Options{})
	workspace.Open(path, language, text)
	file, err := workspace.Snapshot().File(context.Background(), path)
	if err != nil {
		t.Fatal(err)
	}
	if err := file.Decide(context.Background()); err != nil {
		t.Fatal(err)
	}
	return file.Diagnostics()
}

func TestWorkloadsHaveNoErrors(t *testing.T) {
	workloads := []workload{smallFile}
	for _, file := range longFiles {
		workloads = append(workloads, file.of(50))
	}
	for _, p := range programs {
		workloads = append(workloads, p.ours)
	}
	for _, h := range hugeTypes {
		workloads = append(workloads, h.ours)
	}
	for _, w := range workloads {
		if diagnostics := diagnose(t, w.file, w.text()); len(diagnostics) > 0 {
			t.Errorf("%s: %s", w.file, diagnostics[0].Message)
		}
	}
}

func TestTheEditMakesOneError(t *testing.T) {
	w := longFomega.of(50)
	if got := diagnose(t, w.file, strings.Replace(w.text(), editedText, mistake+editedText[1:], 1)); len(got) != 1 {
		t.Errorf("got %v, want one error", got)
	}
}

func TestAnswersMustAgree(t *testing.T) {
	p := program{answer: "tru", coqAnswer: "true"}
	for _, c := range []struct {
		ours, coq string
		agree     bool
	}{
		{`{"reading": "tru"}`, "     = true\n     : bool\n", true},
		{`{"reading": "fls"}`, "     = true\n     : bool\n", false},
		{`{"reading": "tru"}`, "     = false\n     : bool\n", false},
	} {
		if err := p.checkAnswers(c.ours, c.coq); (err == nil) != c.agree {
			t.Errorf("%s and %q: got %v", c.ours, c.coq, err)
		}
	}
}

// BenchmarkCheck is for profiles of the cold check.
func BenchmarkCheck(b *testing.B) {
	for _, file := range longFiles {
		w := file.of(long)
		text := w.text()
		b.Run(file.extension, func(b *testing.B) {
			for b.Loop() {
				diagnose(b, w.file, text)
			}
		})
	}
}

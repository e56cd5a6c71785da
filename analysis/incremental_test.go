package analysis_test

import (
	"context"
	"errors"
	"strings"
	"testing"

	"github.com/google/go-cmp/cmp"
	"pgregory.net/rapid"

	"gentzen/analysis"
	"gentzen/analysis/internal/calculustest"
	"gentzen/syntax"
)

func TestAnEditChecksOnlyWhatItTouches(t *testing.T) {
	const stlc = "type T = Bool\nyes : T\nb = true\nc = b\nd = c\nother = λx. x\n"
	const disco = "f : N -> N\nf n = g n\nh = f 1\ng : N -> N = n |-> n\n"
	for _, test := range []struct {
		name, path, text, old, new string
		want                       []string
	}{
		{"a comment", "a.stlc", stlc, "c = b", "-- note\nc = b", nil},
		{"a body, of the same type", "a.stlc", stlc, "b = true", "b = false", []string{"b = false"}},
		{"a body, of another type", "a.stlc", stlc, "b = true", "b = λx. x", []string{"b = λx. x", "c = b", "d = c"}},
		{"an abbreviation", "a.stlc", stlc, "T = Bool", "T = Bool → Bool", []string{"type T = Bool → Bool", "yes : T"}},
		{"a new definition", "a.stlc", stlc, "c = b", "new = b\nc = b", []string{"new = b"}},
		{"a signed body", "a.disco", disco, "n |-> n", "n |-> 2n", []string{"g : N -> N = n |-> 2n"}},
		{"a faulty signature", "a.disco", "f : N -> Bad\nf n = n + 1", "N ->", "B ->", []string{"f : B -> Bad", "f n = n + 1"}},
		{"a later signature", "a.disco", disco, "g : N -> N", "g : Z -> N", []string{"f n = g n", "g : Z -> N = n |-> n"}},
	} {
		t.Run(test.name, func(t *testing.T) {
			workspace := analysis.NewWorkspace(analysis.Options{})
			before := open(t, workspace, test.path, test.text)
			after := open(t, workspace, test.path, strings.Replace(test.text, test.old, test.new, 1))
			if diff := cmp.Diff(test.want, analysis.CheckedAgain(before, after)); diff != "" {
				t.Errorf("checked again (-want +got):\n%s", diff)
			}
		})
	}
}

func TestAResultIsKeptUntilSomethingItUsesChanges(t *testing.T) {
	const slow = "spare = 1\nstep = 1\nsum : N -> N\nsum 0 = 0\nsum (S k) = step + sum k\nsum 500000"
	workspace := analysis.NewWorkspace(analysis.Options{})
	f := open(t, workspace, "a.disco", slow)
	if _, known := f.Peek(t.Context(), lastItem(f)); known {
		t.Fatal("the run is too quick to show that its result is kept")
	}
	runLast(t, f)
	f = open(t, workspace, "a.disco", strings.Replace(slow, "spare = 1", "spare = 2", 1))
	if result, _ := f.Peek(t.Context(), lastItem(f)); result.Value != "500000" {
		t.Errorf("after an edit elsewhere: %+v", result)
	}
	f = open(t, workspace, "a.disco", strings.Replace(slow, "step = 1", "step = 2", 1))
	if result := runLast(t, f); result.Value != "1000000" {
		t.Errorf("after an edit to what it uses: %+v", result)
	}
}

func TestACancelledCheckLeavesNothingStale(t *testing.T) {
	workspace := analysis.NewWorkspace(analysis.Options{})
	open(t, workspace, "a.stlc", "b = true\nif b then b else b")
	workspace.Open("a.stlc", syntax.STLC, "b = λx. x\nif b then b else b")
	cancelled, cancel := context.WithCancel(t.Context())
	cancel()
	for range 10 { // the lock and the context race
		if _, err := workspace.Snapshot().File(cancelled, "a.stlc"); !errors.Is(err, context.Canceled) {
			t.Fatalf("got %v", err)
		}
	}
	wantDiagnostics(t, fileAt(t, workspace, "a.stlc"), "2 TYPING_IF")
}

func TestEditsOfTheTestFiles(t *testing.T) {
	calculustest.Seed()
	paths := sourcesIn(t, "conformance", "examples")
	rapid.Check(t, func(r *rapid.T) {
		path := rapid.SampledFrom(paths).Draw(r, "file")
		language, _ := syntax.LanguageOf(path)
		calculustest.EditsAgree(r, language, read(t, path))
	})
}

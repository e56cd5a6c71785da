package analysis_test

import (
	"fmt"
	"os"
	"path/filepath"
	"strings"
	"testing"

	"github.com/google/go-cmp/cmp"

	"gentzen/analysis"
	"gentzen/syntax"
)

// open checks a text as the file at a path, whose extension picks the calculus.
func open(t testing.TB, workspace *analysis.Workspace, path, text string) *analysis.File {
	t.Helper()
	language, _ := syntax.LanguageOf(path)
	workspace.Open(path, language, text)
	return fileAt(t, workspace, path)
}

func fileAt(t testing.TB, workspace *analysis.Workspace, path string) *analysis.File {
	t.Helper()
	f, err := workspace.Snapshot().File(t.Context(), path)
	if err != nil {
		t.Fatal(err)
	}
	return f
}

func openAlone(t testing.TB, path, text string) *analysis.File {
	t.Helper()
	return open(t, analysis.NewWorkspace(analysis.Options{}), path, text)
}

func lineOf(f *analysis.File, offset int) int { return strings.Count(f.Text()[:offset], "\n") + 1 }

// diagnosed decides the assertions, and returns the diagnostics.
func diagnosed(t testing.TB, f *analysis.File) []analysis.Diagnostic {
	t.Helper()
	if err := f.Decide(t.Context()); err != nil {
		t.Fatal(err)
	}
	return f.Diagnostics()
}

// wantDiagnostics compares each diagnostic, as "line code: message", with a prefix.
func wantDiagnostics(t *testing.T, f *analysis.File, want ...string) {
	t.Helper()
	var got []string
	for i, d := range diagnosed(t, f) {
		text := fmt.Sprintf("%d %s: %s", lineOf(f, d.Span.Start), d.Code, d.Message)
		if i < len(want) && strings.HasPrefix(text, want[i]) {
			text = want[i]
		}
		got = append(got, text[:min(len(text), 500)])
	}
	if diff := cmp.Diff(want, got); diff != "" {
		t.Errorf("diagnostics (-want +got):\n%s", diff)
	}
}

func lastItem(f *analysis.File) int { return len(f.Syntax().Items) - 1 }

func runLast(t testing.TB, f *analysis.File) analysis.Result {
	t.Helper()
	result, err := f.Run(t.Context(), lastItem(f))
	if err != nil {
		t.Fatal(err)
	}
	return result
}

// sourcesIn returns the absolute paths of the source files in folders of testdata.
func sourcesIn(t testing.TB, folders ...string) (paths []string) {
	t.Helper()
	for _, folder := range folders {
		folder, err := filepath.Abs(filepath.Join("..", "testdata", folder))
		if err != nil {
			t.Fatal(err)
		}
		entries, err := os.ReadDir(folder)
		if err != nil {
			t.Fatal(err)
		}
		for _, entry := range entries {
			if _, ok := syntax.LanguageOf(entry.Name()); ok {
				paths = append(paths, filepath.Join(folder, entry.Name()))
			}
		}
	}
	return paths
}

func read(t testing.TB, path string) string {
	t.Helper()
	text, _, err := analysis.ReadSource(path)
	if err != nil {
		t.Fatal(err)
	}
	return text
}

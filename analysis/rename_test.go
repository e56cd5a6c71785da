package analysis_test

import (
	"fmt"
	"math/rand/v2"
	"path/filepath"
	"slices"
	"testing"

	"github.com/google/go-cmp/cmp"

	"gentzen/analysis"
	"gentzen/syntax"
)

// A name is renamed to one that stands near it, which is where captures are.
func TestAnAcceptedRenameKeepsTheMeaning(t *testing.T) {
	for _, language := range syntax.Languages() {
		t.Run(string(language), func(t *testing.T) {
			root, _ := filepath.Abs("../testdata")
			paths, _ := filepath.Glob(filepath.Join(root, "*", "*."+string(language)))
			workspace, random := analysis.NewWorkspace(analysis.Options{}), rand.New(rand.NewPCG(1, 2))
			// A file with errors has no meaning to keep, and a rename may mend them.
			files := slices.DeleteFunc(checkAll(t, workspace, paths), func(f *analysis.File) bool { return len(f.Diagnostics()) > 0 })
			paths = paths[:0]
			for _, f := range files {
				paths = append(paths, f.Path())
			}
			accepted, refused := 0, 0
			for range 150 {
				f := files[random.IntN(len(files))]
				names := f.Names(analysis.Span{End: len(f.Text())})
				if len(names) == 0 {
					continue
				}
				at := random.IntN(len(names))
				near := names[min(max(at+random.IntN(9)-4, 0), len(names)-1)].Span
				name := f.Text()[near.Start:near.End] + []string{"", "", "", "_new"}[random.IntN(4)]
				edits, err := f.Rename(names[at].Span.Start, name, files)
				if err != nil {
					refused++
					continue
				}
				accepted++
				for _, before := range files {
					workspace.Open(before.Path(), language, withEdits(before, edits))
				}
				for i, after := range checkAll(t, workspace, paths) {
					if after.Text() == files[i].Text() {
						continue
					}
					if diff := cmp.Diff(meaningOf(t, files[i]), meaningOf(t, after)); diff != "" {
						t.Fatalf("renaming offset %d of %s to %s changes %s:\n%s", names[at].Span.Start, f.Path(), name, after.Path(), diff)
					}
				}
			}
			if accepted < 20 || refused < 5 {
				t.Errorf("%d renames were accepted and %d refused, which tests little", accepted, refused)
			}
		})
	}
}

func checkAll(t *testing.T, workspace *analysis.Workspace, paths []string) (files []*analysis.File) {
	snapshot := workspace.Snapshot()
	for _, path := range paths {
		f, err := snapshot.File(t.Context(), path)
		if err != nil {
			t.Fatal(err)
		}
		files = append(files, f)
	}
	return files
}

func withEdits(f *analysis.File, edits []analysis.Edit) string {
	text := f.Text()
	for _, edit := range slices.Backward(edits) {
		if edit.Path == f.Path() {
			text = text[:edit.Span.Start] + edit.Text + text[edit.Span.End:]
		}
	}
	return text
}

// meaningOf describes a file without its names: which binder each name refers
// to, how each question is answered, and which rules fail.
func meaningOf(t *testing.T, f *analysis.File) (facts []string) {
	names := f.Names(analysis.Span{End: len(f.Text())})
	for _, name := range names {
		place, _ := f.Definition(name.Span.Start)
		binder := slices.IndexFunc(names, func(other analysis.ClassifiedName) bool {
			return place.Path == f.Path() && other.Span == place.Span
		})
		facts = append(facts, fmt.Sprint(name.Class, " from ", filepath.Base(place.Path), " ", binder))
	}
	for _, answer := range f.Answers() {
		result, _ := f.Peek(t.Context(), answer.Item)
		facts = append(facts, string(result.Status))
	}
	for _, d := range f.Diagnostics() {
		facts = append(facts, d.Code)
	}
	return facts
}

package analysis_test

import (
	"fmt"
	"os"
	"path/filepath"
	"slices"
	"strings"
	"testing"

	"pgregory.net/rapid"

	"gentzen/analysis"
	"gentzen/analysis/internal/calculustest"
	"gentzen/syntax"
)

func folderWith(t *testing.T, files map[string]string) string {
	t.Helper()
	folder := t.TempDir()
	for name, text := range files {
		path := filepath.Join(folder, name)
		if err := os.MkdirAll(filepath.Dir(path), 0o777); err != nil {
			t.Fatal(err)
		}
		if err := os.WriteFile(path, []byte(text), 0o666); err != nil {
			t.Fatal(err)
		}
	}
	return folder
}

func TestImports(t *testing.T) {
	folder := folderWith(t, map[string]string{
		"lib/base.stlc":   "type Nat\nzero : Nat\nnot b = if b then false else true",
		"lib/left.stlc":   "import \"base.stlc\"\nyes = not false",
		"right.stlc":      "import \"lib/../lib/base.stlc\"\nno = not true",
		"rival.stlc":      "not = true\nuses = not",
		"binary.stlc":     "\x7fELF\x02\x01\x01\x00\x00\x00",
		"broken.stlc":     "fine = true\nbad = missing",
		"ping.stlc":       "import \"pong.stlc\"",
		"pong.stlc":       "import \"ping.stlc\"",
		"other.disco":     "x = 1",
		"folder.stlc/a":   "",
		"untyped.stlc":    "#untyped\nself x = x x",
		"strategy.numstr": "#strategy lazy-let\ntwo = let(plus(1; 1); x.x)",
	})
	for _, test := range []struct {
		name, path, text string
		want             []string
	}{
		{"through another file", "main.stlc", "import \"lib/left.stlc\"\n#assert not yes ~>* false\n#assert zero : Nat", nil},
		{"by two ways", "main.stlc", "import \"lib/left.stlc\"\nimport \"right.stlc\"\n#assert if yes then no else yes ~>* false", nil},
		{"before the import", "main.stlc", "no\nimport \"right.stlc\"", []string{"1 TYPING_VAR"}},
		{"missing", "main.stlc", "import \"none.stlc\"\nx = theirs\n#assert theirs ~> x\ntrue true", []string{
			`1 import: cannot import "none.stlc": the file does not exist`, "4 TYPING_APP"}},
		{"a folder", "main.stlc", `import "folder.stlc"`, []string{`1 import: cannot import "folder.stlc": it is a folder`}},
		{"another calculus", "main.stlc", `import "other.disco"`, []string{`1 import: cannot import "other.disco": it is of another calculus`}},
		{"itself", "main.stlc", `import "main.stlc"`, []string{"1 import: import cycle: main.stlc imports main.stlc"}},
		{"a cycle", "ping.stlc", `import "pong.stlc"`, []string{"1 import: import cycle: ping.stlc imports pong.stlc, which imports ping.stlc"}},
		{"into a cycle", "main.stlc", `import "pong.stlc"`, []string{"1 import: pong.stlc has errors"}},
		{"a clash of two imports", "main.stlc", "import \"right.stlc\"\nimport \"rival.stlc\"\n#refute uses ~>* true", []string{
			"2 duplicate: clash of names: this import brings in `not`, which base.stlc also declares"}},
		{"a clash that is imported twice", "main.stlc", "import \"right.stlc\"\nimport \"rival.stlc\"\nimport \"rival.stlc\"", []string{
			"2 duplicate: clash of names", "3 duplicate: clash of names"}},
		{"a clash with this file", "main.stlc", "import \"right.stlc\"\nno = λx. x\nno true", []string{"1 duplicate: clash of names"}},
		{"with errors", "main.stlc", "import \"broken.stlc\"\n#assert bad ~>* true\n#refute fine ~>* true", []string{
			"1 import: broken.stlc has errors", "3 assert"}},
		{"that is refused whole", "main.stlc", "import \"binary.stlc\"\ntheirs", []string{"1 import: binary.stlc has errors"}},
		{"#untyped stays in its file", "main.stlc", "import \"untyped.stlc\"\nself", []string{"2 TYPING_VAR: `self` has no type"}},
		{"#strategy stays in its file", "main.numstr", "import \"strategy.numstr\"\n#assert two ~>[LET1] let(2; x.x)", nil},
		{"in any order in disco", "main.disco", "y = x + 1\nimport \"other.disco\"\n#assert y == 2", nil},
	} {
		t.Run(test.name, func(t *testing.T) {
			wantDiagnostics(t, openAlone(t, filepath.Join(folder, test.path), test.text), test.want...)
		})
	}
}

func TestOnlyTheImportsOnACycleFail(t *testing.T) {
	calculustest.Seed()
	rapid.Check(t, func(r *rapid.T) {
		const count = 6
		var imports [count][]int
		var reaches [count][count]bool
		workspace, folder := analysis.NewWorkspace(analysis.Options{}), t.TempDir()
		path := func(i int) string { return filepath.Join(folder, fmt.Sprintf("f%d.stlc", i)) }
		for i := range count {
			text := ""
			imports[i] = rapid.SliceOfN(rapid.IntRange(0, count-1), 0, 2).Draw(r, "imports")
			for _, target := range imports[i] {
				text, reaches[i][target] = text+fmt.Sprintf("import \"f%d.stlc\"\n", target), true
			}
			workspace.Open(path(i), syntax.STLC, text)
		}
		for via := range count {
			for pair := range count * count {
				from, to := pair/count, pair%count
				reaches[from][to] = reaches[from][to] || reaches[from][via] && reaches[via][to]
			}
		}
		snapshot := workspace.Snapshot()
		for _, i := range rapid.Permutation([]int{0, 1, 2, 3, 4, 5}).Draw(r, "order") {
			f, err := snapshot.File(t.Context(), path(i))
			if err != nil {
				r.Fatal(err)
			}
			for line, target := range imports[i] {
				refused := slices.ContainsFunc(f.Diagnostics(), func(d analysis.Diagnostic) bool {
					return lineOf(f, d.Span.Start) == line+1 && strings.HasPrefix(d.Message, "import cycle")
				})
				if refused != reaches[target][i] {
					r.Fatalf("with imports %v, that of %d by %d is refused: %v", imports, target, i, refused)
				}
			}
		}
	})
}

func TestALongChainOfImportsIsCheckedOnce(t *testing.T) {
	const length = 600
	files := map[string]string{"f0.stlc": "x0 = true"}
	for i := range length {
		files[fmt.Sprintf("f%d.stlc", i+1)] = fmt.Sprintf("import \"f%d.stlc\"\nx%d = x%[1]d", i, i+1)
	}
	folder, workspace := folderWith(t, files), analysis.NewWorkspace(analysis.Options{})
	last := filepath.Join(folder, fmt.Sprintf("f%d.stlc", length))
	before := fileAt(t, workspace, last)
	wantDiagnostics(t, before)
	// As "gentzen check" does with each file of a folder.
	first := filepath.Join(folder, "f0.stlc")
	open(t, workspace, first, files["f0.stlc"])
	workspace.Close(first)
	if fileAt(t, workspace, last) != before {
		t.Error("it was checked again")
	}
}

func TestAFileReachedThroughALinkIsOneFile(t *testing.T) {
	folder := folderWith(t, map[string]string{"lib/base.stlc": "yes = true"})
	if err := os.Symlink("lib", filepath.Join(folder, "link")); err != nil {
		t.Fatal(err)
	}
	wantDiagnostics(t, openAlone(t, filepath.Join(folder, "main.stlc"), "import \"lib/base.stlc\"\nimport \"link/base.stlc\"\nyes"))
}

func TestAnImportDependsOnEverySpellingOfItsFile(t *testing.T) {
	folder := folderWith(t, map[string]string{"target.stlc": "yes = true"})
	target, link, main := filepath.Join(folder, "target.stlc"), filepath.Join(folder, "link.stlc"), filepath.Join(folder, "main.stlc")
	if err := os.Symlink("target.stlc", link); err != nil {
		t.Fatal(err)
	}
	for _, written := range []string{"link.stlc", "target.stlc"} {
		for _, opened := range []string{main, target, link} {
			workspace := analysis.NewWorkspace(analysis.Options{})
			workspace.Open(opened, syntax.STLC, "yes = true")
			if f := open(t, workspace, main, `import "`+written+`"`); !f.DependsOn(target) || !f.DependsOn(link) || f.DependsOn(main) {
				t.Errorf("DependsOn is wrong for an import of %s while %s is open", written, filepath.Base(opened))
			}
		}
	}
}

func TestALongImportIsLetGoOnceItIsIdle(t *testing.T) {
	folder := folderWith(t, map[string]string{"lib.stlc": "yes = true\n" + strings.Repeat("-- a remark\n", 100_000)})
	workspace, main := analysis.NewWorkspace(analysis.Options{}), filepath.Join(folder, "main.stlc")
	libraryAfter := func(others int) *analysis.File {
		for i := range others {
			other := filepath.Join(folder, fmt.Sprint(i, ".stlc"))
			open(t, workspace, other, "true")
			workspace.Close(other)
		}
		defer workspace.Close(main)
		return open(t, workspace, main, `import "lib.stlc"`).Imports()[0]
	}
	if first := libraryAfter(0); libraryAfter(0) != first || libraryAfter(2) == first {
		t.Error("it is not kept for its next user, or is kept for good")
	}
}

func TestAnImportFollowsItsFile(t *testing.T) {
	folder := folderWith(t, map[string]string{"lib.stlc": "b = true"})
	lib, main := filepath.Join(folder, "lib.stlc"), filepath.Join(folder, "main.stlc")
	workspace := analysis.NewWorkspace(analysis.Options{})
	f := open(t, workspace, main, "import \"lib.stlc\"\n#assert b ~>* true")
	wantDiagnostics(t, f)
	if !f.DependsOn(lib) || f.DependsOn(filepath.Join(folder, "other.stlc")) {
		t.Error("DependsOn is wrong")
	}

	open(t, workspace, lib, "b = false")
	wantDiagnostics(t, fileAt(t, workspace, main), "2 assert")
	workspace.Close(lib)
	wantDiagnostics(t, fileAt(t, workspace, main))

	if err := os.Remove(lib); err != nil {
		t.Fatal(err)
	}
	wantDiagnostics(t, fileAt(t, workspace, main), "1 import")
}

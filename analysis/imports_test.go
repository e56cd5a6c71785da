package analysis_test

import (
	"os"
	"path/filepath"
	"testing"

	"gentzen/analysis"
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
		{"a clash with this file", "main.stlc", "import \"right.stlc\"\nno = λx. x\nno true", []string{"1 duplicate: clash of names"}},
		{"with errors", "main.stlc", "import \"broken.stlc\"\n#assert bad ~>* true\n#refute fine ~>* true", []string{
			"1 import: broken.stlc has errors", "3 assert"}},
		{"#untyped stays in its file", "main.stlc", "import \"untyped.stlc\"\nself", []string{"2 TYPING_VAR: `self` has no type"}},
		{"#strategy stays in its file", "main.numstr", "import \"strategy.numstr\"\n#assert two ~>[LET1] let(2; x.x)", nil},
		{"in any order in disco", "main.disco", "y = x + 1\nimport \"other.disco\"\n#assert y == 2", nil},
	} {
		t.Run(test.name, func(t *testing.T) {
			wantDiagnostics(t, openAlone(t, filepath.Join(folder, test.path), test.text), test.want...)
		})
	}
}

func TestAFileReachedThroughALinkIsOneFile(t *testing.T) {
	folder := folderWith(t, map[string]string{"lib/base.stlc": "yes = true"})
	if err := os.Symlink("lib", filepath.Join(folder, "link")); err != nil {
		t.Fatal(err)
	}
	wantDiagnostics(t, openAlone(t, filepath.Join(folder, "main.stlc"), "import \"lib/base.stlc\"\nimport \"link/base.stlc\"\nyes"))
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

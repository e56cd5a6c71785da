package lsp

import (
	"fmt"
	"os"
	"path/filepath"
	"strings"
	"testing"

	"go.lsp.dev/uri"
)

func withEncoding(encoding string) string {
	return `{"general": {"positionEncodings": ["ebcdic", "` + encoding + `", "utf-16"]}}`
}

func TestAstralCharactersAndLineEnds(t *testing.T) {
	for _, encoding := range encodings {
		for _, end := range []string{"\n", "\r\n", "\r"} {
			e := start(t, withEncoding(encoding))
			if e.encoding != encoding {
				t.Fatalf("the encoding is %s, want %s", e.encoding, encoding)
			}
			b := e.open("file:///a.disco", "-- 𝔹"+end+"f : 𝔹 → 𝔹; f x = oops"+end)
			b.wantErrors("oops")
			b.replace("oops", "x")
			b.wantErrors()
			if _, r := b.hover(b.find("= «x»").Start); r != b.find("= «x»") {
				t.Errorf("%s: the hover is on %q", encoding, b.at(r))
			}
		}
	}
}

func TestEditsOutOfBounds(t *testing.T) {
	e := start(t, nothing)
	b := e.open("file:///a.disco", "(true : 𝔹)\r\n1")
	at := func(line, character float64) object {
		p := object{"line": line, "character": character}
		return object{"start": p, "end": p}
	}
	b.change(
		object{"range": at(0, 9), "text": " "}, // between the surrogates
		object{"range": at(0, 1<<53), "text": " && one"},
		object{"range": at(1e9, 0), "text": " + two"},
		object{"range": at(-1, -1), "text": "three; "})
	b.content = "three; (true :  𝔹) && one\r\n1 + two"
	b.wantErrors("three", "one", "two")

	b.content = "four"
	b.change(object{"text": "fur"}, object{"range": at(0, 1), "text": "o"})
	b.wantErrors("four")
}

func TestPositionsAfterBrokenText(t *testing.T) {
	for _, encoding := range encodings {
		e := start(t, withEncoding(encoding))
		e.write(frame(`{"jsonrpc":"2.0","method":"textDocument/didOpen","params":{"textDocument":` +
			`{"uri":"file:///a.stlc","version":1,"text":"{- caf` + "\xe9\xe9" + `\t\ud835 -} oops"}}}`))
		b := &buffer{plainText{"{- caf\xe9\xe9\t\ufffd -} oops", encoding}, e, "file:///a.stlc", 1}
		b.wantErrors("oops")
		b.replace("oops", "true")
		b.wantErrors()
	}
}

func TestURIsKeepTheClientsSpelling(t *testing.T) {
	e := start(t, nothing)
	for spelling, other := range map[string]string{
		"file:///C:/a+b/c.stlc":        "file:///c%3A/a%2Bb/c.stlc",
		"file:///d%3a/My%20Notes.STLC": "file:///D:/My Notes.STLC",
		"file://localhost/é.Stlc":      "file:///%C3%A9.Stlc",
		"file:/one/../slash.stlc":      "file:///slash.stlc",
		"untitled:Untitled-1":          "untitled:Untitled-1",
		"git:/a.stlc?%7B%22ref%22%7D":  "git:/a.stlc?%7B%22ref%22%7D",
	} {
		b := e.openAs(spelling, "stlc", "oops; true")
		b.wantErrors("oops")
		b.uri = other
		if content, _ := b.hover(b.find("true").Start); !strings.Contains(content, "Bool") {
			t.Errorf("%s as %s has the hover %q", spelling, other, content)
		}
		b.close()
		e.expect("textDocument/publishDiagnostics", `"`+spelling+`"`, `"diagnostics":[]`)
	}
}

func TestTheExtensionOutranksTheLanguageID(t *testing.T) {
	e := start(t, nothing)
	e.openAs("file:///a.DISCO", "stlc", "1 + oops").wantErrors("oops")
	e.openAs("file:///a.txt", "numstr", "plus(1; oops)").wantErrors("oops")
	if content, _ := e.openAs("file:///a.go", "go", "true").hover(position{}); content != "" {
		t.Errorf("a file of no calculus has the hover %q", content)
	}
}

// Once the server has answered a request, it has seen the edits before it, and
// must publish nothing for an earlier version.
func TestEditsKeepTheirOrderAndDiagnosticsAreNeverOld(t *testing.T) {
	e := start(t, nothing)
	b := e.open("file:///a.stlc", "x")
	seen := map[string]int{} // the version at each request
	for i := range 2000 {
		b.replace("x«»", string(rune('a'+i%23)))
		if i%10 == 0 {
			seen[fmt.Sprint(e.ask("nonsense", nil))] = b.version
		}
	}
	if got := b.diagnostics(); len(got) != 1 || b.at(got[0].Range) != b.content {
		t.Fatalf("the diagnostics are %+v", got)
	}
	b.replace("x«»", "z")
	b.close()
	e.call("shutdown", nil, nil)

	known, cleared := 0, false
	for _, m := range e.drain() {
		if m.Method == "" {
			known = max(known, seen[string(m.ID)])
			continue
		}
		var p publication
		e.unmarshal(m.Params, &p)
		if cleared || p.Version != nil && *p.Version < known {
			t.Fatalf("after version %d came %s", known, m.Params)
		}
		if cleared = p.Version == nil; !cleared {
			known = *p.Version
		}
	}
	if !cleared {
		t.Error("the diagnostics stay after the close")
	}
}

// save writes a file and returns its URI.
func save(t testing.TB, folder, name, content string) string {
	path := filepath.Join(folder, name)
	if err := os.MkdirAll(filepath.Dir(path), 0o777); err != nil {
		t.Fatal(err)
	}
	if err := os.WriteFile(path, []byte(content), 0o666); err != nil {
		t.Fatal(err)
	}
	return fileURI(path)
}

func fileURI(path string) string { return string(uri.File(path)) }

func TestImportersFollowTheirImports(t *testing.T) {
	e, folder := start(t, everything), t.TempDir()
	e.expect("client/registerCapability", "didChangeWatchedFiles", "**/*.[sS][tT][lL][cC]")
	save(t, folder, "middle.stlc", `import "base.stlc"; b = a`)
	base := save(t, folder, "base.stlc", "a = true")
	user := e.open(save(t, folder, "user.stlc", ""), `import "middle.stlc"; #assert b ~>* true`)
	user.wantErrors()
	wantFalse := func() {
		t.Helper()
		for len(user.diagnostics()) == 0 {
		}
	}

	buffer := e.open(base, "a = false") // the buffer wins over the disk
	wantFalse()
	e.expect("workspace/codeLens/refresh")
	e.expect("workspace/inlayHint/refresh")
	buffer.replace("false", "true")
	user.wantErrors()
	buffer.replace("true", "false")
	wantFalse()
	buffer.close()
	user.wantErrors()

	save(t, folder, "base.stlc", "a = false")
	e.notify("workspace/didChangeWatchedFiles", object{"changes": []object{{"uri": base, "type": 2}}})
	wantFalse()
	save(t, folder, "base.stlc", "a = true")
	e.notify("textDocument/didSave", user.params())
	user.wantErrors()
}

func TestAMissingImportIsFoundLater(t *testing.T) {
	e, folder := start(t, nothing), t.TempDir()
	user := e.open(save(t, folder, "user.stlc", ""), `import "late.stlc"`)
	if got := user.diagnostics(); len(got) != 1 {
		t.Fatalf("the diagnostics are %+v", got)
	}
	e.notify("workspace/didChangeWatchedFiles", object{"changes": []object{{"uri": save(t, folder, "late.stlc", ""), "type": 1}}})
	user.wantErrors()
}

func TestAFileOverTheLimitIsRefusedAndKept(t *testing.T) {
	e := start(t, nothing)
	b := e.open("file:///a.stlc", "oops\n"+strings.Repeat(" ", 16<<20))
	if got := b.diagnostics(); len(got) != 1 || !strings.Contains(got[0].Message, "16 MiB") {
		t.Fatalf("the diagnostics are %+v", got)
	}
	if m := e.request("textDocument/formatting", b.params()); strings.Contains(string(m.Result), "newText") {
		t.Errorf("formatting gives %.200s", m.Result)
	}
	b.content = "oops\n"
	b.change(object{"range": textRange{position{1, 0}, position{2, 0}}, "text": ""})
	b.wantErrors("oops")
}

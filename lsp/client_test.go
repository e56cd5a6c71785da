package lsp

import (
	"strings"
	"testing"
)

func TestAClientGetsOnlyWhatItDeclares(t *testing.T) {
	const source = "f = lam[Bool](unused.True)\nf = tru\nlam\n"
	for _, capabilities := range []string{nothing, everything} {
		e := start(t, capabilities)
		b := e.open("file:///a.generic", source)
		sent := string(e.expect("textDocument/publishDiagnostics").Params)
		for _, q := range append(b.questionsAboutFile(), b.questionsAt(0, 0)...) {
			sent += string(e.request(q.method, q.params).Result)
		}
		for _, offset := range []int{strings.Index(source, "True"), len(source) - 1} {
			for _, q := range b.questionsAt(offset, 0) {
				sent += string(e.request(q.method, q.params).Result)
			}
		}
		for _, optional := range []string{
			`"relatedInformation"`, `"tags"`, `"markdown"`, `"selectionRange"`, `"documentChanges"`,
			`"refactor.rewrite"`, `"insertTextFormat":2`, `${1:`, `"label":[`,
		} {
			if got := strings.Contains(sent, optional); got != (capabilities == everything) {
				t.Errorf("a client of %.20q is sent %s: %v", capabilities, optional, got)
			}
		}
		if capabilities == everything {
			continue
		}
		if !containsAll(sent, []string{`"changes":{"file:///a.generic"`, `"location"`, `{"title":"Show the steps of this item","command":"gentzen.steps"`}) {
			t.Errorf("the plain forms are missing from %s", sent)
		}
		e.call("shutdown", nil, nil)
		for _, m := range e.drain() {
			if m.Method != "" && m.ID != nil || m.Method == "$/progress" {
				t.Errorf("the server sends %s", m.Method)
			}
		}
	}
}

func TestCodeActionsOfOneKind(t *testing.T) {
	b := start(t, everything).open("file:///a.stlc", "id = λx. x; yes = idd ((λy. y) true)")
	for only, want := range map[string]string{"quickfix": "Change to `id`", "source": "Switch the file to ASCII", "refactor.extract": ""} {
		var actions []struct {
			Title       string
			Diagnostics []diagnostic
		}
		shown := []object{{"range": b.find("idd"), "message": "this one"}, {"range": b.find("yes"), "message": "another"}}
		b.e.call("textDocument/codeAction", b.params("range", b.find("idd"), "context", object{"only": []string{only}, "diagnostics": shown}), &actions)
		got := ""
		for _, a := range actions {
			if got += a.Title; only == "quickfix" && (len(a.Diagnostics) != 1 || a.Diagnostics[0].Message != "this one") {
				t.Errorf("the fix is for %+v", a.Diagnostics)
			}
		}
		if got != want {
			t.Errorf("the %s actions are %q, want %q", only, got, want)
		}
	}
}

func TestALargeFileIsRespelledOnDemand(t *testing.T) {
	comment := "-- " + strings.Repeat("→", eagerRespelling) + "\n"
	b := start(t, everything).open("file:///a.stlc", comment+"λx. x")
	var actions []object
	b.e.call("textDocument/codeAction", b.params("range", textRange{}, "context", object{}), &actions)
	if len(actions) != 2 || actions[0]["edit"] != nil {
		t.Fatalf("the actions are %v", actions)
	}
	b.replace("«»λ", "λy. ")
	var resolved codeAction
	b.e.call("codeAction/resolve", actions[0], &resolved)
	change := resolved.Edit.DocumentChanges[0]
	if got := strings.TrimPrefix(b.edited(change.Edits...), comment); got != `\y. \x. x` || *change.TextDocument.Version != b.version {
		t.Errorf("version %d becomes %.50q", *change.TextDocument.Version, got)
	}
}

func TestWorkspaceFoldersAreSearched(t *testing.T) {
	first, second := t.TempDir(), t.TempDir()
	save(t, first, "deep/er/a.STLC", "inFirst = true")
	save(t, first, ".git/a.stlc", "inHidden = true")
	save(t, second, "b.disco", "inSecond = 2")
	e := start(t, nothing, object{"workspaceFolders": []object{{"uri": fileURI(first)}}})
	e.openAs("untitled:1", "numstr", "inBuffer = 3")
	want := func(want string) {
		t.Helper()
		type symbol struct{ Name string }
		var symbols []symbol
		e.call("workspace/symbol", object{"query": "in"}, &symbols)
		if got := strings.Join(convert(symbols, func(s symbol) string { return s.Name }), " "); got != want {
			t.Errorf("found %s, want %s", got, want)
		}
	}
	want("inFirst inBuffer")
	e.notify("workspace/didChangeWorkspaceFolders", object{"event": object{
		"added": []object{{"uri": fileURI(second)}}, "removed": []object{{"uri": fileURI(first)}},
	}})
	want("inSecond inBuffer")
}

func TestReferencesWithoutTheDeclaration(t *testing.T) {
	b := start(t, nothing).open("file:///a.stlc", "λx. x")
	var found []location
	b.e.call("textDocument/references", b.params("position", b.find("x").Start, "context", object{"includeDeclaration": false}), &found)
	if len(found) != 1 || found[0].Range != b.find(" «x»") {
		t.Errorf("the references are %v", found)
	}
}

func TestTooltipsOfManyHintsComeOnDemand(t *testing.T) {
	b := start(t, everything).open("file:///a.stlc", strings.Repeat("true\n", eagerTooltips+1))
	var hints []object
	b.e.call("textDocument/inlayHint", b.params("range", b.whole()), &hints)
	if resolved := b.e.request("inlayHint/resolve", hints[0]); hints[0]["tooltip"] != nil || !strings.Contains(string(resolved.Result), "⊢ true : Bool") {
		t.Errorf("%v resolves to %s", hints[0], resolved.Result)
	}
}

package lsp

import (
	"fmt"
	"os"
	"path/filepath"
	"strings"
	"testing"

	"go.lsp.dev/uri"
)

// loops has an assertion and a term that diverge in constant space.
const loops = `#untyped
other = true
w = λx. x x
#assert value other
w w
#assert (λn. n n true) (λn b. n n (if b then false else true)) ~>* true
`

var longTimeout = object{"initializationOptions": object{"timeout": 3600}}

// slow counts down for longer than a lens waits.
const slow = "count : ℕ → 𝔹\ncount 0 = true\ncount (S n) = count n\ncount 2000000\n"

func TestALongRunEnds(t *testing.T) {
	for name, c := range map[string]struct {
		end  func(b *buffer, id int)
		code int
	}{
		"on a cancel":           {func(b *buffer, id int) { b.e.notify("$/cancelRequest", object{"id": id}) }, requestCancelled},
		"on a progress cancel":  {func(b *buffer, _ int) { b.e.notify("window/workDoneProgress/cancel", object{"token": "mine"}) }, requestCancelled},
		"on an edit of it":      {func(b *buffer, _ int) { b.replace("w «w»", "other") }, contentModified},
		"on an edit of its use": {func(b *buffer, _ int) { b.replace("«x x»", "x") }, contentModified},
		"on a close":            {func(b *buffer, _ int) { b.close() }, contentModified},
		"not on another edit": {func(b *buffer, id int) {
			b.replace("other = «true»", "\n  false")
			b.e.expect("$/progress", `"report"`)
			b.e.wantService()
			b.e.notify("$/cancelRequest", object{"id": id})
		}, requestCancelled},
	} {
		t.Run(name, func(t *testing.T) {
			t.Parallel()
			e := start(t, nothing, longTimeout)
			b := e.open("file:///loop.stlc", loops)
			lens := b.lenses(4)[0].Command
			if lens.Title != "▶ run" {
				t.Errorf("the title is %q", lens.Title)
			}
			id := e.ask("workspace/executeCommand", object{"command": lens.Command, "arguments": lens.Arguments, "workDoneToken": "mine"})
			e.expect("$/progress", `"mine"`, `"begin"`)
			c.end(b, id)
			e.wantCode(e.response(id), c.code)
			e.expect("$/progress", `"mine"`, `"end"`)
		})
	}
}

func TestTheServerCreatesAProgressToken(t *testing.T) {
	e := start(t, everything, longTimeout)
	b := e.open("file:///loop.stlc", loops)
	id := e.ask("workspace/executeCommand", b.command("run", "range", b.find("«»w w")))
	created := e.expect("window/workDoneProgress/create")
	e.expect("$/progress", `"begin"`, `"cancellable":true`)
	e.notify("window/workDoneProgress/cancel", created.Params)
	e.wantCode(e.response(id), requestCancelled)
}

func TestARunPutsItsValueInTheLens(t *testing.T) {
	e := start(t, everything, longTimeout)
	b := e.open("file:///slow.disco", slow)
	lens := b.lenses(3)[0].Command
	if lens.Title != "▶ run" {
		t.Errorf("the title is %q", lens.Title)
	}
	b.replace("«»count :", "1 + 1\n\n") // the lens is now two lines out of date
	var got runResult
	e.call("workspace/executeCommand", lens, &got)
	if want := (runResult{Status: "ok", Title: "⟶ true : 𝔹", Value: "true", Type: "𝔹"}); got != want {
		t.Errorf("the result is %+v, want %+v", got, want)
	}
	e.expect("workspace/codeLens/refresh")
	b.replace("1 + 1", "2")
	if title := b.lenses(5)[0].Command.Title; title != got.Title {
		t.Errorf("the title is %q", title)
	}
	b.replace("count 2000000", "")
	e.wantCode(e.request("workspace/executeCommand", lens), failed)
}

func TestADivergentTermCostsItsBudgetAndSaysSo(t *testing.T) {
	e := start(t, nothing, object{"initializationOptions": object{"timeout": 0.1}})
	b := e.open("file:///loop.stlc", loops)
	var got runResult
	e.call("workspace/executeCommand", b.lenses(4)[0].Command, &got)
	if got.Status != "timeout" || got.Message == "" || b.lenses(4)[0].Command.Title != got.Title {
		t.Errorf("the result is %+v, and the title %q", got, b.lenses(4)[0].Command.Title)
	}
	e.expect("window/showMessage", "✗")
	e.expect("textDocument/publishDiagnostics", `"code":"assert"`)
}

func TestALoopingAssertionHidesNoOther(t *testing.T) {
	e := start(t, nothing, longTimeout)
	b := e.open("file:///a.disco", strings.Replace(slow, "count 2000000", "#refute count 300000", 1)+
		"up : ℕ → 𝔹\nup n = up (n + 1)\n#assert up 0\n#assert 1 == 2\noops\n")
	for len(b.diagnostics()) < 3 {
	}
	b.replace("oops", "")
	for len(b.diagnostics()) != 2 {
	}
}

func TestLensesOfALongFileAreResolved(t *testing.T) {
	e := start(t, nothing)
	b := e.open("file:///a.disco", strings.Repeat("1 + 1\n", eagerItems)+"2 + 3\n")
	var lenses []lens
	e.call("textDocument/codeLens", b.params(), &lenses)
	unresolved := lenses[3*eagerItems]
	if unresolved.Command != nil {
		t.Fatalf("the last item's lens is resolved: %+v", unresolved.Command)
	}
	titles := convert(b.lenses(eagerItems), func(l lens) string { return l.Command.Title })
	if got := strings.Join(titles, " | "); got != "⟶ 5 : ℕ | derivation | steps" {
		t.Errorf("the titles are %s", got)
	}
	b.close()
	e.wantCode(e.request("codeLens/resolve", unresolved), contentModified)
	e.wantCode(e.request("codeLens/resolve", lens{}), badParams)
}

func TestAnyClientGetsToSeeADerivation(t *testing.T) {
	click := func(e *editor) string {
		var result struct{ Text string }
		e.call("workspace/executeCommand", e.open("file:///a.disco", "true").lenses(0)[1].Command, &result)
		if !strings.Contains(result.Text, "⊢ true") {
			t.Errorf("the result is %q", result.Text)
		}
		return result.Text
	}
	e := start(t, nothing)
	click(e)
	e.expect("window/showMessage", "Saved as ", "⊢ true")

	e = start(t, everything)
	text := click(e)
	var shown struct{ URI string }
	e.unmarshal(e.expect("window/showDocument").Params, &shown)
	path := uri.URI(shown.URI).FsPath()
	if content, err := os.ReadFile(path); string(content) != text {
		t.Errorf("%s holds %q (%v)", path, content, err)
	}
	e.answer("window/showDocument", object{"success": false})
	click(e)
	e.expect("window/showMessage", "⊢ true")
	e.quit()
	if _, err := os.Stat(filepath.Dir(path)); !os.IsNotExist(err) {
		t.Errorf("the temporary folder is left: %v", err)
	}
}

func TestDerivationsAsJSON(t *testing.T) {
	e := start(t, nothing)
	b := e.open("file:///a.disco", "-- 𝔹\n(true : 𝔹) && 1 < 2\n\n")
	type tree struct {
		Rule, Judgement string
		Range           *textRange
		Premises        []tree
	}
	derive := func(more ...any) (source string, root tree) {
		var result struct {
			Range      textRange
			Derivation struct{ Root tree }
		}
		e.call("workspace/executeCommand", b.command("derivation", append(more, "format", "json")...), &result)
		return b.at(result.Range), result.Derivation.Root
	}
	source, root := derive("range", b.find("«»2"))
	if source != "(true : 𝔹) && 1 < 2" || len(root.Premises) != 2 || b.at(*root.Premises[1].Range) != "1 < 2" {
		t.Errorf("the item %q has the derivation %+v", source, root)
	}
	if source, _ := derive("range", b.find(" 1 <")); source != "1 < 2" {
		t.Errorf("a selection picks %q", source)
	}
	if source, _ := derive("range", b.find("«»2"), "subterm", true); source != "2" {
		t.Errorf("the cursor picks %q", source)
	}
	if _, root := derive("range", b.find("«»2"), "declarative", true); !strings.HasPrefix(root.Rule, "TY_") {
		t.Errorf("the declarative rule is %s", root.Rule)
	}
	if m := e.request("workspace/executeCommand", b.command("derivation", "range", textRange{})); string(m.Result) != "null" {
		t.Errorf("a comment has the derivation %s", m.Result)
	}
}

func TestStepsComeInPages(t *testing.T) {
	e := start(t, nothing)
	b := e.open("file:///a.numstr", `plus(len("𝔹"); plus(2; 3))`)
	page := func(skip int) string {
		var result struct {
			Trace struct {
				Steps []struct {
					Number int
					From   splitTerm
				}
				Ending string
			}
		}
		e.call("workspace/executeCommand", b.command("steps", "range", textRange{}, "format", "json", "skip", skip, "steps", 2), &result)
		return fmt.Sprint(result.Trace)
	}
	for skip, want := range map[int]string{
		0: `{[{1 {plus( len(str["𝔹"]) ; plus(num[2]; num[3]))}} {2 {plus(num[1];  plus(num[2]; num[3]) )}}] more}`,
		2: `{[{3 { plus(num[1]; num[5]) }}] value}`,
	} {
		if got := page(skip); got != want {
			t.Errorf("after %d steps come %s, want %s", skip, got, want)
		}
	}
}

func TestCommandArguments(t *testing.T) {
	e := start(t, nothing)
	b := e.open("file:///a.disco", "1 + 2")
	here := textRange{}
	for want, command := range map[string]object{
		`\\documentclass`:      b.command("derivation", "range", here, "format", "latex"),
		`"text":"%`:            b.command("derivation", "range", here, "format", "latex", "fragment", true),
		`<html`:                b.command("steps", "range", here, "format", "html"),
		`"derivation":{"rule"`: b.command("steps", "range", here, "format", "json", "derive", true),
		`CHK_FLIP`:             b.command("rules"),
		`"name":"CHK_FLIP"`:    b.command("rules", "rule", "chk_flip", "format", "json"),
		`"calculus":"stlc"`:    b.command("rules", "calculus", "stlc"),
	} {
		if m := e.request("workspace/executeCommand", command); !strings.Contains(string(m.Result), want) {
			t.Errorf("%v gives %.300s (%+v), want %s", command, m.Result, m.Error, want)
		}
	}
	for _, command := range []object{
		{"command": "gentzen.run"},
		{"command": "gentzen.run", "arguments": []int{1}},
		{"command": "gentzen.run", "arguments": []object{{"uri": "file:///closed.stlc", "range": here}}},
		b.command("fly"),
		b.command("run"),
		b.command("steps", "range", here, "skip", -1),
		b.command("steps", "range", here, "format", "pdf"),
		b.command("rules", "rule", "NONE"),
		b.command("rules", "calculus", "none"),
		b.command("rules", "format", "html"),
	} {
		e.wantCode(e.request("workspace/executeCommand", command), badParams)
	}
}

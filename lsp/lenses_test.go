package lsp

import (
	"strings"
	"testing"
)

func TestALensFollowsItsItem(t *testing.T) {
	const gone = ""
	for name, c := range map[string]struct{ before, after, want string }{
		"edited":                      {"x = 1\nx + 1\n7", "x = 1\nx + 2\n7", "3"},
		"edited with what it uses":    {"x = 1\nx + 1\n7", "5\n-- new\nx = 10\nx + 2\n7", "12"},
		"edited beside its twin":      {"x = 1\nx + 1\nx + 1", "x = 1\nx + 2\nx + 1", "3"},
		"swapped with another":        {"x = 1\nx + 1\n7\n8", "x = 1\n8\n7\nx + 1", "2"},
		"removed":                     {"x = 1\nx + 1\n7", "x = 1\n7\n8", gone},
		"removed from a common place": {"0\n1\n0\n2\n0", "0\n0\n2\n0", gone},
		"edited with a neighbour":     {"x = 1\nx + 1\n7", "x = 1\nx + 2\n8", gone},
	} {
		t.Run(name, func(t *testing.T) {
			e := start(t, nothing)
			b := e.open("file:///a.disco", c.before)
			lens := b.lenses(1)[0].Command
			b.edit(b.whole(), c.after)
			if c.want == gone {
				e.wantCode(e.request("workspace/executeCommand", lens), failed)
				return
			}
			var got runResult
			if e.call("workspace/executeCommand", lens, &got); got.Value != c.want {
				t.Errorf("the value is %q, want %q", got.Value, c.want)
			}
		})
	}
}

func TestAClientWithoutLiteralsGetsFixesAsCommands(t *testing.T) {
	e := start(t, `{"workspace": {"applyEdit": true}}`)
	e.answer("workspace/applyEdit", object{"applied": true})
	b := e.open("file:///a.stlc", "ture")
	var commands []invocation
	e.call("textDocument/codeAction", b.params("range", b.whole(), "context", object{"diagnostics": []any{}}), &commands)
	if len(commands) == 0 || !strings.Contains(commands[0].Title, "`true`") {
		t.Fatalf("the commands are %+v", commands)
	}
	e.wantCode(e.request("workspace/executeCommand", commands[0]), 0)
	e.expect("workspace/applyEdit", `"newText":"true"`)
	b.replace("ture", " ture")
	e.wantCode(e.request("workspace/executeCommand", commands[0]), contentModified)
}

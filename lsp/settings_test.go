package lsp

import (
	"strings"
	"testing"
)

func (b *buffer) countHints() int {
	var hints []object
	b.e.call("textDocument/inlayHint", b.params("range", b.whole()), &hints)
	return len(hints)
}

func TestRuleNamesSetting(t *testing.T) {
	const term = "if true then false else true"
	want := func(b *buffer, count int) {
		t.Helper()
		if got := b.countHints(); got != count {
			t.Errorf("%d hints, want %d", got, count)
		}
	}
	want(start(t, nothing).open("file:///a.stlc", term), 1)

	e := start(t, nothing, object{"initializationOptions": object{"ruleNames": "all"}})
	b := e.open("file:///a.stlc", term)
	want(b, 4)
	e.notify("workspace/didChangeConfiguration", object{"settings": object{"gentzen": object{"ruleNames": "loud"}}})
	e.expect("window/showMessage", "gentzen.ruleNames", "loud")
	want(b, 4)
	e.notify("workspace/didChangeConfiguration", object{"settings": object{"gentzen": object{"ruleNames": "off"}}})
	want(b, 0)

	e = start(t, everything, object{"initializationOptions": object{"ruleNames": "all"}})
	b = e.open("file:///a.stlc", term)
	e.expect("workspace/configuration", `"section":"gentzen"`) // the answer is null
	want(b, 4)
	e.answer("workspace/configuration", []object{{"ruleNames": "off"}})
	e.notify("workspace/didChangeConfiguration", object{"settings": nil})
	e.expect("workspace/inlayHint/refresh")
	want(b, 0)
}

func TestASCIISetting(t *testing.T) {
	e := start(t, nothing)
	b := e.open("file:///a.stlc", "λx. x\nif (λx. x) then true else true")
	e.expect("textDocument/publishDiagnostics", "→")
	e.notify("workspace/didChangeConfiguration", object{"settings": object{"ascii": true}})
	e.expect("textDocument/publishDiagnostics", "->")
	if got, want := b.lenses(0)[0].Command.Title, `~> \x. x : a -> a`; got != want {
		t.Errorf("the title is %q, want %q", got, want)
	}
}

func TestUsersTextStaysText(t *testing.T) {
	const source = "-- <b>*a*</b> [x](command:y) `c*d` ```\n-- 1. # $e$\ns = \"``` $(zap)\"\ns"
	b := start(t, everything).open("file:///a.numstr", source)
	content, _ := b.hover(position{3, 0})
	if want := "\\<b\\>\\*a\\*\\</b\\> \\[x\\](command:y) `c*d` \\`\\`\\`\n1\\. \\# \\$e\\$"; !strings.Contains(content, want) {
		t.Errorf("the hover is %q, want %q in it", content, want)
	}
	if content, _ := b.hover(b.find("zap").Start); !strings.HasPrefix(content, "``````numstr\n") {
		t.Errorf("the hover is %q, want a longer fence", content)
	}
	if title := b.lenses(3)[0].Command.Title; strings.Contains(title, "$(") || !strings.Contains(title, "zap") {
		t.Errorf("the title is %q", title)
	}

	content, _ = start(t, nothing).open("file:///a.numstr", source).hover(position{3, 0})
	if !strings.HasPrefix(content, "s : Str\n\n<b>*a*</b>") {
		t.Errorf("the plain hover is %q", content)
	}
}

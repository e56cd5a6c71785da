package main

import (
	"bufio"
	"encoding/json"
	"fmt"
	"io"
	"os/exec"
	"strings"
	"testing"

	"github.com/google/go-cmp/cmp"
)

func TestADeepTypeIsRefusedUnderAMemoryCap(t *testing.T) {
	command := exec.CommandContext(t.Context(), "sh", "-c", "ulimit -d 250000 && exec gentzen run --lang fomega -")
	command.Stdin = strings.NewReader("type I\ntype F0 a = I -> a\n" + chain(30, "type F%d a = F%d (F%[2]d a)") + "#kind F30 I\n#kind F1 I\n")
	output, _ := command.CombinedOutput()
	if text := string(output); command.ProcessState.ExitCode() != 1 || !strings.Contains(text, "nests deeper") || !strings.Contains(text, "I → I → I : *") {
		t.Errorf("%v:\n%.500s", command.ProcessState, text)
	}
}

func TestLongOutputFitsUnderAMemoryCap(t *testing.T) {
	for _, test := range []struct{ command, input, want string }{
		{"trace --derive --lang disco", "f : N -> N\nf n = 1 + f (n + 1)\nf 0\n", "20. CONG_BOP_R"},
		{"fmt --lang stlc", "x = (\n" + strings.Repeat(" -- c\n", 1_500_000) + " true)\ny  =  x\n", " -- c\n true)\ny = x\n"},
	} {
		command := exec.CommandContext(t.Context(), "sh", "-c", "ulimit -d 300000 && exec gentzen "+test.command+" -")
		command.Stdin = strings.NewReader(test.input)
		if output, err := command.CombinedOutput(); err != nil || !strings.Contains(string(output), test.want) {
			t.Errorf("%s: %v:\n%.300s", test.command, err, output)
		}
	}
}

func TestLongListsAreCutOrRefused(t *testing.T) {
	t.Setenv("GOMEMLIMIT", "80MiB") // which allows 20,480 entries, and 4,194 hints
	const document = `"textDocument": {"uri": "untitled:a"}`
	text := strings.ReplaceAll(chain(21_000, "x%[1]d =  true")+strings.Repeat("true\n", 7000), "\n", `\n`)
	var input strings.Builder
	for _, message := range []string{
		`"id": 0, "method": "initialize", "params": {"capabilities": {}}`,
		`"method": "textDocument/didOpen", "params": {"textDocument": {"uri": "untitled:a", "languageId": "stlc", "version": 1, "text": "` + text + `"}}`,
		`"id": 1, "method": "textDocument/codeLens", "params": {` + document + `}`,
		`"id": 2, "method": "textDocument/inlayHint", "params": {` + document + `, "range": {"start": {"line": 0, "character": 0}, "end": {"line": 30000, "character": 0}}}`,
		`"id": 3, "method": "textDocument/documentSymbol", "params": {` + document + `}`,
		`"id": 4, "method": "textDocument/formatting", "params": {` + document + `, "options": {"tabSize": 2, "insertSpaces": true}}`,
	} {
		body := `{"jsonrpc": "2.0", ` + message + "}"
		fmt.Fprintf(&input, "Content-Length: %d\r\n\r\n%s", len(body), body)
	}
	p := start(t, input.String(), "lsp")
	defer p.Wait()
	defer p.input.Close()
	output, got := bufio.NewReader(p.output), map[int]string{}
	for len(got) < 4 {
		var length int
		var answer struct {
			ID     int
			Result []struct{}
			Error  struct{ Message string }
		}
		if _, err := fmt.Fscanf(output, "Content-Length: %d\r\n\r\n", &length); err != nil {
			t.Fatal(err, p.errors.String())
		}
		body, _ := io.ReadAll(io.LimitReader(output, int64(length)))
		if json.Unmarshal(body, &answer) == nil && answer.ID > 0 {
			got[answer.ID] = fmt.Sprint(len(answer.Result), " ", answer.Error.Message)
		}
	}
	want := map[int]string{1: "20478 ", 2: "4194 ", 3: "0 the answer has 21000 entries, which is over the limit of 20480", 4: "20480 "}
	if diff := cmp.Diff(want, got); diff != "" {
		t.Errorf("(-want +got):\n%s", diff)
	}
}

func TestARunThatGrowsIsRefusedUnderAMemoryCap(t *testing.T) {
	command := exec.CommandContext(t.Context(), "sh", "-c", "ulimit -d 800000 && exec gentzen run --timeout 5m --lang disco -")
	command.Stdin = strings.NewReader("f : N -> N\nf n = 1 + f n\nf 0\n1 + 1\n")
	output, _ := command.CombinedOutput()
	if text := string(output); command.ProcessState.ExitCode() != 1 || !strings.Contains(text, "memory budget") || !strings.Contains(text, "2 : ℕ") {
		t.Errorf("%v:\n%.500s", command.ProcessState, text)
	}
}

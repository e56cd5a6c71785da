package main

import (
	"bufio"
	"io"
	"os"
	"strings"
	"testing"
	"testing/iotest"

	"github.com/google/go-cmp/cmp"

	"gentzen/syntax"
)

func TestEditing(t *testing.T) {
	t.Chdir(t.TempDir())
	for _, name := range []string{"church.fomega", "church.stlc"} {
		if err := os.WriteFile(name, nil, 0o644); err != nil {
			t.Fatal(err)
		}
	}
	quiet := &output{Writer: bufio.NewWriter(io.Discard)}
	a := &app{stdout: quiet, stderr: quiet}
	r := &repl{app: a, session: newSession(a.newWorkspace(), syntax.FOmega)}
	if err := r.enter(t.Context(), "type Number; successor : Number; sum : Number"); err != nil {
		t.Fatal(err)
	}

	var keys string
	var want []string
	for _, line := range [][2]string{
		{"λx : Nu\t. suc\t x", "λx : Number. successor x"},
		{"s\t", "su"},
		{"\\forall\ta, a \\to\t a", "∀a, a → a"},
		{"\\x\t", "\\x"},
		{"#norm\t", "#normalize"},
		{":lo\t ch\t", ":load church.fomega"},
		{"half a line\x01\x03", ""}, // Ctrl-A, Ctrl-C
		{"\x1b[A\x1b[A", "#normalize"},
	} {
		keys += strings.Replace(line[0]+"\r", "\x03\r", "\x03", 1)
		want = append(want, line[1])
	}
	e := &editor{keys: bufio.NewReader(iotest.OneByteReader(strings.NewReader(keys))), complete: r.completions}
	e.attach(io.Discard, &history{})
	var got []string
	for {
		line, err := e.terminal.ReadLine()
		if err != nil {
			break
		}
		got = append(got, line)
	}
	if diff := cmp.Diff(want, got); diff != "" {
		t.Errorf("(-want +got):\n%s", diff)
	}
}

func TestHistoryOutlivesThePrompt(t *testing.T) {
	for _, name := range []string{"XDG_CACHE_HOME", "HOME", "LocalAppData"} {
		t.Setenv(name, t.TempDir())
	}
	first := loadHistory()
	for _, line := range []string{"one", "two", "two", " "} {
		first.Add(line)
	}
	if diff := cmp.Diff([]string{"one", "two"}, loadHistory().lines); diff != "" {
		t.Errorf("(-want +got):\n%s", diff)
	}
}

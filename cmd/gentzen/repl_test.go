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

func TestLinesAreGatheredIntoInputs(t *testing.T) {
	const many = 5000
	want := []string{
		"{-\na remark\n-}",
		"{-\n" + strings.Repeat("a long remark\n", many) + "-}",
		"f 0 = 1" + strings.Repeat("\n  + 1", many),
		"f n = 2",
		":type (1" + strings.Repeat("\n, 1", many) + ")",
		":help",
		"1 +" + strings.Repeat("\n1 +", many),
		"2",
	}
	text := strings.Join(want[:7], "\n") + "\n\n" + want[7] // an empty line ends an unfinished item
	inputs := &inputReader{lines: newPipeReader(strings.NewReader(text)), language: syntax.Disco}
	for _, want := range want {
		if got, _ := inputs.next(); got != want {
			t.Fatalf("got %.40q, of %d bytes; want %.40q, of %d", got, len(got), want, len(want))
		}
	}
}

//go:build unix

package main

import (
	"bufio"
	"errors"
	"io"
	"os"
	"os/exec"
	"path/filepath"
	"strings"
	"syscall"
	"testing"
)

const endless = "count : N -> N\ncount n = count (n + 1)\n"

// A process is a running gentzen.
type process struct {
	*exec.Cmd
	t      *testing.T
	input  io.WriteCloser
	output io.ReadCloser
	lines  *bufio.Scanner
	errors strings.Builder
}

func start(t *testing.T, input string, args ...string) *process {
	p := &process{Cmd: exec.CommandContext(t.Context(), "gentzen", args...), t: t}
	p.input, _ = p.StdinPipe()
	p.output, _ = p.StdoutPipe()
	p.lines, p.Stderr = bufio.NewScanner(p.output), &p.errors
	if err := p.Start(); err != nil {
		t.Fatal(err)
	}
	io.WriteString(p.input, input)
	return p
}

func (p *process) awaitLine(want string) {
	p.t.Helper()
	for p.lines.Scan() {
		if p.lines.Text() == want {
			return
		}
	}
	p.t.Fatalf("the output ended before %q", want)
}

func (p *process) awaitQuietEnd(want string) {
	p.t.Helper()
	p.Wait()
	if got := p.ProcessState.String(); got != want || p.errors.Len() > 0 {
		p.t.Errorf("it ended with %q, want %q and no message: %s", got, want, p.errors.String())
	}
}

func TestRunPrintsResultsAsTheyComeUntilInterrupted(t *testing.T) {
	p := start(t, endless+"1 + 1\ncount 0\n", "run", "--timeout", "1h", "--lang", "disco", "-")
	p.input.Close()
	p.awaitLine("<stdin>:3: 2 : ℕ")
	p.Process.Signal(os.Interrupt)
	p.awaitQuietEnd("signal: interrupt")
}

func TestClosedPipeEndsQuietly(t *testing.T) {
	p := start(t, "true\n", "run", "--lang", "stlc", "-")
	p.output.Close()
	p.input.Close()
	p.awaitQuietEnd("signal: broken pipe")
}

func TestInterruptStopsOnlyTheRunAtThePrompt(t *testing.T) {
	p := start(t, endless+"1; count 0\n", "repl", "--timeout", "1h", "disco")
	p.awaitLine("1 : ℕ")
	p.Process.Signal(os.Interrupt)
	p.awaitLine("Interrupted.")
	io.WriteString(p.input, "#type count\n")
	p.awaitLine("ℕ → ℕ")
	p.input.Close()
	p.awaitQuietEnd("exit status 0")
}

func TestFormatInPlaceKeepsAllButTheLayout(t *testing.T) {
	folder := t.TempDir()
	file, link := filepath.Join(folder, "a.stlc"), filepath.Join(folder, "link.stlc")
	const before, after = "\xff\xfex\x00=\x00y\x00\r\x00\n\x00", "\xff\xfex\x00 \x00=\x00 \x00y\x00\r\x00\n\x00" // UTF-16, CRLF
	if err := errors.Join(os.WriteFile(file, []byte(before), 0o600), os.Chmod(file, 0o664), os.Symlink("a.stlc", link)); err != nil {
		t.Fatal(err)
	}
	if output, err := exec.Command("gentzen", "fmt", "-w", link).CombinedOutput(); err != nil {
		t.Fatalf("%v: %s", err, output)
	}
	if got, _ := os.ReadFile(file); string(got) != after {
		t.Errorf("the file holds %q, want %q", got, after)
	}
	if info, err := os.Lstat(file); err != nil || info.Mode() != 0o664 {
		t.Errorf("the permissions have changed: %v, %v", info, err)
	}
	if target, err := os.Readlink(link); target != "a.stlc" {
		t.Errorf("the link is gone: %v", err)
	}
	if entries, _ := os.ReadDir(folder); len(entries) != 2 {
		t.Errorf("a draft is left behind: %v", entries)
	}
}

func TestFormatInPlaceThatFailsChangesNothing(t *testing.T) {
	folder := t.TempDir()
	file, before := filepath.Join(folder, "a.stlc"), strings.Repeat("f  x\n", 2000)
	if err := os.WriteFile(file, []byte(before), 0o600); err != nil {
		t.Fatal(err)
	}
	// The limit on the size of files stands in for a full disk.
	command := exec.Command("sh", "-c", `ulimit -f 1; exec gentzen fmt -w "$0"`, file)
	output, _ := command.CombinedOutput()
	got, _ := os.ReadFile(file)
	entries, _ := os.ReadDir(folder)
	if command.ProcessState.ExitCode() != statusTrouble || string(got) != before || len(entries) != 1 {
		t.Errorf("%v, with %d bytes left in %v: %s", command.ProcessState, len(got), entries, output)
	}
}

func TestFolderWithAPipeAndALoopOfLinks(t *testing.T) {
	folder := t.TempDir()
	for _, err := range []error{
		syscall.Mkfifo(filepath.Join(folder, "a.stlc"), 0o600),
		os.Symlink(folder, filepath.Join(folder, "again")),
		os.WriteFile(filepath.Join(folder, "b.stlc"), []byte("x\n"), 0o600),
	} {
		if err != nil {
			t.Fatal(err)
		}
	}
	command := exec.Command("gentzen", "check", folder)
	output, _ := command.CombinedOutput()
	got := string(output)
	if command.ProcessState.ExitCode() != statusTrouble || !strings.Contains(got, "a.stlc: it is not a regular file") || strings.Count(got, "b.stlc:1:1: error") != 1 {
		t.Errorf("%v:\n%s", command.ProcessState, got)
	}
}

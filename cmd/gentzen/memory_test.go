package main

import (
	"fmt"
	"os"
	"os/exec"
	"path/filepath"
	"strings"
	"testing"
)

// chain repeats a format with %[1]d counting from 1, and %[2]d one behind.
func chain(count int, format string) string {
	var text strings.Builder
	for i := range count {
		fmt.Fprintf(&text, format+"\n", i+1, i)
	}
	return text.String()
}

// Each file outgrows a small limit on memory. It stays as it is, and the next file gets its answer.
func TestAFileThatOutgrowsTheMemoryIsRefused(t *testing.T) {
	for _, test := range []struct{ name, command, text, want string }{
		{"its trees", "run", strings.Repeat("true\n", 200_000), "error[limit]: reading this file needs more memory"},
		{"its trees, in the formatter", "fmt -w", strings.Repeat("true  \n", 200_000), "reading this file needs more memory"},
		{"its many small types", "run", "f a b c d e g h i j k l m n o p = a\n" + strings.Repeat("#type f\n", 15_000), "1:1: error[limit]: checking this file needs more memory"},
		{"a few large types", "run", "f0 x = x\n" + chain(400, "f%d x = f%d") + "f0", "402: λx. x"},
	} {
		t.Run(test.name, func(t *testing.T) {
			folder := t.TempDir()
			large, small := filepath.Join(folder, "large.stlc"), filepath.Join(folder, "small.stlc")
			if os.WriteFile(large, []byte(test.text), 0o666) != nil || os.WriteFile(small, []byte("true  true"), 0o666) != nil {
				t.Fatal("cannot write the files")
			}
			command := exec.CommandContext(t.Context(), "gentzen", append(strings.Fields(test.command), large, small)...)
			command.Env = append(os.Environ(), "GOMEMLIMIT=40MiB")
			output, _ := command.CombinedOutput()
			largeText, _ := os.ReadFile(large)
			smallText, _ := os.ReadFile(small)
			answered := strings.Contains(string(output), "small.stlc:1:1: error[TYPING_APP]") || string(smallText) == "true true\n"
			if !strings.Contains(string(output), test.want) || !strings.Contains(string(output), "error[") || !answered || string(largeText) != test.text {
				t.Errorf("%v:\n%.800s", command.ProcessState, output)
			}
		})
	}
}

func TestADocumentEndsAtItsLimit(t *testing.T) {
	long := "\"" + strings.Repeat("x", 900_000) + "\""
	command := exec.CommandContext(t.Context(), "gentzen", "trace", "--format", "html", "--lang", "numstr", "-")
	command.Env = append(os.Environ(), "GOMEMLIMIT=1GiB")
	var complaints strings.Builder
	command.Stdin, command.Stderr = strings.NewReader("s = "+long+"\n"+strings.Repeat("cat(s; \"\")\n", 20)), &complaints
	page, _ := command.Output()
	if !strings.Contains(complaints.String(), "<stdin>:11: the document ends before this item") || command.ProcessState.ExitCode() != 2 ||
		!strings.Contains(string(page), "line 10") || !strings.HasSuffix(string(page), "</html>\n") {
		t.Errorf("%v, %d bytes: %s", command.ProcessState, len(page), complaints.String())
	}
}

func TestThePromptGoesOnAfterARefusedFile(t *testing.T) {
	large := filepath.Join(t.TempDir(), "large.stlc")
	if err := os.WriteFile(large, []byte("f a b c d e g h i j k l m n o p = a\n"+chain(15_000, "f%[1]d = f")), 0o666); err != nil {
		t.Fatal(err)
	}
	command := exec.CommandContext(t.Context(), "gentzen", "repl", large)
	command.Env, command.Stdin = append(os.Environ(), "GOMEMLIMIT=40MiB"), strings.NewReader("z = true\nz\n")
	output, _ := command.CombinedOutput()
	if text := string(output); !strings.Contains(text, "is not taken: checking this file needs more memory") || !strings.HasSuffix(text, "true : Bool\n") {
		t.Errorf("%.800s", text)
	}
}

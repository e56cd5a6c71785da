package main

import (
	"os/exec"
	"strings"
	"testing"
)

func TestARunThatGrowsIsRefusedUnderAMemoryCap(t *testing.T) {
	command := exec.CommandContext(t.Context(), "sh", "-c", "ulimit -d 800000 && exec gentzen run --timeout 5m --lang disco -")
	command.Stdin = strings.NewReader("f : N -> N\nf n = 1 + f n\nf 0\n1 + 1\n")
	output, _ := command.CombinedOutput()
	if text := string(output); command.ProcessState.ExitCode() != 1 || !strings.Contains(text, "memory budget") || !strings.Contains(text, "2 : ℕ") {
		t.Errorf("%v:\n%.500s", command.ProcessState, text)
	}
}

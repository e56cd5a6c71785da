package main

import (
	"os/exec"
	"strings"
	"testing"
)

func TestADeepTypeIsRefusedUnderAMemoryCap(t *testing.T) {
	command := exec.CommandContext(t.Context(), "sh", "-c", "ulimit -d 250000 && exec gentzen run --lang fomega -")
	command.Stdin = strings.NewReader("type I\ntype F0 a = I -> a\n" + chain(30, "type F%d a = F%d (F%[2]d a)") + "#kind F30 I\n#kind F1 I\n")
	output, _ := command.CombinedOutput()
	if text := string(output); command.ProcessState.ExitCode() != 1 || !strings.Contains(text, "nests deeper") || !strings.Contains(text, "I → I → I : *") {
		t.Errorf("%v:\n%.500s", command.ProcessState, text)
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

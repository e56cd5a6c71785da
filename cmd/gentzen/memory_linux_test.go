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

func TestARunThatGrowsIsRefusedUnderAMemoryCap(t *testing.T) {
	command := exec.CommandContext(t.Context(), "sh", "-c", "ulimit -d 800000 && exec gentzen run --timeout 5m --lang disco -")
	command.Stdin = strings.NewReader("f : N -> N\nf n = 1 + f n\nf 0\n1 + 1\n")
	output, _ := command.CombinedOutput()
	if text := string(output); command.ProcessState.ExitCode() != 1 || !strings.Contains(text, "memory budget") || !strings.Contains(text, "2 : ℕ") {
		t.Errorf("%v:\n%.500s", command.ProcessState, text)
	}
}

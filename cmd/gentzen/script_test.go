package main

import (
	"errors"
	"fmt"
	"os"
	"os/exec"
	"strconv"
	"strings"
	"testing"

	"github.com/rogpeppe/go-internal/testscript"
)

// TestMain puts the test binary on the PATH as gentzen.
func TestMain(m *testing.M) { testscript.Main(m, map[string]func(){"gentzen": main}) }

func TestScripts(t *testing.T) {
	testscript.Run(t, testscript.Params{
		Dir:           "testdata/script",
		UpdateScripts: *update,
		Cmds:          map[string]func(*testscript.TestScript, bool, []string){"frames": frames, "status": status},
	})
}

// status N COMMAND... runs a command, which must exit with N.
func status(script *testscript.TestScript, _ bool, args []string) {
	got := 0
	err := script.Exec(args[1], args[2:]...)
	if exit, ok := errors.AsType[*exec.ExitError](err); ok {
		got = exit.ExitCode()
	} else {
		script.Check(err)
	}
	if strconv.Itoa(got) != args[0] {
		script.Fatalf("exit status %d, want %s", got, args[0])
	}
}

// frames FILE turns each line of a file into a message of the protocol.
func frames(script *testscript.TestScript, _ bool, args []string) {
	var framed []byte
	for line := range strings.Lines(script.ReadFile(args[0])) {
		framed = fmt.Appendf(framed, "Content-Length: %d\r\n\r\n%s", len(line), line)
	}
	script.Check(os.WriteFile(script.MkAbs(args[0]), framed, 0o644))
}

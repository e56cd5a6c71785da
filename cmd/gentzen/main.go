// Gentzen checks, runs and explains programs of five typed calculi, on the
// command line and as a language server. See "gentzen help".
//
// This package holds flags, files, exit statuses and terminal output. Every
// answer comes from package analysis.
package main

import (
	"fmt"
	"os"
	"strings"
	"time"

	"github.com/spf13/cobra"

	"gentzen/syntax"
)

// version may be set when building, with -ldflags "-X main.version=…".
var version = "0.1.0"

// Exit statuses. The greatest that applies is the program's.
const (
	statusErrorInFile = 1
	statusTrouble     = 2   // bad usage, or a file that cannot be read or written
	statusInterrupted = 130 // what a shell reports after Ctrl-C
)

// An app is one run of the program.
type app struct {
	stdout, stderr *output
	status         int
	pacer          pacer

	// Flags that several commands have.
	lang    syntax.Language
	ascii   bool
	json    bool
	timeout time.Duration
}

func main() {
	a := &app{stdout: newOutput(os.Stdout), stderr: newOutput(os.Stderr)}
	a.stderr.after = a.stdout
	if command, err := a.rootCommand().ExecuteC(); err != nil {
		a.complain(err)
		a.stderr.printf("Run '%s --help' for usage.\n", command.CommandPath())
	}
	if err := a.stdout.Flush(); err != nil {
		a.complain(fmt.Errorf("cannot write the output: %w", cause(err)))
	}
	a.stderr.Flush()
	os.Exit(a.status)
}

func (a *app) raise(status int) { a.status = max(a.status, status) }

// complain reports trouble that is not an error in a file's text.
func (a *app) complain(err error) {
	a.notify("%v", err)
	a.raise(statusTrouble)
}

// notify writes a remark of the program's own to standard error.
func (a *app) notify(format string, args ...any) {
	a.stderr.printf("gentzen: %s\n", printable(strings.TrimSpace(fmt.Sprintf(format, args...))))
	a.stderr.Flush()
}

// rootCommand returns the tree of commands. An error from one is bad usage.
func (a *app) rootCommand() *cobra.Command {
	cobra.EnableCommandSorting = false
	root := &cobra.Command{
		Use:   "gentzen",
		Short: "Check, run and explain programs of five typed calculi",
		Long: `Gentzen checks, runs and explains programs of five typed calculi.
A file's extension picks its calculus: ` + languageList(".") + `.

The exit status is 0, or 1 if a file has an error, or 2 for bad usage or a file
that cannot be read.`,
		Version:       version,
		SilenceErrors: true,
		SilenceUsage:  true,
		Run: func(command *cobra.Command, _ []string) {
			a.stderr.WriteString(command.UsageString())
			a.raise(statusTrouble)
		},
		PersistentPreRun: func(command *cobra.Command, _ []string) {
			if command.Name() == "lsp" {
				a.pacer.start(serverHeadroom)
			} else {
				a.pacer.start(batchHeadroom)
			}
		},
	}
	root.SetOut(a.stdout)
	root.SetErr(a.stderr)
	root.SetVersionTemplate("gentzen {{.Version}}\n")
	root.AddCommand(a.checkCommand(), a.runCommand(), a.deriveCommand(), a.traceCommand(), a.fmtCommand(),
		a.rulesCommand(), a.replCommand(), a.lspCommand(), a.versionCommand())
	return root
}

func (a *app) versionCommand() *cobra.Command {
	return &cobra.Command{
		Use:   "version",
		Short: "Print the version",
		Args:  cobra.NoArgs,
		Run:   func(*cobra.Command, []string) { a.stdout.printf("gentzen %s\n", version) },
	}
}

package main

import (
	"context"
	"math"
	"slices"
	"strconv"

	"github.com/spf13/cobra"

	"gentzen/analysis"
)

func (a *app) runCommand() *cobra.Command {
	command := &cobra.Command{
		Use:   "run FILE...",
		Short: "Check files and print each item's result",
		Long: `Run checks files, and prints the result of each term, #type, #kind, #normalize,
#assert and #refute as it comes. Results go to standard output, and errors and
warnings to standard error. The exit status is also 1 if a run fails or times out.`,
		Example: `  gentzen run church.fomega
  gentzen run --json --timeout 1m primes.disco
  echo '2^100' | gentzen run --lang disco -`,
		Args: needPaths,
		Run: func(command *cobra.Command, paths []string) {
			a.eachChecked(command.Context(), paths, func(file *checked) error { return a.run(command.Context(), file) })
		},
	}
	a.addJSONFlag(command)
	a.addLangFlag(command)
	a.addWorkspaceFlags(command)
	return command
}

// An outcome is the result of the item at a span.
type outcome struct {
	span analysis.Span
	analysis.Result
}

const mostLongWaiting = 64

func (o outcome) isLong() bool { return len(o.Value)+len(o.Type) > 1<<10 }

// run prints a file's results and diagnostics in the order of its items.
func (a *app) run(ctx context.Context, file *checked) (err error) {
	answers := file.Answers()
	pending := file.Diagnostics()
	reported := 0 // the offset before which all diagnostics are out
	reportBefore := func(offset int) {
		for ; len(pending) > 0 && pending[0].Span.Start < offset; pending = pending[1:] {
			if len(pending) == 1 && pending[0].Code == "limit" && offset < math.MaxInt {
				offset = max(reported, pending[0].Span.Start) // it may count the rest, which can still grow
				break
			}
			if pending[0].Span.Start >= reported {
				a.report(a.stderr, diagnosticMessage(file.locate, file.Path(), pending[0]))
			}
		}
		reported = offset
	}
	if len(answers) > 0 {
		reportBefore(answers[0].Span.Start)
	}

	outcomes := make(chan outcome, len(answers))
	waitingLong := make(chan struct{}, mostLongWaiting) // or a slow reader would let them fill the memory
	go func() {
		defer close(outcomes)
		for _, answer := range answers {
			var result analysis.Result
			if result, err = file.Run(ctx, answer.Item); err != nil {
				return
			}
			o := outcome{answer.Span, result}
			if o.isLong() {
				waitingLong <- struct{}{}
			}
			outcomes <- o
		}
	}()
	// Whatever is ready is printed together. So a slow item holds up no earlier
	// result, and a long file costs neither a write nor a list of diagnostics each.
	for first := range outcomes {
		ready := []outcome{first}
		for len(outcomes) > 0 {
			ready = append(ready, <-outcomes)
		}
		if slices.ContainsFunc(ready, func(o outcome) bool { return o.Status != analysis.OK }) {
			pending = file.Diagnostics() // an assertion that fails adds one
		}
		for _, o := range ready {
			reportBefore(o.span.End)
			a.printOutcome(file, o)
			if o.isLong() {
				<-waitingLong
			}
		}
		a.stdout.Flush()
	}
	reportBefore(math.MaxInt)
	return err
}

type resultRow struct {
	File    string          `json:"file"`
	Line    int             `json:"line"`
	Status  analysis.Status `json:"status"`
	Value   string          `json:"value,omitempty"`
	Type    string          `json:"type,omitempty"`
	Reading string          `json:"reading,omitempty"`
	Message string          `json:"message,omitempty"`
}

func (a *app) printOutcome(file *checked, o outcome) {
	if o.Status != analysis.OK {
		a.raise(statusErrorInFile)
	}
	name, line := file.source.name, file.source.line(o.span.Start)
	if a.json {
		a.stdout.object(resultRow{name, line, o.Status, o.Value, o.Type, o.Reading, o.Message})
		return
	}
	if o.Status == analysis.OK || o.Value != "" {
		a.stdout.printf("%s %s\n", a.stdout.paint(faint, name+":"+strconv.Itoa(line)+":"), a.describe(o.Result))
	}
	if o.Status != analysis.OK && !o.Reported {
		a.report(a.stderr, failureMessage(file.locate, analysis.Location{Path: file.Path(), Span: o.span}, o.Result))
	}
}

// describe words a result on one line.
func (a *app) describe(result analysis.Result) string {
	out := a.stdout
	switch {
	case result.Value == "" && result.Type == "":
		return out.paint(green, "ok")
	case result.Value == "":
		return out.paint(cyan, result.Type)
	}
	text := printable(result.Value)
	if result.Type != "" {
		text += " : " + out.paint(cyan, result.Type)
	}
	if result.Reading != "" {
		text += "  " + out.paint(green, "-- "+result.Reading)
	}
	return text
}

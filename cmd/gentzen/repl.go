package main

import (
	"context"
	"errors"
	"fmt"
	"os"
	"os/signal"
	"strings"

	"github.com/spf13/cobra"

	"gentzen/analysis"
	"gentzen/syntax"
)

const (
	inputName = "<input>"
	replHelp  = `Type a term to evaluate it, or a definition or a directive as in a file.
A new definition of a name replaces the old one. An unfinished item goes on on
the next line, and an empty line ends it. Tab completes names, and \to and the
like to symbols. Ctrl-C stops a run.

  :load FILE    add a file's declarations
  :type TERM    show its type, as #type does
  :derive ITEM  show the derivation of a term or an assertion
  :trace ITEM   show its steps
  :{ ... :}     enter several lines at once
  :help         show this text
  :quit         leave; so does Ctrl-D
`
	replSteps = 100 // as many as :trace shows
)

// replCommands may be shortened to any prefix.
var replCommands = []string{":load", ":type", ":derive", ":trace", ":help", ":quit"}

func (a *app) replCommand() *cobra.Command {
	command := &cobra.Command{
		Use:   "repl CALCULUS|FILE",
		Short: "Try terms at a prompt",
		Long: "Repl starts a prompt for a calculus, or with the declarations of a file.\nThe calculi are " +
			languageList("") + ".\n\n" + strings.TrimSpace(replHelp),
		Example: `  gentzen repl disco
  gentzen repl church.fomega`,
		Args: func(_ *cobra.Command, args []string) error {
			if len(args) != 1 {
				return fmt.Errorf("name a file, or a calculus: %s", languageList(""))
			}
			return nil
		},
		RunE: func(command *cobra.Command, args []string) error {
			language, unknown := languageNamed(args[0])
			var first *source
			if unknown != nil {
				if !strings.ContainsAny(args[0], `./\`) {
					return unknown
				}
				var err error
				if first, err = read(args[0], a.lang); err != nil {
					a.complain(err)
					return nil
				}
				language = first.language
			}
			r := &repl{app: a, session: newSession(a.newWorkspace(), language)}
			r.loop(command.Context(), first)
			a.status = 0 // a mistake at the prompt is no failure of the program
			return nil
		},
	}
	a.addLangFlag(command)
	a.addWorkspaceFlags(command)
	return command
}

// A repl answers what is typed at the prompt.
type repl struct {
	*app
	*session
	latest string // the previous input, if more clauses could follow it
}

func (r *repl) loop(ctx context.Context, first *source) {
	var lines lineReader = newPipeReader(os.Stdin)
	if isTerminal(os.Stdin) && isTerminal(os.Stdout) {
		title, _ := analysis.About(r.language)
		r.stdout.printf("gentzen %s, %s. Type :help for help.\n", version, r.spell(r.language, title))
		lines = newEditor(r.stdout, r.completions)
	}
	if first != nil {
		r.interruptibly(ctx, func(ctx context.Context) error { return r.load(ctx, first) })
	}
	inputs := &inputReader{lines: lines, language: r.language}
	for {
		r.stdout.Flush()
		input, ok := inputs.next()
		if !ok {
			return
		}
		command, argument := splitCommand(input)
		if command == ":quit" {
			return
		}
		r.interruptibly(ctx, func(ctx context.Context) error { return r.obey(ctx, command, argument) })
	}
}

// interruptibly does work that Ctrl-C may stop, and reports its error.
func (r *repl) interruptibly(ctx context.Context, work func(context.Context) error) {
	ctx, stop := signal.NotifyContext(ctx, os.Interrupt)
	defer stop()
	if err := work(ctx); ctx.Err() != nil {
		r.stdout.printf("\nInterrupted.\n")
	} else if err != nil {
		r.notify("%v", err)
	}
}

// splitCommand returns the command that input starts with, in full, and the rest.
func splitCommand(input string) (command, rest string) {
	if !isCommand(input) {
		return "", input
	}
	input = strings.TrimSpace(input)
	command = strings.Fields(input)[0]
	rest = strings.TrimSpace(input[len(command):])
	for _, known := range replCommands {
		if strings.HasPrefix(known, command) {
			return known, rest
		}
	}
	return command, rest
}

func (r *repl) obey(ctx context.Context, command, argument string) error {
	previous := r.latest
	r.latest = ""
	switch command {
	case "":
		return r.enter(ctx, withEarlierClauses(r.language, previous, argument))
	case ":load":
		if argument == "" || argument == stdinArgument {
			return errors.New(":load needs the name of a file")
		}
		s, err := read(strings.Trim(argument, `"`), r.language)
		if err != nil {
			return err
		}
		return r.load(ctx, s)
	case ":type":
		return r.enter(ctx, "#type "+argument)
	case ":derive":
		return explainInput(ctx, r, deriver(&analysis.DeriveOptions{MaxNodes: defaultNodes}), argument)
	case ":trace":
		return explainInput(ctx, r, tracer(&analysis.TraceOptions{Steps: replSteps}), argument)
	case ":help", ":?":
		r.stdout.WriteString(replHelp)
		return nil
	}
	return fmt.Errorf("there is no command %s: choose %s", command, strings.Join(replCommands, ", "))
}

// parse returns the items of an input, or none if it has a syntax error.
func (r *repl) parse(input string) []entry {
	typed := &document{name: inputName, text: input}
	items := syntax.Parse(r.language, input).Items
	if r.reportSyntaxErrors(typed, items) {
		return nil
	}
	return entriesOf(typed, items)
}

// enter takes the items of an input in order. Declarations that stand together
// are taken together, since they may use each other.
func (r *repl) enter(ctx context.Context, input string) error {
	for entries := r.parse(input); len(entries) > 0; {
		count := 0
		for count < len(entries) && entries[count].isDeclaration() {
			count++
		}
		if count == 0 {
			if err := r.evaluate(ctx, entries[0]); err != nil {
				return err
			}
			entries = entries[1:]
			continue
		}
		accepted, err := r.declare(ctx, entries[:count])
		if !accepted {
			return err
		}
		if entries = entries[count:]; len(entries) == 0 {
			r.latest = input
		}
	}
	return nil
}

// declare keeps declarations unless they have an error, and shows their types.
func (r *repl) declare(ctx context.Context, entries []entry) (accepted bool, err error) {
	d, err := r.check(ctx, replace(r.entries, entries))
	if err != nil || r.reportOn(d, entries) {
		return false, err
	}
	r.keep(d, entries)
	for _, e := range entries {
		if e.Kind == syntax.Definition {
			if hover, ok := d.Hover(ctx, d.offsets[e.Item]+e.Name.Span().Start); ok && hover.Code != "" {
				r.stdout.printf("%s\n", r.stdout.paint(faint, hover.Code))
			}
		}
	}
	return true, nil
}

// keep makes a draft the session, and reports the earlier declarations that the new ones break.
func (r *repl) keep(d *draft, added []entry) {
	failing := d.failing()
	var broken []entry
	for _, e := range without(d.entries, added) {
		if failing[e.Item] && !r.failing[e.Item] {
			broken = append(broken, e)
		}
	}
	if len(broken) > 0 {
		r.notify("this breaks an earlier declaration:")
		r.reportOn(d, broken)
	}
	r.current, r.entries, r.failing = d, d.entries, failing
}

// reportOn prints the diagnostics of some entries, and reports whether any is an error.
func (r *repl) reportOn(d *draft, entries []entry) (failed bool) {
	wanted := setOf(entries)
	for _, diagnostic := range d.Diagnostics() {
		if wanted[d.entryAt(diagnostic.Span.Start).Item] {
			r.report(r.stderr, diagnosticMessage(d.locate, d.Path(), diagnostic))
			failed = failed || diagnostic.Severity == analysis.Error
		}
	}
	return failed
}

func (r *repl) evaluate(ctx context.Context, e entry) error {
	d, item, err := r.checkWith(ctx, e)
	if err != nil {
		return err
	}
	result, err := d.Run(ctx, item)
	if err != nil {
		return err
	}
	explained := r.reportOn(d, []entry{e}) && result.Reported
	if result.Status == analysis.OK || result.Value != "" {
		r.stdout.printf("%s\n", r.describe(result))
	}
	switch {
	case result.Status == analysis.OK || explained:
	case result.Reported: // on an earlier declaration
		r.notify("%s", result.Message)
	default:
		at := analysis.Location{Path: d.Path(), Span: d.Syntax().Items[item].Span()}
		r.report(r.stderr, failureMessage(d.locate, at, result))
	}
	r.stdout.Flush()
	return nil
}

// explainInput serves :derive and :trace. It adds nothing to the session.
func explainInput[T any](ctx context.Context, r *repl, e explainer[T], input string) error {
	if input == "" {
		return fmt.Errorf(":%s needs a term or an assertion after it", e.verb)
	}
	for _, typed := range r.parse(input) {
		d, item, err := r.checkWith(ctx, typed)
		if err != nil {
			return err
		}
		one, err := e.find(ctx, d.File, analysis.Target{Item: item})
		if errors.Is(err, analysis.ErrNothingToShow) {
			err = fmt.Errorf("there is nothing to %s in this item", e.verb)
		}
		if err != nil {
			r.reportOn(d, []entry{typed})
			return err
		}
		text := e.render([]T{one}, r.textOptions(analysis.RenderOptions{Format: "text", Language: r.language}))
		_, body, _ := strings.Cut(text, "\n\n") // the heading would only repeat the input
		r.stdout.WriteString(body)
	}
	return nil
}

// load adds the declarations of a file, and reports its errors. It runs nothing.
func (r *repl) load(ctx context.Context, s *source) error {
	if s.language != r.language {
		return fmt.Errorf("%s: it is a %s file, and this prompt is for %s", s.name, s.language, r.language)
	}
	items := syntax.Parse(s.language, s.text).Items
	r.reportSyntaxErrors(s.document, items)
	var entries []entry
	for _, e := range entriesOf(s.document, items) {
		if e.isDeclaration() && len(e.Errors) == 0 {
			entries = append(entries, e)
		}
	}
	d, err := r.check(ctx, replace(r.entries, entries))
	if err != nil {
		return err
	}
	r.reportOn(d, entries)
	r.keep(d, entries)
	r.stdout.printf("Loaded %s.\n", printable(s.name))
	return nil
}

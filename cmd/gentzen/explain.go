package main

import (
	"context"
	"errors"
	"fmt"
	"os"
	"path/filepath"
	"runtime/debug"
	"slices"
	"strconv"
	"strings"

	"github.com/spf13/cobra"

	"gentzen/analysis"
	"gentzen/syntax"
)

const (
	defaultSteps = 1000
	defaultNodes = 5000
)

// An explainer prints derivations or traces, which are the two kinds of T.
type explainer[T any] struct {
	verb   string // "derive"
	find   func(context.Context, *analysis.File, analysis.Target) (T, error)
	render func([]T, analysis.RenderOptions) string
	// all lists the items to explain if no line is named.
	all func(*analysis.File) []int
	// absent says why T has no tree or no step, if something went wrong.
	absent func(T) string
	// size is about the bytes of its text.
	size func(T) int
}

// fullDocumentMB is the text after which a document takes no more items. It is
// built whole, which takes about 30 times as much memory.
func fullDocumentMB() int { return int(min(32, max(1, debug.SetMemoryLimit(-1)/(128<<20)))) }

func treeSize(tree *analysis.Tree) int {
	if tree == nil {
		return 0
	}
	const markup = 50
	size := markup + len(tree.Judgement)
	for _, premise := range tree.Premises {
		size += treeSize(premise)
	}
	return size
}

func deriver(options *analysis.DeriveOptions) explainer[*analysis.Derivation] {
	return explainer[*analysis.Derivation]{
		verb: "derive",
		find: func(ctx context.Context, file *analysis.File, target analysis.Target) (*analysis.Derivation, error) {
			return file.Derive(ctx, target, *options)
		},
		render: analysis.RenderDerivations,
		all: func(file *analysis.File) []int {
			return itemsWhere(file, func(syntax.PlacedItem) bool { return true })
		},
		absent: func(d *analysis.Derivation) string {
			if d.Root == nil {
				return d.Note
			}
			return ""
		},
		size: func(d *analysis.Derivation) int { return len(d.Note) + treeSize(d.Root) },
	}
}

func tracer(options *analysis.TraceOptions) explainer[*analysis.Trace] {
	return explainer[*analysis.Trace]{
		verb: "trace",
		find: func(ctx context.Context, file *analysis.File, target analysis.Target) (*analysis.Trace, error) {
			return file.Trace(ctx, target, *options)
		},
		render: analysis.RenderTraces,
		all: func(file *analysis.File) (items []int) {
			for _, answer := range file.Answers() {
				if answer.Steps {
					items = append(items, answer.Item)
				}
			}
			return items
		},
		absent: func(trace *analysis.Trace) string {
			if len(trace.Steps) == 0 && trace.Ending == "error" {
				return trace.Note
			}
			return ""
		},
		size: func(trace *analysis.Trace) int {
			size := len(trace.Start) + len(trace.Note)
			for _, step := range trace.Steps {
				size += len(step.Term) + len(strings.Join(step.Rules, " ")) + treeSize(step.Derivation)
			}
			return size
		},
	}
}

func (a *app) deriveCommand() *cobra.Command {
	options := analysis.DeriveOptions{MaxNodes: defaultNodes}
	command := &cobra.Command{
		Use:   "derive FILE[:LINE]",
		Short: "Print the derivation of an item, or of all",
		Long: `Derive prints the derivation of the item on a line, or of every item: the typing
of a term or a definition, or the judgement of an assertion. Where there is an
error, it shows the tree as far as it goes and marks the premise that is not met.`,
		Example: `  gentzen derive church.fomega:12
  gentzen derive --format html church.fomega > church.html
  gentzen derive --format latex church.fomega:12 > tree.tex && pdflatex tree.tex`,
	}
	command.Flags().BoolVar(&options.Declarative, "declarative", false, "use the declarative typing rules, where a calculus has two sets")
	addCountFlag(command, &options.MaxNodes, "nodes", 1, "cut a tree after about this many nodes")
	deriver(&options).attach(a, command)
	return command
}

func (a *app) traceCommand() *cobra.Command {
	options := analysis.TraceOptions{Steps: defaultSteps}
	command := &cobra.Command{
		Use:   "trace FILE[:LINE]",
		Short: "Print each step of a term, and its rules",
		Long: `Trace evaluates the item on a line, or every term, #normalize and assertion, one
step at a time. It marks each redex, and lists each step's rules, outermost first.`,
		Example: `  gentzen trace tour.stlc:20
  gentzen trace --derive --steps 3 tour.stlc:20
  gentzen trace --skip 1000 --steps 50 primes.disco:9`,
	}
	command.Flags().BoolVar(&options.Derive, "derive", false, "add each step's derivation")
	addCountFlag(command, &options.Steps, "steps", 1, "show at most this many steps of each item")
	addCountFlag(command, &options.Skip, "skip", 0, "pass over this many steps first")
	tracer(&options).attach(a, command)
	return command
}

// attach gives a command what derive and trace have in common.
func (e explainer[T]) attach(a *app, command *cobra.Command) {
	options := analysis.RenderOptions{Format: "text"}
	setFormat := func(format string) error {
		if !slices.Contains([]string{"text", "json", "latex", "html"}, format) {
			return errors.New("choose text, json, latex or html")
		}
		options.Format = analysis.Format(format)
		return nil
	}
	command.Flags().Var(checkedFlag{"format", "text", setFormat}, "format", "text, json, latex or html")
	command.Flags().BoolVar(&options.Fragment, "fragment", false, "write LaTeX or HTML to put into a document of your own")
	addCountFlag(command, &options.Width, "width", 20, "the columns that a tree may fill; text fits the terminal by default")
	a.addJSONFlag(command)
	a.addLangFlag(command)
	a.addWorkspaceFlags(command)

	command.Args = func(_ *cobra.Command, args []string) error {
		if len(args) != 1 {
			return errors.New("name one file, or one line as FILE:LINE")
		}
		return nil
	}
	command.RunE = func(command *cobra.Command, args []string) error {
		if a.json && command.Flags().Changed("format") && options.Format != "json" {
			return fmt.Errorf("--json contradicts --format %s", options.Format)
		}
		if a.json {
			options.Format = "json"
		}
		a.json = options.Format == "json"
		a.ascii = a.ascii && options.Format != "latex" // which is ASCII anyway, and needs the symbols
		if err := e.explainFile(command.Context(), a, args[0], options); err != nil {
			a.complain(err)
		}
		return nil
	}
}

// everyLine stands for a missing :LINE.
const everyLine = -1

// splitLine takes FILE:LINE apart, unless a file has that very name.
func splitLine(argument string) (name string, line int) {
	colon := strings.LastIndexByte(argument, ':')
	line, err := strconv.Atoi(argument[colon+1:])
	if _, missing := os.Lstat(argument); colon < 0 || err != nil || line < 0 || missing == nil {
		return argument, everyLine
	}
	return argument[:colon], line
}

func (e explainer[T]) explainFile(ctx context.Context, a *app, argument string, options analysis.RenderOptions) error {
	name, line := splitLine(argument)
	s, err := read(name, a.lang)
	if err != nil {
		return err
	}
	file, err := check(ctx, a.newWorkspace(), s)
	if err != nil {
		return err
	}
	isOnLine := func(item syntax.PlacedItem) bool {
		return s.line(item.Offset) <= line && line <= s.line(item.Span().End)
	}
	var items []int
	if line == everyLine {
		items = e.all(file.File)
	} else if items = itemsWhere(file.File, isOnLine); len(items) == 0 {
		return fmt.Errorf("%s:%d: there is no item on this line", s.name, line)
	}

	options.Language, options.Title = s.language, filepath.Base(s.name)
	count, err := e.print(ctx, a, file, items, a.textOptions(options))
	if err != nil {
		return err
	}
	// Only these assertions are decided, since another might run long.
	for _, i := range items {
		if kind := file.Syntax().Items[i].Kind; kind == syntax.Assert || kind == syntax.Refute {
			if _, err := file.Run(ctx, i); err != nil {
				return err
			}
		}
	}
	a.reportAll(a.stderr, file)
	if line != everyLine && count == 0 && a.status == 0 {
		return fmt.Errorf("%s:%d: there is nothing to %s in this item", s.name, line, e.verb)
	}
	return nil
}

func itemsWhere(file *analysis.File, wanted func(syntax.PlacedItem) bool) (items []int) {
	for i, item := range file.Syntax().Items {
		if wanted(item) {
			items = append(items, i)
		}
	}
	return items
}

// textOptions completes options with what is known of standard output.
func (a *app) textOptions(options analysis.RenderOptions) analysis.RenderOptions {
	options.ASCII, options.Color = a.ascii, a.stdout.color
	if options.Width == 0 && options.Format == "text" {
		options.Width = a.stdout.width()
	}
	return options
}

// print explains the items that have something to show, and counts them. Text
// and JSON come out item by item, and a document at the end.
func (e explainer[T]) print(ctx context.Context, a *app, file *checked, items []int, options analysis.RenderOptions) (count int, err error) {
	isDocument := options.Format == "latex" || options.Format == "html"
	var all []T
	size, fullMB := 0, fullDocumentMB()
	for _, item := range items {
		if size > fullMB*1e6 {
			a.complain(fmt.Errorf("%s:%d: the document ends before this item, at its limit of %d MB of text: name one line, or choose text or json",
				file.source.name, file.source.line(file.Syntax().Items[item].Offset), fullMB))
			break
		}
		one, err := e.find(ctx, file.File, analysis.Target{Item: item})
		switch {
		case errors.Is(err, analysis.ErrNothingToShow):
			continue
		case err != nil:
			return count, err
		case isDocument:
			all, size = append(all, one), size+e.size(one)
		case a.json && e.absent(one) != "":
			at := place{file.source.document, file.Syntax().Items[item].Span()}
			a.report(a.stderr, message{place: at, severity: analysis.Warning, code: e.verb, text: e.absent(one)})
		default:
			if count > 0 && !a.json {
				a.stdout.WriteString("\n")
			}
			a.stdout.WriteString(e.render([]T{one}, options))
			a.stdout.Flush()
		}
		count++
	}
	if isDocument {
		a.stdout.WriteString(e.render(all, options))
	}
	return count, nil
}

package main

import (
	"errors"
	"fmt"
	"slices"

	"github.com/spf13/cobra"

	"gentzen/syntax"
)

type fmtOptions struct{ write, check, unicode bool }

func (a *app) fmtCommand() *cobra.Command {
	var options fmtOptions
	command := &cobra.Command{
		Use:   "fmt PATH...",
		Short: "Format files",
		Long: `Fmt prints files laid out to fit 80 columns. It keeps comments, spellings, sugar,
the encoding and the line ends. An item with a syntax error is reported and left
as it is. It searches folders for source files.`,
		Example: `  gentzen fmt -w homework/
  gentzen fmt --check .
  gentzen fmt --unicode tour.stlc`,
		Args: needPaths,
		RunE: func(_ *cobra.Command, paths []string) error {
			switch {
			case options.write && options.check:
				return errors.New("give -w or --check, not both")
			case options.unicode && a.ascii:
				return errors.New("give --unicode or --ascii, not both")
			case options.write && slices.Contains(paths, stdinArgument):
				return errors.New("-w cannot write back to standard input")
			}
			for s := range a.sources(paths) {
				a.format(s, options)
			}
			return nil
		},
	}
	command.Flags().BoolVarP(&options.write, "write", "w", false, "replace each file instead of printing it")
	command.Flags().BoolVar(&options.check, "check", false, "list the files that would change, and exit with 1 if there are any")
	command.Flags().BoolVar(&options.unicode, "unicode", false, "spell symbols in Unicode")
	a.addASCIIFlag(command)
	a.addLangFlag(command)
	return command
}

func (a *app) format(s *source, options fmtOptions) {
	spelling := syntax.AsWritten
	if options.unicode {
		spelling = syntax.Unicode
	} else if a.ascii {
		spelling = syntax.ASCII
	}
	file := syntax.Parse(s.language, s.text)
	formatted := file.Format(spelling)
	a.reportSyntaxErrors(s.document, file.Items)
	switch {
	case !options.write && !options.check:
		a.stdout.Write(s.encoding.Encode(formatted))
	case formatted == s.text:
	case options.check:
		a.stdout.printf("%s\n", printable(s.name))
		a.raise(statusErrorInFile)
	default:
		if err := replaceFile(s.name, s.encoding.Encode(formatted)); err != nil {
			a.complain(fmt.Errorf("%s: cannot write it, so it is unchanged: %w", s.name, cause(err)))
		}
	}
}

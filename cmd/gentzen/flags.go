package main

import (
	"errors"
	"fmt"
	"strconv"
	"strings"
	"time"

	"github.com/spf13/cobra"

	"gentzen/analysis"
	"gentzen/syntax"
)

const defaultTimeout = 10 * time.Second

// A checkedFlag is a flag whose value is checked as it is read.
type checkedFlag struct {
	kind, initial string
	set           func(string) error
}

func (f checkedFlag) Type() string           { return f.kind }
func (f checkedFlag) String() string         { return f.initial }
func (f checkedFlag) Set(value string) error { return f.set(value) }

func (a *app) addLangFlag(command *cobra.Command) {
	set := func(name string) (err error) {
		a.lang, err = languageNamed(name)
		return err
	}
	command.Flags().Var(checkedFlag{"calculus", "", set}, "lang", "the calculus of standard input, or of a file with another extension")
}

func (a *app) addJSONFlag(command *cobra.Command) {
	command.Flags().BoolVar(&a.json, "json", false, "write one JSON object a line")
}

func (a *app) addASCIIFlag(command *cobra.Command) {
	command.Flags().BoolVar(&a.ascii, "ascii", false, "spell symbols in ASCII")
}

// addWorkspaceFlags adds the flags that newWorkspace reads.
func (a *app) addWorkspaceFlags(command *cobra.Command) {
	a.addASCIIFlag(command)
	a.timeout = defaultTimeout
	set := func(value string) (err error) {
		if _, err := strconv.ParseFloat(value, 64); err == nil {
			value += "s"
		}
		if a.timeout, err = time.ParseDuration(value); err != nil || a.timeout <= 0 {
			return errors.New("want a time above zero, such as 500ms, 30s or 2m")
		}
		return nil
	}
	command.Flags().Var(checkedFlag{"duration", defaultTimeout.String(), set}, "timeout", "the time allowed for each item")
}

func (a *app) newWorkspace() *analysis.Workspace {
	return analysis.NewWorkspace(analysis.Options{ASCII: a.ascii, Timeout: a.timeout})
}

// addCountFlag adds a flag for a whole number. Its default is what count holds.
func addCountFlag(command *cobra.Command, count *int, name string, least int, usage string) {
	set := func(value string) (err error) {
		if *count, err = strconv.Atoi(value); err != nil || *count < least {
			return fmt.Errorf("want a whole number, at least %d", least)
		}
		return nil
	}
	command.Flags().Var(checkedFlag{"N", strconv.Itoa(*count), set}, name, usage)
}

func languageNamed(name string) (syntax.Language, error) {
	language, ok := syntax.LanguageNamed(name)
	if !ok {
		return "", fmt.Errorf("there is no calculus %q: choose %s", name, languageList(""))
	}
	return language, nil
}

// languageList names the calculi in a sentence, each after a prefix.
func languageList(prefix string) string {
	var names []string
	for _, language := range syntax.Languages() {
		names = append(names, prefix+string(language))
	}
	last := len(names) - 1
	return strings.Join(names[:last], ", ") + " or " + names[last]
}

// needPaths accepts the arguments of a command that reads files.
func needPaths(_ *cobra.Command, args []string) error {
	if len(args) == 0 {
		return errors.New("name a file or a folder, or - for standard input")
	}
	return nil
}

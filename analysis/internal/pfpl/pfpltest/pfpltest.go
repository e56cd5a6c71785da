// Package pfpltest drives the analysis for the tests of numstr and generic.
package pfpltest

import (
	"context"
	"fmt"
	"strings"

	"pgregory.net/rapid"

	"gentzen/analysis"
	"gentzen/syntax"
)

// T is a *testing.T or a *rapid.T.
type T interface {
	Helper()
	Context() context.Context
	Fatalf(format string, args ...any)
}

// A Source is a checked file. Its methods are about its last item.
type Source struct {
	*analysis.File
	t    T
	last analysis.Target
}

// Open checks a text and decides its assertions.
func Open(t T, language syntax.Language, text string) Source {
	t.Helper()
	workspace := analysis.NewWorkspace(analysis.Options{PrintLimit: 1 << 16})
	workspace.Open("test", language, text)
	file, err := workspace.Snapshot().File(t.Context(), "test")
	if err == nil {
		err = file.Decide(t.Context())
	}
	if err != nil {
		t.Fatalf("%v in\n%s", err, text)
	}
	return Source{file, t, analysis.Target{Item: len(file.Syntax().Items) - 1}}
}

// Accept is Open for a text that must have no diagnostic.
func Accept(t T, language syntax.Language, text string) Source {
	t.Helper()
	source := Open(t, language, text)
	if report := source.Report(); report != "" {
		t.Fatalf("%.2000s\nin\n%.2000s", report, text)
	}
	return source
}

// Report lists the diagnostics, each as its code, the text that it marks, and its message.
func (s Source) Report() string {
	var lines []string
	for _, d := range s.Diagnostics() {
		lines = append(lines, fmt.Sprintf("%s at %s: %s", d.Code, s.Text()[d.Span.Start:d.Span.End], d.Message))
	}
	return strings.Join(lines, "\n")
}

// Result runs the last item.
func (s Source) Result() analysis.Result {
	result, err := s.Run(s.t.Context(), s.last.Item)
	s.check(err)
	return result
}

// Steps traces the last item, for at most this many steps.
func (s Source) Steps(most int) *analysis.Trace {
	trace, err := s.Trace(s.t.Context(), s.last, analysis.TraceOptions{Steps: most})
	s.check(err)
	return trace
}

// Outline writes the rules of the last item's derivation as RULE(premises). A
// node that fails is marked with !, and a premise that is not met with ?.
func (s Source) Outline() string {
	derivation, err := s.Derive(s.t.Context(), s.last, analysis.DeriveOptions{})
	s.check(err)
	return outline(derivation.Root)
}

func outline(tree *analysis.Tree) string {
	text := tree.Rule
	if tree.Error != "" {
		text += "!"
	}
	if tree.Unmet != "" {
		text += "?"
	}
	var premises []string
	for _, premise := range tree.Premises {
		premises = append(premises, outline(premise))
	}
	if premises != nil {
		text += "(" + strings.Join(premises, " ") + ")"
	}
	return text
}

func (s Source) check(err error) {
	if err != nil {
		s.t.Fatalf("%v in\n%s", err, s.Text())
	}
}

// UnusedRules lists the static rules that none of many generated terms uses.
func UnusedRules(t T, language syntax.Language, prelude string, term func(*rapid.T) string) (unused []string) {
	used := map[string]bool{}
	for seed := range 200 {
		outline := Accept(t, language, prelude+rapid.Custom(term).Example(seed)).Outline()
		for _, rule := range strings.FieldsFunc(outline, func(r rune) bool { return strings.ContainsRune("( )", r) }) {
			used[rule] = true
		}
	}
	for _, rule := range analysis.Rules(language) {
		if strings.Contains(rule.Conclusion, "⊢") && !strings.Contains(rule.Conclusion, "≡") && !used[rule.Name] {
			unused = append(unused, rule.Name)
		}
	}
	return unused
}

// Doubling returns 60 nested lets. The first binds x to seed, and each later one to step.
func Doubling(seed, step, body string) string {
	return "let(" + seed + "; x." + strings.Repeat("let("+step+"; x.", 59) + body + strings.Repeat(")", 60)
}

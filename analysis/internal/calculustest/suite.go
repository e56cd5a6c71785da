// Package calculustest holds the properties that every calculus must have.
//
// A calculus supplies a generator of well-typed source. The properties see the
// product as a user does, through the text that package analysis prints, so each
// also shows that what is printed parses back.
package calculustest

import (
	"context"
	"flag"
	"fmt"
	"strings"
	"testing"

	"pgregory.net/rapid"

	"gentzen/analysis"
	"gentzen/analysis/internal/calculus"
)

// A Suite says how to test one calculus.
type Suite struct {
	Calculus *calculus.Calculus
	// Prelude declares what generated terms use. It ends in a line break.
	Prelude string
	// Term draws a well-typed term, on one line, and a type that it has.
	Term func(*rapid.T) (term, typ string)
	// HasType is source that holds if a reduct has the type. If it is nil, that
	// is #assert term : typ.
	HasType func(term, typ string) string
	// InContext is source, to follow the Prelude, that holds if Γ ⊢ term : typ.
	InContext func(gamma []Assumption, term, typ string) string
	// MayStop reports whether a well-typed term may end in this run-time error.
	// If it is nil, none may.
	MayStop func(note string) bool
}

// A trace is followed this far, and its types are checked at a few of its steps.
const (
	mostSteps     = 60
	longestTerm   = 4000
	stepsBetween  = 3
	mostNodesUsed = 40
)

// Run runs every property.
func (s Suite) Run(t *testing.T) {
	Seed()
	t.Run("progress and preservation", func(t *testing.T) { rapid.Check(t, s.progressAndPreservation) })
	t.Run("machine agrees with stepper", func(t *testing.T) { rapid.Check(t, s.machineAgrees) })
	t.Run("printed steps parse back", func(t *testing.T) { rapid.Check(t, s.stepsParseBack) })
	t.Run("derivations are true", func(t *testing.T) { rapid.Check(t, s.derivationsAreTrue) })
	t.Run("incremental equals fresh", func(t *testing.T) {
		rapid.Check(t, func(t *rapid.T) { EditsAgree(t, s.Calculus.Language, s.program(t)) })
	})
}

// Seed makes rapid repeat itself, unless the command line gives -rapid.seed.
func Seed() {
	if seed := flag.Lookup("rapid.seed").Value; seed.String() == "0" {
		_ = seed.Set("1") // a number always parses
	}
	_ = flag.Set("rapid.nofailfile", "true") // so does a boolean
}

// Failer is what *testing.T and *rapid.T share.
type Failer interface {
	Helper()
	Fatalf(format string, args ...any)
}

func (s Suite) open(t Failer, source string) *analysis.File {
	t.Helper()
	workspace := analysis.NewWorkspace(analysis.Options{})
	workspace.Open("generated", s.Calculus.Language, s.Prelude+source+"\n")
	f, err := workspace.Snapshot().File(context.Background(), "generated")
	if err != nil {
		t.Fatalf("%v", err)
	}
	return f
}

// Holds opens source after the prelude, and fails on any diagnostic.
func (s Suite) Holds(t Failer, source string) *analysis.File {
	t.Helper()
	f := s.open(t, source)
	if err := f.Decide(context.Background()); err != nil {
		t.Fatalf("%v", err)
	}
	for _, d := range f.Diagnostics() {
		t.Fatalf("in\n%s\nat `%s`: [%s] %s", source, f.Text()[d.Span.Start:d.Span.End], d.Code, d.Message)
	}
	return f
}

func last(f *analysis.File) analysis.Target {
	return analysis.Target{Item: len(f.Syntax().Items) - 1}
}

// traced draws a term that can stand alone as an item, and takes its first steps.
func (s Suite) traced(t *rapid.T, derive bool) (f *analysis.File, term, typ string, trace *analysis.Trace) {
	term, typ = s.Term(t)
	term = "(" + term + ")"
	f = s.Holds(t, fmt.Sprintf("#assert %s : %s\n%s", term, typ, term))
	trace, err := f.Trace(context.Background(), last(f), analysis.TraceOptions{Steps: mostSteps, Derive: derive})
	if err != nil {
		t.Fatalf("%s: %v", term, err)
	}
	return f, term, typ, trace
}

func (s Suite) progressAndPreservation(t *rapid.T) {
	_, term, typ, trace := s.traced(t, false)
	if trace.Ending == "error" && (s.MayStop == nil || !s.MayStop(trace.Note)) {
		t.Fatalf("%s is well typed and gets stuck: %s", term, trace.Note)
	}
	var claims []string
	for i, step := range trace.Steps {
		if len(step.Term) > longestTerm || i%stepsBetween != 0 && i != len(trace.Steps)-1 {
			continue
		}
		if s.HasType != nil {
			claims = append(claims, s.HasType(step.Term, typ))
		} else {
			claims = append(claims, fmt.Sprintf("#assert (%s) : %s", step.Term, typ))
		}
	}
	s.Holds(t, strings.Join(claims, "\n"))
}

func (s Suite) machineAgrees(t *rapid.T) {
	f, term, _, trace := s.traced(t, false)
	if trace.Ending != "value" && trace.Ending != "error" {
		return
	}
	result, err := f.Run(context.Background(), last(f).Item)
	if err != nil {
		t.Fatalf("%s: %v", term, err)
	}
	if trace.Ending == "error" {
		if result.Status != analysis.Failed || !strings.Contains(trace.Note, result.Message) {
			t.Fatalf("%s\nstepper: %s\nmachine: %+v", term, trace.Note, result)
		}
		return
	}
	if result.Status != analysis.OK {
		t.Fatalf("%s\nstepper: %s\nmachine: %+v", term, trace.Note, result)
	}
	// Single steps take the stepper to its value, which must be the one printed.
	s.Holds(t, "#assert "+chain(term, trace)+" ~>* ("+result.Value+")")
}

// chain writes a trace as a judgement, naming each step's innermost rule.
func chain(term string, trace *analysis.Trace) string {
	for _, step := range trace.Steps {
		term += fmt.Sprintf("\n  ~>[%s] (%s)", step.Rules[len(step.Rules)-1], step.Term)
	}
	return term
}

func (s Suite) stepsParseBack(t *rapid.T) {
	_, term, _, trace := s.traced(t, false)
	before := trace.Start
	for _, step := range trace.Steps {
		if redex := step.Redex; redex.Len() <= 0 || redex.End > len(before) {
			t.Fatalf("the redex of %s is at %v", before, redex)
		}
		before = step.Term
	}
	if len(trace.Steps) > 0 {
		s.Holds(t, "#assert "+chain(term, trace))
	}
}

// program draws a file whose definitions and questions use each other.
func (s Suite) program(t *rapid.T) string {
	text := s.Prelude
	for i := range rapid.IntRange(1, 3).Draw(t, "definitions") {
		term, typ := s.Term(t)
		name := fmt.Sprint("drawn", i)
		if rapid.Bool().Draw(t, "signed") {
			text += fmt.Sprintf("%s : %s\n", name, typ)
		}
		text += fmt.Sprintf("%s = (%s)\nuser%d = %[1]s\n#assert user%[3]d : %s\n#refute value user%[3]d\nuser%[3]d\n", name, term, i, typ)
	}
	return text
}

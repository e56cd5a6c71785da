package analysis

import (
	"context"
	"errors"
	"fmt"
	"sync/atomic"
	"time"

	"gentzen/analysis/internal/budget"
	"gentzen/analysis/internal/calculus"
	"gentzen/analysis/internal/proof"
	"gentzen/syntax"
)

// quickBudget is for answers that nobody asked for yet. It counts steps, so that
// what is found does not depend on the machine's load.
var quickBudget = budget.Limits{Steps: 300_000}

// briefBudget lets assertions that take a moment be decided before one that loops.
var briefBudget = budget.Limits{Steps: 20_000_000, Time: 200 * time.Millisecond}

const (
	quickDecisionTime = 10 * time.Millisecond
	notRun            = "not run, because it or something that it uses has an error"

	// Sizes in bytes, of the results that a file keeps.
	shortResult     = 4 << 10
	mostLongResults = 64 << 20
	bytesPerNode    = 80
)

// An outcome is what evaluating an item gave. It holds while the stamp does.
type outcome struct {
	stamp       uint64
	outlasted   int64 // if not 0, a budget of this many steps was too small, and no more is known
	result      Result
	failure     *Diagnostic // of an assertion, relative to its item
	fault       *fault
	normal      *syntax.Node // of the value, if it is found quickly and may have a reading
	normalNodes int
	numeral     int // that it stands for, or -1
	named       atomic.Pointer[namedReading]
}

func (o *outcome) final() bool { return o.outlasted == 0 }

// An Answer is an item that has a result.
type Answer struct {
	Item  int
	Span  Span
	Steps bool // it has a trace
}

// Answers lists the terms, and the directives that ask something.
func (f *File) Answers() []Answer {
	answers := make([]Answer, len(f.answers))
	for i, item := range f.answers {
		placed := f.source.Items[item]
		answers[i] = Answer{item, placed.Span(), placed.Kind != syntax.TypeOf && tracedTerm(placed.Item, placed.Body) != nil}
	}
	return answers
}

// Run returns the result of one of the file's [File.Answers], under the full
// budget. Room allowing, it is kept until something that the item uses changes.
func (f *File) Run(ctx context.Context, item int) (Result, error) {
	if !f.hasItem(item) || !hasAnswer(f.units[item].kind) {
		return Result{}, ErrNothingToShow
	}
	found, err := f.outcomeOf(ctx, item, f.fullBudget())
	if err != nil {
		return Result{}, err
	}
	return f.resultOf(ctx, item, found), nil
}

// Peek returns an item's result if that is known, or is found at once.
func (f *File) Peek(ctx context.Context, item int) (Result, bool) {
	if !f.hasItem(item) || !hasAnswer(f.units[item].kind) {
		return Result{}, false
	}
	found, err := f.outcomeOf(ctx, item, quickBudget)
	if err != nil || !found.final() {
		return Result{}, false
	}
	return f.resultOf(ctx, item, found), true
}

// Decide decides every assertion, the quick ones first. The error is the
// context's, and what was decided before it stays so.
func (f *File) Decide(ctx context.Context) error {
	for _, limits := range []budget.Limits{quickBudget, briefBudget, f.fullBudget()} {
		for _, item := range f.assertions {
			if _, err := f.outcomeOf(ctx, item, limits); err != nil {
				return err
			}
		}
	}
	return nil
}

// DecideQuickly decides what assertions it can in a few milliseconds, and
// reports whether that was all of them.
func (f *File) DecideQuickly(ctx context.Context) bool {
	all, start := true, time.Now()
	for _, item := range f.assertions {
		found := f.knownOutcome(item)
		if found == nil && time.Since(start) < quickDecisionTime {
			found, _ = f.outcomeOf(ctx, item, quickBudget)
		}
		all = all && found != nil && found.final()
	}
	return all
}

// SameRun reports whether an item of a later version of the file is this item,
// with everything that it uses unchanged, so that a run of it is still of use.
func (f *File) SameRun(item int, later *File, laterItem int) bool {
	return f.hasItem(item) && later.hasItem(laterItem) &&
		f.units[item] == later.units[laterItem] && f.stampOf(item) == later.stampOf(laterItem)
}

func (f *File) stampOf(item int) uint64 {
	reach := f.reachOf(item)
	if reach.broken {
		return 0
	}
	return mix(reach.stamp, uint64(f.strategyAt(item)))
}

func (f *File) knownOutcome(item int) *outcome {
	if found := f.units[item].outcome.Load(); found != nil && found.stamp == f.stampOf(item) {
		return found
	}
	return nil
}

func (f *File) outcomeOf(ctx context.Context, item int, limits budget.Limits) (*outcome, error) {
	if found := f.knownOutcome(item); found != nil && (found.final() || 0 < limits.Steps && limits.Steps <= found.outlasted) {
		return found, nil
	}
	if err := ctx.Err(); err != nil {
		return nil, err
	}
	u := f.units[item]
	found := &outcome{stamp: f.stampOf(item), numeral: -1}
	switch {
	case u.verdict != nil && isAssertion(u.kind):
		found.result = *u.verdict
	case u.kind == syntax.TypeOf:
		found.result = f.typeResult(item)
	case f.reachOf(item).broken:
		found.result = Result{Status: Failed, Message: notRun, Reported: true}
	case u.verdict != nil:
		found.result = *u.verdict
		found.result.Value = proof.PrintType(f.printer(f.options.PrintLimit), u.typ)
	default:
		if err := f.compute(ctx, item, limits, found); err != nil {
			return nil, err
		}
	}
	if known := f.knownOutcome(item); known != nil && known.final() {
		return known, nil
	}
	if isAssertion(u.kind) || f.hasRoomFor(found) {
		u.outcome.Store(found)
	}
	return found, nil
}

// hasRoomFor keeps thousands of long results from filling the memory. One that
// is not kept is computed again when it is next asked for.
func (f *File) hasRoomFor(found *outcome) bool {
	size := int64(len(found.result.Value) + len(found.result.Type) + found.normalNodes*bytesPerNode)
	return size <= shortResult || f.longResults.Add(size) <= mostLongResults
}

func (f *File) compute(ctx context.Context, item int, limits budget.Limits, found *outcome) error {
	u := f.units[item]
	var value *syntax.Node
	err := f.evaluate(ctx, item, limits, func(e *evaluation) {
		if isAssertion(u.kind) {
			found.failure = f.assertionFailure(u.item, e.decide())
			found.result = *verdictResult(found.failure)
		} else {
			value, found.result = e.value(found)
		}
	})
	exceeded, _ := errors.AsType[*budget.Exceeded](err)
	switch {
	case err == nil && value != nil:
		return f.normalizeForReading(ctx, item, value, found)
	case exceeded == nil:
		return err
	case limits.Steps > 0 && exceeded.Resource != budget.Loop:
		found.outlasted = limits.Steps
	case isAssertion(u.kind):
		found.failure = f.assertionFailure(u.item, calculus.Verdict{Undecided: true, Why: exceeded.Error()})
		found.result = Result{Status: TimedOut, Message: found.failure.Message, Reported: true}
	default:
		found.result = Result{Status: TimedOut, Type: f.printedType(item), Message: fmt.Sprintf("no result: %v", exceeded)}
	}
	return nil
}

// value evaluates or normalises the item's term. The tree is nil if that fails.
func (e *evaluation) value(found *outcome) (*syntax.Node, Result) {
	f, u := e.file, e.file.units[e.index]
	result := Result{Status: OK, Type: f.printedType(e.index)}
	var value *syntax.Node
	var stuck *calculus.Stuck
	if normalizer, ok := e.Evaluator.(calculus.Normalizer); ok && u.kind == syntax.Normalize {
		value = normalizer.Normalize(e.core())
	} else if value, stuck = e.Evaluate(e.core()); stuck != nil {
		result.Status, result.Message = Failed, stuck.Message
		found.fault = e.locate(stuck.At)
		return nil, result
	}
	result.Value = f.printer(f.options.PrintLimit).Print(e.presented(value))
	return value, result
}

func (f *File) printedType(item int) string {
	u := f.units[item]
	if u.typ == nil || u.doubt > calculus.RestsOnHole {
		return ""
	}
	return proof.PrintType(f.printer(f.options.PrintLimit), u.typ)
}

func (f *File) typeResult(item int) Result {
	u := f.units[item]
	switch printed := f.printedType(item); {
	case printed != "":
		return Result{Status: OK, Type: printed}
	case u.inputs.untyped && !u.hasErrors() && u.doubt != calculus.RestsOnError:
		return Result{Status: Failed, Message: "this term has no type"}
	}
	return Result{Status: Failed, Message: "no type, because it or something that it uses has an error", Reported: true}
}

// resultOf completes a kept outcome with what depends on the rest of this version.
func (f *File) resultOf(ctx context.Context, item int, found *outcome) Result {
	result := found.result
	result.Reading = f.reading(ctx, item, found)
	result.Fault = f.placeFault(item, found.fault)
	return result
}

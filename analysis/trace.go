package analysis

import (
	"cmp"
	"context"
	"errors"
	"fmt"
	"slices"

	"gentzen/analysis/internal/budget"
	"gentzen/analysis/internal/calculus"
	"gentzen/analysis/internal/proof"
	"gentzen/syntax"
)

// TraceOptions pick a page of a trace.
type TraceOptions struct {
	Skip   int  // steps before the page; past the last step, the page is the last one
	Steps  int  // on the page; 100 by default
	Derive bool // add each step's derivation
}

// A page also ends when its terms come to this many bytes. Rendering them takes
// no budget, and up to 30 times as much memory.
func mostPageBytes() int { return int(budget.MostMemory() / 128) }

// tracedTerm picks, from an item's body or its core, the term whose steps are shown.
func tracedTerm(item *syntax.Item, body *syntax.Node) *syntax.Node {
	if body == nil || item.Kind == syntax.Import || item.Name != nil && item.Name.Space != syntax.Terms {
		return nil
	}
	switch body.Kind {
	case syntax.Chain, syntax.IsTrue, syntax.IsValue, syntax.BetaEqual:
		return body.Kids[0]
	}
	if body.IsTerm() {
		return body
	}
	return nil
}

// Trace returns a page of the steps of a term. Those of #normalize and ≡β are
// in normal order.
func (f *File) Trace(ctx context.Context, target Target, options TraceOptions) (*Trace, error) {
	if !f.hasItem(target.Item) {
		return nil, ErrNothingToShow
	}
	item, subterm := f.units[target.Item].item, f.subtermOf(target)
	if subterm == nil && tracedTerm(item, item.Body) == nil {
		return nil, ErrNothingToShow
	}
	t := &tracing{options: options, printer: f.printer(f.options.PrintLimit)}
	t.options.Skip, t.options.Steps = max(options.Skip, 0), cmp.Or(max(options.Steps, 0), 100)
	t.Span, t.Line, t.Source = f.describeTarget(target.Item, subterm)
	t.Start = t.Source
	if !f.runnable(target.Item) {
		t.end(proof.Failed, "It is %s.", notRun)
		return &t.Trace, nil
	}
	err := f.evaluate(ctx, target.Item, f.fullBudget(), func(e *evaluation) {
		t.evaluation = e
		outOfBudget := e.Budget.Try(func() {
			if subterm != nil {
				t.follow(e.elaborate(f, target.Item, subterm))
			} else {
				t.follow(tracedTerm(item, e.core()))
			}
		})
		if t.reached != nil {
			t.showPage()
		}
		if outOfBudget != nil {
			e.Budget.Abort(outOfBudget)
		}
	})
	if exceeded, ok := errors.AsType[*budget.Exceeded](err); ok {
		t.end(proof.Failed, "The trace was given up: %v.", exceeded)
	} else if err != nil {
		return nil, err
	}
	return &t.Trace, nil
}

// runnable is false too for a typing judgement that fails, which is no error under #refute.
func (f *File) runnable(item int) bool {
	u := f.units[item]
	return !f.reachOf(item).broken && (u.verdict == nil || u.typ != nil || f.calculus.RunsUntyped)
}

type tracing struct {
	Trace
	*evaluation
	options TraceOptions
	printer syntax.Printer
	loops   loopFinder
	reached *syntax.Node // the term that the page starts from
	page    []takenStep
}

func (t *tracing) end(ending Ending, format string, args ...any) {
	t.Ending, t.Note = ending, fmt.Sprintf(format, args...)
}

// normalizer is nil unless the item is reduced in normal order.
func (e *evaluation) normalizer() calculus.Normalizer {
	item := e.file.units[e.index].item
	if normalizer, ok := e.Evaluator.(calculus.Normalizer); ok && (item.Kind == syntax.Normalize || item.Body.Kind == syntax.BetaEqual) {
		return normalizer
	}
	return nil
}

// next takes a step in the order that the item asks for.
func (e *evaluation) next(term *syntax.Node) (*calculus.Step, *calculus.Stuck) {
	if normalizer := e.normalizer(); normalizer != nil {
		e.mustBeWalkable(term)
		return normalizer.NormalStep(term), nil
	}
	return e.step(term)
}

// follow steps a term to the end of the page. If the steps end before the page
// starts, the page is the last one.
func (t *tracing) follow(term *syntax.Node) {
	t.reached = term
	for taken := 0; ; taken++ {
		step, stuck := t.next(term)
		switch earlier := t.loops.visit(term, t.Same); {
		case stuck != nil:
			t.end(proof.Failed, "It stops after %s: %s.", stepCount(taken), stuck.Message)
		case step == nil && t.normalizer() != nil:
			t.end(proof.Finished, "A normal form, after %s.", stepCount(taken))
		case step == nil:
			t.end(proof.Finished, "A value, after %s.", stepCount(taken))
		case earlier == 0:
			t.end(proof.Loop, "This is the first term again, so it loops for ever.")
		case earlier > 0:
			t.end(proof.Loop, "This is the term of step %d again, so it loops for ever.", earlier)
		case taken-t.options.Skip == t.options.Steps:
			t.end(proof.More, "More steps follow step %d.", taken)
		default:
			if taken == t.options.Skip {
				t.page = nil
			} else if len(t.page) == t.options.Steps {
				t.page = t.page[1:]
			}
			t.page = append(t.page, takenStep{taken + 1, term, step})
			term = step.Term
			continue
		}
		return
	}
}

type takenStep struct {
	number int
	before *syntax.Node
	*calculus.Step
}

// showPage prints the steps that were kept.
func (t *tracing) showPage() {
	if len(t.page) > 0 {
		t.reached = t.page[0].before
	}
	t.Start = t.printer.Print(t.reached)
	bytes := 0
	for _, step := range t.page {
		if bytes > mostPageBytes() {
			t.end(proof.More, "More steps follow step %d.", step.number-1)
			return
		}
		bytes += t.show(step.number, step.before, step.Step)
	}
}

func stepCount(n int) string {
	if n == 1 {
		return "1 step"
	}
	return fmt.Sprintf("%d steps", n)
}

// show adds a step to the page, and returns the size of its text.
func (t *tracing) show(number int, before *syntax.Node, step *calculus.Step) int {
	path := slices.Clone(step.Path)
	slices.Reverse(path)
	shown := Step{Number: number, Term: t.printer.Print(step.Term), Rules: ruleChain(step.Proof)}
	_, shown.Redex = t.printer.PrintMarked(before, path)
	size := len(shown.Term) + 16*len(shown.Rules)
	t.Budget.Spend(size)
	if t.options.Derive {
		shown.Derivation = new(Tree)
		size += proof.NewPrinter(t.file.printer(judgementLimit), nil).Build(shown.Derivation, step.Proof, 0, boundsFor(500), t.Budget)
	}
	t.Steps = append(t.Steps, shown)
	return size
}

// A loopFinder finds a term that comes again: at once if it was one of the last
// few, and otherwise by Brent's method, against a term kept at each power of two.
type loopFinder struct {
	count      int
	recent     [24]*syntax.Node
	checkpoint *syntax.Node
	keptAt     int
}

// visit takes the next term, and returns the number of the step that gave it before, or -1.
func (l *loopFinder) visit(term *syntax.Node, same func(a, b *syntax.Node) bool) int {
	for earlier := max(0, l.count-len(l.recent)); earlier < l.count; earlier++ {
		if same(l.recent[earlier%len(l.recent)], term) {
			return earlier
		}
	}
	if l.checkpoint != nil && same(l.checkpoint, term) {
		return l.keptAt
	}
	if l.count&(l.count-1) == 0 {
		l.checkpoint, l.keptAt = term, l.count
	}
	l.recent[l.count%len(l.recent)] = term
	l.count++
	return -1
}

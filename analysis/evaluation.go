package analysis

import (
	"cmp"
	"context"

	"gentzen/analysis/internal/budget"
	"gentzen/analysis/internal/calculus"
	"gentzen/syntax"
)

// An evaluation is one use of a calculus's evaluator, on behalf of an item.
type evaluation struct {
	calculus.Run
	calculus.Evaluator
	file    *File
	index   int
	reached map[*unit]bool // the definitions unfolded so far
}

// evaluate calls work under a budget. One of steps alone gets a generous time as
// well. The error is a [*budget.Exceeded] or the context's.
func (f *File) evaluate(ctx context.Context, index int, limits budget.Limits, work func(*evaluation)) error {
	limits.Time = cmp.Or(limits.Time, max(f.options.Timeout, defaultTimeout))
	return budget.Run(ctx, limits, func(b *budget.Budget) { work(f.newEvaluation(index, b)) })
}

func (f *File) newEvaluation(index int, b *budget.Budget) *evaluation {
	e := &evaluation{file: f, index: index}
	e.Run = calculus.Run{Program: program{e}, Wording: f.wording(), Budget: b, Strategy: f.strategyAt(index)}
	e.Evaluator = f.calculus.NewEvaluator(&e.Run)
	return e
}

func (f *File) fullBudget() budget.Limits { return budget.Limits{Time: f.options.Timeout} }

// A program finds names without regard to order. An item that is run reaches
// only checked declarations, and their names are unique across the imports.
type program struct{ *evaluation }

func (p program) Lookup(space syntax.Space, name string) *calculus.Declaration {
	if found := p.file.meaningOf(p.file.symbols.find(space, name)).declaration; found != nil {
		return &found.Declaration
	}
	return nil
}

func (p program) Definition(space syntax.Space, name string) *syntax.Node {
	m := p.file.meaningOf(p.file.symbols.find(space, name))
	if m.definition == 0 {
		return nil
	}
	home := p.file.home(m)
	u := home.units[m.item()]
	if space == syntax.Types {
		return u.item.Body
	}
	if p.reached == nil {
		p.reached = map[*unit]bool{}
	}
	p.reached[u] = true
	return p.coreOf(home, m.item())
}

// core returns the term or judgement of the evaluation's own item.
func (e *evaluation) core() *syntax.Node { return e.coreOf(e.file, e.index) }

func (e *evaluation) coreOf(home *File, index int) *syntax.Node {
	u := home.units[index]
	if u.core.Load() == nil {
		u.core.CompareAndSwap(nil, e.elaborate(home, index, u.item.Body))
	}
	return u.core.Load()
}

// elaborate checks an item again, to learn what to evaluate for a part of it.
func (e *evaluation) elaborate(home *File, index int, part *syntax.Node) (core *syntax.Node) {
	c := home.recheck(index)
	c.Elaborating, c.Defining = true, c.item.Kind == syntax.Definition
	var elaborate func(*syntax.Node) *syntax.Node
	elaborate = func(n *syntax.Node) *syntax.Node {
		switch {
		case n.IsTerm():
			return c.checker.Core(n)
		case n.IsType():
			return n
		}
		return n.Map(elaborate)
	}
	err := c.with(e.Budget.Context(), func() {
		if !home.calculus.RunsUntyped {
			c.checkItem()
		}
		core = elaborate(part)
	})
	if err != nil {
		e.Budget.Abort(err)
	}
	return core
}

// step takes one step, unless the term has grown too tall to walk.
func (e *evaluation) step(t *syntax.Node) (*calculus.Step, *calculus.Stuck) {
	e.mustBeWalkable(t)
	return e.Step(t)
}

func (e *evaluation) mustBeWalkable(t *syntax.Node) {
	e.Budget.Spend(100)
	if t.Height() > budget.MaxDepth() {
		e.Budget.Exceed(budget.Depth)
	}
}

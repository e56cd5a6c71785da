package analysis

import (
	"context"
	"iter"
	"strconv"

	"gentzen/analysis/internal/budget"
	"gentzen/analysis/internal/calculus"
	"gentzen/syntax"
)

var (
	readingBudget    = budget.Limits{Steps: 2_000_000}
	definitionBudget = budget.Limits{Steps: 20_000}
)

// A result is compared with only this many definitions, the first in scope: a
// file names its basic values early, and a lens must not cost a pass over all.
const mostDefinitionsRead = 200

// A normalForm is that of a definition, or nil if it is not found quickly.
type normalForm struct {
	stamp uint64
	term  *syntax.Node
}

// normalizeForReading notes what a reading needs of a value. The error is the context's.
func (f *File) normalizeForReading(ctx context.Context, item int, value *syntax.Node, found *outcome) error {
	if len(value.Kids) == 0 || value.Height() > budget.MaxDepth() && f.units[item].kind != syntax.Normalize {
		return nil
	}
	_ = f.evaluate(ctx, item, readingBudget, func(e *evaluation) { // past the budget there is no reading
		normalizer, ok := e.Evaluator.(calculus.Normalizer)
		if !ok {
			return
		}
		if f.units[item].kind != syntax.Normalize {
			value = normalizer.Normalize(value)
		}
		if found.numeral = e.numeral(value); found.numeral > 0 {
			return
		}
		// A larger one is not the normal form of a definition that is quick to find.
		most := int(definitionBudget.Steps)
		if nodes := calculus.CountNodes(value, most); nodes < most {
			found.normal, found.normalNodes = value, nodes
		}
	})
	return ctx.Err()
}

// numeral returns the number that a normal form stands for, or -1.
func (e *evaluation) numeral(normal *syntax.Node) int {
	successor := normal
	if normal.Kind == syntax.TypeLam {
		successor = normal.Kids[2]
	}
	if successor.Kind != syntax.Lam || successor.Kids[2].Kind != syntax.Lam {
		return -1
	}
	zero := successor.Kids[2]
	is := func(t, lam *syntax.Node) bool { return t.Kind == syntax.Var && t.Name == lam.Kids[1].Name }
	count, body := 0, zero.Kids[2]
	for ; body.Kind == syntax.App && is(body.Kids[0], successor) && !is(body.Kids[0], zero); body = body.Kids[1] {
		count++
	}
	if !is(body, zero) {
		return -1
	}
	if e.file.calculus.RunsUntyped {
		return count
	}
	// With types, the binders must be λ{a} (f : a → a) (x : a).
	if normal.Kind != syntax.TypeLam {
		return -1
	}
	a := syntax.NewName(syntax.Var, syntax.Types, normal.Kids[1].Name)
	binders := func(successorType, zeroType *syntax.Node) *syntax.Node {
		return normal.With(2, successor.WithKids(successorType, successor.Kids[1], zero.WithKids(zeroType, zero.Kids[1], body)))
	}
	if !e.Same(binders(successor.Kids[0], zero.Kids[0]), binders(syntax.New(syntax.Arrow, a, a), a)) {
		return -1
	}
	return count
}

// reading says what a result means: a number, or the name of a definition.
func (f *File) reading(ctx context.Context, item int, found *outcome) string {
	if found.normal == nil && found.numeral < 0 {
		return ""
	}
	if found.numeral > 0 {
		return strconv.Itoa(found.numeral)
	}
	var stamp uint64
	for candidate := range f.firstDefinitions(item) {
		stamp = mix(stamp, candidate.home.reachOf(candidate.item).stamp)
	}
	if known := found.named.Load(); known != nil && known.stamp == stamp {
		return known.name
	}
	name := f.nameFor(ctx, item, found)
	if ctx.Err() == nil {
		found.named.Store(&namedReading{stamp, name})
	}
	return name
}

// A namedReading holds while the definitions that were tried are the same.
type namedReading struct {
	stamp uint64
	name  string
}

func (f *File) nameFor(ctx context.Context, item int, found *outcome) string {
	if found.numeral == 0 && !f.isChurchFalse(ctx, item, found.normal) {
		return "0"
	}
	name := f.equalDefinition(ctx, item, found.normal, found.numeral == 0)
	if name == "" && found.numeral == 0 {
		return "0"
	}
	return name
}

// isChurchFalse tells λt. λf. f from zero, which without types is the same
// term, by whether a definition in scope is λt. λf. t with the same names.
func (f *File) isChurchFalse(ctx context.Context, item int, zero *syntax.Node) bool {
	if zero.Kind != syntax.Lam {
		return false
	}
	first := syntax.NewName(syntax.Var, syntax.Terms, zero.Kids[1].Name)
	return f.equalDefinition(ctx, item, zero.With(2, zero.Kids[2].With(2, first)), true) != ""
}

// equalDefinition names the first definition in scope that has this normal
// form, and if sameNames is set, the same names for its binders.
func (f *File) equalDefinition(ctx context.Context, item int, normal *syntax.Node, sameNames bool) (name string) {
	printer := syntax.Printer{Language: f.Language(), Limit: hoverLimit}
	_ = f.evaluate(ctx, item, readingBudget, func(e *evaluation) { // past the budget there is no reading
		c := f.recheck(item)
		c.Budget = e.Budget
		checker := f.calculus.NewChecker(&c.Session)
		for candidate := range f.firstDefinitions(item) {
			// Comparing types spares most candidates their normalisation.
			if typ := candidate.declaration.Type; !f.calculus.RunsUntyped && (typ == nil || !checker.Fits(typ, f.units[item].typ)) {
				continue
			}
			theirs := candidate.home.normalFormOf(ctx, candidate.item)
			if theirs != nil && e.Same(normal, theirs) && (!sameNames || printer.Print(normal) == printer.Print(theirs)) {
				name = candidate.binder.Name
				return
			}
		}
	})
	return name
}

// firstDefinitions yields the first definitions that an item can see, the imported ones first.
func (f *File) firstDefinitions(item int) iter.Seq[topLevelName] {
	return func(yield func(topLevelName) bool) {
		tried := 0
		for _, home := range append(f.Imports(), f) {
			for _, i := range home.ownFirstDefinitions() {
				if tried == mostDefinitionsRead || home == f && i >= item {
					return
				}
				tried++
				u := home.units[i]
				found := f.resolve(f.symbolFrom(home, u), item)
				if inScope(found) && !yield(topLevelName{u.item.Name, found, home, i}) {
					return
				}
			}
		}
	}
}

func (f *File) ownFirstDefinitions() []int {
	f.definitionsOnce.Do(func() {
		for i := 0; i < len(f.units) && len(f.definitions) < mostDefinitionsRead; i++ {
			if u := f.units[i]; u.kind == syntax.Definition && u.name != noSymbol && !u.inputs.duplicate {
				f.definitions = append(f.definitions, i)
			}
		}
	})
	return f.definitions
}

func (f *File) normalFormOf(ctx context.Context, item int) *syntax.Node {
	u, reach := f.units[item], f.reachOf(item)
	if reach.broken || reach.hole {
		return nil
	}
	if known := u.normalForm.Load(); known != nil && known.stamp == reach.stamp {
		return known.term
	}
	found := &normalForm{stamp: reach.stamp}
	_ = f.evaluate(ctx, item, definitionBudget, func(e *evaluation) { // past the budget it stays nil
		found.term = e.Evaluator.(calculus.Normalizer).Normalize(e.core())
	})
	if ctx.Err() == nil {
		u.normalForm.Store(found)
	}
	return found.term
}

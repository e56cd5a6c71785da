package analysis

import (
	"context"
	"math/big"
	"slices"
	"strconv"
	"strings"
	"unicode/utf8"

	"gentzen/analysis/internal/calculus"
	"gentzen/analysis/internal/proof"
	"gentzen/syntax"
)

// replacement is the edit that puts a tree in place of a term, with parentheses
// if it needs them. It fails if the item would not mean what the tree does.
func (f *File) replacement(ctx context.Context, item int, term, tree *syntax.Node) ([]Edit, bool) {
	text, ok := f.write(tree)
	if !ok {
		return nil, false
	}
	span := f.spanOf(item, term)
	if len(tree.Kids) == 0 && term.Has(syntax.Parenthesized) && f.inSpareParentheses(span) {
		if edits, ok := f.replacementAt(ctx, Span{Start: span.Start - 1, End: span.End + 1}, tree, text); ok {
			return edits, true
		}
	}
	return f.replacementAt(ctx, span, tree, text)
}

// inSpareParentheses reports whether a span lies in parentheses that part it from no neighbour.
func (f *File) inSpareParentheses(span Span) bool {
	before, opens := strings.CutSuffix(f.Text()[:span.Start], "(")
	after, closes := strings.CutPrefix(f.Text()[span.End:], ")")
	last, _ := utf8.DecodeLastRuneInString(before)
	next, _ := utf8.DecodeRuneInString(after)
	return opens && closes && !isNameRune(last) && !isNameRune(next)
}

func (f *File) replacementAt(ctx context.Context, span Span, tree *syntax.Node, text string) ([]Edit, bool) {
	for _, wrapped := range []string{text, "(" + text + ")"} {
		edit := Edit{Location{f.path, span}, wrapped}
		d, ok := f.draft(span.Start, edit)
		if !ok {
			continue
		}
		start := span.Start + (len(wrapped)-len(text))/2
		if n, scope := d.nodeAt(Span{Start: start, End: start + len(text)}); n != nil && !captures(scope, tree) {
			return []Edit{edit}, d.isSound(ctx)
		}
	}
	return nil, false
}

// captures reports whether a binder in scope would hide a top-level name of a tree.
func captures(scope *syntax.Scope, tree *syntax.Node) bool {
	seen := map[*syntax.Node]bool{} // a part that is not printed may be vast as a tree
	for pending := []*syntax.Node{tree}; len(pending) > 0; pending = pending[1:] {
		n := pending[0]
		if n.Kind == syntax.Global && scope.Lookup(n.Space, n.Name) != nil {
			return true
		}
		if !seen[n] {
			seen[n], pending = true, append(pending, n.Kids...)
		}
	}
	return false
}

// reducibleTerms lists the terms that a selection may mean: the one it covers,
// or for a cursor the few around it, innermost first.
func (f *File) reducibleTerms(item int, span Span) (terms []*syntax.Node) {
	const most = 6
	placed := f.source.Items[item]
	if span.Len() > 0 {
		if term := f.subtermOf(Target{item, &span}); term != nil {
			terms = append(terms, term)
		}
	} else {
		walkItem(placed.Item, func(n *syntax.Node, _ *syntax.Scope) bool {
			if n.IsTerm() && len(n.Kids) > 0 && f.spanOf(item, n).Contains(span.Start) {
				terms = append(terms, n)
			}
			return !n.IsType()
		})
		slices.Reverse(terms)
	}
	return slices.DeleteFunc(terms[:min(len(terms), most)], func(term *syntax.Node) bool {
		text := placed.Text[term.Span().Start:term.Span().End]
		return term.Has(syntax.Sugared) || len(text) > longestWritten || // a rewrite would lose a comment
			slices.ContainsFunc(syntax.Tokens(f.Language(), text), func(t syntax.Token) bool { return t.Class == syntax.CommentToken })
	})
}

// reductions offers to step the selected term in place, and to finish reducing it.
func (f *File) reductions(ctx context.Context, item int, span Span) (actions []Action) {
	if !f.runnable(item) {
		return nil
	}
	offer := func(title string, term *syntax.Node, reduce func(e *evaluation, core *syntax.Node) *syntax.Node) (reduces bool) {
		var result *syntax.Node
		_ = f.evaluate(ctx, item, quickBudget, func(e *evaluation) { // past the budget it is not offered
			result = reduce(e, e.elaborate(f, item, term))
		})
		if result == nil {
			return false
		}
		if edits, ok := f.replacement(ctx, item, term, result); ok {
			actions = append(actions, Action{Title: title + " `" + f.printer(40).Print(term) + "`", Edits: edits})
		}
		return true
	}
	for _, term := range f.reducibleTerms(item, span) {
		if !offer("Take one step in", term, stepsInPlace(1)) {
			continue
		}
		// In disco, unfolding f in f 2 gives a term whose type cannot be inferred, so it goes on a little.
		for count := 2; count <= mostStepsInPlace && actions == nil; count++ {
			offer("Take "+strconv.Itoa(count)+" steps in", term, stepsInPlace(count))
		}
		offer("Normalise", term, func(e *evaluation, core *syntax.Node) *syntax.Node {
			return e.presentedAs(term, e.normalizeInPlace(core))
		})
		break
	}
	return actions
}

const mostStepsInPlace = 4

func stepsInPlace(count int) func(*evaluation, *syntax.Node) *syntax.Node {
	return func(e *evaluation, term *syntax.Node) *syntax.Node {
		for left := count; left > 0 && term != nil; left-- {
			term = e.stepInPlace(term)
		}
		return term
	}
}

// presentedAs spells a value as the type of the term that it came from suggests.
func (e *evaluation) presentedAs(term, value *syntax.Node) *syntax.Node {
	presenter, ok := e.Evaluator.(calculus.Presenter)
	if !ok || value == nil {
		return value
	}
	_ = e.file.recheck(e.index).record(e.Budget.Context(), func(roots []*proof.Node) { // past the budget it stays as it is
		if about := derivationsOf(roots, term); about != nil {
			if typ, ok := about[0].Type.(proof.Type); ok {
				value = presenter.Present(value, typ)
			}
		}
	})
	return value
}

// stepInPlace takes the next step of evaluation, or else one under a binder. It is nil if there is neither.
func (e *evaluation) stepInPlace(term *syntax.Node) *syntax.Node {
	step, _ := e.next(term)
	if normalizer, ok := e.Evaluator.(calculus.Normalizer); ok && step == nil {
		step = normalizer.NormalStep(term)
	}
	if step == nil {
		return nil
	}
	return step.Term
}

// normalizeInPlace steps as far as it can, since the term may have bound variables free.
func (e *evaluation) normalizeInPlace(term *syntax.Node) *syntax.Node {
	if normalizer, ok := e.Evaluator.(calculus.Normalizer); ok {
		return normalizer.Normalize(term)
	}
	// The machine needs a well-typed term, which one in a judgement need not be.
	if syntax.FreeVars(term).Len() == 0 && !isAssertion(e.file.units[e.index].kind) {
		value, _ := e.Evaluate(term)
		return value
	}
	for next := e.stepInPlace(term); next != nil; next = e.stepInPlace(term) {
		term = next
	}
	return term
}

// holeFills offers, for each hole at a span, the names that fit and the introduction forms of its type.
func (f *File) holeFills(ctx context.Context, item int, span Span) (actions []Action) {
	for _, found := range f.touchedFindings(item, span, func(found finding) bool { return found.hole }) {
		d := &draft{PlacedItem: f.source.Items[item], file: f, index: item, inputs: f.units[item].inputs}
		hole, scope := d.nodeAt(found.Span)
		if hole == nil {
			continue
		}
		var fills []*syntax.Node
		d.withHoleAt(ctx, hole, func(c *itemCheck, n *proof.Node) {
			fills = c.fittingNames(n, scope)
			if wanted, ok := n.Type.(proof.Type); ok {
				fills = append(fills, c.introductions(c.checker.Expose(wanted), scope)...)
			}
		})
		for _, fill := range fills {
			if edits, ok := f.replacement(ctx, item, hole, fill); ok {
				actions = append(actions, Action{"Fill the hole with `" + f.printer(hintLimit).Print(fill) + "`", edits, &found.Span})
			}
		}
	}
	return actions
}

func (c *itemCheck) fittingNames(hole *proof.Node, scope *syntax.Scope) (names []*syntax.Node) {
	const most = 10
	for _, entry := range visibleLocals(hole.Context, mostCompletedNames) {
		if entry.Binder.Space == syntax.Terms && len(names) < most && c.fits(entry.Type, hole) {
			names = append(names, syntax.NewName(syntax.Var, syntax.Terms, entry.Binder.Name))
		}
	}
	tried := 0
	for top := range c.file.namesInScope(c.index) {
		if tried++; tried > 10*mostCompletedNames || len(names) == most {
			break
		}
		name := top.binder
		if name.Space == syntax.Terms && name != c.item.Name && scope.Lookup(name.Space, name.Name) == nil && c.fits(top.declaration.Type, hole) {
			names = append(names, syntax.NewName(syntax.Global, syntax.Terms, name.Name))
		}
	}
	return names
}

// introductions lists the ways to make a term of a type, with holes for the parts.
func (c *itemCheck) introductions(typ *syntax.Node, scope *syntax.Scope) []*syntax.Node {
	hole := syntax.New(syntax.Hole)
	binder := func(space syntax.Space, name string) *syntax.Node {
		return syntax.NewName(syntax.Binder, space, syntax.Fresh(name, func(name string) bool {
			return scope.Lookup(space, name) != nil || c.Lookup(space, name) != nil
		}))
	}
	switch typ.Kind {
	case syntax.Arrow:
		annotation := typ.Kids[0]
		if c.file.calculus.RunsUntyped {
			annotation = syntax.None
		}
		return []*syntax.Node{syntax.New(syntax.Lam, annotation, binder(syntax.Terms, "x"), hole)}
	case syntax.Forall:
		return []*syntax.Node{syntax.New(syntax.TypeLam, typ.Kids[0], binder(syntax.Types, typ.Kids[1].Name), hole)}
	case syntax.Product:
		return []*syntax.Node{syntax.New(syntax.Pair, hole, hole)}
	case syntax.Sum:
		return []*syntax.Node{syntax.New(syntax.Left, hole), syntax.New(syntax.Right, hole)}
	case syntax.MaybeType:
		return []*syntax.Node{syntax.New(syntax.Nothing), syntax.New(syntax.Just, hole)}
	case syntax.BoolType:
		return []*syntax.Node{syntax.New(syntax.True), syntax.New(syntax.False)}
	case syntax.UnitType:
		return []*syntax.Node{syntax.New(syntax.Unit)}
	case syntax.StrType:
		return []*syntax.Node{syntax.New(syntax.String)}
	case syntax.NumType, syntax.NatType, syntax.IntType, syntax.RatType:
		return []*syntax.Node{{Kind: syntax.Number, Value: new(big.Rat)}}
	}
	return nil
}

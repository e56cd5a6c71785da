package analysis

import (
	"context"
	"slices"

	"gentzen/analysis/internal/budget"
	"gentzen/analysis/internal/calculus"
	"gentzen/analysis/internal/proof"
	"gentzen/syntax"
)

const (
	codeHole     = "hole"
	codeLimit    = "limit"
	codeInternal = "internal"
)

// An itemCheck is one run of a calculus's checker over an item. The same run
// serves diagnostics, derivations and evaluation: its Session says how much to keep.
type itemCheck struct {
	calculus.Session
	checker calculus.Checker
	file    *File
	index   int
	item    *syntax.Item
	inputs  inputs
	steps   int64 // that it may take
	// noting is set while the file is being updated, to learn what the item uses.
	noting *updater
	id     uint64

	doubt   calculus.Doubt
	typ     calculus.Type
	kind    *syntax.Node      // of #kind
	verdict *calculus.Verdict // of a judgement that needs no evaluation
	// withheld says that the verdict rests on an error, and is not to be given.
	withheld bool
	// signed says that typ is written in the definition itself, and holds whatever the body is.
	signed bool
}

func (f *File) newCheck(index int, item *syntax.Item, in inputs) *itemCheck {
	c := &itemCheck{file: f, index: index, item: item, inputs: in, steps: ownSteps(item) + fullShare}
	c.Scope, c.Wording, c.DeclaredLater, c.TypeNameTaken = c, f.wording(), c.declaredLater, c.typeNameTaken
	return c
}

// reset readies a check that is over for another item.
func (c *itemCheck) reset(index int, item *syntax.Item, in inputs, share int32) {
	session := calculus.Session{Scope: c, Wording: c.Wording, DeclaredLater: c.DeclaredLater, TypeNameTaken: c.TypeNameTaken}
	*c = itemCheck{Session: session, file: c.file, index: index, item: item, inputs: in, steps: ownSteps(item) + int64(share)}
}

// recheck prepares to check an item of a complete file again.
func (f *File) recheck(index int) *itemCheck {
	u := f.units[index]
	c := f.newCheck(index, u.item, u.inputs)
	if u.draw.exhausted {
		c.steps = ownSteps(u.item) + int64(u.draw.steps)
	}
	return c
}

// run checks the item and then calls after, if it is not nil, under the same budget.
func (c *itemCheck) run(ctx context.Context, after func()) error {
	return c.with(ctx, func() {
		c.checkItem()
		if after != nil {
			after()
		}
	})
}

// with calls work with a budget and a checker.
func (c *itemCheck) with(ctx context.Context, work func()) error {
	return budget.Run(ctx, budget.Limits{Steps: c.steps, Time: c.file.options.Timeout}, func(b *budget.Budget) {
		c.Budget, c.HasHole = b, c.item.HasHole
		c.checker = c.file.calculus.NewChecker(&c.Session)
		work()
	})
}

func (c *itemCheck) resolve(space syntax.Space, name string) *declaration {
	up := c.noting
	if up == nil {
		return c.file.resolve(c.file.symbols.find(space, name), c.index)
	}
	s := up.symbols.intern(space, name)
	saw := up.resolve(s, c.index)
	if missing := int(s) + 1 - len(up.usedBy); missing > 0 {
		up.usedBy = append(up.usedBy, make([]uint64, missing)...)
	}
	if up.usedBy[s] != c.id {
		up.usedBy[s] = c.id
		up.uses = append(up.uses, use{symbol: s, saw: saw})
	}
	return saw
}

// Lookup implements [calculus.Scope].
func (c *itemCheck) Lookup(space syntax.Space, name string) *calculus.Declaration {
	found := c.resolve(space, name)
	if found == nil && c.inputs.lacksImport && space != syntax.Types {
		found = unknown
	}
	if !inScope(found) {
		return nil
	}
	c.doubt = max(c.doubt, found.Doubt)
	return &found.Declaration
}

func (c *itemCheck) typeNameTaken(name string) bool {
	up := c.noting
	if up == nil {
		return inScope(c.resolve(syntax.Types, name))
	}
	s := up.symbols.intern(syntax.Types, name)
	saw := up.resolve(s, c.index)
	up.uses = append(up.uses, use{symbol: s, saw: saw, avoided: true})
	return inScope(saw)
}

func (c *itemCheck) declaredLater(name *syntax.Node) bool {
	return c.resolve(name.Space, name.Name) == notYet
}

func (c *itemCheck) checkItem() {
	switch item := c.item; item.Kind {
	case syntax.Definition:
		c.checkDefinition()
	case syntax.Signature:
		c.typ = c.checker.Type(item.Type)
	case syntax.TypeDefinition, syntax.AbstractType:
		if item.Name != nil {
			if declared := c.checker.DeclareType(item); declared != nil {
				c.typ = declared
			}
		}
	case syntax.Evaluate, syntax.TypeOf:
		c.typ = c.checker.Term(item.Body, c.excuse())
	case syntax.Normalize:
		c.checkReducible(item.Body)
	case syntax.KindOf:
		if kinder, ok := c.checker.(calculus.Kinder); ok {
			c.typ, c.kind = kinder.Kind(item.Body)
		}
	case syntax.Assert, syntax.Refute:
		c.checkJudgement(item.Body)
	}
}

var badType = syntax.New(syntax.Bad)

// excuse is the type to want of a term with no signature: nil, or the unknown
// type if an error explains why it may have none of its own.
func (c *itemCheck) excuse() calculus.Type {
	if c.inputs.cyclic || c.file.calculus.Recursive && (len(c.item.Errors) > 0 || c.inputs.duplicate) {
		return c.checker.Type(badType)
	}
	return nil
}

func (c *itemCheck) checkDefinition() {
	switch {
	case c.inputs.duplicate && c.item.Type == nil: // any signature is the first definition's
		c.typ = c.checker.Term(c.item.Body, c.excuse())
		return
	case c.inputs.signature != nil:
		c.typ = c.inputs.signatureType
		if c.typ == nil {
			c.typ = c.checker.Type(badType)
		}
	case c.item.Type != nil:
		c.typ, c.signed = c.checker.Type(c.item.Type), true
		// From here on the doubt is the body's, and does not touch the name.
		defer func(doubt calculus.Doubt) { c.doubt = doubt }(c.signatureDoubt())
	default:
		c.typ = c.checker.Term(c.item.Body, c.excuse())
		if c.Proof == nil && (len(c.Problems)+len(c.item.Errors) > 0 || c.item.HasHole || c.doubt != calculus.Certain) {
			c.signByResultType()
		}
		return
	}
	c.checker.Term(c.item.Body, c.typ)
}

// signByResultType lets f (x : A) : B = t keep the type A → B, whatever is wrong with t.
func (c *itemCheck) signByResultType() {
	head, end := headOf(c.item.Body)
	if head == nil || hasBad(head) || slices.ContainsFunc(c.item.Errors, func(e syntax.Error) bool { return e.Span.Start < end }) {
		return
	}
	var typ calculus.Type
	doubt := c.doubt
	c.doubt = calculus.Certain
	if c.signed = c.Quietly(func() { typ = c.checker.Term(head, nil) }); c.signed {
		c.typ = typ
	} else {
		c.doubt = doubt
	}
}

// headOf returns the term of f (x : A) : B = t with a hole for t, and where B
// ends. It is nil for a definition with no result type.
func headOf(t *syntax.Node) (head *syntax.Node, end int) {
	switch {
	case t.Has(syntax.ResultType):
		return t.With(0, syntax.New(syntax.Hole)), t.Kids[1].Span().End
	case t.Kind == syntax.Lam || t.Kind == syntax.TypeLam:
		if head, end = headOf(t.Kids[2]); head != nil {
			return t.With(2, head), end
		}
	}
	return nil, 0
}

// signatureDoubt is the doubt about a type that has just been read.
func (c *itemCheck) signatureDoubt() calculus.Doubt {
	if len(c.Problems) > 0 || hasBad(c.item.Type) {
		return calculus.RestsOnError
	}
	return c.doubt
}

func hasBad(n *syntax.Node) bool { return n.Kind == syntax.Bad || slices.ContainsFunc(n.Kids, hasBad) }

// checkReducible checks a term that is only reduced, which stlc does without types.
func (c *itemCheck) checkReducible(t *syntax.Node) {
	if !c.file.calculus.RunsUntyped {
		c.typ = c.checker.Term(t, c.excuse())
		return
	}
	if c.item.Kind == syntax.Normalize || c.Proof != nil {
		var typ calculus.Type
		if c.Quietly(func() { typ = c.checker.Term(t, nil) }) {
			c.typ = typ
		}
	}
	c.checker.Scope(t)
}

// record checks the item with a Recorder, and calls use with the derivations
// that the checker left, in order. If the budget ends first, it is not called.
func (c *itemCheck) record(ctx context.Context, use func(roots []*proof.Node)) error {
	return c.recordIn(ctx, new(proof.Recorder), use)
}

// recordUnprinted is record for a use that needs only the rules and the types.
func (c *itemCheck) recordUnprinted(ctx context.Context, use func(roots []*proof.Node)) error {
	return c.recordIn(ctx, &proof.Recorder{Unprinted: true}, use)
}

func (c *itemCheck) recordIn(ctx context.Context, recorder *proof.Recorder, use func(roots []*proof.Node)) error {
	c.Proof = recorder
	return c.run(ctx, func() { use(c.Proof.Take(0)) })
}

// assumed is the top-level part of Γ in the recorded derivation. A name that is
// used at one type is shown with that, and one used at several with its own.
func (c *itemCheck) assumed() (assumed *proof.Context) {
	type name struct {
		space syntax.Space
		name  string
	}
	var uses []*proof.Context
	for use := c.Proof.Assumed; use != nil; use = use.Outer {
		uses = append(uses, use)
	}
	entries, settled := map[name]*proof.Context{}, map[name]bool{}
	for _, use := range slices.Backward(uses) {
		key := name{use.Binder.Space, use.Binder.Name}
		switch entry := entries[key]; {
		case entry == nil:
			assumed = assumed.Extend(use.Binder, use.Type)
			entries[key] = assumed
		case key.space != syntax.Terms || settled[key] || entry.Type == use.Type:
		case !syntax.AlphaEquivalent(treeOf(entry.Type), treeOf(use.Type), nil):
			entry.Type, settled[key] = c.Lookup(key.space, key.name).Type, true
		}
	}
	return assumed
}

package analysis

import (
	"context"
	"errors"
	"fmt"
	"slices"
	"sort"

	"gentzen/analysis/internal/budget"
	"gentzen/analysis/internal/calculus"
	"gentzen/syntax"
)

// check fills in a unit. The error is the context's, or a refusal.
func (up *updater) check(u *unit, index int, share int32) error {
	if err := up.ctx.Err(); err != nil {
		return err
	}
	u.id = lastID.Add(1)
	if up.current == nil {
		up.current = up.newCheck(index, u.item, u.inputs)
	}
	c := up.current
	c.reset(index, u.item, u.inputs, share)
	c.noting, c.id, up.uses = up, u.id, up.uses[:0]
	var verdict *Result
	err := c.runGuarded(up.ctx, func() { verdict = c.staticResult() })
	exceeded, _ := errors.AsType[*budget.Exceeded](err)
	if err != nil && exceeded == nil {
		return err
	}
	if exceeded != nil {
		c.typ = nil
		for _, global := range u.item.Globals {
			c.Lookup(global.Space, global.Name)
		}
	}
	findings, typable := c.findings(exceeded)
	spent := c.Budget.Spent()
	if u.item.HasHole {
		again := up.newCheck(index, u.item, u.inputs)
		again.steps = max(1, c.steps-spent)
		holes, err := again.holeFindings(up.ctx)
		if err != nil {
			return err
		}
		findings, spent = append(findings, holes...), spent+again.Budget.Spent()
	}
	u.draw = drawOf(u.item, spent, share)
	u.findings, u.uses, u.verdict, u.doubt = findings, slices.Clone(up.uses), verdict, c.doubt
	u.broken = c.broken(exceeded)
	if u.typ = c.typ; !typable && !c.declaresOwnType() {
		u.typ = nil
	}
	if u.item.Name != nil {
		u.declaration = u.inputs.signature
		if u.declaration == nil {
			u.declaration = up.declarationFor(u, c.declaration(typable, exceeded))
		}
	}
	u.checked = true
	return up.watchHeap(spent + int64(len(u.item.Text)))
}

// runGuarded turns a fault of gentzen's own into an error on this item, so that
// the other items still get their answers.
func (c *itemCheck) runGuarded(ctx context.Context, after func()) (err error) {
	defer func() {
		if cause := recover(); cause != nil {
			c.typ, c.verdict = nil, nil
			c.Problems = []calculus.Problem{{Code: codeInternal, Naming: true, Message: fmt.Sprint("gentzen has a bug, and could not check this item: ", cause)}}
		}
	}()
	return c.run(ctx, after)
}

// declaresOwnType reports whether the item's type is written rather than inferred.
func (c *itemCheck) declaresOwnType() bool {
	return c.item.Kind == syntax.Signature || c.signed || c.inputs.signature != nil
}

func (c *itemCheck) declaration(typable bool, exceeded *budget.Exceeded) calculus.Declaration {
	switch {
	case c.signed && c.typ != nil:
		return calculus.Declaration{Type: c.typ, Doubt: c.doubt}
	case !typable && declaresType(c.item.Kind) && c.item.Type != nil && c.typ != nil: // it keeps its written kind
		return calculus.Declaration{Type: c.typ, Doubt: calculus.RestsOnError}
	case typable && c.item.HasHole:
		return calculus.Declaration{Type: c.typ, Doubt: max(c.doubt, calculus.RestsOnHole)}
	case typable:
		return calculus.Declaration{Type: c.typ, Doubt: c.doubt}
	case c.inputs.untyped && exceeded != nil:
		return calculus.Declaration{Doubt: calculus.RestsOnLimit}
	case c.inputs.untyped && !c.broken(nil):
		return calculus.Declaration{Untypable: true}
	}
	return unknown.Declaration
}

// broken reports whether the item must not be run.
func (c *itemCheck) broken(exceeded *budget.Exceeded) bool {
	if len(c.item.Errors) > 0 || c.inputs.duplicate || c.inputs.cyclic || c.missesImportedName() {
		return true
	}
	if c.file.calculus.RunsUntyped {
		return slices.ContainsFunc(c.Problems, func(p calculus.Problem) bool { return p.Naming }) ||
			exceeded != nil && slices.ContainsFunc(c.item.Globals, c.isUnboundTerm)
	}
	return len(c.Problems) > 0 || exceeded != nil
}

func (c *itemCheck) isUnboundTerm(name *syntax.Node) bool {
	return name.Space != syntax.Types && !inScope(c.resolve(name.Space, name.Name))
}

func (c *itemCheck) missesImportedName() bool {
	return c.inputs.lacksImport && slices.ContainsFunc(c.item.Globals, c.isUnboundTerm)
}

// findings turns what went wrong into diagnostics. It also reports whether the
// item has a type, which under #untyped it may lack with nothing to report.
func (c *itemCheck) findings(exceeded *budget.Exceeded) (findings []finding, typable bool) {
	report := func(span Span, code, message string) *finding {
		findings = append(findings, finding{Diagnostic: Diagnostic{Span: span, Severity: Error, Code: code, Message: message}})
		return &findings[len(findings)-1]
	}
	item := c.item
	for _, e := range item.Errors {
		code := calculus.CodeSyntax
		if i, found := slices.BinarySearchFunc(item.Clauses, e.Span, startsAt); found && item.Clauses[i].Span() == e.Span {
			code = calculus.CodeDuplicate // a clause of another arity is a second definition
		}
		if e.OverBudget {
			code = codeLimit
		}
		report(e.Span, code, e.Message)
	}
	if c.inputs.cyclic {
		report(item.Name.Span(), calculus.CodeSignature, c.Sprintf(
			"%s is recursive, so it needs a signature\nWrite `%s : ` and its type on a line of its own.", item.Name, item.Name.Name))
	}
	seen := map[Span]string{} // sugar lets two binders share one annotation, and so its faults
	for _, p := range innermost(c.Problems) {
		span := c.spanOf(p.At)
		if !c.reports(p) || seen[span] == p.Code {
			continue
		}
		seen[span] = p.Code
		found := report(span, p.Code, p.Message)
		for _, related := range p.Related {
			found.Related = append(found.Related, Related{Location{Span: c.spanOf(related.At)}, related.Message})
		}
		if p.Unbound {
			found.unbound = p.At
		}
	}
	// What rests on an error is given up in silence: its types may be large only because of that.
	if exceeded != nil && c.doubt != calculus.RestsOnError && (!c.inputs.untyped || isAssertion(item.Kind)) {
		report(c.spanOf(item.Name), codeLimit, "the check of this item was given up: "+c.describe(exceeded))
	}
	if c.verdict != nil && !c.withheld && exceeded == nil {
		if failure := c.file.assertionFailure(item, *c.verdict); failure != nil {
			findings = append(findings, finding{Diagnostic: *failure})
		}
	}
	return findings, len(item.Errors)+len(c.Problems) == 0 && exceeded == nil && !c.inputs.cyclic
}

func (c *itemCheck) describe(exceeded *budget.Exceeded) string {
	if exceeded.Resource == budget.Steps && c.steps < ownSteps(c.item)+fullShare {
		return "it needs more steps than the other items have left of the file's budget\nSplit the file, or set a longer timeout."
	}
	return exceeded.Error()
}

// innermost leaves out each problem that blames a piece with an error of its
// own inside. Until that is mended, the piece's type is only a guess.
func innermost(problems []calculus.Problem) []calculus.Problem {
	if len(problems) < 2 {
		return problems
	}
	// The parts of a term are checked before it, so their problems come first.
	var kept []calculus.Problem
	var broken []*syntax.Node // the subjects so far, by their starts
	from := func(start int) int {
		return sort.Search(len(broken), func(i int) bool { return broken[i].Span().Start >= start })
	}
	holdsError := func(p calculus.Problem) bool {
		blamed := p.At.Span()
		for _, subject := range broken[from(blamed.Start):from(blamed.End)] {
			if subject != p.In && blamed.Covers(subject.Span()) {
				return true
			}
		}
		return false
	}
	for _, p := range problems {
		if p.Naming || p.At == nil || !holdsError(p) {
			kept = append(kept, p)
		}
		if p.In != nil && p.In.Span().Len() > 0 {
			broken = slices.Insert(broken, from(p.In.Span().Start+1), p.In)
		}
	}
	return kept
}

// reports says whether a problem is the user's to hear of.
func (c *itemCheck) reports(p calculus.Problem) bool {
	switch {
	case p.Unbound && c.inputs.lacksImport:
		return c.declaredLater(p.At)
	case p.Code == calculus.CodeSignature && len(c.item.Errors) > 0:
		return false
	}
	return p.Naming || !c.inputs.untyped
}

// spanOf is the span of a node, or of the whole item if that has none.
func (c *itemCheck) spanOf(n *syntax.Node) Span { return spanIn(c.item, n) }

func spanIn(item *syntax.Item, n *syntax.Node) Span {
	if n == nil || n.Span().Len() == 0 {
		return Span{End: len(item.Text)}
	}
	return n.Span()
}

package analysis

import (
	"slices"

	"gentzen/analysis/internal/calculus"
	"gentzen/syntax"
)

// checkJudgement checks the parts of a judgement, and decides it if types alone do.
func (c *itemCheck) checkJudgement(j *syntax.Node) {
	c.Judging = true
	switch j.Kind {
	case syntax.Bad:
		for _, kid := range j.Kids {
			c.checkScopeOnly(kid)
		}
	case syntax.HasType:
		var want calculus.Type
		if j.Kids[1].Kind != syntax.Absent {
			want = c.checker.Type(j.Kids[1])
		}
		c.typ = c.checker.Term(j.Kids[0], want)
		c.verdict = &calculus.Verdict{Holds: true}
	case syntax.IsTrue:
		c.checker.Term(j.Kids[0], c.checker.Type(syntax.New(syntax.BoolType)))
	case syntax.IsValue:
		c.checkReducible(j.Kids[0])
	case syntax.Chain:
		c.checkReducible(j.Kids[0])
		for _, link := range j.Kids[1:] {
			c.checkLink(link)
		}
	default:
		c.verdict = c.checker.Judge(j)
	}
	if c.verdict != nil {
		c.settleVerdict()
	}
}

func (c *itemCheck) checkLink(link *syntax.Node) {
	if link.Kind == syntax.Bad {
		return
	}
	if name := link.Kids[0]; name.Kind == syntax.RuleName && c.file.calculus.Rules.Named(name.Name) == nil {
		message := c.Sprintf("%s has no rule named `%s`", c.file.Language(), name.Name)
		message += didYouMean(c.file.nearestRule(name.Name))
		c.Report(calculus.Problem{Code: calculus.CodeAssert, At: name, Naming: true, Message: message})
	}
	c.checkScopeOnly(link.Kids[1])
}

// checkScopeOnly checks a term that need have no type. Hovers still show the
// types that its parts have.
func (c *itemCheck) checkScopeOnly(t *syntax.Node) {
	if !t.IsTerm() && t.Kind != syntax.Bad {
		return
	}
	if c.Proof == nil {
		c.checker.Scope(t)
		return
	}
	c.Quietly(func() { c.checker.Term(t, nil) })
}

// settleVerdict lets an error of type or kind make the judgement fail, and
// withdraws a verdict that rests on an error or a hole.
func (c *itemCheck) settleVerdict() {
	isTypeError := func(p calculus.Problem) bool { return !p.Naming }
	if i := slices.IndexFunc(c.Problems, isTypeError); i >= 0 {
		first := c.Problems[i]
		c.verdict = &calculus.Verdict{Why: first.Message, At: first.At, Proof: c.verdict.Proof}
		c.Problems = slices.DeleteFunc(c.Problems, isTypeError)
		c.typ = nil // so the term is not run
	}
	switch {
	case len(c.Problems)+len(c.item.Errors) > 0 || c.doubt == calculus.RestsOnError:
		c.withheld = true
	case c.item.HasHole || c.doubt == calculus.RestsOnHole:
		c.verdict.Undecided, c.verdict.Why, c.verdict.At = true, restsOnHole, nil
	case c.doubt == calculus.RestsOnLimit:
		c.verdict.Undecided, c.verdict.Why, c.verdict.At = true, "it uses a definition whose type is too large to find", nil
	}
}

const restsOnHole = "it rests on a hole"

// staticResult is the result of an item that needs no evaluation, or nil.
func (c *itemCheck) staticResult() *Result {
	switch {
	case c.verdict != nil && c.withheld:
		return &Result{Status: Failed, Message: notRun, Reported: true}
	case c.verdict != nil:
		return verdictResult(c.file.assertionFailure(c.item, *c.verdict))
	case c.item.Kind == syntax.KindOf && c.typ != nil && c.kind != nil: // its Value may be long, and is printed on demand
		return &Result{Status: OK, Type: c.file.printer(c.file.options.PrintLimit).Print(c.kind)}
	}
	return nil
}

func verdictResult(failure *Diagnostic) *Result {
	if failure == nil {
		return &Result{Status: OK}
	}
	return &Result{Status: Failed, Message: failure.Message, Reported: true}
}

// assertionFailure is the error, relative to its item, of an #assert or #refute
// whose judgement got this verdict. It is nil if the item is right.
func (f *File) assertionFailure(item *syntax.Item, verdict calculus.Verdict) *Diagnostic {
	failure := &Diagnostic{Span: spanIn(item, item.Body), Severity: Error, Code: calculus.CodeAssert}
	switch {
	case verdict.Undecided:
		failure.Message = "the judgement is undecided: " + verdict.Why
	case verdict.Holds == (item.Kind == syntax.Assert):
		return nil
	case verdict.Holds:
		failure.Message = "the judgement holds, so it cannot be refuted"
	default:
		failure.Message = "the judgement does not hold"
		if verdict.Why != "" {
			failure.Message += ": " + verdict.Why
		}
	}
	if verdict.At != nil && !verdict.Holds && verdict.At.Span().Len() > 0 && verdict.At.Span().End <= len(item.Text) {
		failure.Span = verdict.At.Span()
	}
	return failure
}

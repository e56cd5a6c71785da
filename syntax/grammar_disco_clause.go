package syntax

import (
	"fmt"
	"strconv"
	"strings"
)

// A clause is one equation of a definition.
type clause struct {
	patterns []*Node
	starts   []int32 // of the patterns, with their parentheses
	result   *Node
	whole    bool // its head has no fault
}

// discoDefinition parses one or more clauses, from after the first one's name.
func discoDefinition(p *parser) *Node {
	item := p.item
	for i := p.pos; i < len(p.tokens)-1; i++ { // first, so that they are known even past a limit
		if name := p.tokens[i+1]; p.tokens[i].kind == tEnd {
			n := p.allocate(Binder, name.start, name.end)
			n.Name = item.Name.Name
			item.Clauses = append(item.Clauses, n)
		}
	}
	p.limitLength(len(item.Clauses))
	clauses := []clause{discoClause(p)}
	arity, whole := len(clauses[0].patterns), clauses[0].whole
	for _, name := range item.Clauses {
		p.seek(p.pos + 1)
		p.advance()
		p.faults = 0
		c := discoClause(p)
		if c.whole && whole && len(c.patterns) != arity {
			c.whole = false
			p.report(name.Span(), fmt.Sprintf("this clause of `%s` has %s, but the first has %d",
				name.Name, plural(len(c.patterns), "parameter"), arity), "all clauses of a function need the same number")
		}
		clauses = append(clauses, c)
	}
	p.faults = len(item.Errors)
	body := discoFunction(p, clauses)
	if !whole {
		return p.isolate(body)
	}
	return body
}

func discoClause(p *parser) clause {
	var c clause
	for patternStarts.has(p.tok.kind) && p.tok.node != Not {
		c.starts = append(c.starts, p.tok.start)
		c.patterns = append(c.patterns, discoPattern(p))
		p.limitLength(len(c.patterns))
	}
	if p.at(tColon) {
		p.expectedWithHint("`=`", "a function's type goes in a signature of its own, `f : T`")
	}
	if c.whole = p.equalsSign(); !c.whole {
		p.doubt(p.end)
	}
	start := p.tok.start
	c.result = p.node(Result, start, p.lastTerm())
	return c
}

// discoFunction expands clauses into ↦, around a case unless one clause has only names.
func discoFunction(p *parser, clauses []clause) *Node {
	first, outer := clauses[0], len(p.parameters)
	binders, body := first.patterns, first.result.Kids[0]
	if len(clauses) > 1 || !allBinders(binders) {
		binders = discoFreshBinders(p, first.patterns)
		branches := make([]*Node, len(clauses))
		for i, c := range clauses {
			branches[i] = discoClauseBranch(p, c, binders, c.whole && first.whole)
		}
		body = p.node(Case, p.item.Name.end, branches...)
		if body.Flags = Sugared; len(first.starts) > 0 {
			body.start = first.starts[0]
		}
	}
	for i, x := range binders {
		p.parameters = append(p.parameters, parameter{Lam, min(first.starts[i], body.start), None, x})
	}
	return p.abstract(outer, body)
}

func allBinders(patterns []*Node) bool {
	for _, pattern := range patterns {
		if pattern.Kind != Binder {
			return false
		}
	}
	return true
}

// discoClauseBranch matches each parameter against its pattern. The patterns of
// a clause that is not whole are matched against nothing in particular.
func discoClauseBranch(p *parser, c clause, parameters []*Node, whole bool) *Node {
	branch := c.result
	if !whole {
		branch = p.sugar(Result, branch, p.isolate(branch.Kids[0]))
	}
	for i := len(c.patterns) - 1; i >= 0; i-- {
		argument := p.sugar(Bad, c.patterns[i])
		if whole {
			argument.Kind, argument.Name = Var, parameters[i].Name
		}
		branch = p.sugar(WhenGuard, c.patterns[i], argument, c.patterns[i], branch)
	}
	return branch
}

// discoFreshBinders names the parameters arg1, arg2 and so on, avoiding every name in the item.
func discoFreshBinders(p *parser, patterns []*Node) []*Node {
	const stem = "arg"
	taken := map[string]bool{}
	for _, t := range p.tokens {
		if name := p.written(t); strings.HasPrefix(name, stem) {
			taken[name] = true
		}
	}
	binders, number := make([]*Node, len(patterns)), 0
	for i, pattern := range patterns {
		binders[i] = p.sugar(Binder, pattern)
		for binders[i].Name == "" || taken[binders[i].Name] {
			number++
			binders[i].Name = stem + strconv.Itoa(number)
		}
	}
	return binders
}

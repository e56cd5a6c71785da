package analysis

import (
	"slices"
	"strings"

	"gentzen/analysis/internal/calculus"
	"gentzen/analysis/internal/proof"
	"gentzen/syntax"
)

// decide gives the verdict on the judgement of an assertion that needs evaluation.
func (e *evaluation) decide() calculus.Verdict {
	if e.file.reachOf(e.index).hole {
		return calculus.Verdict{Undecided: true, Why: restsOnHole}
	}
	switch j := e.core(); j.Kind {
	case syntax.IsValue:
		return e.decideValue(j.Kids[0])
	case syntax.IsTrue:
		return e.decideChain(j.Kids[0], syntax.New(syntax.StepsLink, syntax.None, syntax.New(syntax.True)))
	case syntax.Chain:
		return e.decideChain(j.Kids[0], j.Kids[1:]...)
	default:
		return e.Decide(j)
	}
}

func (e *evaluation) decideValue(t *syntax.Node) calculus.Verdict {
	if derivation := e.Value(t); derivation != nil {
		return calculus.Verdict{Holds: true, Proof: derivation}
	}
	step, stuck := e.step(t)
	if step != nil {
		return calculus.Verdict{Why: e.Sprintf("%s is no value, for it %s", t, e.describeStep(step)), Proof: step.Proof}
	}
	return calculus.Verdict{Undecided: stuck.Undecided && e.mayBeValue(t), Why: e.Sprintf("%s is no value: %s", t, stuck.Message)}
}

// mayBeValue reports whether t would be a value if its assumed names were.
func (e *evaluation) mayBeValue(t *syntax.Node) bool {
	e.Budget.Enter()
	defer e.Budget.Leave()
	switch t = e.Unfold(t); t.Kind {
	case syntax.Global:
		return true
	case syntax.Pair, syntax.Left, syntax.Right, syntax.Just:
		return !slices.ContainsFunc(t.Kids, func(kid *syntax.Node) bool { return !e.mayBeValue(kid) })
	}
	return e.Value(t) != nil
}

func (e *evaluation) describeStep(step *calculus.Step) string {
	rules := ruleChain(step.Proof)
	if len(rules) > 4 {
		rules = slices.Concat(rules[:2], []string{"..."}, rules[len(rules)-2:])
	}
	return e.Sprintf("steps by %s to %s", strings.Join(rules, ", "), step.Term)
}

// ruleChain lists the rules that name a step, outermost first.
func ruleChain(root *proof.Node) []string {
	var rules []string
	for pending := []*proof.Node{root}; len(pending) > 0; {
		n := pending[len(pending)-1]
		pending = pending[:len(pending)-1]
		if n.Rule == nil || n.Aside || n != root && n.Judgement.Form.Auxiliary {
			continue
		}
		rules = append(rules, n.Rule.Name)
		for _, premise := range slices.Backward(n.Premises()) {
			pending = append(pending, premise)
		}
	}
	return rules
}

// usesRule searches the whole of a derivation.
func (e *evaluation) usesRule(root *proof.Node, rule *proof.Rule) bool {
	seen := map[*proof.Node]bool{} // a derivation may share its nodes
	for queue := []*proof.Node{root}; len(queue) > 0; queue = queue[1:] {
		e.Budget.Spend(20)
		if n := queue[0]; n.Rule == rule {
			return true
		} else if !seen[n] {
			seen[n] = true
			queue = append(queue, n.Premises()...)
		}
	}
	return false
}

// A chain follows the links of a judgement from its first term.
type chain struct {
	*evaluation
	current *syntax.Node
	steps   int // taken so far, or toTheEnd
}

// toTheEnd counts the steps of a run on the machine.
const toTheEnd = -1

func (e *evaluation) decideChain(first *syntax.Node, links ...*syntax.Node) calculus.Verdict {
	c := chain{evaluation: e, current: first}
	verdict := calculus.Verdict{Holds: true}
	for _, link := range links {
		follow := c.followStep
		if link.Kind == syntax.StepsLink {
			follow = c.followSteps
		}
		if verdict = follow(link.Kids[1], e.file.calculus.Rules.Named(link.Kids[0].Name)); !verdict.Holds {
			verdict.At = link
			break
		}
	}
	if e.Explaining && (len(links) > 1 || links[0].Kind == syntax.StepsLink) {
		verdict.Proof = e.deriveSteps(first, c.current, c.steps)
	}
	return verdict
}

// followStep decides current ⟶ target, by a rule if that is not nil.
func (c *chain) followStep(target *syntax.Node, rule *proof.Rule) calculus.Verdict {
	before := c.current
	step, stuck := c.step(before)
	switch {
	case stuck != nil:
		return calculus.Verdict{Undecided: stuck.Undecided, Why: c.Sprintf("%s takes no step: %s", before, stuck.Message)}
	case step == nil:
		return calculus.Verdict{Why: c.Sprintf("%s is a value, and takes no step", before), Proof: c.Value(before)}
	}
	c.current = step.Term
	c.steps++
	verdict := calculus.Verdict{Proof: step.Proof}
	switch {
	case !c.Same(step.Term, target):
		verdict.Why = c.Sprintf("%s %s, not to %s", before, c.describeStep(step), target)
	case rule != nil && !c.usesRule(step.Proof, rule):
		verdict.Why = c.Sprintf("this step does not use %s: %s %s", rule.Name, before, c.describeStep(step))
	default:
		verdict.Holds = true
	}
	return verdict
}

// followSteps decides current ⟶* target, with a rule among the steps if that is not nil.
func (c *chain) followSteps(target *syntax.Node, rule *proof.Rule) calculus.Verdict {
	start := c.current
	stopped := func(stuck *calculus.Stuck) calculus.Verdict {
		return calculus.Verdict{Undecided: stuck.Undecided, Why: c.Sprintf("%s stops before it reaches %s: %s", start, target, stuck.Message)}
	}
	if rule == nil && c.Value(target) != nil {
		// Only the last term can be a value, so the machine may skip to it.
		value, stuck := c.Evaluate(start)
		if stuck != nil {
			return stopped(stuck)
		}
		c.current, c.steps = value, toTheEnd
		if c.Same(value, target) {
			return calculus.Verdict{Holds: true}
		}
		return calculus.Verdict{Why: c.Sprintf("%s evaluates to %s, not to %s", start, c.presented(value), target)}
	}
	used := rule == nil
	for !c.Same(c.current, target) {
		step, stuck := c.step(c.current)
		switch {
		case stuck != nil:
			return stopped(stuck)
		case step == nil:
			return calculus.Verdict{Why: c.Sprintf("%s evaluates to %s without passing through %s", start, c.presented(c.current), target)}
		}
		used = used || c.usesRule(step.Proof, rule)
		c.current = step.Term
		c.steps++
	}
	if !used {
		return calculus.Verdict{Why: c.Sprintf("no step from %s to %s uses %s", start, target, rule.Name)}
	}
	return calculus.Verdict{Holds: true}
}

// presented spells a value of the item's term as its type suggests.
func (e *evaluation) presented(value *syntax.Node) *syntax.Node {
	if presenter, ok := e.Evaluator.(calculus.Presenter); ok && e.file.units[e.index].typ != nil {
		return presenter.Present(value, e.file.units[e.index].typ)
	}
	return value
}

// deriveSteps derives first ⟶* last, which takes this many steps.
func (e *evaluation) deriveSteps(first, last *syntax.Node, steps int) *proof.Node {
	if steps != 0 {
		if step, _ := e.step(first); step != nil {
			return proof.By(e.file.calculus.Transitive, first, last).FromLater(func() []*proof.Node {
				return []*proof.Node{step.Proof, e.deriveSteps(step.Term, last, steps-1)}
			})
		}
	}
	return proof.By(e.file.calculus.Reflexive, first, last)
}

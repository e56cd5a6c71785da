package proof

import (
	"slices"

	"gentzen/syntax"
)

// A Node is one use of a rule, with the derivations of its premises.
type Node struct {
	Rule       *Rule // nil for a hole, or for a judgement that no rule derives
	Judgement  Judgement
	Conditions []Judgement // the rule's side conditions, filled in

	// These four serve hovers and hints, on a node about a piece of the source.
	Subject *syntax.Node
	Context *Context
	Type    Part // the type or kind of Subject
	Remark  Part // a sentence more for the hover, or nil

	Error string // why the rule does not apply
	Unmet Part   // on a premise of such a node: the judgement that was needed

	// Aside leaves this premise out of the chain of rules that names a step.
	Aside bool

	premises []*Node
	expand   func() []*Node
}

// By returns a use of rule whose conclusion has these parts.
func By(rule *Rule, parts ...Part) *Node {
	return &Node{Rule: rule, Judgement: Judgement{rule.Conclusion.Form, parts}}
}

// Underivable returns a premise that cannot be met.
func Underivable(judgement Judgement) *Node {
	return &Node{Judgement: judgement, Unmet: judgement}
}

// About ties the node to a piece of the source, and returns it.
func (n *Node) About(context *Context, subject *syntax.Node, typ Part) *Node {
	n.Context, n.Subject, n.Type = context, subject, typ
	return n
}

// From sets the premises, and returns the node.
func (n *Node) From(premises ...*Node) *Node {
	n.premises = premises
	return n
}

// FromLater sets premises that are built only if someone looks at them. That
// happens under the budget that the node was made under.
func (n *Node) FromLater(expand func() []*Node) *Node {
	n.expand = expand
	return n
}

// Where adds a side condition, and returns the node.
func (n *Node) Where(format string, parts ...Part) *Node {
	n.Conditions = append(n.Conditions, Phrase(format, parts...))
	return n
}

// Premises returns the derivations of the premises, building them if need be.
func (n *Node) Premises() []*Node {
	if n.expand != nil {
		n.premises, n.expand = n.expand(), nil
	}
	return n.premises
}

// Built returns the premises that exist already. Every node about a piece of
// the source is reached through them.
func (n *Node) Built() []*Node { return n.premises }

// A Recorder collects a derivation while a checker runs. The checker takes a
// Mark, checks the premises, and then Concludes. A nil Recorder records nothing,
// which is how a plain check stays cheap.
type Recorder struct {
	// Assumed holds the top-level names that the derivation uses, latest first.
	Assumed *Context
	// Unprinted says that no judgement will be printed, so Assumed may be left incomplete.
	Unprinted bool

	finished []*Node // derivations that no conclusion has claimed yet
	failures map[*syntax.Node]failure
}

type failure struct {
	rule    *Rule
	message string
}

// Mark returns the point from which the next conclusion takes its premises.
func (r *Recorder) Mark() int {
	if r == nil {
		return 0
	}
	return len(r.finished)
}

// Take removes and returns the derivations finished since mark.
func (r *Recorder) Take(mark int) []*Node {
	if r == nil {
		return nil
	}
	taken := slices.Clone(r.finished[mark:])
	r.finished = r.finished[:mark]
	return taken
}

// Conclude records n, with the derivations finished since mark as premises.
func (r *Recorder) Conclude(mark int, n *Node) { r.Add(n.From(r.Take(mark)...)) }

// Add records a derivation that has its premises already.
func (r *Recorder) Add(n *Node) {
	if r == nil {
		return
	}
	if failed, ok := r.failures[n.Subject]; ok && failed.rule == n.Rule {
		n.Error = failed.message
	}
	r.finished = append(r.finished, n)
}

// Assume adds a top-level name to Γ. It is called at each use.
func (r *Recorder) Assume(name *syntax.Node, typ Part) {
	if r != nil {
		r.Assumed = r.Assumed.Extend(name, typ)
	}
}

// Fail notes why rule, when it is concluded about subject, does not apply.
func (r *Recorder) Fail(subject *syntax.Node, rule *Rule, message string) {
	if r == nil || subject == nil {
		return
	}
	if r.failures == nil {
		r.failures = map[*syntax.Node]failure{}
	}
	if _, ok := r.failures[subject]; !ok {
		r.failures[subject] = failure{rule, message}
	}
}

// Want marks the finished derivation about subject as an unmet premise: its
// judgement was needed with this type, which is the judgement's last part.
func (r *Recorder) Want(subject *syntax.Node, typ Part) {
	if r == nil {
		return
	}
	for _, n := range slices.Backward(r.finished) {
		if n.Subject == subject {
			parts := slices.Clone(n.Judgement.Parts)
			parts[len(parts)-1] = typ
			n.Unmet = n.Judgement.Form.Of(parts...)
			return
		}
	}
}

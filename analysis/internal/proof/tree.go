package proof

import "gentzen/syntax"

// A Tree is a derivation as plain text, ready to be shown.
type Tree struct {
	Rule       string // empty for a hole, or a judgement that no rule derives
	Judgement  string
	Brief      string // the judgement, with Γ for the Legend of its Derivation
	Conditions []string
	Premises   []*Tree
	Error      string      // why the rule does not apply
	Unmet      string      // on a premise that cannot be met: what was needed, in brief
	Cut        bool        // the premises are left out, for their size
	Span       syntax.Span // in the file; empty if the node is about no piece of it
}

// A Derivation is the tree behind one item's answer.
type Derivation struct {
	Span   syntax.Span // of the item or subterm, in the file
	Line   int         // on which the item starts, from 1
	Source string      // the text at Span
	Legend string      // the top-level part of Γ, if it is long enough to be named
	Root   *Tree       // nil if there is nothing to derive
	Note   string      // why there is no Root, or what to know about it
	// HasDeclarative says that the calculus has a second, declarative derivation of this.
	HasDeclarative bool
}

// A Step is one step of a [Trace].
type Step struct {
	Number     int         // from 1
	Term       string      // after the step
	Redex      syntax.Span // in the text of the term before the step
	Rules      []string    // outermost first
	Derivation *Tree       // if asked for
}

// An Ending says why a [Trace] has no more steps.
type Ending string

// The endings.
const (
	Finished Ending = "value" // a value, or a normal form
	More     Ending = "more"  // the page is full
	Loop     Ending = "loop"  // the last term has been seen before
	Failed   Ending = "error" // stuck, a run-time error, or out of budget
)

// A Trace is one page of the steps of a term.
type Trace struct {
	Span   syntax.Span // of the item or subterm, in the file
	Line   int         // on which the item starts, from 1
	Source string      // the text at Span
	Start  string      // the term before the first step of this page
	Steps  []Step
	Ending Ending
	Note   string // the ending, as a sentence
}

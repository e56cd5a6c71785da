// Package calculus is the contract between the analysis and one calculus.
//
// The analysis does what all calculi share: the order and scope of items,
// signatures, imports, caching, chains of steps, traces and every editor
// feature. A calculus supplies its rule table, a [Checker] for its statics and
// an [Evaluator] for its dynamics.
package calculus

import (
	"gentzen/analysis/internal/proof"
	"gentzen/syntax"
)

// A Calculus is one entry of the registry.
type Calculus struct {
	Language syntax.Language
	Title    string // "System Fω"
	Credit   string // a sentence on whose calculus it is
	Rules    *proof.Table

	// Recursive lets top-level terms use each other in any order.
	Recursive bool
	// RunsUntyped lets ill-typed terms run, and lets #normalize and the
	// judgements other than typing take open and untypable terms.
	RunsUntyped bool
	// HasDeclarative says that the checker heeds Session.Declarative.
	HasDeclarative bool
	// Reflexive and Transitive derive zero steps, and one step before others.
	// Their conclusions have two parts: the first term and the last.
	Reflexive, Transitive *proof.Rule
	// DerivedTypes says, for a hover, what each built-in abbreviation of a type stands for.
	DerivedTypes map[syntax.Kind]string

	NewChecker   func(*Session) Checker
	NewEvaluator func(*Run) Evaluator
}

// A Type is a calculus's own representation of a type. One that a
// [Declaration] holds is read by many goroutines, and outlives its Session.
type Type = proof.Type

// A Declaration is what the checker of a later item knows of a top-level name.
type Declaration struct {
	// Type is the type of a term, or what a type name stands for, as
	// DeclareType gave it. It is nil if an error left it unknown: then it fits
	// everything, and no error follows from it.
	Type Type
	// Untypable marks a definition that has no type, under #untyped.
	Untypable bool
	// Doubt says why no judgement may rest on Type.
	Doubt Doubt
}

// A Doubt is a reason not to trust a type.
type Doubt uint8

// The doubts, least first.
const (
	Certain Doubt = iota
	RestsOnHole
	RestsOnLimit // a check that ran out of budget, under #untyped
	RestsOnError
)

// A DeclaredType is the Type of a type name's Declaration. Its Syntax is what
// the name abbreviates, or the name itself if it is abstract.
type DeclaredType interface {
	Type
	// Kind is nil in a calculus without kinds.
	Kind() *syntax.Node
}

// A Checker applies the static rules to the parts of one item. It reports
// through its Session and goes on after an error. It accepts any tree that the
// parser gives: a Bad node has the unknown type, and its kids are still checked.
//
// If the Session has a Recorder, Term leaves one derivation in it, and so do
// Type and DeclareType in a calculus with kinds. A Hole is recorded with no
// rule, and with the type that is wanted of it.
type Checker interface {
	// DeclareType checks a TypeDefinition or an AbstractType.
	DeclareType(item *syntax.Item) DeclaredType
	// Type checks a written type, which terms must be able to have.
	Type(written *syntax.Node) Type
	// Term checks t against want, or infers its type if want is nil. The result
	// is fit for a Declaration.
	Term(t *syntax.Node, want Type) Type
	// Scope checks only the names and kinds in t, as for a later term of a chain.
	Scope(t *syntax.Node)
	// Judge checks the parts of a judgement other than HasType, Chain, IsValue
	// and IsTrue. It returns nil if the verdict is for [Evaluator.Decide].
	Judge(judgement *syntax.Node) *Verdict
	// Core returns the term to evaluate for t, which this checker has seen,
	// alone or inside another. Definitions stay folded, as Global nodes.
	Core(t *syntax.Node) *syntax.Node

	// Fits reports whether a name may fill a hole. Each type is from a
	// Declaration or from this checker's derivation.
	Fits(have, want Type) bool
	// Expose unfolds a type until its outermost constructor shows.
	Expose(typ Type) *syntax.Node
}

// A Kinder is a Checker that answers #kind.
type Kinder interface {
	Kind(written *syntax.Node) (normal Type, kind *syntax.Node)
}

// An Evaluator applies the dynamic rules to the terms that [Checker.Core]
// gives. A run-time error is a [*Stuck].
type Evaluator interface {
	// Step takes one step, by the letter of the rules. Both results are nil for a value.
	Step(t *syntax.Node) (*Step, *Stuck)
	// Value derives that t is a value, or returns nil.
	Value(t *syntax.Node) *proof.Node
	// Same compares terms up to α, abbreviations and derived forms.
	Same(a, b *syntax.Node) bool
	// Evaluate finds on the machine the value that Step would end with.
	Evaluate(t *syntax.Node) (*syntax.Node, *Stuck)
	// Decide decides a judgement that Judge left open. Its terms are Core terms.
	Decide(judgement *syntax.Node) Verdict
}

// A Normalizer is an Evaluator that also reduces under binders.
type Normalizer interface {
	// NormalStep takes one step in normal order. It is nil for a normal form.
	NormalStep(t *syntax.Node) *Step
	// Normalize finds the β-normal form on the machine, with no definition folded.
	Normalize(t *syntax.Node) *syntax.Node
}

// A Presenter is an Evaluator whose values are spelled as their type suggests.
type Presenter interface {
	Present(value *syntax.Node, typ Type) *syntax.Node
}

// A Verdict is the answer to a judgement.
type Verdict struct {
	Holds     bool
	Undecided bool
	Why       string       // it fails or is undecided, as a clause in lower case
	At        *syntax.Node // the piece of the source at fault, or nil for all of it
	Proof     *proof.Node  // its derivation, or as much as there is; may be nil unless Explaining
}

// Package fomega is System Fω: polymorphism, and functions on types.
//
// The checker reads each written type into a graph of its own (types.go), where
// an abbreviation is glued to what it stands for. Typing never normalises: a
// term gets the very type that the rules give it, with its abbreviations
// folded. Where a rule asks for τ₁ ≡ τ₂, both sides are evaluated from the
// outside in, and only as far as they differ (equivalence.go).
//
// The stepper follows the evaluation rules on syntax trees, and the shared
// machine finds the same results quickly.
package fomega

import (
	"gentzen/analysis/internal/calculus"
	"gentzen/syntax"
)

// Calculus is System Fω.
var Calculus = &calculus.Calculus{
	Language:     syntax.FOmega,
	Title:        "System Fω",
	Credit:       "System Fω as specified for the Labrys compiler (github.com/kit-ty-kate/labrys).",
	Rules:        table,
	Reflexive:    mRefl,
	Transitive:   mStep,
	NewChecker:   newChecker,
	NewEvaluator: newEvaluator,
}

// Package stlc is the simply typed λ-calculus with booleans, in Curry's style.
//
// A λ needs no annotation, so the checker infers principal types by
// unification. Reduction is call by value, needs no types, and carries on
// around free and assumed names.
package stlc

import (
	"gentzen/analysis/internal/calculus"
	"gentzen/syntax"
)

// Calculus registers stlc.
var Calculus = &calculus.Calculus{
	Language:     syntax.STLC,
	Title:        "The simply typed λ-calculus",
	Credit:       "The rules are those of a Curry-style rule sheet whose author is unknown.",
	Rules:        table,
	RunsUntyped:  true,
	Reflexive:    multiRefl,
	Transitive:   multiStep,
	NewChecker:   newChecker,
	NewEvaluator: newEvaluator,
}

// Package generic is the language of sums, products and functions with a map
// over every positive type operator, after Harper's Practical Foundations for
// Programming Languages.
//
// Injections and the binder of a map carry no type, so the checker infers
// principal types by unification. Bool, Maybe, fst and snd have typing rules or
// spellings of their own, and evaluate as the sums and matches that they stand for.
package generic

import (
	"gentzen/analysis/internal/calculus"
	"gentzen/syntax"
)

// Calculus is generic's entry in the registry.
var Calculus = &calculus.Calculus{
	Language:     syntax.Generic,
	Title:        "Generic programming",
	Credit:       "From Harley Eades's course sheet, after Robert Harper's Practical Foundations for Programming Languages.",
	Rules:        rules,
	Reflexive:    ruleRefl,
	Transitive:   ruleStep,
	DerivedTypes: derivedTypes,
	NewChecker:   newChecker,
	NewEvaluator: func(r *calculus.Run) calculus.Evaluator { return &evaluator{Run: r} },
}

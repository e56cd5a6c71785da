// Package disco is the 2016 core of Disco: numbers under subtyping, sums,
// products, and a case with guards.
//
// The checker is bidirectional. Its derivation translates into a declarative
// one, rule by rule. It also fixes three choices, which the Core of a term
// carries to the evaluators: strict or lazy, application or multiplication, and
// the type at which a comparison works.
package disco

import (
	"gentzen/analysis/internal/calculus"
	"gentzen/syntax"
)

// Calculus is disco's entry in the registry.
var Calculus = &calculus.Calculus{
	Language:       syntax.Disco,
	Title:          "Core Disco",
	Credit:         "The 2016 core of Disco, by Brent Yorgey and Harley Eades (github.com/disco-lang/disco).",
	Rules:          &table,
	Recursive:      true,
	HasDeclarative: true,
	Reflexive:      stepsRefl,
	Transitive:     stepsStep,
	NewChecker:     newChecker,
	NewEvaluator:   func(run *calculus.Run) calculus.Evaluator { return evaluator{run} },
}

// Package numstr is the language of numbers and strings with first-order
// functions, after Harper's Practical Foundations for Programming Languages.
//
// Its statics need no inference: every term's type follows from its parts. It
// has three dynamics, which are structural steps with an eager or a lazy let,
// and steps in an evaluation context. Definitional equality is decided by
// comparing normal forms.
package numstr

import (
	"gentzen/analysis/internal/calculus"
	"gentzen/syntax"
)

// Calculus is numstr's entry in the registry.
var Calculus = &calculus.Calculus{
	Language:     syntax.NumStr,
	Title:        "Numbers and strings",
	Credit:       "From Harley Eades's course sheet, after Robert Harper's Practical Foundations for Programming Languages.",
	Rules:        rules,
	Reflexive:    ruleRefl,
	Transitive:   ruleStep,
	NewChecker:   func(s *calculus.Session) calculus.Checker { return &checker{Session: s} },
	NewEvaluator: func(r *calculus.Run) calculus.Evaluator { return &evaluator{Run: r} },
}

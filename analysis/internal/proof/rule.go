// Package proof holds rules, as data, and the derivations built from them.
//
// A [Form] is a kind of judgement, such as Γ ⊢ t : T. The same Form makes the
// schematic judgements of a rule, from strings, and the judgements of a
// derivation, from trees. A derivation keeps trees and types unprinted, and may
// put off building its premises, so that only the part that is shown costs
// anything. [Build] prints it into a [Tree] for the renderers.
package proof

import "strings"

// A Form is a kind of judgement.
type Form struct {
	Name   string // as a heading: "Typing"
	Format string // in Unicode, with %s for each part: "%s ⊢ %s : %s"
	// Auxiliary forms, such as being a value or substitution, are left out of
	// the chain of rules that names a step.
	Auxiliary bool
}

// Of returns the judgement of this form with these parts.
func (f *Form) Of(parts ...Part) Judgement { return Judgement{f, parts} }

// Origin says how a rule relates to its calculus as published.
type Origin string

// The origins. A rule's zero Origin reads as Original.
const (
	Original  Origin = "original"
	Corrected Origin = "corrected"
	Added     Origin = "added"
)

// A Rule is an inference rule.
type Rule struct {
	Name       string
	Premises   []Judgement // each has a derivation of its own
	Conditions []string    // side conditions, such as x : T ∈ Γ
	Conclusion Judgement
	Note       string // a sentence that explains the rule
	Origin     Origin
	Reason     string // a sentence that says why it is corrected or added
}

// A Table lists the rules of a calculus, in the order of its rule sheet.
type Table struct{ Rules []*Rule }

// Add appends a rule. Package variables are initialised in the order of their
// files' names and then as written, so a table keeps the order of its source.
func (t *Table) Add(rule Rule) *Rule {
	if rule.Origin == "" {
		rule.Origin = Original
	}
	t.Rules = append(t.Rules, &rule)
	return &rule
}

// Named returns the rule with this name in any letter case, or nil.
func (t *Table) Named(name string) *Rule {
	for _, rule := range t.Rules {
		if strings.EqualFold(rule.Name, name) {
			return rule
		}
	}
	return nil
}

// From lists premises.
func From(premises ...Judgement) []Judgement { return premises }

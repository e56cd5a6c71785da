package disco

import "gentzen/analysis/internal/proof"

// table is filled by the numbered rules files, in the order of the rule sheet.
var table proof.Table

// The forms of judgement.
var (
	subtypeOf   = &proof.Form{Name: "Subtyping", Format: "%s <: %s"}
	lubOf       = &proof.Form{Name: "Least upper bounds", Format: "%s = %s ⊔ %s"}
	isFinite    = &proof.Form{Name: "Finite types", Format: "Finite %s"}
	isDecidable = &proof.Form{Name: "Decidable equality", Format: "Decidable %s"}
	isOrdered   = &proof.Form{Name: "Ordered types", Format: "Ordered %s"}

	hasType       = &proof.Form{Name: "Typing", Format: "%s ⊢ %s : %s"}
	branchesHave  = &proof.Form{Name: "Typing of branches", Format: "%s ⊢b %s : %s"}
	guardedHas    = &proof.Form{Name: "Typing of guarded terms", Format: "%s ⊢g %s, %s : %s"}
	patternBinds  = &proof.Form{Name: "Typing of patterns", Format: "%s ⊢p %s : %s ⇝ %s"}
	infers        = &proof.Form{Name: "Synthesis", Format: "%s ⊢ %s ⇒ %s"}
	branchesInfer = &proof.Form{Name: "Synthesis for branches", Format: "%s ⊢b %s ⇒ %s"}
	guardedInfers = &proof.Form{Name: "Synthesis for guarded terms", Format: "%s ⊢g %s, %s ⇒ %s"}
	checks        = &proof.Form{Name: "Checking", Format: "%s ⊢ %s ⇐ %s"}
	branchesCheck = &proof.Form{Name: "Checking of branches", Format: "%s ⊢b %s ⇐ %s"}
	guardedChecks = &proof.Form{Name: "Checking of guarded terms", Format: "%s ⊢g %s, %s ⇐ %s"}

	isValue    = &proof.Form{Name: "Values", Format: "value %s", Auxiliary: true}
	steps      = &proof.Form{Name: "Reduction", Format: "%s ⟶ %s"}
	reaches    = &proof.Form{Name: "Many steps", Format: "%s ⟶* %s"}
	guardSteps = &proof.Form{Name: "Reduction of guards", Format: "%s ⟶ %s"}
	succeeds   = &proof.Form{Name: "Success of guards", Format: "%s ⇝ %s"}
	fails      = &proof.Form{Name: "Failure of guards", Format: "%s !"}
	matches    = &proof.Form{Name: "Matching", Format: "%s ∼ %s ⇝ %s"}
)

// rule adds a rule to the table. Its premises follow its conclusion.
func rule(name, note string, conclusion proof.Judgement, premises ...proof.Judgement) *proof.Rule {
	return table.Add(proof.Rule{Name: name, Note: note, Conclusion: conclusion, Premises: premises})
}

func where(condition string, r *proof.Rule) *proof.Rule {
	r.Conditions = append(r.Conditions, condition)
	return r
}

func corrected(reason string, r *proof.Rule) *proof.Rule {
	r.Origin, r.Reason = proof.Corrected, reason
	return r
}

func added(reason string, r *proof.Rule) *proof.Rule {
	r.Origin, r.Reason = proof.Added, reason
	return r
}

// Reasons that several rules share.
const (
	newOperator   = "The sheet lacks this operator, and real programs need it."
	noCaseRule    = "The sheet's bidirectional system has no rule for a case."
	valueGrammar  = "The sheet gives values by a grammar, which has no derivations."
	valueMissing  = "The sheet's grammar of values leaves this constant out."
	singleSteps   = "The sheet defines single steps only."
	parameterType = "The sheet tests the type of the argument, which a step can change; the checker's type for x decides instead."
)

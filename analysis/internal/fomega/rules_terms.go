package fomega

import "gentzen/analysis/internal/proof"

// The judgements about running terms.
var (
	termSubstitution = &proof.Form{Name: "Substitution", Format: "[%s ↦ %s] %s ▷ %s", Auxiliary: true}
	instantiation    = &proof.Form{Name: "Substitution of a type in a term", Format: "[%s ↦ %s] %s ▷ %s", Auxiliary: true}
	step             = &proof.Form{Name: "Evaluation", Format: "%s ⟶ %s"}
	steps            = &proof.Form{Name: "Many steps", Format: "%s ⟶* %s"}
	value            = &proof.Form{Name: "Values", Format: "value %s", Auxiliary: true}
	neutral          = &proof.Form{Name: "Neutral terms", Format: "neutral %s", Auxiliary: true}
)

const (
	erasesAsPublished  = "As published the step erases a type, so that the result would have none."
	neededByTAppAbs    = "E_TAPPABS substitutes a type in a term, for which no rule is published."
	neededByAssumption = "Evaluation carries on around an assumed name, which the published calculus does not have."
	neededByChains     = "The published calculus has single steps only."
)

// Substitution.
var (
	substVar1 = table.Add(proof.Rule{
		Name:       "SUBST_VAR1",
		Conclusion: termSubstitution.Of("x", "v", "x", "v"),
		Note:       "The variable itself is replaced.",
	})
	substVar2 = table.Add(proof.Rule{
		Name:       "SUBST_VAR2",
		Conditions: []string{"x₁ ≠ x₂"},
		Conclusion: termSubstitution.Of("x₁", "v", "x₂", "x₂"),
		Note:       "Any other name stays as it is.",
	})
	substAbs1 = table.Add(proof.Rule{
		Name:       "SUBST_ABS1",
		Conclusion: termSubstitution.Of("x", "v", "(λ(x : τ) ⇒ t)", "λ(x : τ) ⇒ t"),
		Note:       "A function that binds the variable again hides it.",
	})
	substAbs2 = table.Add(proof.Rule{
		Name:       "SUBST_ABS2",
		Premises:   proof.From(termSubstitution.Of("x₁", "v", "t₁", "t₂")),
		Conditions: []string{"x₁ ≠ x₂", "x₂ ∉ FV(v)"},
		Conclusion: termSubstitution.Of("x₁", "v", "(λ(x₂ : τ) ⇒ t₁)", "λ(x₂ : τ) ⇒ t₂"),
		Note:       "Substitution enters the body of a function that binds another variable.",
		Origin:     proof.Corrected,
		Reason:     capturesAsPublished,
	})
	substTAbs = table.Add(proof.Rule{
		Name:       "SUBST_TABS",
		Premises:   proof.From(termSubstitution.Of("x", "v", "t₁", "t₂")),
		Conditions: []string{"α ∉ FV(v)"},
		Conclusion: termSubstitution.Of("x", "v", "(λ{α : κ} ⇒ t₁)", "λ{α : κ} ⇒ t₂"),
		Note:       "Substitution enters the body of a type abstraction.",
		Origin:     proof.Corrected,
		Reason:     capturesAsPublished,
	})
	substApp = table.Add(proof.Rule{
		Name:       "SUBST_APP",
		Premises:   proof.From(termSubstitution.Of("x", "v", "t₁", "t₁'"), termSubstitution.Of("x", "v", "t₂", "t₂'")),
		Conclusion: termSubstitution.Of("x", "v", "(t₁ t₂)", "t₁' t₂'"),
		Note:       "Substitution enters both a function and its argument.",
	})
	substTypeApp = table.Add(proof.Rule{
		Name:       "SUBST_TAPP",
		Premises:   proof.From(termSubstitution.Of("x", "v", "t₁", "t₂")),
		Conclusion: termSubstitution.Of("x", "v", "(t₁ [τ])", "t₂ [τ]"),
		Note:       "Substitution enters a term that is applied to a type; the type has no term inside.",
	})
	substAnnot = table.Add(proof.Rule{
		Name:       "SUBST_ANNOT",
		Premises:   proof.From(termSubstitution.Of("x", "v", "t₁", "t₂")),
		Conclusion: termSubstitution.Of("x", "v", "(t₁ : τ)", "(t₂ : τ)"),
		Note:       "Substitution enters an annotated term.",
	})
)

// Substitution of a type in a term.
var (
	instVar = added(neededByTAppAbs, proof.Rule{
		Name:       "TSUBST_VAR",
		Conclusion: instantiation.Of("α", "τ", "x", "x"),
		Note:       "A term variable has no type inside.",
	})
	instAbs = added(neededByTAppAbs, proof.Rule{
		Name:       "TSUBST_ABS",
		Premises:   proof.From(typeSubstitution.Of("α", "τ", "τ₁", "τ₂"), instantiation.Of("α", "τ", "t₁", "t₂")),
		Conclusion: instantiation.Of("α", "τ", "(λ(x : τ₁) ⇒ t₁)", "λ(x : τ₂) ⇒ t₂"),
		Note:       "The type enters a function's annotation and its body.",
	})
	instTAbs1 = added(neededByTAppAbs, proof.Rule{
		Name:       "TSUBST_TABS1",
		Conclusion: instantiation.Of("α", "τ", "(λ{α : κ} ⇒ t)", "λ{α : κ} ⇒ t"),
		Note:       "A type abstraction that binds the variable again hides it.",
	})
	instTAbs2 = added(neededByTAppAbs, proof.Rule{
		Name:       "TSUBST_TABS2",
		Premises:   proof.From(instantiation.Of("α₁", "τ", "t₁", "t₂")),
		Conditions: []string{"α₁ ≠ α₂", "α₂ ∉ FV(τ)"},
		Conclusion: instantiation.Of("α₁", "τ", "(λ{α₂ : κ} ⇒ t₁)", "λ{α₂ : κ} ⇒ t₂"),
		Note:       "The type enters a type abstraction over another variable, which is renamed first if it would capture.",
	})
	instApp = added(neededByTAppAbs, proof.Rule{
		Name:       "TSUBST_APP",
		Premises:   proof.From(instantiation.Of("α", "τ", "t₁", "t₁'"), instantiation.Of("α", "τ", "t₂", "t₂'")),
		Conclusion: instantiation.Of("α", "τ", "(t₁ t₂)", "t₁' t₂'"),
		Note:       "The type enters both a function and its argument.",
	})
	instTApp = added(neededByTAppAbs, proof.Rule{
		Name:       "TSUBST_TAPP",
		Premises:   proof.From(instantiation.Of("α", "τ", "t₁", "t₂"), typeSubstitution.Of("α", "τ", "τ₁", "τ₂")),
		Conclusion: instantiation.Of("α", "τ", "(t₁ [τ₁])", "t₂ [τ₂]"),
		Note:       "The type enters both a term and its type argument.",
	})
	instAnnot = added(neededByTAppAbs, proof.Rule{
		Name:       "TSUBST_ANNOT",
		Premises:   proof.From(instantiation.Of("α", "τ", "t₁", "t₂"), typeSubstitution.Of("α", "τ", "τ₁", "τ₂")),
		Conclusion: instantiation.Of("α", "τ", "(t₁ : τ₁)", "(t₂ : τ₂)"),
		Note:       "The type enters both a term and its annotation.",
	})
)

// Evaluation.
var (
	eApp1 = table.Add(proof.Rule{
		Name:       "E_APP1",
		Premises:   proof.From(step.Of("t₂", "t₂'")),
		Conclusion: step.Of("t₁ t₂", "t₁ t₂'"),
		Note:       "The argument is evaluated first.",
	})
	eApp2 = table.Add(proof.Rule{
		Name:       "E_APP2",
		Premises:   proof.From(step.Of("t₁", "t₁'")),
		Conclusion: step.Of("t₁ v", "t₁' v"),
		Note:       "Once the argument is a value, the function is evaluated.",
	})
	eAppAbs = table.Add(proof.Rule{
		Name:       "E_APPABS",
		Premises:   proof.From(termSubstitution.Of("x", "v", "t", "t'")),
		Conclusion: step.Of("(λ(x : τ) ⇒ t) v", "t'"),
		Note:       "Applying a function to a value substitutes the value for its parameter.",
		Origin:     proof.Corrected,
		Reason:     "As published the result must take a further step, so that the identity applied to a value would be stuck.",
	})
	eTAbs = table.Add(proof.Rule{
		Name:       "E_TABS",
		Premises:   proof.From(step.Of("t", "t'")),
		Conclusion: step.Of("λ{α : κ} ⇒ t", "λ{α : κ} ⇒ t'"),
		Note:       "Evaluation goes on under a type abstraction, as it would with types erased.",
		Origin:     proof.Corrected,
		Reason:     erasesAsPublished,
	})
	eTApp = table.Add(proof.Rule{
		Name:       "E_TAPP",
		Premises:   proof.From(step.Of("t", "t'")),
		Conclusion: step.Of("t [τ]", "t' [τ]"),
		Note:       "A term is evaluated before it is applied to a type.",
		Origin:     proof.Corrected,
		Reason:     erasesAsPublished,
	})
	eAnnot = table.Add(proof.Rule{
		Name:       "E_ANNOT",
		Premises:   proof.From(step.Of("t", "t'")),
		Conclusion: step.Of("(t : τ)", "(t' : τ)"),
		Note:       "Evaluation goes on inside an annotation.",
		Origin:     proof.Corrected,
		Reason:     "As published the step drops the annotation, and so can change how the type is written.",
	})
	eTAppAbs = added("As published a type abstraction that is applied to a type can be stuck.", proof.Rule{
		Name:       "E_TAPPABS",
		Premises:   proof.From(instantiation.Of("α", "τ", "v", "v'")),
		Conclusion: step.Of("(λ{α : κ} ⇒ v) [τ]", "v'"),
		Note:       "Applying a polymorphic value to a type substitutes the type for its variable.",
	})
	eAnnotVal = added("As published an annotated value is stuck.", proof.Rule{
		Name:       "E_ANNOTVAL",
		Conclusion: step.Of("(v : τ)", "v"),
		Note:       "A value sheds its annotation.",
	})
	mRefl = added(neededByChains, proof.Rule{
		Name:       "M_REFL",
		Conclusion: steps.Of("t", "t"),
		Note:       "A term reaches itself in no steps.",
	})
	mStep = added(neededByChains, proof.Rule{
		Name:       "M_STEP",
		Premises:   proof.From(step.Of("t₁", "t₂"), steps.Of("t₂", "t₃")),
		Conclusion: steps.Of("t₁", "t₃"),
		Note:       "A term reaches whatever its next step reaches.",
	})
)

// Values.
var (
	vAbs = added("The published calculus gives its values by a grammar, with no rule.", proof.Rule{
		Name:       "V_ABS",
		Conclusion: value.Of("λ(x : τ) ⇒ t"),
		Note:       "A function is a value, whatever its body.",
	})
	vTAbs = added("Types are no longer erased, so a result can be a type abstraction.", proof.Rule{
		Name:       "V_TABS",
		Premises:   proof.From(value.Of("v")),
		Conclusion: value.Of("λ{α : κ} ⇒ v"),
		Note:       "A type abstraction is a value if its body is.",
	})
	vNeutral = added(neededByAssumption, proof.Rule{
		Name:       "V_NEUTRAL",
		Premises:   proof.From(neutral.Of("n")),
		Conclusion: value.Of("n"),
		Note:       "An assumed name, applied to any values and types, is a value.",
	})
	nVar = added(neededByAssumption, proof.Rule{
		Name:       "N_VAR",
		Conclusion: neutral.Of("x"),
		Note:       "A name that has no definition is neutral.",
	})
	nApp = added(neededByAssumption, proof.Rule{
		Name:       "N_APP",
		Premises:   proof.From(neutral.Of("n"), value.Of("v")),
		Conclusion: neutral.Of("n v"),
		Note:       "A neutral term applied to a value is neutral.",
	})
	nTApp = added(neededByAssumption, proof.Rule{
		Name:       "N_TAPP",
		Premises:   proof.From(neutral.Of("n")),
		Conclusion: neutral.Of("n [τ]"),
		Note:       "A neutral term applied to a type is neutral.",
	})
)

// added appends a rule that the published calculus lacks.
func added(reason string, rule proof.Rule) *proof.Rule {
	rule.Origin, rule.Reason = proof.Added, reason
	return table.Add(rule)
}

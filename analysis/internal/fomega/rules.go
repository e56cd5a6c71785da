package fomega

import "gentzen/analysis/internal/proof"

var table = new(proof.Table)

// The judgements about types, and typing.
var (
	typeSubstitution = &proof.Form{Name: "Type substitution", Format: "[%s ↦ %s] %s ▷ %s", Auxiliary: true}
	typing           = &proof.Form{Name: "Typing", Format: "%s ⊢ %s : %s"}
	kinding          = &proof.Form{Name: "Kinding", Format: "%s ⊢ %s : %s"}
	equivalence      = &proof.Form{Name: "Type equivalence", Format: "%s ≡ %s", Auxiliary: true}
)

const capturesAsPublished = "As published the rule can capture a variable, so the binder is renamed first where it would."

// Type substitution.
var (
	substTVar1 = table.Add(proof.Rule{
		Name:       "SUBSTT_VAR1",
		Conclusion: typeSubstitution.Of("α", "τ", "α", "τ"),
		Note:       "The variable itself is replaced.",
	})
	substTVar2 = table.Add(proof.Rule{
		Name:       "SUBSTT_VAR2",
		Conditions: []string{"α₁ ≠ α₂"},
		Conclusion: typeSubstitution.Of("α₁", "τ", "α₂", "α₂"),
		Note:       "Any other variable stays as it is.",
	})
	substTType = table.Add(proof.Rule{
		Name:       "SUBSTT_TYPE",
		Conclusion: typeSubstitution.Of("α", "τ", "T", "T"),
		Note:       "An abstract type has no variable to replace, nor has an abbreviation or (→).",
	})
	substTAbs1 = table.Add(proof.Rule{
		Name:       "SUBSTT_ABS1",
		Conclusion: typeSubstitution.Of("α", "τ₁", "(λ(α : κ), τ₂)", "λ(α : κ), τ₂"),
		Note:       "An operator that binds the variable again hides it.",
	})
	substTAbs2 = table.Add(proof.Rule{
		Name:       "SUBSTT_ABS2",
		Premises:   proof.From(typeSubstitution.Of("α₁", "τ₁", "τ₂", "τ₂'")),
		Conditions: []string{"α₁ ≠ α₂", "α₂ ∉ FV(τ₁)"},
		Conclusion: typeSubstitution.Of("α₁", "τ₁", "(λ(α₂ : κ), τ₂)", "λ(α₂ : κ), τ₂'"),
		Note:       "Substitution enters the body of an operator that binds another variable.",
		Origin:     proof.Corrected,
		Reason:     capturesAsPublished,
	})
	substTForall1 = table.Add(proof.Rule{
		Name:       "SUBSTT_FORALL1",
		Conclusion: typeSubstitution.Of("α", "τ₁", "(∀(α : κ), τ₂)", "∀(α : κ), τ₂"),
		Note:       "A quantifier that binds the variable again hides it.",
	})
	substTForall2 = table.Add(proof.Rule{
		Name:       "SUBSTT_FORALL2",
		Premises:   proof.From(typeSubstitution.Of("α₁", "τ₁", "τ₂", "τ₂'")),
		Conditions: []string{"α₁ ≠ α₂", "α₂ ∉ FV(τ₁)"},
		Conclusion: typeSubstitution.Of("α₁", "τ₁", "(∀(α₂ : κ), τ₂)", "∀(α₂ : κ), τ₂'"),
		Note:       "Substitution enters the body of a quantifier that binds another variable.",
		Origin:     proof.Corrected,
		Reason:     capturesAsPublished,
	})
	substTApp = table.Add(proof.Rule{
		Name:       "SUBSTT_APP",
		Premises:   proof.From(typeSubstitution.Of("α", "τ₁", "τ₂", "τ₂'"), typeSubstitution.Of("α", "τ₁", "τ₃", "τ₃'")),
		Conclusion: typeSubstitution.Of("α", "τ₁", "(τ₂ τ₃)", "τ₂' τ₃'"),
		Note:       "Substitution enters both an operator and its argument.",
		Origin:     proof.Corrected,
		Reason:     "It is published as SUBST_APP, which is also the name of a rule for terms.",
	})
)

// Typing.
var (
	tVar = table.Add(proof.Rule{
		Name:       "T_VAR",
		Conditions: []string{"x : τ ∈ Γ"},
		Conclusion: typing.Of("Γ", "x", "τ"),
		Note:       "A variable has the type that the context gives it.",
	})
	tAbs = table.Add(proof.Rule{
		Name:       "T_ABS",
		Premises:   proof.From(typing.Of("Γ, x : τ₁", "t", "τ₂"), kinding.Of("Γ", "τ₁", "*")),
		Conclusion: typing.Of("Γ", "λ(x : τ₁) ⇒ t", "τ₁ → τ₂"),
		Note:       "A function goes from the type of its parameter, which must have kind *, to the type of its body.",
	})
	tTyAbs = table.Add(proof.Rule{
		Name:       "T_TYABS",
		Premises:   proof.From(typing.Of("Γ, α : κ", "t", "τ")),
		Conditions: []string{"α ∉ Γ"},
		Conclusion: typing.Of("Γ", "λ{α : κ} ⇒ t", "∀(α : κ), τ"),
		Note:       "A term that is typed without knowing what α is works for every α.",
		Origin:     proof.Corrected,
		Reason:     "As published the rule forbids shadowing; here a binder that shadows stands for a fresh α, and the types in Γ keep the outer one.",
	})
	tApp = table.Add(proof.Rule{
		Name: "T_APP",
		Premises: proof.From(
			typing.Of("Γ", "t₁", "τ"), equivalence.Of("τ", "τ₂ → τ₁"),
			equivalence.Of("τ₂", "τ₂'"), typing.Of("Γ", "t₂", "τ₂'")),
		Conclusion: typing.Of("Γ", "t₁ t₂", "τ₁"),
		Note:       "A function takes an argument whose type is equivalent to that of its parameter.",
		Origin:     proof.Corrected,
		Reason:     "As published the function's type must be written as an arrow; here it need only be equivalent to one.",
	})
	tTyApp = table.Add(proof.Rule{
		Name: "T_TYAPP",
		Premises: proof.From(
			typing.Of("Γ", "t", "τ"), equivalence.Of("τ", "∀(α : κ), τ₂"),
			kinding.Of("Γ", "τ₁", "κ"), typeSubstitution.Of("α", "τ₁", "τ₂", "τ₂'")),
		Conclusion: typing.Of("Γ", "t [τ₁]", "τ₂'"),
		Note:       "A polymorphic term takes a type of the right kind, which replaces the quantified variable.",
		Origin:     proof.Corrected,
		Reason:     "As published the term's type must be written as a ∀; here it need only be equivalent to one.",
	})
	tAnnot = table.Add(proof.Rule{
		Name:       "T_ANNOT",
		Premises:   proof.From(typing.Of("Γ", "t", "τ₂"), equivalence.Of("τ₁", "τ₂"), kinding.Of("Γ", "τ₁", "*")),
		Conclusion: typing.Of("Γ", "(t : τ₁)", "τ₁"),
		Note:       "An annotation gives a term any type that is equivalent to its own.",
		Origin:     proof.Corrected,
		Reason:     "As published nothing checks the annotation's kind.",
	})
	tEq = table.Add(proof.Rule{
		Name:       "T_EQ",
		Premises:   proof.From(typing.Of("Γ", "t", "τ₂"), equivalence.Of("τ₁", "τ₂"), kinding.Of("Γ", "τ₁", "*")),
		Conclusion: typing.Of("Γ", "t", "τ₁"),
		Note:       "A term has every type that is equivalent to its own.",
		Origin:     proof.Added,
		Reason:     "A signature or a judgement names a type as T_ANNOT does, but leaves no annotation in the term.",
	})
)

// Kinding.
var (
	kVar = table.Add(proof.Rule{
		Name:       "K_VAR",
		Conditions: []string{"α : κ ∈ Γ"},
		Conclusion: kinding.Of("Γ", "α", "κ"),
		Note:       "A type variable has the kind that the context gives it.",
	})
	kAbsType = table.Add(proof.Rule{
		Name:       "K_ABSTYPE",
		Conditions: []string{"T : κ ∈ Γ"},
		Conclusion: kinding.Of("Γ", "T", "κ"),
		Note:       "An abstract type has the kind that it is declared with.",
	})
	kAbs = table.Add(proof.Rule{
		Name:       "K_ABS",
		Premises:   proof.From(kinding.Of("Γ, α : κ₁", "τ", "κ₂")),
		Conclusion: kinding.Of("Γ", "λ(α : κ₁), τ", "κ₁ → κ₂"),
		Note:       "An operator goes from the kind of its parameter to the kind of its body.",
	})
	kApp = table.Add(proof.Rule{
		Name:       "K_APP",
		Premises:   proof.From(kinding.Of("Γ", "τ₁", "κ₂ → κ₁"), kinding.Of("Γ", "τ₂", "κ₂")),
		Conclusion: kinding.Of("Γ", "τ₁ τ₂", "κ₁"),
		Note:       "An operator takes an argument of its parameter's kind; an arrow type is (→) applied to both its sides.",
	})
	kForall = table.Add(proof.Rule{
		Name:       "K_FORALL",
		Premises:   proof.From(kinding.Of("Γ, α : κ", "τ", "*")),
		Conclusion: kinding.Of("Γ", "∀(α : κ), τ", "*"),
		Note:       "A quantified type is a type of terms, and so must its body be.",
	})
	kArrow = table.Add(proof.Rule{
		Name:       "K_ARROW",
		Conclusion: kinding.Of("Γ", "(→)", "* → * → *"),
		Note:       "The arrow is a constant that makes a type out of two types.",
		Origin:     proof.Added,
		Reason:     "The published grammar gives (→) this kind, but no rule does.",
	})
	kAbbrev = table.Add(proof.Rule{
		Name:       "K_ABBREV",
		Conditions: []string{"A : κ ∈ Γ"},
		Conclusion: kinding.Of("Γ", "A", "κ"),
		Note:       "An abbreviation has the kind of the type that it stands for.",
		Origin:     proof.Added,
		Reason:     "The published calculus has no abbreviations, and derivations keep their names.",
	})
)

// Type equivalence.
var (
	eqRefl = table.Add(proof.Rule{
		Name:       "EQ_REFL",
		Conclusion: equivalence.Of("τ", "τ"),
		Note:       "A type is equivalent to itself, whatever its bound variables are called.",
	})
	eqSymm = table.Add(proof.Rule{
		Name:       "EQ_SYMM",
		Premises:   proof.From(equivalence.Of("τ₂", "τ₁")),
		Conclusion: equivalence.Of("τ₁", "τ₂"),
		Note:       "An equivalence reads both ways.",
	})
	eqTrans = table.Add(proof.Rule{
		Name:       "EQ_TRANS",
		Premises:   proof.From(equivalence.Of("τ₁", "τ₂"), equivalence.Of("τ₂", "τ₃")),
		Conclusion: equivalence.Of("τ₁", "τ₃"),
		Note:       "Equivalences join end to end.",
	})
	eqVar = table.Add(proof.Rule{
		Name:       "EQ_VAR",
		Conclusion: equivalence.Of("α", "α"),
		Note:       "A type variable is equivalent to itself.",
	})
	eqAbsType = table.Add(proof.Rule{
		Name:       "EQ_ABSTYPE",
		Conclusion: equivalence.Of("T", "T"),
		Note:       "An abstract type is equivalent to itself.",
	})
	eqForall = table.Add(proof.Rule{
		Name:       "EQ_FORALL",
		Premises:   proof.From(equivalence.Of("τ₁", "τ₂")),
		Conclusion: equivalence.Of("∀(α : κ), τ₁", "∀(α : κ), τ₂"),
		Note:       "Quantifiers over the same kind are equivalent if their bodies are.",
	})
	eqAbs = table.Add(proof.Rule{
		Name:       "EQ_ABS",
		Premises:   proof.From(equivalence.Of("τ₁", "τ₂")),
		Conclusion: equivalence.Of("λ(α : κ), τ₁", "λ(α : κ), τ₂"),
		Note:       "Operators on the same kind are equivalent if their bodies are.",
	})
	eqApp = table.Add(proof.Rule{
		Name:       "EQ_APP",
		Premises:   proof.From(equivalence.Of("τ₁", "τ₁'"), equivalence.Of("τ₂", "τ₂'")),
		Conclusion: equivalence.Of("τ₁ τ₂", "τ₁' τ₂'"),
		Note:       "Applications, and so arrow types too, are equivalent if their parts are.",
	})
	eqAppAbs = table.Add(proof.Rule{
		Name:       "EQ_APPABS",
		Premises:   proof.From(typeSubstitution.Of("α", "τ₂", "τ₁", "τ₁'")),
		Conclusion: equivalence.Of("(λ(α : κ), τ₁) τ₂", "τ₁'"),
		Note:       "Applying an operator substitutes the argument for its parameter: this is β, and there is no η.",
	})
	eqAbbrev = table.Add(proof.Rule{
		Name:       "EQ_ABBREV",
		Conditions: []string{"type A = τ"},
		Conclusion: equivalence.Of("A", "τ"),
		Note:       "An abbreviation is equivalent to the type that it stands for.",
		Origin:     proof.Added,
		Reason:     "The published calculus has no abbreviations, and derivations show where one is unfolded.",
	})
)

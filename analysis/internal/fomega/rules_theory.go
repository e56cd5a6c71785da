package fomega

import "gentzen/analysis/internal/proof"

// The equivalences on terms.
var (
	alpha = &proof.Form{Name: "α-equivalence", Format: "%s ≡α %s"}
	beta  = &proof.Form{Name: "β-equivalence", Format: "%s ≡β %s"}
)

const (
	neededByAlpha = "The published calculus has no α-equivalence on terms."
	neededByBeta  = "The published calculus has no β-equivalence on terms."
)

// α-equivalence.
var (
	aeqID = added(neededByAlpha, proof.Rule{
		Name:       "AEQ_ID",
		Conclusion: alpha.Of("t", "t"),
		Note:       "A term is α-equivalent to itself.",
	})
	aeqSym = added(neededByAlpha, proof.Rule{
		Name:       "AEQ_SYM",
		Premises:   proof.From(alpha.Of("t", "t'")),
		Conclusion: alpha.Of("t'", "t"),
		Note:       "An α-equivalence reads both ways.",
	})
	aeqTrans = added(neededByAlpha, proof.Rule{
		Name:       "AEQ_TRANS",
		Premises:   proof.From(alpha.Of("t", "t'"), alpha.Of("t'", "t''")),
		Conclusion: alpha.Of("t", "t''"),
		Note:       "α-equivalences join end to end.",
	})
	aeqApp = added(neededByAlpha, proof.Rule{
		Name:       "AEQ_APP",
		Premises:   proof.From(alpha.Of("t₁", "t₁'"), alpha.Of("t₂", "t₂'")),
		Conclusion: alpha.Of("t₁ t₂", "t₁' t₂'"),
		Note:       "Applications are α-equivalent if their parts are.",
	})
	aeqLam = added(neededByAlpha, proof.Rule{
		Name:       "AEQ_LAM",
		Premises:   proof.From(equivalence.Of("τ", "τ'"), alpha.Of("t", "t'")),
		Conclusion: alpha.Of("λ(x : τ) ⇒ t", "λ(x : τ') ⇒ t'"),
		Note:       "Functions with equivalent annotations are α-equivalent if their bodies are.",
	})
	aeqSubst = added(neededByAlpha, proof.Rule{
		Name:       "AEQ_SUBST",
		Conditions: []string{"x' ∉ FV(t)"},
		Conclusion: alpha.Of("λ(x : τ) ⇒ t", "λ(x' : τ) ⇒ [x ↦ x'] t"),
		Note:       "A parameter may take any name that its body does not use.",
	})
	aeqTLam = added(neededByAlpha, proof.Rule{
		Name:       "AEQ_TLAM",
		Premises:   proof.From(alpha.Of("t", "t'")),
		Conclusion: alpha.Of("λ{α : κ} ⇒ t", "λ{α : κ} ⇒ t'"),
		Note:       "Type abstractions over the same kind are α-equivalent if their bodies are.",
	})
	aeqTSubst = added(neededByAlpha, proof.Rule{
		Name:       "AEQ_TSUBST",
		Conditions: []string{"α' ∉ FV(t)"},
		Conclusion: alpha.Of("λ{α : κ} ⇒ t", "λ{α' : κ} ⇒ [α ↦ α'] t"),
		Note:       "A type parameter may take any name that its body does not use.",
	})
	aeqTApp = added(neededByAlpha, proof.Rule{
		Name:       "AEQ_TAPP",
		Premises:   proof.From(alpha.Of("t", "t'"), equivalence.Of("τ", "τ'")),
		Conclusion: alpha.Of("t [τ]", "t' [τ']"),
		Note:       "α-equivalent terms stay so when applied to equivalent types.",
	})
	aeqAnnot = added(neededByAlpha, proof.Rule{
		Name:       "AEQ_ANNOT",
		Premises:   proof.From(alpha.Of("t", "t'"), equivalence.Of("τ", "τ'")),
		Conclusion: alpha.Of("(t : τ)", "(t' : τ')"),
		Note:       "α-equivalent terms stay so when annotated with equivalent types.",
	})
)

// β-equivalence.
var (
	beqID = added(neededByBeta, proof.Rule{
		Name:       "BEQ_ID",
		Conclusion: beta.Of("t", "t"),
		Note:       "A term is β-equivalent to itself, up to the names of bound variables and equivalent annotations.",
	})
	beqSym = added(neededByBeta, proof.Rule{
		Name:       "BEQ_SYM",
		Premises:   proof.From(beta.Of("t", "t'")),
		Conclusion: beta.Of("t'", "t"),
		Note:       "A β-equivalence reads both ways.",
	})
	beqTrans = added(neededByBeta, proof.Rule{
		Name:       "BEQ_TRANS",
		Premises:   proof.From(beta.Of("t", "t'"), beta.Of("t'", "t''")),
		Conclusion: beta.Of("t", "t''"),
		Note:       "β-equivalences join end to end.",
	})
	beqApp = added(neededByBeta, proof.Rule{
		Name:       "BEQ_APP",
		Premises:   proof.From(beta.Of("t₁", "t₁'"), beta.Of("t₂", "t₂'")),
		Conclusion: beta.Of("t₁ t₂", "t₁' t₂'"),
		Note:       "Applications are β-equivalent if their parts are.",
	})
	beqLam = added(neededByBeta, proof.Rule{
		Name:       "BEQ_LAM",
		Premises:   proof.From(equivalence.Of("τ", "τ'"), beta.Of("t", "t'")),
		Conclusion: beta.Of("λ(x : τ) ⇒ t", "λ(x : τ') ⇒ t'"),
		Note:       "Functions with equivalent annotations are β-equivalent if their bodies are.",
	})
	beqSubst = added(neededByBeta, proof.Rule{
		Name:       "BEQ_SUBST",
		Conclusion: beta.Of("(λ(x : τ) ⇒ t) t'", "[x ↦ t'] t"),
		Note:       "A function applied to any term is its body with that term for the parameter.",
	})
	beqTLam = added(neededByBeta, proof.Rule{
		Name:       "BEQ_TLAM",
		Premises:   proof.From(beta.Of("t", "t'")),
		Conclusion: beta.Of("λ{α : κ} ⇒ t", "λ{α : κ} ⇒ t'"),
		Note:       "Type abstractions over the same kind are β-equivalent if their bodies are.",
	})
	beqTApp = added(neededByBeta, proof.Rule{
		Name:       "BEQ_TAPP",
		Premises:   proof.From(beta.Of("t", "t'"), equivalence.Of("τ", "τ'")),
		Conclusion: beta.Of("t [τ]", "t' [τ']"),
		Note:       "β-equivalent terms stay so when applied to equivalent types.",
	})
	beqTSubst = added(neededByBeta, proof.Rule{
		Name:       "BEQ_TSUBST",
		Conclusion: beta.Of("(λ{α : κ} ⇒ t) [τ]", "[α ↦ τ] t"),
		Note:       "A type abstraction applied to a type is its body with that type for the variable.",
	})
	beqAnnot = added(neededByBeta, proof.Rule{
		Name:       "BEQ_ANNOT",
		Conclusion: beta.Of("(t : τ)", "t"),
		Note:       "β-equivalence ignores an annotation.",
	})
)

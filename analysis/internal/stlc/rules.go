package stlc

import "gentzen/analysis/internal/proof"

var table = new(proof.Table)

var (
	reduces     = &proof.Form{Name: "Reduction", Format: "%s ⟶ %s"}
	reducesMany = &proof.Form{Name: "Many steps", Format: "%s ⟶* %s"}
	isValue     = &proof.Form{Name: "Values", Format: "%s value", Auxiliary: true}
	freeIn      = &proof.Form{Name: "Free variables", Format: "%s ∈ FV(%s)"}
	alphaEqual  = &proof.Form{Name: "α-equivalence", Format: "%s ≡α %s"}
	betaEqual   = &proof.Form{Name: "β-equivalence", Format: "%s ≡β %s"}
	hasType     = &proof.Form{Name: "Typing", Format: "%s ⊢ %s : %s"}
)

const (
	noIfRule    = "The sheet has no rule of this judgement for if."
	noValueRule = "The sheet gives values by a grammar, which has only λ."
	noManyRule  = "The sheet has only single steps."
)

var (
	redAxApp = table.Add(proof.Rule{
		Name: "RED_AX_APP", Conclusion: reduces.Of("(λx. t) v", "[v/x]t"),
		Note: "A function applied to a value steps to its body, with the value in place of the parameter.",
	})
	redCtxAppFun = table.Add(proof.Rule{
		Name: "RED_CTX_APP_FUN", Premises: proof.From(reduces.Of("t₁", "t₁'")), Conclusion: reduces.Of("t₁ t₂", "t₁' t₂"),
		Note: "An application evaluates its function first.",
	})
	redCtxAppArg = table.Add(proof.Rule{
		Name: "RED_CTX_APP_ARG", Premises: proof.From(reduces.Of("t", "t'")), Conclusion: reduces.Of("v t", "v t'"),
		Note: "Once the function is a value, an application evaluates its argument.",
	})
	redIfTrue = table.Add(proof.Rule{
		Name: "RED_IF_TRUE", Conclusion: reduces.Of("if true then t₁ else t₂", "t₁"),
		Note: "A true condition selects the first branch.",
	})
	redIfFalse = table.Add(proof.Rule{
		Name: "RED_IF_FALSE", Conclusion: reduces.Of("if false then t₁ else t₂", "t₂"),
		Note: "A false condition selects the second branch.",
	})
	redIf = table.Add(proof.Rule{
		Name: "RED_IF", Premises: proof.From(reduces.Of("t₁", "t₁'")),
		Conclusion: reduces.Of("if t₁ then t₂ else t₃", "if t₁' then t₂ else t₃"),
		Note:       "A conditional evaluates its condition, and leaves its branches alone.",
	})

	multiRefl = table.Add(proof.Rule{
		Name: "MULTI_REFL", Conclusion: reducesMany.Of("t", "t"),
		Note: "A term reaches itself in no steps.", Origin: proof.Added, Reason: noManyRule,
	})
	multiStep = table.Add(proof.Rule{
		Name: "MULTI_STEP", Premises: proof.From(reduces.Of("t₁", "t₂"), reducesMany.Of("t₂", "t₃")), Conclusion: reducesMany.Of("t₁", "t₃"),
		Note: "A term reaches whatever its next step reaches.", Origin: proof.Added, Reason: noManyRule,
	})

	valLam = table.Add(proof.Rule{
		Name: "VAL_LAM", Conclusion: isValue.Of("λx. t"),
		Note: "A function is a value, whatever its body.", Origin: proof.Added, Reason: noValueRule,
	})
	valTrue = table.Add(proof.Rule{
		Name: "VAL_TRUE", Conclusion: isValue.Of("true"),
		Note: "The constant true is a value.", Origin: proof.Added, Reason: noValueRule,
	})
	valFalse = table.Add(proof.Rule{
		Name: "VAL_FALSE", Conclusion: isValue.Of("false"),
		Note: "The constant false is a value.", Origin: proof.Added, Reason: noValueRule,
	})
	valVar = table.Add(proof.Rule{
		Name: "VAL_VAR", Conclusion: isValue.Of("x"),
		Note: "A free or assumed name is a value, and is called neutral.", Origin: proof.Added, Reason: noValueRule,
	})
	valApp = table.Add(proof.Rule{
		Name: "VAL_APP", Premises: proof.From(isValue.Of("t₁"), isValue.Of("t₂")), Conditions: []string{"t₁ neutral"}, Conclusion: isValue.Of("t₁ t₂"),
		Note: "A neutral term applied to a value is neutral too, since nothing says what it returns.", Origin: proof.Added, Reason: noValueRule,
	})
	valIf = table.Add(proof.Rule{
		Name: "VAL_IF", Premises: proof.From(isValue.Of("t₁")), Conditions: []string{"t₁ neutral"}, Conclusion: isValue.Of("if t₁ then t₂ else t₃"),
		Note: "A conditional on a neutral term is neutral too, since nothing says which branch it takes.", Origin: proof.Added, Reason: noValueRule,
	})

	fvVar = table.Add(proof.Rule{
		Name: "FV_VAR", Conclusion: freeIn.Of("x", "x"),
		Note: "A variable is free in itself.",
	})
	fvAppL = table.Add(proof.Rule{
		Name: "FV_APP_L", Premises: proof.From(freeIn.Of("x", "t₁")), Conclusion: freeIn.Of("x", "t₁ t₂"),
		Note: "What is free in the function is free in the application.",
	})
	fvAppR = table.Add(proof.Rule{
		Name: "FV_APP_R", Premises: proof.From(freeIn.Of("x", "t₂")), Conclusion: freeIn.Of("x", "t₁ t₂"),
		Note: "What is free in the argument is free in the application.",
	})
	fvLam = table.Add(proof.Rule{
		Name: "FV_LAM", Premises: proof.From(freeIn.Of("x", "t")), Conditions: []string{"x ≠ y"}, Conclusion: freeIn.Of("x", "λy. t"),
		Note: "What is free in the body is free in the function, unless it is the parameter.",
	})
	fvIf = table.Add(proof.Rule{
		Name: "FV_IF", Premises: proof.From(freeIn.Of("x", "tᵢ")), Conclusion: freeIn.Of("x", "if t₁ then t₂ else t₃"),
		Note: "What is free in any of its three parts is free in a conditional.", Origin: proof.Added, Reason: noIfRule,
	})

	aeqID = table.Add(proof.Rule{
		Name: "AEQ_ID", Conclusion: alphaEqual.Of("t", "t"),
		Note: "Every term is α-equivalent to itself.",
	})
	aeqSym = table.Add(proof.Rule{
		Name: "AEQ_SYM", Premises: proof.From(alphaEqual.Of("t", "t'")), Conclusion: alphaEqual.Of("t'", "t"),
		Note: "α-equivalence is symmetric.",
	})
	aeqTrans = table.Add(proof.Rule{
		Name: "AEQ_TRANS", Premises: proof.From(alphaEqual.Of("t", "t'"), alphaEqual.Of("t'", "t''")), Conclusion: alphaEqual.Of("t", "t''"),
		Note: "α-equivalence is transitive.",
	})
	aeqApp = table.Add(proof.Rule{
		Name: "AEQ_APP", Premises: proof.From(alphaEqual.Of("t₁", "t₁'"), alphaEqual.Of("t₂", "t₂'")), Conclusion: alphaEqual.Of("t₁ t₂", "t₁' t₂'"),
		Note: "Applications are α-equivalent if their parts are.",
	})
	aeqLam = table.Add(proof.Rule{
		Name: "AEQ_LAM", Premises: proof.From(alphaEqual.Of("t", "t'")), Conclusion: alphaEqual.Of("λx. t", "λx. t'"),
		Note: "Functions with the same parameter are α-equivalent if their bodies are.",
	})
	aeqSubst = table.Add(proof.Rule{
		Name: "AEQ_SUBST", Conditions: []string{"x' ∉ FV(t)"}, Conclusion: alphaEqual.Of("λx. t", "λx'. [x'/x]t"),
		Note: "A parameter may take any name that is not free in the body.",
	})
	aeqIf = table.Add(proof.Rule{
		Name: "AEQ_IF", Premises: proof.From(alphaEqual.Of("t₁", "t₁'"), alphaEqual.Of("t₂", "t₂'"), alphaEqual.Of("t₃", "t₃'")),
		Conclusion: alphaEqual.Of("if t₁ then t₂ else t₃", "if t₁' then t₂' else t₃'"),
		Note:       "Conditionals are α-equivalent if their parts are.", Origin: proof.Added, Reason: noIfRule,
	})

	beqID = table.Add(proof.Rule{
		Name: "BEQ_ID", Conclusion: betaEqual.Of("t", "t"),
		Note: "Every term is β-equivalent to itself, up to the names of bound variables.",
	})
	beqSym = table.Add(proof.Rule{
		Name: "BEQ_SYM", Premises: proof.From(betaEqual.Of("t", "t'")), Conclusion: betaEqual.Of("t'", "t"),
		Note: "β-equivalence is symmetric.",
	})
	beqTrans = table.Add(proof.Rule{
		Name: "BEQ_TRANS", Premises: proof.From(betaEqual.Of("t", "t'"), betaEqual.Of("t'", "t''")), Conclusion: betaEqual.Of("t", "t''"),
		Note: "β-equivalence is transitive.",
	})
	beqApp = table.Add(proof.Rule{
		Name: "BEQ_APP", Premises: proof.From(betaEqual.Of("t₁", "t₁'"), betaEqual.Of("t₂", "t₂'")), Conclusion: betaEqual.Of("t₁ t₂", "t₁' t₂'"),
		Note: "Applications are β-equivalent if their parts are.",
	})
	beqLam = table.Add(proof.Rule{
		Name: "BEQ_LAM", Premises: proof.From(betaEqual.Of("t", "t'")), Conclusion: betaEqual.Of("λx. t", "λx. t'"),
		Note: "Functions are β-equivalent if their bodies are, so ≡β also works under λ.",
	})
	beqSubst = table.Add(proof.Rule{
		Name: "BEQ_SUBST", Conclusion: betaEqual.Of("(λx. t) t'", "[t'/x]t"),
		Note: "A function applied to any term, value or not, equals its body with that term in place of the parameter.",
	})
	beqIf = table.Add(proof.Rule{
		Name: "BEQ_IF", Premises: proof.From(betaEqual.Of("t₁", "t₁'"), betaEqual.Of("t₂", "t₂'"), betaEqual.Of("t₃", "t₃'")),
		Conclusion: betaEqual.Of("if t₁ then t₂ else t₃", "if t₁' then t₂' else t₃'"),
		Note:       "Conditionals are β-equivalent if their parts are.", Origin: proof.Added, Reason: noIfRule,
	})
	beqIfTrue = table.Add(proof.Rule{
		Name: "BEQ_IF_TRUE", Conclusion: betaEqual.Of("if true then t₁ else t₂", "t₁"),
		Note: "A conditional on true equals its first branch.", Origin: proof.Added, Reason: noIfRule,
	})
	beqIfFalse = table.Add(proof.Rule{
		Name: "BEQ_IF_FALSE", Conclusion: betaEqual.Of("if false then t₁ else t₂", "t₂"),
		Note: "A conditional on false equals its second branch.", Origin: proof.Added, Reason: noIfRule,
	})

	typingVar = table.Add(proof.Rule{
		Name: "TYPING_VAR", Conditions: []string{"x : T ∈ Γ"}, Conclusion: hasType.Of("Γ", "x", "T"),
		Note: "A variable has the type that the context gives it, or for a top-level name any instance of that type.",
	})
	typingAbs = table.Add(proof.Rule{
		Name: "TYPING_ABS", Premises: proof.From(hasType.Of("Γ, x : T₁", "t", "T₂")), Conclusion: hasType.Of("Γ", "λx. t", "T₁ → T₂"),
		Note: "A function has type T₁ → T₂ if its body has type T₂ when its parameter has type T₁.",
	})
	typingApp = table.Add(proof.Rule{
		Name: "TYPING_APP", Premises: proof.From(hasType.Of("Γ", "t₁", "T₁ → T₂"), hasType.Of("Γ", "t₂", "T₁")), Conclusion: hasType.Of("Γ", "t₁ t₂", "T₂"),
		Note: "A function takes an argument of its parameter's type, and gives a result of its result type.",
	})
	typingTrue = table.Add(proof.Rule{
		Name: "TYPING_TRUE", Conclusion: hasType.Of("Γ", "true", "Bool"),
		Note: "The constant true is a boolean.",
	})
	typingFalse = table.Add(proof.Rule{
		Name: "TYPING_FALSE", Conclusion: hasType.Of("Γ", "false", "Bool"),
		Note: "The constant false is a boolean.",
	})
	typingIf = table.Add(proof.Rule{
		Name: "TYPING_IF", Premises: proof.From(hasType.Of("Γ", "t₁", "Bool"), hasType.Of("Γ", "t₂", "T"), hasType.Of("Γ", "t₃", "T")),
		Conclusion: hasType.Of("Γ", "if t₁ then t₂ else t₃", "T"),
		Note:       "The condition is a boolean, and both branches have one type, which is that of the whole.",
	})
)

package numstr

import "gentzen/analysis/internal/proof"

var rules = new(proof.Table)

// The forms of judgement.
var (
	hasHeader = &proof.Form{Name: "Function headers", Format: "%s ⊢ %s(%s) : %s"}
	typing    = &proof.Form{Name: "Typing", Format: "%s ⊢ %s : %s"}
	isValue   = &proof.Form{Name: "Values", Format: "%s val", Auxiliary: true}
	steps     = &proof.Form{Name: "Steps", Format: "%s ↦ %s"}
	reaches   = &proof.Form{Name: "Many steps", Format: "%s ↦* %s"}
	splits    = &proof.Form{Name: "Evaluation contexts", Format: "%s = %s[%s]"}
	contracts = &proof.Form{Name: "Instruction steps", Format: "%s ↦ₛ %s"}
	equality  = &proof.Form{Name: "Definitional equality", Format: "%s ⊢ %s ≡ %s : %s"}
)

// Function headers and typing.
var (
	ruleFunH = rules.Add(proof.Rule{
		Name:       "FUNH",
		Conclusion: hasHeader.Of("Γ, f(T₁) : T₂", "f", "T₁", "T₂"),
		Note:       "A function has the header that the context gives it.",
	})
	ruleVar = rules.Add(proof.Rule{
		Name:       "VAR",
		Conclusion: typing.Of("Γ, x : T", "x", "T"),
		Note:       "A variable has the type that the context gives it.",
	})
	ruleStr = rules.Add(proof.Rule{
		Name:       "STR",
		Conclusion: typing.Of("Γ", "str[s]", "Str"),
		Note:       "A string literal is a string.",
	})
	ruleNum = rules.Add(proof.Rule{
		Name:       "NUM",
		Conclusion: typing.Of("Γ", "num[n]", "Num"),
		Note:       "A numeral is a number.",
	})
	rulePlus = rules.Add(proof.Rule{
		Name:       "PLUS",
		Premises:   proof.From(typing.Of("Γ", "e₁", "Num"), typing.Of("Γ", "e₂", "Num")),
		Conclusion: typing.Of("Γ", "plus(e₁; e₂)", "Num"),
		Note:       "The sum of two numbers is a number.",
	})
	ruleMult = rules.Add(proof.Rule{
		Name:       "MULT",
		Premises:   proof.From(typing.Of("Γ", "e₁", "Num"), typing.Of("Γ", "e₂", "Num")),
		Conclusion: typing.Of("Γ", "mult(e₁; e₂)", "Num"),
		Note:       "The product of two numbers is a number.",
	})
	ruleLength = rules.Add(proof.Rule{
		Name:       "LENGTH",
		Premises:   proof.From(typing.Of("Γ", "e", "Str")),
		Conclusion: typing.Of("Γ", "len(e)", "Num"),
		Note:       "The length of a string is a number.",
	})
	ruleCat = rules.Add(proof.Rule{
		Name:       "CAT",
		Premises:   proof.From(typing.Of("Γ", "e₁", "Str"), typing.Of("Γ", "e₂", "Str")),
		Conclusion: typing.Of("Γ", "cat(e₁; e₂)", "Str"),
		Note:       "Two strings joined are a string.",
	})
	ruleLet = rules.Add(proof.Rule{
		Name:       "LET",
		Premises:   proof.From(typing.Of("Γ", "e₁", "T₁"), typing.Of("Γ, x : T₁", "e₂", "T₂")),
		Conclusion: typing.Of("Γ", "let(e₁; x.e₂)", "T₂"),
		Note:       "A let has the type of its body, in which x has the type of the bound expression.",
	})
	ruleFun = rules.Add(proof.Rule{
		Name:       "FUN",
		Premises:   proof.From(typing.Of("Γ, x : T₁", "e₁", "T₂"), typing.Of("Γ, f(T₁) : T₂", "e₂", "T")),
		Conclusion: typing.Of("Γ", "fun[T₁; T₂](x.e₁; f.e₂)", "T"),
		Note:       "The body must meet the header, and f may be called in e₂ but not in its own body.",
	})
	ruleCall = rules.Add(proof.Rule{
		Name:       "CALL",
		Premises:   proof.From(hasHeader.Of("Γ", "f", "T₁", "T₂"), typing.Of("Γ", "e", "T₁")),
		Conclusion: typing.Of("Γ", "call[f](e)", "T₂"),
		Note:       "A call has the function's result type if the argument has its parameter type.",
	})
)

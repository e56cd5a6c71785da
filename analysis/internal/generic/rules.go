package generic

import "gentzen/analysis/internal/proof"

var rules = new(proof.Table)

// The forms of judgement.
var (
	kinding = &proof.Form{Name: "Kinding", Format: "%s type ⊢ %s type"}
	typing  = &proof.Form{Name: "Typing", Format: "%s ⊢ %s : %s"}
	isValue = &proof.Form{Name: "Values", Format: "%s val", Auxiliary: true}
	steps   = &proof.Form{Name: "Steps", Format: "%s ↦ %s"}
	reaches = &proof.Form{Name: "Many steps", Format: "%s ↦* %s"}
)

// Kinding: which X.T are positive type operators.
var (
	ruleKVar = rules.Add(proof.Rule{
		Name:       "K_VAR",
		Conclusion: kinding.Of("X", "X"),
		Note:       "The operator's own variable marks a place that map transforms.",
	})
	ruleKVoid = rules.Add(proof.Rule{
		Name:       "K_VOID",
		Conclusion: kinding.Of("X", "Void"),
		Note:       "Void is a constant operator.",
	})
	ruleKUnit = rules.Add(proof.Rule{
		Name:       "K_UNIT",
		Conclusion: kinding.Of("X", "Unit"),
		Note:       "Unit is a constant operator.",
	})
	ruleKSum = rules.Add(proof.Rule{
		Name:       "K_SUM",
		Premises:   proof.From(kinding.Of("X", "T₁"), kinding.Of("X", "T₂")),
		Conclusion: kinding.Of("X", "Sum(T₁; T₂)"),
		Note:       "A sum of positive operators is positive.",
	})
	ruleKProd = rules.Add(proof.Rule{
		Name:       "K_PROD",
		Premises:   proof.From(kinding.Of("X", "T₁"), kinding.Of("X", "T₂")),
		Conclusion: kinding.Of("X", "Prod(T₁; T₂)"),
		Note:       "A product of positive operators is positive.",
	})
	ruleKArrow = rules.Add(proof.Rule{
		Name:       "K_ARROW",
		Premises:   proof.From(kinding.Of("X", "T₂")),
		Conditions: []string{"FV(T₁) = ∅"},
		Conclusion: kinding.Of("X", "Arrow(T₁; T₂)"),
		Note:       "X may stand in a function's result, but not in its argument.",
		Origin:     proof.Corrected,
		Reason:     "The sheet asks only that X is not free in T₁, which lets in variables that the kinding context does not declare.",
	})
)

// Typing.
var (
	ruleVar = rules.Add(proof.Rule{
		Name:       "VAR",
		Conclusion: typing.Of("Γ, x : T", "x", "T"),
		Note:       "A variable has the type that the context gives it.",
	})
	ruleTriv = rules.Add(proof.Rule{
		Name:       "TRIV",
		Conclusion: typing.Of("Γ", "triv", "Unit"),
		Note:       "triv is the one value of Unit.",
	})
	ruleProd = rules.Add(proof.Rule{
		Name:       "PROD",
		Premises:   proof.From(typing.Of("Γ", "e₁", "T₁"), typing.Of("Γ", "e₂", "T₂")),
		Conclusion: typing.Of("Γ", "prod(e₁; e₂)", "Prod(T₁; T₂)"),
		Note:       "A pair has the product of its parts' types.",
	})
	ruleMatchProd = rules.Add(proof.Rule{
		Name:       "MATCHPROD",
		Premises:   proof.From(typing.Of("Γ", "e", "Prod(T₁; T₂)"), typing.Of("Γ, x : T₁, y : T₂", "e₂", "T")),
		Conclusion: typing.Of("Γ", "match(e; prod(x; y) → e₂)", "T"),
		Note:       "Matching a pair names both its parts; fst(e) and snd(e) abbreviate the matches that return one of them.",
	})
	ruleRec = rules.Add(proof.Rule{
		Name:       "REC",
		Premises:   proof.From(typing.Of("Γ, r : T", "e", "T")),
		Conclusion: typing.Of("Γ", "rec[T](r.e)", "T"),
		Note:       "The body must have the type at which it refers to itself as r.",
	})
	ruleLet = rules.Add(proof.Rule{
		Name:       "LET",
		Premises:   proof.From(typing.Of("Γ", "e₁", "T₁"), typing.Of("Γ, x : T₁", "e₂", "T₂")),
		Conclusion: typing.Of("Γ", "let(e₁; x.e₂)", "T₂"),
		Note:       "A let has the type of its body, in which x has the one type of the bound expression.",
	})
	ruleLam = rules.Add(proof.Rule{
		Name:       "LAM",
		Premises:   proof.From(typing.Of("Γ, x : T₁", "e", "T₂")),
		Conclusion: typing.Of("Γ", "lam[T₁](x.e)", "Arrow(T₁; T₂)"),
		Note:       "A function goes from the type of its parameter to the type of its body.",
	})
	ruleApp = rules.Add(proof.Rule{
		Name:       "APP",
		Premises:   proof.From(typing.Of("Γ", "e₁", "Arrow(T₁; T₂)"), typing.Of("Γ", "e₂", "T₁")),
		Conclusion: typing.Of("Γ", "app(e₁; e₂)", "T₂"),
		Note:       "A function applied to an argument of its parameter type gives its result type.",
	})
	ruleInjectLeft = rules.Add(proof.Rule{
		Name:       "INJECTLEFT",
		Premises:   proof.From(typing.Of("Γ", "e", "T₁")),
		Conclusion: typing.Of("Γ", "left(e)", "Sum(T₁; T₂)"),
		Note:       "left puts an expression in a sum, whose right side may be any type.",
	})
	ruleInjectRight = rules.Add(proof.Rule{
		Name:       "INJECTRIGHT",
		Premises:   proof.From(typing.Of("Γ", "e", "T₂")),
		Conclusion: typing.Of("Γ", "right(e)", "Sum(T₁; T₂)"),
		Note:       "right puts an expression in a sum, whose left side may be any type.",
	})
	ruleMatchSum = rules.Add(proof.Rule{
		Name:       "MATCHSUM",
		Premises:   proof.From(typing.Of("Γ", "e", "Sum(T₁; T₂)"), typing.Of("Γ, x : T₁", "e₁", "T"), typing.Of("Γ, y : T₂", "e₂", "T")),
		Conclusion: typing.Of("Γ", "match(e; left(x) → e₁; right(y) → e₂)", "T"),
		Note:       "Matching a sum takes a branch for each side, and both have the same type.",
		Origin:     proof.Corrected,
		Reason:     "The sheet's left pattern binds y, though its premise is about x.",
	})
	ruleAbort = rules.Add(proof.Rule{
		Name:       "ABORT",
		Premises:   proof.From(typing.Of("Γ", "e", "Void")),
		Conclusion: typing.Of("Γ", "abort(e)", "T"),
		Note:       "Void has no value, so an expression of it may stand for any type.",
	})
	ruleMap = rules.Add(proof.Rule{
		Name:       "MAP",
		Premises:   proof.From(kinding.Of("X", "T"), typing.Of("Γ, x : T₁", "e₂", "T₂"), typing.Of("Γ", "e₁", "[T₁/X]T")),
		Conclusion: typing.Of("Γ", "map[X.T](x.e₂; e₁)", "[T₂/X]T"),
		Note:       "map turns each T₁ that X marks in e₁ into a T₂, provided that X.T is positive.",
	})
	ruleTrue = rules.Add(proof.Rule{
		Name:       "TRUE",
		Conclusion: typing.Of("Γ", "True", "Bool"),
		Note:       "True is left(triv), and Bool is Sum(Unit; Unit).",
	})
	ruleFalse = rules.Add(proof.Rule{
		Name:       "FALSE",
		Conclusion: typing.Of("Γ", "False", "Bool"),
		Note:       "False is right(triv), and Bool is Sum(Unit; Unit).",
	})
	ruleIf = rules.Add(proof.Rule{
		Name:       "IF",
		Premises:   proof.From(typing.Of("Γ", "e", "Bool"), typing.Of("Γ", "e₁", "T"), typing.Of("Γ", "e₂", "T")),
		Conclusion: typing.Of("Γ", "if(e; e₁; e₂)", "T"),
		Note:       "An if matches on a Bool, and both branches have the same type.",
	})
	ruleNothing = rules.Add(proof.Rule{
		Name:       "NOTHING",
		Conclusion: typing.Of("Γ", "nothing", "Maybe(T)"),
		Note:       "nothing is left(triv), and Maybe(T) is Sum(Unit; T).",
	})
	ruleJust = rules.Add(proof.Rule{
		Name:       "JUST",
		Premises:   proof.From(typing.Of("Γ", "e", "T")),
		Conclusion: typing.Of("Γ", "just(e)", "Maybe(T)"),
		Note:       "just(e) is right(e), and Maybe(T) is Sum(Unit; T).",
	})
	ruleIfN = rules.Add(proof.Rule{
		Name:       "IFN",
		Premises:   proof.From(typing.Of("Γ", "e", "Maybe(T)"), typing.Of("Γ", "e₁", "T'"), typing.Of("Γ, x : T", "e₂", "T'")),
		Conclusion: typing.Of("Γ", "ifNothing[T](e; e₁; x.e₂)", "T'"),
		Note:       "ifNothing matches on a Maybe of element type T: it gives e₁ for nothing, and e₂ for just(x).",
	})
)

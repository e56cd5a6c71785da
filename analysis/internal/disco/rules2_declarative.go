package disco

import "gentzen/analysis/internal/proof"

// has is Γ ⊢ t : T, for a rule.
func has(t, typ string) proof.Judgement { return hasType.Of("Γ", t, typ) }

// Declarative typing.
var (
	tyVar = where("x : T ∈ Γ", rule("TY_VAR", "A variable has the type that the context gives it.",
		has("x", "T")))
	tyUnit  = rule("TY_UNIT", "The unit value has the unit type.", has("()", "𝟙"))
	tyTrue  = rule("TY_TRUE", "The constant true is a boolean.", has("true", "𝔹"))
	tyFalse = rule("TY_FALSE", "The constant false is a boolean.", has("false", "𝔹"))
	tyAbs   = rule("TY_ABS", "A function has a function type if its body has the result type, given its parameter's.",
		has("x ↦ t", "T₁ → T"), hasType.Of("Γ, x : T₁", "t", "T"))
	tyApply = rule("TY_APPLY", "A function applied to an argument from its domain has its result type.",
		has("t t'", "T₂"), has("t", "T₁ → T₂"), has("t'", "T₁"))
	tyPair = rule("TY_PAIR", "A pair has the product of its components' types.",
		has("(t₁, t₂)", "T₁ × T₂"), has("t₁", "T₁"), has("t₂", "T₂"))
	tyInl = rule("TY_INL", "A left injection belongs to any sum whose left side holds its contents.",
		has("inl t", "T₁ ⊎ T₂"), has("t", "T₁"))
	tyInr = rule("TY_INR", "A right injection belongs to any sum whose right side holds its contents.",
		has("inr t", "T₁ ⊎ T₂"), has("t", "T₂"))
	tyNat = rule("TY_NAT", "A numeral is a natural number.", has("n", "ℕ"))
	tyAdd = rule("TY_ADD", "Every numeric type ν is closed under addition.",
		has("t₁ + t₂", "ν"), has("t₁", "ν"), has("t₂", "ν"))
	tyMul = rule("TY_MUL", "Every numeric type ν is closed under multiplication.",
		has("t₁ * t₂", "ν"), has("t₁", "ν"), has("t₂", "ν"))
	tySub = rule("TY_SUB", "Subtraction needs a numeric type that contains the integers.",
		has("t₁ - t₂", "ν"), has("t₁", "ν"), has("t₂", "ν"), subtypeOf.Of("ℤ", "ν"))
	tyNeg = rule("TY_NEG", "Negation needs a numeric type that contains the integers.",
		has("-t", "ν"), has("t", "ν"), subtypeOf.Of("ℤ", "ν"))
	tyDiv = rule("TY_DIV", "Division needs a numeric type that contains the rational numbers.",
		has("t₁ / t₂", "ν"), has("t₁", "ν"), has("t₂", "ν"), subtypeOf.Of("ℚ", "ν"))
	tyMulNum = rule("TY_MUL_NUM", "Numbers written side by side are multiplied.",
		has("t t'", "ν"), has("t", "ν"), has("t'", "ν"))
	tyEq = rule("TY_EQ", "Terms of one type can be tested for equality if that is decidable.",
		has("t₁ ≡ t₂", "𝔹"), has("t₁", "T"), has("t₂", "T"), isDecidable.Of("T"))
	tyLt = rule("TY_LT", "Terms of one ordered type can be compared.",
		has("t₁ < t₂", "𝔹"), has("t₁", "T"), has("t₂", "T"), isOrdered.Of("T"))
	tyAnd = rule("TY_AND", "The conjunction of booleans is a boolean.",
		has("t₁ && t₂", "𝔹"), has("t₁", "𝔹"), has("t₂", "𝔹"))
	tyOr = rule("TY_OR", "The disjunction of booleans is a boolean.",
		has("t₁ || t₂", "𝔹"), has("t₁", "𝔹"), has("t₂", "𝔹"))
	tyLet = rule("TY_LET", "A let has the type of its body, in which x has the type of the bound term.",
		has("let x = t₁ in t₂", "T₂"), has("t₁", "T₁"), hasType.Of("Γ, x : T₁", "t₂", "T₂"))
	tyCase = rule("TY_CASE", "A case has the type of its branches.",
		has("case b", "T"), branchesHave.Of("Γ", "b", "T"))
	tyAscribe = rule("TY_ASCRIBE", "An ascription has the type that it states, if its term does.",
		has("(t : T)", "T"), has("t", "T"))

	tySubsume = added("Without it, subtyping plays no part in this system, and 1 - 2 has no type.",
		rule("TY_SUBSUME", "A term of a subtype also has the larger type.",
			has("t", "T"), has("t", "T'"), subtypeOf.Of("T'", "T")))
	tyNot = added(newOperator, rule("TY_NOT", "The negation of a boolean is a boolean.",
		has("not t", "𝔹"), has("t", "𝔹")))
	tyNeq = added(newOperator, rule("TY_NEQ", "Terms of one type can be told apart if equality on it is decidable.",
		has("t₁ ≠ t₂", "𝔹"), has("t₁", "T"), has("t₂", "T"), isDecidable.Of("T")))
	tyLeq = added(newOperator, rule("TY_LEQ", "Like <, the comparison ≤ works at an ordered type.",
		has("t₁ ≤ t₂", "𝔹"), has("t₁", "T"), has("t₂", "T"), isOrdered.Of("T")))
	tyGt = added(newOperator, rule("TY_GT", "Like <, the comparison > works at an ordered type.",
		has("t₁ > t₂", "𝔹"), has("t₁", "T"), has("t₂", "T"), isOrdered.Of("T")))
	tyGeq = added(newOperator, rule("TY_GEQ", "Like <, the comparison ≥ works at an ordered type.",
		has("t₁ ≥ t₂", "𝔹"), has("t₁", "T"), has("t₂", "T"), isOrdered.Of("T")))
	tyPow = added(newOperator, rule("TY_POW", "A natural power is a repeated product, so it has the type of its base.",
		has("t₁ ^ t₂", "ν"), has("t₁", "ν"), has("t₂", "ℕ")))
	tyPowInt = added(newOperator, rule("TY_POW_INT", "An integer power may divide, so it is rational.",
		has("t₁ ^ t₂", "ℚ"), has("t₁", "ν"), has("t₂", "ℤ")))
	tyMod = added(newOperator, rule("TY_MOD", "The natural numbers and the integers are closed under remainders.",
		has("t₁ % t₂", "ν"), has("t₁", "ν"), has("t₂", "ν"), subtypeOf.Of("ν", "ℤ")))
	tyDivides = added(newOperator, rule("TY_DIVIDES", "Whether one integer divides another is a boolean.",
		has("t₁ | t₂", "𝔹"), has("t₁", "ℤ"), has("t₂", "ℤ")))
)

// Branches and guards.
var (
	btyEmpty = rule("BTY_EMPTY", "With no branches there is no result, so any type will do.",
		branchesHave.Of("Γ", "∅", "T"))
	btySkip = rule("BTY_SKIP", "An empty branch is skipped.",
		branchesHave.Of("Γ", "{ b", "T"), branchesHave.Of("Γ", "b", "T"))
	btyCons = rule("BTY_CONS", "The first branch and the others have the same type.",
		branchesHave.Of("Γ", "{t g b", "T"), guardedHas.Of("Γ", "t", "g", "T"), branchesHave.Of("Γ", "b", "T"))

	gtyTop = rule("GTY_TOP", "With no guard left, a branch has the type of its result.",
		guardedHas.Of("Γ", "t", "⊤", "T"), has("t", "T"))
	gtyIf = rule("GTY_IF", "The condition of an if is a boolean.",
		guardedHas.Of("Γ", "t₁", "if t₂ g", "T"), has("t₂", "𝔹"), guardedHas.Of("Γ", "t₁", "g", "T"))
	gtyWhen = rule("GTY_WHEN", "A pattern has the type of the term that it matches, and binds in the rest of the branch.",
		guardedHas.Of("Γ", "t₁", "when t₂ = p g", "T"),
		binds("p", "T₂", "Γ₂"), has("t₂", "T₂"), guardedHas.Of("Γ, Γ₂", "t₁", "g", "T"))
)

// binds is Γ ⊢p p : T ⇝ Γ', for a rule.
func binds(p, typ, bindings string) proof.Judgement { return patternBinds.Of("Γ", p, typ, bindings) }

const bindsOnce = "no name is bound twice"

// Patterns, which both systems share.
var (
	pVar   = rule("P_VAR", "A variable matches at any type, and is bound at that type.", binds("x", "T", "x : T"))
	pWild  = rule("P_WILD", "The wildcard matches at any type, and binds nothing.", binds("_", "T", "∅"))
	pUnit  = rule("P_UNIT", "The pattern () matches at the unit type.", binds("()", "𝟙", "∅"))
	pTrue  = rule("P_TRUE", "The pattern true matches a boolean.", binds("true", "𝔹", "∅"))
	pFalse = rule("P_FALSE", "The pattern false matches a boolean.", binds("false", "𝔹", "∅"))
	pPair  = corrected("The sheet lets both sides bind one name, and does not say which wins.",
		where(bindsOnce, rule("P_PAIR", "A pair pattern matches at a product, and binds what its components bind.",
			binds("(p₁, p₂)", "T₁ × T₂", "Γ₁, Γ₂"), binds("p₁", "T₁", "Γ₁"), binds("p₂", "T₂", "Γ₂"))))
	pInl = rule("P_INL", "The pattern inl p matches at a sum, and p at its left side.",
		binds("inl p", "T₁ ⊎ T₂", "Γ₁"), binds("p", "T₁", "Γ₁"))
	pInr = rule("P_INR", "The pattern inr p matches at a sum, and p at its right side.",
		binds("inr p", "T₁ ⊎ T₂", "Γ₂"), binds("p", "T₂", "Γ₂"))
	pNat = corrected("The sheet allows ℕ only, so that an integer or a fraction could not be matched against 0.",
		rule("P_NAT", "A numeral matches at any numeric type.", binds("n", "ν", "∅")))
	pSucc = rule("P_SUCC", "The pattern S p matches a natural number, and p its predecessor.",
		binds("S p", "ℕ", "Γ'"), binds("p", "ℕ", "Γ'"))
)

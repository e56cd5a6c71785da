package disco

import "gentzen/analysis/internal/proof"

// out is Γ ⊢ t ⇒ T, for a rule: the type comes out of the term.
func out(t, typ string) proof.Judgement { return infers.Of("Γ", t, typ) }

// in is Γ ⊢ t ⇐ T, for a rule: the type goes into the term.
func in(t, typ string) proof.Judgement { return checks.Of("Γ", t, typ) }

// comparing returns a rule for a comparison, whose operands' lub must have a property.
func comparing(name, note, operator string, property *proof.Form) *proof.Rule {
	return rule(name, note, out("t₁ "+operator+" t₂", "𝔹"),
		out("t₁", "T₁"), out("t₂", "T₂"), lubOf.Of("T₃", "T₁", "T₂"), property.Of("T₃"))
}

// Synthesis.
var (
	infVar = where("x : T ∈ Γ", rule("INF_VAR", "A variable synthesises the type that the context gives it.",
		out("x", "T")))
	infUnit  = rule("INF_UNIT", "The unit value synthesises the unit type.", out("()", "𝟙"))
	infTrue  = rule("INF_TRUE", "The constant true synthesises 𝔹.", out("true", "𝔹"))
	infFalse = rule("INF_FALSE", "The constant false synthesises 𝔹.", out("false", "𝔹"))
	infApply = rule("INF_APPLY", "The function synthesises its type, and the argument is checked against its domain.",
		out("t t'", "T₂"), out("t", "T₁ → T₂"), in("t'", "T₁"))
	infMulNum = rule("INF_MUL_NUM", "Numbers side by side are multiplied, at the larger of their types.",
		out("t t'", "ν₃"), out("t", "ν₁"), out("t'", "ν₂"), lubOf.Of("ν₃", "ν₁", "ν₂"))
	infPair = rule("INF_PAIR", "A pair synthesises the product of its components' types.",
		out("(t₁, t₂)", "T₁ × T₂"), out("t₁", "T₁"), out("t₂", "T₂"))
	infNat = rule("INF_NAT", "A numeral synthesises ℕ, the least numeric type.", out("n", "ℕ"))
	infAdd = rule("INF_ADD", "A sum of numbers has the larger of their types.",
		out("t₁ + t₂", "ν₃"), out("t₁", "ν₁"), out("t₂", "ν₂"), lubOf.Of("ν₃", "ν₁", "ν₂"))
	infMul = rule("INF_MUL", "A product of numbers has the larger of their types.",
		out("t₁ * t₂", "ν₃"), out("t₁", "ν₁"), out("t₂", "ν₂"), lubOf.Of("ν₃", "ν₁", "ν₂"))
	infSub = corrected("The sheet concludes ν₃, which would make 1 - 2 a natural number.",
		rule("INF_SUB", "A difference may be negative, so its type is at least ℤ.",
			out("t₁ - t₂", "ν₄"), out("t₁", "ν₁"), out("t₂", "ν₂"), lubOf.Of("ν₃", "ν₁", "ν₂"), lubOf.Of("ν₄", "ν₃", "ℤ")))
	infNeg = rule("INF_NEG", "The type of a negation is at least ℤ.",
		out("-t", "ν₂"), out("t", "ν"), lubOf.Of("ν₂", "ν", "ℤ"))
	infDiv = rule("INF_DIV", "A quotient is rational, even where the division is exact.",
		out("t₁ / t₂", "ℚ"), in("t₁", "ℚ"), in("t₂", "ℚ"))
	infEq = comparing("INF_EQ", "Equality is tested at the least upper bound of the two types, where it must be decidable.", "≡", isDecidable)
	infLt = corrected("The sheet asks for Ordered T₂, but the comparison works at T₃.",
		comparing("INF_LT", "Terms are compared at the least upper bound of their types, which must be ordered.", "<", isOrdered))
	infAnd = rule("INF_AND", "Both sides of a conjunction are checked against 𝔹.",
		out("t₁ && t₂", "𝔹"), in("t₁", "𝔹"), in("t₂", "𝔹"))
	infOr = rule("INF_OR", "Both sides of a disjunction are checked against 𝔹.",
		out("t₁ || t₂", "𝔹"), in("t₁", "𝔹"), in("t₂", "𝔹"))
	infLet = corrected("The sheet concludes T₁, the type of the bound term, in place of the body's.",
		rule("INF_LET", "A let synthesises the type of its body, in which x has the type of the bound term.",
			out("let x = t₁ in t₂", "T₂"), out("t₁", "T₁"), infers.Of("Γ, x : T₁", "t₂", "T₂")))
	infAscribe = rule("INF_ASCRIBE", "An ascription synthesises the type that it states, against which its term is checked.",
		out("(t : T)", "T"), in("t", "T"))

	infCase = added(noCaseRule, rule("INF_CASE", "A case synthesises the least upper bound of its branches, taken from the left.",
		out("case b", "T"), branchesInfer.Of("Γ", "b", "T")))
	infNot = added(newOperator, rule("INF_NOT", "The operand of not is checked against 𝔹.",
		out("not t", "𝔹"), in("t", "𝔹")))
	infNeq = added(newOperator, comparing("INF_NEQ", "Like ≡, the test ≠ needs decidable equality at the least upper bound.", "≠", isDecidable))
	infLeq = added(newOperator, comparing("INF_LEQ", "Like <, the comparison ≤ needs an ordered least upper bound.", "≤", isOrdered))
	infGt  = added(newOperator, comparing("INF_GT", "Like <, the comparison > needs an ordered least upper bound.", ">", isOrdered))
	infGeq = added(newOperator, comparing("INF_GEQ", "Like <, the comparison ≥ needs an ordered least upper bound.", "≥", isOrdered))
	infPow = added(newOperator, rule("INF_POW", "A natural power keeps the type of its base.",
		out("t₁ ^ t₂", "ν"), out("t₁", "ν"), out("t₂", "ℕ")))
	infPowInt = added(newOperator, rule("INF_POW_INT", "An integer exponent may be negative, so the power is rational.",
		out("t₁ ^ t₂", "ℚ"), out("t₁", "ν"), out("t₂", "ℤ")))
	infMod = added(newOperator, rule("INF_MOD", "A remainder has the larger of its operands' types, which may not be ℚ.",
		out("t₁ % t₂", "ν₃"), out("t₁", "ν₁"), out("t₂", "ν₂"), lubOf.Of("ν₃", "ν₁", "ν₂"), subtypeOf.Of("ν₃", "ℤ")))
	infDivides = added(newOperator, rule("INF_DIVIDES", "Both sides of a test of divisibility are checked against ℤ.",
		out("t₁ | t₂", "𝔹"), in("t₁", "ℤ"), in("t₂", "ℤ")))
)

// Checking.
var (
	chkAbs = rule("CHK_ABS", "A function takes its parameter's type from the function type that it is checked against.",
		in("x ↦ t", "T₁ → T"), checks.Of("Γ, x : T₁", "t", "T"))
	chkInl = rule("CHK_INL", "The contents of a left injection are checked against the left side of the sum.",
		in("inl t", "T₁ ⊎ T₂"), in("t", "T₁"))
	chkInr = rule("CHK_INR", "The contents of a right injection are checked against the right side of the sum.",
		in("inr t", "T₁ ⊎ T₂"), in("t", "T₂"))
	chkFlip = rule("CHK_FLIP", "Any other term synthesises a type, which must be a subtype of the one wanted.",
		in("t", "T"), out("t", "T'"), subtypeOf.Of("T'", "T"))

	chkPair = added("Without it, a function or an injection inside a pair needs an ascription of its own.",
		rule("CHK_PAIR", "A pair is checked against a product component by component.",
			in("(t₁, t₂)", "T₁ × T₂"), in("t₁", "T₁"), in("t₂", "T₂")))
	chkLet = added("Without it, a function or an injection in the body of a let needs an ascription of its own.",
		rule("CHK_LET", "The bound term synthesises its type, and the body is checked.",
			in("let x = t₁ in t₂", "T₂"), out("t₁", "T₁"), checks.Of("Γ, x : T₁", "t₂", "T₂")))
	chkCase = added(noCaseRule, rule("CHK_CASE", "Every branch of a case is checked against the type wanted.",
		in("case b", "T"), branchesCheck.Of("Γ", "b", "T")))
)

// Branches and guards, when a case synthesises.
var (
	binfEmpty = added(noCaseRule, rule("BINF_EMPTY", "No branches synthesise 𝟘, the least type.",
		branchesInfer.Of("Γ", "∅", "𝟘")))
	binfSkip = added(noCaseRule, rule("BINF_SKIP", "An empty branch leaves the type as it is.",
		branchesInfer.Of("Γ", "b {", "T"), branchesInfer.Of("Γ", "b", "T")))
	binfSnoc = added(noCaseRule, rule("BINF_SNOC", "The type of the last branch is joined to that of the branches before it.",
		branchesInfer.Of("Γ", "b {t g", "T₃"),
		branchesInfer.Of("Γ", "b", "T₁"), guardedInfers.Of("Γ", "t", "g", "T₂"), lubOf.Of("T₃", "T₁", "T₂")))

	ginfTop = added(noCaseRule, rule("GINF_TOP", "With no guard left, a branch synthesises the type of its result.",
		guardedInfers.Of("Γ", "t", "⊤", "T"), out("t", "T")))
	ginfIf = added(noCaseRule, rule("GINF_IF", "The condition is checked against 𝔹, and the rest of the branch synthesises.",
		guardedInfers.Of("Γ", "t₁", "if t₂ g", "T"), in("t₂", "𝔹"), guardedInfers.Of("Γ", "t₁", "g", "T")))
	ginfWhen = added(noCaseRule, rule("GINF_WHEN", "The matched term gives the pattern its type, and the rest of the branch synthesises.",
		guardedInfers.Of("Γ", "t₁", "when t₂ = p g", "T"),
		out("t₂", "T₂"), binds("p", "T₂", "Γ₂"), guardedInfers.Of("Γ, Γ₂", "t₁", "g", "T")))
)

// Branches and guards, when a case is checked.
var (
	bchkEmpty = added(noCaseRule, rule("BCHK_EMPTY", "No branches check against any type.",
		branchesCheck.Of("Γ", "∅", "T")))
	bchkSkip = added(noCaseRule, rule("BCHK_SKIP", "An empty branch has nothing to check.",
		branchesCheck.Of("Γ", "{ b", "T"), branchesCheck.Of("Γ", "b", "T")))
	bchkCons = added(noCaseRule, rule("BCHK_CONS", "The first branch and the others are checked against the same type.",
		branchesCheck.Of("Γ", "{t g b", "T"), guardedChecks.Of("Γ", "t", "g", "T"), branchesCheck.Of("Γ", "b", "T")))

	gchkTop = added(noCaseRule, rule("GCHK_TOP", "With no guard left, the result of the branch is checked.",
		guardedChecks.Of("Γ", "t", "⊤", "T"), in("t", "T")))
	gchkIf = added(noCaseRule, rule("GCHK_IF", "The condition is checked against 𝔹, and then the rest of the branch.",
		guardedChecks.Of("Γ", "t₁", "if t₂ g", "T"), in("t₂", "𝔹"), guardedChecks.Of("Γ", "t₁", "g", "T")))
	gchkWhen = added(noCaseRule, rule("GCHK_WHEN", "The matched term gives the pattern its type, and the rest of the branch is checked.",
		guardedChecks.Of("Γ", "t₁", "when t₂ = p g", "T"),
		out("t₂", "T₂"), binds("p", "T₂", "Γ₂"), guardedChecks.Of("Γ, Γ₂", "t₁", "g", "T")))
)

package disco

// The side conditions that choose between strict and lazy.
const (
	isStrict = "x has a numeric type"
	isLazy   = "x has no numeric type"
)

// Values.
var (
	valNum  = added(valueGrammar, rule("VAL_NUM", "Every number is a value, be it negative or a fraction in lowest terms.", isValue.Of("n")))
	valAbs  = added(valueGrammar, rule("VAL_ABS", "A function is a value, whatever its body.", isValue.Of("x ↦ t")))
	valPair = added(valueGrammar, rule("VAL_PAIR", "A pair of values is a value.",
		isValue.Of("(t₁, t₂)"), isValue.Of("t₁"), isValue.Of("t₂")))
	valInl = added(valueGrammar, rule("VAL_INL", "The left injection of a value is a value.",
		isValue.Of("inl t"), isValue.Of("t")))
	valInr = added(valueGrammar, rule("VAL_INR", "The right injection of a value is a value.",
		isValue.Of("inr t"), isValue.Of("t")))
	valUnit  = added(valueMissing, rule("VAL_UNIT", "The constant () is a value.", isValue.Of("()")))
	valTrue  = added(valueMissing, rule("VAL_TRUE", "The constant true is a value.", isValue.Of("true")))
	valFalse = added(valueMissing, rule("VAL_FALSE", "The constant false is a value.", isValue.Of("false")))
)

// Reduction. Where several rules apply, the leftmost step is taken.
var (
	betaNum = corrected(parameterType, where(isStrict,
		rule("BETA_NUM", "A numeric parameter is replaced by the value of the argument.",
			steps.Of("(x ↦ t) v", "{v/x}t"))))
	beta = corrected(parameterType, where(isLazy,
		rule("BETA", "Any other parameter is replaced by the argument, unevaluated.",
			steps.Of("(x ↦ t₁) t₂", "{t₂/x}t₁"))))
	congAppFun = rule("CONG_APP_FUN", "The function is evaluated before its argument.",
		steps.Of("t₁ t", "t₁' t"), steps.Of("t₁", "t₁'"))
	congAppNum = corrected(parameterType, where(isStrict,
		rule("CONG_APP_NUM", "The argument for a numeric parameter is evaluated before the call.",
			steps.Of("(x ↦ t) t₁", "(x ↦ t) t₁'"), steps.Of("t₁", "t₁'"))))
	congFst = rule("CONG_FST", "The first component of a pair steps when its value is needed.",
		steps.Of("(t₁, t₂)", "(t₁', t₂)"), steps.Of("t₁", "t₁'"))
	congSnd = rule("CONG_SND", "The second component steps when its value is needed, and nothing more of the first.",
		steps.Of("(t₁, t₂)", "(t₁, t₂')"), steps.Of("t₂", "t₂'"))
	congInl = rule("CONG_INL", "The contents of a left injection step when their value is needed.",
		steps.Of("inl t", "inl t'"), steps.Of("t", "t'"))
	congInr = rule("CONG_INR", "The contents of a right injection step when their value is needed.",
		steps.Of("inr t", "inr t'"), steps.Of("t", "t'"))
	congUop = rule("CONG_UOP", "The operand of - or not is evaluated first.",
		steps.Of("uop t₁", "uop t₁'"), steps.Of("t₁", "t₁'"))
	uop = rule("UOP", "A unary operator on a value is computed.",
		steps.Of("uop v", "⟦uop v⟧"))
	congBopL = rule("CONG_BOP_L", "The left operand is evaluated first.",
		steps.Of("t₁ bop t₂", "t₁' bop t₂"), steps.Of("t₁", "t₁'"))
	congBopR = rule("CONG_BOP_R", "The right operand is evaluated once the left is a value, even for && and ||.",
		steps.Of("t₁ bop t₂", "t₁ bop t₂'"), steps.Of("t₂", "t₂'"))
	bop = rule("BOP", "A binary operator on two values is computed; numbers side by side are multiplied.",
		steps.Of("v₁ bop v₂", "⟦v₁ bop v₂⟧"))
	congLetNum = corrected(parameterType, where(isStrict,
		rule("CONG_LET_NUM", "A number is evaluated before it is bound.",
			steps.Of("let x = t₁ in t₂", "let x = t₁' in t₂"), steps.Of("t₁", "t₁'"))))
	letNum = corrected(parameterType, where(isStrict,
		rule("LET_NUM", "A numeric variable is replaced by its value.",
			steps.Of("let x = v₁ in t₂", "{v₁/x}t₂"))))
	letLazy = corrected(parameterType, where(isLazy,
		rule("LET", "Any other variable is replaced by its term, unevaluated.",
			steps.Of("let x = t₁ in t₂", "{t₁/x}t₂"))))
	caseSkip = rule("CASE_SKIP", "An empty branch is dropped.",
		steps.Of("case { b", "case b"))
	congCase = rule("CONG_CASE", "The guards of the first branch step until they succeed or fail.",
		steps.Of("case {t g b", "case {t g' b"), guardSteps.Of("g", "g'"))
	caseSuccess = rule("CASE_SUCCESS", "If the first branch's guards succeed, its result is taken, with their bindings.",
		steps.Of("case {t g b", "θt"), succeeds.Of("g", "θ"))
	caseFailure = rule("CASE_FAILURE", "If the first branch's guards fail, the branch is dropped.",
		steps.Of("case {t g b", "case b"), fails.Of("g"))
	def = added("The sheet has top-level definitions, but no rule that uses them.",
		where("x = t is a definition", rule("DEF", "A top-level name unfolds to its definition.",
			steps.Of("x", "t"))))
)

// Many steps.
var (
	stepsRefl = added(singleSteps, rule("STEPS_REFL", "A term reaches itself in no steps.",
		reaches.Of("t", "t")))
	stepsStep = added(singleSteps, rule("STEPS_STEP", "A term reaches whatever its next term reaches.",
		reaches.Of("t₁", "t₃"), steps.Of("t₁", "t₂"), reaches.Of("t₂", "t₃")))
)

// Guards.
var (
	gredIf = rule("GRED_IF", "The condition of an if is evaluated.",
		guardSteps.Of("if t g", "if t' g"), steps.Of("t", "t'"))
	gredWhen = rule("GRED_WHEN", "The term of a when is evaluated, but only as far as its pattern needs.",
		guardSteps.Of("when t = p g", "when t' = p g"), steps.Of("t", "t'"))
	gredRest = added("The sheet steps the first guard only, so a branch with two guards could get stuck.",
		rule("GRED_REST", "Once the first guard succeeds, the later ones step, with its bindings.",
			guardSteps.Of("ag g", "ag g'"), succeeds.Of("ag", "θ"), guardSteps.Of("θg", "g'")))

	successTop = rule("SUCCESS_TOP", "With no guard left, a branch succeeds.",
		succeeds.Of("⊤", "∅"))
	successTrue = rule("SUCCESS_TRUE", "A true condition passes on to the later guards.",
		succeeds.Of("if true g", "θ"), succeeds.Of("g", "θ"))
	successMatch = corrected("The sheet does not substitute the pattern's bindings in the later guards, which may use them.",
		rule("SUCCESS_MATCH", "A match passes its bindings on to the later guards, which may shadow them.",
			succeeds.Of("when t = p g", "θ₂θ₁"), matches.Of("t", "p", "θ₁"), succeeds.Of("θ₁g", "θ₂")))

	failFalse = rule("FAIL_FALSE", "A false condition fails the branch.",
		fails.Of("if false g"))
	failMatch = corrected("On the sheet it also fires on a term that would match once it is evaluated.",
		where("t is evaluated as far as p needs", where("¬(t ∼ p ⇝ θ)",
			rule("FAIL_MATCH", "A term that does not match its pattern fails the branch.",
				fails.Of("when t = p g")))))
	failRest = corrected("The sheet lets a later guard fail before the first has succeeded, and without its bindings.",
		rule("FAIL_REST", "Once the first guard succeeds, a later one may still fail the branch.",
			fails.Of("ag g"), succeeds.Of("ag", "θ"), fails.Of("θg")))
)

// Matching.
var (
	matchVar   = rule("MATCH_VAR", "A variable matches any term, and binds it unevaluated.", matches.Of("t", "x", "{t/x}"))
	matchWild  = rule("MATCH_WILD", "The wildcard matches any term.", matches.Of("t", "_", "∅"))
	matchUnit  = rule("MATCH_UNIT", "The pattern () matches without evaluation, since its type has one value.", matches.Of("t", "()", "∅"))
	matchTrue  = rule("MATCH_TRUE", "The pattern true matches true.", matches.Of("true", "true", "∅"))
	matchFalse = rule("MATCH_FALSE", "The pattern false matches false.", matches.Of("false", "false", "∅"))
	matchPair  = rule("MATCH_PAIR", "A pair matches if both its components do.",
		matches.Of("(t₁, t₂)", "(p₁, p₂)", "θ₁θ₂"), matches.Of("t₁", "p₁", "θ₁"), matches.Of("t₂", "p₂", "θ₂"))
	matchInl = rule("MATCH_INL", "A left injection matches inl p if its contents match p.",
		matches.Of("inl t", "inl p", "θ"), matches.Of("t", "p", "θ"))
	matchInr = rule("MATCH_INR", "A right injection matches inr p if its contents match p.",
		matches.Of("inr t", "inr p", "θ"), matches.Of("t", "p", "θ"))
	matchNat  = rule("MATCH_NAT", "A numeral matches the same number.", matches.Of("n", "n", "∅"))
	matchSucc = where("n ≥ 1", rule("MATCH_SUCC", "A positive number matches S p if its predecessor matches p.",
		matches.Of("n", "S p", "θ"), matches.Of("n - 1", "p", "θ")))
)

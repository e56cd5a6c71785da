package numstr

import "gentzen/analysis/internal/proof"

// Definitional equality.
var (
	ruleERefl = rules.Add(proof.Rule{
		Name:       "E_REFL",
		Conclusion: equality.Of("Γ", "e", "e", "T"),
		Note:       "Every expression equals itself.",
	})
	ruleESym = rules.Add(proof.Rule{
		Name:       "E_SYM",
		Premises:   proof.From(equality.Of("Γ", "e₂", "e₁", "T")),
		Conclusion: equality.Of("Γ", "e₁", "e₂", "T"),
		Note:       "An equation may be read in either direction.",
	})
	ruleETrans = rules.Add(proof.Rule{
		Name:       "E_TRANS",
		Premises:   proof.From(equality.Of("Γ", "e₁", "e₂", "T"), equality.Of("Γ", "e₂", "e₃", "T")),
		Conclusion: equality.Of("Γ", "e₁", "e₃", "T"),
		Note:       "Two equations may be chained.",
	})
	ruleEPlusVal = rules.Add(proof.Rule{
		Name:       "E_PLUSVAL",
		Conditions: []string{"n₁ + n₂ = n"},
		Conclusion: equality.Of("Γ", "plus(num[n₁]; num[n₂])", "num[n]", "Num"),
		Note:       "A sum of numerals equals its result.",
	})
	ruleEMultVal = rules.Add(proof.Rule{
		Name:       "E_MULTVAL",
		Conditions: []string{"n₁ × n₂ = n"},
		Conclusion: equality.Of("Γ", "mult(num[n₁]; num[n₂])", "num[n]", "Num"),
		Note:       "A product of numerals equals its result.",
	})
	ruleECatVal = rules.Add(proof.Rule{
		Name:       "E_CATVAL",
		Conditions: []string{"s₁ s₂ = s"},
		Conclusion: equality.Of("Γ", "cat(str[s₁]; str[s₂])", "str[s]", "Str"),
		Note:       "Two string literals joined equal one literal.",
	})
	ruleELengthVal = rules.Add(proof.Rule{
		Name:       "E_LENGTHVAL",
		Conditions: []string{"|s| = n"},
		Conclusion: equality.Of("Γ", "len(str[s])", "num[n]", "Num"),
		Note:       "The length of a string literal equals its number of code points.",
	})
	ruleEPlus = rules.Add(proof.Rule{
		Name:       "E_PLUS",
		Premises:   proof.From(equality.Of("Γ", "e₁", "e₁'", "Num"), equality.Of("Γ", "e₂", "e₂'", "Num")),
		Conclusion: equality.Of("Γ", "plus(e₁; e₂)", "plus(e₁'; e₂')", "Num"),
		Note:       "Equals may replace equals in the operands of plus.",
	})
	ruleEMult = rules.Add(proof.Rule{
		Name:       "E_MULT",
		Premises:   proof.From(equality.Of("Γ", "e₁", "e₁'", "Num"), equality.Of("Γ", "e₂", "e₂'", "Num")),
		Conclusion: equality.Of("Γ", "mult(e₁; e₂)", "mult(e₁'; e₂')", "Num"),
		Note:       "Equals may replace equals in the operands of mult.",
	})
	ruleECat = rules.Add(proof.Rule{
		Name:       "E_CAT",
		Premises:   proof.From(equality.Of("Γ", "e₁", "e₁'", "Str"), equality.Of("Γ", "e₂", "e₂'", "Str")),
		Conclusion: equality.Of("Γ", "cat(e₁; e₂)", "cat(e₁'; e₂')", "Str"),
		Note:       "Equals may replace equals in the operands of cat.",
	})
	ruleELength1 = rules.Add(proof.Rule{
		Name:       "E_LENGTH1",
		Premises:   proof.From(equality.Of("Γ", "e", "e'", "Str")),
		Conclusion: equality.Of("Γ", "len(e)", "len(e')", "Num"),
		Note:       "Equals may replace equals in the operand of len.",
	})
	ruleELet = rules.Add(proof.Rule{
		Name:       "E_LET",
		Premises:   proof.From(equality.Of("Γ", "e₁", "e₁'", "T₁"), equality.Of("Γ, x : T₁", "e₂", "e₂'", "T₂")),
		Conclusion: equality.Of("Γ", "let(e₁; x.e₂)", "let(e₁'; x.e₂')", "T₂"),
		Note:       "Equals may replace equals in both parts of a let.",
	})
	ruleELetL = rules.Add(proof.Rule{
		Name:       "E_LETL",
		Conclusion: equality.Of("Γ", "let(e₁; x.e₂)", "[e₁/x]e₂", "T"),
		Note:       "A let equals its body with the bound expression substituted, value or not.",
	})
	ruleEFunVal = rules.Add(proof.Rule{
		Name:       "E_FUNVAL",
		Conclusion: equality.Of("Γ", "fun[T₁; T₂](x.e₁; f.e₂)", "⟦x.e₁/f⟧e₂", "T"),
		Note:       "A fun equals its scope with the function substituted.",
		Origin:     proof.Added,
		Reason:     "The sheet has no equation for fun, so a program with a function would not equal its own value.",
	})
)

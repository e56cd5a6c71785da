package numstr

import "gentzen/analysis/internal/proof"

// Values.
var (
	ruleVNum = rules.Add(proof.Rule{
		Name:       "V_NUM",
		Conclusion: isValue.Of("num[n]"),
		Note:       "A numeral is a value.",
	})
	ruleVStr = rules.Add(proof.Rule{
		Name:       "V_STR",
		Conclusion: isValue.Of("str[s]"),
		Note:       "A string literal is a value.",
	})
)

// Structural steps.
var (
	rulePlusVal = rules.Add(proof.Rule{
		Name:       "PLUSVAL",
		Conditions: []string{"n₁ + n₂ = n"},
		Conclusion: steps.Of("plus(num[n₁]; num[n₂])", "num[n]"),
		Note:       "Two numerals are added.",
	})
	rulePlus1 = rules.Add(proof.Rule{
		Name:       "PLUS1",
		Premises:   proof.From(steps.Of("e₁", "e₁'")),
		Conclusion: steps.Of("plus(e₁; e₂)", "plus(e₁'; e₂)"),
		Note:       "The first operand of plus is evaluated first.",
	})
	rulePlus2 = rules.Add(proof.Rule{
		Name:       "PLUS2",
		Premises:   proof.From(isValue.Of("e₁"), steps.Of("e₂", "e₂'")),
		Conclusion: steps.Of("plus(e₁; e₂)", "plus(e₁; e₂')"),
		Note:       "The second operand of plus is evaluated once the first is a value.",
	})
	ruleMult1 = rules.Add(proof.Rule{
		Name:       "MULT1",
		Premises:   proof.From(steps.Of("e₁", "e₁'")),
		Conclusion: steps.Of("mult(e₁; e₂)", "mult(e₁'; e₂)"),
		Note:       "The first operand of mult is evaluated first.",
	})
	ruleMult2 = rules.Add(proof.Rule{
		Name:       "MULT2",
		Premises:   proof.From(isValue.Of("e₁"), steps.Of("e₂", "e₂'")),
		Conclusion: steps.Of("mult(e₁; e₂)", "mult(e₁; e₂')"),
		Note:       "The second operand of mult is evaluated once the first is a value.",
	})
	ruleMultVal = rules.Add(proof.Rule{
		Name:       "MULTVAL",
		Conditions: []string{"n₁ × n₂ = n"},
		Conclusion: steps.Of("mult(num[n₁]; num[n₂])", "num[n]"),
		Note:       "Two numerals are multiplied.",
	})
	ruleCatVal = rules.Add(proof.Rule{
		Name:       "CATVAL",
		Conditions: []string{"s₁ s₂ = s"},
		Conclusion: steps.Of("cat(str[s₁]; str[s₂])", "str[s]"),
		Note:       "Two string literals are joined.",
	})
	ruleCat1 = rules.Add(proof.Rule{
		Name:       "CAT1",
		Premises:   proof.From(steps.Of("e₁", "e₁'")),
		Conclusion: steps.Of("cat(e₁; e₂)", "cat(e₁'; e₂)"),
		Note:       "The first operand of cat is evaluated first.",
	})
	ruleCat2 = rules.Add(proof.Rule{
		Name:       "CAT2",
		Premises:   proof.From(isValue.Of("e₁"), steps.Of("e₂", "e₂'")),
		Conclusion: steps.Of("cat(e₁; e₂)", "cat(e₁; e₂')"),
		Note:       "The second operand of cat is evaluated once the first is a value.",
	})
	ruleLengthVal = rules.Add(proof.Rule{
		Name:       "LENGTHVAL",
		Conditions: []string{"|s| = n"},
		Conclusion: steps.Of("len(str[s])", "num[n]"),
		Note:       "The length of a string literal is its number of Unicode code points.",
	})
	ruleLength1 = rules.Add(proof.Rule{
		Name:       "LENGTH1",
		Premises:   proof.From(steps.Of("e", "e'")),
		Conclusion: steps.Of("len(e)", "len(e')"),
		Note:       "The operand of len is evaluated first.",
	})
	ruleLetVal = rules.Add(proof.Rule{
		Name:       "LETVAL",
		Premises:   proof.From(isValue.Of("e₁")),
		Conclusion: steps.Of("let(e₁; x.e₂)", "[e₁/x]e₂"),
		Note:       "An eager let substitutes its bound expression once that is a value.",
	})
	ruleLet1 = rules.Add(proof.Rule{
		Name:       "LET1",
		Premises:   proof.From(steps.Of("e₁", "e₁'")),
		Conclusion: steps.Of("let(e₁; x.e₂)", "let(e₁'; x.e₂)"),
		Note:       "An eager let evaluates its bound expression first.",
	})
	ruleLetL = rules.Add(proof.Rule{
		Name:       "LETL",
		Conclusion: steps.Of("let(e₁; x.e₂)", "[e₁/x]e₂"),
		Note:       "A lazy let substitutes its bound expression unevaluated; #strategy lazy-let selects this rule in place of LET1 and LETVAL.",
	})
	ruleFunVal = rules.Add(proof.Rule{
		Name:       "FUNVAL",
		Conclusion: steps.Of("fun[T₁; T₂](x.e₁; f.e₂)", "⟦x.e₁/f⟧e₂"),
		Note:       "Each call[f](e) in e₂ becomes let(e; x.e₁), with binders renamed where they would capture a name of e₁.",
	})
)

// Many steps.
var (
	ruleRefl = rules.Add(proof.Rule{
		Name:       "REFL",
		Conclusion: reaches.Of("e", "e"),
		Note:       "Every expression reaches itself in no steps.",
	})
	ruleStep = rules.Add(proof.Rule{
		Name:       "STEP",
		Premises:   proof.From(steps.Of("e₁", "e₂"), reaches.Of("e₂", "e₃")),
		Conclusion: reaches.Of("e₁", "e₃"),
		Note:       "One step, followed by any number more.",
	})
)

// Evaluation contexts.
var (
	ruleCHole = rules.Add(proof.Rule{
		Name:       "C_HOLE",
		Conclusion: splits.Of("e", "∘", "e"),
		Note:       "Every expression is the empty context with itself in the hole.",
	})
	ruleCPlus1 = rules.Add(proof.Rule{
		Name:       "C_PLUS1",
		Premises:   proof.From(splits.Of("e₁", "𝓔", "e")),
		Conclusion: splits.Of("plus(e₁; e₂)", "plus(𝓔; e₂)", "e"),
		Note:       "The hole may lie in the first operand of plus.",
	})
	ruleCPlus2 = rules.Add(proof.Rule{
		Name:       "C_PLUS2",
		Premises:   proof.From(isValue.Of("e₁"), splits.Of("e₂", "𝓔", "e")),
		Conclusion: splits.Of("plus(e₁; e₂)", "plus(e₁; 𝓔)", "e"),
		Note:       "The hole may lie in the second operand of plus once the first is a value.",
	})
	ruleCMult1 = rules.Add(proof.Rule{
		Name:       "C_MULT1",
		Premises:   proof.From(splits.Of("e₁", "𝓔", "e")),
		Conclusion: splits.Of("mult(e₁; e₂)", "mult(𝓔; e₂)", "e"),
		Note:       "The hole may lie in the first operand of mult.",
	})
	ruleCMult2 = rules.Add(proof.Rule{
		Name:       "C_MULT2",
		Premises:   proof.From(isValue.Of("e₁"), splits.Of("e₂", "𝓔", "e")),
		Conclusion: splits.Of("mult(e₁; e₂)", "mult(e₁; 𝓔)", "e"),
		Note:       "The hole may lie in the second operand of mult once the first is a value.",
	})
	ruleCCat1 = rules.Add(proof.Rule{
		Name:       "C_CAT1",
		Premises:   proof.From(splits.Of("e₁", "𝓔", "e")),
		Conclusion: splits.Of("cat(e₁; e₂)", "cat(𝓔; e₂)", "e"),
		Note:       "The hole may lie in the first operand of cat.",
	})
	ruleCCat2 = rules.Add(proof.Rule{
		Name:       "C_CAT2",
		Premises:   proof.From(isValue.Of("e₁"), splits.Of("e₂", "𝓔", "e")),
		Conclusion: splits.Of("cat(e₁; e₂)", "cat(e₁; 𝓔)", "e"),
		Note:       "The hole may lie in the second operand of cat once the first is a value.",
	})
	ruleCLength = rules.Add(proof.Rule{
		Name:       "C_LENGTH",
		Premises:   proof.From(splits.Of("e₁", "𝓔", "e")),
		Conclusion: splits.Of("len(e₁)", "len(𝓔)", "e"),
		Note:       "The hole may lie in the operand of len.",
	})
	ruleCLet1 = rules.Add(proof.Rule{
		Name:       "C_LET1",
		Premises:   proof.From(splits.Of("e₁", "𝓔", "e")),
		Conclusion: splits.Of("let(e₁; x.e₂)", "let(𝓔; x.e₂)", "e"),
		Note:       "The hole may lie in the bound expression of a let, but never in its body.",
	})
)

// Instruction steps, and the step that takes one inside a context.
var (
	ruleSPlusVal = rules.Add(proof.Rule{
		Name:       "S_PLUSVAL",
		Conditions: []string{"n₁ + n₂ = n"},
		Conclusion: contracts.Of("plus(num[n₁]; num[n₂])", "num[n]"),
		Note:       "The instruction that adds two numerals.",
	})
	ruleSMultVal = rules.Add(proof.Rule{
		Name:       "S_MULTVAL",
		Conditions: []string{"n₁ × n₂ = n"},
		Conclusion: contracts.Of("mult(num[n₁]; num[n₂])", "num[n]"),
		Note:       "The instruction that multiplies two numerals.",
	})
	ruleSCatVal = rules.Add(proof.Rule{
		Name:       "S_CATVAL",
		Conditions: []string{"s₁ s₂ = s"},
		Conclusion: contracts.Of("cat(str[s₁]; str[s₂])", "str[s]"),
		Note:       "The instruction that joins two string literals.",
	})
	ruleSLengthVal = rules.Add(proof.Rule{
		Name:       "S_LENGTHVAL",
		Conditions: []string{"|s| = n"},
		Conclusion: contracts.Of("len(str[s])", "num[n]"),
		Note:       "The instruction that counts the code points of a string literal.",
	})
	ruleSLetVal = rules.Add(proof.Rule{
		Name:       "S_LETVAL",
		Premises:   proof.From(isValue.Of("e₁")),
		Conclusion: contracts.Of("let(e₁; x.e₂)", "[e₁/x]e₂"),
		Note:       "The instruction that substitutes a value for a variable.",
	})
	ruleSFunVal = rules.Add(proof.Rule{
		Name:       "S_FUNVAL",
		Conclusion: contracts.Of("fun[T₁; T₂](x.e₁; f.e₂)", "⟦x.e₁/f⟧e₂"),
		Note:       "The instruction that substitutes a function for its name.",
		Origin:     proof.Added,
		Reason:     "The sheet has no instruction for fun, so contextual evaluation would be stuck at every function.",
	})
	ruleCStep = rules.Add(proof.Rule{
		Name:       "C_STEP",
		Premises:   proof.From(splits.Of("e", "𝓔", "e₁"), contracts.Of("e₁", "e₂"), splits.Of("e'", "𝓔", "e₂")),
		Conclusion: steps.Of("e", "e'"),
		Note:       "A step finds the next instruction, carries it out, and puts the result back in the hole; #strategy contextual selects this rule.",
	})
)

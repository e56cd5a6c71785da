package generic

import "gentzen/analysis/internal/proof"

// Values.
var (
	ruleVTriv = rules.Add(proof.Rule{
		Name:       "V_TRIV",
		Conclusion: isValue.Of("triv"),
		Note:       "triv is a value.",
	})
	ruleVLam = rules.Add(proof.Rule{
		Name:       "V_LAM",
		Conclusion: isValue.Of("lam[T](x.e)"),
		Note:       "A function is a value, whatever its body.",
	})
	ruleVProd = rules.Add(proof.Rule{
		Name:       "V_PROD",
		Premises:   proof.From(isValue.Of("e₁"), isValue.Of("e₂")),
		Conclusion: isValue.Of("prod(e₁; e₂)"),
		Note:       "A pair of values is a value.",
	})
	ruleVLeft = rules.Add(proof.Rule{
		Name:       "V_LEFT",
		Premises:   proof.From(isValue.Of("e")),
		Conclusion: isValue.Of("left(e)"),
		Note:       "A value injected on the left is a value, as True and nothing are.",
	})
	ruleVRight = rules.Add(proof.Rule{
		Name:       "V_RIGHT",
		Premises:   proof.From(isValue.Of("e")),
		Conclusion: isValue.Of("right(e)"),
		Note:       "A value injected on the right is a value, as False is.",
	})
)

// Steps.
var (
	ruleEMapID = rules.Add(proof.Rule{
		Name:       "E_MAPID",
		Conclusion: steps.Of("map[X.X](x.e₂; e₁)", "[e₁/x]e₂"),
		Note:       "At X, map applies the transformation, to e₁ unevaluated.",
	})
	ruleEMapUnit = rules.Add(proof.Rule{
		Name:       "E_MAPUNIT",
		Conclusion: steps.Of("map[X.Unit](x.e₂; e₁)", "triv"),
		Note:       "At Unit there is nothing to transform, and e₁ is not evaluated.",
	})
	ruleEMapVoid = rules.Add(proof.Rule{
		Name:       "E_MAPVOID",
		Conclusion: steps.Of("map[X.Void](x.e₂; e₁)", "abort(e₁)"),
		Note:       "At Void there is no value to transform.",
	})
	ruleEMapProd = rules.Add(proof.Rule{
		Name:       "E_MAPPROD",
		Conclusion: steps.Of("map[X.Prod(T₁; T₂)](x.e₂; e₁)", "prod(map[X.T₁](x.e₂; fst(e₁)); map[X.T₂](x.e₂; snd(e₁)))"),
		Note:       "At a product, map transforms both parts.",
		Origin:     proof.Corrected,
		Reason:     "The sheet maps x.e₁ over the parts, but the transformation is x.e₂.",
	})
	ruleEMapSum = rules.Add(proof.Rule{
		Name:       "E_MAPSUM",
		Conditions: []string{"y, z ∉ FV(x.e₂)"},
		Conclusion: steps.Of("map[X.Sum(T₁; T₂)](x.e₂; e₁)", "match(e₁; left(y) → left(map[X.T₁](x.e₂; y)); right(z) → right(map[X.T₂](x.e₂; z)))"),
		Note:       "At a sum, map transforms the side that is there, and injects it again.",
		Origin:     proof.Corrected,
		Reason:     "The sheet calls it E_MATCH, leaves out the injections, which breaks preservation, and lets its binders capture.",
	})
	ruleEMapArrow = rules.Add(proof.Rule{
		Name:       "E_MAPARROW",
		Conditions: []string{"y ∉ FV(x.e₂) ∪ FV(e₁)"},
		Conclusion: steps.Of("map[X.Arrow(T₁; T₂)](x.e₂; e₁)", "lam[T₁](y.map[X.T₂](x.e₂; app(e₁; y)))"),
		Note:       "At a function type, map transforms each result of the function.",
		Origin:     proof.Corrected,
		Reason:     "The sheet does not ask that y is fresh, so it could capture a variable.",
	})
	ruleEAbort = rules.Add(proof.Rule{
		Name:       "E_ABORT",
		Premises:   proof.From(steps.Of("e", "e'")),
		Conclusion: steps.Of("abort(e)", "abort(e')"),
		Note:       "abort evaluates its argument, which never ends in a value.",
	})
	ruleELeft = rules.Add(proof.Rule{
		Name:       "E_LEFT",
		Premises:   proof.From(steps.Of("e", "e'")),
		Conclusion: steps.Of("left(e)", "left(e')"),
		Note:       "left evaluates its argument.",
	})
	ruleERight = rules.Add(proof.Rule{
		Name:       "E_RIGHT",
		Premises:   proof.From(steps.Of("e", "e'")),
		Conclusion: steps.Of("right(e)", "right(e')"),
		Note:       "right evaluates its argument, and so does just.",
	})
	ruleEMatchLeft = rules.Add(proof.Rule{
		Name:       "E_MATCHLEFT",
		Premises:   proof.From(isValue.Of("e")),
		Conclusion: steps.Of("match(left(e); left(x) → e₁; right(y) → e₂)", "[e/x]e₁"),
		Note:       "A left value selects the left branch, as True does in an if and nothing in an ifNothing.",
		Origin:     proof.Corrected,
		Reason:     "The sheet does not ask for a value, so the rule overlaps E_MATCH and evaluation is not deterministic.",
	})
	ruleEMatchRight = rules.Add(proof.Rule{
		Name:       "E_MATCHRIGHT",
		Premises:   proof.From(isValue.Of("e")),
		Conclusion: steps.Of("match(right(e); left(x) → e₁; right(y) → e₂)", "[e/y]e₂"),
		Note:       "A right value selects the right branch, as False does in an if and just(e) in an ifNothing.",
		Origin:     proof.Corrected,
		Reason:     "The sheet does not ask for a value, so the rule overlaps E_MATCH and evaluation is not deterministic.",
	})
	ruleEProd1 = rules.Add(proof.Rule{
		Name:       "E_PROD1",
		Premises:   proof.From(steps.Of("e₁", "e₁'")),
		Conclusion: steps.Of("prod(e₁; e₂)", "prod(e₁'; e₂)"),
		Note:       "The first part of a pair is evaluated first.",
	})
	ruleEProd2 = rules.Add(proof.Rule{
		Name:       "E_PROD2",
		Premises:   proof.From(isValue.Of("e₁"), steps.Of("e₂", "e₂'")),
		Conclusion: steps.Of("prod(e₁; e₂)", "prod(e₁; e₂')"),
		Note:       "The second part of a pair is evaluated once the first is a value.",
	})
	ruleEMatchP = rules.Add(proof.Rule{
		Name:       "E_MATCHP",
		Premises:   proof.From(isValue.Of("e₁"), isValue.Of("e₂")),
		Conclusion: steps.Of("match(prod(e₁; e₂); prod(x; y) → e₃)", "[e₁/x, e₂/y]e₃"),
		Note:       "Matching a pair of values substitutes both its parts, as fst and snd do.",
		Origin:     proof.Corrected,
		Reason:     "The sheet substitutes one part after the other, so the second substitution could rewrite what the first put in.",
	})
	ruleEMatch = rules.Add(proof.Rule{
		Name:       "E_MATCH",
		Premises:   proof.From(steps.Of("e", "e'")),
		Conclusion: steps.Of("match(e; patterns)", "match(e'; patterns)"),
		Note:       "A match evaluates what it inspects first, and so do if, ifNothing, fst and snd.",
	})
	ruleERec = rules.Add(proof.Rule{
		Name:       "E_REC",
		Conclusion: steps.Of("rec[T](r.e)", "[rec[T](r.e)/r]e"),
		Note:       "A recursive expression unrolls once, with itself in place of r.",
	})
	ruleELetVal = rules.Add(proof.Rule{
		Name:       "E_LETVAL",
		Premises:   proof.From(isValue.Of("e₁")),
		Conclusion: steps.Of("let(e₁; x.e₂)", "[e₁/x]e₂"),
		Note:       "An eager let substitutes its bound expression once that is a value.",
	})
	ruleELet1 = rules.Add(proof.Rule{
		Name:       "E_LET1",
		Premises:   proof.From(steps.Of("e₁", "e₁'")),
		Conclusion: steps.Of("let(e₁; x.e₂)", "let(e₁'; x.e₂)"),
		Note:       "An eager let evaluates its bound expression first.",
	})
	ruleELetL = rules.Add(proof.Rule{
		Name:       "E_LETL",
		Conclusion: steps.Of("let(e₁; x.e₂)", "[e₁/x]e₂"),
		Note:       "A lazy let substitutes its bound expression unevaluated; #strategy lazy-let selects this rule in place of E_LET1 and E_LETVAL.",
	})
	ruleEAppVal = rules.Add(proof.Rule{
		Name:       "E_APPVAL",
		Premises:   proof.From(isValue.Of("e₁")),
		Conclusion: steps.Of("app(lam[T](x.e₂); e₁)", "[e₁/x]e₂"),
		Note:       "A function applied to a value substitutes it for the parameter.",
		Origin:     proof.Corrected,
		Reason:     "The sheet asks that the body is a value, where it means the argument.",
	})
	ruleEApp1 = rules.Add(proof.Rule{
		Name:       "E_APP1",
		Premises:   proof.From(steps.Of("e₁", "e₁'")),
		Conclusion: steps.Of("app(e₁; e₂)", "app(e₁'; e₂)"),
		Note:       "The function of an application is evaluated first.",
	})
	ruleEApp2 = rules.Add(proof.Rule{
		Name:       "E_APP2",
		Premises:   proof.From(isValue.Of("e₁"), steps.Of("e₂", "e₂'")),
		Conclusion: steps.Of("app(e₁; e₂)", "app(e₁; e₂')"),
		Note:       "The argument is evaluated once the function is a value.",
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

package syntax

import (
	"slices"
	"strings"
)

// A Symbol is a sign that has an ASCII and a Unicode spelling.
type Symbol struct {
	Unicode, ASCII string
	Commands       []string // its names after a backslash, as in LaTeX
	Meaning        string
}

// A sign is a Symbol as a grammar lists it.
type sign struct {
	meaning
	unicode, ascii string
	others         string // further spellings, between spaces
	commands       string // between spaces
	description    string
}

func (s sign) spellings() []string {
	return append(strings.Fields(s.others), s.unicode, s.ascii)
}

// The signs that several calculi share.
var (
	lambdaSign     = sign{meaning{kind: tLambda}, "λ", `\`, spaced(pastedLambdas), "lambda lam", "a function"}
	bigLambdaSign  = sign{meaning{kind: tBigLambda}, "Λ", `/\`, spaced(pastedBigLambdas), "Lambda", "a function of a type"}
	forallSign     = sign{meaning{kind: tForall}, "∀", "forall", "", "forall all", "a polymorphic type"}
	arrowSign      = sign{meaning{kind: tArrow}, "→", "->", "", "to rightarrow", "a function type"}
	fatArrowSign   = sign{meaning{kind: tFatArrow}, "⇒", "=>", "⟹", "Rightarrow", "the body of a function follows"}
	mapsToSign     = sign{meaning{kind: tMapsTo}, "↦", "|->", "⟼", "mapsto", "a function"}
	stepSign       = sign{meaning{kind: tStep}, "⟶", "~>", "", "longrightarrow step", "takes one step to"}
	stepsSign      = sign{meaning{kind: tSteps}, "⟶*", "~>*", "", "steps", "takes zero or more steps to"}
	equivalentSign = sign{meaning{tEquivalent, Equal}, "≡", "==", "", "equiv", "is equal to"}
	alphaSign      = sign{meaning{tTermEquivalent, AlphaEqual}, "≡α", "=a=", "≡𝛼", "aeq", "is α-equivalent to"}
	betaSign       = sign{meaning{tTermEquivalent, BetaEqual}, "≡β", "=b=", "≡𝛽", "beq", "is β-equivalent to"}

	// Harper writes a step as ↦.
	harperStepSign  = sign{meaning{kind: tStep}, "↦", "~>", "⟶ ⟼ |->", "mapsto step", stepSign.description}
	harperStepsSign = sign{meaning{kind: tSteps}, "↦*", "~>*", "⟶* ⟼* |->*", "steps", stepsSign.description}
)

func spaced(characters string) string { return strings.Join(strings.Split(characters, ""), " ") }

// likelySlips are scanned in every calculus, so that one that lacks them can
// say what to write instead.
var likelySlips = []sign{
	lambdaSign, bigLambdaSign, forallSign, arrowSign, fatArrowSign, mapsToSign, equivalentSign,
}

// punctuation has one spelling, and is scanned in every calculus.
var punctuation = map[string]meaning{
	"(": {kind: tLeftParen}, ")": {kind: tRightParen},
	"[": {kind: tLeftBracket}, "]": {kind: tRightBracket},
	"{": {kind: tLeftBrace}, "}": {kind: tRightBrace},
	";": {kind: tSemicolon}, ",": {kind: tComma}, ".": {kind: tDot},
	":": {kind: tColon}, "=": {kind: tEquals},
	"+": {tPlus, Add}, "-": {tMinus, Sub}, "*": {tStar, Mul},
}

// pastedVariants returns a symbol as it is typed, and as it may be pasted.
func pastedVariants(symbol string) []string {
	variants := []string{symbol}
	if strings.Contains(symbol, "-") {
		variants = append(variants, strings.ReplaceAll(symbol, "-", pastedMinus))
	}
	if strings.Contains(symbol, "*") {
		for _, star := range pastedStars {
			variants = append(variants, strings.ReplaceAll(symbol, "*", string(star)))
		}
	}
	return variants
}

// Symbols lists the symbols of a calculus that have two spellings.
func Symbols(language Language) []Symbol {
	var symbols []Symbol
	for _, s := range grammarOf(language).signs {
		symbols = append(symbols, Symbol{s.unicode, s.ascii, strings.Fields(s.commands), s.description})
	}
	return symbols
}

// metaNotation spells in ASCII what rules and judgements use beyond a calculus's own symbols.
var metaNotation = []string{
	"Γ", "G", "Δ", "D", "Σ", "S", "⊢", "|-", "⊬", "|/-", "▷", "|>", "∅", "{}", "·", ".", "…", "...", "⋯", "...",
	"∈", "in", "∉", "notin", "≠", "/=", "≢", "/==", "≤", "<=", "≥", ">=", "∪", "U", "⊤", "top", "⊥", "bottom",
	"⟦", "[[", "⟧", "]]", "⟨", "<", "⟩", ">", "⇐", "<=", "⇓", "=>>", "⇝", "~>", "←", "<-", "□", "[]", "∘", "o", "𝓔", "E",
	"Fω", "F-omega", "α-", "alpha-", "β-", "beta-", "η-", "eta-",
	"α", "a", "β", "b", "γ", "g", "δ", "d", "θ", "th", "κ", "k", "μ", "m", "ν", "nu", "ρ", "r", "σ", "s", "τ", "T",
	"η", "eta", "⊕", "(+)", "×", "*", "¬", "not ", "∧", "&&", "∨", "||", "′", "'", "’", "'", "−", "-", "±", "+-", "★", "*",
	"₀", "0", "₁", "1", "₂", "2", "₃", "3", "₄", "4", "₅", "5", "₆", "6", "₇", "7", "₈", "8", "₉", "9",
	"ₙ", "n", "ᵢ", "i", "ⱼ", "j", "ₖ", "k", "ₘ", "m", "ₛ", "s", "∼", "~",
	"λ", `\`, "Λ", `/\`, "∀", "forall ", "→", "->", "⇒", "=>", "↦", "|->", "⟶", "~>", "≡", "==",
}

// asciiReplacer respells the signs, longest first, and then the notation of rules.
func asciiReplacer(signs []sign) *strings.Replacer {
	signs = slices.Clone(signs)
	slices.SortStableFunc(signs, func(a, b sign) int { return len(b.unicode) - len(a.unicode) })
	var pairs []string
	for _, s := range signs {
		ascii := s.ascii
		if s.kind == tForall || s.kind == tPrefix {
			pairs = append(pairs, s.unicode+" ", ascii+" ")
			ascii += " "
		}
		pairs = append(pairs, s.unicode, ascii)
	}
	return strings.NewReplacer(append(pairs, metaNotation...)...)
}

// ToASCII respells a rule or a judgement in ASCII. It leaves strings alone, and
// any character for which it knows no spelling.
func ToASCII(language Language, text string) string {
	if isASCII(text) {
		return text
	}
	g := grammarOf(language)
	var out strings.Builder
	for {
		before, _, found := strings.Cut(text, `"`)
		out.WriteString(g.toASCII.Replace(before))
		if !found {
			return out.String()
		}
		s := scanner{text: text, pos: len(before) + 1}
		s.restOfString(`"`)
		out.WriteString(text[len(before):s.pos])
		text = text[s.pos:]
	}
}

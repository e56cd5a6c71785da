package disco_test

import (
	"slices"
	"strings"
	"testing"

	"gentzen/analysis"
	"gentzen/syntax"
)

// open checks a file and decides its assertions.
func open(t testing.TB, text string) *analysis.File {
	t.Helper()
	workspace := analysis.NewWorkspace(analysis.Options{})
	workspace.Open("test.disco", syntax.Disco, text)
	file, err := workspace.Snapshot().File(t.Context(), "test.disco")
	if err == nil {
		err = file.Decide(t.Context())
	}
	if err != nil {
		t.Fatal(err)
	}
	return file
}

// accept fails the test if the file has a diagnostic.
func accept(t testing.TB, text string) *analysis.File {
	t.Helper()
	file := open(t, text)
	for _, d := range file.Diagnostics() {
		t.Fatalf("%s at %.200q: %.500s\nin %.2000s", d.Code, text[d.Span.Start:d.Span.End], d.Message, text)
	}
	return file
}

func lastItem(file *analysis.File) int { return len(file.Syntax().Items) - 1 }

func runLast(t testing.TB, file *analysis.File) analysis.Result {
	t.Helper()
	result, err := file.Run(t.Context(), lastItem(file))
	if err != nil {
		t.Fatal(err)
	}
	return result
}

// marked removes « and » from a text, and returns the span that they enclose.
func marked(text string) (string, analysis.Span) {
	before, rest, _ := strings.Cut(text, "«")
	inside, after, _ := strings.Cut(rest, "»")
	return before + inside + after, analysis.Span{Start: len(before), End: len(before) + len(inside)}
}

const declarations = `type Colour
type Age = N
type Point = Age * Age
red : Colour
absurd : Void
origin : Point
succ : N -> N
succ n = n + 1
`

func TestMessages(t *testing.T) {
	for source, phrases := range map[string][]string{
		"f : N -> N\nf n = n * f («n - 1»)":      {"`ℤ` is not a subtype of `ℕ`", "`f` takes an argument", "`when n = S k`"},
		"f : N -> N\nf n = «2 * (n - 1)»":        {"`when n = S k`"},
		"half : Z = «4 / 2»":                     {"has type `ℚ`", "even where the division is exact"},
		"p : N * B = «origin»":                   {"`Point`", "`ℕ × 𝔹`", "the part `Age` (that is, `ℕ`) is not a subtype of `𝔹`"},
		"f : Z -> Z = «succ»":                    {"`ℤ` is not a subtype of `ℕ`", "every argument"},
		"n : N = «succ»":                         {"is an argument missing?"},
		"«x |-> x»":                              {"does not synthesise", "`(x ↦ x : T1 → T2)`"},
		"(1, «inr 2»)":                           {"other side of its sum", "`(inr 2 : T1 ⊎ T2)`"},
		"f «x = x»":                              {"needs a signature"},
		"f : N -> N\nf x «y» = x":                {"more parameters than its type has arrows"},
		"«succ» -1":                              {"`succ (-1)`"},
		"2 «succ»":                               {"beside the number `2`", "put the call in parentheses"},
		"«absurd» + 1":                           {"`(absurd : ℕ)`"},
		"let x = 2 in «x x^2»":                   {"`(x x)^2` or `x (x^2)`"},
		"let x = 2 in «2^3x»":                    {"`2^(3 x)` or `2^3 * x`"},
		"«succ == succ»":                         {"no decidable equality", "`ℕ` is not finite"},
		"«(1, red) < (2, red)»":                  {"`ℕ × Colour` is not ordered", "abstract type `Colour`"},
		"«(1, true) == origin»":                  {"their parts `𝔹` and `Age` have none"},
		"g : Z -> Z\n{ succ if true { «g»":       {"the domains `ℕ` and `ℤ` differ"},
		"{ k when -1 = «S k»":                    {"matches a natural number", "`ℤ`", "with a guard"},
		"{ a when origin = (a, «a»)":             {"bound twice"},
		"#assert «type Q = N \\/ Z»":             {"is `ℤ`, not `ℚ`"},
		"#assert «Finite B * Age»":               {"its part `Age` is not"},
		"f : Point -> B\nf (a, b) = a < «?more»": {"`Age`", "a : Age"},
		"«?» < origin":                           {"`Point`"},
		"f : N -> N\nf n = «2^(n - 1)»":          {"exponent `n - 1` may be negative"},
		"not «succ» 1":                           {"`not (f x)`"},
		"(«inl succ» 1 : N + N)":                 {"`inl (f x)`"},
		"succ («inl 1»)":                         {"is of a sum type", "`succ` takes an argument of type `ℕ`"},
		"{x | x «in» s}":                         {"sets are outside this core"},
		"{? 1 if 2 «is» 0 ?}":                    {"`when t is p`"},
		"5 «choose» 2":                           {"outside this core"},
		"half : «F»":                             {"outside this core"},
		"id : N -> «a»":                          {"Type variables are outside this core"},
		"«'a'»":                                  {"Characters are outside this core"},
		"true «->» false":                        {"outside this core"},
		"let f «x» = 1 in 2":                     {"`let f : T = x ↦ t in …`"},
		"n : N = 1 + 2 * «?»":                    {"`ℕ`"},
		"z : Z = 2 ^ «?»":                        {"`ℕ`"},
		"half : Q -> N\nn : N = half (1 + «?»)":  {"`ℚ`"},
		"1 + «?»":                                {"`ℚ`"},
	} {
		text, span := marked(declarations + source)
		diagnostics := open(t, text).Diagnostics()
		if len(diagnostics) != 1 || diagnostics[0].Span != span {
			t.Errorf("%s: got %+v, want one diagnostic at %v", source, diagnostics, span)
			continue
		}
		for _, phrase := range phrases {
			if !strings.Contains(diagnostics[0].Message, phrase) {
				t.Errorf("%s: %q does not say %q", source, diagnostics[0].Message, phrase)
			}
		}
	}
}

func TestHovers(t *testing.T) {
	for _, c := range []struct{ source, code, rule, remark string }{
		{"succ« »2", "succ 2 : ℕ", "INF_APPLY", "application"},
		{"(1/2)« »(succ 2)", "(1 / 2) (succ 2) : ℚ", "INF_MUL_NUM", "multiplication"},
		{"{ a when origin = («a», _)", "a : Age", "P_VAR", ""},
		{"(2 «^» -1, 1 + true)", "2^(-1) : ℚ", "INF_POW_INT", ""},
		{"(«inl» 1 : Z + B)", "inl 1 : ℤ ⊎ 𝔹", "CHK_INL", ""},
	} {
		text, span := marked(declarations + strings.Replace(c.source, "« »", " «» ", 1))
		hover, ok := open(t, text).Hover(t.Context(), span.Start)
		if !ok || hover.Code != c.code || hover.Rule == nil || hover.Rule.Name != c.rule ||
			!strings.Contains(strings.Join(hover.Remarks, " "), c.remark) {
			t.Errorf("%s: got %+v, want %s by %s, with %q", c.source, hover, c.code, c.rule, c.remark)
		}
	}
}

func TestRunTimeErrorsPointAtTheirTerm(t *testing.T) {
	for source, message := range map[string]string{
		"f : N -> Q\nf n = 1 + «1 / n»\nf 0":                     "division by zero",
		"(1, 2 + «0^-1»)":                                        "division by zero",
		"f : N -> N\nf n = 1 + («{ 1 if n > 0»)\nf 0":            "no branch",
		"(b |-> «1 % 0» : B -> N) == (b |-> 1 : B -> N)":         "division by zero",
		"limit : N\nsucc «limit»":                                "assumed",
		"{ 1 when (1, 2) = (a, b) if a < b if «b % (a - a)» > 0": "division by zero",
	} {
		text, span := marked(declarations + source)
		file := accept(t, text)
		result := runLast(t, file)
		if result.Fault == nil || result.Fault.Span != span || !strings.Contains(result.Message, message) {
			t.Errorf("%s: got %q at %v, want %q at %v", source, result.Message, result.Fault, message, span)
		}
		if trace := traceLast(t, file); trace.Ending != "error" || !strings.Contains(trace.Note, message) {
			t.Errorf("%s: the trace ends with %q, want %q", source, trace.Note, message)
		}
	}
}

func traceLast(t testing.TB, file *analysis.File) *analysis.Trace {
	t.Helper()
	trace, err := file.Trace(t.Context(), analysis.Target{Item: lastItem(file)}, analysis.TraceOptions{Steps: 500})
	if err != nil {
		t.Fatal(err)
	}
	return trace
}

// A hole hides types from the checker, so the steps after it may go wrong.
func TestHolesStopATraceCleanly(t *testing.T) {
	for _, source := range []string{
		"? 1", "({ true if true { ?) + 1", "({ 2 if true { ?) 3", "let x = ({ 2 if true { ?) in not x",
		"let x = ({ 2 if true { ?) in { 1 if x", "({ () if true { ?) < ()",
	} {
		file := open(t, source)
		if trace := traceLast(t, file); trace.Ending != "error" || !strings.Contains(trace.Note, "hole") {
			t.Errorf("%s: the trace ends with %q, want a word on the hole", source, trace.Note)
		}
	}
}

func TestFailedDerivationsMarkThePremise(t *testing.T) {
	for _, c := range []struct{ source, bidirectional, declarative string }{
		{"1 + true", "∅ ⊢ true ⇒ ν", "∅ ⊢ true : ν"},
		{"true 1", "∅ ⊢ true ⇒ T₁ → T₂", "∅ ⊢ true : T₁ → T₂"},
		{"(1 - 2 : N)", "ℤ <: ℕ", "ℤ <: ℕ"},
		{"(x |-> x : N)", "? → ? <: ℕ", "? → ? <: ℕ"},
		{"1 == true", "? = ℕ ⊔ 𝔹", "∅ ⊢ true : ℕ"},
		{"succ < succ", "Finite ℕ", "Finite ℕ"},
		{"{ 1 if true { false", "? = ℕ ⊔ 𝔹", "∅ ⊢g false, ⊤ : ℕ"},
		{"(1/2) % 2", "ℚ <: ℤ", "ℚ <: ℤ"},
	} {
		file := open(t, declarations+c.source)
		for declarative, want := range map[bool]string{false: c.bidirectional, true: c.declarative} {
			derivation, err := file.Derive(t.Context(), analysis.Target{Item: lastItem(file)}, analysis.DeriveOptions{Declarative: declarative})
			if err != nil {
				t.Fatal(err)
			}
			if got := unmet(derivation.Root); !slices.Equal(got, []string{want}) {
				t.Errorf("%s: the unmet premises are %q, want %q", c.source, got, want)
			}
		}
	}
}

func unmet(tree *analysis.Tree) (needed []string) {
	if tree.Unmet != "" {
		needed = append(needed, tree.Unmet)
	}
	for _, premise := range tree.Premises {
		needed = append(needed, unmet(premise)...)
	}
	return needed
}

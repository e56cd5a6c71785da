package render

import (
	"encoding/json"
	"flag"
	"fmt"
	"regexp"
	"strings"
	"testing"
	"unicode/utf8"

	"github.com/google/go-cmp/cmp"
	"pgregory.net/rapid"

	"gentzen/analysis/internal/proof"
	"gentzen/syntax"
)

func by(rule, judgement string, premises ...*proof.Tree) *proof.Tree {
	return &proof.Tree{Rule: rule, Judgement: judgement, Premises: premises}
}

func variable(judgement, condition string) *proof.Tree {
	return &proof.Tree{Rule: "VAR", Judgement: judgement, Conditions: []string{condition}}
}

func application() *proof.Tree {
	return by("APP", "Γ ⊢ f 真 : B", variable("Γ ⊢ f : A → B", "f : A → B ∈ Γ"), by("TRUE", "Γ ⊢ 真 : A"))
}

func failing() *proof.Tree {
	tree := application()
	tree.Error = "`f` wants a `C`\nGive it one."
	tree.Premises[0].Cut, tree.Premises[0].Conditions = true, nil
	tree.Premises[1].Unmet = "Γ ⊢ 真 : C"
	return tree
}

func twoSteps() *proof.Trace {
	return &proof.Trace{
		Line: 7, Source: "真 (id x)\n  -- more", Start: "真 (id x)", Ending: proof.Finished, Note: "It is a value.",
		Steps: []proof.Step{
			{Number: 1, Term: "真 x", Redex: syntax.Span{Start: 5, End: 9}, Rules: []string{"ARG", "BETA"}},
			{Number: 2, Term: "y", Redex: syntax.Span{End: 5}, Rules: []string{"BETA"}, Derivation: by("BETA", "真 x ⟶ y")},
		},
	}
}

func TestLayouts(t *testing.T) {
	tests := []struct{ name, got, want string }{
		{"bars, with a wide character", Text{Width: 80}.Tree(application()), `
f : A → B ∈ Γ
───────────── VAR   ────────── TRUE
Γ ⊢ f : A → B       Γ ⊢ 真 : A
────────────────────────────── APP
         Γ ⊢ f 真 : B
`},
		{"an outline, one column short", Text{Width: 34}.Tree(application()), `
APP  Γ ⊢ f 真 : B
├─ VAR  Γ ⊢ f : A → B
│  └─ where  f : A → B ∈ Γ
└─ TRUE  Γ ⊢ 真 : A
`},
		{"a failure and a cut, in ASCII", Text{Width: 80, ASCII: true}.Tree(failing()), `
  ... (cut)         -------------------- TRUE
------------- VAR        Γ ⊢ 真 : A
Γ ⊢ f : A → B       ! needed: Γ ⊢ 真 : C
---------------------------------------- ! APP
              Γ ⊢ f 真 : B

! APP: ` + "`f` wants a `C`" + `
  Give it one.
`},
		{"one rule's premises, piled", Text{Width: 20}.Tree(by("R", "c", by("", "first premise"), by("", "the second"))), `
first premise
 the second
───────────── R
      c
`},
		{"a trace", Text{Width: 80}.Traces([]*proof.Trace{twoSteps()}), `
line 7: 真 (id x) …

    真 (id x)
        ^^^^
⟶   1. ARG, BETA
    真 x
    ^^^^
⟶   2. BETA

        ──────── BETA
        真 x ⟶ y

    y

It is a value.
`},
		{"a legend", Text{Width: 80, Context: "Γ"}.Derivations([]*proof.Derivation{{
			Line: 2, Source: "x", Legend: "x : A", Root: &proof.Tree{Rule: "VAR", Judgement: "x : A ⊢ x : A", Brief: "Γ ⊢ x : A"},
		}}), `
line 2: x

───────── VAR
Γ ⊢ x : A

where Γ = x : A
`},
		{"a derivation in JSON", JSON{}.Derivations([]*proof.Derivation{{Line: 1}, {Line: 3, Root: failing()}}), `
{"line":3,"rule":"APP","judgement":"Γ ⊢ f 真 : B","error":"` + "`f` wants a `C`" + `\nGive it one.","premises":[` +
			`{"rule":"VAR","judgement":"Γ ⊢ f : A → B","cut":true,"premises":[]},` +
			`{"rule":"TRUE","judgement":"Γ ⊢ 真 : A","unmet":"Γ ⊢ 真 : C","premises":[]}]}
`},
		{"traces in JSON", JSON{}.Traces([]*proof.Trace{{Line: 1}, twoSteps()}), `
{"line":7,"step":1,"start":"真 (id x)","redex":"id x","term":"真 x","rules":["ARG","BETA"]}
{"line":7,"step":2,"redex":"真 x","term":"y","rules":["BETA"],"ending":"value","note":"It is a value.",` +
			`"derivation":{"rule":"BETA","judgement":"真 x ⟶ y","premises":[]}}
`},
	}
	for _, test := range tests {
		if diff := cmp.Diff(test.want[1:], test.got); diff != "" {
			t.Errorf("%s (-want +got):\n%s\n%s", test.name, diff, test.got)
		}
	}
}

func TestWidth(t *testing.T) {
	for text, want := range map[string]int{"λx. 𝔹": 5, "真偽": 4, "e\u0301": 1, "a\u200bb": 2, "\x1b\xff": 2, "\u1112\u1161\u11ab": 2} {
		if got := Width(text); got != want {
			t.Errorf("Width(%q) = %d, want %d", text, got, want)
		}
	}
	if got, want := Printable("a\x1b[2J\u202e\xff\u009b"), "a␛[2J���"; got != want {
		t.Errorf("Printable gives %q, want %q", got, want)
	}
}

func TestLaTeXFormulas(t *testing.T) {
	l := LaTeX{Width: 140, Keywords: []string{"if"}}
	for text, want := range map[string]string{
		"λx₁'. if":    `{\lambda}x_{1}'{.}\ \mathsf{if}`,
		"τ ⟶* Nat":    `{\tau}\ {\longrightarrow}^{*}\ \textsf{Nat}`,
		"a_b ⊢p 𝔹":    `\textit{a\_b}\ {\vdash}_{p}\ \textsf{\ensuremath{\mathbb{B}}}`,
		`"\\ %"`:      `\texttt{{\upshape\ttfamily\char34}{\upshape\ttfamily\char92}{\upshape\ttfamily\char92}\ \%{\upshape\ttfamily\char34}}`,
		"cafe\u0301":  `\textit{caf{\'{e}}}`,
		"да 真":        `\textit{\gzCyrillic{100}\gzCyrillic{97}}\ \textit{\gzChar{771F}}`,
		"{2 if x % 3": `{\{}2\ \mathsf{if}\ x\ \textrm{\%}\ 3`,
	} {
		if got := formulaLine(l.atoms(text)).tex(syntax.Span{}); got != want {
			t.Errorf("%s gives\n%s, want\n%s", text, got, want)
		}
	}
}

func TestMarks(t *testing.T) {
	html, latex := HTML{Width: 140}, LaTeX{Width: 140}
	traces := []*proof.Trace{twoSteps()}
	for _, test := range [][]string{
		{html.Tree(failing()), `class="inference failed"`, `class="inference unmet"`, "needed: Γ ⊢ 真 : C", "⋮ (cut)", "<code>f</code> wants"},
		{html.Traces(traces), "真 (<mark>id x</mark>)", "ARG, BETA", "真 x ⟶ y"},
		{latex.Tree(failing()), `\RightLabel{\gzFailed{APP}}`, `\gzCross\ needed:`, `\vdots`, "$f$ wants"},
		{latex.Traces(traces), `(\gzRedex{\textit{id}\ x})`, `\gzStep{1}{ARG, BETA}`, `\RightLabel{\gzRule{BETA}}`},
	} {
		for _, want := range test[1:] {
			if !strings.Contains(test[0], want) {
				t.Errorf("no %s in\n%s", want, test[0])
			}
		}
	}
}

// anyTree draws trees of any shape and text, whose rules are R1, R2, and so on.
func anyTree(t *rapid.T) (tree *proof.Tree, size int) {
	text := rapid.OneOf(
		rapid.StringN(1, 200, -1),
		rapid.StringOfN(rapid.RuneFrom([]rune("ab1 \\{}$&#^_~%\"'`<>|λ⟶*₁é\u0301真ж\x1b")), 1, 200, -1),
		rapid.Just("<script>\\input{x}"),
	)
	var grow func(depth int) *proof.Tree
	grow = func(depth int) *proof.Tree {
		size++
		tree := by(fmt.Sprintf("R%d", size), text.Draw(t, "judgement"))
		tree.Conditions = rapid.SliceOfN(text, 0, 2).Draw(t, "conditions")
		switch rapid.IntRange(0, 9).Draw(t, "mark") {
		case 7:
			tree.Cut = true
		case 8:
			tree.Unmet = text.Draw(t, "unmet")
		case 9:
			tree.Error = text.Draw(t, "error")
		}
		for range rapid.IntRange(0, 8).Draw(t, "premises") {
			if size < 40 && depth > 0 {
				tree.Premises = append(tree.Premises, grow(depth-1))
			}
		}
		return tree
	}
	tree = grow(rapid.IntRange(0, 40).Draw(t, "depth"))
	return tree, size
}

func TestAnyTree(t *testing.T) {
	if flag.Lookup("rapid.seed").Value.String() == "0" {
		_ = flag.Set("rapid.seed", "1") // a number always parses
	}
	ownTag := regexp.MustCompile(`</?(div|span|details|summary|figure|figcaption|a|i|sub|p|b|br|code)( [^<>]*)?>`)
	rapid.Check(t, func(t *rapid.T) {
		tree, size := anyTree(t)
		width := rapid.IntRange(60, 160).Draw(t, "width")
		text := Text{Width: width}.Tree(tree)
		object := JSON{}.Tree(tree)
		_, html, _ := strings.Cut(HTML{Width: width, Fragment: true}.Tree(tree), "</style>")
		latex := strings.Replace(LaTeX{Width: width, Fragment: true}.Tree(tree), latexMacros, "", 1)

		for i := 1; i <= size; i++ {
			for _, output := range []string{text, object, html, latex} {
				if !strings.Contains(output, fmt.Sprintf("R%d", i)) {
					t.Fatalf("R%d is lost:\n%s", i, output)
				}
			}
		}
		for line := range strings.SplitSeq(text, "\n") {
			if Width(line) > width || line != Printable(line) {
				t.Fatalf("%q is not a plain line of %d columns", line, width)
			}
		}
		if !json.Valid([]byte(object)) || strings.Count(object, "\n") != 1 {
			t.Fatalf("not one line of JSON: %s", object)
		}
		if rest := ownTag.ReplaceAllString(html, ""); strings.ContainsAny(rest, "<>") {
			t.Fatalf("text has become markup: %s", rest)
		}
		checkLaTeX(t, latex)
	})
}

// checkLaTeX checks that the text is ASCII, its groups balance, and each tree
// gives its inferences the premises that they take.
func checkLaTeX(t *rapid.T, latex string) {
	if utf8.RuneCountInString(latex) != len(latex) || strings.Contains(latex, `\input`) {
		t.Fatalf("text is not escaped: %s", latex)
	}
	takes := map[string]int{`\AxiomC`: 0}
	for count := 1; count < len(inferences); count++ {
		takes[`\`+inferences[count]+"InfC"] = count
	}
	groups, pending := 0, 0
	for _, token := range regexp.MustCompile(`\\end\{prooftree\}|\\[a-zA-Z]+|\\.|[{}]`).FindAllString(latex, -1) {
		count, isInference := takes[token]
		switch {
		case token == "{":
			groups++
		case token == "}":
			groups--
		case isInference && pending >= count:
			pending += 1 - count
		case token == `\end{prooftree}` && pending == 1 && groups == 0:
			pending = 0
		case isInference || token == `\end{prooftree}`:
			t.Fatalf("%s meets %d premises and %d open groups in\n%s", token, pending, groups, latex)
		}
	}
	if groups != 0 {
		t.Fatalf("%d open groups in\n%s", groups, latex)
	}
}

func TestOutputIsLinear(t *testing.T) {
	shapes := map[string]func(size int) *proof.Tree{
		"deep": func(size int) *proof.Tree {
			tree := application()
			for range size {
				tree = by("STEP", "t ⟶* v", by("BETA", "t ⟶ t'"), tree)
			}
			return tree
		},
		"wide": func(size int) *proof.Tree {
			tree := by("CASE", "Γ ⊢ case : T")
			for range size {
				tree.Premises = append(tree.Premises, application())
			}
			return tree
		},
	}
	for name, shape := range shapes {
		for _, r := range []Renderer{Text{Width: 100}, JSON{}, HTML{Width: 140}, LaTeX{Width: 140}} {
			if small, large := len(r.Tree(shape(300))), len(r.Tree(shape(3000))); large > 11*small {
				t.Errorf("%T: a %s tree of ten times the size gives %d bytes against %d", r, name, large, small)
			}
		}
	}
}

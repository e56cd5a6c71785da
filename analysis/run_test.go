package analysis_test

import (
	"strings"
	"testing"
	"time"

	"github.com/google/go-cmp/cmp"

	"gentzen/analysis"
)

func TestResults(t *testing.T) {
	const church = "tru = λt f. t\nfls = λt f. f\nzero = λs z. z\nsucc n s z = s (n s z)\n"
	const typed = "type Nat = ∀a, (a → a) → a → a\nzero : Nat = λ{a} (s : a → a) (z : a) ⇒ z\n" +
		"succ (n : Nat) : Nat = λ{a} (s : a → a) (z : a) ⇒ s (n [a] s z)\nfls = λ{a} (t f : a) ⇒ f\n"
	ok := func(value, typ, reading string) analysis.Result {
		return analysis.Result{Status: analysis.OK, Value: value, Type: typ, Reading: reading}
	}
	for _, test := range []struct {
		path, text string
		want       analysis.Result
	}{
		{"a.stlc", "(λx. x) true", ok("true", "Bool", "")},
		{"a.stlc", "#type λf g x. f (g x)", ok("", "(a → b) → (c → a) → c → b", "")},
		{"a.stlc", "#type λ(x : b) y. x", ok("", "b → a → b", "")},
		{"a.stlc", "type a\n#type λx. x", ok("", "b → b", "")},
		{"a.stlc", "type a = Bool →\nx : Bool\nλy. y", ok("λy. y", "b → b", "")},
		{"a.stlc", "type Test = Bool → Bool\nf : Test\n#type λx. f", ok("", "a → Test", "")},
		{"a.stlc", "#normalize (λx. λy. x) y", ok("λy'. y", "", "")},
		{"a.stlc", "zero : Bool\nalways = λx. zero\n#normalize λzero. always zero", ok("λzero'. zero", "a → Bool", "always")},
		{"a.stlc", "(λx. x x) (λy. y)", ok("λy. y", "", "")},
		{"a.stlc", "f (x : a) (y : Bool) = x\nλ(w : a). w", ok("λw : a. w", "a → a", "")},
		{"a.stlc", "f (x : a) (y : Bool) = x\n(λg (w : a). g) f", ok("λw : a. λx. λy : Bool. x", "a → b → Bool → b", "")},
		{"a.stlc", church + "#normalize succ (succ zero)", ok("λs. λz. s (s z)", "(a → a) → a → a", "2")},
		{"a.stlc", church + "tru fls tru", ok("λt. λf. f", "a → b → b", "fls")},
		{"a.stlc", church + "tru zero tru", ok("λs. λz. z", "a → b → b", "0")},
		{"a.fomega", typed + "#normalize succ zero", ok("λ{a} (s : a → a) (z : a) ⇒ s z", "Nat", "1")},
		{"a.fomega", typed + "λ{b} (x y : b) ⇒ y", ok("λ{b} (x : b) (y : b) ⇒ y", "∀b, b → b → b", "fls")},
		{"a.fomega", "type Id a = a\n#kind λb, Id b → b", ok("λb, b → b", "* → *", "")},
		{"a.generic", "just(True)", ok("just(True)", "Maybe(Bool)", "")},
		{"a.stlc", "#assert true : Bool", ok("", "", "")},
		{"a.stlc", "#untyped\n#type λx. x x", analysis.Result{Status: analysis.Failed, Message: "this term has no type"}},
		{"a.stlc", "bad = missing\nbad", analysis.Result{
			Status: analysis.Failed, Message: "not run, because it or something that it uses has an error", Reported: true}},
		{"a.disco", "half : N -> Q\nhalf n = 1 / n\nhalf 0", analysis.Result{
			Status: analysis.Failed, Type: "ℚ", Message: "division by zero",
			Fault: &analysis.Location{Path: "a.disco", Span: analysis.Span{Start: 23, End: 28}}}},
	} {
		if diff := cmp.Diff(test.want, runLast(t, openAlone(t, test.path, test.text))); diff != "" {
			t.Errorf("%s\n(-want +got)\n%s", test.text, diff)
		}
	}
}

func TestADivergingTermCostsItsBudgetAndNoMore(t *testing.T) {
	workspace := analysis.NewWorkspace(analysis.Options{Timeout: 50 * time.Millisecond})
	f := open(t, workspace, "a.stlc", "#untyped\nw x = x x\n#assert w w ~>* true\n#refute w w ~>* true\n#refute value w\nw w")
	wantDiagnostics(t, f, "3 assert: the judgement is undecided", "4 assert: the judgement is undecided", "5 assert: the judgement holds")
	if result := runLast(t, f); result.Status != analysis.TimedOut || !strings.Contains(result.Message, "50ms") {
		t.Errorf("got %+v", result)
	}
}

func TestTraces(t *testing.T) {
	const prelude = "#untyped\nid x = x\nw x = x x\n"
	for _, test := range []struct {
		text    string
		options analysis.TraceOptions
		want    string
	}{
		{"id (id true)", analysis.TraceOptions{}, "id («id true») RED_CTX_APP_ARG RED_AX_APP; «id true» RED_AX_APP; true value"},
		{"id (id (id true))", analysis.TraceOptions{Skip: 1, Steps: 1}, "id («id true») RED_CTX_APP_ARG RED_AX_APP; id true more"},
		{"id (id (id true))", analysis.TraceOptions{Skip: 99, Steps: 1}, "«id true» RED_AX_APP; true value"},
		{"#normalize λy. (λx. y) (w w)", analysis.TraceOptions{}, "λy. «(λx. y) (w w)» BEQ_LAM BEQ_SUBST; λy. y value"},
		{"w w", analysis.TraceOptions{}, "«w w» RED_AX_APP; w w loop"},
		{"id true false", analysis.TraceOptions{}, "«id true» false RED_CTX_APP_FUN RED_AX_APP; true false error"},
	} {
		f := openAlone(t, "a.stlc", prelude+test.text)
		trace, err := f.Trace(t.Context(), analysis.Target{Item: lastItem(f)}, test.options)
		if err != nil {
			t.Fatal(err)
		}
		got, term := "", trace.Start
		for _, step := range trace.Steps {
			got += term[:step.Redex.Start] + "«" + term[step.Redex.Start:step.Redex.End] + "»" + term[step.Redex.End:]
			got, term = got+" "+strings.Join(step.Rules, " ")+"; ", step.Term
		}
		if got += term + " " + string(trace.Ending); got != test.want {
			t.Errorf("%s:\n got %s\nwant %s", test.text, got, test.want)
		}
	}
}

func TestATermThatIsRefutedItsTypeIsNotRun(t *testing.T) {
	f := openAlone(t, "a.disco", "f : N -> N\nf n = n\n#refute f == f : _")
	at := analysis.Span{Start: len(f.Text()) - len("== f : _"), End: len(f.Text()) - len("== f : _")}
	trace, err := f.Trace(t.Context(), analysis.Target{Item: lastItem(f), Subterm: &at}, analysis.TraceOptions{})
	if err != nil || trace.Ending != "error" || len(trace.Steps) > 0 {
		t.Errorf("got %+v, %v", trace, err)
	}
}

func TestFailedDerivations(t *testing.T) {
	var outline func(*analysis.Tree) string
	outline = func(tree *analysis.Tree) string {
		text := tree.Rule
		if tree.Error != "" {
			text += "✗"
		}
		if tree.Unmet != "" {
			text += "{" + tree.Unmet + "}"
		}
		var premises []string
		for _, premise := range tree.Premises {
			premises = append(premises, outline(premise))
		}
		return text + "(" + strings.Join(premises, " ") + ")"
	}
	for text, want := range map[string]string{
		"λx. true x":                   "TYPING_ABS(TYPING_APP✗(TYPING_TRUE{x : a ⊢ true : a → b}() TYPING_VAR()))",
		"b : Bool = λx. x":             "✗(TYPING_ABS{∅ ⊢ λx. x : Bool}(TYPING_VAR()))",
		"#refute value (λx. x) true":   "✗(RED_AX_APP())",
		"#refute λx. true =a= λx. x":   "AEQ_LAM✗({true ≡α x}())",
		"#assert (λx. x) true ~> true": "RED_AX_APP()",
	} {
		derivation, err := openAlone(t, "a.stlc", text).Derive(t.Context(), analysis.Target{}, analysis.DeriveOptions{})
		if err != nil {
			t.Fatal(err)
		}
		if got := outline(derivation.Root); got != want {
			t.Errorf("%s:\n got %s\nwant %s", text, got, want)
		}
	}
}

func TestDerivationsSayWhatTheyMean(t *testing.T) {
	var judgements func(*analysis.Tree) []string
	judgements = func(tree *analysis.Tree) []string {
		all := []string{tree.Judgement}
		for _, premise := range tree.Premises {
			all = append(all, judgements(premise)...)
		}
		return all
	}
	preludes := map[string]string{"a.stlc": "c : Bool\nalways = λx. c\n", "a.fomega": "type I\nc : I\n"}
	for _, test := range []struct {
		path  string
		text  string
		ascii bool
		want  []string
	}{
		// A claim that fails is spelled like the rest of the tree.
		{"a.stlc", "#refute \\x. x -- no step\n  ~> true", false, []string{"λx. x ⟶ true", "λx. x value"}},
		{"a.stlc", "#refute λx. x ⟶ true", true, []string{`\x. x ~> true`, `\x. x value`}},
		// A bound variable is not printed like the top-level name that it hides.
		{"a.stlc", "#normalize λc. always c", false, []string{"λc'. always c' ≡β λc'. c", "(λx. c) c' ≡β c"}},
		{"a.stlc", "#refute λx. c =a= λc. c", false, []string{
			"λx. c ≡α λc'. c'", "λx. c ≡α λc'. c", "λc'. c ≡α λc'. c'", "c ≡α c'"}},
		{"a.fomega", "#assert (λ(x c : I) ⇒ x) c ~> λ(w : I) ⇒ c", false, []string{
			"(λ(x : I) (c : I) ⇒ x) c ⟶ λ(c' : I) ⇒ c", "[x ↦ c] (λ(c' : I) ⇒ x) ▷ λ(c' : I) ⇒ c", "[x ↦ c] x ▷ c"}},
	} {
		f := open(t, analysis.NewWorkspace(analysis.Options{ASCII: test.ascii}), test.path, preludes[test.path]+test.text)
		derivation, err := f.Derive(t.Context(), analysis.Target{Item: lastItem(f)}, analysis.DeriveOptions{})
		if err != nil {
			t.Fatal(err)
		}
		if diff := cmp.Diff(test.want, judgements(derivation.Root)); diff != "" {
			t.Errorf("%s\n(-want +got)\n%s", test.text, diff)
		}
	}
}

func TestClausesThatStandApart(t *testing.T) {
	wantDiagnostics(t, openAlone(t, "a.disco", "f : N -> N\nf 0 = 1\ng = 2\nf n = 2"),
		"4 duplicate: `f` is defined twice\nThe clauses of one function must stand together")
}

func TestAMismatchSaysWhoAsksForTheType(t *testing.T) {
	wantDiagnostics(t, openAlone(t, "a.numstr", "s : Str = 1\n#assert 1 : Str"),
		"1 signature: this has type `Num`, but is declared to have type `Str`",
		"2 assert: the judgement does not hold: this has type `Num`, but the judgement gives it type `Str`")
}

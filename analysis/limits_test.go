package analysis_test

import (
	"fmt"
	"strings"
	"testing"
	"time"

	"gentzen/analysis"
	"gentzen/syntax"
)

// lines repeats a format with %[1]d counting from 1, and %[2]d one behind.
func lines(count int, format string) string {
	var text strings.Builder
	for i := range count {
		fmt.Fprintf(&text, format+"\n", i+1, i)
	}
	return text.String()
}

// Each text is refused in one place, and the item after it still gets its answer.
func TestPastALimit(t *testing.T) {
	const tower = "type I\ntype F : * -> *\ntype T1 (f : * -> *) a = f (f a)\n" +
		"type T2 (g : (* -> *) -> * -> *) (f : * -> *) = g (g f)\n" +
		"type T3 (h : ((* -> *) -> * -> *) -> (* -> *) -> * -> *) (g : (* -> *) -> * -> *) = h (h g)\n" +
		"type Big = T3 (T3 (T3 T2)) T1 F I\n"
	const undecided = "the judgement is undecided"
	sound := map[string]string{"stlc": "true", "fomega": "λ{a} (x : a) ⇒ x", "disco": "1", "numstr": "1", "generic": "triv"}
	for _, test := range []struct{ name, language, text, want string }{
		{"two million brackets", "stlc", strings.Repeat("(", 2e6) + "true" + strings.Repeat(")", 2e6), "nests more than"},
		{"a million arguments", "stlc", "id x = x\nid" + strings.Repeat(" id", 1e6), "nests more than"},
		{"a type that squares", "stlc", "f0 x k = k x x\n" + lines(40, "f%d x = f%d (f%[2]d x)"), "was given up"},
		{"a term that grows", "stlc", "#assert (λx. x x x) (λx. x x x) ~>* true", undecided},
		{"a term that grows in the stepper", "stlc", "#assert (λx. x x x) (λx. x x x) ~>* (λy. y) z", undecided},
		{"no normal form", "stlc", "#refute λf. (λx. f (x x)) (λx. f (x x)) =b= true", undecided},
		{"a computation on types", "fomega", tower + "#assert type Big == F Big", "was given up"},
		{"unbounded recursion", "disco", "f : N -> N\nf n = 1 + f n\n#assert f 0 == 0", undecided},
		{"a tower of powers", "disco", "#assert 9^9^9^9 > 0", undecided},
		{"a fraction of vast numbers", "disco", "#assert (7^500000) / (3^900000) ~>* 1 + 1", "too large to compute"},
		{"a fraction of vast numerals", "disco", "#assert 1 ~>* " + strings.Repeat("71", 2e5) + "/" + strings.Repeat("123", 1e5), undecided},
		{"a vast finite domain", "disco", "type A = B * B * B * B * B * B\nf : ((A -> A) -> A) -> B\nf x = true\n#assert f == f", undecided},
		{"a string doubled 60 times", "numstr", "s0 = \"ab\"\n" + lines(60, "s%d = cat(s%d; s%[2]d)") + "#assert len(s60) ~>* 0", undecided},
		{"a value that depends on itself", "generic", "#assert rec[Unit](r.r) ~>* triv", undecided},
	} {
		t.Run(test.name, func(t *testing.T) {
			workspace := analysis.NewWorkspace(analysis.Options{Timeout: 300 * time.Millisecond})
			f := open(t, workspace, "a."+test.language, test.text+"\n"+sound[test.language])
			if got := diagnosed(t, f); len(got) != 1 || !strings.Contains(got[0].Message, test.want) {
				t.Errorf("got %.300v, want one error with %q", got, test.want)
			}
			if result := runLast(t, f); result.Status != analysis.OK {
				t.Errorf("the next item: %+v", result)
			}
		})
	}
}

func TestWithinTheLimits(t *testing.T) {
	const deep = 10_000
	for _, test := range []struct{ name, path, text, want string }{
		{"brackets", "a.stlc", strings.Repeat("(", deep) + "true" + strings.Repeat(")", deep), "true"},
		{"a spine", "a.stlc", "id x = x\nid" + strings.Repeat(" id", deep-1) + " true", "true"},
		{"a sum", "a.disco", "1" + strings.Repeat(" + 1", deep), "10001"},
		{"lets", "a.numstr", strings.Repeat("let(7; x.", deep) + "x" + strings.Repeat(")", deep), "num[7]"},
		{"a recursion a million deep", "a.disco", "f : N -> N\nf 0 = 0\nf (S k) = 1 + f k\nf 1000000", "1000000"},
		{"a chain of definitions", "a.disco", "a0 = 0\n" + lines(20_000, "a%d = a%d + 1") + "a20000", "20000"},
	} {
		t.Run(test.name, func(t *testing.T) {
			f := open(t, analysis.NewWorkspace(analysis.Options{Timeout: time.Minute}), test.path, test.text)
			wantDiagnostics(t, f)
			if result := runLast(t, f); result.Value != test.want {
				t.Errorf("got %.200v, want %s", result, test.want)
			}
		})
	}
}

func TestARefusalLastsUntilThereMayBeRoom(t *testing.T) {
	const text = "x  =  true\nx x"
	workspace := analysis.NewWorkspace(analysis.Options{})
	workspace.SetTimeForFile(0)
	f := open(t, workspace, "a.stlc", text)
	wantDiagnostics(t, f, "1 limit: checking this file takes longer than its time budget")
	if f.Syntax().Format(syntax.Unicode) != text || fileAt(t, workspace, "a.stlc") != f {
		t.Error("the text is changed, or is checked again")
	}
	for offset := range len(text) + 1 {
		askAt(t, f, offset)
	}
	workspace.SetTimeForFile(time.Hour)
	wantDiagnostics(t, open(t, workspace, "a.stlc", text+"\n"), "2 TYPING_APP")

	workspace.Open("other.stlc", syntax.STLC, text)
	for i, makeRoom := range []func(){
		func() { workspace.Open("other.stlc", syntax.STLC, "true") },
		func() { workspace.Close("other.stlc") },
	} {
		workspace.SetTimeForFile(0)
		if !open(t, workspace, "a.stlc", text+strings.Repeat(" x", i+1)).DependsOn("other.stlc") {
			t.Error("another file may make room, and so must have it checked again")
		}
		workspace.SetTimeForFile(time.Hour)
		makeRoom()
		wantDiagnostics(t, fileAt(t, workspace, "a.stlc"), "2 TYPING_APP")
	}
}

func TestEveryWrongArgumentOfALongSpineIsReported(t *testing.T) {
	const count = 5000
	got := openAlone(t, "a.disco", "f : "+strings.Repeat("N -> ", count)+"N\nf"+strings.Repeat(" true", count)).Diagnostics()
	if last := got[len(got)-1].Message; !strings.Contains(got[0].Message, "`f`") || last != "4001 more errors and warnings are not shown" {
		t.Errorf("got %q first, and %q last", got[0].Message, last)
	}
}

func TestRenamingInOneStepCountsAgainstTheBudget(t *testing.T) {
	binders, variables := lines(2000, " λy%[1]d."), lines(2000, " y%[1]d")
	f := openAlone(t, "a.stlc", "#refute (λx."+binders+" x) (λz."+variables+") ~> true")
	if result, known := f.Peek(t.Context(), 0); known {
		t.Errorf("millions of visits fit the budget of a lens: %+v", result)
	}
}

func TestLongResultsAreNotAllKept(t *testing.T) {
	f := openAlone(t, "a.numstr", "s0 = \"ab\"\n"+lines(18, "s%d = cat(s%d; s%[2]d)")+strings.Repeat("s18\n", 140))
	for _, answer := range f.Answers() {
		if result, err := f.Run(t.Context(), answer.Item); err != nil || len(result.Value) != 1<<19+len(`str[""]`) {
			t.Fatalf("got %.100v, %v", result, err)
		}
	}
	if first := f.Answers()[0].Item; !f.KeepsResult(first) || f.KeepsResult(lastItem(f)) {
		t.Errorf("the first is kept: %v; the last: %v", f.KeepsResult(first), f.KeepsResult(lastItem(f)))
	}
}

func TestDiagnosticsAreCappedWithACount(t *testing.T) {
	got := openAlone(t, "a.stlc", strings.Repeat("?\n", 1500)+"missing").Diagnostics()
	if len(got) != 1000 || got[998].Code != "TYPING_VAR" || got[999].Message != "502 more errors and warnings are not shown" {
		t.Errorf("got %d, ending in %+v", len(got), got[len(got)-2:])
	}
}

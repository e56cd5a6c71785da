package analysis_test

import (
	"fmt"
	"slices"
	"strings"
	"testing"

	"github.com/google/go-cmp/cmp"
	"pgregory.net/rapid"

	"gentzen/analysis"
	"gentzen/analysis/internal/calculustest"
)

const outOfReserve = "limit: the check of this item was given up: it needs more steps than the other items have left"

// In each text no item is large, but the types of all together are quadratic.
func TestAFileHasABudget(t *testing.T) {
	for path, text := range map[string]string{
		"a.stlc":    "f0 x = x\n" + lines(700, "f%d x = f%d") + "true",
		"a.generic": "f0 = lam[a](x.x)\n" + lines(700, "f%d = lam[a](x.f%d)") + "triv",
		"a.fomega":  "f0 {a} (x : a) = x\n" + lines(700, "f%d {a} (x : a) = f%d [a]") + "f0",
		"a.disco": "a0 = (1, -1)\nb0 = (-1, 1)\n" + lines(1500, "a%[1]d = (1, a%[2]d)\nb%[1]d = (1, b%[2]d)") +
			lines(30, "c%[1]d = {? a1500 if true, b1500 otherwise ?}") + "1",
	} {
		t.Run(path, func(t *testing.T) {
			const reserve = 1_000_000
			f := open(t, analysis.WithReserve(reserve), path, text)
			found := diagnosed(t, f)
			if len(found) == 0 || f.StepsDrawn() > reserve {
				t.Errorf("%d diagnostics, after %d steps", len(found), f.StepsDrawn())
			}
			for _, d := range found {
				if !strings.HasPrefix(d.Code+": "+d.Message, outOfReserve) {
					t.Errorf("got %+v", d)
				}
			}
			if result := runLast(t, f); result.Status != analysis.OK {
				t.Errorf("the last item: %+v", result)
			}
		})
	}
}

// squares has types that double in size at each line.
var squares = "f0 x k = k x x\n" + lines(8, "f%d x = f%d (f%[2]d x)")

func TestAnItemThatExplodesLeavesStepsForOthers(t *testing.T) {
	exploding := "#type λx. " + strings.Repeat("f8 (", 400) + "x" + strings.Repeat(")", 400) + "\n"
	f := open(t, analysis.WithReserve(4_000_000), "a.stlc", squares+strings.Repeat(exploding, 3)+"#type λx. f8 (f8 x)")
	wantDiagnostics(t, f, "10 "+outOfReserve, "11 "+outOfReserve, "12 "+outOfReserve)
}

func TestTheReserveIsSharedAsInAFreshCheck(t *testing.T) {
	calculustest.Seed()
	pairs := "a0 = (1, -1)\nb0 = (-1, 1)\n" + lines(400, "a%[1]d = (1, a%[2]d)\nb%[1]d = (1, b%[2]d)")
	refused := 0
	rapid.Check(t, func(r *rapid.T) {
		path, start, bodies := "a.stlc", squares, []string{"true", "f7", "f8", "λx. f8 (f8 x)", "λx. f8 (f8 ?)", "x0"}
		if rapid.Bool().Draw(r, "in any order") {
			path, start, bodies = "a.disco", pairs, []string{"1", "{? a300 if true, b300 otherwise ?}", "{? a400 if ?, b400 otherwise ?}", "x5"}
		}
		item := rapid.Custom(func(r *rapid.T) string {
			head := fmt.Sprintf("x%d = ", rapid.IntRange(0, 6).Draw(r, "name"))
			return rapid.SampledFrom([]string{head, "#type "}).Draw(r, "head") + rapid.SampledFrom(bodies).Draw(r, "body")
		})
		// The larger reserves stop being ample, which ends the short way to update.
		reserve := rapid.SampledFrom([]int64{0, 2 * analysis.FullShare}).Draw(r, "base") + rapid.Int64Range(30_000, 200_000).Draw(r, "reserve")
		edited, items := analysis.WithReserve(reserve), rapid.SliceOfN(item, 5, 8).Draw(r, "items")
		for range 4 {
			text := start + strings.Join(items, "\n")
			got, want := open(t, edited, path, text), open(t, analysis.WithReserve(reserve), path, text)
			if diff := cmp.Diff(want.Diagnostics(), got.Diagnostics()); diff != "" || got.StepsDrawn() != want.StepsDrawn() {
				r.Fatalf("drew %d steps, and afresh %d (-fresh +edited):\n%s", got.StepsDrawn(), want.StepsDrawn(), diff)
			}
			if slices.ContainsFunc(got.Diagnostics(), func(d analysis.Diagnostic) bool { return d.Code == "limit" }) {
				refused++
			}
			at := rapid.IntRange(0, len(items)-1).Draw(r, "at")
			items = slices.Replace(items, at, at+1, rapid.SliceOfN(item, 0, 2).Draw(r, "new")...)
		}
	})
	if refused == 0 {
		t.Error("no file ran out of its reserve")
	}
}

package analysis_test

import (
	"errors"
	"os"
	"strings"
	"testing"

	"gentzen/analysis"
	"gentzen/analysis/internal/calculustest"
	"gentzen/syntax"
)

// Each rule of the published sheets is in its table, under the sheet's name.
func TestTablesHaveTheSheetsRules(t *testing.T) {
	sheet, err := os.ReadFile("../testdata/rule-names.tsv")
	if err != nil {
		t.Fatal(err)
	}
	published := map[string]bool{}
	for line := range strings.Lines(string(sheet)) {
		published[strings.Join(strings.Fields(line), " ")] = true
	}
	for _, language := range syntax.Languages() {
		seen := map[string]bool{}
		for _, rule := range analysis.Rules(language) {
			name := string(language) + " " + rule.Name
			if seen[name] || published[name] == (rule.Origin == "added") {
				t.Errorf("%s is %s; listed before: %v; on the sheet: %v", name, rule.Origin, seen[name], published[name])
			}
			if rule.Note == "" || rule.Conclusion == "" || (rule.Reason == "") != (rule.Origin == "original") {
				t.Errorf("%s is not explained: %+v", name, rule)
			}
			seen[name] = true
			delete(published, name)
		}
	}
	for name := range published {
		t.Errorf("%s is in no table", name)
	}
}

// neverNeeded gives the reason for each rule that no derivation or trace uses.
var neverNeeded = map[string]string{}

// Every rule occurs in a derivation or a trace of some source file, and each
// occurrence has the shape of the rule.
func TestEveryRuleIsUsed(t *testing.T) {
	used := map[string]bool{}
	for _, path := range sourcesIn(t, "rules", "conformance", "examples") {
		f := openAlone(t, path, read(t, path))
		for item, placed := range f.Syntax().Items {
			for _, tree := range treesOf(t, f, item) {
				if err := calculustest.CheckShape(analysis.RuleTable(f.Language()), tree); err != nil {
					t.Errorf("%s:%d: %v", path, lineOf(f, placed.Offset), err)
				}
				calculustest.Each(tree, func(node *analysis.Tree) { used[string(f.Language())+" "+node.Rule] = true })
			}
		}
	}
	for _, language := range syntax.Languages() {
		for _, rule := range analysis.Rules(language) {
			name := string(language) + " " + rule.Name
			if _, excused := neverNeeded[name]; used[name] == excused {
				t.Errorf("%s: used: %v; listed as never needed: %v", name, used[name], excused)
			}
		}
	}
}

// treesOf returns an item's derivations, and those of its first steps.
func treesOf(t *testing.T, f *analysis.File, item int) (trees []*analysis.Tree) {
	target := analysis.Target{Item: item}
	for _, declarative := range []bool{false, true} {
		derivation, err := f.Derive(t.Context(), target, analysis.DeriveOptions{Declarative: declarative, MaxNodes: 300})
		if errors.Is(err, analysis.ErrNothingToShow) {
			break
		} else if err != nil {
			t.Fatal(err)
		}
		if derivation.Root != nil {
			trees = append(trees, derivation.Root)
		}
		if !derivation.HasDeclarative {
			break
		}
	}
	trace, err := f.Trace(t.Context(), target, analysis.TraceOptions{Steps: 12, Derive: true})
	if errors.Is(err, analysis.ErrNothingToShow) {
		return trees
	} else if err != nil {
		t.Fatal(err)
	}
	for _, step := range trace.Steps {
		trees = append(trees, step.Derivation)
	}
	return trees
}

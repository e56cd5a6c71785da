package main

import (
	"flag"
	"fmt"
	"os"
	"path/filepath"
	"regexp"
	"strings"
	"testing"

	"github.com/google/go-cmp/cmp"

	"gentzen/analysis"
	"gentzen/syntax"
)

var update = flag.Bool("update", false, "rewrite docs/rules, and the expected output of scripts")

const (
	updateCommand = "go test ./cmd/gentzen -run Reference -update"
	generatedMark = "<!-- Generated from the rule tables by: " + updateCommand + " -->\n"
)

func TestRuleReferenceIsCurrent(t *testing.T) {
	pages := map[string]string{"README.md": indexPage()}
	for _, language := range syntax.Languages() {
		pages[string(language)+".md"] = referencePage(language)
	}
	for name, want := range pages {
		path := filepath.Join("..", "..", "docs", "rules", name)
		if *update {
			if err := os.WriteFile(path, []byte(want), 0o644); err != nil {
				t.Fatal(err)
			}
		}
		got, err := os.ReadFile(path)
		if err != nil {
			t.Fatal(err)
		}
		if diff := cmp.Diff(want, strings.ReplaceAll(string(got), "\r\n", "\n")); diff != "" {
			t.Errorf("docs/rules/%s is out of date. Run: %s\n%s", name, updateCommand, diff)
		}
	}
}

func indexPage() string {
	var page strings.Builder
	page.WriteString(generatedMark + `# Rule reference

Hovers, hints, error codes and derivations use these names. Each calculus comes from a published rule sheet. A rule is
*original* if it is as on that sheet, *corrected* if it differs, and *added* if the sheet lacks it. The last two kinds give their
reason. Side conditions stand above the bar, after the premises. ` + "`gentzen rules`" + ` prints the same tables.

| Calculus | Title | Original | Corrected | Added |
| --- | --- | --: | --: | --: |
`)
	for _, language := range syntax.Languages() {
		count := map[string]int{}
		for _, rule := range analysis.Rules(language) {
			count[rule.Origin]++
		}
		title, _ := analysis.About(language)
		fmt.Fprintf(&page, "| [%s](%[1]s.md) | %s | %d | %d | %d |\n", language, title, count["original"], count["corrected"], count["added"])
	}
	return page.String()
}

func referencePage(language syntax.Language) string {
	var page strings.Builder
	title, credit := analysis.About(language)
	fmt.Fprintf(&page, "%s# The rules of %s\n\n%s. %s\n\n", generatedMark, language, title, markdown(credit))

	groups := byJudgement(analysis.Rules(language))
	page.WriteString("| Judgement | Rules |\n| --- | --- |\n")
	for _, group := range groups {
		var links []string
		for _, rule := range group {
			links = append(links, fmt.Sprintf("[`%s`](#%s)", rule.Name, strings.ToLower(rule.Name)))
		}
		fmt.Fprintf(&page, "| %s | %s |\n", markdown(group[0].Judgement), strings.Join(links, " "))
	}

	for _, group := range groups {
		// The count also keeps a heading from taking the anchor of a rule such as STEP.
		fmt.Fprintf(&page, "\n## %s (%d)\n", markdown(group[0].Judgement), len(group))
		for _, rule := range group {
			drawing := analysis.RenderRule(rule, analysis.RenderOptions{})
			fmt.Fprintf(&page, "\n### %s\n\n```text\n%s```\n\n%s\n", rule.Name, drawing, markdown(rule.Note))
			if rule.Origin != "original" {
				fmt.Fprintf(&page, "\n**%s%s.** %s\n", strings.ToUpper(rule.Origin[:1]), rule.Origin[1:], markdown(rule.Reason))
			}
		}
	}
	return page.String()
}

var codeOrMarkup = regexp.MustCompile("`[^`]*`" + `|[*<\[\\|~]`)

// markdown escapes a sentence, apart from its code between backquotes.
func markdown(sentence string) string {
	return codeOrMarkup.ReplaceAllStringFunc(sentence, func(found string) string {
		if found[0] == '`' {
			return found
		}
		return `\` + found
	})
}

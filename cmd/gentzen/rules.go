package main

import (
	"fmt"
	"slices"
	"strings"

	"github.com/spf13/cobra"

	"gentzen/analysis"
	"gentzen/syntax"
)

func (a *app) rulesCommand() *cobra.Command {
	command := &cobra.Command{
		Use:   "rules [CALCULUS [RULE]]",
		Short: "Print the rule tables",
		Long: `Rules prints the rules of every calculus, of one, or a single rule, each with a
sentence of explanation. The code of an error is often the name of a rule.
The calculi are ` + languageList("") + ".",
		Example: `  gentzen rules stlc
  gentzen rules fomega T_APP
  gentzen rules --json`,
		Args: cobra.MaximumNArgs(2),
		RunE: func(_ *cobra.Command, args []string) error {
			languages := syntax.Languages()
			if len(args) > 0 {
				language, err := languageNamed(args[0])
				if err != nil {
					return err
				}
				languages = []syntax.Language{language}
			}
			if len(args) == 2 {
				return a.printRuleNamed(languages[0], args[1])
			}
			for i, language := range languages {
				if i > 0 && !a.json {
					a.stdout.WriteString("\n")
				}
				a.printTable(language)
			}
			return nil
		},
	}
	a.addJSONFlag(command)
	a.addASCIIFlag(command)
	return command
}

func (a *app) printRuleNamed(language syntax.Language, name string) error {
	var similar []string
	for _, rule := range analysis.Rules(language) {
		if strings.EqualFold(rule.Name, name) {
			a.printRule(rule)
			return nil
		}
		if strings.Contains(strings.ToUpper(rule.Name), strings.ToUpper(name)) {
			similar = append(similar, rule.Name)
		}
	}
	if len(similar) > 0 {
		return fmt.Errorf("%s has no rule %q, but it has %s", language, name, strings.Join(similar, ", "))
	}
	return fmt.Errorf("%s has no rule %q: 'gentzen rules %[1]s' lists them all", language, name)
}

// byJudgement groups a table by the kind of judgement, in order of first appearance.
func byJudgement(rules []analysis.Rule) [][]analysis.Rule {
	var groups [][]analysis.Rule
	for _, rule := range rules {
		i := slices.IndexFunc(groups, func(group []analysis.Rule) bool { return group[0].Judgement == rule.Judgement })
		if i < 0 {
			i, groups = len(groups), append(groups, nil)
		}
		groups[i] = append(groups[i], rule)
	}
	return groups
}

func (a *app) printTable(language syntax.Language) {
	if a.json {
		for _, rule := range analysis.Rules(language) {
			a.printRule(rule)
		}
		return
	}
	out := a.stdout
	title, credit := analysis.About(language)
	out.printf("%s\n%s\n", out.paint(bold, a.spell(language, "# "+string(language)+": "+title)), a.spell(language, credit))
	for _, group := range byJudgement(analysis.Rules(language)) {
		out.printf("\n%s\n", out.paint(bold, a.spell(language, "## "+group[0].Judgement)))
		for _, rule := range group {
			out.WriteString("\n")
			a.printRule(rule)
		}
	}
}

type ruleRow struct {
	Calculus   syntax.Language `json:"calculus"`
	Name       string          `json:"name"`
	Judgement  string          `json:"judgement"`
	Premises   []string        `json:"premises"`
	Conditions []string        `json:"conditions"`
	Conclusion string          `json:"conclusion"`
	Origin     string          `json:"origin"`
	Note       string          `json:"note"`
	Reason     string          `json:"reason,omitempty"`
}

func (a *app) printRule(rule analysis.Rule) {
	spell := func(text string) string { return a.spell(rule.Calculus, text) }
	if a.json {
		spellAll := func(texts []string) []string {
			spelt := []string{}
			for _, text := range texts {
				spelt = append(spelt, spell(text))
			}
			return spelt
		}
		a.stdout.object(ruleRow{
			rule.Calculus, rule.Name, spell(rule.Judgement), spellAll(rule.Premises), spellAll(rule.Conditions),
			spell(rule.Conclusion), rule.Origin, spell(rule.Note), spell(rule.Reason),
		})
		return
	}
	a.stdout.WriteString(analysis.RenderRule(rule, a.textOptions(analysis.RenderOptions{Format: "text"})))
	a.stdout.printf("  %s\n", a.stdout.paint(faint, spell(rule.Note)))
	if rule.Reason != "" {
		a.stdout.printf("  %s\n", a.stdout.paint(faint, "("+rule.Origin+") "+spell(rule.Reason)))
	}
}

func (a *app) spell(language syntax.Language, text string) string {
	if a.ascii {
		return syntax.ToASCII(language, text)
	}
	return text
}

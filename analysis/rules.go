package analysis

import (
	"gentzen/analysis/internal/proof"
	"gentzen/syntax"
)

// Rules returns the rules of a calculus, in the order of its rule sheet.
func Rules(language syntax.Language) []Rule {
	var rules []Rule
	if c := calculusOf(language); c != nil {
		for _, rule := range c.Rules.Rules {
			rules = append(rules, *describeRule(language, rule))
		}
	}
	return rules
}

// About returns the full name of a calculus, and a sentence on whose it is.
func About(language syntax.Language) (title, credit string) {
	if c := calculusOf(language); c != nil {
		return c.Title, c.Credit
	}
	return "", ""
}

func describeRule(language syntax.Language, rule *proof.Rule) *Rule {
	printer := proof.NewPrinter(syntax.Printer{Language: language}, nil)
	described := &Rule{
		Calculus: language, Name: rule.Name, Judgement: rule.Conclusion.Form.Name,
		Conditions: append([]string(nil), rule.Conditions...), Conclusion: printer.Full(rule.Conclusion),
		Origin: string(rule.Origin), Note: rule.Note, Reason: rule.Reason,
	}
	for _, premise := range rule.Premises {
		described.Premises = append(described.Premises, printer.Full(premise))
	}
	return described
}

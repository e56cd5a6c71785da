package lsp

import (
	"context"
	"slices"
	"strings"

	"gentzen/analysis"
	"gentzen/syntax"
)

// The result of gentzen.rules.
type (
	rulesResult struct {
		Calculus syntax.Language `json:"calculus"`
		Text     string          `json:"text,omitzero"`
		Rules    []ruleJSON      `json:"rules,omitzero"`
	}
	ruleJSON struct {
		Name       string   `json:"name"`
		Judgement  string   `json:"judgement"`
		Premises   []string `json:"premises"`
		Conditions []string `json:"conditions,omitempty"`
		Conclusion string   `json:"conclusion"`
		Origin     string   `json:"origin"`
		Note       string   `json:"note"`
		Reason     string   `json:"reason,omitzero"`
	}
)

func ruleTable(ctx context.Context, v *view, arg *argument) (any, error) {
	language, ok := syntax.LanguageNamed(arg.Calculus)
	if doc := v.documents[pathOf(arg.URI)]; doc != nil && arg.Calculus == "" {
		language, ok = doc.language, true
	}
	if !ok {
		return nil, invalidParams("the argument needs an open document, or one of the calculi %v", syntax.Languages())
	}
	rules := analysis.Rules(language)
	if arg.Rule != "" {
		at := slices.IndexFunc(rules, func(r analysis.Rule) bool { return strings.EqualFold(r.Name, arg.Rule) })
		if at < 0 {
			return nil, invalidParams("%s has no rule %q", language, arg.Rule)
		}
		rules = rules[at : at+1]
	}

	result := &rulesResult{Calculus: language}
	switch arg.Format {
	case jsonFormat:
		result.Rules = convert(rules, func(r analysis.Rule) ruleJSON {
			return ruleJSON{r.Name, r.Judgement, r.Premises, r.Conditions, r.Conclusion, r.Origin, r.Note, r.Reason}
		})
	case textFormat:
		result.Text = drawRules(rules, analysis.RenderOptions{Format: textFormat, Language: language, Width: arg.Width, ASCII: v.settings.ascii})
		if arg.Show {
			v.server.show(ctx, string(language)+"-rules", textFormat, result.Text)
		}
	default:
		return nil, invalidParams("the rules come as text or json, not %s", arg.Format)
	}
	return result, nil
}

func drawRules(rules []analysis.Rule, options analysis.RenderOptions) string {
	var blocks []string
	for i, rule := range rules {
		if i == 0 || rule.Judgement != rules[i-1].Judgement {
			blocks = append(blocks, "== "+rule.Judgement+" ==\n")
		}
		blocks = append(blocks, analysis.RenderRule(rule, options), strings.TrimSpace(rule.Note+" "+rule.Reason)+"\n")
	}
	return strings.Join(blocks, "\n")
}

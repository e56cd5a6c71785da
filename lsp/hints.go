package lsp

import (
	"context"

	"go.lsp.dev/protocol"

	"gentzen/analysis"
	"gentzen/syntax"
)

// Some editors ask for the hints of a whole file. Past this many, a client that
// can ask for a tooltip later gets none with them.
const eagerTooltips = 1000

func inlayHints(ctx context.Context, f *file, params *protocol.InlayHintParams) ([]protocol.InlayHint, error) {
	hints := f.Hints(ctx, f.span(params.Range), f.settings.ruleNames)
	lazy := f.client.resolvesTooltips && len(hints) > eagerTooltips
	calculus := encode(protocol.String(f.language))
	tooltips := map[string]protocol.InlayHintTooltip{} // a screen has many hints but few rules
	return convert(hints, func(h analysis.Hint) protocol.InlayHint {
		hint := protocol.InlayHint{Position: f.position(h.Offset), Label: protocol.String(h.Label), PaddingLeft: new(true)}
		switch {
		case h.Rule == nil:
			hint.Kind = protocol.InlayHintKindType
		case lazy:
			hint.Data = calculus
		default:
			if tooltips[h.Label] == nil {
				tooltips[h.Label] = f.tooltip(h.Rule)
			}
			hint.Tooltip = tooltips[h.Label]
		}
		return hint
	}), nil
}

func resolveInlayHint(_ context.Context, v *view, hint *protocol.InlayHint) (*protocol.InlayHint, error) {
	calculus, err := decode[syntax.Language](hint.Data)
	if err != nil {
		return nil, err
	}
	for _, rule := range analysis.Rules(*calculus) {
		if hint.Label == protocol.String(rule.Name) {
			hint.Tooltip = v.tooltip(&rule)
		}
	}
	return hint, nil
}

func (v *view) tooltip(rule *analysis.Rule) protocol.InlayHintTooltip {
	m := v.client.hoverMarkup
	return m.documentation(m.ruleHeading(rule), m.code("text", analysis.RenderRule(*rule, v.popupOptions(rule.Calculus))))
}

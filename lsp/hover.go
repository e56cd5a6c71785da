package lsp

import (
	"context"

	"go.lsp.dev/protocol"

	"gentzen/analysis"
)

// popupWidth is how many columns editors give a hover before they wrap it.
const popupWidth = 72

func hover(ctx context.Context, f *file, params *protocol.HoverParams) (*protocol.Hover, error) {
	h, ok := f.Hover(ctx, f.offset(params.Position))
	if !ok {
		return nil, nil
	}
	m := f.client.hoverMarkup
	blocks := []string{m.code(string(f.language), h.Code), m.prose(h.Doc)}
	blocks = append(blocks, convert(h.Remarks, m.prose)...)
	if h.Rule != nil {
		blocks = append(blocks, m.ruleHeading(h.Rule))
	}
	if h.Instance != nil {
		blocks = append(blocks, m.code("text", analysis.RenderTree(h.Instance, f.popupOptions())))
	}
	return &protocol.Hover{Contents: m.content(blocks...), Range: new(f.rangeOf(h.Span))}, nil
}

func inlayHints(ctx context.Context, f *file, params *protocol.InlayHintParams) ([]protocol.InlayHint, error) {
	tooltips := map[string]protocol.InlayHintTooltip{} // a screen has many hints but few rules
	return convert(f.Hints(ctx, f.span(params.Range), f.settings.ruleNames), func(h analysis.Hint) protocol.InlayHint {
		hint := protocol.InlayHint{Position: f.position(h.Offset), Label: protocol.String(h.Label), PaddingLeft: new(true)}
		if h.Rule == nil {
			hint.Kind = protocol.InlayHintKindType
			return hint
		}
		if tooltips[h.Rule.Name] == nil {
			m := f.client.hoverMarkup
			tooltips[h.Rule.Name] = m.documentation(m.ruleHeading(h.Rule), m.code("text", analysis.RenderRule(*h.Rule, f.popupOptions())))
		}
		hint.Tooltip = tooltips[h.Rule.Name]
		return hint
	}), nil
}

func (f *file) popupOptions() analysis.RenderOptions {
	return analysis.RenderOptions{Format: textFormat, Language: f.language, Width: popupWidth, ASCII: f.settings.ascii}
}

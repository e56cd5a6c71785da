package lsp

import (
	"context"

	"go.lsp.dev/protocol"

	"gentzen/analysis"
	"gentzen/syntax"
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
		blocks = append(blocks, m.code("text", analysis.RenderTree(h.Instance, f.popupOptions(f.language))))
	}
	return &protocol.Hover{Contents: m.content(blocks...), Range: new(f.rangeOf(h.Span))}, nil
}

func (v *view) popupOptions(language syntax.Language) analysis.RenderOptions {
	return analysis.RenderOptions{Format: textFormat, Language: language, Width: popupWidth, ASCII: v.settings.ascii}
}

package lsp

import (
	"context"

	"go.lsp.dev/protocol"

	"gentzen/analysis"
)

var tokenLegend = protocol.SemanticTokensLegend{
	TokenTypes:     []string{"parameter", "function", "variable", "typeParameter", "type"},
	TokenModifiers: []string{"declaration", "readonly", "unused"},
}

// The token types and modifiers, in the legend's order.
const (
	parameterToken = iota
	functionToken
	variableToken
	typeParameterToken
	typeToken
)

const (
	declarationModifier = 1 << iota
	readonlyModifier
	unusedModifier
)

// tokenStyles gives each class a style that the usual themes colour differently.
var tokenStyles = map[analysis.NameClass]struct{ kind, modifiers uint32 }{
	analysis.BoundName:    {parameterToken, 0},
	analysis.TopLevelName: {functionToken, 0},
	analysis.FunctionName: {functionToken, 0},
	analysis.AssumedName:  {variableToken, readonlyModifier},
	analysis.TypeVariable: {typeParameterToken, 0},
	analysis.TypeName:     {typeToken, 0},
}

func allTokens(_ context.Context, f *file, _ *protocol.SemanticTokensParams) (*protocol.SemanticTokens, error) {
	return f.tokens(analysis.Span{End: len(f.content)}), nil
}

func tokensInRange(_ context.Context, f *file, params *protocol.SemanticTokensRangeParams) (*protocol.SemanticTokens, error) {
	return f.tokens(f.span(params.Range)), nil
}

// tokens encodes each name as five numbers, with its place relative to the name before.
func (f *file) tokens(span analysis.Span) *protocol.SemanticTokens {
	names := f.Names(span)
	data := make([]uint32, 0, 5*len(names))
	var previous protocol.Position
	for _, name := range names {
		style, r := tokenStyles[name.Class], f.rangeOf(name.Span)
		if name.Declares {
			style.modifiers |= declarationModifier
		}
		if name.Unused {
			style.modifiers |= unusedModifier
		}
		if r.Start.Line > previous.Line {
			previous.Character = 0
		}
		data = append(data, r.Start.Line-previous.Line, r.Start.Character-previous.Character,
			r.End.Character-r.Start.Character, style.kind, style.modifiers)
		previous = r.Start
	}
	return &protocol.SemanticTokens{Data: data}
}

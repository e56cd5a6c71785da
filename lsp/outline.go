package lsp

import (
	"context"
	"path/filepath"
	"slices"

	"go.lsp.dev/protocol"

	"gentzen/analysis"
)

const maxWorkspaceSymbols = 1000

// symbolKinds keeps to the kinds that every client knows.
var symbolKinds = map[analysis.NameClass]protocol.SymbolKind{
	analysis.TopLevelName: protocol.SymbolKindVariable,
	analysis.AssumedName:  protocol.SymbolKindConstant,
	analysis.FunctionName: protocol.SymbolKindFunction,
	analysis.TypeName:     protocol.SymbolKindClass,
}

func documentSymbols(_ context.Context, f *file, _ *protocol.DocumentSymbolParams) (any, error) {
	_, symbols, err := f.snapshot.Symbols(f.Path())
	if !f.client.symbolTree {
		return convert(symbols, func(s analysis.Symbol) protocol.SymbolInformation {
			return symbolInformation(s, protocol.Location{URI: f.uri, Range: f.rangeOf(s.Span)})
		}), err
	}
	return convert(symbols, func(s analysis.Symbol) protocol.DocumentSymbol {
		return protocol.DocumentSymbol{
			Name: s.Name, Detail: &s.Detail, Kind: symbolKinds[s.Class],
			Range: f.rangeOf(s.Span), SelectionRange: f.rangeOf(s.NameSpan),
		}
	}), err
}

func symbolInformation(s analysis.Symbol, place protocol.Location) protocol.SymbolInformation {
	return protocol.SymbolInformation{
		BaseSymbolInformation: protocol.BaseSymbolInformation{Name: s.Name, Kind: symbolKinds[s.Class]},
		Location:              place,
	}
}

// workspaceSymbols finds the names that have the query's letters in order.
// Shorter names come first, so an exact match is never cut off.
func workspaceSymbols(ctx context.Context, v *view, params *protocol.WorkspaceSymbolParams) ([]protocol.SymbolInformation, error) {
	found := []protocol.SymbolInformation{}
	for _, path := range v.sources(ctx) {
		if ctx.Err() != nil {
			break
		}
		content, symbols, _ := v.snapshot.Symbols(path) // a file that cannot be read has none
		t, fileURI, name := newText(content, v.client.encoding), v.uriOf(path), filepath.Base(path)
		for _, s := range symbols {
			if analysis.Matches(params.Query, s.Name) {
				symbol := symbolInformation(s, protocol.Location{URI: fileURI, Range: t.rangeOf(s.NameSpan)})
				symbol.ContainerName = &name
				found = append(found, symbol)
			}
		}
	}
	slices.SortStableFunc(found, func(a, b protocol.SymbolInformation) int { return len(a.Name) - len(b.Name) })
	return found[:min(len(found), maxWorkspaceSymbols)], nil
}

func foldingRanges(_ context.Context, f *file, _ *protocol.FoldingRangeParams) ([]protocol.FoldingRange, error) {
	folds := f.Folds()
	if limit := f.client.foldingLimit; limit > 0 {
		folds = folds[:min(len(folds), limit)]
	}
	return convert(folds, func(fold analysis.Fold) protocol.FoldingRange {
		return protocol.FoldingRange{
			StartLine: uint32(f.lineOf(fold.Span.Start)), EndLine: uint32(f.lineOf(fold.Span.End)),
			Kind: protocol.FoldingRangeKind(fold.Kind),
		}
	}), nil
}

// maxSelections keeps the nesting of an answer within what JSON parsers read.
const maxSelections = 100

func selectionRanges(_ context.Context, f *file, params *protocol.SelectionRangeParams) ([]protocol.SelectionRange, error) {
	return convert(params.Positions, func(p protocol.Position) protocol.SelectionRange {
		spans := f.Selections(f.offset(p))
		var selection *protocol.SelectionRange
		for _, span := range slices.Backward(spans[:min(len(spans), maxSelections)]) {
			selection = &protocol.SelectionRange{Range: f.rangeOf(span), Parent: selection}
		}
		return *selection
	}), nil
}

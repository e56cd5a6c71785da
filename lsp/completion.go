package lsp

import (
	"cmp"
	"context"
	"fmt"
	"strings"

	"go.lsp.dev/protocol"

	"gentzen/analysis"
)

// completionKinds keeps to the kinds that every client knows. Its keys are a
// name's class, or else a completion's sort.
var completionKinds = map[string]protocol.CompletionItemKind{
	string(analysis.BoundName):    protocol.CompletionItemKindVariable,
	string(analysis.TopLevelName): protocol.CompletionItemKindValue,
	string(analysis.AssumedName):  protocol.CompletionItemKindValue,
	string(analysis.FunctionName): protocol.CompletionItemKindFunction,
	string(analysis.TypeVariable): protocol.CompletionItemKindInterface,
	string(analysis.TypeName):     protocol.CompletionItemKindClass,
	"keyword":                     protocol.CompletionItemKindKeyword,
	"directive":                   protocol.CompletionItemKindKeyword,
	"rule":                        protocol.CompletionItemKindReference,
	"symbol":                      protocol.CompletionItemKindText,
	"form":                        protocol.CompletionItemKindSnippet,
}

func completion(ctx context.Context, f *file, params *protocol.CompletionParams) (*protocol.CompletionList, error) {
	found := f.Complete(ctx, f.offset(params.Position))
	typed, place := f.content[found.Span.Start:found.Span.End], f.rangeOf(found.Span)
	m, rank := f.client.completionMarkup, 0
	items := convert(found.Items, func(c analysis.Completion) protocol.CompletionItem {
		rank++
		edit := &protocol.TextEdit{Range: place, NewText: c.Text}
		item := protocol.CompletionItem{
			Label: c.Label, Kind: completionKinds[cmp.Or(string(c.Class), c.Sort)], TextEdit: edit,
			Documentation: m.documentation(m.prose(c.Doc)), SortText: protocol.NewOptional(fmt.Sprintf("%04d", rank)),
		}
		if c.Detail != "" {
			item.Detail.Set(c.Detail)
		}
		if c.Snippet != "" && f.client.snippets {
			edit.NewText, item.InsertTextFormat = c.Snippet, protocol.InsertTextFormatSnippet
		}
		// The client filters by the text that is replaced, and no name is like a hole.
		if strings.HasPrefix(typed, "?") {
			item.FilterText.Set(typed + c.Label)
		}
		return item
	})
	return &protocol.CompletionList{IsIncomplete: found.Incomplete, Items: items}, nil
}

func signatureHelp(_ context.Context, f *file, params *protocol.SignatureHelpParams) (*protocol.SignatureHelp, error) {
	forms := f.FormHelp(f.offset(params.Position))
	if len(forms) == 0 {
		return nil, nil
	}
	return &protocol.SignatureHelp{
		Signatures:      convert(forms, f.signature),
		ActiveSignature: new(uint32(0)),
		ActiveParameter: protocol.NewNullable(uint32(forms[0].Active)),
	}, nil
}

func (f *file) signature(help analysis.FormHelp) protocol.SignatureInformation {
	if !f.client.labelOffsets {
		help = help.Numbered()
	}
	label := newText(help.Form, protocol.PositionEncodingKindUTF16) // whatever the document's encoding
	parameters := convert(help.Slots, func(slot analysis.Span) protocol.ParameterInformation {
		if r := label.rangeOf(slot); f.client.labelOffsets {
			return protocol.ParameterInformation{Label: protocol.ParameterInformationLabelTuple{r.Start.Character, r.End.Character}}
		}
		return protocol.ParameterInformation{Label: protocol.String(help.Form[slot.Start:slot.End])}
	})
	return protocol.SignatureInformation{Label: help.Form, Parameters: parameters}
}

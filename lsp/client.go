package lsp

import (
	"slices"
	"strings"

	"go.lsp.dev/protocol"
)

// A client is what the editor has said it supports. The zero value is a
// client that declares nothing.
type client struct {
	encoding protocol.PositionEncodingKind

	hoverMarkup, completionMarkup markup

	relatedInformation, unnecessaryTag bool // in diagnostics
	snippets, labelOffsets             bool
	symbolTree, resolvesTooltips       bool
	actionLiterals, resolvesEdits      bool
	appliesEdits                       bool
	versionedEdits, prepareRename      bool
	configuration, watchFiles          bool
	registerConfiguration              bool
	progress, showDocument             bool
	foldingLimit                       int
	refreshes                          []string // the refresh requests that it serves
}

// capabilities is the client's declaration as plain JSON. A part with an
// unexpected shape, such as Lua's [] for {}, then counts as not declared
// instead of failing the handshake.
type capabilities struct{ root any }

func (c capabilities) at(path string) any {
	value := c.root
	for name := range strings.SplitSeq(path, ".") {
		object, _ := value.(map[string]any)
		value = object[name]
	}
	return value
}

func (c capabilities) has(path string) bool { return c.at(path) == true }

// first returns the client's first choice among the offers, or nil.
func (c capabilities) first(path string, offers ...any) any {
	choices, _ := c.at(path).([]any)
	for _, choice := range choices {
		if slices.Contains(offers, choice) {
			return choice
		}
	}
	return nil
}

func (c capabilities) markup(path string) markup {
	return markup{markdown: c.first(path, "markdown", "plaintext") == "markdown"}
}

func (c capabilities) client() client {
	known := client{
		encoding:              protocol.PositionEncodingKindUTF16,
		hoverMarkup:           c.markup("textDocument.hover.contentFormat"),
		completionMarkup:      c.markup("textDocument.completion.completionItem.documentationFormat"),
		relatedInformation:    c.has("textDocument.publishDiagnostics.relatedInformation"),
		unnecessaryTag:        c.first("textDocument.publishDiagnostics.tagSupport.valueSet", float64(protocol.DiagnosticTagUnnecessary)) != nil,
		snippets:              c.has("textDocument.completion.completionItem.snippetSupport"),
		labelOffsets:          c.has("textDocument.signatureHelp.signatureInformation.parameterInformation.labelOffsetSupport"),
		symbolTree:            c.has("textDocument.documentSymbol.hierarchicalDocumentSymbolSupport"),
		actionLiterals:        c.at("textDocument.codeAction.codeActionLiteralSupport") != nil,
		resolvesEdits:         c.first("textDocument.codeAction.resolveSupport.properties", "edit") != nil && c.has("textDocument.codeAction.dataSupport"),
		resolvesTooltips:      c.first("textDocument.inlayHint.resolveSupport.properties", "tooltip") != nil,
		appliesEdits:          c.has("workspace.applyEdit"),
		versionedEdits:        c.has("workspace.workspaceEdit.documentChanges"),
		prepareRename:         c.has("textDocument.rename.prepareSupport"),
		configuration:         c.has("workspace.configuration"),
		watchFiles:            c.has("workspace.didChangeWatchedFiles.dynamicRegistration"),
		registerConfiguration: c.has("workspace.didChangeConfiguration.dynamicRegistration"),
		progress:              c.has("window.workDoneProgress"),
		showDocument:          c.has("window.showDocument.support"),
	}
	if encoding, ok := c.first("general.positionEncodings", "utf-8", "utf-16", "utf-32").(string); ok {
		known.encoding = protocol.PositionEncodingKind(encoding)
	}
	if limit, ok := c.at("textDocument.foldingRange.rangeLimit").(float64); ok {
		known.foldingLimit = int(limit)
	}
	for _, feature := range []string{"codeLens", "inlayHint", "semanticTokens"} {
		if c.has("workspace." + feature + ".refreshSupport") {
			known.refreshes = append(known.refreshes, "workspace/"+feature+"/refresh")
		}
	}
	return known
}

// refresh tells the client that what it shows is out of date, with those of
// the given requests that it serves.
func (s *server) refresh(methods ...string) {
	for _, method := range methods {
		if slices.Contains(s.client.refreshes, method) {
			s.tasks.spawn(method, func() { s.call(s.tasks.ctx, method, nil, nil) })
		}
	}
}

func (s *server) showMessage(kind protocol.MessageType, message string) {
	s.notify(protocol.MethodWindowShowMessage, &protocol.ShowMessageParams{Type: kind, Message: message})
}

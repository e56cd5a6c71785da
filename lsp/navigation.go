package lsp

import (
	"context"
	"strings"

	"go.lsp.dev/protocol"

	"gentzen/analysis"
	"gentzen/syntax"
)

func definition(ctx context.Context, f *file, params *protocol.DefinitionParams) ([]protocol.Location, error) {
	found := []protocol.Location{}
	if place, ok := f.Definition(f.offset(params.Position)); ok {
		found = append(found, f.location(ctx, place))
	}
	return found, nil
}

func references(ctx context.Context, f *file, params *protocol.ReferenceParams) ([]protocol.Location, error) {
	offset := f.offset(params.Position)
	found := []protocol.Location{}
	for _, r := range f.References(offset, f.possibleUsers(ctx, offset)) {
		if params.Context.IncludeDeclaration || !r.Declares {
			found = append(found, f.location(ctx, r.Location))
		}
	}
	return found, nil
}

func highlights(_ context.Context, f *file, params *protocol.DocumentHighlightParams) ([]protocol.DocumentHighlight, error) {
	found := []protocol.DocumentHighlight{}
	for _, r := range f.References(f.offset(params.Position), nil) {
		kind := protocol.DocumentHighlightKindRead
		if r.Declares {
			kind = protocol.DocumentHighlightKindWrite
		}
		if r.Path == f.Path() {
			found = append(found, protocol.DocumentHighlight{Range: f.rangeOf(r.Span), Kind: kind})
		}
	}
	return found, nil
}

// prepareRename answers null where there is no name, as the protocol asks.
func prepareRename(_ context.Context, f *file, params *protocol.PrepareRenameParams) (*protocol.Range, error) {
	if span, err := f.PrepareRename(f.offset(params.Position)); err == nil {
		return new(f.rangeOf(span)), nil
	}
	return nil, nil
}

func rename(ctx context.Context, f *file, params *protocol.RenameParams) (*protocol.WorkspaceEdit, error) {
	offset := f.offset(params.Position)
	edits, err := f.Rename(offset, params.NewName, f.possibleUsers(ctx, offset))
	if err != nil {
		return nil, requestFailed("%v", err)
	}
	return f.workspaceEdit(ctx, edits), nil
}

// possibleUsers checks the other files that might see the name at an offset.
func (f *file) possibleUsers(ctx context.Context, offset int) (others []*analysis.File) {
	if !f.IsShared(offset) {
		return nil
	}
	for _, path := range f.sources(ctx) {
		if !f.mayImport(path) {
			continue
		}
		if other, err := f.snapshot.File(ctx, path); err == nil {
			others = append(others, other)
		}
	}
	return others
}

// mayImport spares the check of a file that plainly cannot import this one.
func (f *file) mayImport(path string) bool {
	if doc := f.documents[path]; doc != nil {
		return doc.language == f.language
	}
	if language, _ := syntax.LanguageOf(path); language != f.language {
		return false
	}
	content, _, err := analysis.ReadSource(path)
	return err == nil && strings.Contains(content, "import")
}

func documentLinks(_ context.Context, f *file, _ *protocol.DocumentLinkParams) ([]protocol.DocumentLink, error) {
	return convert(f.Links(), func(link analysis.Link) protocol.DocumentLink {
		return protocol.DocumentLink{Range: f.rangeOf(link.Span), Target: new(f.uriOf(link.Path))}
	}), nil
}

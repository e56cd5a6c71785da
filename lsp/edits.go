package lsp

import (
	"context"
	"strings"

	"go.lsp.dev/protocol"
	"go.lsp.dev/uri"

	"gentzen/analysis"
	"gentzen/syntax"
)

func formatting(_ context.Context, f *file, _ *protocol.DocumentFormattingParams) ([]protocol.TextEdit, error) {
	return f.editsTo(f.Syntax().Format(syntax.AsWritten)), nil
}

// workspaceEdit converts edits, which are in the order of their files.
func (v *view) workspaceEdit(ctx context.Context, edits []analysis.Edit) *protocol.WorkspaceEdit {
	all := new(protocol.WorkspaceEdit)
	var ofFile []protocol.TextEdit
	for i, edit := range edits {
		ofFile = append(ofFile, protocol.TextEdit{Range: v.textOf(ctx, edit.Path).rangeOf(edit.Span), NewText: edit.Text})
		if i+1 == len(edits) || edits[i+1].Path != edit.Path {
			v.addEdits(all, edit.Path, ofFile)
			ofFile = nil
		}
	}
	return all
}

// rewrite returns the edit that gives the file a new text.
func (f *file) rewrite(content string) *protocol.WorkspaceEdit {
	all := new(protocol.WorkspaceEdit)
	f.addEdits(all, f.Path(), f.editsTo(content))
	return all
}

// addEdits names the file's version where it can, so that the client refuses
// the edits if the user has typed since.
func (v *view) addEdits(all *protocol.WorkspaceEdit, path string, edits []protocol.TextEdit) {
	if !v.client.versionedEdits {
		if all.Changes == nil {
			all.Changes = map[uri.URI][]protocol.TextEdit{}
		}
		all.Changes[v.uriOf(path)] = edits
		return
	}
	change := &protocol.TextDocumentEdit{Edits: convert(edits, func(e protocol.TextEdit) protocol.TextDocumentEditElement { return &e })}
	change.TextDocument.URI = v.uriOf(path)
	if doc := v.documents[path]; doc != nil {
		change.TextDocument.Version = new(doc.version)
	}
	all.DocumentChanges = append(all.DocumentChanges, change)
}

// editsTo returns small edits that turn the text into another, so that the
// cursor and marks stay in place. It walks both in step, replacing white space
// that differs, and the rest of a line in which anything else does. If that
// makes too many to send, the last one replaces all that is left.
func (t *text) editsTo(target string) []protocol.TextEdit {
	edits := []protocol.TextEdit{}
	from, to, most := 0, 0, mostListed()
	replace := func(fromEnd, toEnd int) {
		if with := target[to:toEnd]; t.content[from:fromEnd] != with {
			edits = append(edits, protocol.TextEdit{Range: t.rangeOf(analysis.Span{Start: from, End: fromEnd}), NewText: with})
		}
		from, to = fromEnd, toEnd
	}
	for {
		fromWord, toWord := skipBlanks(t.content, from), skipBlanks(target, to)
		if fromWord == len(t.content) || toWord == len(target) || len(edits)+1 >= most {
			replace(len(t.content), len(target))
			return edits
		}
		if size, _ := t.measure(fromWord); strings.HasPrefix(target[toWord:], t.content[fromWord:fromWord+size]) {
			replace(fromWord, toWord)
			from, to = from+size, to+size
		} else {
			replace(skipLine(t.content, fromWord), skipLine(target, toWord))
		}
	}
}

func skipLine(text string, offset int) int {
	for offset < len(text) && text[offset] != '\n' && text[offset] != '\r' {
		offset++
	}
	return offset
}

func isBlank(c byte) bool { return c == ' ' || c == '\t' || c == '\n' || c == '\r' }

func skipBlanks(text string, offset int) int {
	for offset < len(text) && isBlank(text[offset]) {
		offset++
	}
	return offset
}

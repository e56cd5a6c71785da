package lsp

import (
	"cmp"
	"context"
	"maps"
	"slices"
	"strings"

	"go.lsp.dev/protocol"

	"gentzen/analysis"
	"gentzen/syntax"
)

// Editors ask for code actions whenever the cursor rests, so a file larger
// than this is respelled only once the user has chosen that.
const eagerRespelling = 32 << 10

func codeActions(ctx context.Context, f *file, params *protocol.CodeActionParams) ([]protocol.CommandOrCodeAction, error) {
	only := params.Context.Only
	wanted := func(kind protocol.CodeActionKind) bool {
		return (f.client.actionLiterals || f.client.appliesEdits) && (len(only) == 0 || slices.ContainsFunc(only, func(prefix protocol.CodeActionKind) bool {
			return prefix == "" || strings.HasPrefix(string(kind)+".", string(prefix)+".")
		}))
	}
	actions := []protocol.CommandOrCodeAction{}
	if wanted(protocol.CodeActionKindQuickFix) || wanted(protocol.CodeActionKindRefactorRewrite) {
		for _, a := range f.Actions(ctx, f.selection(params.Range)) {
			if action := f.editAction(ctx, a, params.Context.Diagnostics); wanted(*action.Kind) {
				actions = append(actions, f.offer(action))
			}
		}
	}
	if len(only) == 0 {
		actions = append(actions, f.explanations(params.Range)...)
	}
	if wanted(protocol.CodeActionKindSource) {
		actions = append(actions, f.respellings()...)
	}
	return actions, nil
}

// offer turns an action into a command for a client that takes no literals.
func (f *file) offer(action *protocol.CodeAction) protocol.CommandOrCodeAction {
	switch {
	case f.client.actionLiterals:
		return action
	case action.Edit == nil:
		return &action.Command
	}
	return new(f.command(action.Title, applyCommand, argument{Edit: action.Edit, Version: f.version}))
}

// applyEdit has the client make an edit, unless the user has typed since it was offered.
func applyEdit(ctx context.Context, v *view, arg *argument) (any, error) {
	if arg.Edit == nil || !v.client.appliesEdits {
		return nil, invalidParams("%s needs an edit, and a client that applies edits", applyCommand)
	}
	if doc := v.documents[pathOf(arg.URI)]; doc == nil || doc.version != arg.Version {
		return nil, protocol.ErrContentModified
	}
	var result protocol.ApplyWorkspaceEditResult
	if !v.server.call(ctx, protocol.MethodWorkspaceApplyEdit, &protocol.ApplyWorkspaceEditParams{Edit: *arg.Edit}, &result) {
		return nil, requestFailed("the editor did not make the edit")
	}
	return &result, nil
}

func (f *file) editAction(ctx context.Context, a analysis.Action, shown []protocol.Diagnostic) *protocol.CodeAction {
	action := &protocol.CodeAction{Title: withoutIcons(a.Title), Kind: new(protocol.CodeActionKindRefactorRewrite), Edit: f.workspaceEdit(ctx, a.Edits)}
	if a.Fixes != nil {
		action.Kind = new(protocol.CodeActionKindQuickFix)
		action.Diagnostics = slices.DeleteFunc(slices.Clone(shown), func(d protocol.Diagnostic) bool { return f.span(d.Range) != *a.Fixes })
	}
	return action
}

// explanations returns the actions that show the derivation and the steps of a
// selection, or of the item at the cursor.
func (f *file) explanations(selected protocol.Range) (actions []protocol.CommandOrCodeAction) {
	arg, subject := argument{Range: &selected}, "the selection"
	target, _ := f.target(&arg)
	if target == nil {
		return nil
	}
	if target.Subterm == nil {
		arg, subject = argument{Item: f.Anchor(target.Item), Place: f.Place(target.Item)}, "this item"
	}
	offer := func(title, name string) {
		command := f.command(title+subject, name, arg)
		actions = append(actions, f.offer(&protocol.CodeAction{Title: command.Title, Command: command}))
	}
	hasDerivation, hasSteps := f.Explainable(*target)
	if hasDerivation {
		offer("Show the derivation of ", derivationCommand)
	}
	if hasSteps {
		offer("Show the steps of ", stepsCommand)
	}
	return actions
}

// A respelling is the data of an action that switches a file's symbols.
type respelling struct {
	URI string `json:"uri"`
	To  string `json:"to"`
}

var spellings = map[string]syntax.Spelling{"ASCII": syntax.ASCII, "Unicode": syntax.Unicode}

func (f *file) respellings() (actions []protocol.CommandOrCodeAction) {
	for _, name := range slices.Sorted(maps.Keys(spellings)) {
		action := &protocol.CodeAction{Title: "Switch the file to " + name, Kind: new(protocol.CodeActionKindSource)}
		if f.client.actionLiterals && f.client.resolvesEdits && len(f.content) > eagerRespelling {
			action.Data = encode(respelling{string(f.uri), name})
		} else if respelled := f.Syntax().Respell(spellings[name]); respelled != f.content {
			action.Edit = f.rewrite(respelled)
		} else {
			continue
		}
		actions = append(actions, f.offer(action))
	}
	return actions
}

func resolveCodeAction(ctx context.Context, v *view, action *protocol.CodeAction) (*protocol.CodeAction, error) {
	data, err := decode[respelling](action.Data)
	if err != nil || data.URI == "" {
		return action, err
	}
	f, err := v.open(ctx, pathOf(data.URI))
	if f == nil {
		return nil, cmp.Or[error](err, protocol.ErrContentModified)
	}
	action.Edit = f.rewrite(f.Syntax().Respell(spellings[data.To]))
	return action, nil
}

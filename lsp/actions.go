package lsp

import (
	"context"

	"go.lsp.dev/protocol"
)

func codeActions(_ context.Context, f *file, params *protocol.CodeActionParams) ([]protocol.CommandOrCodeAction, error) {
	actions := []protocol.CommandOrCodeAction{}
	if len(params.Context.Only) > 0 {
		return actions, nil
	}
	for _, command := range f.explanations(params.Range) {
		if f.client.actionLiterals {
			actions = append(actions, &protocol.CodeAction{Title: command.Title, Command: command})
		} else {
			actions = append(actions, &command)
		}
	}
	return actions, nil
}

// explanations returns the commands that show the derivation and the steps of
// a selection, or of the item at the cursor.
func (f *file) explanations(selected protocol.Range) []protocol.Command {
	arg, subject := argument{Range: &selected}, "the selection"
	target, _ := f.target(&arg)
	if target == nil {
		return nil
	}
	if target.Subterm == nil {
		arg, subject = argument{Item: f.Anchor(target.Item)}, "this item"
	}
	return []protocol.Command{
		f.command("Show the derivation of "+subject, derivationCommand, arg),
		f.command("Show the steps of "+subject, stepsCommand, arg),
	}
}

package lsp

import (
	"cmp"
	"context"
	"errors"
	"slices"

	"go.lsp.dev/protocol"

	"gentzen/analysis"
)

// The commands, which docs/protocol.md describes.
const (
	runCommand        = "gentzen.run"
	derivationCommand = "gentzen.derivation"
	stepsCommand      = "gentzen.steps"
	rulesCommand      = "gentzen.rules"
	applyCommand      = "gentzen.apply"
)

type command func(context.Context, *view, *argument) (any, error)

var commands = map[string]command{
	runCommand:        onItem(run),
	derivationCommand: onItem(derivation),
	stepsCommand:      onItem(steps),
	rulesCommand:      ruleTable,
	applyCommand:      applyEdit,
}

const (
	textFormat  analysis.Format = "text"
	jsonFormat  analysis.Format = "json"
	latexFormat analysis.Format = "latex"
	htmlFormat  analysis.Format = "html"
)

// An argument is the one object that every command takes.
type argument struct {
	URI         string          `json:"uri"`
	Item        string          `json:"item,omitzero"`
	Place       string          `json:"place,omitzero"`
	Range       *protocol.Range `json:"range,omitzero"`
	Subterm     bool            `json:"subterm,omitzero"`
	Format      analysis.Format `json:"format,omitzero"`
	Width       int             `json:"width,omitzero"`
	Fragment    bool            `json:"fragment,omitzero"`
	Declarative bool            `json:"declarative,omitzero"`
	Skip        int             `json:"skip,omitzero"`
	Steps       int             `json:"steps,omitzero"`
	Derive      bool            `json:"derive,omitzero"`
	Calculus    string          `json:"calculus,omitzero"`
	Rule        string          `json:"rule,omitzero"`
	Show        bool            `json:"show,omitzero"`

	Edit    *protocol.WorkspaceEdit `json:"edit,omitzero"`
	Version int32                   `json:"version,omitzero"`
}

// command makes the command of a lens or a code action.
func (f *file) command(title, name string, arg argument) protocol.Command {
	arg.URI, arg.Show = string(f.uri), true
	return protocol.Command{Title: title, Command: name, Arguments: []protocol.LSPAny{encode(arg)}}
}

func executeCommand(ctx context.Context, v *view, params *protocol.ExecuteCommandParams) (any, error) {
	execute, known := commands[params.Command]
	if !known {
		return nil, invalidParams("gentzen has no command %q", params.Command)
	}
	if len(params.Arguments) != 1 {
		return nil, invalidParams("%s takes one argument, an object", params.Command)
	}
	arg, err := decode[argument](params.Arguments[0])
	if err != nil {
		return nil, err
	}
	arg.Format = cmp.Or(arg.Format, textFormat)
	if !slices.Contains([]analysis.Format{textFormat, jsonFormat, latexFormat, htmlFormat}, arg.Format) {
		return nil, invalidParams("the format must be text, json, latex or html, not %q", arg.Format)
	}
	if min(arg.Width, arg.Skip, arg.Steps) < 0 {
		return nil, invalidParams("width, skip and steps cannot be negative")
	}

	ctx, end := v.server.reportProgress(ctx, params.WorkDoneToken, progressTitles[params.Command])
	defer end()
	result, err := execute(ctx, v, arg)
	if err = orCause(ctx, err); err == nil && result == nil && arg.Show {
		v.server.showMessage(protocol.MessageTypeInfo, "There is nothing to run or show here.")
	}
	return result, err
}

var progressTitles = map[string]string{
	runCommand:        "Running",
	derivationCommand: "Deriving",
	stepsCommand:      "Stepping",
	rulesCommand:      "Drawing the rules",
	applyCommand:      "Editing",
}

// onItem makes a command about an item or a subterm. The command ends when an
// edit makes its answer useless.
func onItem(execute func(context.Context, *file, analysis.Target, *argument) (any, error)) command {
	return func(ctx context.Context, v *view, arg *argument) (any, error) {
		f, err := v.open(ctx, pathOf(arg.URI))
		if f == nil {
			return nil, cmp.Or(err, invalidParams("%q is not an open document", arg.URI))
		}
		target, err := f.target(arg)
		if target == nil {
			return nil, err
		}
		ctx, cancel := context.WithCancelCause(ctx)
		defer cancel(nil)
		v.server.tasks.spawn("following edits", func() {
			f.waitForChange(ctx, target.Item)
			cancel(protocol.ErrContentModified)
		})
		result, err := execute(ctx, f, *target, arg)
		if err != nil && !errors.Is(err, analysis.ErrNothingToShow) {
			return nil, orCause(ctx, requestFailed("%v", err))
		}
		return result, nil
	}
}

// target returns what an argument points at, or nil if that is between items.
func (f *file) target(arg *argument) (*analysis.Target, error) {
	if arg.Item != "" {
		item, ok := f.Follow(arg.Item, arg.Place)
		if !ok {
			return nil, requestFailed("this item has been removed, or changed along with those around it")
		}
		return &analysis.Target{Item: item}, nil
	}
	if arg.Range == nil {
		return nil, invalidParams("the argument needs an item or a range")
	}
	span := f.selection(*arg.Range)
	item, ok := f.ItemAt(span.Start)
	switch {
	case !ok:
		return nil, nil
	case span.Start == span.End && !arg.Subterm:
		return &analysis.Target{Item: item}, nil
	default:
		return &analysis.Target{Item: item, Subterm: &span}, nil
	}
}

// selection converts a range, less the white space that a drag picks up at its ends.
func (f *file) selection(r protocol.Range) analysis.Span {
	span := f.span(r)
	for span.Start < span.End && isBlank(f.content[span.End-1]) {
		span.End--
	}
	span.Start = min(skipBlanks(f.content, span.Start), span.End)
	return span
}

// waitForChange returns when the item or something that it uses has changed,
// its document is closed, or ctx ends.
func (f *file) waitForChange(ctx context.Context, item int) {
	anchor := f.Anchor(item)
	for outdated := f.outdated; ; {
		select {
		case <-ctx.Done():
			return
		case <-outdated:
		}
		later, _ := f.server.view().open(ctx, f.Path())
		if later == nil {
			return
		}
		if moved, ok := later.Find(anchor); !ok || !f.SameRun(item, later.File, moved) {
			return
		}
		outdated = later.outdated
	}
}

type runResult struct {
	Status  analysis.Status `json:"status"`
	Title   string          `json:"title"`
	Value   string          `json:"value,omitzero"`
	Type    string          `json:"type,omitzero"`
	Reading string          `json:"reading,omitzero"`
	Message string          `json:"message,omitzero"`
}

func run(ctx context.Context, f *file, target analysis.Target, arg *argument) (any, error) {
	r, err := f.Run(ctx, target.Item)
	if err != nil {
		return nil, err
	}
	result := &runResult{r.Status, f.title(target.Item, r), r.Value, r.Type, r.Reading, r.Message}
	f.server.refresh(protocol.MethodWorkspaceCodeLensRefresh)
	if arg.Show && !slices.Contains(f.client.refreshes, protocol.MethodWorkspaceCodeLensRefresh) {
		f.server.showMessage(protocol.MessageTypeInfo, result.Title)
	}
	return result, nil
}

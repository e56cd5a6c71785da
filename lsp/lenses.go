package lsp

import (
	"context"
	"strings"
	"time"

	"go.lsp.dev/protocol"

	"gentzen/analysis"
	"gentzen/syntax"
)

// The server fills in the lenses of the first few items, for a short while.
// The client has the others resolved when they come into sight.
const (
	eagerItems = 200
	eagerTime  = 50 * time.Millisecond
)

// lensData is what an unresolved lens carries.
type lensData struct {
	URI     string `json:"uri"`
	Item    string `json:"item"`
	Command string `json:"command"`
}

func codeLenses(ctx context.Context, f *file, _ *protocol.CodeLensParams) ([]protocol.CodeLens, error) {
	answers := f.Answers()
	lenses := make([]protocol.CodeLens, 0, 3*len(answers))
	deadline := time.Now().Add(eagerTime)
	for i, answer := range answers {
		commands := []string{runCommand, derivationCommand, stepsCommand}
		if !answer.Steps {
			commands = commands[:2]
		}
		// A lens should span a single line.
		span := answer.Span
		span.End = min(span.End, f.line(f.lineOf(span.Start)).End)
		place, anchor := f.rangeOf(span), f.Anchor(answer.Item)
		for _, command := range commands {
			lens := protocol.CodeLens{Range: place}
			if i < eagerItems && (command != runCommand || time.Now().Before(deadline)) {
				lens.Command = f.lensCommand(ctx, command, answer.Item, anchor)
			} else {
				lens.Data = encode(lensData{string(f.uri), anchor, command})
			}
			lenses = append(lenses, lens)
		}
	}
	return lenses, nil
}

func resolveCodeLens(ctx context.Context, v *view, lens *protocol.CodeLens) (*protocol.CodeLens, error) {
	if lens.Command.Command != "" {
		return lens, nil
	}
	data, err := decode[lensData](lens.Data)
	if err != nil || lensTitles[data.Command] == "" {
		return nil, invalidParams("the lens is not one of gentzen's")
	}
	f, err := v.open(ctx, pathOf(data.URI))
	if err != nil {
		return nil, err
	}
	if f != nil {
		if item, ok := f.Find(data.Item); ok {
			lens.Command = f.lensCommand(ctx, data.Command, item, data.Item)
			return lens, nil
		}
	}
	return nil, protocol.ErrContentModified
}

var lensTitles = map[string]string{runCommand: "▶ run", derivationCommand: "derivation", stepsCommand: "steps"}

func (f *file) lensCommand(ctx context.Context, command string, item int, anchor string) protocol.Command {
	title := lensTitles[command]
	if command == runCommand {
		if result, ok := f.Peek(ctx, item); ok {
			title = f.title(item, result)
		}
	}
	return f.command(title, command, argument{Item: anchor})
}

// title puts a result on one short line.
func (f *file) title(item int, result analysis.Result) string {
	var title string
	switch kind := f.Syntax().Items[item].Kind; {
	case result.Status != analysis.OK:
		cause, _, _ := strings.Cut(result.Message, "\n")
		title = "✗ " + shorten(cause, 100)
	case kind == syntax.Assert:
		title = "✓ holds"
	case kind == syntax.Refute:
		title = "✓ does not hold"
	default:
		title = valueTitle(result, f.settings.ascii)
	}
	// VS Code would draw $(name) as an icon.
	return strings.ReplaceAll(title, "$(", "$\u200b(")
}

func valueTitle(result analysis.Result, ascii bool) string {
	arrow := "⟶ "
	if ascii {
		arrow = "~> "
	}
	var parts []string
	if result.Value != "" {
		parts = append(parts, arrow+shorten(result.Value, 80))
	}
	if result.Type != "" {
		parts = append(parts, ": "+shorten(result.Type, 80))
	}
	if result.Reading != "" {
		parts = append(parts, "(= "+shorten(result.Reading, 40)+")")
	}
	return strings.Join(parts, " ")
}

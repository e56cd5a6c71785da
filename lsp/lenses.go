package lsp

import (
	"context"
	"fmt"
	"strconv"
	"strings"
	"time"

	"go.lsp.dev/protocol"

	"gentzen/analysis"
	"gentzen/syntax"
)

// The server fills in the lenses of a file that has few, for a short while.
// The client has the others resolved when they come into sight.
const (
	eagerItems = 200
	eagerTime  = 50 * time.Millisecond
)

// lensKinds lists the lenses of an item. Not every item has the last.
var lensKinds = []struct{ title, command string }{
	{"▶ run", runCommand},
	{"derivation", derivationCommand},
	{"steps", stepsCommand},
}

func codeLenses(ctx context.Context, f *file, _ *protocol.CodeLensParams) ([]protocol.CodeLens, error) {
	answers := f.Answers()
	answers = answers[:min(len(answers), mostListed()/len(lensKinds))]
	lenses := make([]protocol.CodeLens, 0, len(lensKinds)*len(answers))
	deadline := time.Now().Add(eagerTime)
	for _, answer := range answers {
		kinds := len(lensKinds)
		if !answer.Steps {
			kinds--
		}
		span := answer.Span
		span.End = min(span.End, f.line(f.lineOf(span.Start)).End) // a lens should span a single line
		place, anchor := f.rangeOf(span), f.Anchor(answer.Item)
		for kind := range kinds {
			lens := protocol.CodeLens{Range: place}
			if len(answers) <= eagerItems && time.Now().Before(deadline) {
				lens.Command = f.lensCommand(ctx, kind, answer.Item, anchor)
			} else {
				lens.Data = lensData(f.serial, kind, anchor)
			}
			lenses = append(lenses, lens)
		}
	}
	return lenses, nil
}

// lensData is terse, for a long file sends thousands of lenses after each edit.
func lensData(serial, kind int, anchor string) protocol.LSPAny {
	return encode(protocol.String(strconv.Itoa(serial) + " " + strconv.Itoa(kind) + " " + anchor))
}

func resolveCodeLens(ctx context.Context, v *view, lens *protocol.CodeLens) (*protocol.CodeLens, error) {
	if lens.Command.Command != "" {
		return lens, nil
	}
	var serial, kind int
	var data, anchor string
	_ = protocol.Unmarshal(lens.Data, &data) // if it is no string, the scan fails
	if _, err := fmt.Sscan(data, &serial, &kind, &anchor); err != nil || kind < 0 || kind >= len(lensKinds) {
		return nil, invalidParams("the lens is not one of gentzen's")
	}
	for path, doc := range v.documents {
		if doc.serial != serial {
			continue
		}
		f, err := v.open(ctx, path)
		if err != nil {
			return nil, err
		}
		if item, ok := f.Find(anchor); ok {
			lens.Command = f.lensCommand(ctx, kind, item, anchor)
			return lens, nil
		}
	}
	return nil, protocol.ErrContentModified
}

func (f *file) lensCommand(ctx context.Context, kind, item int, anchor string) protocol.Command {
	lens := lensKinds[kind]
	if lens.command == runCommand {
		if result, ok := f.Peek(ctx, item); ok {
			lens.title = f.title(item, result)
		}
	}
	return f.command(lens.title, lens.command, argument{Item: anchor, Place: f.Place(item)})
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
	return withoutIcons(title)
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

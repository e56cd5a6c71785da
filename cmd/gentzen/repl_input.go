package main

import (
	"bufio"
	"errors"
	"io"
	"slices"
	"strings"
	"unicode"

	"gentzen/syntax"
)

// A lineReader gives the prompt its lines.
type lineReader interface {
	// readLine returns io.EOF at the end, and errAbandoned after Ctrl-C.
	readLine(prompt string) (string, error)
	// ready reports whether another line can be read without waiting.
	ready() bool
}

var errAbandoned = errors.New("the input is abandoned")

// A pipeReader reads lines that no person is typing, so it shows no prompt.
type pipeReader struct{ *bufio.Reader }

func newPipeReader(in io.Reader) pipeReader { return pipeReader{bufio.NewReaderSize(in, 1<<20)} }

func (p pipeReader) ready() bool { return p.Buffered() > 0 }

func (p pipeReader) readLine(string) (string, error) {
	line, err := p.ReadString('\n')
	if line == "" {
		return "", err
	}
	return strings.TrimPrefix(strings.TrimRight(line, "\r\n"), "\uFEFF"), nil
}

// An inputReader gathers lines into inputs: a command, or whole items.
type inputReader struct {
	lines    lineReader
	language syntax.Language
	ahead    []string // lines that have been read, and belong to no input yet
}

func (r *inputReader) readLine(prompt string) (string, error) {
	if len(r.ahead) > 0 {
		line := r.ahead[0]
		r.ahead = r.ahead[1:]
		return line, nil
	}
	return r.lines.readLine(prompt)
}

// next returns the next input, or false at the end.
func (r *inputReader) next() (string, bool) {
	for {
		input, err := r.readLine(string(r.language) + "> ")
		switch {
		case err == nil && strings.TrimSpace(input) == "":
			continue
		case err == nil && strings.TrimSpace(input) == ":{":
			input, err = r.block()
		case err == nil:
			input, err = r.finish(input)
		}
		if err != errAbandoned {
			return input, err == nil
		}
	}
}

func (r *inputReader) morePrompt() string { return strings.Repeat(" ", len(r.language)) + "| " }

func (r *inputReader) readMore() (string, error) { return r.readLine(r.morePrompt()) }

// block reads the lines up to :}.
func (r *inputReader) block() (string, error) {
	var lines []string
	for {
		line, err := r.readMore()
		if err == io.EOF || strings.TrimSpace(line) == ":}" {
			return strings.Join(lines, "\n"), nil
		}
		if err != nil {
			return "", err
		}
		lines = append(lines, line)
	}
}

// finish adds the lines that belong to an input: it waits for one if the input
// is unfinished, and else takes those that are there already, as in a paste.
func (r *inputReader) finish(input string) (string, error) {
	for {
		input = r.withWaitingLines(input)
		command, items := splitCommand(input)
		if command != "" && command != ":type" && command != ":derive" && command != ":trace" {
			return input, nil
		}
		// By the rules of layout, only an unfinished item takes in a line such as this.
		unfinished := strings.TrimSpace(items) != "" && r.takesIn(items, "x")
		if !unfinished && len(r.ahead) == 0 && !r.lines.ready() {
			return input, nil
		}
		line, err := r.readMore()
		if err == io.EOF || err == nil && strings.TrimSpace(line) == "" {
			return input, nil
		}
		if err != nil {
			return "", err
		}
		if isCommand(line) || !r.takesIn(items, line) || !unfinished && isDefinition(r.language, line) {
			r.ahead = slices.Insert(r.ahead, 0, line)
			return input, nil
		}
		input += "\n" + line
	}
}

// withWaitingLines adds to a long input, at one go, many lines that plainly go
// on with it. Asking of each line in turn would parse the input once for each.
func (r *inputReader) withWaitingLines(input string) string {
	const few = 32
	type shape struct{ lastItem, itsClauses int }
	shapeOf := func(text string) shape {
		_, text = splitCommand(text)
		items := syntax.Parse(r.language, text).Items
		if len(items) == 0 {
			return shape{lastItem: -1}
		}
		return shape{items[len(items)-1].Offset, len(items[len(items)-1].Clauses)}
	}
	for count := strings.Count(input, "\n"); count >= few; count /= 2 {
		for len(r.ahead) < count && r.lines.ready() {
			line, err := r.lines.readLine(r.morePrompt())
			if err != nil {
				return input
			}
			r.ahead = append(r.ahead, line)
		}
		if len(r.ahead) < count || slices.ContainsFunc(r.ahead[:count], endsInput) {
			continue
		}
		if longer := input + "\n" + strings.Join(r.ahead[:count], "\n"); shapeOf(longer) == shapeOf(input) {
			r.ahead = r.ahead[count:]
			return longer
		}
	}
	return input
}

func endsInput(line string) bool { return strings.TrimSpace(line) == "" || isCommand(line) }

// takesIn reports whether a line would go on with the last item of text. One that
// closes a comment makes the items fewer.
func (r *inputReader) takesIn(text, line string) bool {
	return len(syntax.Parse(r.language, text+"\n"+line).Items) <= len(syntax.Parse(r.language, text).Items)
}

func isCommand(line string) bool {
	line = strings.TrimSpace(line)
	return len(line) > 1 && line[0] == ':' && (unicode.IsLetter(rune(line[1])) || line[1] == '?' || line[1] == '{')
}

func isDefinition(language syntax.Language, text string) bool {
	items := syntax.Parse(language, text).Items
	return len(items) == 1 && items[0].Kind == syntax.Definition
}

// withEarlierClauses joins a clause to the definition that was entered just
// before. It starts afresh if it could never be reached there: after a clause
// that matches everything, or one with the same patterns.
func withEarlierClauses(language syntax.Language, previous, input string) string {
	joined := previous + "\n" + input
	items := syntax.Parse(language, joined).Items
	if previous == "" || len(items) == 0 || !isDefinition(language, input) {
		return input
	}
	last := items[len(items)-1]
	if last.Offset >= len(previous) || len(last.Errors) > 0 {
		return input
	}
	fresh, _ := clauseHead(language, input)
	end := len(previous)
	for _, name := range slices.Backward(slices.Concat([]*syntax.Node{last.Name}, last.Clauses)) {
		if start := last.Offset + name.Span().Start; start < end {
			if head, onlyNames := clauseHead(language, previous[start:end]); onlyNames || slices.Equal(head, fresh) {
				return input
			}
			end = start
		}
	}
	return joined
}

// clauseHead returns the tokens before a clause's =, and whether all are names.
func clauseHead(language syntax.Language, clause string) (head []string, onlyNames bool) {
	onlyNames = true
	for _, token := range syntax.Tokens(language, clause) {
		text := clause[token.Span.Start:token.Span.End]
		if text == "=" {
			break
		}
		head = append(head, text)
		onlyNames = onlyNames && (text == "_" || syntax.IsName(language, text))
	}
	return head, onlyNames
}

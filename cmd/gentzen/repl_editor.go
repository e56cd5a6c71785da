package main

import (
	"bufio"
	"io"
	"os"
	"path/filepath"
	"slices"
	"strings"
	"unicode"
	"unicode/utf8"

	"golang.org/x/term"

	"gentzen/syntax"
)

// A completer returns where the word before the cursor starts, and what it may become.
type completer func(before string) (start int, candidates []string)

// An editor reads lines from a terminal, with editing, history and completion.
type editor struct {
	terminal  *term.Terminal
	out       *output
	keys      *bufio.Reader
	pending   string // keys to hand to the terminal before any others
	abandoned bool   // Ctrl-C ended the line
	complete  completer
}

func newEditor(out *output, complete completer) *editor {
	e := &editor{out: out, keys: bufio.NewReader(os.Stdin), complete: complete}
	e.attach(out.file, loadHistory())
	return e
}

func (e *editor) attach(screen io.Writer, lines *history) {
	e.terminal = term.NewTerminal(struct {
		io.Reader
		io.Writer
	}{e, screen}, "")
	e.terminal.History = lines
	e.terminal.AutoCompleteCallback = e.onKey
}

// Read hands over one byte at a time, so that ready sees all that is unread.
// The terminal would take Ctrl-C for the end, so it gets an emptied line instead.
func (e *editor) Read(p []byte) (int, error) {
	const ctrlC, endEraseEnter = 3, "\x05\x15\r"
	if e.pending == "" {
		key, err := e.keys.ReadByte()
		if err != nil {
			return 0, err
		}
		e.pending = string([]byte{key})
		if key == ctrlC {
			e.pending, e.abandoned = endEraseEnter, true
		}
	}
	n := copy(p, e.pending)
	e.pending = e.pending[n:]
	return n, nil
}

func (e *editor) ready() bool { return e.keys.Buffered() > 0 }

// readLine keeps the terminal raw only while it reads, so that Ctrl-C is a
// signal during a run.
func (e *editor) readLine(prompt string) (string, error) {
	descriptor := int(os.Stdin.Fd())
	state, err := term.MakeRaw(descriptor)
	if err != nil {
		return "", err
	}
	defer term.Restore(descriptor, state)
	if width, height, err := term.GetSize(int(e.out.file.Fd())); err == nil && width > 0 {
		_ = e.terminal.SetSize(width, height) // a write that fails, fails again in ReadLine
	}
	e.terminal.SetPrompt(e.out.paint(bold, prompt))
	e.abandoned = false
	line, err := e.terminal.ReadLine()
	if err == io.EOF {
		e.out.file.WriteString("\r\n")
	} else if e.abandoned {
		err = errAbandoned
	}
	return line, err
}

// onKey completes as far as all candidates agree, and lists them if that adds nothing.
func (e *editor) onKey(line string, cursor int, key rune) (newLine string, newCursor int, handled bool) {
	if key != '\t' {
		return "", 0, false
	}
	start, candidates := e.complete(line[:cursor])
	completion := line[start:cursor]
	if strings.TrimSpace(line[:cursor]) == "" || e.ready() { // indentation, or a tab in a paste
		completion += " "
	} else if common := commonPrefix(candidates); len(candidates) == 1 || len(common) > len(completion) {
		completion = common
	} else if len(candidates) > 1 {
		e.terminal.Write([]byte(printable(strings.Join(candidates, "  ")) + "\n"))
	}
	return line[:start] + completion + line[cursor:], start + len(completion), true
}

func commonPrefix(words []string) string {
	if len(words) == 0 {
		return ""
	}
	prefix := words[0]
	for _, word := range words[1:] {
		for !strings.HasPrefix(word, prefix) {
			_, size := utf8.DecodeLastRuneInString(prefix)
			prefix = prefix[:len(prefix)-size]
		}
	}
	return prefix
}

// completions is the prompt's completer: of commands, files, directives, symbols and names.
func (r *repl) completions(before string) (start int, candidates []string) {
	if command, name := splitCommand(before); command == ":load" && strings.Contains(before, " ") && strings.HasSuffix(before, name) {
		return len(before) - len(name), r.filesStartingWith(name)
	}
	inWord := func(c rune) bool {
		return c != 'λ' && c != 'Λ' && (c == '_' || c == '\'' || unicode.In(c, unicode.Letter, unicode.Number, unicode.Mark))
	}
	lead := strings.TrimRightFunc(before, inWord)
	start, word := len(lead), before[len(lead):]
	var all []string
	switch {
	case lead == ":":
		start, all = 0, replCommands
	case strings.HasSuffix(lead, "#"):
		start--
		for _, directive := range syntax.Directives(r.language) {
			all = append(all, "#"+strings.TrimPrefix(directive, "#"))
		}
	case strings.HasSuffix(lead, `\`):
		start--
		for _, symbol := range syntax.Symbols(r.language) {
			if slices.Contains(symbol.Commands, word) {
				return start, []string{symbol.Unicode}
			}
			for _, command := range symbol.Commands {
				all = append(all, `\`+command)
			}
		}
	default:
		all = slices.Concat(r.names(), syntax.Keywords(r.language))
	}
	for _, candidate := range all {
		if strings.HasPrefix(candidate, before[start:]) {
			candidates = append(candidates, candidate)
		}
	}
	slices.Sort(candidates)
	return start, slices.Compact(candidates)
}

func (r *repl) filesStartingWith(prefix string) []string {
	folder, start := filepath.Split(prefix)
	entries, _ := os.ReadDir(filepath.Clean(folder)) // a folder that cannot be read offers nothing
	var names []string
	for _, entry := range entries {
		name := entry.Name()
		if !strings.HasPrefix(name, start) || start == "" && name[0] == '.' {
			continue
		}
		if language, _ := syntax.LanguageOf(name); entry.IsDir() {
			names = append(names, folder+name+string(filepath.Separator))
		} else if language == r.language {
			names = append(names, folder+name)
		}
	}
	return names
}

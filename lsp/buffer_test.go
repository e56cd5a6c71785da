package lsp

import (
	"encoding/json"
	"regexp"
	"slices"
	"strings"
	"unicode/utf8"
)

type position struct {
	Line      int `json:"line"`
	Character int `json:"character"`
}

type textRange struct {
	Start position `json:"start"`
	End   position `json:"end"`
}

type location struct {
	URI   string
	Range textRange
}

type textEdit struct {
	Range   textRange `json:"range"`
	NewText string    `json:"newText"`
}

type diagnostic struct {
	Range              textRange
	Severity           int
	Code, Message      string
	Tags               []int
	RelatedInformation []struct{ Location location }
}

type publication struct {
	URI         string
	Version     *int
	Diagnostics []diagnostic
}

type lens struct {
	Range   textRange       `json:"range"`
	Command *invocation     `json:"command,omitempty"`
	Data    json.RawMessage `json:"data,omitempty"`
}

type invocation struct {
	Title     string   `json:"title"`
	Command   string   `json:"command"`
	Arguments []object `json:"arguments"`
}

// A plainText converts positions in the slowest and most obvious way.
type plainText struct{ content, encoding string }

var lineBreak = regexp.MustCompile(`\r\n|\r|\n`)

// character returns the bytes and code units of the first character of a string.
func (p plainText) character(s string) (size, units int) {
	r, size := utf8.DecodeRuneInString(s)
	switch {
	case p.encoding == "utf-8":
		return size, size
	case p.encoding == "utf-16" && r > 0xFFFF:
		return size, 2
	}
	return size, 1
}

func (p plainText) position(offset int) position {
	lines := lineBreak.Split(p.content[:offset], -1)
	at := position{Line: len(lines) - 1}
	for rest := lines[at.Line]; rest != ""; {
		size, units := p.character(rest)
		rest, at.Character = rest[size:], at.Character+units
	}
	return at
}

func (p plainText) offset(at position) int {
	breaks := append([][]int{{0, 0}}, lineBreak.FindAllStringIndex(p.content, at.Line+1)...)
	if at.Line >= len(breaks) {
		return len(p.content)
	}
	offset := breaks[at.Line][1]
	for left := at.Character; offset < len(p.content) && !strings.ContainsAny(p.content[offset:offset+1], "\r\n"); {
		size, units := p.character(p.content[offset:])
		if left -= units; left < 0 {
			break
		}
		offset += size
	}
	return offset
}

func (p plainText) rangeOf(start, end int) textRange {
	return textRange{p.position(start), p.position(end)}
}

func (p plainText) at(r textRange) string { return p.content[p.offset(r.Start):p.offset(r.End)] }

// edited returns the text after edits that all count in the text before them.
func (p plainText) edited(edits ...textEdit) string {
	edits = slices.Clone(edits)
	slices.SortStableFunc(edits, func(a, b textEdit) int { return p.offset(a.Range.Start) - p.offset(b.Range.Start) })
	var result strings.Builder
	done := 0
	for _, edit := range edits {
		result.WriteString(p.content[done:p.offset(edit.Range.Start)] + edit.NewText)
		done = p.offset(edit.Range.End)
	}
	return result.String() + p.content[done:]
}

// A buffer is a document as the editor has it.
type buffer struct {
	plainText
	e       *editor
	uri     string
	version int
}

func (e *editor) open(uri, content string) *buffer { return e.openAs(uri, "", content) }

func (e *editor) openAs(uri, language, content string) *buffer {
	b := &buffer{plainText{content, e.encoding}, e, uri, 1}
	e.notify("textDocument/didOpen", object{"textDocument": object{"uri": uri, "languageId": language, "version": 1, "text": content}})
	return b
}

func (b *buffer) close() { b.e.notify("textDocument/didClose", b.params()) }

// params returns a request's parameters: the document, and further names and values.
func (b *buffer) params(more ...any) object {
	params := object{"textDocument": object{"uri": b.uri}}
	for i := 0; i < len(more); i += 2 {
		params[more[i].(string)] = more[i+1]
	}
	return params
}

// find returns the range of the first occurrence of a pattern, or of its part between « and ».
func (b *buffer) find(pattern string) textRange {
	b.e.t.Helper()
	return b.findFrom(0, len(b.content), pattern)
}

func (b *buffer) findFrom(from, to int, pattern string) textRange {
	b.e.t.Helper()
	before, rest, narrowed := strings.Cut(pattern, "«")
	inside, after, _ := strings.Cut(rest, "»")
	if !narrowed {
		before, inside = "", pattern
	}
	at := strings.Index(b.content[from:to], before+inside+after)
	if at < 0 {
		b.e.t.Fatalf("no %q in %q", pattern, b.content[from:to])
	}
	at += from + len(before)
	return b.rangeOf(at, at+len(inside))
}

func (b *buffer) whole() textRange { return b.rangeOf(0, len(b.content)) }

func (b *buffer) edit(r textRange, with string) {
	b.content = b.edited(textEdit{r, with})
	b.change(object{"range": r, "text": with})
}

func (b *buffer) replace(pattern, with string) { b.edit(b.find(pattern), with) }

func (b *buffer) change(changes ...object) {
	b.version++
	b.e.notify("textDocument/didChange", object{"textDocument": object{"uri": b.uri, "version": b.version}, "contentChanges": changes})
}

// diagnostics takes the next diagnostics of the current version.
func (b *buffer) diagnostics() []diagnostic {
	b.e.t.Helper()
	var p publication
	b.e.take("diagnostics for "+b.uri, func(m *message) bool {
		p = publication{}
		return m.Method == "textDocument/publishDiagnostics" && json.Unmarshal(m.Params, &p) == nil &&
			p.URI == b.uri && p.Version != nil && *p.Version == b.version
	})
	return p.Diagnostics
}

// wantErrors waits until the errors are on exactly these pieces of the text.
func (b *buffer) wantErrors(want ...string) {
	b.e.t.Helper()
	for {
		var got []string
		for _, d := range b.diagnostics() {
			if d.Severity == 1 {
				got = append(got, b.at(d.Range))
			}
		}
		if slices.Equal(got, want) {
			return
		}
		b.e.t.Logf("errors so far on %q", got)
	}
}

func (b *buffer) hover(at position) (content string, r textRange) {
	b.e.t.Helper()
	var h struct {
		Contents struct{ Value string }
		Range    textRange
	}
	b.e.call("textDocument/hover", b.params("position", at), &h)
	return h.Contents.Value, h.Range
}

// lenses returns the resolved lenses that start on a line.
func (b *buffer) lenses(line int) []lens {
	b.e.t.Helper()
	var lenses []lens
	b.e.call("textDocument/codeLens", b.params(), &lenses)
	lenses = slices.DeleteFunc(lenses, func(l lens) bool { return l.Range.Start.Line != line })
	for i, l := range lenses {
		if l.Command == nil {
			b.e.call("codeLens/resolve", l, &lenses[i])
		}
	}
	return lenses
}

// command returns the parameters that execute a command, with further names and values in its argument.
func (b *buffer) command(name string, more ...any) object {
	argument := b.params(more...)
	delete(argument, "textDocument")
	argument["uri"] = b.uri
	return object{"command": "gentzen." + name, "arguments": []object{argument}}
}

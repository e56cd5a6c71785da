package lsp

import (
	"fmt"
	"slices"
	"strings"
)

// checks has the meaning of each marker.
var checks = map[string]func(*marker){
	"closed": func(*marker) {}, // the file is only on disk
	"loc":    func(*marker) {}, // loc PATTERN LABEL names a place
	"diag":   func(*marker) {}, // diag PATTERN CODE TEXT…; the text "related: LABEL" stands for a related place
	"faded":  func(*marker) {}, // faded PATTERN, an unused variable

	"diagnostics": checkDiagnostics, // implied for each open file
	"hover":       checkHover,       // hover PATTERN TEXT…; the text "on «PIECE»" gives its range
	"hints":       checkHints,       // hints LABEL… on the line
	"lenses":      checkLenses,      // lenses TITLE… on the line
	"click":       checkClick,       // click TITLE TEXT… in the result of a lens
	"action":      checkAction,      // action PATTERN TITLE TEXT… in the result of its command, or in the edited file
	"noaction":    checkNoAction,    // noaction PATTERN TITLE
	"format":      checkFormat,      // format TEXT… in the formatted file

	"definition": checkLocations("definition"),        // definition PATTERN LABEL
	"references": checkLocations("references"),        // references PATTERN LABEL…
	"highlights": checkLocations("documentHighlight"), // highlights PATTERN LABEL…
	"symbols":    checkSymbols,                        // symbols NAME… of the file
	"search":     checkSearch,                         // search QUERY LABEL…
	"fold":       checkFold,                           // fold COUNT of the lines below that fold away
	"select":     checkSelect,                         // select PATTERN PIECE… from the smallest
	"link":       checkLink,                           // link PATTERN FILE
	"rename":     checkRename,                         // rename PATTERN NAME LABEL… of the edits
	"refuse":     checkRefusal,                        // refuse PATTERN NAME TEXT… in the error of a rename
	"complete":   checkCompletion,                     // complete PATTERN LABEL… in this order, at the piece's end
	"accept":     checkAccept,                         // accept PATTERN LABEL TEXT… in the edited file
	"signature":  checkSignature,                      // signature PATTERN LABEL PARAMETER
	"token":      checkToken,                          // token PATTERN TYPE.MODIFIER…
}

func checkDiagnostics(m *marker) {
	got := m.diagnostics()
	for _, want := range append(m.folder.named("diag"), m.folder.named("faded")...) {
		if want.buffer != m.buffer {
			continue
		}
		at := slices.IndexFunc(got, func(d diagnostic) bool {
			faded := d.Severity == 4 && slices.Equal(d.Tags, []int{1})
			return d.Range == want.pick(want.args[0]) && faded == (want.name == "faded") && (faded || d.Code == want.args[1])
		})
		if at < 0 {
			m.Errorf("line %d: no diagnostic for %q", want.line+1, want.args)
			continue
		}
		text := got[at].Message
		for _, related := range got[at].RelatedInformation {
			text += "\nrelated: " + m.label(related.Location)
		}
		m.wantParts(text, want.args[min(2, len(want.args)):])
		got = slices.Delete(got, at, at+1)
	}
	for _, d := range got {
		m.Errorf("line %d: unexpected %s on %q: %s", d.Range.Start.Line+1, d.Code, m.at(d.Range), d.Message)
	}
}

func checkHover(m *marker) {
	content, r := m.hover(m.pick(m.args[0]).Start)
	m.wantParts(content+"\non «"+m.at(r)+"»", m.args[1:])
}

func checkHints(m *marker) {
	var hints []struct {
		Position position
		Label    string
		Tooltip  struct{ Value string }
	}
	m.e.call("textDocument/inlayHint", m.params("range", m.whole()), &hints)
	var labels []string
	for _, h := range hints {
		if h.Position.Line != m.line {
			continue
		}
		labels = append(labels, h.Label)
		if !strings.Contains(h.Label, ":") {
			m.wantParts(h.Tooltip.Value, []string{h.Label, "─"})
		}
	}
	m.wantList(labels, m.args)
}

func checkLenses(m *marker) {
	m.wantList(convert(m.lenses(m.line), func(l lens) string { return l.Command.Title }), m.args)
}

// execute returns the text or else the title in a command's result.
func (m *marker) execute(command *invocation) string {
	var result struct{ Text, Title string }
	m.e.call("workspace/executeCommand", command, &result)
	return result.Text + result.Title
}

func checkClick(m *marker) {
	for _, l := range m.lenses(m.line) {
		if l.Command.Title == m.args[0] {
			m.wantParts(m.execute(l.Command), m.args[1:])
			return
		}
	}
	m.Errorf("no lens %q", m.args[0])
}

type workspaceEdit struct {
	Changes         map[string][]textEdit
	DocumentChanges []struct {
		TextDocument struct {
			URI     string
			Version *int
		}
		Edits []textEdit
	}
}

type codeAction struct {
	Title, Kind string
	Edit        *workspaceEdit
	Command     *invocation
}

func (m *marker) action() (found *codeAction, titles []string) {
	var actions []*codeAction
	m.e.call("textDocument/codeAction", m.params("range", m.pick(m.args[0]), "context", object{"diagnostics": []any{}}), &actions)
	for _, a := range actions {
		if titles = append(titles, a.Title); found == nil && strings.Contains(a.Title, m.args[1]) {
			found = a
		}
	}
	return found, titles
}

func checkAction(m *marker) {
	switch a, titles := m.action(); {
	case a == nil:
		m.Errorf("no %q among %q", m.args[1], titles)
	case a.Command != nil:
		m.wantParts(m.execute(a.Command), m.args[2:])
	default:
		m.wantEdited(a.Edit.DocumentChanges[0].Edits, m.args[2:])
	}
}

func checkNoAction(m *marker) {
	if a, _ := m.action(); a != nil {
		m.Errorf("%q is offered", a.Title)
	}
}

// wantEdited also checks that the edits keep to the file's line ends.
func (m *marker) wantEdited(edits []textEdit, parts []string) {
	m.Helper()
	edited := m.edited(edits...)
	if strings.Contains(m.content, "\r") && strings.Count(edited, "\n") != strings.Count(edited, "\r\n") {
		m.Errorf("mixed line ends in %q", edited)
	}
	m.wantParts(edited, parts)
}

func checkFormat(m *marker) {
	var edits []textEdit
	m.e.call("textDocument/formatting", m.params("options", object{"tabSize": 2, "insertSpaces": true}), &edits)
	m.wantEdited(edits, m.args)
}

func checkLocations(method string) func(*marker) {
	return func(m *marker) {
		var found []location
		m.e.call("textDocument/"+method, m.here("context", object{"includeDeclaration": true}), &found)
		m.wantSet(convert(found, func(l location) string {
			if l.URI == "" {
				l.URI = m.uri
			}
			return m.label(l)
		}), m.args[1:])
	}
}

func checkSymbols(m *marker) {
	type symbol struct {
		Name                  string
		Range, SelectionRange textRange
	}
	var symbols []symbol
	m.e.call("textDocument/documentSymbol", m.params(), &symbols)
	m.wantList(convert(symbols, func(s symbol) string {
		if m.at(s.SelectionRange) != s.Name || !strings.Contains(m.at(s.Range), s.Name) {
			m.Errorf("%s is at %q in %q", s.Name, m.at(s.SelectionRange), m.at(s.Range))
		}
		return s.Name
	}), m.args)
}

func checkSearch(m *marker) {
	type symbol struct{ Location location }
	var symbols []symbol
	m.e.call("workspace/symbol", object{"query": m.args[0]}, &symbols)
	m.wantSet(convert(symbols, func(s symbol) string { return m.label(s.Location) }), m.args[1:])
}

func checkFold(m *marker) {
	var folds []struct{ StartLine, EndLine int }
	m.e.call("textDocument/foldingRange", m.params(), &folds)
	var counts []string
	for _, fold := range folds {
		if fold.StartLine == m.line {
			counts = append(counts, fmt.Sprint(fold.EndLine-fold.StartLine))
		}
	}
	m.wantList(counts, m.args)
}

func checkSelect(m *marker) {
	type selection struct {
		Range  textRange
		Parent *selection
	}
	var selections []*selection
	m.e.call("textDocument/selectionRange", m.params("positions", []position{m.pick(m.args[0]).Start}), &selections)
	var pieces []string
	for s := selections[0]; s != nil && len(pieces) < len(m.args)-1; s = s.Parent {
		pieces = append(pieces, m.at(s.Range))
	}
	m.wantList(pieces, m.args[1:])
}

func checkLink(m *marker) {
	var links []struct {
		Range  textRange
		Target string
	}
	m.e.call("textDocument/documentLink", m.params(), &links)
	for _, link := range links {
		if link.Range == m.pick(m.args[0]) && m.folder.buffers[link.Target] != nil && strings.HasSuffix(link.Target, "/"+m.args[1]) {
			return
		}
	}
	m.Errorf("the links are %v", links)
}

func checkRename(m *marker) {
	var prepared textRange
	m.e.call("textDocument/prepareRename", m.here(), &prepared)
	if prepared != m.pick(m.args[0]) {
		m.Errorf("prepared %q", m.at(prepared))
	}
	var edit workspaceEdit
	m.e.call("textDocument/rename", m.here("newName", m.args[1]), &edit)
	var labels []string
	for _, change := range edit.DocumentChanges {
		for _, e := range change.Edits {
			labels = append(labels, m.label(location{change.TextDocument.URI, e.Range}))
			m.wantList([]string{e.NewText}, m.args[1:2])
		}
	}
	m.wantSet(labels, m.args[2:])
}

func checkRefusal(m *marker) {
	answer := m.e.request("textDocument/rename", m.here("newName", m.args[1]))
	m.e.wantCode(answer, failed)
	m.wantParts(answer.Error.Message, m.args[2:])
}

type completionItem struct {
	Label, SortText, Detail string
	InsertTextFormat        int
	TextEdit                textEdit
}

func (b *buffer) completions(at position) []completionItem {
	var list struct{ Items []completionItem }
	b.e.call("textDocument/completion", b.params("position", at), &list)
	slices.SortStableFunc(list.Items, func(a, b completionItem) int { return strings.Compare(a.SortText, b.SortText) })
	return list.Items
}

func checkCompletion(m *marker) {
	labels := convert(m.completions(m.pick(m.args[0]).End), func(c completionItem) string { return c.Label })
	last := -1
	for _, want := range m.args[1:] {
		want, absent := strings.CutPrefix(want, "!")
		at := slices.Index(labels, want)
		if absent && at >= 0 || !absent && at <= last {
			m.Fatalf("%q is out of place in %q", want, labels)
		}
		last = max(last, at)
	}
}

func checkAccept(m *marker) {
	for _, c := range m.completions(m.pick(m.args[0]).End) {
		if c.Label == m.args[1] {
			m.wantEdited([]textEdit{c.TextEdit}, m.args[2:])
			return
		}
	}
	m.Errorf("no completion %q", m.args[1])
}

func checkSignature(m *marker) {
	var help struct {
		ActiveParameter int
		Signatures      []struct {
			Label      string
			Parameters []struct{ Label [2]int }
		}
	}
	m.e.call("textDocument/signatureHelp", m.here(), &help)
	var got []string
	for _, s := range help.Signatures {
		part := s.Parameters[help.ActiveParameter].Label
		got = append(got, s.Label, plainText{s.Label, "utf-16"}.at(textRange{position{0, part[0]}, position{0, part[1]}}))
	}
	m.wantList(got, m.args[1:])
}

func checkToken(m *marker) {
	want := m.pick(m.args[0])
	for method, params := range map[string]object{"full": m.params(), "range": m.params("range", want)} {
		var tokens struct{ Data []int }
		m.e.call("textDocument/semanticTokens/"+method, params, &tokens)
		var at position
		var got []string
		for token := range slices.Chunk(tokens.Data, 5) {
			if token[0] > 0 {
				at.Character = 0
			}
			at = position{at.Line + token[0], at.Character + token[1]}
			if want == (textRange{at, position{at.Line, at.Character + token[2]}}) {
				got = append(got, m.e.legend.name(token[3], token[4]))
			}
		}
		m.wantList(got, m.args[1:])
	}
}

type legend struct{ TokenTypes, TokenModifiers []string }

func (l legend) name(tokenType, modifiers int) string {
	name := l.TokenTypes[tokenType]
	for i, modifier := range l.TokenModifiers {
		if modifiers&(1<<i) != 0 {
			name += "." + modifier
		}
	}
	return name
}

package lsp

import (
	"encoding/json"
	"flag"
	"fmt"
	"math/rand/v2"
	"os"
	"path/filepath"
	"reflect"
	"runtime"
	"slices"
	"strings"
	"testing"
	"unicode/utf8"

	"gentzen/syntax"
)

var (
	soakOperations = flag.Int("soak", 1000, "the operations of TestSoak; the full soak has 100000")
	soakSeed       = flag.Uint64("seed", 1, "the seed of TestSoak and TestNoRequestFails")
	everyPrefix    = flag.Bool("prefixes", false, "TestNoRequestFails tries every prefix of each example, not a sample")
	everyPosition  = flag.Bool("positions", false, "TestNoRequestFails tries every position in each prefix, not a sample")
)

// examples returns the text of each example by its file name.
func examples(t *testing.T) (names []string, texts map[string]string) {
	paths, _ := filepath.Glob("../testdata/examples/*")
	texts = map[string]string{}
	for _, path := range paths {
		if _, ok := syntax.LanguageOf(path); ok {
			data, err := os.ReadFile(path)
			if err != nil {
				t.Fatal(err)
			}
			names, texts[filepath.Base(path)] = append(names, filepath.Base(path)), string(data)
		}
	}
	if len(names) == 0 {
		t.Fatal("there are no examples")
	}
	return names, texts
}

type question struct {
	method string
	params object
	text   string // of the document at the time
}

func (b *buffer) questionsAboutFile() []question {
	var questions []question
	for _, method := range []string{"codeLens", "formatting", "documentSymbol", "foldingRange", "documentLink", "semanticTokens/full", "inlayHint"} {
		questions = append(questions, question{"textDocument/" + method, b.params("range", b.whole()), b.content})
	}
	return questions
}

func (b *buffer) questionsAt(offset, length int) []question {
	r := b.rangeOf(offset, b.boundary(offset+length))
	params := b.params("position", r.Start, "positions", []position{r.Start}, "range", r, "newName", "fresh", "context", object{})
	var questions []question
	for _, method := range []string{
		"hover", "definition", "references", "documentHighlight", "selectionRange", "prepareRename", "rename",
		"completion", "signatureHelp", "codeAction", "semanticTokens/range", "inlayHint",
	} {
		questions = append(questions, question{"textDocument/" + method, params, b.content})
	}
	for _, name := range []string{"derivation", "steps"} {
		questions = append(questions, question{"workspace/executeCommand", b.command(name, "range", r, "subterm", true, "steps", 3), b.content})
	}
	return questions
}

// boundary returns the start of the character at an offset, or the end of the text.
func (p plainText) boundary(offset int) int {
	offset = min(offset, len(p.content))
	for offset < len(p.content) && !utf8.RuneStart(p.content[offset]) {
		offset--
	}
	return offset
}

// wantSuccess allows a rename to be refused, and any further codes.
func (e *editor) wantSuccess(q question, m *message, codes ...int) {
	e.t.Helper()
	refused := m.code() == failed && strings.HasSuffix(strings.ToLower(q.method), "rename")
	if m.Error != nil && !refused && !slices.Contains(codes, m.code()) {
		e.t.Fatalf("%s %v: %+v in\n%s", q.method, q.params, *m.Error, q.text)
	}
}

// wantNoBug fails on the diagnostic that a checker's panic becomes.
func (e *editor) wantNoBug(m *message) {
	e.t.Helper()
	if strings.Contains(string(m.Params), `"code":"internal"`) {
		e.t.Fatalf("%s", m.Params)
	}
}

func TestNoRequestFails(t *testing.T) {
	names, texts := examples(t)
	folder := t.TempDir()
	for _, name := range names {
		save(t, folder, name, texts[name])
	}
	for _, name := range names {
		t.Run(name, func(t *testing.T) {
			t.Parallel()
			random, example := rand.New(rand.NewPCG(*soakSeed, 0)), texts[name]
			e := start(t, everything, object{"initializationOptions": object{"ruleNames": "all", "timeout": 0.1}})
			b := e.open(fileURI(filepath.Join(folder, name)), "")
			for end := range example + " " {
				if !*everyPrefix && end < len(example) && random.IntN(len(example)) >= 6 {
					continue
				}
				b.edit(b.rangeOf(len(b.content), len(b.content)), example[len(b.content):end])
				questions := b.questionsAboutFile()
				for offset := range b.content + " " {
					if *everyPosition || offset >= end-1 || random.IntN(end) < 2 {
						questions = append(questions, b.questionsAt(offset, random.IntN(2)*random.IntN(20))...)
					}
				}
				for _, q := range questions {
					e.wantSuccess(q, e.request(q.method, q.params))
				}
				for _, m := range e.drain() {
					e.wantNoBug(m)
				}
			}
		})
	}
}

// A soak works on 50 documents as a hasty user would.
type soak struct {
	*editor
	random    *rand.Rand
	buffers   []*buffer
	originals []string
	pending   map[int]question
	published map[string]*publication // the latest, by URI
}

func TestSoak(t *testing.T) {
	options := object{"initializationOptions": object{"timeout": 5}}
	s := &soak{
		editor: start(t, everything, options), random: rand.New(rand.NewPCG(*soakSeed, 0)),
		pending: map[int]question{}, published: map[string]*publication{},
	}
	// Each folder has a copy of the examples, so that imports lead to open documents.
	names, texts := examples(t)
	for root := t.TempDir(); len(s.buffers) < 50; {
		folder := filepath.Join(root, fmt.Sprint(len(s.buffers)))
		for _, name := range names {
			if uri := save(t, folder, name, texts[name]); len(s.buffers) < 50 {
				s.buffers, s.originals = append(s.buffers, s.open(uri, texts[name])), append(s.originals, texts[name])
			}
		}
	}

	var heaps []uint64
	for range 4 {
		for i := range *soakOperations / 4 {
			if s.operate(); i%20 == 0 {
				s.catchUp()
			}
		}
		s.catchUp()
		heaps = append(heaps, liveHeap())
	}
	t.Logf("the heap after each quarter, in bytes: %v", heaps)
	if slices.Min(heaps[2:]) > heaps[0]*5/4+8<<20 {
		t.Errorf("the heap grows: %v", heaps)
	}
	s.compareWith(start(t, everything, options))
}

func liveHeap() uint64 {
	var stats runtime.MemStats
	runtime.GC()
	runtime.ReadMemStats(&stats)
	return stats.HeapAlloc
}

func (s *soak) operate() {
	which := s.random.IntN(len(s.buffers))
	b, original := s.buffers[which], plainText{content: s.originals[which]}
	offset := b.boundary(s.random.IntN(len(b.content) + 1))
	switch n := s.random.IntN(100); {
	case n < 45:
		from := original.boundary(s.random.IntN(len(original.content)))
		pieces := []string{"", "𝔹", "\n", " ", original.content[from:original.boundary(from+s.random.IntN(30))]}
		b.edit(b.rangeOf(offset, b.boundary(offset+s.random.IntN(8))), pieces[s.random.IntN(len(pieces))])
	case n < 49:
		b.edit(b.whole(), original.content)
	case n < 50:
		b.close()
		s.buffers[which] = s.open(b.uri, b.content)
	default:
		questions := slices.Concat(b.questionsAboutFile(), b.questionsAt(offset, n%2*n/4),
			[]question{{"workspace/executeCommand", b.command("run", "range", b.rangeOf(offset, offset)), b.content}})
		q := questions[s.random.IntN(len(questions))]
		id := s.ask(q.method, q.params)
		if s.pending[id] = q; n < 60 {
			s.notify("$/cancelRequest", object{"id": id})
		}
	}
}

// catchUp waits for every answer, and keeps of the other messages only the latest diagnostics.
func (s *soak) catchUp() {
	for id, q := range s.pending {
		s.wantSuccess(q, s.response(id), requestCancelled, contentModified)
	}
	clear(s.pending)
	for _, m := range s.drain() {
		s.record(m)
	}
}

func (s *soak) record(m *message) {
	if m.Method == "textDocument/publishDiagnostics" {
		p := new(publication)
		s.unmarshal(m.Params, p)
		s.published[p.URI] = p
		s.wantNoBug(m)
	}
}

// compareWith holds every answer to that of a server that has seen no edit.
func (s *soak) compareWith(other *editor) {
	fresh := &soak{editor: other, published: map[string]*publication{}}
	for _, b := range s.buffers {
		fresh.notify("textDocument/didOpen", object{"textDocument": object{"uri": b.uri, "version": b.version, "text": b.content}})
	}
	for _, b := range s.buffers {
		for _, q := range append(b.questionsAboutFile(), b.questionsAt(b.boundary(s.random.IntN(len(b.content)+1)), 0)...) {
			// Where the time runs out depends on the machine.
			if got, want := s.settled(q), fresh.settled(q); got != want && !strings.Contains(got+want, "was given up") {
				s.t.Fatalf("%s %v in\n%s\ngives\n%s\nbut afresh\n%s", q.method, q.params, b.content, got, want)
			}
		}
	}
	// Verdicts arrive in their own time, so the diagnostics must come to agree.
	for _, b := range s.buffers {
		for tries := 0; ; tries++ {
			s.catchUp()
			fresh.catchUp()
			got, want := s.published[b.uri], fresh.published[b.uri]
			if got != nil && reflect.DeepEqual(got, want) {
				break
			}
			if waitAtMost(patience/1000, s.exited); tries == 1000 {
				s.t.Fatalf("the diagnostics of\n%s\nare\n%+v\nbut afresh\n%+v", b.content, got, want)
			}
		}
	}
}

// settled returns an answer in a form that does not depend on timing: each
// lens is resolved, and has the title that a run gives it.
func (s *soak) settled(q question) string {
	m := s.request(q.method, q.params)
	if q.method != "textDocument/codeLens" {
		return fmt.Sprint(string(m.Result), m.Error)
	}
	var lenses []lens
	s.unmarshal(m.Result, &lenses)
	for i := range lenses {
		l := &lenses[i]
		if l.Command == nil {
			s.call("codeLens/resolve", *l, l)
		}
		if l.Data = nil; l.Command.Command == runCommand && (l.Command.Title == "▶ run" || strings.HasPrefix(l.Command.Title, "✗")) {
			var result runResult
			s.call("workspace/executeCommand", l.Command, &result)
			if l.Command.Title = result.Title; result.Status == "timeout" {
				l.Command.Title = "timeout" // of whichever budget ran out first
			}
		}
	}
	text, _ := json.Marshal(lenses)
	return string(text)
}

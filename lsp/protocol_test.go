package lsp

import (
	"bytes"
	"context"
	"fmt"
	"io"
	"os"
	"os/exec"
	"strings"
	"testing"

	"go.uber.org/zap"
)

const (
	parseError       = -32700
	invalidRequest   = -32600
	methodNotFound   = -32601
	badParams        = -32602
	internalError    = -32603
	notInitialized   = -32002
	requestCancelled = -32800
	contentModified  = -32801
	failed           = -32803
)

// wantService fails unless the server still answers.
func (e *editor) wantService() {
	e.t.Helper()
	b := e.open("untitled:alive.stlc", "true")
	if content, _ := b.hover(position{}); !strings.Contains(content, "Bool") {
		e.t.Fatalf("the hover is %q", content)
	}
}

func TestBadMessagesGetTheirError(t *testing.T) {
	hover := func(params string) string {
		return frame(`{"jsonrpc":"2.0","id":"a","method":"textDocument/hover","params":` + params + `}`)
	}
	for name, c := range map[string]struct {
		bytes string
		id    any
		code  int
	}{
		"not JSON":         {frame(`{"jsonrpc":`), nil, parseError},
		"bad JSON within":  {hover(`{"a":[1,}]}`), nil, parseError},
		"empty body":       {frame(""), nil, parseError},
		"deep JSON":        {hover(strings.Repeat("[", 1e6) + strings.Repeat("]", 1e6)), nil, parseError},
		"no length":        {"Content-Type: text/plain\r\n\r\n{}", nil, parseError},
		"negative length":  {"Content-Length: -5\r\n\r\n{}", nil, parseError},
		"length of words":  {"Content-Length: many\r\n\r\n" + strings.Repeat("x", 1e6), nil, parseError},
		"a claim of 1 GiB": {"Content-Length: 1073741824\r\n\r\n{\n\n}", nil, invalidRequest},
		"a number":         {frame(`42`), nil, invalidRequest},
		"a batch":          {frame(`[]`), nil, invalidRequest},
		"no method":        {frame(`{"jsonrpc":"2.0","id":7}`), nil, invalidRequest},
		"no version":       {frame(`{"id":"a","method":"shutdown"}`), "a", invalidRequest},
		"method a number":  {frame(`{"jsonrpc":"2.0","id":"a","method":1}`), "a", invalidRequest},
		"unknown method":   {frame(`{"jsonrpc":"2.0","id":"a","method":"$/nonsense"}`), "a", methodNotFound},
		"no params":        {hover(`null`), "a", badParams},
		"params a list":    {hover(`[1]`), "a", badParams},
		"bad position":     {hover(`{"textDocument":{"uri":"file:///a.stlc"},"position":{"line":"one"}}`), "a", badParams},
		"second start":     {frame(`{"jsonrpc":"2.0","id":"a","method":"initialize","params":{}}`), "a", invalidRequest},
	} {
		t.Run(name, func(t *testing.T) {
			e := start(t, nothing)
			e.write(c.bytes)
			e.wantCode(e.response(c.id), c.code)
			e.wantService()
		})
	}
}

func TestBadNotificationsAreIgnored(t *testing.T) {
	e := start(t, nothing)
	b := e.open("file:///a.stlc", "oops")
	e.notify("nonsense", nil)
	e.send(object{"id": 999, "result": "to no request"})
	for method := range notifications {
		for _, params := range []any{nil, 5, []int{}, object{}, object{"textDocument": 1, "id": object{}, "token": nil, "changes": 2, "event": 3}} {
			e.notify(method, params)
		}
	}
	(&buffer{e: e, uri: "file:///closed.stlc"}).change(object{"text": "x"})
	b.change(object{"range": "all", "text": "true"}) // not to be taken for the whole text
	b.replace("oops«»", "y")
	b.wantErrors("oopsy")
}

func TestHeaderVariants(t *testing.T) {
	e := start(t, nothing)
	const body = `{"jsonrpc":"2.0","id":"a","method":"nonsense"}`
	for _, header := range []string{
		"content-length:%d\r\n\r\n",
		"Content-Length: %d\r\nContent-Type: application/vscode-jsonrpc; charset=utf-8\r\n\r\n",
		"\r\nContent-Length: %d\n\n",
	} {
		for _, c := range []byte(fmt.Sprintf(header, len(body)) + body) {
			e.write(string(c))
		}
		e.wantCode(e.response("a"), methodNotFound)
	}
}

func TestLifeCycle(t *testing.T) {
	e := connect(t)
	early := e.open("file:///early.stlc", "true")
	e.wantCode(e.request("textDocument/hover", early.params()), notInitialized)
	e.wantCode(e.request("shutdown", nil), notInitialized)
	e.wantCode(e.request("initialize", "wrong"), badParams)
	e.call("initialize", object{"capabilities": object{"workspace": []int{}}}, nil)
	if content, _ := early.hover(position{}); content != "" {
		t.Errorf("a document that was opened too early has the hover %q", content)
	}
	e.wantService()
	e.call("shutdown", nil, nil)
	e.wantCode(e.request("textDocument/hover", early.params()), invalidRequest)
	e.wantCode(e.request("shutdown", nil), invalidRequest)
}

func TestExitStatus(t *testing.T) {
	for name, end := range map[string]func(*editor){
		"exit":               func(e *editor) { e.notify("exit", nil) },
		"end of input":       func(e *editor) { e.toServer.Close() },
		"end within a frame": func(e *editor) { e.write("Content-Length: 9\r\n\r\n{"); e.toServer.Close() },
		"context":            func(e *editor) { e.stop() },
	} {
		for want := range 2 {
			t.Run(fmt.Sprint(name, " ", want), func(t *testing.T) {
				t.Parallel()
				e := start(t, nothing, longTimeout)
				b := e.open("file:///loop.stlc", loops)
				id := e.ask("workspace/executeCommand", b.command("run", "range", b.find("«»w w")))
				if want == 0 {
					e.call("shutdown", nil, nil)
				}
				end(e)
				if got := e.exitStatus(); got != want {
					t.Errorf("the status is %d, want %d", got, want)
				}
				e.wantCode(e.response(id), requestCancelled)
			})
		}
	}
}

func TestExitsWhenTheClientProcessIsGone(t *testing.T) {
	client := exec.Command(os.Args[0], "-test.list=^$")
	if err := client.Run(); err != nil {
		t.Fatal(err)
	}
	living := start(t, nothing, object{"processId": os.Getpid()})
	if got := start(t, nothing, object{"processId": client.Process.Pid}).exitStatus(); got != 1 {
		t.Errorf("the status is %d, want 1", got)
	}
	living.wantService()
}

const script = `{"jsonrpc":"2.0","id":1,"method":"initialize","params":{"capabilities":{}}}
{"jsonrpc":"2.0","method":"textDocument/didOpen","params":{"textDocument":{"uri":"file:///a.stlc","version":1,"text":"true"}}}
{"jsonrpc":"2.0","id":2,"method":"textDocument/hover","params":{"textDocument":{"uri":"file:///a.stlc"},"position":{"line":0,"character":0}}}`

func framed(lines string) string { return strings.Join(convert(strings.Split(lines, "\n"), frame), "") }

func TestAScriptGetsItsAnswers(t *testing.T) {
	var out bytes.Buffer
	Serve(t.Context(), strings.NewReader(framed(script)), &out, zap.NewNop(), "1.2")
	if !containsAll(out.String(), []string{`"version":"1.2"`, "publishDiagnostics", "true : Bool"}) {
		t.Errorf("the server wrote %s", &out)
	}
}

func TestExitsWhenItsOutputBreaks(t *testing.T) {
	in, keptOpen := io.Pipe()
	defer keptOpen.Close()
	reader, out := io.Pipe()
	reader.Close()
	if got := Serve(t.Context(), io.MultiReader(strings.NewReader(framed(script)), in), out, zap.NewNop(), ""); got != 1 {
		t.Errorf("the status is %d, want 1", got)
	}
}

func init() {
	requests["test/panic"] = func(context.Context, *view, []byte) (any, error) { panic("in a request") }
	notifications["test/panicInline"] = func(s *server, params []byte) error {
		if string(params) == `"now"` {
			s.tasks.spawn("test", func() { panic("in the background") })
			panic("in a notification")
		}
		return nil
	}
}

func TestPanicsAreContained(t *testing.T) {
	e := start(t, nothing)
	e.notify("test/panicInline", "now")
	e.wantCode(e.request("test/panic", nil), internalError)
	e.wantService()
	e.call("shutdown", nil, nil)
	if logged := e.logs.TakeAll(); len(logged) != 3 {
		t.Errorf("logged %v, want three panics", logged)
	}
}

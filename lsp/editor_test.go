package lsp

import (
	"bufio"
	"context"
	"encoding/json"
	"fmt"
	"io"
	"net/textproto"
	"slices"
	"strconv"
	"strings"
	"sync"
	"testing"
	"time"

	"go.uber.org/goleak"
	"go.uber.org/zap"
	"go.uber.org/zap/zapcore"
	"go.uber.org/zap/zaptest/observer"
)

func TestMain(m *testing.M) { goleak.VerifyTestMain(m) }

// patience is how long a test waits for something that must happen.
const patience = 60 * time.Second

type object = map[string]any

// everything declares all that the server can use, but for the position encoding.
const everything = `{
	"window": {"workDoneProgress": true, "showDocument": {"support": true}},
	"workspace": {
		"configuration": true, "workspaceEdit": {"documentChanges": true},
		"didChangeWatchedFiles": {"dynamicRegistration": true},
		"didChangeConfiguration": {"dynamicRegistration": true},
		"codeLens": {"refreshSupport": true}, "inlayHint": {"refreshSupport": true}, "semanticTokens": {"refreshSupport": true}},
	"textDocument": {
		"hover": {"contentFormat": ["markdown", "plaintext"]},
		"publishDiagnostics": {"relatedInformation": true, "tagSupport": {"valueSet": [1, 2]}},
		"completion": {"completionItem": {"snippetSupport": true, "documentationFormat": ["markdown"]}},
		"signatureHelp": {"signatureInformation": {"parameterInformation": {"labelOffsetSupport": true}}},
		"documentSymbol": {"hierarchicalDocumentSymbolSupport": true},
		"inlayHint": {"resolveSupport": {"properties": ["tooltip"]}},
		"rename": {"prepareSupport": true},
		"codeAction": {"dataSupport": true, "resolveSupport": {"properties": ["edit"]}, "codeActionLiteralSupport": {"codeActionKind": {"valueSet": ["quickfix", "refactor"]}}}}}`

const nothing = `{}`

type message struct {
	ID     json.RawMessage
	Method string
	Params json.RawMessage
	Result json.RawMessage
	Error  *struct {
		Code    int
		Message string
	}
}

func (m *message) code() int {
	if m.Error == nil {
		return 0
	}
	return m.Error.Code
}

// An editor is a client of a real server. It shares no code with it.
type editor struct {
	t        testing.TB
	toServer *io.PipeWriter
	logs     *observer.ObservedLogs
	stop     context.CancelFunc
	exited   chan struct{}
	status   int
	lastID   int
	encoding string
	legend   legend

	mu      sync.Mutex
	arrived chan struct{} // closed on each message
	inbox   []*message    // those not yet taken
	answers map[string]any
}

// connect starts a server and does not initialize it.
func connect(t testing.TB) *editor {
	serverIn, toServer := io.Pipe()
	fromServer, serverOut := io.Pipe()
	core, logs := observer.New(zapcore.ErrorLevel)
	ctx, stop := context.WithCancel(context.Background())
	e := &editor{
		t: t, toServer: toServer, logs: logs, stop: stop, encoding: "utf-16",
		exited: make(chan struct{}), arrived: make(chan struct{}),
		answers: map[string]any{"window/showDocument": object{"success": true}, "workspace/configuration": []any{nil}},
	}
	go func() {
		e.status = Serve(ctx, serverIn, serverOut, zap.New(core), "test")
		serverIn.Close()
		serverOut.Close()
	}()
	go e.listen(fromServer)
	t.Cleanup(e.quit)
	return e
}

// start initializes a server. Options are further fields of the request.
func start(t testing.TB, capabilities string, options ...object) *editor {
	e := connect(t)
	params := object{"processId": nil, "rootUri": nil, "capabilities": json.RawMessage(capabilities)}
	for _, more := range options {
		for name, value := range more {
			params[name] = value
		}
	}
	var result struct {
		Capabilities struct {
			PositionEncoding       string
			SemanticTokensProvider struct{ Legend legend }
		}
	}
	e.call("initialize", params, &result)
	e.encoding, e.legend = result.Capabilities.PositionEncoding, result.Capabilities.SemanticTokensProvider.Legend
	e.notify("initialized", object{})
	return e
}

// quit closes the server's input, and fails the test if the server has logged a panic.
func (e *editor) quit() {
	e.toServer.Close()
	e.exitStatus()
	e.stop()
	for _, entry := range e.logs.TakeAll() {
		e.t.Errorf("the server logged %s: %v", entry.Message, entry.ContextMap())
	}
}

func (e *editor) exitStatus() int {
	e.t.Helper()
	select {
	case <-e.exited:
	case <-time.After(patience):
		e.t.Fatal("the server does not exit")
	}
	return e.status
}

func (e *editor) listen(from io.Reader) {
	defer close(e.exited)
	in := bufio.NewReader(from)
	for {
		header, err := textproto.NewReader(in).ReadMIMEHeader()
		if err != nil {
			return
		}
		length, _ := strconv.Atoi(header.Get("Content-Length"))
		body := make([]byte, length)
		m := new(message)
		if _, err := io.ReadFull(in, body); err != nil || json.Unmarshal(body, m) != nil {
			e.t.Errorf("bad frame %q", body)
			return
		}
		e.receive(m)
	}
}

func (e *editor) receive(m *message) {
	e.mu.Lock()
	defer e.mu.Unlock()
	if m.Method != "" && m.ID != nil {
		go e.send(object{"id": m.ID, "result": e.answers[m.Method]})
	}
	if m.Method == "" && (m.Result == nil) == (m.Error == nil) {
		e.t.Errorf("the response to %s needs either a result or an error", m.ID)
	}
	e.inbox = append(e.inbox, m)
	close(e.arrived)
	e.arrived = make(chan struct{})
}

// answer sets the result that the editor gives to a request of the server's.
func (e *editor) answer(method string, result any) {
	e.mu.Lock()
	defer e.mu.Unlock()
	e.answers[method] = result
}

// take removes the first matching message from the inbox, waiting for one if need be.
func (e *editor) take(what string, matches func(*message) bool) *message {
	e.t.Helper()
	for timeout := time.After(patience); ; {
		e.mu.Lock()
		if at := slices.IndexFunc(e.inbox, matches); at >= 0 {
			defer e.mu.Unlock()
			m := e.inbox[at]
			e.inbox = slices.Delete(e.inbox, at, at+1)
			return m
		}
		arrived := e.arrived
		e.mu.Unlock()
		select {
		case <-arrived:
		case <-timeout:
			e.t.Fatalf("no %s arrives", what)
		}
	}
}

// drain empties the inbox.
func (e *editor) drain() []*message {
	e.mu.Lock()
	defer e.mu.Unlock()
	inbox := e.inbox
	e.inbox = nil
	return inbox
}

// expect waits for a request or notification whose parameters hold the given parts.
func (e *editor) expect(method string, parts ...string) *message {
	e.t.Helper()
	return e.take(fmt.Sprint(method, parts), func(m *message) bool {
		return m.Method == method && containsAll(string(m.Params), parts)
	})
}

func containsAll(text string, parts []string) bool {
	return !slices.ContainsFunc(parts, func(part string) bool { return !strings.Contains(text, part) })
}

func frame(body string) string { return fmt.Sprintf("Content-Length: %d\r\n\r\n%s", len(body), body) }

// write ignores errors, since some tests write to a server that has gone.
func (e *editor) write(data string) { _, _ = io.WriteString(e.toServer, data) }

func (e *editor) send(m object) {
	m["jsonrpc"] = "2.0"
	body, err := json.Marshal(m)
	if err != nil {
		e.t.Error(err)
	}
	e.write(frame(string(body)))
}

func (e *editor) notify(method string, params any) {
	e.send(object{"method": method, "params": params})
}

// ask sends a request and returns its id.
func (e *editor) ask(method string, params any) int {
	e.lastID++
	e.send(object{"id": e.lastID, "method": method, "params": params})
	return e.lastID
}

func (e *editor) response(id any) *message {
	e.t.Helper()
	written, _ := json.Marshal(id)
	return e.take("response "+string(written), func(m *message) bool { return m.Method == "" && string(m.ID) == string(written) })
}

func (e *editor) request(method string, params any) *message {
	e.t.Helper()
	return e.response(e.ask(method, params))
}

// call makes a request that must succeed.
func (e *editor) call(method string, params, result any) {
	e.t.Helper()
	m := e.request(method, params)
	if m.Error != nil {
		e.t.Fatalf("%s %v: %+v", method, params, *m.Error)
	}
	if result != nil {
		e.unmarshal(m.Result, result)
	}
}

func (e *editor) unmarshal(data []byte, into any) {
	e.t.Helper()
	if err := json.Unmarshal(data, into); err != nil {
		e.t.Fatalf("%v in %s", err, data)
	}
}

func (e *editor) wantCode(m *message, code int) {
	e.t.Helper()
	if m.code() != code {
		e.t.Fatalf("got result %s and error %+v, want code %d", m.Result, m.Error, code)
	}
}

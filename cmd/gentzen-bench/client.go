package main

import (
	"bufio"
	"context"
	"encoding/json"
	"errors"
	"fmt"
	"io"
	"net/textproto"
	"net/url"
	"os"
	"os/exec"
	"path/filepath"
	"strconv"
	"strings"
	"time"
)

type object = map[string]any

// An editor drives a real server over its standard streams, on one document.
// After an error it does nothing more, and close returns that error.
type editor struct {
	server  *exec.Cmd
	stop    context.CancelFunc
	in      io.WriteCloser
	out     *bufio.Reader
	uri     string
	version int
	lastID  int
	err     error
}

type message struct {
	ID     *int
	Method string
	Params json.RawMessage
	Result json.RawMessage
	Error  *struct{ Message string }
}

// startEditor starts a server and initializes it.
func (b *bench) startEditor() (*editor, error) {
	const patience = 5 * time.Minute
	ctx, stop := context.WithTimeout(context.Background(), patience)
	e := &editor{server: exec.CommandContext(ctx, b.gentzen, "lsp"), stop: stop}
	in, inErr := e.server.StdinPipe()
	out, outErr := e.server.StdoutPipe()
	if err := errors.Join(inErr, outErr, e.server.Start()); err != nil {
		stop()
		return nil, err
	}
	e.in, e.out = in, bufio.NewReaderSize(out, 1<<16)
	e.request("initialize", object{"processId": os.Getpid(), "rootUri": nil, "capabilities": object{
		"textDocument": object{
			"publishDiagnostics": object{"versionSupport": true},
			"hover":              object{"contentFormat": []string{"markdown"}},
			"inlayHint":          object{},
			"codeLens":           object{},
		},
	}})
	e.send(object{"method": "initialized", "params": object{}})
	return e, nil
}

// close ends the server, and returns its peak memory.
func (e *editor) close() (int64, error) {
	defer e.stop()
	e.request("shutdown", nil)
	e.send(object{"method": "exit"})
	if e.err != nil {
		e.stop()
	}
	e.check(e.server.Wait())
	return peakMemory(e.server.ProcessState), e.err
}

func (e *editor) check(err error) {
	if e.err == nil {
		e.err = err
	}
}

func (e *editor) send(content object) {
	if e.err != nil {
		return
	}
	content["jsonrpc"] = "2.0"
	body, err := json.Marshal(content)
	e.check(err)
	_, err = fmt.Fprintf(e.in, "Content-Length: %d\r\n\r\n%s", len(body), body)
	e.check(err)
}

// receive returns the next message, and when its last byte came.
func (e *editor) receive() (m message, arrived time.Time) {
	header, err := textproto.NewReader(e.out).ReadMIMEHeader()
	e.check(err)
	length, err := strconv.ParseUint(header.Get("Content-Length"), 10, 31)
	e.check(err)
	body := make([]byte, length)
	_, err = io.ReadFull(e.out, body)
	e.check(err)
	arrived = time.Now()
	e.check(json.Unmarshal(body, &m))
	return m, arrived
}

// request returns the answer, and how long it took to come.
func (e *editor) request(method string, params any) (json.RawMessage, time.Duration) {
	e.lastID++
	start := time.Now()
	e.send(object{"id": e.lastID, "method": method, "params": params})
	for e.err == nil {
		if m, arrived := e.receive(); m.Method == "" && m.ID != nil && *m.ID == e.lastID {
			if m.Error != nil {
				e.check(fmt.Errorf("%s: %s", method, m.Error.Message))
			}
			return m.Result, arrived.Sub(start)
		}
	}
	return nil, 0
}

// ask times a request about the document, whose answer must not be empty.
func (e *editor) ask(method string, params object) time.Duration {
	params["textDocument"] = object{"uri": e.uri}
	answer, took := e.request("textDocument/"+method, params)
	if text := string(answer); text == "null" || text == "[]" {
		e.check(fmt.Errorf("%s: the answer is empty", method))
	}
	return took
}

// open returns the time to the document's diagnostics, of which there must be none.
func (e *editor) open(path, text string) time.Duration {
	e.uri = (&url.URL{Scheme: "file", Path: "/" + strings.TrimPrefix(filepath.ToSlash(path), "/")}).String()
	e.version++
	return e.notify("didOpen", 0, object{"textDocument": object{
		"uri": e.uri, "languageId": filepath.Ext(path)[1:], "version": e.version, "text": text,
	}})
}

// overtype replaces one character, and returns the time to the diagnostics.
func (e *editor) overtype(at position, text string, wantErrors int) time.Duration {
	e.version++
	return e.notify("didChange", wantErrors, object{
		"textDocument":   object{"uri": e.uri, "version": e.version},
		"contentChanges": []object{{"range": between(at, position{at.Line, at.Character + 1}), "text": text}},
	})
}

func (e *editor) notify(method string, wantErrors int, params object) time.Duration {
	start := time.Now()
	e.send(object{"method": "textDocument/" + method, "params": params})
	for e.err == nil {
		m, arrived := e.receive()
		if m.Method != "textDocument/publishDiagnostics" {
			continue
		}
		var published struct {
			Version     int
			Diagnostics []struct{ Message string }
		}
		if e.check(json.Unmarshal(m.Params, &published)); published.Version == e.version {
			if len(published.Diagnostics) != wantErrors {
				e.check(fmt.Errorf("%s: want %d diagnostics, got %.500v", e.uri, wantErrors, published.Diagnostics))
			}
			return arrived.Sub(start)
		}
	}
	return 0
}

type position struct {
	Line      int `json:"line"`
	Character int `json:"character"`
}

func between(start, end position) object { return object{"start": start, "end": end} }

// positionOf finds the first occurrence of a marker in ASCII text.
func positionOf(text, marker string) position {
	before, _, _ := strings.Cut(text, marker)
	return position{strings.Count(before, "\n"), len(before) - strings.LastIndex(before, "\n") - 1}
}

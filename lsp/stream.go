package lsp

import (
	"bufio"
	"bytes"
	"context"
	"encoding/json"
	"errors"
	"io"
	"strconv"
	"strings"

	"go.lsp.dev/jsonrpc2"
	"go.uber.org/zap"

	"gentzen/syntax"
)

// maxFrameSize admits the largest file, even if JSON escapes its every byte.
const maxFrameSize = 8 * syntax.MaxFileSize

// A stream frames messages. It differs from jsonrpc2's in that it answers a
// bad frame with an error, and reads on.
type stream struct {
	jsonrpc2.Stream // for writing
	in              *bufio.Reader
	log             *zap.Logger
	ended           func() // called when the input ends, while answers can still be written
	lost            bool   // after a bad header, what comes before the next good one is skipped
}

func newStream(in io.Reader, out io.WriteCloser, log *zap.Logger, ended func()) *stream {
	both := struct {
		io.Reader
		io.WriteCloser
	}{in, out}
	return &stream{Stream: jsonrpc2.NewHeaderStream(both), in: bufio.NewReaderSize(in, 64<<10), log: log, ended: ended}
}

// Read returns the next well-formed message.
func (s *stream) Read(ctx context.Context) (jsonrpc2.Message, int64, error) {
	for ctx.Err() == nil {
		body, err := s.readFrame(ctx)
		if err != nil {
			s.ended()
			return nil, 0, err
		}
		if !json.Valid(body) {
			s.refuse(ctx, jsonrpc2.ID{}, jsonrpc2.ParseError, "the message is not JSON")
		} else if message, err := jsonrpc2.DecodeMessage(body); err != nil {
			s.refuse(ctx, requestID(body), jsonrpc2.InvalidRequest, "the message is not a JSON-RPC 2.0 request or response")
		} else {
			return message, int64(len(body)), nil
		}
	}
	return nil, 0, ctx.Err()
}

func (s *stream) refuse(ctx context.Context, id jsonrpc2.ID, code jsonrpc2.Code, message string) {
	s.log.Warn("refused a message", zap.String("reason", message))
	// A failed write ends the server through the outbox.
	_, _ = s.Write(ctx, jsonrpc2.NewResponse(id, nil, jsonrpc2.NewError(code, message)))
}

// readFrame returns the next body. Its buffer grows with what arrives, not
// with what the header claims.
func (s *stream) readFrame(ctx context.Context) ([]byte, error) {
	for {
		length, err := s.readHeader()
		if err != nil {
			return nil, err
		}
		if 0 <= length && length <= maxFrameSize {
			s.lost = false
			body := bytes.NewBuffer(make([]byte, 0, min(length, 1<<20)+bytes.MinRead))
			_, err := io.CopyN(body, s.in, int64(length))
			return body.Bytes(), err
		}
		if length > maxFrameSize {
			s.refuse(ctx, jsonrpc2.ID{}, jsonrpc2.InvalidRequest, "the message is over the limit of "+strconv.Itoa(maxFrameSize>>20)+" MiB")
		} else if !s.lost {
			s.refuse(ctx, jsonrpc2.ID{}, jsonrpc2.ParseError, "the message has no valid Content-Length header")
		}
		s.lost = true
	}
}

// readHeader reads up to a blank line, and returns the Content-Length or -1.
// The field may stand at the end of any line, for it may follow a skipped body.
// No body can forge it, since a JSON string holds no line break.
func (s *stream) readHeader() (int, error) {
	const field = "content-length:"
	length := -1
	for empty := true; ; {
		line, err := s.readLineEnd()
		if err != nil {
			return 0, err
		}
		line = strings.ToLower(strings.TrimSpace(line))
		if line == "" && !empty {
			return length, nil
		}
		empty = empty && line == ""
		if at := strings.LastIndex(line, field); at >= 0 {
			if n, err := strconv.Atoi(strings.TrimSpace(line[at+len(field):])); err == nil {
				length = n
			}
		}
	}
}

// readLineEnd reads a line of any length and returns its last few bytes.
func (s *stream) readLineEnd() (string, error) {
	const kept = 128
	var end string
	for {
		part, err := s.in.ReadSlice('\n')
		end = end[max(len(end)-kept, 0):] + string(part[max(len(part)-kept, 0):])
		if !errors.Is(err, bufio.ErrBufferFull) {
			return end, err
		}
	}
}

// requestID returns the id of a malformed request, if it has one. A message
// without a method may be a response, whose id is not the client's.
func requestID(body []byte) jsonrpc2.ID {
	var request struct {
		ID     any `json:"id"`
		Method any `json:"method"`
	}
	if json.Unmarshal(body, &request) != nil || request.Method == nil {
		return jsonrpc2.ID{}
	}
	return idOf(request.ID)
}

// idOf converts a decoded JSON value to a request's id.
func idOf(value any) jsonrpc2.ID {
	switch id := value.(type) {
	case string:
		return jsonrpc2.NewStringID(id)
	case float64:
		return jsonrpc2.NewNumberID(int64(id))
	}
	return jsonrpc2.ID{}
}

package lsp

import (
	"reflect"
	"runtime/debug"
	"slices"

	"go.lsp.dev/protocol"
)

// mostListed bounds the elements of an answer, which is encoded whole.
func mostListed() int { return int(min(300_000, debug.SetMemoryLimit(-1)>>12)) }

// withinLimit refuses a list that is too long to send. A part of it would pass for all.
func withinLimit(answer any) error {
	if list := reflect.ValueOf(answer); list.Kind() == reflect.Slice && list.Type().Elem().Kind() == reflect.Struct && list.Len() > mostListed() {
		return requestFailed("the answer has %d entries, which is over the limit of %d", list.Len(), mostListed())
	}
	return nil
}

// codec encodes payloads with package protocol, which knows its own unions.
type codec struct{}

func (codec) Marshal(v any) ([]byte, error) {
	if raw, ok := v.(protocol.LSPAny); ok {
		return raw, nil
	}
	if list := reflect.ValueOf(v); list.Kind() == reflect.Slice && list.Len() > 0 {
		return marshalList(list)
	}
	return protocol.Marshal(v)
}

// marshalList encodes each element by itself. Package protocol has generated
// encoders for those, but is several times slower on a list of them.
func marshalList(list reflect.Value) (data []byte, err error) {
	data = []byte{'['}
	for i := range list.Len() {
		if data, err = protocol.AppendMarshal(data, list.Index(i).Addr().Interface()); err != nil {
			return nil, err
		}
		data = append(data, ',')
		if i == 0 {
			data = slices.Grow(data, min(len(data), 256)*list.Len())
		}
	}
	data[len(data)-1] = ']'
	return data, nil
}

func (codec) Unmarshal(data []byte, v any) error { return protocol.Unmarshal(data, v) }

// encode returns the JSON of a value of one of the server's own types.
func encode(v any) protocol.LSPAny {
	data, err := protocol.Marshal(v)
	if err != nil {
		panic(err)
	}
	return data
}

package syntax

import (
	"bytes"
	"encoding/binary"
	"unicode/utf16"
	"unicode/utf8"
)

// An Encoding says how a file's text was stored. The zero value is plain UTF-8.
type Encoding struct {
	units  binary.AppendByteOrder // of UTF-16, or nil for UTF-8
	marked bool                   // the file starts with a byte-order mark
}

const byteOrderMark = "\uFEFF"

// sampleSize is how many bytes at the start of a file tell what sort of file it is.
const sampleSize = 8 << 10

// Decode returns the text of a file in UTF-8 or UTF-16, without its byte-order
// mark. Line ends stay as they are, and so do bytes that are not valid in the
// encoding, so that [Encoding.Encode] always gives the same data back.
func Decode(data []byte) (text string, encoding Encoding) {
	if rest, marked := bytes.CutPrefix(data, []byte(byteOrderMark)); marked {
		return string(rest), Encoding{marked: true}
	}
	if text, marked, ok := decodeUTF16(data, binary.LittleEndian); ok {
		return text, Encoding{binary.LittleEndian, marked}
	}
	if text, marked, ok := decodeUTF16(data, binary.BigEndian); ok {
		return text, Encoding{binary.BigEndian, marked}
	}
	return string(data), Encoding{}
}

func decodeUTF16(data []byte, order binary.ByteOrder) (text string, marked, ok bool) {
	if len(data) == 0 || len(data)%2 != 0 {
		return "", false, false
	}
	if marked = order.Uint16(data) == 0xFEFF; marked {
		data = data[2:]
	} else if !resemblesUTF16(data, order) {
		return "", false, false
	}
	decoded := make([]byte, 0, len(data))
	for i := 0; i < len(data); i += 2 {
		r := rune(order.Uint16(data[i:]))
		if utf16.IsSurrogate(r) {
			if i += 2; i == len(data) {
				return "", false, false
			}
			if r = utf16.DecodeRune(r, rune(order.Uint16(data[i:]))); r == utf8.RuneError {
				return "", false, false
			}
		}
		decoded = utf8.AppendRune(decoded, r)
	}
	return string(decoded), marked, true
}

// resemblesUTF16 reports whether data, read in this order, has the spaces and
// other ASCII characters that source in any script is full of.
func resemblesUTF16(data []byte, order binary.ByteOrder) bool {
	data = data[:min(len(data), sampleSize)]
	ascii, swapped := 0, 0
	for i := 0; i < len(data); i += 2 {
		switch unit := order.Uint16(data[i:]); {
		case unit == 0:
			return false
		case unit < utf8.RuneSelf:
			ascii++
		case unit&0x80FF == 0:
			swapped++
		}
	}
	return ascii > swapped && ascii*8 >= len(data)/2 && (ascii > 1 || len(data) == 2)
}

// Encode returns the data of a file that holds text in this encoding.
func (e Encoding) Encode(text string) []byte {
	if e.marked {
		text = byteOrderMark + text
	}
	if e.units == nil {
		return []byte(text)
	}
	data := make([]byte, 0, 2*len(text))
	for _, unit := range utf16.Encode([]rune(text)) {
		data = e.units.AppendUint16(data, unit)
	}
	return data
}

// isBinary reports whether text has more control characters than a slip explains.
func isBinary(text string) bool {
	sample := text[:min(len(text), sampleSize)]
	controls := 0
	for i := range len(sample) {
		if c := sample[i]; c < '\t' || '\r' < c && c < ' ' {
			controls++
		}
	}
	return controls >= 3 && controls*50 >= len(sample)
}

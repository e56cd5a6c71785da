package syntax

import (
	"cmp"
	"fmt"
	"runtime"
	"slices"
	"strings"
)

// The limits on what is parsed.
const (
	// MaxFileSize is the size in bytes of the largest text.
	MaxFileSize = 16 << 20
	// MaxNesting is how deep brackets and terms may nest. Each link of a chain counts as a level.
	MaxNesting = 10_000
)

// A File is a text and its items, in order. It never changes.
type File struct {
	Language Language
	Text     string
	Items    []PlacedItem
}

// parallelSize is the size of text from which a second goroutine repays its start.
const parallelSize = 64 << 10

// Parse splits text into items and parses each. It always gives a file: the
// errors are in the items.
func Parse(language Language, text string) *File {
	return newFile(language, text, func() []PlacedItem {
		if len(text) >= parallelSize && runtime.GOMAXPROCS(0) > 1 && roomForFile().isAmpleFor(text) {
			return parseHalves(grammarOf(language), text)
		}
		return newReader(grammarOf(language), text, 0, roomForFile()).readUntil(nil, len(text))
	})
}

// newFile has the items that read gives. If the text is refused, it has one
// empty item instead, whose error says why.
func newFile(language Language, text string, read func() []PlacedItem) *File {
	reason := refusal(text)
	if reason == "" {
		if items, fitted := withinRoom(read); fitted {
			return &File{language, text, items}
		}
		reason = outOfRoom
	}
	return &File{language, text, []PlacedItem{{Item: &Item{Errors: []Error{{Message: reason, OverBudget: reason == outOfRoom}}}}}}
}

// Refusal returns the one error of a text that is refused whole, or nil.
func (f *File) Refusal() *Error {
	if len(f.Items) != 1 || f.Items[0].Text != "" {
		return nil
	}
	return &f.Items[0].Errors[0]
}

// refusal says why text is not worth parsing, or returns "".
func refusal(text string) string {
	switch {
	case len(text) > MaxFileSize:
		return fmt.Sprintf("the file is larger than the limit of %d MiB; split it, and import the parts", MaxFileSize>>20)
	case isBinary(text):
		return "this is a binary file, not text in UTF-8 or UTF-16"
	}
	return ""
}

// A reader splits and parses items, one after another.
type reader struct {
	*splitter
	parser *parser
}

func newReader(g *grammar, text string, offset int, room room) reader {
	r := reader{newSplitter(g, text, offset), &parser{g: g, room: &room, slabSize: min(len(text)/2, sharedSlabSize)}}
	r.room = &room
	return r
}

func (r reader) read() PlacedItem {
	r.split()
	return PlacedItem{r.parser.parseItem(r.text[r.span.Start:r.span.End], r.tokens), r.span.Start}
}

// readUntil appends the items that start before offset.
func (r reader) readUntil(items []PlacedItem, offset int) []PlacedItem {
	for !r.done() && r.offset() < offset {
		items = append(items, r.read())
	}
	return items
}

// parseHalves guesses that an item starts on the line after the middle, and
// parses from there at the same time. The guess holds from the first item on
// whose start both halves agree.
func parseHalves(g *grammar, text string) []PlacedItem {
	middle := lineEnd(text, len(text)/2)
	secondHalf := make(chan []PlacedItem, 1)
	go func() {
		// With no guess, the first reader goes on alone, and gets this one's room.
		guessed, _ := withinRoom(func() []PlacedItem { return newReader(g, text, middle, roomForFile()/2).readUntil(nil, len(text)) })
		secondHalf <- guessed
	}()
	r := newReader(g, text, 0, roomForFile()/2)
	items := r.readUntil(nil, middle)
	guessed := <-secondHalf
	if guessed == nil {
		*r.room += roomForFile() / 2
	}
	for !r.done() {
		if i, agree := itemStartingAt(guessed, r.offset()); agree {
			return append(items, guessed[i:]...)
		}
		items = r.readUntil(items, r.offset()+1)
	}
	return items
}

// itemStartingAt returns the index of the first item at or after offset, and whether it is at offset.
func itemStartingAt(items []PlacedItem, offset int) (int, bool) {
	return slices.BinarySearchFunc(items, offset, func(item PlacedItem, offset int) int {
		return cmp.Compare(item.Offset, offset)
	})
}

// Doc returns the comment lines just above an item, without their comment marks.
func (f *File) Doc(item int) string {
	from, to := 0, f.Items[item].Offset
	if item > 0 {
		from = f.Items[item-1].Span().End
	}
	var lines []string
	ownLine := item == 0
	s := scanner{g: grammarOf(f.Language), text: f.Text[:to], pos: from}
	for {
		s.scan()
		breaks := countLineEnds(f.Text[from:s.tok.start])
		ownLine = (ownLine || breaks > 0) && s.tok.kind != tSemicolon
		if breaks > 1 || !ownLine {
			lines = nil
		}
		if s.tok.kind == tEnd {
			return strings.Trim(strings.Join(lines, "\n"), "\n")
		}
		if ownLine {
			lines = append(lines, commentLines(s.written())...)
		}
		from = s.pos
	}
}

func countLineEnds(text string) int {
	return strings.Count(text, "\n") + strings.Count(text, "\r") - strings.Count(text, "\r\n")
}

var toLineFeeds = strings.NewReplacer("\r\n", "\n", "\r", "\n")

func commentLines(comment string) []string {
	comment = strings.ToValidUTF8(comment, "\uFFFD")
	inner, isBlock := strings.CutPrefix(comment, "{")
	inner = strings.TrimLeft(inner, "-"+pastedMinus)
	if !isBlock {
		return []string{strings.TrimRightFunc(strings.TrimPrefix(inner, " "), isBlank)}
	}
	lines := strings.Split(toLineFeeds.Replace(strings.TrimRight(strings.TrimSuffix(inner, "}"), "-"+pastedMinus)), "\n")
	for i, line := range lines {
		lines[i] = strings.TrimFunc(line, isBlank)
	}
	return lines
}

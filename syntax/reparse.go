package syntax

import (
	"slices"
	"strings"
)

// lookBehind is how many items before an edit it can affect. Where an item ends
// depends on the head of the next, and that on the first token after it.
const lookBehind = 3

// Reparse returns what [Parse] would for text, in time that depends on how much
// differs from f.Text. Items whose text is unchanged keep their *Item.
func (f *File) Reparse(text string) *File {
	if text == f.Text {
		return f
	}
	if f.Refusal() != nil || len(f.Items) == 0 {
		return Parse(f.Language, text)
	}
	return newFile(f.Language, text, func() []PlacedItem { return f.reparseItems(text) })
}

func (f *File) reparseItems(text string) []PlacedItem {
	prefix := commonPrefix(f.Text, text)
	suffix := commonSuffix(f.Text[prefix:], text[prefix:])
	shift := len(text) - len(f.Text)
	// From here on, neither the old text nor its columns have changed.
	settled := lineEnd(f.Text, len(f.Text)-suffix)

	first, _ := itemStartingAt(f.Items, prefix)
	restart := 0
	if first = max(first-lookBehind, 0); first > 0 {
		restart = f.Items[first].Offset
	}
	last, _ := itemStartingAt(f.Items, settled)
	touched := newItemPool(f.Items[first:last])

	items := append(make([]PlacedItem, 0, len(f.Items)+1), f.Items[:first]...)
	r := newReader(grammarOf(f.Language), text, restart, roomForFile())
	r.parser.slabSize = 0 // an item that outlives its neighbours must not keep them alive
	for !r.done() {
		if old := r.offset() - shift; old >= settled {
			if i, found := itemStartingAt(f.Items, old); found {
				items = appendShifted(items, f.Items[i:], shift)
				break
			}
		}
		r.split()
		written := text[r.span.Start:r.span.End]
		item := touched.take(written, r.tokens)
		if item == nil {
			item = r.parser.parseItem(strings.Clone(written), r.tokens)
		}
		items = append(items, PlacedItem{item, r.span.Start})
	}
	return items
}

func appendShifted(items, more []PlacedItem, shift int) []PlacedItem {
	items = append(items, more...)
	for i := len(items) - len(more); i < len(items); i++ {
		items[i].Offset += shift
	}
	return items
}

// An itemPool holds old items by their text. It gives each out once, so that no
// file holds an item twice.
type itemPool map[string][]*Item

func newItemPool(items []PlacedItem) itemPool {
	pool := make(itemPool, len(items))
	for _, item := range items {
		pool[item.Text] = append(pool[item.Text], item.Item)
	}
	return pool
}

func (pool itemPool) take(text string, tokens []token) *Item {
	same := pool[text]
	if len(same) == 0 || !same[0].hasClausesOf(tokens) {
		return nil
	}
	pool[text] = same[1:]
	return same[0]
}

// hasClausesOf reports whether the item was split as the tokens are. The same
// text can split otherwise when its first line moves sideways.
func (item *Item) hasClausesOf(tokens []token) bool {
	var starts []int32
	for i, t := range tokens[1:] {
		if tokens[i].kind == tEnd {
			starts = append(starts, t.start)
		}
	}
	return slices.EqualFunc(item.Clauses, starts, func(name *Node, start int32) bool { return name.start == start })
}

// compareBlock is how many bytes are compared at once, which is far quicker than one by one.
const compareBlock = 1024

func commonPrefix(a, b string) int {
	n, limit := 0, min(len(a), len(b))
	for n+compareBlock <= limit && a[n:n+compareBlock] == b[n:n+compareBlock] {
		n += compareBlock
	}
	for n < limit && a[n] == b[n] {
		n++
	}
	return n
}

func commonSuffix(a, b string) int {
	i, j := len(a), len(b)
	for min(i, j) >= compareBlock && a[i-compareBlock:i] == b[j-compareBlock:j] {
		i, j = i-compareBlock, j-compareBlock
	}
	for min(i, j) > 0 && a[i-1] == b[j-1] {
		i, j = i-1, j-1
	}
	return len(a) - i
}

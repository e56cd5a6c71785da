package machine

import "gentzen/syntax"

// Sizes, in words. Most runs are tiny, so the stack and the heap start small.
// A heap that is mostly garbage stops growing while it fits the processor's cache.
const (
	wordBytes      = 8
	wordsPerStep   = bytesPerStep / wordBytes
	firstStackSize = 64
	firstHeapSize  = 128
	cachedHeapSize = 1 << 14
)

// memory is a heap with Cheney's collector: objects are allocated one after
// another, and when the space is full the live ones are copied to a second.
type memory struct {
	heap     []value
	used     int
	limit    int // for used; going past it starts a collection
	spare    []value
	nextSize int
	boxes    []*syntax.Node
	roots    []value // definitions that are not functions, and boxed literals
}

func newMemory() memory {
	return memory{heap: make([]value, firstHeapSize), limit: firstHeapSize, nextSize: 4 * firstHeapSize}
}

func (m *memory) addRoot(v value) int {
	m.roots = append(m.roots, v)
	return len(m.roots) - 1
}

// allocate makes an object. It never collects, so the caller's values stay valid.
func (m *memory) allocate(like value, words ...value) value {
	address := m.used
	m.used += len(words)
	if m.used > len(m.heap) {
		m.heap = append(m.heap[:address], words...)
		m.heap = m.heap[:cap(m.heap)]
	}
	copy(m.heap[address:], words)
	return like.at(address)
}

// makeRoom ensures that so many words can be allocated. The stack is in use below top.
func (m *machine) makeRoom(words, top int) {
	for m.used+words > m.limit {
		m.collect(top)
		// The work of a collection is paid for by the allocation before the next.
		work := m.used + top + len(m.roots) + len(m.reader.jobs)
		wanted := m.used + words + max(work, cachedHeapSize)
		if wanted > m.nextSize-m.nextSize/8 {
			m.nextSize *= 2
		}
		m.limit = min(wanted, len(m.heap))
	}
}

// growStack ensures that the stack has so many words.
func (m *machine) growStack(words int) {
	if words > len(m.stack) {
		grown := m.newSpace(max(words, 2*len(m.stack)))
		copy(grown, m.stack)
		m.stack = grown
	}
}

func (m *machine) newSpace(words int) []value {
	m.run.Budget.Reserve(int64(words) * wordBytes)
	space := make([]value, words)
	preferHugePages(space)
	return space
}

// A collection moves what is reachable from the old space to the machine's heap.
type collection struct {
	*machine
	old      []value
	oldBoxes []*syntax.Node
	boxMoves []value
}

func (m *machine) collect(top int) {
	c := collection{m, m.heap, m.boxes, make([]value, len(m.boxes))}
	if size := max(m.nextSize, m.used); len(m.spare) < size {
		m.spare = nil
		m.spare = m.newSpace(size)
	}
	m.heap, m.spare, m.used, m.boxes = m.spare, m.heap, 0, nil

	c.moveAll(m.stack[:top])
	c.moveAll(m.roots)
	for i := range m.reader.jobs {
		m.reader.jobs[i].value = c.move(m.reader.jobs[i].value)
	}
	for scanned := 0; scanned < m.used; scanned++ {
		m.heap[scanned] = c.move(m.heap[scanned])
		if scanned%wordsPerStep == 0 {
			m.run.Budget.Spend(1)
		}
	}
	m.reader.followMoves(c.newPlace)
	if len(m.spare) < m.nextSize {
		m.spare = nil
	}
}

func (c *collection) moveAll(values []value) {
	for i, v := range values {
		values[i] = c.move(v)
	}
}

// move copies v's object unless that is done, and returns v as it now is.
func (c *collection) move(v value) value {
	if v.tag() == boxTag {
		return c.moveBox(v)
	}
	size := c.size(v)
	if size == 0 {
		return v
	}
	words := c.old[v.address():][:size]
	if words[0].tag() == movedTag {
		return v.movedTo(words[0].address())
	}
	if v.tag() == thunkTag && words[0] != pending && !c.shapes[v.index()].lasting {
		c.forgotThunks = true
		if words[0] != running {
			return c.move(words[0])
		}
		clear(words[1:]) // its frame has its own copy
	}
	address := c.used
	for i, word := range words {
		c.heap[address+i] = word
	}
	c.used += size
	words[0] = value(movedTag).at(address)
	return v.movedTo(address)
}

func (c *collection) moveBox(v value) value {
	moved := &c.boxMoves[v.index()]
	if moved.tag() != boxTag {
		*moved = tagged(boxTag, len(c.boxes))
		c.boxes = append(c.boxes, c.oldBoxes[v.index()])
	}
	return *moved
}

// newPlace returns v as it is after the collection, or false if it was garbage.
func (c *collection) newPlace(v value) (value, bool) {
	if c.size(v) == 0 {
		return v, true
	}
	first := c.old[v.address()]
	return v.movedTo(first.address()), first.tag() == movedTag
}

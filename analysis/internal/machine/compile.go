package machine

import (
	"slices"

	"gentzen/syntax"
)

// A compiler writes the code of one procedure, in one pass. The method for a term
// writes the instructions that compute it, and returns the operand that then holds it.
type compiler struct {
	*machine
	scope    []binding
	links    []**instruction // that are to point at the next instruction emitted
	awaiting []*instruction  // whose next instructions are return points
	length   int             // of the code
	top      int             // the slots in use
	room     int             // the most stack that any instruction needs
}

// A place is an operand, and whether it may hold a thunk.
type place struct {
	operand
	lazy bool
}

type binding struct {
	name nameID
	place
}

func (m *machine) compile(p *procedure) {
	c := compiler{machine: m, top: len(p.slots)}
	for i, v := range slices.Backward(p.slots) {
		c.scope = append(c.scope, binding{v.name, place{slot(i), v.lazy}})
	}
	var entry *instruction
	c.land(&entry)
	body := p.body
	if p.recursive {
		c.bind(body.Kids[1], place{slot(thunkSlot), true})
		body = body.Kids[2]
	}
	c.finish(body, nil)
	for _, in := range c.awaiting {
		m.returnPoints = append(m.returnPoints, in.next)
	}

	const instructionsPerStep = 8
	for i := range max(p.arity, 1) {
		s := &m.shapes[p.firstShape+i]
		s.entry, s.room, s.cost = entry, c.room, 1+(c.length+s.size)/instructionsPerStep
	}
}

// land makes links point at the next instruction.
func (c *compiler) land(links ...**instruction) { c.links = append(c.links, links...) }

// emit adds an instruction that fills no slot.
func (c *compiler) emit(in instruction) *instruction {
	in.top = c.top
	copy(in.few[:], in.arguments)
	c.room = max(c.room, c.top+len(in.arguments)+updateWords)
	c.length++
	for _, link := range c.links {
		*link = &in
	}
	c.links = append(c.links[:0], &in.next)
	return &in
}

// produce adds an instruction, and returns the slot of its result.
func (c *compiler) produce(in instruction) operand {
	c.emit(in)
	return c.nextSlot()
}

// await adds an instruction whose result other code may have to return.
func (c *compiler) await(in instruction) operand {
	in.back = tagged(returnTag, len(c.returnPoints)+len(c.awaiting))
	c.awaiting = append(c.awaiting, c.emit(in))
	return c.nextSlot()
}

func (c *compiler) nextSlot() operand {
	c.top++
	return slot(c.top - 1)
}

func (c *compiler) bind(binder *syntax.Node, p place) {
	c.scope = append(c.scope, binding{c.names.id(binder), p})
}

func (c *compiler) lookUp(name nameID) (place, bool) {
	c.run.Budget.Spend(len(c.scope) / namesPerStep)
	for _, b := range slices.Backward(c.scope) {
		if b.name == name {
			return b.place, true
		}
	}
	return place{}, false
}

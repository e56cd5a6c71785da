package analysis

import "slices"

// A reach sums up an item and everything that it uses, directly or not.
type reach struct {
	// stamp changes whenever any of them does. A result is kept under it.
	stamp  uint64
	broken bool
	hole   bool
}

func (r *reach) include(other reach) {
	r.stamp += mix(other.stamp, 1)
	r.broken = r.broken || other.broken
	r.hole = r.hole || other.hole
}

// mix hashes two numbers into one.
func mix(a, b uint64) uint64 {
	h := (a ^ b<<32 ^ b>>32) * 0x9e3779b97f4a7c15
	h = (h ^ h>>29) * 0xbf58476d1ce4e5b9
	return h ^ h>>32
}

// reachOf waits until a result is wanted, and then goes only as far as that item.
func (f *File) reachOf(item int) reach {
	f.reachMu.Lock()
	defer f.reachMu.Unlock()
	if f.reaches == nil && f.calculus.Recursive {
		f.findRecursiveReaches()
	}
	f.reaches = slices.Grow(f.reaches, max(0, item+1-len(f.reaches)))
	for len(f.reaches) <= item {
		f.reaches = append(f.reaches, f.reachFromUses(f.units[len(f.reaches)]))
	}
	return f.reaches[item]
}

// reachesBefore returns what is known of the items that an edit to this one cannot touch.
func (f *File) reachesBefore(item int) []reach {
	if f.calculus.Recursive {
		return nil
	}
	f.reachMu.Lock()
	defer f.reachMu.Unlock()
	return slices.Clip(f.reaches[:min(item, len(f.reaches))])
}

func (f *File) findRecursiveReaches() {
	f.reaches = make([]reach, len(f.units))
	eachComponent(len(f.units), f.appendUsed, func(component []int, _ bool) {
		var sum reach
		for _, i := range component {
			sum.include(f.reachFromUses(f.units[i]))
			if header := f.headers[i]; header != nil {
				sum.include(f.reachFromUses(header))
			}
		}
		for _, i := range component {
			f.reaches[i] = sum
		}
	})
}

// appendUsed appends the items of this file that an item rests on.
func (f *File) appendUsed(items []int, item int) []int {
	for _, u := range [...]*unit{f.headers[item], f.units[item]} {
		if u == nil {
			continue
		}
		for _, use := range u.uses {
			if m := f.meaningOf(use.symbol); inScope(use.saw) && !use.avoided && m.imported == nil {
				items = append(items, m.item())
			}
		}
		if signature := f.signatureItem(u); signature >= 0 {
			items = append(items, signature)
		}
	}
	return items
}

// signatureItem is the item of this file that gives a definition its type, or -1.
func (f *File) signatureItem(u *unit) int {
	if m := f.meaningOf(u.name); u.inputs.signature != nil && m.imported == nil {
		return int(m.signature) - 1
	}
	return -1
}

// reachFromUses needs the reach of all that the unit uses, but for its own cycle.
func (f *File) reachFromUses(u *unit) reach {
	sum := reach{u.id, u.broken, u.hasHole}
	for _, use := range u.uses {
		switch m := f.meaningOf(use.symbol); {
		case !inScope(use.saw) || use.avoided:
		case use.saw == unknown || m.clashing:
			sum.broken = true
		case m.imported != nil:
			sum.include(m.imported.reachOf(m.item()))
		default:
			sum.include(f.reaches[m.item()])
		}
	}
	if signature := f.signatureItem(u); signature >= 0 {
		sum.include(f.reaches[signature])
	}
	return sum
}

package analysis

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

func (f *File) reachOf(item int) reach {
	f.reachOnce.Do(func() {
		f.reaches = make([]reach, len(f.units))
		var used []int
		eachComponent(len(f.units), f.appendUsed, func(component []int, _ bool) {
			var sum reach
			for _, i := range component {
				sum.include(f.ownReach(i))
				used = f.appendUsed(used[:0], i)
				for _, other := range used {
					sum.include(f.reaches[other])
				}
			}
			for _, i := range component {
				f.reaches[i] = sum
			}
		})
	})
	return f.reaches[item]
}

// appendUsed appends the items of this file that an item rests on.
func (f *File) appendUsed(items []int, item int) []int {
	for _, u := range f.unitsOf(item) {
		for _, use := range u.uses {
			if m := f.meaningOf(use.symbol); inScope(use.saw) && m.imported == nil {
				items = append(items, m.item())
			}
		}
		if m := f.meaningOf(u.name); u.inputs.signature != nil && m.signature > 0 && m.imported == nil {
			items = append(items, int(m.signature)-1)
		}
	}
	return items
}

// ownReach covers an item and what it uses from other files.
func (f *File) ownReach(item int) reach {
	var own reach
	for _, u := range f.unitsOf(item) {
		own.include(reach{u.id, u.broken, u.item.HasHole})
		for _, use := range u.uses {
			if m := f.meaningOf(use.symbol); inScope(use.saw) {
				own.broken = own.broken || m.clashing || use.saw == unknown
				if m.imported != nil {
					own.include(m.imported.reachOf(m.item()))
				}
			}
		}
	}
	return own
}

package analysis

import (
	"slices"

	"gentzen/syntax"
)

// patch is the short way to update a file, for the usual edit: one inside items
// that go on declaring what they did. It checks only those, and shares the rest
// with the version before. It reports false if the edit reaches further.
func (up *updater) patch(first, end int) (bool, error) {
	old := up.previous
	if !old.complete || len(old.units) != len(up.units) || len(old.notices) > 0 || !slices.Equal(old.imports, up.imports) {
		return false, nil
	}
	// While the reserve is ample every item has the full share, so their order does not matter.
	if old.reserve.size != up.reserve.size || old.reserve.share() < fullShare {
		return false, nil
	}
	up.reserve = old.reserve
	for i := first; i < end; i++ {
		if !up.keepsOutline(old.units[i], up.units[i]) {
			return false, nil
		}
		for _, u := range old.unitsOf(i) {
			up.reserve.drawn -= int64(u.draw.steps)
		}
	}
	up.layout = old.layout
	for i := first; i < end; i++ {
		slots := []**unit{&up.units[i]}
		if up.addHeader(i) {
			slots = []**unit{&up.headers[i], &up.units[i]}
		}
		for _, slot := range slots {
			up.typeWorld = up.typeWorldFor(*slot, i)
			if err := up.refresh(slot, i, old.units[i].inputs.cyclic); err != nil {
				return false, err
			}
			if u := *slot; u.name != noSymbol && u.declaration != up.names[u.name].declaration || up.reserve.share() < fullShare {
				return false, nil
			}
		}
	}
	up.lists, up.reaches = old.lists.without(first, end), old.reachesBefore(first)
	for i := first; i < end; i++ {
		up.listItem(i)
	}
	return true, nil
}

// keepsOutline reports whether an edited item plays the same part in the file.
func (up *updater) keepsOutline(before, after *unit) bool {
	switch after.kind {
	case syntax.Import, syntax.SetStrategy, syntax.Untyped:
		return false
	}
	return before.kind == after.kind && before.name == after.name && before.hasType == after.hasType &&
		// Other names may close or open a cycle, which matters where a signature is missing.
		(!up.previous.anyUnsigned || slices.Equal(before.mentions, after.mentions))
}

// A typeMark gives the typeWorld from an item on.
type typeMark struct {
	item  int
	world uint64
}

// typeWorldFor is the typeWorld under which a whole update would check a unit.
func (up *updater) typeWorldFor(u *unit, item int) uint64 {
	if up.calculus.Recursive && u.kind == syntax.Definition {
		item = len(up.units)
	}
	after, _ := slices.BinarySearchFunc(up.typeMarks, item, func(mark typeMark, item int) int { return mark.item - item })
	return up.typeMarks[after-1].world
}

// without returns a copy of the lists that leaves out a range of items.
func (l lists) without(first, end int) lists {
	drop := func(items []int) []int {
		from, _ := slices.BinarySearch(items, first)
		to, _ := slices.BinarySearch(items, end)
		return slices.Concat(items[:from], items[to:])
	}
	return lists{drop(l.troubled), drop(l.answers), drop(l.assertions)}
}

// insertInOrder adds an item to a sorted list. It is usually the last.
func insertInOrder(items []int, item int) []int {
	at, _ := slices.BinarySearch(items, item)
	return slices.Insert(items, at, item)
}

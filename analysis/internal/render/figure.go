package render

import (
	"cmp"
	"slices"

	"gentzen/analysis/internal/proof"
)

// A role says how a figure is drawn.
type role uint8

const (
	inference role = iota // a bar, with a judgement below and figures above
	statement             // a judgement with no bar: a hole, or one that no rule derives
	condition             // a side condition
	omission              // the mark for premises that were cut
	reference             // the name of a part, above its judgement if there is room
	pile                  // figures that do not fit side by side; none is an inference
)

// A figure is a tree as it is drawn.
type figure struct {
	role      role
	rule      string
	judgement string
	above     []*figure
	failure   string  // why the rule does not apply
	unmet     bool    // it is a premise that cannot be met
	needed    string  // what was needed instead, if that is not the judgement itself
	part      *figure // what a reference refers to
	number    int     // of a part, from 1; the main tree has 0

	// A layout sets these. The names of rules may hang over to the right of width.
	width, overhang, height int
}

func newFigure(tree *proof.Tree) *figure {
	f := &figure{
		rule:      tree.Rule,
		judgement: cmp.Or(tree.Brief, tree.Judgement),
		failure:   tree.Error,
		unmet:     tree.Unmet != "",
	}
	if tree.Unmet != f.judgement {
		f.needed = tree.Unmet
	}
	for _, premise := range tree.Premises {
		f.above = append(f.above, newFigure(premise))
	}
	if tree.Cut {
		f.above = append(f.above, &figure{role: omission})
	}
	for _, text := range tree.Conditions {
		f.above = append(f.above, &figure{role: condition, judgement: text})
	}
	if f.rule == "" && len(f.above) == 0 {
		f.role = statement
	}
	return f
}

// wrong reports whether the judgement is marked as one that does not hold or fit.
func (f *figure) wrong() bool { return f.unmet || f.failure != "" }

// failures lists the figures whose rule does not apply, innermost first.
func (f *figure) failures() []*figure {
	var found []*figure
	var visit func(*figure)
	visit = func(f *figure) {
		for _, above := range f.above {
			visit(above)
		}
		if f.failure != "" {
			found = append(found, f)
		}
	}
	visit(f)
	return found
}

// Sizes in columns.
const (
	gap       = 3 // between premises
	nameWidth = 4 // of a part's name
)

// A layout splits figures into parts that fit a page.
type layout struct {
	width, height int // in columns and lines
	mostAbove     int // figures over one bar
	// measure returns the columns and lines that a judgement fills.
	measure func(judgement string) (width, height int)
}

// split returns the main tree and then its parts, in the order of their numbers.
func (l layout) split(root *figure) []*figure {
	l.fit(root)
	parts := []*figure{root}
	var collect func(*figure)
	collect = func(f *figure) {
		if f.role == reference {
			f.part.number = len(parts)
			parts = append(parts, f.part)
		}
		for _, above := range f.above {
			collect(above)
		}
	}
	for i := 0; i < len(parts); i++ {
		collect(parts[i])
	}
	return parts
}

// fit measures f, from the leaves down, and gives up as little as it must: the
// widest premises become references, or bare names if that is not enough, and as
// a last resort all that stands above the bar is piled up.
func (l layout) fit(f *figure) {
	l.measureOwn(f)
	for i, above := range f.above {
		l.fit(above)
		if above.role == inference && above.height+f.height > l.height {
			f.above[i] = l.referTo(above)
		}
	}
	room := l.width - f.overhang
	fits := len(f.above) == 0 || f.sharesOverhang(l.width) || narrow(f.above, room, l.referTo) || narrow(f.above, room, l.bareName)
	if len(f.above) > l.mostAbove || len(f.above) > 1 && !fits {
		f.above = []*figure{l.pileUp(f.above, room)}
	}
	if len(f.above) > 0 {
		last := f.above[len(f.above)-1]
		f.width = max(f.width, rowWidth(f.above)-last.overhang)
		f.overhang = max(f.overhang, last.overhang)
		f.height += slices.MaxFunc(f.above, func(a, b *figure) int { return a.height - b.height }).height
	}
}

// measureOwn sets the size of f without what stands above it.
func (l layout) measureOwn(f *figure) {
	f.width, f.height = l.measure(f.judgement)
	if f.needed != "" {
		width, height := l.measure(f.needed)
		f.width, f.height = max(f.width, width+len("needed: ")), f.height+height
	}
	f.width = max(f.width, nameWidth)
	f.overhang = Width(f.rule)
}

// sharesOverhang reports whether f fits the width because its rule's name stands
// under that of its last premise.
func (f *figure) sharesOverhang(width int) bool {
	last := f.above[len(f.above)-1]
	return rowWidth(f.above)+max(f.overhang-last.overhang, 0) <= width
}

func (f *figure) fullWidth() int { return f.width + f.overhang }

func rowWidth(row []*figure) int {
	width := -gap
	for _, f := range row {
		width += f.fullWidth() + gap
	}
	return width
}

// narrow replaces as few figures as make a row fit the room, and reports whether
// any do. A premise that is not met goes last, for it is what the reader looks for.
func narrow(row []*figure, room int, replace func(*figure) *figure) bool {
	excess := rowWidth(row) - room
	if excess <= 0 {
		return true
	}
	type saving struct{ index, columns, rank int }
	var savings []saving
	for i, f := range row {
		narrower := replace(f)
		switch columns := f.fullWidth() - narrower.fullWidth(); {
		case f.width-narrower.width <= nameWidth: // not worth a part
		case f.unmet:
			savings = append(savings, saving{i, columns, 0})
		default:
			savings = append(savings, saving{i, columns, columns})
		}
	}
	slices.SortStableFunc(savings, func(a, b saving) int { return b.rank - a.rank })
	for count, s := range savings {
		if excess -= s.columns; excess <= 0 {
			for _, s := range savings[:count+1] {
				row[s.index] = replace(row[s.index])
			}
			return true
		}
	}
	return false
}

// referTo makes an inference a part, and returns what stands in its place.
func (l layout) referTo(f *figure) *figure {
	if f.role != inference {
		return f
	}
	name := &figure{role: reference, part: f, judgement: f.judgement, unmet: f.wrong(), needed: f.needed}
	l.measureOwn(name)
	name.height++
	return name
}

// bareName is referTo without the judgement.
func (l layout) bareName(f *figure) *figure {
	if f = l.referTo(f); f.role != reference {
		return f
	}
	return &figure{role: reference, part: f.part, unmet: f.unmet, width: nameWidth, height: 1}
}

func (l layout) pileUp(row []*figure, room int) *figure {
	piled := &figure{role: pile}
	for _, f := range row {
		piled.above = append(piled.above, l.bareName(f))
	}
	for _, row := range rows(piled.above, room) {
		piled.width = max(piled.width, rowWidth(row))
		piled.height++
	}
	return piled
}

// rows breaks a pile into rows that fit the room, or hold just one figure.
func rows(piled []*figure, room int) [][]*figure {
	var all [][]*figure
	start, used := 0, 0
	for i, f := range piled {
		if i > start && used+f.width > room {
			all = append(all, piled[start:i])
			start, used = i, 0
		}
		used += f.width + gap
	}
	return append(all, piled[start:])
}

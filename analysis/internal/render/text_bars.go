package render

import (
	"slices"
	"strings"
)

// A box is a figure laid out with bars. Its columns count from its left edge.
type box struct {
	lines             []run // below the bar
	label             run
	hasBar            bool
	above             []*box
	offset            int // of the box within the one below
	width             int
	left, right       int // of the lines
	barLeft, barRight int
}

// drawBars draws a figure with bars, and reports whether that fits the width.
func (t Text) drawBars(out *page, root *figure) bool {
	b := t.box(root)
	if b.width > t.Width && !slices.ContainsFunc(root.above, func(f *figure) bool { return f.role == inference }) {
		// The premises of a single rule may stand one above the other.
		piled := *root
		piled.above = []*figure{{role: pile, above: root.above}}
		b = t.box(&piled)
	}
	if b.width > t.Width {
		return false
	}
	var c canvas
	t.draw(&c, b, 0, 0)
	for _, row := range slices.Backward(c) {
		out.WriteString(row.text.String() + "\n")
	}
	return true
}

// box centres a conclusion under those of its premises. The bar spans both.
func (t Text) box(f *figure) *box {
	b := &box{lines: t.lines(f), label: t.label(f), hasBar: f.role == inference}
	own := 0
	for _, line := range b.lines {
		own = max(own, Width(line.text))
	}
	if !b.hasBar {
		b.width, b.right = own, own
		return b
	}

	rowEnd, from, to := 0, 0, 0
	for i, premise := range f.above {
		above := t.box(premise)
		if i == 0 {
			from = above.left
		} else {
			above.offset = rowEnd + gap
		}
		rowEnd, to = above.offset+above.width, above.offset+above.right
		b.above = append(b.above, above)
	}
	left := from + (to-from-own)/2
	shift := max(-left, 0)
	for _, above := range b.above {
		above.offset += shift
	}
	b.left, b.right = left+shift, left+shift+own
	b.barLeft, b.barRight = min(b.left, from+shift), max(b.right, to+shift)
	b.width = max(rowEnd+shift, b.barRight+1+Width(b.label.text))
	return b
}

// A canvas holds rows from the bottom up. Each is filled from left to right.
type canvas []*canvasRow

type canvasRow struct {
	text  strings.Builder
	width int
}

func (t Text) put(c *canvas, x, y int, r run) {
	for len(*c) <= y {
		*c = append(*c, &canvasRow{})
	}
	if r.text != "" {
		row := (*c)[y]
		row.text.WriteString(strings.Repeat(" ", x-row.width) + t.paint(r))
		row.width = x + Width(r.text)
	}
}

// draw puts b on the canvas with its bottom left corner at x, y.
func (t Text) draw(c *canvas, b *box, x, y int) {
	for _, line := range slices.Backward(b.lines) {
		t.put(c, x+(b.left+b.right-Width(line.text))/2, y, line)
		y++
	}
	if !b.hasBar {
		return
	}
	bar := run{strings.Repeat(t.signs().bar, b.barRight-b.barLeft), faintColor}
	if b.label.color == wrongColor {
		bar.color = wrongColor
	}
	t.put(c, x+b.barLeft, y, bar)
	t.put(c, x+b.barRight+1, y, b.label)
	for _, above := range b.above {
		t.draw(c, above, x+above.offset, y+1)
	}
}

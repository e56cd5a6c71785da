// Lays out a proof tree as print does: a bar spans the conclusions of its premises, and
// neighbouring subtrees stand as close as their outlines allow.

/** A judgement, or some other text in a premise's place, with its measured widths. */
export interface Box {
  width: number;
  /** Of the rule's name. Without it there is no bar. */
  labelWidth?: number;
  premises: Box[];
}

export interface Extent {
  left: number;
  right: number;
}

/** Where things stand, relative to the middle of a box. */
export interface Layout {
  bar: Extent;
  premises: { offset: number; layout: Layout }[];
  /** From the bottom: the box, its bar and name, its premises, their bars, and so on. */
  outline: Extent[];
}

export function layOut(box: Box, gap: number): Layout {
  const above: Extent[] = [];
  const placed = box.premises.map((premise) => {
    const layout = layOut(premise, gap);
    const shared = layout.outline.slice(0, above.length);
    const offset = Math.max(0, ...shared.map(({ left }, level) => above[level]!.right + gap - left));
    layout.outline.forEach(({ left, right }, level) => {
      above[level] = { left: above[level]?.left ?? left + offset, right: right + offset };
    });
    return { offset, layout };
  });

  const row = above[0] ?? { left: 0, right: 0 };
  const middle = (row.left + row.right) / 2;
  const half = Math.max(box.width, row.right - row.left) / 2;
  const outline = [{ left: -box.width / 2, right: box.width / 2 }];
  if (box.labelWidth !== undefined) {
    outline.push({ left: -half, right: half + box.labelWidth });
    outline.push(...above.map(({ left, right }) => ({ left: left - middle, right: right - middle })));
  }
  const premises = placed.map(({ offset, layout }) => ({ offset: offset - middle, layout }));
  return { bar: { left: -half, right: half }, premises, outline };
}

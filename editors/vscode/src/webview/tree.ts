// A proof tree: premises above a bar, the conclusion below, and the rule's name beside.
import type { Position, Range, Tree } from "../protocol";
import { element, handleKey, ruleLabel, type RuleNotes, send } from "./dom";
import { type Box, type Layout, layOut } from "./layout";

/** Subtrees past this many nodes start folded. */
const unfoldedNodes = 200;
/** A tree is scaled to the panel's width within these limits. A wider one scrolls. */
const scales = { least: 0.75, most: 1.2 };
/** In multiples of the font's size. */
const spacing = { row: 2.1, gap: 1.1 };

/** A piece of the picture: a judgement under its bar, or a remark in a premise's place. */
interface Piece {
  text: HTMLElement;
  rule?: { bar: HTMLElement; label: HTMLElement };
  above: Piece[];
}

interface Inference extends Piece {
  tree: Tree;
  conclusion?: Inference;
  /** Those that are in sight. */
  premises: Inference[];
}

export class ProofTree {
  readonly element = element("div", "proof");
  private readonly canvas = element("div", "canvas");
  private readonly root: Inference;
  private readonly unfolded: Set<Tree>;
  private active: Inference;

  constructor(
    tree: Tree,
    private readonly notes: RuleNotes,
    private readonly onActivate: (tree: Tree) => void = () => {},
  ) {
    this.unfolded = initiallyUnfolded(tree);
    this.root = this.active = this.inference(tree);
    this.root.text.tabIndex = 0;
    this.canvas.role = "tree";
    this.canvas.ariaLabel = "Derivation";
    this.element.append(this.canvas);
    this.element.addEventListener("keydown", (event) => this.onKey(event));
    // Text can be measured only once it is on the page, which this also reports.
    let width = 0;
    new ResizeObserver(() => {
      if (width !== this.element.offsetWidth) {
        width = this.element.offsetWidth;
        this.draw();
      }
    }).observe(this.element);
  }

  /** Marks the innermost judgement in sight that is about the source at a position. */
  markCursor(position: Position): void {
    let best = this.root;
    for (const node of inSight(this.root)) {
      const { range } = node.tree;
      if (range && covers(range, { start: position, end: position }) && !(best.tree.range && covers(range, best.tree.range))) {
        best = node;
      }
    }
    this.activate(best);
  }

  private inference(tree: Tree, conclusion?: Inference): Inference {
    const text = element("div", "judgement", tree.brief);
    text.role = "treeitem";
    text.ariaLevel = String(Number(conclusion?.text.ariaLevel ?? 0) + 1);
    text.ariaLabel = [tree.brief, tree.rule && `by ${tree.rule}`, tree.unmet && `unmet: ${tree.unmet}`].filter(Boolean).join(", ");
    text.title = tree.judgement;
    text.tabIndex = -1;
    const node: Inference = { tree, conclusion, text, above: [], premises: [] };
    text.addEventListener("focus", () => this.activate(node));
    text.addEventListener("click", () => selectSource(tree));
    if (tree.rule || tree.premises.length > 0 || tree.conditions || tree.cut) {
      node.rule = { bar: element("div", "bar"), label: ruleLabel(tree.rule, this.notes) };
      node.rule.label.addEventListener("click", () => this.toggle(node));
      node.rule.label.classList.toggle("folds", tree.premises.length > 0);
    }
    elementsOf(node).forEach((part) => part.classList.toggle("failed", Boolean(tree.error) || tree.unmet === tree.brief));
    this.fillPremises(node);
    return node;
  }

  private fillPremises(node: Inference): void {
    const { tree } = node;
    const remark = (kind: string, text: string): Piece => ({ text: element("div", kind, text), above: [] });
    const folded = tree.premises.length > 0 && !this.unfolded.has(tree);
    node.text.ariaExpanded = tree.premises.length > 0 ? String(!folded) : null;
    node.premises = folded ? [] : tree.premises.map((premise) => this.inference(premise, node));
    if (folded) {
      const dots = remark("folded", "⋮");
      dots.text.title = "Unfold";
      dots.text.addEventListener("click", () => this.toggle(node));
      node.above = [dots];
    } else {
      const remarks = [...(tree.conditions ?? []), ...(tree.cut ? ["⋮ too large to show"] : [])];
      node.above = [...node.premises.map(withUnmet), ...remarks.map((text) => remark("condition", text))];
    }
  }

  private toggle(node: Inference): void {
    if (!this.unfolded.delete(node.tree)) {
      this.unfolded.add(node.tree);
    }
    this.fillPremises(node);
    this.draw();
    node.text.focus();
  }

  private draw(): void {
    const { canvas } = this;
    const hadFocus = document.activeElement === this.active.text;
    canvas.style.zoom = "1";
    canvas.replaceChildren(...allElements(this.root));
    const em = parseFloat(getComputedStyle(canvas).fontSize);
    const layout = layOut(measure(this.root), spacing.gap * em);
    const left = Math.min(...layout.outline.map((extent) => extent.left));
    const width = Math.max(...layout.outline.map((extent) => extent.right)) - left;
    place(this.root, layout, -left, 0);
    canvas.style.width = `${width}px`;
    canvas.style.height = `${(layout.outline.length + 1) * (spacing.row / 2)}em`;
    // Less a little, for rounding and for a scroll bar.
    const room = this.element.offsetWidth - 12;
    canvas.style.zoom = String(Math.max(scales.least, Math.min(scales.most, room / width)));
    if (hadFocus) {
      this.active.text.focus();
    }
    this.reveal();
  }

  /** Highlights a node, and makes it the tree's one stop for the Tab key. */
  private activate(node: Inference): void {
    this.active.text.tabIndex = -1;
    this.active.text.ariaSelected = null;
    node.text.tabIndex = 0;
    node.text.ariaSelected = "true";
    this.active = node;
    this.onActivate(node.tree);
    this.reveal();
  }

  /** The arrows move as the tree is drawn: up to a premise, down to the conclusion. */
  private onKey(event: KeyboardEvent): void {
    const node = this.active;
    const row = node.conclusion?.premises ?? [];
    handleKey(event, {
      ArrowUp: () => node.premises[0]?.text.focus(),
      ArrowDown: () => node.conclusion?.text.focus(),
      ArrowLeft: () => row[row.indexOf(node) - 1]?.text.focus(),
      ArrowRight: () => row[row.indexOf(node) + 1]?.text.focus(),
      Enter: () => selectSource(node.tree),
      " ": () => this.toggle(node),
    });
  }

  /** Scrolls the tree, and not the page, to the active node. */
  private reveal(): void {
    const frame = this.element.getBoundingClientRect();
    const { left, right, top, bottom } = this.active.text.getBoundingClientRect();
    if (left < frame.left || right > frame.right) {
      this.element.scrollLeft += (left + right - frame.left - frame.right) / 2;
    }
    if (top < frame.top || bottom > frame.bottom) {
      this.element.scrollTop += (top + bottom - frame.top - frame.bottom) / 2;
    }
  }
}

/** Where a premise proves something else than was needed, what was needed stands under it. */
function withUnmet(premise: Inference): Piece {
  const { unmet, brief } = premise.tree;
  if (!unmet || unmet === brief) {
    return premise;
  }
  const text = element("div", "judgement failed unmet", unmet);
  text.addEventListener("click", () => selectSource(premise.tree));
  const rule = { bar: element("div", "bar failed unmet"), label: element("span", "rule failed", "✗ needed") };
  return { text, rule, above: [premise] };
}

function elementsOf({ text, rule }: Piece): HTMLElement[] {
  return rule ? [text, rule.bar, rule.label] : [text];
}

function allElements(piece: Piece): HTMLElement[] {
  return [...elementsOf(piece), ...piece.above.flatMap(allElements)];
}

function inSight(node: Inference): Inference[] {
  return [node, ...node.premises.flatMap(inSight)];
}

function measure({ text, rule, above }: Piece): Box {
  return { width: text.offsetWidth, labelWidth: rule?.label.offsetWidth, premises: above.map(measure) };
}

/** Puts a piece's middle at x, in a row that is counted from the bottom. */
function place({ text, rule, above }: Piece, { bar, premises }: Layout, x: number, row: number): void {
  const put = ({ style }: HTMLElement, left: number, rows: number) => {
    style.left = `${left}px`;
    style.bottom = `calc(${rows * spacing.row} * var(--em))`;
  };
  put(text, x, row + 0.5);
  if (rule) {
    put(rule.bar, x + bar.left, row + 1);
    put(rule.label, x + bar.right, row + 1);
    rule.bar.style.width = `${bar.right - bar.left}px`;
  }
  premises.forEach(({ offset, layout }, i) => place(above[i]!, layout, x + offset, row + 1));
}

function selectSource({ range }: Tree): void {
  if (range) {
    send({ type: "select", range });
  }
}

/** The nodes nearest the root, and those on the way to a failure. */
function initiallyUnfolded(root: Tree): Set<Tree> {
  const unfolded = new Set<Tree>();
  const queue = [root];
  for (const tree of queue) {
    if (queue.length + tree.premises.length > unfoldedNodes) {
      break;
    }
    unfolded.add(tree);
    queue.push(...tree.premises);
  }
  const leadsToFailure = (tree: Tree): boolean => {
    if (tree.premises.filter(leadsToFailure).length === 0) {
      return Boolean(tree.error ?? tree.unmet);
    }
    unfolded.add(tree);
    return true;
  };
  leadsToFailure(root);
  return unfolded;
}

function covers(outer: Range, inner: Range): boolean {
  const inOrder = (a: Position, b: Position) => (a.line - b.line || a.character - b.character) <= 0;
  return inOrder(outer.start, inner.start) && inOrder(inner.end, outer.end);
}

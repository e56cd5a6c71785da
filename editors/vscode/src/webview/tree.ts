// A proof tree: premises above a bar, the conclusion below, and the rule's name beside.
import type { Position, Range, Tree } from "../protocol";
import { element, handleKey, ruleLabel, type RuleNotes, send } from "./dom";

/** Subtrees past this many nodes start folded. */
const unfoldedNodes = 200;
/** A wide tree shrinks to fit, but no further than this; then it scrolls. */
const smallestScale = 0.7;

/** A node as it is drawn. Its premises are drawn when it is first unfolded. */
interface Drawn {
  tree: Tree;
  conclusion?: Drawn;
  premises?: Drawn[];
  box: HTMLElement;
  above: HTMLElement;
  judgement: HTMLElement;
}

export class ProofTree {
  readonly element = element("div", "proof");
  private readonly root: Drawn;
  private readonly unfolded: Set<Tree>;
  private active: Drawn;

  constructor(
    tree: Tree,
    private readonly notes: RuleNotes,
    private readonly onActivate: (tree: Tree) => void = () => {},
  ) {
    this.unfolded = initiallyUnfolded(tree);
    this.root = this.active = this.draw(tree, undefined, 1);
    this.root.judgement.tabIndex = 0;
    this.root.box.role = "tree";
    this.root.box.ariaLabel = "Derivation";
    this.element.append(this.root.box);
    this.element.addEventListener("keydown", (event) => this.onKey(event));
    new ResizeObserver(() => {
      this.fit();
      this.reveal(this.active);
    }).observe(this.element);
  }

  /** Marks the innermost visible judgement about the source at a position. */
  markCursor(position: Position): void {
    this.element.querySelector(".at-cursor")?.classList.remove("at-cursor");
    let best: Drawn | undefined;
    for (const node of this.visible(this.root)) {
      const range = node.tree.range;
      if (range && covers(range, { start: position, end: position }) && !(best?.tree.range && covers(range, best.tree.range))) {
        best = node;
      }
    }
    if (best) {
      best.judgement.classList.add("at-cursor");
      this.activate(best);
      this.reveal(best);
    }
  }

  private draw(tree: Tree, conclusion: Drawn | undefined, level: number): Drawn {
    const above = element("div", "premises");
    const label = ruleLabel(tree.rule, this.notes);
    const judgement = element("div", "judgement", element("span", "", tree.brief));
    judgement.role = "treeitem";
    judgement.ariaLevel = String(level);
    judgement.ariaLabel = tree.rule ? `${tree.brief}, by ${tree.rule}` : tree.brief;
    judgement.title = tree.judgement;
    judgement.tabIndex = -1;
    if (tree.unmet) {
      judgement.append(element("span", "unmet", `✗ ${tree.unmet}`));
    }
    const box = element("div", "node", above, label, judgement);
    box.classList.toggle("failed", hasFailed(tree));
    box.classList.toggle("underived", !tree.rule);

    const node: Drawn = { tree, conclusion, box, above, judgement };
    judgement.addEventListener("focus", () => this.activate(node));
    judgement.addEventListener("click", () => selectSource(tree));
    if (tree.premises.length > 0) {
      label.classList.add("folds");
      label.addEventListener("click", () => this.toggle(node));
    }
    this.drawPremises(node);
    return node;
  }

  private drawPremises(node: Drawn): void {
    const { tree, above, judgement } = node;
    const open = this.unfolded.has(tree);
    if (tree.premises.length > 0) {
      judgement.ariaExpanded = String(open);
    }
    if (tree.cut) {
      above.replaceChildren(element("span", "condition", "⋮ too large to show"));
    } else if (open || tree.premises.length === 0) {
      node.premises ??= tree.premises.map((premise) => this.draw(premise, node, Number(judgement.ariaLevel) + 1));
      const conditions = (tree.conditions ?? []).map((condition) => element("span", "condition", condition));
      above.replaceChildren(...node.premises.map(({ box }) => box), ...conditions);
    } else {
      const dots = element("span", "folded", "⋮");
      dots.title = "Unfold";
      dots.addEventListener("click", () => this.toggle(node));
      above.replaceChildren(dots);
    }
  }

  private toggle(node: Drawn): void {
    if (!this.unfolded.delete(node.tree)) {
      this.unfolded.add(node.tree);
    }
    this.drawPremises(node);
    this.fit();
    node.judgement.focus();
  }

  private premisesOf(node: Drawn): Drawn[] {
    return (this.unfolded.has(node.tree) && node.premises) || [];
  }

  private visible(node: Drawn): Drawn[] {
    return [node, ...this.premisesOf(node).flatMap((premise) => this.visible(premise))];
  }

  /** Makes a node the tree's one stop for the Tab key. */
  private activate(node: Drawn): void {
    this.active.judgement.tabIndex = -1;
    node.judgement.tabIndex = 0;
    this.active = node;
    this.onActivate(node.tree);
  }

  /** The arrows move as the tree is drawn: up to a premise, down to the conclusion. */
  private onKey(event: KeyboardEvent): void {
    const node = this.active;
    const row = node.conclusion?.premises ?? [];
    const actions: Record<string, () => void> = {
      ArrowUp: () => this.premisesOf(node)[0]?.judgement.focus(),
      ArrowDown: () => node.conclusion?.judgement.focus(),
      ArrowLeft: () => row[row.indexOf(node) - 1]?.judgement.focus(),
      ArrowRight: () => row[row.indexOf(node) + 1]?.judgement.focus(),
      Home: () => this.root.judgement.focus(),
      Enter: () => selectSource(node.tree),
      " ": () => this.toggle(node),
    };
    handleKey(event, actions);
  }

  private fit(): void {
    const { style } = this.root.box;
    style.fontSize = "";
    const scale = this.element.clientWidth / (this.root.box.offsetWidth + 8);
    style.fontSize = `${Math.max(smallestScale, Math.min(1, scale))}em`;
  }

  private reveal({ judgement }: Drawn): void {
    const frame = this.element.getBoundingClientRect();
    const { left, right } = judgement.firstElementChild!.getBoundingClientRect();
    if (left < frame.left || right > frame.right) {
      this.element.scrollLeft += (left + right - frame.left - frame.right) / 2;
    }
  }
}

function selectSource({ range }: Tree): void {
  if (range) {
    send({ type: "select", range });
  }
}

function hasFailed(tree: Tree): boolean {
  return Boolean(tree.error ?? tree.unmet);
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
      return hasFailed(tree);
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

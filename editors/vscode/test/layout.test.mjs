import assert from "node:assert/strict";
import path from "node:path";
import { test } from "node:test";
import esbuild from "esbuild";

const { outputFiles } = await esbuild.build({ entryPoints: [path.join(import.meta.dirname, "../src/webview/layout.ts")], write: false });
const { layOut } = await import(`data:text/javascript,${encodeURIComponent(outputFiles[0].text)}`);

let seed = 1;
function random(limit) {
  seed = (seed * 48271) % 2147483647;
  return seed % limit;
}

function randomBox(depth) {
  const width = 1 + random(300);
  if (random(5) === 0) {
    return { width, premises: [] };
  }
  return { width, labelWidth: random(80), premises: Array.from({ length: random(Math.min(depth, 4)) }, () => randomBox(depth - 1)) };
}

test("nothing in a tree overlaps, and each bar spans its conclusion and premises", () => {
  const gap = 10;
  for (let i = 0; i < 300; i++) {
    const rightmost = [];
    const occupy = (level, left, right) => {
      assert.ok(left >= (rightmost[level] ?? -Infinity) + gap, `tree ${i} overlaps at level ${level}`);
      rightmost[level] = right;
    };
    const visit = (box, { bar, premises }, x, level) => {
      occupy(level, x - box.width / 2, x + box.width / 2);
      if (box.labelWidth !== undefined) {
        occupy(level + 1, x + bar.left, x + bar.right + box.labelWidth);
      }
      const spans = (middle, { width }) => bar.left <= middle - width / 2 && middle + width / 2 <= bar.right;
      assert.ok(spans(0, box));
      premises.forEach(({ offset, layout }, j) => {
        assert.ok(spans(offset, box.premises[j]));
        visit(box.premises[j], layout, x + offset, level + 2);
      });
    };
    const root = randomBox(7);
    visit(root, layOut(root, gap), 0, 0);
  }
});

// Encoding past a conversion that has no inverse. Under `transforms: "transparent"` the value is encoded as if the
// conversion weren't there, and read back to prove that right: "a" passes `toLowerCase`, and "A" doesn't.

import { getOwn, isPlainObject, type Members } from "../base/values.js";
import type { Issue } from "../issues/issue.js";
import { because, endsWork, fail, raised } from "../issues/issues.js";
import { after, afterAll, Failed, type Outcome, Signal } from "../issues/outcome.js";
import { children, inside, type Node, UNTYPED, type WrapperNode } from "../plan/node.js";
import type { Context } from "./context.js";
import { runIntersection } from "./intersection.js";
import { run } from "./run.js";
import { runUnion } from "./union.js";

type DefaultNode = Extract<WrapperNode, { value: () => unknown }>;

/** A member that is `undefined` counts as missing. An instance is compared by its `toJSON`, or else its members. */
function isEquivalent(a: unknown, b: unknown): boolean {
  if (a === b || typeof a !== "object" || typeof b !== "object" || !a || !b) return Object.is(a, b);
  const [left, right] = [a, b] as [Members, Members];
  const names = Object.keys({ ...a, ...b });
  if (!isPlainObject(a) || !isPlainObject(b)) {
    if (left.constructor !== right.constructor || left.length !== right.length) return false;
    if (typeof left.toJSON === "function") return isEquivalent(left.toJSON(), (b as Date).toJSON());
    // Nothing shows what it holds, as for a Map.
    if (!names.length && !Array.isArray(a)) return false;
  }
  return names.every((name) => isEquivalent(getOwn(a, name), getOwn(b, name)));
}

function encodeUnconverted(node: Node, value: unknown, cx: Context, depth: number): Outcome {
  if (node.kind === "union") return runUnion(node, value, cx, depth);
  if (node.kind === "intersection") return runIntersection(node, value, cx, depth);
  return run(inside(node) ?? UNTYPED, value, cx, depth);
}

function readBack(node: Node, wire: unknown, cx: Context, depth: number): Outcome {
  const reading = cx.afresh({ direction: "forward", readingBack: true });
  reading.maxDepth = cx.maxDepth;
  return cx.writing && wire !== undefined
    ? cx.writing.readBack(node, wire, reading, depth)
    : run(node, wire, reading, depth);
}

const refuse = (value: unknown, more?: Partial<Issue>): Failed =>
  fail(
    value,
    because(
      "one_way_transform",
      "This value would not be read back as it is; for a one-way transform, use a codec",
      more,
    ),
  );

/**
 * Zod hands out a default unchecked, so it may be a value that its schema refuses or changes: the `{}` of
 * `z.object({ n: z.int().default(1) }).default({})`. Only a missing member reads back as that, so it is left out.
 */
function unlessOnlyDefault(
  node: DefaultNode,
  value: unknown,
  wire: unknown,
  cx: Context,
  depth: number,
): Outcome {
  if (!node.isConstant?.() || !isEquivalent(value, node.value())) return wire;
  return after(wire instanceof Failed ? wire : readBack(node, wire, cx, depth), (read) =>
    isEquivalent(read, value) ? wire : undefined,
  );
}

/** The options and sides of `node`, at any depth. */
function partsOf(node: Node): Node[] {
  const parts = new Set([node]);
  for (const part of parts) {
    const own =
      part.kind === "lazy" || part.kind === "scope" || part.kind === "union" || part.kind === "intersection";
    if (own) for (const child of children(part)) parts.add(child);
  }
  return [...parts];
}

/**
 * Whether `read` lacks only what the schema itself leaves out of `value`, such as a member that it strips. Each option
 * that takes `value` has a say: `{ a } | { a: default, b }` reads `{ "b": 2 }`, and would write that value without its `b`.
 */
function differsOnlyInStripped(
  node: Node,
  value: unknown,
  read: unknown,
  cx: Context,
  depth: number,
): Outcome {
  const answers = partsOf(node).map((part) =>
    afterAll(
      [value, read].map((each) =>
        part === node ? encodeUnconverted(node, each, cx.trial(), depth) : run(part, each, cx.trial(), depth),
      ),
      ([whole, again]) => (whole instanceof Failed ? part !== node : isEquivalent(whole, again)),
    ),
  );
  return afterAll(answers, (settled) => settled.every(Boolean));
}

/** Encodes a node for which `isOneWay` holds. */
export function encodeOneWay(node: Node, value: unknown, cx: Context, depth: number): Outcome {
  if (node.inherited.transforms !== "transparent") return refuse(value, { $throws: true, inst: node.host });
  const encoded = encodeUnconverted(node, value, cx, depth);
  if (cx.env.skipChecks && !(encoded instanceof Signal)) return encoded;
  if (node.kind === "default")
    return after(encoded, (wire) => unlessOnlyDefault(node, value, wire, cx, depth));
  // Nothing describes what a transform gives, so a value that its input side refuses may still be right.
  const isDescribed = node.kind !== "pipe" && node.kind !== "leaf";
  return after(encoded, (wire) => {
    if (wire instanceof Failed) {
      const isExplained = endsWork(wire) || wire.issues.every((issue) => raised(issue, "one_way_transform"));
      return isDescribed || isExplained ? wire : refuse(value);
    }
    return after(readBack(node, wire, cx, depth), (read) => {
      if (read instanceof Failed) return endsWork(read) ? read : refuse(value);
      if (isEquivalent(read, value)) return wire;
      if (!isDescribed) return refuse(value);
      return after(differsOnlyInStripped(node, value, read, cx, depth), (isKept) =>
        isKept ? wire : refuse(value),
      );
    });
  });
}

// Turns what a form sent into wire data, led by the plan. The plan then decodes that as it does any wire data.

import type { Issue } from "@wireshape/core";
import { because, type LeafNode, type Node, type UnionNode, unwrap } from "@wireshape/core/internal";
import { isCheckbox, Misread, readLeaf, takesEmptyText, typeOf } from "./leaves.js";
import { convertList, isNumbered } from "./lists.js";
import { convertMembers, variantOf } from "./members.js";
import { isBlank, isEmptyFile, isEmptyValue, type Sent } from "./names.js";
import type { Converting, Position } from "./position.js";
import { afterFunction, isOptional, isUntyped, type Reader, takesNull } from "./readers.js";
import { convertUnion } from "./unions.js";

/** The kinds of node that look at a value themselves. The others hand it on. */
const TERMINAL: ReadonlySet<Node["kind"]> = /* @__PURE__ */ new Set<Node["kind"]>([
  "leaf",
  "embedded",
  "object",
  "tagged",
  "record",
  "array",
  "tuple",
]);

/** A required object that wasn't sent is filled in, and a recursive schema could ask for that without end. */
const MAX_UNSENT = 4;

/** Converts the value at hand with other nodes in the place of one. */
type ConvertAs = (nodes: readonly Node[], at: Position, sent: Sent | undefined) => Converting;

/** The wire data for a field, an element or an entry; `undefined` if it is absent. */
export function* convertSlot(readers: readonly Reader[], sent: Sent | undefined, at: Position): Converting {
  if (readers.length && isBlank(sent)) {
    if (readers.every(isOptional)) return undefined;
    if (readers.every(takesNull)) return null;
  }
  const nodes = readers.map(({ node }) => node);
  return yield* convert(nodes, sent, at);
}

/** The wire data for a value that all of `given` read: several nodes in an intersection, and none if it has no type. */
export function* convert(given: readonly Node[], sent: Sent | undefined, at: Position): Converting {
  if (at.work.isExhausted) return undefined;
  const nodes = given.filter((node) => !isUntyped(node));
  const node = nodes.find(
    (each) => !TERMINAL.has(each.kind) || (each.kind === "tagged" && each.triesAll && !variantOf(each, sent)),
  );
  if (!node) return yield* convertTerminals(nodes, sent, at);
  const as: ConvertAs = (inner, position, part) =>
    convert(
      nodes.flatMap((each) => (each === node ? inner : each)),
      part,
      position,
    );
  if (afterFunction(node)) return yield* convertForFunction(node, as, sent, at);
  switch (node.kind) {
    case "union":
      // With nothing sent, there is no telling which option was meant.
      return (
        sent && (yield* convertUnion(node, sent, at, (option, position) => as([option], position, sent)))
      );
    case "tagged":
      return yield* as([node.union as UnionNode], at, sent);
    case "intersection":
      return yield* as([node.left, node.right], at, sent);
    case "lazy":
      if (sent) return yield* as([node.get()], at, sent);
      return at.unsent < MAX_UNSENT
        ? yield* as([node.get()], { ...at, unsent: at.unsent + 1 }, sent)
        : undefined;
    case "pipe":
      return yield* as([node.input], at, sent);
    case "catch": {
      const misread: Issue[] = [];
      const data = yield* as([node.inner], { ...at, misread }, sent);
      // A catch rescues only what the plan refuses, and `z.coerce.boolean()` refuses nothing.
      if (misread.length && !(yield [node.inner, data]).issues.length) at.misread.push(...misread);
      return data;
    }
    default:
      return yield* as("inner" in node ? [node.inner] : [], at, sent);
  }
}

/**
 * The function of a `preprocess` may be there to split "a,b" or to read "yes", so it is given a single text as it was
 * sent. Only if it hands that text on, to a schema that takes no text, is the text converted first.
 */
function* convertForFunction(node: Node, as: ConvertAs, given: Sent | undefined, at: Position): Converting {
  const inner = afterFunction(node) as Node;
  if (given && given.values.length !== 1) return yield* as([inner], at, given);
  const sent = isBlank(given) && !takesEmptyText(unwrap(inner)) ? undefined : given;
  const text = yield* as([], at, sent);
  const isHandedOn = (yield [node, text]).issues.some(
    (issue) =>
      issue.input === text && (issue.code === "invalid_type" || !(issue.path?.length || issue.continue)),
  );
  return isHandedOn ? yield* as([inner], at, sent) : text;
}

function* convertTerminals(nodes: readonly Node[], sent: Sent | undefined, at: Position): Converting {
  const [first] = nodes;
  if (first?.kind === "array" || first?.kind === "tuple") return yield* convertList(nodes, sent, at);
  const isSingle = first?.kind === "leaf" || first?.kind === "embedded";
  if (first && !isSingle && (!sent?.values.length || isBlank(sent)))
    return yield* convertMembers(nodes, sent, at);
  if (!sent) return first && whenAbsent(first);
  const [value, second] = sent.values;
  const takesAny = !first || (first.kind === "leaf" && ["custom", "transform"].includes(typeOf(first)));
  if (value === undefined) {
    if (!takesAny) return refuseShape(first, {}, at);
    return yield* (isNumbered(sent) ? convertList : convertMembers)([], sent, at);
  }
  if (takesAny && (second !== undefined || sent.isList))
    return sent.values.filter((each) => !isEmptyFile(each));
  if (second !== undefined) {
    const detail = "This name takes one value, but was sent more than once";
    at.misnamed.push(because("duplicate_key", detail, { path: [...at.path], input: sent.values }));
    return undefined;
  }
  if (isEmptyValue(value) && (value !== "" || (first && !takesEmptyText(first))))
    return first && whenAbsent(first);
  if (typeof value === "string") return first?.kind === "leaf" ? convertText(first, value, at) : value;
  return takesAny || (first.kind === "leaf" && typeOf(first) === "file")
    ? value
    : refuseShape(first, value, at);
}

/** Refuses an object or a file where a text belongs. Left to the plan, `z.coerce.string()` would take it. */
function refuseShape(node: Node, input: object, at: Position): unknown {
  const expected = node.kind === "leaf" ? typeOf(node) : node.kind === "embedded" ? "string" : "object";
  at.misread.push({ code: "invalid_type", expected, inst: node.host, input, path: [...at.path] });
  return input;
}

const whenAbsent = (node: Node): false | undefined => (isCheckbox(node) ? false : undefined);

function convertText(leaf: LeafNode, text: string, at: Position): unknown {
  const value = readLeaf(leaf, text);
  if (!(value instanceof Misread)) return value;
  at.misread.push({ ...value.issue, inst: leaf.host, input: text, path: [...at.path] });
  // Even `z.coerce.number()` refuses this, so no refinement around it runs on a value that was made up.
  return Number.NaN;
}

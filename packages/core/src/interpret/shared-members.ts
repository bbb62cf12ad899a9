// A side of an intersection that keeps what it doesn't declare must not keep a member that the other side respells:
// `{ userId } & unknown` under snake_case reads `{ "user_id": 1 }` as `{ userId: 1 }`, with no `user_id` beside it.
// Which members those are depends on the options that the other side took, so it is settled once both have run.

import { getOwn, isObject, isPlainObject, joined, type Members, pick, setOwn } from "../base/values.js";
import { endsWork, keyConflict, under } from "../issues/issues.js";
import { afterAll, Failed, issuesIn, type Outcome, valueIn } from "../issues/outcome.js";
import type { Place } from "../json/source.js";
import { isRespelled, respellsOutput } from "../plan/declared.js";
import { COPIES_SHARED, facts, hasDisputedMembers, LEAVES_SHARED } from "../plan/facts.js";
import {
  children,
  type Field,
  type IntersectionNode,
  inside,
  isChoice,
  keepsUnknown,
  type Node,
  type ObjectNode,
  type RecordNode,
  UNTYPED,
} from "../plan/node.js";
import { Collector } from "./collector.js";
import type { Context } from "./context.js";
import { isDefault } from "./object-encode.js";
import { forEachEntry } from "./record.js";
import { run } from "./run.js";
import { findTag, variantFor } from "./tagged.js";

/** What one side made of a value, and the nodes that it has for that value. */
type Side = readonly [output: unknown, nodes: readonly Node[]];

/** A value that both sides have read. */
interface Input {
  readonly input: unknown;
  readonly depth: number;
  readonly at: Place | undefined;
  readonly cx: Context;
  /** For a patch: takes the place of running `node` on a member that is put back over `stored`. */
  readonly merge?: (
    node: Node,
    member: unknown,
    stored: unknown,
    depth: number,
    at: Place | undefined,
  ) => Outcome;
}

/** The same, somewhere inside the intersection's own value. */
interface Shared extends Input {
  /** From the intersection to `input`. */
  readonly path: readonly (string | number)[];
  readonly issues: Collector;
  /** Whether to put back the members that a side left to a field that turned out not to be read. */
  readonly restores: boolean;
}

/** The containers and leaves that may have read `input`. A tag picks its variant; of a plain union, any option may have. */
function readersOf(node: Node, input: unknown, cx: Context): Node[] {
  const inner = inside(node);
  if (inner && !(node.kind === "pipe" && respellsOutput(node))) return readersOf(inner, input, cx);
  if (node.kind === "union" && node.json) return [UNTYPED];
  if (node.kind === "tagged") {
    const found = cx.encoding ? { tag: getOwn(input, node.key) } : findTag(node, input, cx);
    const variant = !(found instanceof Failed) && variantFor(node, found.tag);
    if (variant) return readersOf(variant, input, cx);
  }
  return inner || isChoice(node) ? children(node).flatMap((option) => readersOf(option, input, cx)) : [node];
}

function fieldsIn(nodes: readonly Node[], test: (field: Field, object: ObjectNode) => unknown): Field[] {
  const found: Field[] = [];
  for (const node of nodes)
    if (node.kind === "object") for (const field of node.fields) if (test(field, node)) found.push(field);
  return found;
}

/** The members of the output that a field makes. */
const targetsOf = (field: Field, cx: Context): readonly string[] =>
  cx.encoding ? (field.flat ? [...field.flat.exact.keys()] : field.names) : [field.key];

const fieldsMaking = (nodes: readonly Node[], name: string, cx: Context): Field[] =>
  fieldsIn(nodes, (field) => targetsOf(field, cx).includes(name));

const fieldsReading = (nodes: readonly Node[], name: string, cx: Context): Field[] =>
  fieldsIn(nodes, (field, { table }) =>
    cx.encoding ? field.key === name : table.find(name) === field || field.flat?.find(name),
  );

/** The field that has read the input's member `name` into the side's output, or has left it out on purpose. */
function takerOf([output, nodes]: Side, name: string, { input, cx }: Shared): Field | undefined {
  const value = getOwn(input, name);
  return fieldsReading(nodes, name, cx).find(
    (field) =>
      value === undefined ||
      (value === null && (field.dropsNull || field.omitsNull)) ||
      (cx.encoding && (field.tag || field.flat || isDefault(field, value))) ||
      targetsOf(field, cx).some((target) => Object.hasOwn(Object(output), target)),
  );
}

/** The nodes for the input's member or element `name`. */
function nodesFor(nodes: readonly Node[], name: string, cx: Context): Node[] {
  const fields = fieldsReading(nodes, name, cx);
  if (fields.length) return fields.flatMap((field) => (field.flat ? [] : field.node));
  return nodes.flatMap((node) => {
    if (node.kind === "tuple") return node.items[+name]?.node ?? node.rest ?? [];
    return node.kind === "leaf" ? UNTYPED : (children(node).at(-1) ?? []);
  });
}

/** Whether it keeps unknown members, but not those that the other side declares (`foreign`). */
const yieldsMembers = (node: Node): node is ObjectNode | RecordNode =>
  (node.kind === "record" || (node.kind === "object" && keepsUnknown(node))) && !!node.foreign;

/** Gives `result` the members that `own` left to a field of an option that wasn't taken. */
function restore(result: Members, own: Side, other: Side, shared: Shared): void {
  const { input, path, depth, at, cx, issues } = shared;
  const [, ownNodes] = own;
  const holder = ownNodes.find(yieldsMembers);
  if (!holder || !isObject(input)) return;
  const untaken = Object.keys(input).filter(
    (name) =>
      !!(cx.encoding
        ? holder.foreign?.entries.some(({ key }) => key === name)
        : holder.foreign?.find(name)) &&
      !fieldsMaking(ownNodes, name, cx).length &&
      ![own, other].some((side) => takerOf(side, name, shared)),
  );
  if (!untaken.length) return;
  const put = (target: unknown, name: string, node: Node): void => {
    const [member, place] = [input[name], at?.child(name)];
    const outcome = shared.merge
      ? shared.merge(node, member, getOwn(target, name), depth + 1, place)
      : run(node, member, cx, depth + 1, place);
    issues.put(target as object, name, outcome, ...path, name);
  };
  if (holder.kind === "record") {
    const record = { ...holder, foreign: undefined, keys: undefined };
    forEachEntry(
      record,
      pick(input, (name) => untaken.includes(name)),
      cx,
      new Collector(cx),
      (name, _, node) => put(result, name as string, node),
    );
  } else if (holder.unknown === "keep" || !cx.encoding) {
    const capture = holder.unknown === "capture" && holder.bags.at(-1);
    if (capture) result[capture] = { ...(result[capture] as Members) };
    for (const name of untaken) put(capture ? result[capture] : result, name, holder.rest);
  }
}

/** Whether `json` only says `decoded` again. Text that 0.2 wrote has a field twice: `{ "user_id": 1, "userId": 1 }`. */
function repeats(json: unknown, decoded: unknown): boolean {
  if (decoded instanceof Date) return json === decoded.toJSON();
  if (typeof decoded === "bigint") return typeof json !== "object" && `${json}` === `${decoded}`;
  if (typeof json !== "object" || !json || typeof decoded !== "object" || !decoded) return json === decoded;
  return Object.keys({ ...json, ...decoded }).every((key) =>
    repeats(getOwn(json, key), getOwn(decoded, key)),
  );
}

/** The output of the first side, without its copies of what the second has respelled, at any depth. */
function settleShared([output, ownNodes]: Side, [theirOutput, theirNodes]: Side, shared: Shared): unknown {
  const { input, path, depth, at, cx, issues } = shared;
  const isList = Array.isArray(output);
  if (!(isList || isPlainObject(output)) || output === theirOutput || typeof input !== "object" || !input)
    return output;
  const mine = ownNodes.flatMap((node) => readersOf(node, input, cx));
  const theirs = theirNodes.flatMap((node) => readersOf(node, input, cx));
  if (theirs.every((node) => node.kind === "leaf") && !mine.some((node) => facts(node) & LEAVES_SHARED))
    return output;

  const isRecased = theirs.some((node) => node.isRecased);
  const result = (isList ? [...output] : { ...output }) as Members;
  for (const name of Object.keys(result)) {
    // When encoding, a member that the input has under this name, and not under the field's, is a copy.
    const field = fieldsMaking(mine, name, cx).find(
      ({ key }) => !cx.encoding || key in input || !Object.hasOwn(input, name),
    );
    if (field && typeof result[name] !== "object") continue;
    const source = field
      ? cx.encoding
        ? field.key
        : field.names.find((sent) => Object.hasOwn(input, sent))
      : name;
    if (source === undefined) continue;
    const taker = takerOf([theirOutput, theirs], source, shared);
    const isCopy = !field && Object.hasOwn(input, name);
    // A kept `userId` that was sent under snake_case would pass for the field, without its checks.
    const isUnread = isCopy && !fieldsReading(theirs, name, cx).length;
    const mayPassForField = isUnread || (!isCopy && !field && cx.encoding);
    // If the other side has kept it too, the field is that of an option that wasn't taken, which recase() sees to.
    const mayRead = ({ key }: Field): boolean =>
      !(cx.encoding && isRecased && !(key in input) && Object.hasOwn(Object(theirOutput), name));
    if (isCopy && taker && isRespelled(taker, taker.node.inherited)) delete result[name];
    else if (mayPassForField && fieldsMaking(theirs, name, cx).some(mayRead)) {
      if (cx.encoding || !repeats(result[name], getOwn(theirOutput, name)))
        issues.report(
          under(
            [keyConflict(name, "would be taken for a declared field", isRecased && !cx.encoding)],
            ...path,
          ),
        );
      delete result[name];
    } else if (typeof result[name] === "object") {
      const step = isList ? +name : source;
      const member = settleShared(
        [result[name], nodesFor(mine, source, cx)],
        [getOwn(theirOutput, (taker && targetsOf(taker, cx)[0]) ?? name), nodesFor(theirs, source, cx)],
        {
          ...shared,
          input: getOwn(input, source),
          path: [...path, step],
          depth: depth + 1,
          at: at?.child(step),
        },
      );
      setOwn(result, name, member);
    }
  }
  if (shared.restores) restore(result, [output, mine], [theirOutput, theirs], shared);
  // A merge tells by identity what a side has left alone.
  const names = Object.keys(result);
  const isUnchanged =
    names.length === Object.keys(output).length &&
    names.every((name) => result[name] !== undefined && result[name] === (output as Members)[name]);
  return isUnchanged ? output : result;
}

/** The outcomes of the two sides, with each member in the one that it belongs to. */
export function settleSides(node: IntersectionNode, sides: Outcome[], given: Input): Outcome[] {
  if (!given.cx.settlesSides && !hasDisputedMembers(node)) return sides;
  const nodes = children(node);
  return sides.map((outcome, i) => {
    if (!(facts(nodes[i] as Node) & (COPIES_SHARED | LEAVES_SHARED))) return outcome;
    return afterAll(sides, (settled) => {
      if (endsWork(settled[i])) return settled[i];
      const sideAt = (index: number): Side => [valueIn(settled[index]), [nodes[index] as Node]];
      const issues = new Collector(given.cx);
      issues.report(issuesIn(settled[i]));
      // An intersection around this one knows of further fields, so it is the one to put members back.
      const shared = joined(given, { path: [], issues, restores: !node.shared });
      return issues.finish(settleShared(sideAt(i), sideAt(1 - i), shared));
    });
  });
}

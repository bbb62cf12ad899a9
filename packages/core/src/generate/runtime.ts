// What generated code calls. Where it has no quick way, it has the interpreter run one node. It does so
// before any of that node's callbacks has run, so none runs twice on input that is accepted.
//
// If a callback returns a promise, the code goes on with a Pending in the place of that value. The
// containers around it become Pending too, and the interpreter does what is left once it has settled.

import { isObject, isPlainObject, joined, type Members } from "../base/values.js";
import { callHost } from "../interpret/call-host.js";
import { checkBeforeEncoding, runChecks } from "../interpret/checks.js";
import { Collector } from "../interpret/collector.js";
import type { Context } from "../interpret/context.js";
import { joinSides } from "../interpret/intersection.js";
import { isLongEnough } from "../interpret/limits.js";
import { isUnknown } from "../interpret/members.js";
import { isDefault } from "../interpret/object-encode.js";
import { isRoundedKey, NUMERIC_KEY } from "../interpret/record.js";
import { run } from "../interpret/run.js";
import { settleSides } from "../interpret/shared-members.js";
import { runMissing } from "../interpret/slot.js";
import { findTag, variantFor } from "../interpret/tagged.js";
import { TEXT_RULES } from "../interpret/text-rules.js";
import { leaveToInterpreter } from "../issues/depth.js";
import { endsWork, fail } from "../issues/issues.js";
import { ABSENT, after, afterAll, Failed, type Outcome, Pending, REFUSED } from "../issues/outcome.js";
import { parseNatively } from "../json/native.js";
import { nextMember } from "../json/next-member.js";
import { scanNumber } from "../json/scan-number.js";
import { scanString } from "../json/scan-string.js";
import { peekMember, scanBigInt, scanValue, sourceOf } from "../json/scan-values.js";
import { forgetNames, type Scanner, skipBlanks, skipValue } from "../json/scanner.js";
import { Place } from "../json/source.js";
import { suitsEngine, writeJson, writeNumber, writeString, written } from "../json/write.js";
import { holdsAnything } from "../plan/facts.js";
import type { Callback } from "../plan/host.js";
import { type IntersectionNode, type LeafNode, type Node, type Slot, UNTYPED } from "../plan/node.js";
import { readDateTime } from "../policy/dates.js";
import { climb, recover } from "./recover.js";

/** A generated function that decodes, encodes or writes a value. */
export type OnValue = (value: unknown, depth: number, cx: Context) => unknown;

/** A function that `Program.ask` calls. */
type Helper<Subject, Value = unknown> = (
  subject: Subject,
  value: Value,
  depth: number,
  cx: Context,
) => unknown;

function verdict(outcome: Outcome): unknown {
  // If the code refuses later, nobody waits for this one. The interpreter will meet its error again.
  if (outcome instanceof Pending) outcome.promise.catch(() => {});
  if (!(outcome instanceof Failed)) return outcome;
  return endsWork(outcome) ? leaveToInterpreter() : REFUSED;
}

/** Runs a node without its checks. */
const interpret: Helper<Node> = (node, value, depth, cx) =>
  verdict(run(node, value, cx, depth, undefined, true));

const interpretWhole: Helper<Node> = (node, value, depth, cx) => verdict(run(node, value, cx, depth));

const check: Helper<Node> = (node, value, _depth, cx) => verdict(runChecks(node, value, cx, undefined));

const checkFirst: Helper<Node> = (node, value, depth, cx) =>
  verdict(checkBeforeEncoding(node, value, cx, depth));

const convert: Helper<Callback> = (callback, value, _depth, cx) => verdict(callHost(callback, value, cx));

/** May return ABSENT. */
const supply: Helper<Slot> = (slot, _value, depth, cx) => verdict(runMissing(slot, cx, depth));

const join: Helper<IntersectionNode, unknown[]> = (node, [input, ...sides], depth, cx) => {
  const [left, right] = settleSides(node, sides, { input, depth, at: undefined, cx });
  const agree =
    isPlainObject(left) &&
    isPlainObject(right) &&
    !Object.hasOwn(left, "__proto__") &&
    Object.keys(right).every((key) => !(key in left) || left[key] === right[key]);
  return agree && left !== right ? joined(left, right) : verdict(joinSides(node, input, [left, right], cx));
};

/** Finishes a union, once its options have settled. The issues of a failure are never read, and no check may see its value. */
const firstMatch = (options: Outcome[]): unknown =>
  verdict(
    afterAll(options, (settled) => {
      const match = settled.findIndex((outcome) => !(outcome instanceof Failed));
      return match < 0 ? fail(undefined, { code: "invalid_union", errors: [] }) : settled[match];
    }),
  );

/** Finishes a pipe or a wrapper, once its child has settled. */
const resume: Helper<Node> = (node, pending, depth, cx) => {
  const remaining = joined(node, { nulls: "untyped", input: UNTYPED, inner: UNTYPED }) as Node;
  return verdict(
    after(pending, (value) =>
      value instanceof Failed ? value : run(remaining, value, cx, depth, undefined, true),
    ),
  );
};

/** The container, or a Pending if it holds one. */
function settle(container: Members, cx: Context): unknown {
  if (!cx.pending.count) return container;
  const collector = new Collector(cx);
  for (const [key, member] of Object.entries(container)) collector.put(container, key, member);
  return verdict(collector.finish(container));
}

/** The text of what the interpreter has encoded, or `undefined` for nothing. */
function textOf(json: unknown, cx: Context): unknown {
  if (typeof json === "boolean") return json ? "true" : "false";
  if (json === null) return "null";
  if (typeof json === "bigint") return `${json}`;
  if (json === REFUSED) return json;
  return json === undefined || json === ABSENT ? undefined : writeJson(json, "", cx.writing?.order);
}

/** Counts the values that `JSON.stringify` can't write. */
function noted(json: unknown): unknown {
  if (json !== undefined && json !== ABSENT && !suitsEngine(json)) written.unfit++;
  return json;
}

/** What is written for a leaf's valid value. */
const jsonOf: Helper<LeafNode> = (node, value, depth, cx) =>
  !holdsAnything(node) && suitsEngine(value, cx.maxDepth - depth)
    ? value
    : verdict(cx.writing?.leaf(node, value, cx, depth));

/** Reads a value without regard to `node`, then decodes it: by `decode`, unless its source text may matter. */
function readThenDecode(
  node: Node,
  decode: OnValue | undefined,
  scanner: Scanner,
  at: number,
  depth: number,
  cx: Context,
): unknown {
  const { risks } = scanner;
  const value = scanValue(scanner, at, depth);
  if (value === REFUSED) return value;
  return decode && scanner.risks === risks
    ? decode(value, depth, cx)
    : verdict(run(node, value, cx, depth, new Place(sourceOf(scanner), at)));
}

// V8 watches each literal in the code. Once its objects have outlived a collection, as those of one large
// document do, it makes them in the old generation for good, at several times the cost. These two need no literal.

const listOf = (...elements: unknown[]): unknown[] => elements;

/** Turns a function into a constructor of plain objects. */
const plainly = (maker: object): object => Object.assign(maker, { prototype: Object.prototype });

export const RUNTIME = {
  ABSENT,
  REFUSED,
  Pending,
  leaveToInterpreter,
  isObject,
  isPlainObject,
  isLongEnough,
  isUnknown,
  isDefault,
  parseNatively,
  findTag,
  variantFor,
  interpret,
  interpretWhole,
  check,
  checkFirst,
  convert,
  supply,
  join,
  firstMatch,
  resume,
  settle,
  textOf,
  noted,
  jsonOf,
  writeNumber,
  writeString,
  recover,
  climb,
  readThenDecode,
  readDateTime,
  scanString,
  scanNumber,
  scanBigInt,
  nextMember,
  peekMember,
  skipBlanks,
  skipValue,
  forgetNames,
  listOf,
  plainly,
  ownMembers: (object: Members): Members => Object.create(null, Object.getOwnPropertyDescriptors(object)),
  /** The key that a record of numbers takes a name for. */
  numberIn(name: string, cx: Context): unknown {
    const key = !cx.dialect.stringKeys && NUMERIC_KEY.test(name) ? Number(name) : name;
    return isRoundedKey(name, key, cx) ? leaveToInterpreter() : key;
  },
  inText: (cx: Context): Context => (cx.fromText ? cx : cx.with({ fromText: TEXT_RULES })),
  unwritten: (cx: Context): Context => (cx.writing ? cx.with({ writing: undefined }) : cx),
};

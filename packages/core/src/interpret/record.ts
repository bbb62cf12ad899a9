import { misuse, show } from "../base/messages.js";
import { getOwn, isPlainObject, type Members } from "../base/values.js";
import { aboutName, endsWork, keyConflict, notJson, protoKey, tooDeep, under } from "../issues/issues.js";
import { Failed, type Outcome, Pending } from "../issues/outcome.js";
import { waives } from "../json/options.js";
import type { Place } from "../json/source.js";
import { type Node, type RecordNode, UNTYPED } from "../plan/node.js";
import type { Named, NameTable } from "../policy/name-table.js";
import { Collector } from "./collector.js";
import type { Context } from "./context.js";
import { isLongInteger } from "./from-text.js";
import { unrecognized } from "./members.js";
import { run } from "./run.js";
import { wrongType } from "./wrong-type.js";

/** A name that is tried as a number if the key's schema refuses it as a string. */
export const NUMERIC_KEY = /^-?\d+(?:\.\d+)?$/;

/** Whether `key` is the integer `name` with digits lost, as 1152921504606847000 is for "1152921504606846977". */
export const isRoundedKey = (name: PropertyKey, key: unknown, cx: Context): boolean =>
  isLongInteger(key) &&
  /^-?\d+$/.test(String(name)) &&
  `${key}` !== name &&
  !cx.encoding &&
  !waives(cx.reading, "unsafeIntegers", "round");

const keepsNames = ({ key, keys }: RecordNode): boolean =>
  key.kind === "leaf" && !!key.limits && (key.type === "string" || !!keys);

function runKey(node: RecordNode, name: PropertyKey, outer: Context): Outcome {
  // In a loose record the key's checks say which members have a schema, so a trial run can't do without them.
  const needsChecks = outer.env.skipChecks && node.others === "keep";
  const cx = needsChecks ? outer.with({ env: { ...outer.env, skipChecks: false } }) : outer;
  const attempt = (key: PropertyKey): Outcome => {
    const outcome = run(node.key, key, cx, 0);
    return outcome instanceof Pending
      ? misuse("the keys of a record can't be checked asynchronously")
      : outcome;
  };
  const outcome = attempt(name);
  if (!(outcome instanceof Failed) || cx.dialect.stringKeys) return outcome;
  const asNumber = typeof name === "string" && NUMERIC_KEY.test(name) ? attempt(Number(name)) : outcome;
  return asNumber instanceof Failed ? outcome : asNumber;
}

/** Whether a member is one of `fields`, or would take the place of one once decoded. */
function roleOf(
  fields: NameTable<Named>,
  name: string,
  { encoding, settlesSides }: Context,
): "field" | "conflict" | undefined {
  const [onWire, decoded] = [!!fields.find(name), fields.entries.some(({ key }) => key === name)];
  if (encoding ? decoded : onWire) return "field";
  // When encoding, the intersection refuses a name of its other side, once it knows which option that side took.
  return decoded || (onWire && !settlesSides) ? "conflict" : undefined;
}

/**
 * Decodes the names of a record, and calls `entry` with each one that holds a value, present or not.
 * There is no key for a member that is only checked here, and stored by the other side of an intersection.
 */
export function forEachEntry(
  node: RecordNode,
  input: Members,
  cx: Context,
  collector: Collector,
  entry: (name: PropertyKey, key: PropertyKey | undefined, value: Node) => void,
): void {
  const strays: string[] = [];
  const visit = (name: PropertyKey, key: PropertyKey, value: Node): void => {
    const role = node.foreign && roleOf(node.foreign, String(name), cx);
    if (role === "conflict")
      collector.report([
        keyConflict(String(name), "would be taken for a declared field", node.isRecased && !cx.encoding),
      ]);
    else if (role) entry(name, undefined, value);
    else if (key !== "__proto__" || cx.keepsProto || cx.writing) entry(name, key, value);
    else if (cx.patching) collector.report([protoKey()]);
  };
  const stray = (name: PropertyKey): void => {
    if (node.others === "keep") visit(name, name, UNTYPED);
    else strays.push(name as string);
  };
  // The name that each key came from, where a key can differ from its name.
  const sources = keepsNames(node) ? undefined : new Map<PropertyKey, PropertyKey>();
  const visitKey = (name: PropertyKey, key: PropertyKey): void => {
    const property = typeof key === "symbol" ? key : `${key}`;
    const first = sources?.get(property);
    sources?.set(property, name);
    if (isRoundedKey(name, key, cx))
      collector.report([
        aboutName("unsafe_number", `The name ${show(name)} would lose digits as a number`, name as string),
      ]);
    else if (first !== undefined && !waives(cx.reading, "duplicateKeys", "last"))
      collector.report([
        aboutName(
          "duplicate_key",
          `The names ${show(first)} and ${show(name)} are the same key`,
          name as string,
        ),
      ]);
    else visit(name, key, node.value);
  };
  const names = node.keys ?? [...Object.keys(input), ...ownSymbols(input)];
  for (const name of names) {
    if (collector.stopped) return;
    if (cx.writing && typeof name === "symbol") {
      collector.report(under(notJson(name, "a symbol as a name").issues, name));
      continue;
    }
    // Decoding drops it, so no decoded value need have it.
    if (name === "__proto__" && !Object.hasOwn(input, name)) continue;
    // The key schema was written for the name that the other side's field had before it was respelled.
    const field =
      cx.encoding && node.isRecased ? node.foreign?.entries.find((entry) => entry.key === name) : undefined;
    const key =
      name === "__proto__" && !cx.keepsProto && !cx.writing
        ? name
        : runKey(node, field?.names[0] ?? name, cx);
    if (!(key instanceof Failed))
      sources ? visitKey(name, key as PropertyKey) : visit(name, key as PropertyKey, node.value);
    else if (endsWork(key)) collector.report(under(key.issues, name));
    else if (!node.keys && (node.others === "keep" || node.others === "unrecognized")) stray(name);
    else {
      if (node.shared) collector.allowance++;
      collector.report([
        {
          code: "invalid_key",
          origin: "record",
          $branches: [key.issues],
          input: name,
          path: [name],
          inst: node.host,
          $atName: true,
        },
      ]);
    }
  }
  if (node.keys) {
    const listed = new Set(node.keys.map(String));
    for (const name of Object.keys(input)) if (!listed.has(name)) stray(name);
  }
  if (strays.length) collector.report([unrecognized(node, strays, input, cx)]);
}

const ownSymbols = (input: object): symbol[] =>
  Object.getOwnPropertySymbols(input).filter((symbol) =>
    Object.prototype.propertyIsEnumerable.call(input, symbol),
  );

export function runRecord(node: RecordNode, input: unknown, cx: Context, depth: number, at?: Place): Outcome {
  if (!isPlainObject(input)) return wrongType(node, "record", input, at);
  if (depth >= cx.maxDepth) return tooDeep(input, cx.maxDepth);
  const output: Members = {};
  const collector = new Collector(cx);
  forEachEntry(node, input, cx, collector, (name, key, child) => {
    let value = getOwn(input, name);
    if (value === null && child.nulls === "absent" && !cx.encoding) {
      if (!node.keys) return;
      value = undefined;
    }
    collector.put(
      key === undefined ? {} : output,
      key ?? name,
      run(child, value, cx, depth + 1, value === undefined ? undefined : at?.child(name)),
      name,
    );
  });
  const outcome = collector.finish(output);
  return node.keys && cx.fromText
    ? cx.fromText.noteOthers(outcome, input, (name) => !node.keys?.includes(name))
    : outcome;
}

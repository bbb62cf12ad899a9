import {
  asPlain,
  getField,
  hasField,
  isObject,
  isPlainObject,
  type Members,
  pick,
  setOwn,
} from "../base/values.js";
import { keyConflict, tooDeep, under } from "../issues/issues.js";
import type { Outcome } from "../issues/outcome.js";
import type { ObjectNode } from "../plan/node.js";
import type { Context } from "./context.js";
import { asSpelledIn, isUnknown, namesIn, unrecognized } from "./members.js";
import { run } from "./run.js";
import { mustExist, runMissing } from "./slot.js";
import { Tally } from "./tally.js";
import { wrongType } from "./wrong-type.js";

/** The kept or captured members of a decoded value. */
const undeclaredIn = ({ unknown, bags, keys }: ObjectNode, value: Members): unknown =>
  unknown === "keep" ? pick(value, (key) => !keys.has(key)) : getField(value, bags.at(-1) ?? "");

export function encodeObject(declared: ObjectNode, value: unknown, cx: Context, depth: number): Outcome {
  if (!isObject(value)) return wrongType(declared, "object", value);
  if (depth >= cx.maxDepth) return tooDeep(value, cx.maxDepth);
  const node = declared.table.respells
    ? asSpelledIn(declared, undeclaredIn(declared, value), true)
    : declared;
  const output: Members = {};
  const order: string[] = [];
  const tally = new Tally(cx);

  for (const field of node.fields) {
    const { key } = field;
    const name = field.names[0];
    if (name === undefined || field === node.rawTag) continue;
    order.push(name);
    if (field.tag) {
      setOwn(output, name, field.tag.value);
      continue;
    }
    const present = hasField(value, key);
    let outcome = present ? run(field.node, value[key], cx, depth + 1) : runMissing(field, cx, depth + 1);
    if (cx.writing && field.missing === "required") outcome = mustExist(outcome);
    if (tally.put(output, name, outcome, key)) return tally.finish(output);
  }

  // In the external layout any further member would be read as a second tag.
  const hasRoom = !!node.rawTag || node.fields.every((field) => field.names.length);
  /** Puts back a member that was kept or captured, from `from`, which is at `steps`. */
  const restore = (from: Members, name: string, fits: boolean, ...steps: string[]): void => {
    if (tally.stopped) return;
    if (!fits || !hasRoom || !isUnknown(node, name)) {
      const clash =
        fits && hasRoom ? "would be read back as a declared field" : "would not be read back here";
      tally.report(under([keyConflict(name, clash)], ...steps));
    } else if (name !== "__proto__" || node.stated || cx.writing) {
      order.push(name);
      tally.put(output, name, run(node.rest, from[name], cx, depth + 1), ...steps, name);
    }
  };
  for (const bag of node.bags) {
    const members = getField(value, bag);
    const filled = node.unknown === "capture" && bag === node.bags.at(-1);
    if (isPlainObject(members)) for (const name of Object.keys(members)) restore(members, name, filled, bag);
    else tally.report(under(wrongType(node, "record", members).issues, bag));
  }
  if (node.unknown === "reject" || node.unknown === "keep") {
    const foreign = node.foreign?.entries.map(({ key }) => key);
    const members = node.stated ? asPlain(value, node.keys) : value;
    const unknown = namesIn(members, node.ownOnly).filter(
      (key) => !node.keys.has(key) && !foreign?.includes(key),
    );
    if (node.unknown === "keep") for (const name of unknown) restore(members, name, true);
    else if (unknown.length)
      tally.report([unrecognized(node, unknown, value, cx, node.stated ? [...node.keys] : undefined)]);
  }
  // An object lists names that look like indexes first, wherever they were put.
  if (cx.writing && order.some((name) => name.charCodeAt(0) <= 57)) cx.writing.order.set(output, order);
  return tally.finish(output);
}

import {
  asPlain,
  getField,
  hasField,
  isObject,
  isPlainObject,
  isSame,
  type Members,
  pick,
  setOwn,
} from "../base/values.js";
import { keyConflict, tooDeep, under } from "../issues/issues.js";
import { ABSENT, after, Failed, type Outcome } from "../issues/outcome.js";
import type { Field, ObjectNode } from "../plan/node.js";
import { Collector } from "./collector.js";
import type { Context } from "./context.js";
import { joinMembers, refuseVoid } from "./flatten.js";
import { asSpelledIn, isUnknown, namesIn, unrecognized } from "./members.js";
import { run } from "./run.js";
import { mustExist, runMissing } from "./slot.js";
import { wrongType } from "./wrong-type.js";

/** The kept or captured members of a decoded value. */
const undeclaredIn = ({ unknown, bags, keys }: ObjectNode, value: Members): unknown =>
  unknown === "keep" ? pick(value, (key) => !keys.has(key)) : getField(value, bags.at(-1) ?? "");

export const isDefault = (field: Field, value: unknown): boolean =>
  !!field.preset && isSame(field.preset(), value);

export function encodeObject(declared: ObjectNode, value: unknown, cx: Context, depth: number): Outcome {
  if (!isObject(value)) return wrongType(declared, "object", value);
  if (depth >= cx.maxDepth) return tooDeep(value, cx.maxDepth);
  const node = declared.table.respells
    ? asSpelledIn(declared, undeclaredIn(declared, value), true)
    : declared;
  const output: Members = {};
  const parts: Members = {};
  const order: (string | Field)[] = [];
  const collector = new Collector(cx);

  for (const field of node.fields) {
    const { key } = field;
    const name = field.names[0];
    if ((name === undefined && !field.flat) || field === node.rawTag) continue;
    order.push(name ?? field);
    if (field.tag) {
      setOwn(output, name as string, field.tag.value);
      continue;
    }
    const present = hasField(value, key);
    const member = present ? value[key] : undefined;
    if (present && isDefault(field, member)) continue;
    const level = field.flat ? depth : depth + 1;
    let outcome = present ? run(field.node, member, cx, level) : runMissing(field, cx, level);
    if (field.flat) outcome = after(outcome, (encoded) => refuseVoid(field, member, encoded, cx));
    if (cx.writing && field.missing === "required") outcome = mustExist(outcome);
    if (field.omitsNull) outcome = after(outcome, (encoded) => (encoded === null ? ABSENT : encoded));
    if (collector.put(field.flat ? parts : output, name ?? key, outcome, key))
      return collector.finish(output);
  }

  // In the external layout a further member would be read as a second tag, unless a rule for it was stated.
  const hasRoom = !node.tags || node.stated;
  /** Puts back a member that was kept or captured, from `from`, which is at `steps`. */
  const restore = (from: Members, name: string, fits: boolean, ...steps: string[]): void => {
    if (collector.stopped) return;
    // The intersection refuses a name of its other side, once it knows which option that side took.
    const isFree =
      isUnknown(node, name) || (cx.settlesSides && !node.table.find(name) && !node.tags?.find(name));
    if (!fits || !hasRoom || !isFree) {
      const clash =
        fits && hasRoom ? "would be read back as a declared field" : "would not be read back here";
      collector.report(under([keyConflict(name, clash)], ...steps));
    } else if (name !== "__proto__" || node.stated || cx.writing) {
      order.push(name);
      collector.put(output, name, run(node.rest, from[name], cx, depth + 1), ...steps, name);
    }
  };
  for (const bag of node.bags) {
    const members = getField(value, bag);
    const filled = node.unknown === "capture" && bag === node.bags.at(-1);
    if (isPlainObject(members)) for (const name of Object.keys(members)) restore(members, name, filled, bag);
    else collector.report(under(wrongType(node, "record", members).issues, bag));
  }
  if (node.unknown === "reject" || node.unknown === "keep") {
    const foreign = node.foreign?.entries.map(({ key }) => key);
    const members = node.stated || "toJSON" in value ? asPlain(value, node.keys) : value;
    const unknown = namesIn(members, node.ownOnly).filter(
      (key) => !node.keys.has(key) && !foreign?.includes(key),
    );
    if (node.unknown === "keep") for (const name of unknown) restore(members, name, true);
    else if (unknown.length)
      collector.report([unrecognized(node, unknown, value, cx, node.stated ? [...node.keys] : undefined)]);
  }
  if (node.flat)
    return after(collector.finish(output), (done) =>
      done instanceof Failed ? done : joinMembers(node, output, order, parts, cx),
    );
  const names = order as string[];
  // An object lists names that look like indexes first, wherever they were put.
  if (cx.writing && names.some((name) => name.charCodeAt(0) <= 57)) cx.writing.order.set(output, names);
  return collector.finish(output);
}

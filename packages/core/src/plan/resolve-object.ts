// A variant and the objects around it read one JSON object, so each variant becomes one
// node that has all their fields. "Unknown" then means the same as in a plain object.

import { misuse, show } from "../base/messages.js";
import { joined } from "../base/values.js";
import { NameTable } from "../policy/name-table.js";
import { inherit, type Policy, statesAny } from "../policy/policy.js";
import { fieldsOf, isRespelled, nameOf, type Site, tableOf } from "./declared.js";
import type { Checks } from "./host.js";
import { type Field, isNeeded, type Node, type ObjectNode, UNTYPED } from "./node.js";
import { omitsNulls, presetOf } from "./presets.js";
import { entriesOf, hasContainers, type Resolver, resolved } from "./resolve.js";
import { assertApart, resolveFlat } from "./resolve-flat.js";
import { resolveDiscriminated, resolveTagged } from "./resolve-tagged.js";
import type { Missing, ObjectShape, Shape } from "./shape.js";

/** The rules under which a missing member gets the value that its schema gives for `undefined`. */
const TAKE_DEFAULTS: readonly Missing[] = ["run", "fill", "try"];

/** What the enclosing tagged shapes contribute to a variant. */
export interface Frame {
  readonly fields: readonly Field[];
  readonly bags: readonly string[];
  /** The nearest object that states what happens to unknown members. */
  readonly rule?: { readonly shape: ObjectShape; readonly policy: Policy } | undefined;
  /** Innermost first, each with the test for the keys it sees. */
  readonly views: readonly { readonly checks: Checks; readonly sees: (key: string) => boolean }[];
  readonly rawTag?: Field | undefined;
  readonly tags?: NameTable<Field> | undefined;
}

export const NO_FRAME: Frame = { fields: [], bags: [], views: [] };

export const keysOf = (frame: Frame): string[] => [...frame.fields.map((field) => field.key), ...frame.bags];

/** Adds checks that see everything that is not yet in `frame`, and the keys in `also`. */
export function withChecks(frame: Frame, checks: Checks | undefined, also: readonly string[] = []): Frame {
  if (!checks) return frame;
  const outer = keysOf(frame);
  const sees = (key: string): boolean => also.includes(key) || !outer.includes(key);
  return { ...frame, views: [{ checks, sees }, ...frame.views] };
}

/** Adds an object's fields, rule and checks to `frame`. */
export function withObject(
  resolver: Resolver,
  frame: Frame,
  shape: ObjectShape,
  policy: Policy,
  siblings: readonly Site[],
): Frame {
  const others = siblings.flatMap(fieldsOf);
  const entries = entriesOf(siblings);
  const fields = [...frame.fields];
  for (const field of shape.fields) {
    const site = { shape: field.shape, policy };
    const tag = frame.fields.find(({ key }) => key === field.key)?.tag;
    if (!tag && shape.flatten?.includes(field.key)) {
      fields.push(resolveFlat(resolver, field, policy, siblings));
      continue;
    }
    const named = nameOf(field.key, shape, policy);
    const same = others.flatMap((other) => (other.key === field.key && other.site) || []);
    const slot = resolver.slot(field, policy, same.concat(entries));
    const preset =
      TAKE_DEFAULTS.includes(slot.missing) && !same.length && !entries.length ? presetOf(site) : undefined;
    const { nulls } = slot.node;
    // The other side of an intersection would fill in its default for the missing member.
    const omitsNull =
      omitsNulls(policy) &&
      nulls === "named" &&
      isNeeded(slot) &&
      !same.some((other) => other.shape.kind === "default");
    if (!tag) fields.push(joined(named, slot, { dropsNull: nulls === "absent", omitsNull, preset }));
    else if (!listsValue(field.shape, tag.value)) {
      misuse(
        `the field ${show(field.key)} is the tag, so it must be a literal that takes ${show(tag.value)}`,
      );
    }
  }
  const { capture, checks } = shape;
  const sees = (key: string): boolean => shape.fields.some((field) => field.key === key);
  return {
    fields,
    bags: capture === undefined ? frame.bags : [...frame.bags.filter((bag) => bag !== capture), capture],
    rule: shape.unknown || capture !== undefined ? { shape, policy } : frame.rule,
    views: checks ? [{ checks, sees }, ...frame.views] : frame.views,
  };
}

function listsValue(shape: Shape, value: unknown): boolean {
  if (shape.kind === "union")
    return !shape.options.length || shape.options.some((option) => listsValue(option, value));
  if (shape.kind === "lazy") return listsValue(shape.get(), value);
  return shape.kind === "leaf"
    ? !!shape.values?.has(value)
    : "inner" in shape && listsValue(shape.inner, value);
}

/** Makes the node for a complete frame, and checks that its names can be told apart. */
export function closeFrame(
  resolver: Resolver,
  frame: Frame,
  shape: Shape,
  policy: Policy,
  siblings: readonly Site[],
): ObjectNode {
  const { fields, bags, rule, rawTag } = frame;
  const keys = new Set<string>();
  for (const key of keysOf(frame)) {
    if (key === "__proto__") misuse('"__proto__" can\'t be the key of a tag, a content or captured members');
    if (keys.has(key)) misuse(`the decoded object would have two members named ${show(key)}`);
    keys.add(key);
  }
  const table = new NameTable(fields);
  table.assertDistinct();
  const flat = fields.filter((field) => field.flat);
  assertApart(table, flat);

  const captures = !!rawTag || rule?.shape.capture !== undefined;
  const chosen = (rule?.policy ?? policy).unknownKeys;
  let unknown: ObjectNode["unknown"] = captures ? "capture" : (rule?.shape.unknown ?? chosen ?? "strip");
  const stated = captures || unknown === chosen;
  // A record on the other side of an intersection declares every member.
  if (stated && !captures && entriesOf(siblings).length) unknown = "strip";
  // A strict object whose keys have been respelled refuses the same members as before.
  const foreign = (shape.isRecased && unknown === "reject" && !stated ? [] : siblings)
    .flatMap(fieldsOf)
    .filter((field) => stated || (unknown === "keep" ? isRespelled(field) : field.names[0] !== field.key));
  const ignored = (shape.kind === "object" && shape.ignored) || [];
  const rest = !rawTag && rule?.shape.rest;
  const respelled = fields.some(({ key, names, tag }) => tag || names.length !== 1 || names[0] !== key);
  const checks = frame.views.map((view) => ({
    ...view.checks,
    hidden: [...keys].filter((k) => !view.sees(k)),
  }));
  return {
    kind: "object",
    ...resolved(shape, policy),
    checks: checks.length ? checks : undefined,
    fields,
    table,
    keys,
    unknown,
    rest: rest ? resolver.node(rest, rule.policy) : UNTYPED,
    bags,
    rawTag,
    flat: flat.length ? flat : undefined,
    tags: frame.tags,
    copiesShared: hasContainers(siblings, (field) => stated || isRespelled(field) || keys.has(field.key)),
    foreign: tableOf([...foreign, ...ignored.map((key) => ({ key, names: [key] }))]),
    ownOnly: captures || respelled || statesAny(policy),
    stated,
  };
}

/** Resolves a shape that reads the members of an object, inside `frame`. */
export function resolveMembers(
  resolver: Resolver,
  shape: Shape,
  policy: Policy,
  siblings: readonly Site[],
  frame: Frame = NO_FRAME,
): Node {
  const descend = (inner: Shape, near: Policy): Node => {
    const declared = fieldsOf({ shape, policy }).map((field) => field.key);
    return resolveMembers(resolver, inner, near, siblings, withChecks(frame, shape.checks, declared));
  };
  switch (shape.kind) {
    case "object":
      checkFieldSettings(shape);
      return closeFrame(
        resolver,
        withObject(resolver, frame, shape, policy, siblings),
        shape,
        policy,
        siblings,
      );
    case "tagged":
      return resolveTagged(resolver, shape, policy, siblings, frame);
    case "discriminated":
      return resolveDiscriminated(resolver, shape, policy, siblings, frame);
    case "scope":
      return descend(shape.inner, inherit(policy, shape.policy ?? {}));
    case "lazy":
      return descend(shape.get(), policy);
    default:
      return misuse("a variant must be an object or an inline tagged schema, unless `content` is set");
  }
}

/** Throws if `shape` flattens something other than its fields, or renames other than those and the keys in `also`. */
export function checkFieldSettings(shape: ObjectShape, also: readonly (string | undefined)[] = []): void {
  const isField = (key: string): boolean => shape.fields.some((field) => field.key === key);
  for (const key of shape.flatten ?? []) {
    if (!isField(key)) misuse(`can't flatten ${show(key)}: there is no such field`);
    if (shape.rename?.has(key)) misuse(`can't rename ${show(key)}: a flattened field has no wire name`);
  }
  for (const [key, names] of shape.rename ?? []) {
    if (!also.includes(key) && !isField(key)) misuse(`can't rename ${show(key)}: there is no such field`);
    if (!names.length || names.some((name) => typeof name !== "string")) {
      misuse(`the wire name of ${show(key)} must be a string, or a list of at least one`);
    }
  }
}

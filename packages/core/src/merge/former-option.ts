// What a stored object hands on when a patch moves it to another option of a tagged value.
// Its members are of four kinds. Fields are declared. Undeclared members were kept or captured by the old option.
// Extras are stored but unknown to the schema, as a `passwordHash` is to a narrow one. Raw members are those of a fallback.

import {
  asPlain,
  getField,
  getOwn,
  isObject,
  isPlainObject,
  isSame,
  type Members,
  pick,
  setOwn,
} from "../base/values.js";
import { pointAtWire } from "../interpret/checks.js";
import type { Collector } from "../interpret/collector.js";
import type { Context } from "../interpret/context.js";
import { isUnknown } from "../interpret/members.js";
import { run } from "../interpret/run.js";
import { wrongType } from "../interpret/wrong-type.js";
import { because, fail } from "../issues/issues.js";
import { after, Failed, issuesIn, type Outcome } from "../issues/outcome.js";
import { type Field, inside, type Node, type ObjectNode, RAW } from "../plan/node.js";
import { extrasIn, keepExtras, lastStage, objectsFor } from "./extras.js";

const mustBeGiven = (value: unknown): Failed =>
  fail(value, because("not_patchable", "The patch must give this field, since it changes the tag"));

/** Whether a part of `value` has another type in `read`, as `null` has once `z.coerce.date()` has made it a day in 1970. */
function isCoerced(value: unknown, read: unknown): boolean {
  if (value === undefined || read === undefined) return false;
  if (typeof value !== "object" || !value || typeof read !== "object" || !read)
    return typeof value !== typeof read || (value === null) !== (read === null);
  return Object.entries(value).some(([key, member]) => isCoerced(member, getOwn(read, key)));
}

/** The wire data of a stored value, or the issues that `node` has with it. */
export function encodeStored(node: Node, value: unknown, cx: Context): Outcome {
  // A one-way transform can't check its output, unless it leaves that as it is: "a" under `toLowerCase`.
  const unchanged = (): Outcome =>
    after(run(node, value, cx, 0), (read) => (isSame(read, value) ? value : mustBeGiven(value)));
  try {
    const encoding = cx.afresh({ direction: "backward" });
    return after(run(node, value, encoding, 0), (data) =>
      issuesIn(data).some((issue) => issue.$throws) ? unchanged() : data,
    );
  } catch {
    // Zod throws for a transform inside a schema that only it runs, such as a map.
    return unchanged();
  }
}

/** The stored value if `node` accepts it, without the members that `node` strips, or else the issues, with wire paths. */
function checkStored(node: Node, value: unknown, cx: Context): Outcome {
  const { kind } = lastStage(node);
  // An object schema whose fields are all optional would take a Date or a Map, and write `{}` for it.
  const isBuiltIn = isObject(value) && Object.prototype.toString.call(value) !== "[object Object]";
  if (isBuiltIn && (kind === "object" || kind === "tuple")) return wrongType(node, "object", value);
  return after(encodeStored(node, value, cx), (encoded) => {
    pointAtWire(node, encoded, 0, undefined, value);
    if (encoded instanceof Failed) return encoded;
    // An instance stays the one that it is.
    if (isObject(value) && !isPlainObject(value) && typeof encoded === "object") return value;
    return after(run(node, encoded, cx, 0), (read) => {
      if (isSame(read, value)) return value;
      return read instanceof Failed || !isCoerced(value, read) ? read : mustBeGiven(value);
    });
  });
}

/** What `to` decodes from the wire data of a value that `from` decoded. */
const reread = (value: unknown, from: Node, to: Node, cx: Context): Outcome =>
  after(encodeStored(from, value, cx), (data) => (data instanceof Failed ? data : run(to, data, cx, 0)));

/** Whether a patch for `node` is merged member by member. */
function mergesMembers(node: Node): boolean {
  const isReplaced =
    node.kind === "pipe" ||
    (node.kind === "scope" && node.replace) ||
    node.checks?.some((layer) => layer.rewrites);
  const inner = inside(node);
  return !isReplaced && (inner ? mergesMembers(inner) : node.kind === "object");
}

/** Takes the place of the stored value while the new option is merged. The object is new, apart from what this hands on. */
export class FormerOption {
  /** The object nodes that decoded `original`: one, or one for each side of an intersection. */
  readonly objects: ObjectNode[];
  /** All that `original` holds. */
  readonly members: Members;
  /** Those of them that the old option would strip or refuse. */
  readonly extras: Members;
  /** To or from a fallback, which declares no common fields: their wire members. */
  raw: Members = {};

  constructor(
    node: Node,
    readonly original: Members,
    readonly isCommon: (key: string) => boolean,
    cx: Context,
  ) {
    this.objects = objectsFor(node, original, cx);
    this.members = asPlain(
      original,
      this.objects.flatMap(({ keys }) => [...keys]),
    );
    this.extras = extrasIn(node, original, cx);
  }

  /** The members that the old option kept or captured, each with the node that decoded it. Raw members are its own. */
  private undeclared(): [name: string, value: unknown, node: Node][] {
    return this.objects.flatMap(({ unknown, bags, rawTag, rest }) => {
      const kept =
        unknown === "keep" && pick(this.members, (name) => !this.objects.some(({ keys }) => keys.has(name)));
      const captured = unknown === "capture" && !rawTag && getField(this.original, bags.at(-1) as string);
      return Object.entries(kept || captured || {}).map(([name, value]): [string, unknown, Node] => [
        name,
        value,
        rest,
      ]);
    });
  }

  /** Puts the undeclared members where the new object `node` puts unknown ones, if it holds on to any. */
  putUndeclared(node: ObjectNode, output: Members, patch: Members, collector: Collector, cx: Context): void {
    for (const [key, value] of Object.entries(this.extras))
      if (!node.keys.has(key)) setOwn(output, key, value);
    if (node.rawTag) output[RAW] = this.raw;
    // An external fallback has room for one unknown member, which is its tag.
    if (node.unknown === "strip" || node.unknown === "reject" || node.rawTag?.names.length === 0) return;
    const target = node.unknown === "keep" ? output : (output[node.bags.at(-1) as string] as Members);
    for (const [name, value, from] of this.undeclared()) {
      if (!isUnknown(node, name) || (target === output && node.keys.has(name))) continue;
      const isAsItIs = from === node.rest || Object.hasOwn(patch, name);
      collector.put(target, name, isAsItIs ? value : reread(value, from, node.rest, cx), name);
    }
  }

  /**
   * What a field of the new object `node` starts from: its stored value, `Failed` if the field refuses that, a `FormerOption`
   * for an object that the two options declare differently, or `undefined`.
   */
  valueFor(node: ObjectNode, field: Field, cx: Context): Outcome {
    const previous = this.objects.flatMap(({ fields }) => fields).find(({ key }) => key === field.key);
    if (!previous && this.objects.length) return this.adopt(node, field, cx);
    const value = this.isCommon(field.key) ? getField(this.original, field.key) : undefined;
    if (value === undefined || previous?.node === field.node) return value;
    if (previous && isObject(value) && mergesMembers(previous.node) && mergesMembers(field.node))
      return new FormerOption(previous.node, value, () => true, cx);
    return keepExtras((previous ?? field).node, value, checkStored(field.node, value, cx), cx);
  }

  /** Decodes the member that the old option held as an undeclared one, and that `field` declares. */
  private adopt(node: ObjectNode, field: Field, cx: Context): Outcome {
    const isItsName = (name: string): boolean => node.table.find(name) === field;
    const rawName = Object.keys(this.raw).find(isItsName);
    if (rawName !== undefined) return run(field.node, this.raw[rawName], cx, 0);
    const member = this.undeclared().find(([name]) => isItsName(name));
    return member && reread(member[1], member[2], field.node, cx);
  }
}

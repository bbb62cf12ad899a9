// What a stored object hands on when a patch moves it to another option of a tagged value.

import { asPlain, getField, isObject, isSame, type Members, pick, setOwn } from "../base/values.js";
import { pointAtWire } from "../interpret/checks.js";
import { Context } from "../interpret/context.js";
import { isUnknown } from "../interpret/members.js";
import { run } from "../interpret/run.js";
import type { Tally } from "../interpret/tally.js";
import { because, fail } from "../issues/issues.js";
import { after, Failed, type Outcome } from "../issues/outcome.js";
import { type Field, inside, type Node, type ObjectNode, RAW } from "../plan/node.js";
import { extrasIn, objectsFor } from "./extras.js";

/** The wire data of a stored value, or the issues that `node` has with it. */
export function encodeStored(node: Node, value: unknown, cx: Context): Outcome {
  try {
    return run(node, value, new Context({ ...cx.env, direction: "backward" }, cx.dialect, cx.runners), 0);
  } catch {
    // A one-way transform can't check its output, unless it leaves that as it is: "a" under `toLowerCase`.
    return after(run(node, value, cx, 0), (read) =>
      isSame(read, value)
        ? value
        : fail(value, because("not_patchable", "The patch must give this field, since it changes the tag")),
    );
  }
}

/** The stored value itself if `node` accepts it, or else the issues, with wire paths. */
const checkStored = (node: Node, value: unknown, cx: Context): Outcome =>
  after(encodeStored(node, value, cx), (encoded) => {
    pointAtWire(node, encoded, 0, undefined, value);
    return encoded instanceof Failed ? encoded : value;
  });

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

  /** The members that the old option captured in `bag`, or without one, that it kept. */
  private undeclared(bag?: string): Members {
    const isHeld = this.objects.some(({ unknown, bags }) => (bag ? bags.includes(bag) : unknown === "keep"));
    const members = bag ? getField(this.original, bag) : this.members;
    if (!isHeld || !isObject(members)) return {};
    return pick(members, (name) => !!bag || !this.objects.some(({ keys }) => keys.has(name)));
  }

  /** Puts the undeclared members into the new object, where `node` has a place for them. */
  putUndeclared(node: ObjectNode, output: Members, patch: Members, tally: Tally, cx: Context): void {
    const put = (target: Members, bag?: string): void => {
      for (const [name, value] of Object.entries(this.undeclared(bag))) {
        if (isUnknown(node, name) && (bag || !node.keys.has(name)))
          tally.put(
            target,
            name,
            Object.hasOwn(patch, name) ? value : checkStored(node.rest, value, cx),
            name,
          );
      }
    };
    for (const [key, value] of Object.entries(this.extras))
      if (!node.keys.has(key)) setOwn(output, key, value);
    if (node.unknown === "keep") put(output);
    for (const bag of node.bags) {
      if (bag === RAW && node.rawTag) output[bag] = this.raw;
      else put(output[bag] as Members, bag);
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
    return checkStored(field.node, value, cx);
  }

  /** Decodes the member that the old option held as an undeclared one, and that `field` declares. */
  private adopt(node: ObjectNode, field: Field, cx: Context): Outcome {
    const captured = this.objects.flatMap(({ bags, rawTag }) => (rawTag ? [] : bags));
    const held: Members = Object.assign(
      { ...this.undeclared(), ...this.raw },
      ...captured.map((bag) => this.undeclared(bag)),
    );
    const name = Object.keys(held).find((member) => node.table.find(member) === field);
    return name === undefined ? name : run(field.node, held[name], cx, 0);
  }
}

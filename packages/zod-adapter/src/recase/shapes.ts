// Turns a shape into one that travels in the same way, and whose decoded fields are respelled.

import type { Checks, Payload, Shape } from "@wireshape/core";
import { isPlainObject, isSame, misuse, show } from "@wireshape/core/internal";
import { once } from "../zod/lazily.js";
import { withChecksLifted } from "./lifted-checks.js";
import { assertDistinct, type Respell } from "./names.js";
import { keysIn } from "./sites.js";
import { objectionsTo } from "./unions.js";
import { firstUnmatched, respell, respellPath, Walk } from "./values.js";

type ObjectShape = Extract<Shape, { kind: "object" }>;

export class Recaser {
  /** By the original, so that a cycle stays a cycle. */
  private readonly done = new WeakMap<Shape, Shape>();

  constructor(private readonly respell: Respell) {}

  readonly shape = (original: Shape): Shape => {
    // Neither a leaf nor `z.json()` has fields.
    if (original.kind === "leaf" || (original.kind === "union" && original.json)) return original;
    let shape = this.done.get(original);
    if (!shape) {
      const source = original.kind === "intersection" ? withChecksLifted(original, this.respell) : original;
      shape = {
        ...source,
        ...this.changesTo(source),
        checks: this.checks(source),
        isRecased: true,
      } as Shape;
      this.done.set(original, shape);
    }
    return shape;
  };

  private changesTo(shape: Shape): object {
    const { shape: recase, respell: name } = this;
    const nameOf = (key: string | undefined): string | undefined => key && name(key);
    const slot = <Slot extends { shape: Shape }>(given: Slot): Slot => ({
      ...given,
      shape: recase(given.shape),
    });
    switch (shape.kind) {
      case "leaf":
        return {};
      case "object":
        return this.object(shape);
      case "tagged": {
        const { key, content, common, variants } = shape;
        const added = content === undefined ? [key] : [key, content];
        return {
          key: name(key),
          content: nameOf(content),
          common: common && { ...recase(common), ...this.object(common, added) },
          variants: variants.map(([tag, variant]) => [tag, recase(variant)]),
        };
      }
      case "discriminated":
        return { key: name(shape.key), options: shape.options.map(slot) };
      case "positional":
        return { object: recase(shape.object), keys: shape.keys?.map(name), rest: nameOf(shape.rest) };
      case "tuple":
        return { items: shape.items.map(slot), rest: shape.rest && recase(shape.rest) };
      case "array": {
        const { element, reuse } = shape;
        return {
          element: recase(element),
          reuse: typeof reuse === "object" ? { by: name(reuse.by) } : reuse,
        };
      }
      case "record":
        return { value: recase(shape.value) };
      case "union":
        // With one name for `user_id` and `userId`, a value of one option would be written as the other's.
        assertDistinct(keysIn({ shape, policy: {} }), name);
        return { options: shape.options.map(recase), objectionUnder: objectionsTo(shape, name) };
      case "intersection":
        assertDistinct(keysIn({ shape, policy: {} }), name);
        return { left: recase(shape.left), right: recase(shape.right) };
      // The input side stays, so a transform or a codec gets and gives the names that it was written for.
      case "pipe":
        return { output: recase(shape.output) };
      case "embedded":
        return { content: recase(shape.content) };
      case "lazy":
        return { get: once(() => recase(shape.get())) };
      default:
        return { inner: recase(shape.inner), ...this.suppliers(shape) };
    }
  }

  /** `added` are the keys of a tag and its content, whose wire names come from the object too. */
  private object(shape: ObjectShape, added: string[] = []): Partial<ObjectShape> {
    const { shape: recase, respell: name } = this;
    const { fields, capture, flatten, rename, rest, declaredAs } = shape;
    const keys = [...fields.map(({ key }) => key), ...added];
    assertDistinct(capture === undefined ? keys : [...keys, capture], name);
    return {
      fields: fields.map((field) => ({ ...field, key: name(field.key), shape: recase(field.shape) })),
      declaredAs: new Map(keys.map((key) => [name(key), declaredAs?.get(key) ?? key])),
      rename: rename && new Map([...rename].map(([key, names]) => [name(key), names])),
      flatten: flatten?.map(name),
      capture: capture && name(capture),
      rest: rest && recase(rest),
    };
  }

  /** A default and a rescue value are decoded values. A prefault is input, and stays. */
  private suppliers(shape: Extract<Shape, { inner: Shape }>): object {
    const sites = [{ shape: shape.inner, policy: {} }];
    const toNew = (value: unknown): unknown => respell(sites, value, Walk.toNew(this.respell));
    const exactly = (supply: () => unknown) => (): unknown => {
      const value = supply();
      const respelled = toNew(value);
      const written = respell(sites, respelled, Walk.toOld(this.respell));
      const path = firstUnmatched(value, written) ?? firstUnmatched(written, value);
      return path
        ? misuse(`after recase(), the member ${show(path.join("."))} of a default would be taken for a field`)
        : respelled;
    };
    if (shape.kind === "default") return { value: exactly(shape.value) };
    if (shape.kind !== "catch") return {};
    const value = shape.value && exactly(shape.value);
    const rescue: typeof shape.rescue = (failure, env) => toNew(shape.rescue(failure, env));
    return { value, rescue: value ?? rescue };
  }

  /** Checks that are shown the old names. What they make of the value, and the paths that they name, get the new ones. */
  private checks(shape: Shape): Checks | undefined {
    const { checks } = shape;
    // The limits of an array are only about its length.
    if (!checks || checks.limits) return checks;
    const { effects, rewrites, eager } = checks;
    const sites = [{ shape, policy: {} }];
    const run: Checks["run"] = (payload, env) => {
      const { value } = payload;
      const known = payload.issues.length;
      const toOld = Walk.toOld(this.respell);
      const toNew = (): Walk => Walk.toNew(this.respell);
      const shown = respell(sites, value, toOld);
      const returned = toOld.mayNotReturn ? respell(sites, shown, toNew()) : value;
      const isAstray = !isSame(returned, value);
      const finish = (result: Payload): Payload => {
        for (const issue of result.issues.slice(known))
          issue.path &&= respellPath(sites, shown, issue.path, toNew());
        const checked = respell(sites, result.value, toNew());
        // A value that the checks left alone stays the same object, which a merge in place relies on.
        const isUntouched =
          isSame(checked, isAstray ? returned : value) ||
          (result.value === shown && !rewrites && !isPlainObject(value) && !Array.isArray(value));
        return Object.assign(result, { value: isUntouched ? value : checked });
      };
      const result = checks.run(Object.assign(payload, { value: shown }), env);
      return result instanceof Promise ? result.then(finish) : finish(result);
    };
    return { run, effects, rewrites, eager };
  }
}

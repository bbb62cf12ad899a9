// Generators write OpenAPI's `allOf` as `a.and(b)`. For the combinators of an object, that is one object with the fields of both.

import { clone, globalRegistry } from "zod/v4/core";
import { checksIn, defOf, kindOf, lazyInner, peek, peekShape, type Schema } from "../zod/internals.js";
import { once } from "../zod/lazily.js";
import { defineTraits, traitsOf } from "../zod/traits.js";
import { isBareLazy } from "./state.js";

const isUntyped = (schema: Schema): boolean =>
  ["Unknown", "Any"].includes(kindOf(schema)) && !checksIn(schema).length;

/** The default that a missing member gets, which generators also write as `z.optional(a.default(1))`. */
function defaultIn(schema: Schema): Schema | undefined {
  if (["Default", "Prefault"].includes(kindOf(schema))) return schema;
  if (kindOf(schema) === "Intersection")
    return defaultIn(defOf(schema).right) && defaultIn(defOf(schema).left);
  return ["Optional", "Nullable", "Readonly"].includes(kindOf(schema))
    ? defaultIn(defOf(schema).innerType)
    : undefined;
}

function around(wrapper: Schema, innerType: Schema): Schema {
  const def = Object.defineProperties({}, Object.getOwnPropertyDescriptors(defOf(wrapper)));
  return clone(wrapper, Object.assign(def, { innerType }) as never);
}

/** The schema for a field that both sides declare. `and` makes an intersection of the right flavour of Zod. */
function joinFields(left: Schema, right: Schema, and: (left: Schema, right: Schema) => Schema): Schema {
  if (left === right) return left;
  // An intersection is never optional, and can't join a default with `undefined`. So `a.default(1) & b.optional()` becomes `(a & b).default(1)`.
  for (const [own, other] of [
    [left, right],
    [right, left],
  ] as const) {
    const filled = defaultIn(own);
    const wrapper = filled ?? (kindOf(own) === "Optional" && own);
    if (!wrapper || defaultIn(other) || !(traitsOf(other).optout || (filled && isUntyped(other)))) continue;
    const [a, b] = [own, other].map((side) =>
      side === wrapper || (kindOf(side) === "Optional" && !checksIn(side).length)
        ? defOf(side).innerType
        : side,
    ) as [Schema, Schema];
    return around(wrapper, and(a, b));
  }
  const [both, a, b] = [and(left, right), traitsOf(left), traitsOf(right)];
  defineTraits(both, { optin: () => a.optin && b.optin, optout: () => a.optout && b.optout });
  return both;
}

function join(intersection: Schema, left: Schema, right: Schema): Schema {
  const and = (a: Schema, b: Schema): Schema =>
    clone(intersection, { type: "intersection", left: a, right: b } as never);
  /** A field that is behind a getter stays behind one, since it may refer to a schema that doesn't exist yet. */
  const joinShapes = (a: object, b: object): object => {
    const shape = {};
    for (const key of [...Object.keys(a), ...Object.keys(b)]) {
      const sides = [a, b].filter((side) => Object.hasOwn(side, key));
      const get = once(() =>
        sides.map((side): Schema => Reflect.get(side, key)).reduce((x, y) => joinFields(x, y, and)),
      );
      const field = sides.every((side) => peek(side, key)) ? { value: get(), writable: true } : { get };
      Object.defineProperty(shape, key, { ...field, enumerable: true, configurable: true });
    }
    return shape;
  };
  // As in Zod, an unknown member is kept if either side keeps it, and refused only if both refuse it.
  const rules = [left, right].map((side) => defOf(side).catchall);
  const keeping = rules.find((rule) => !!rule && defOf(rule).type !== "never");
  const def = {
    type: "object",
    error: defOf(left).error,
    catchall: keeping ?? (rules[0] && rules[1]),
    checks: [left, right, intersection].flatMap(checksIn),
  };
  const [a, b] = [peekShape(left), peekShape(right)];
  const shape =
    a && b
      ? { value: joinShapes(a, b) }
      : { get: once(() => joinShapes(defOf(left).shape, defOf(right).shape)) };
  const object = clone(
    left,
    Object.defineProperty(def, "shape", { ...shape, enumerable: true, configurable: true }) as never,
  );
  // An id names one schema.
  const { id: _, ...meta } = globalRegistry.get(intersection) ?? {};
  if (Object.keys(meta).length) globalRegistry.add(object, meta);
  return object;
}

const objects = /* @__PURE__ */ new WeakMap<Schema, Schema>();

/** What a side counts as, if it can be joined. A catchall with a type checks the other side's fields too, which one object can't do. */
function sideOf(side: Schema, runsGetters: boolean): Schema | false | undefined {
  if (isUntyped(side)) return side;
  if (isBareLazy(side)) return runsGetters && sideOf(lazyInner(side), true);
  const object = asObject(side, runsGetters);
  const rule = object && defOf(object).catchall;
  return (!rule || ["Never", "Unknown", "Any"].includes(kindOf(rule))) && object;
}

/** An object schema itself, or the one object that an intersection of them amounts to. */
export function asObject(schema: Schema, runsGetters = true): Schema | undefined {
  if (kindOf(schema) === "Object") return schema;
  if (kindOf(schema) === "Intersection" && !objects.has(schema)) {
    const sides = [defOf(schema).left, defOf(schema).right].map((side) => sideOf(side, runsGetters));
    const object = sides.find((side) => side && !isUntyped(side));
    // An untyped side keeps every member, as a loose object with no fields does.
    const [left, right] = sides.map((side) =>
      side && object && isUntyped(side)
        ? clone(object, { type: "object", shape: {}, catchall: side } as never)
        : side,
    );
    if (object && left && right) objects.set(schema, join(schema, left, right));
  }
  return objects.get(schema);
}

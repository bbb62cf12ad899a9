// Finds the errors of a definition at the combinator's call. No getter may run that early, since a
// recursive schema doesn't exist yet, so this plans an outline: the wire's own level and no deeper.

import type { Shape } from "@wireshape/core";
import { misuse, prepare } from "@wireshape/core/internal";
import { defOf, isSchema, kindOf, listedValuesOf, peek, peekShape, type Schema } from "../zod/internals.js";
import { asObject } from "./joined-object.js";
import { type State, stateOf } from "./state.js";
import { isTaggedUnion } from "./tags.js";
import { describeWire, subjectOf } from "./wire.js";

/** Thrown when the level itself lies behind a getter. Its errors then wait for the first use. */
const OUT_OF_SIGHT = Symbol();

const NOT_KNOWN: Shape = { kind: "union", options: [] };

function sketch(schema: Schema | undefined, inner: (schema: Schema) => Shape): Shape {
  if (!isSchema(schema)) return NOT_KNOWN;
  const def = defOf(schema);
  if (def.innerType) return { kind: "nonoptional", inner: inner(def.innerType) };
  if (def.type === "array") return { kind: "array", element: NOT_KNOWN };
  if (["lazy", "pipe", "union", "intersection"].includes(def.type)) return NOT_KNOWN;
  return {
    kind: "leaf",
    type: ["any", "unknown"].includes(def.type) ? "unknown" : "values",
    values: listedValuesOf(schema),
  };
}

const surface = (schema: Schema | undefined): Shape => sketch(schema, surface);

function tagsIn(shape: Shape, key: string): unknown[] {
  if (shape.kind === "scope") return tagsIn(shape.inner, key);
  const field =
    shape.kind === "object" ? shape.fields.find((candidate) => candidate.key === key)?.shape : undefined;
  if (field?.kind !== "leaf" || !field.values) throw OUT_OF_SIGHT;
  return [...field.values];
}

/** `flatten` names the fields that read the same level. */
function outline(schema: Schema, withElements = false, flatten: readonly string[] = []): Shape {
  if (!isSchema(schema)) misuse("a variant must be a Zod schema");
  const state = stateOf(schema);
  if (state) return outlineWire(state);
  const def = defOf(schema);
  switch (kindOf(schema)) {
    case "Object": {
      const shape = peekShape(schema);
      if (!shape) throw OUT_OF_SIGHT;
      const keys = Object.keys(shape).filter((key) => key !== "__proto__");
      const fields = keys.map((key) => {
        const field = peek(shape, key);
        return { key, shape: field && flatten.includes(key) ? outline(field) : surface(field) };
      });
      return { kind: "object", fields };
    }
    case "DiscriminatedUnion": {
      const options = def.options
        .map((option) => outline(option))
        .map((shape) => ({ shape, tags: tagsIn(shape, def.discriminator) }));
      return { kind: "discriminated", key: def.discriminator, options };
    }
    case "Array":
      return { kind: "array", element: withElements ? outline(def.element) : NOT_KNOWN };
    case "Tuple":
      return { kind: "tuple", items: [] };
    case "Record":
      return { kind: "record", key: NOT_KNOWN, value: NOT_KNOWN };
    case "Lazy":
      throw OUT_OF_SIGHT;
    default:
      return sketch(schema, (inner) => outline(inner, withElements));
  }
}

/** Whether its tags can be found without running a getter. */
function isInSight(option: Schema): boolean {
  const object = asObject(option, false);
  const shape = object && peekShape(object);
  return !!shape && Object.keys(shape).every((key) => peek(shape, key));
}

function outlineWire(state: State): Shape {
  const { tagged, reuse, flatten } = state.settings;
  if (Object.keys(tagged?.variants ?? {}).some((key) => !peek(tagged?.variants, key))) throw OUT_OF_SIGHT;
  if (isTaggedUnion(state) && !defOf(state.source).options.every(isInSight)) throw OUT_OF_SIGHT;
  return describeWire(
    state,
    (schema) => outline(schema, typeof reuse === "object", schema === subjectOf(state) ? flatten : []),
    surface,
  );
}

/** Throws if the wire can already be seen not to work. */
export function checkDefinition(state: State): void {
  try {
    prepare(outlineWire(state));
  } catch (error) {
    if (error !== OUT_OF_SIGHT) throw error;
  }
}

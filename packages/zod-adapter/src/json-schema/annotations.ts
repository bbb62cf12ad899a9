// Defaults and examples are decoded values. A form shows them as they travel.

import type { Node, Result } from "@wireshape/core";
import { decode, isSame, type Prepared, read, write } from "@wireshape/core/internal";
import { stateOf } from "../describe/state.js";
import { planOf } from "../operations/plans.js";
import { type Conversion, type Json, tolerate } from "../zod/conversion.js";
import { defOf, type Schema } from "../zod/internals.js";
import { generated, metaOf } from "./parts.js";
import { mayHold } from "./search.js";

const SYNC = { async: false };

/** The plan that starts at one of its nodes. */
export const planAt = (plan: Prepared, root: Node): Prepared => ({ ...plan, root, code: undefined });

/** The value that an operation gives, or `undefined` if it refuses or throws, as at a one-way transform. */
function attempt(operation: () => unknown): unknown {
  try {
    const { value, issues } = operation() as Result;
    return issues.length ? undefined : value;
  } catch {
    return undefined;
  }
}

const readBy = (plan: Prepared, json: unknown): unknown =>
  attempt(() => read(plan, JSON.stringify(json), undefined, SYNC));

/** What is written for `value`, as parsed JSON. There is none for a long integer, which would be shown as another. */
function writtenBy(plan: Prepared, value: unknown): unknown {
  const text = attempt(() => write(plan, value, undefined, SYNC)) as string | undefined;
  const json = text && JSON.parse(text);
  return JSON.stringify(json) === text ? json : undefined;
}

/** The default of a node as it travels, if it can be written. */
export const defaultOf = (plan: Prepared, node: Node): unknown =>
  writtenBy(
    planAt(plan, (node as Node & { inner: Node }).inner),
    attempt(() => decode(planAt(plan, node), undefined, SYNC)),
  );

/** An example as it travels. One that is wire data already stays: `{ user_id: 1 }` is not encoded to `{}`. */
function exampleBy(plan: Prepared, example: unknown): unknown {
  const written = writtenBy(plan, example);
  if (written !== undefined && isSame(readBy(plan, written), example)) return written;
  const isWireData =
    readBy(plan, example) !== undefined && isSame(JSON.parse(JSON.stringify(example)), example);
  return isWireData ? example : written;
}

/** The members of `meta` that hold values, as those travel. One that can't be written is `undefined`. */
export function encodeAnnotations(plan: () => Prepared, meta: Json): Json {
  const encode = (value: unknown): unknown => exampleBy(plan(), value);
  const encoded: Json = {};
  for (const key of ["example", "default"]) if (key in meta) encoded[key] = encode(meta[key]);
  if (Array.isArray(meta.examples)) {
    const examples = meta.examples.map(encode).filter((example) => example !== undefined);
    encoded.examples = examples.length ? examples : undefined;
  }
  return encoded;
}

/** Whether it is a wire or a codec. */
export const convertsValues = (schema: Schema): boolean =>
  !!(stateOf(schema) ?? defOf(schema).reverseTransform);

export const hasAnnotations = (schema: Schema): boolean =>
  ["example", "examples", "default"].some((key) => key in metaOf(schema));

const hasDefault = (schema: Schema): boolean => ["default", "prefault"].includes(defOf(schema).type);

/** The default and the examples of a form, or of a schema of the user's that is or holds a wire or a codec. */
function annotationsOf(schema: Schema): Json | undefined {
  if (!hasDefault(schema) && !hasAnnotations(schema)) return undefined;
  if (generated.has(schema)) {
    const { examples, default: preset = defOf(schema).defaultValue } = metaOf(schema);
    return { ...(examples !== undefined && { examples }), ...(preset !== undefined && { default: preset }) };
  }
  if (!mayHold(schema, convertsValues)) return undefined;
  const plan = planOf(schema);
  return {
    ...(hasDefault(schema) && { default: defaultOf(plan, plan.root) }),
    ...encodeAnnotations(() => plan, metaOf(schema)),
  };
}

const annotated = /* @__PURE__ */ new WeakSet<Conversion>();

/**
 * On the input side, Zod drops the default and the examples of whatever holds a codec, as a wire is. This puts
 * them back in wire form, also around a wire, as in `z.array(User).default([{ userId: 1 }])`.
 */
export function annotate(conversion: Conversion): void {
  if (conversion.io !== "input" || annotated.has(conversion)) return;
  annotated.add(conversion);
  const { override } = conversion;
  conversion.override = (converted) => {
    Object.assign(converted.jsonSchema, annotationsOf(converted.zodSchema));
    override(converted);
  };
  // Zod can't show a default that has a bigint.
  tolerate(conversion, (schema) => hasDefault(schema) && mayHold(schema, convertsValues));
}

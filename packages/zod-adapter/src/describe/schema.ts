import type { Callback, Shape } from "@wireshape/core";
import { misuse } from "@wireshape/core/internal";
import { hasConstantDefault } from "../zod/defaults.js";
import {
  capsArrays,
  knowsPartialRecords,
  missingElements,
  missingMember,
  substitutes,
} from "../zod/dialect.js";
import {
  checkDefOf,
  type Def,
  defOf,
  isSchema,
  kindOf,
  lazyInner,
  listedValuesOf,
  peek,
  peekShape,
  runnerOf,
  type Schema,
} from "../zod/internals.js";
import { finalize, toRawIssues } from "../zod/issues.js";
import { once } from "../zod/lazily.js";
import { describeChecks } from "./checks.js";
import { conversion } from "./conversion.js";
import { isJson } from "./json.js";
import { describeLeaf } from "./leaf.js";
import { stateOf } from "./state.js";
import { tagsOf } from "./tags.js";
import { isStructureless, transformRunner } from "./transform.js";
import { describeWire } from "./wire.js";

const shapes = /* @__PURE__ */ new WeakMap<Schema, Shape>();

const later = (schema: Schema, origin?: string): Shape => ({
  kind: "lazy",
  host: schema,
  origin,
  get: () => describe(schema),
});

/** The field names of each object that is being described. */
const enclosing: string[] = [];
const MAX_ENCLOSING = 32;

/** A Zod schema as a shape. This runs the getters of the objects it meets, so it waits for the first use. */
export function describe(schema: Schema): Shape {
  if (!isSchema(schema)) misuse(`expected a Zod schema, found ${schema === null ? "null" : typeof schema}`);
  let shape = shapes.get(schema);
  if (shape) return shape;
  // A recursive schema that meets itself while it is being described finds this lazy shape.
  shapes.set(schema, later(schema));
  try {
    const state = stateOf(schema);
    const own = state ? describeWire(state, describe, describe) : describeContainer(schema);
    shape = own ? Object.assign(own, { host: schema, checks: describeChecks(schema) }) : describeLeaf(schema);
    shapes.set(schema, shape);
    return shape;
  } finally {
    if (!shape) shapes.delete(schema);
  }
}

function describeContainer(schema: Schema): Shape | undefined {
  const def = defOf(schema);
  const kind = kindOf(schema);
  switch (kind) {
    case "Object":
      return describeObject(schema);
    case "Array":
      return { kind: "array", element: describe(def.element), cap: capOf(schema) };
    case "Tuple": {
      const { minLength, missing } = missingElements(def.items);
      const items = def.items.map((item, i) => ({ shape: describe(item), missing: missing[i] }));
      return { kind: "tuple", items, minLength, rest: def.rest ? describe(def.rest) : undefined };
    }
    case "Record":
      return describeRecord(def);
    case "Union":
    case "Xor":
      return {
        kind: "union",
        options: def.options.map(describe),
        exclusive: kind === "Xor",
        json: isJson(schema),
      };
    case "DiscriminatedUnion": {
      const key = def.discriminator;
      const options = def.options.map((option) => ({ tags: tagsOf(option, key), shape: describe(option) }));
      return { kind: "discriminated", key, options, triesAll: def.unionFallback };
    }
    case "Intersection":
      return { kind: "intersection", left: describe(def.left), right: describe(def.right) };
    case "Pipe":
    case "Preprocess":
    case "Codec":
      return {
        kind: "pipe",
        input: describe(def.in),
        output: describe(def.out),
        decode: conversion(def.transform),
        encode: conversion(def.reverseTransform),
        preprocess:
          !def.transform && isStructureless(def.in) && !isStructureless(def.out)
            ? transformRunner(def.in)
            : undefined,
      };
    case "Lazy":
      return { kind: "lazy", origin: `${def.getter}`, get: () => describe(lazyInner(schema)) };
    default:
      return describeWrapper(kind, def);
  }
}

function describeWrapper(kind: string, def: Def): Shape | undefined {
  switch (kind) {
    case "Optional":
      return { kind: "optional", inner: describe(def.innerType), substitutes: substitutes(def.innerType) };
    case "ExactOptional":
      return { kind: "scope", inner: describe(def.innerType) };
    case "Nullable":
    case "NonOptional":
    case "Readonly":
      return { kind: def.type as "nullable", inner: describe(def.innerType) };
    case "Default":
    case "Prefault":
      return {
        kind: def.type as "default",
        inner: describe(def.innerType),
        value: () => def.defaultValue,
        isConstant: () => hasConstantDefault(def),
      };
    case "Catch":
      return {
        kind: "catch",
        inner: describe(def.innerType),
        value: def.catchValue.length ? undefined : def.catchValue,
        rescue({ value, issues: found }, env) {
          const issues = toRawIssues(found, env);
          // Most catches never look, and messages are slow to make.
          const finalized = once(() => finalize(issues, env));
          const error = {
            get issues(): unknown[] {
              return finalized();
            },
          };
          return def.catchValue({ value, input: value, issues, error });
        },
      };
    default:
      return undefined;
  }
}

type FieldShape = Extract<Shape, { kind: "object" }>["fields"][number];

const CONTAINERS: readonly string[] = [
  "object",
  "array",
  "tuple",
  "record",
  "union",
  "intersection",
  "pipe",
  "lazy",
];

/** Asks only the kinds of schema, since even a pattern may be worked out by running getters. */
function mayRecur(schema: Schema): boolean {
  const { type, innerType } = defOf(schema);
  const inner = stateOf(schema)?.source ?? innerType;
  return inner ? mayRecur(inner) : CONTAINERS.includes(type);
}

function describeObject(schema: Schema): Shape | undefined {
  const given = peekShape(schema);
  const { shape, catchall } = defOf(schema);
  if (Object.getOwnPropertySymbols(shape).length) return undefined;
  // A getter may make a new schema on each call, without end, so it is followed only on demand. Once Zod has run
  // one it looks like any field, so an object inside another with the same field names is put off too.
  const names = `${Object.keys(shape)}`;
  const recurs = enclosing.includes(names) || enclosing.length >= MAX_ENCLOSING;
  const fields: FieldShape[] = [];
  enclosing.push(names);
  try {
    for (const [key, field] of Object.entries(shape)) {
      // Zod never reads a field named `__proto__`.
      if (key === "__proto__") continue;
      const deferred = isSchema(field) && (recurs || !peek(given, key)) && mayRecur(field);
      fields.push({
        key,
        shape: deferred ? later(field, `${key} ${names}`) : describe(field),
        missing: missingMember(field),
      });
    }
  } finally {
    enclosing.pop();
  }
  const rejects = !!catchall && defOf(catchall).type === "never";
  const unknown = catchall && (rejects ? "reject" : "keep");
  const ignored = Object.hasOwn(shape, "__proto__") ? ["__proto__"] : undefined;
  return {
    kind: "object",
    fields,
    ignored,
    unknown,
    rest: catchall && !rejects ? describe(catchall) : undefined,
  };
}

function describeRecord(def: Def): Shape {
  const values = listedValuesOf(def.keyType);
  const keys =
    values && !def.partial
      ? [...values].filter((key) => ["string", "number", "symbol"].includes(typeof key))
      : undefined;
  return {
    kind: "record",
    key: describe(def.keyType),
    value: describe(def.valueType),
    keys: keys as PropertyKey[] | undefined,
    others: def.mode === "loose" ? "keep" : values && knowsPartialRecords() ? "unrecognized" : "invalid",
  };
}

/** The longest array whose elements Zod looks at: the upper bound of the length checks that come first. */
function capOf(schema: Schema): { length: number; refuse: Callback } | undefined {
  let length = Number.POSITIVE_INFINITY;
  for (const check of (defOf(schema).checks ?? []).map(checkDefOf)) {
    if (!check.check.includes("length")) break;
    length = Math.min(length, check.maximum ?? check.length ?? length);
  }
  return capsArrays() && Number.isFinite(length) ? { length, refuse: runnerOf(schema) } : undefined;
}

// The schemas that forms are made of. They come from a kit, so that one implementation gives classic
// schemas in the main entry and those of zod/mini in the small one.

import type { Node } from "@wireshape/core";
import { children } from "@wireshape/core/internal";
import { _refine, type $ZodCheck, $ZodCustom, globalRegistry } from "zod/v4/core";
import { defOf, type Schema } from "../zod/internals.js";
import type { Json } from "./fits.js";

/** Constructors, by the `type` of the schemas that they make. */
export type Makers = Readonly<Record<string, new (def: never) => Schema>>;

/** The two functions are there only for `wireForm`, so that no other bundle has them. */
export interface Kit {
  readonly makers: Makers;
  readonly checkOf?: (json: Json) => $ZodCheck;
  readonly unchanging?: (form: Schema) => Schema;
}

/**
 * `input` and `output` are what Zod's tools find inside a wire. `wire` is the input side as a schema that
 * stands by itself: it holds no wire, and calls none of the user's functions.
 */
export type Side = "input" | "output" | "wire";

/** Builds the forms of one side. */
export interface Forms {
  readonly kit: Kit;
  readonly side: Side;
  /** Whether a schema of the user's may be a part of a form, or has to be made again from the kit. */
  mayKeep(host: Schema): boolean;
  /** The form of a member or an element. */
  child(node: Node): Schema;
  /** The form of a member that may be missing, for which the policy may let `null` stand. */
  entry(node: Node): Schema;
  /** What stands on the wire for the value that `node` gives to a missing member, if that can be said. */
  preset(node: Node & { inner: Node }): unknown;
}

export const isClassic = (schema: Schema): boolean => schema._zod.traits.has("ZodType");

/** The node inside lazy nodes and wrappers. */
export const within = (node: Node): Node =>
  node.kind === "lazy" ? within(node.get()) : "inner" in node ? within(node.inner) : node;

export const make = ({ kit }: Forms, type: string, def?: object): Schema =>
  new (kit.makers[type] as Makers[string])({ type, ...def } as never);

export const optional = (forms: Forms, innerType: Schema): Schema => make(forms, "optional", { innerType });

export const nullable = (forms: Forms, innerType: Schema): Schema => make(forms, "nullable", { innerType });

export const literal = (forms: Forms, value: unknown): Schema => make(forms, "literal", { values: [value] });

export const lazy = (forms: Forms, getter: () => Schema): Schema => make(forms, "lazy", { getter });

/** OpenAI's strict schemas have no `oneOf`, and the options that are exclusive here can't overlap anyway. */
export const union = (forms: Forms, options: Schema[], exclusive?: boolean): Schema =>
  forms.side !== "wire" || options.length > 1
    ? make(forms, "union", { options, ...(exclusive && forms.side !== "wire" && { inclusive: false }) })
    : (options[0] as Schema);

export const metaOf = (schema: Schema | undefined): Json => (schema && globalRegistry.get(schema)) ?? {};

/** A schema like `schema`, with other parts and this metadata. */
export function copy(forms: Forms, schema: Schema, parts?: object, meta: Json = {}): Schema {
  const Made = forms.mayKeep(schema)
    ? schema._zod.constr
    : (forms.kit.makers[defOf(schema).type] as Makers[string]);
  const made = new Made((parts ? { ...schema._zod.def, ...parts } : schema._zod.def) as never);
  if (Object.keys(meta).length) globalRegistry.add(made, meta);
  return made;
}

/** Adds a rule that Zod has no schema for. The data is checked by that same JSON Schema, or by `taken`. */
export function ruled(forms: Forms, schema: Schema, json: Json, taken = json): Schema {
  // The forms inside a wire check no data. OpenAPI generators only ask them about `undefined` and `null`.
  const check = forms.kit.checkOf?.(taken) ?? _refine($ZodCustom, (value) => value != null, undefined);
  return copy(forms, schema, { checks: [check] }, json);
}

/** A schema that stands for the given JSON Schema. It is lazy, or OpenAPI generators would ignore the wrappers around it. */
export function verbatim(forms: Forms, json: Json, taken?: Json): Schema {
  const inner = ruled(forms, make(forms, "unknown"), json, taken);
  return lazy(forms, () => inner);
}

/** The JSON values that stand for a literal value of `node`, the one that is written first. */
export function spellings(node: Node, value: unknown): unknown[] {
  if (typeof value !== "bigint") return [value];
  return node.inherited.bigints === "string" ? [`${value}`, Number(value)] : [Number(value)];
}

/** Whether `test` holds for a node beneath `root`. Where it gives `false`, the search goes no deeper. */
export function reaches(root: Node, test: (node: Node) => boolean | undefined): boolean {
  const reached = new Set(children(root));
  for (const node of reached) {
    const found = test(node);
    if (found) return true;
    if (found !== false && (node.kind !== "lazy" || node.explored))
      for (const child of children(node)) reached.add(child);
  }
  return false;
}

export const recurs = (node: Node): boolean => reaches(node, (other) => other === node || undefined);

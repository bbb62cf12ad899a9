// The schemas that forms are made of. They come from a kit, so that one implementation gives classic
// schemas in the main entry and those of zod/mini in the small one.

import type { Node } from "@wireshape/core";
import type { Prepared } from "@wireshape/core/internal";
import { _refine, type $ZodCheck, $ZodCustom, globalRegistry } from "zod/v4/core";
import type { Json } from "../zod/conversion.js";
import { checksIn, defOf, type Schema } from "../zod/internals.js";
import { remake } from "../zod/structure.js";
import type { Standalone } from "./standalone/wire-form.js";

/** Constructors, by the `type` of the schemas that they make. */
export type Makers = Readonly<Record<string, new (def: never) => Schema>>;

export interface Kit {
  readonly makers: Makers;
  /** Set for `wireForm`, whose forms hold no wire and call none of the user's functions. No other bundle has that code. */
  readonly standalone?: Standalone;
}

/**
 * `input` and `output` are what Zod's tools find inside a wire. The others are what `wireForm` gives: data
 * that is read, written or merged. A `replacement` is the part of a patch under `.reuseOnMerge(false)`, which
 * must be complete, though `null` in it still removes.
 */
export type Side = "input" | "output" | "request" | "reply" | "patch" | "replacement";

/** Builds the forms of one side of a plan. */
export interface Forms extends Kit {
  readonly plan: Prepared;
  readonly kit: Kit;
  readonly side: Side;
  /** Whether these are the forms of data that is merged: a patch or a replacement. */
  readonly isMerged: boolean;
  /** The forms that have that of a node: these, or the request's if a reply or a patch is the same there. */
  ownerOf(node: Node): Forms;
  /** The form of a member or an element. */
  child(node: Node): Schema;
}

/** The schemas that were made here. Their defaults and examples are wire data already. */
export const generated = /* @__PURE__ */ new WeakSet<Schema>();

export function register(made: Schema, meta: Json): Schema {
  if (Object.keys(meta).length) globalRegistry.add(made, meta);
  generated.add(made);
  return made;
}

export const make = ({ makers }: Kit, type: string, def?: object, meta: Json = {}): Schema =>
  register(new (makers[type] as Makers[string])({ type, ...def } as never), meta);

export const optional = (forms: Forms, innerType: Schema): Schema =>
  defOf(innerType).type === "optional" ? innerType : make(forms, "optional", { innerType });

export const nullable = (forms: Forms, innerType: Schema): Schema => make(forms, "nullable", { innerType });

export const literal = (forms: Forms, value: unknown): Schema => make(forms, "literal", { values: [value] });

export const lazy = (forms: Forms, getter: () => Schema): Schema => make(forms, "lazy", { getter });

export const objectOf = (forms: Forms, members: unknown[][], catchall?: Schema): Schema =>
  make(forms, "object", { shape: Object.fromEntries(members), catchall });

/** A `wireForm` never has `oneOf`, which OpenAI's strict schemas lack. Exclusive options can't overlap anyway. */
export const union = (forms: Forms, options: Schema[], isExclusive?: boolean, def?: object): Schema =>
  forms.standalone && options.length < 2
    ? (options[0] as Schema)
    : make(forms, "union", {
        options,
        ...(isExclusive && !forms.standalone && { inclusive: false }),
        ...def,
      });

export const metaOf = (schema: Schema | undefined): Json => (schema && globalRegistry.get(schema)) ?? {};

/** The metadata that a copy can have too. An id names one schema. */
export function sharedMetaOf(schema: Schema): Json {
  const { id: _, ...meta } = metaOf(schema);
  return meta;
}

/** A schema like `schema`, with other parts and this metadata. */
export const copy = (forms: Forms, schema: Schema, parts?: object, meta: Json = {}): Schema =>
  register(remake(schema, parts, forms.standalone?.otherClassFor(schema, forms)), meta);

/** The check that data fits `json`. The forms inside a wire check no data: tools only ask them about `undefined` and `null`. */
export const checkFor = ({ standalone }: Forms, json: Json): $ZodCheck =>
  standalone?.checkOf(json) ?? (_refine($ZodCustom, (value) => value != null, undefined) as $ZodCheck);

/** Adds a rule that Zod has no schema for, as JSON Schema. Data is checked by that same rule, or by `checked`. */
export const withRule = (forms: Forms, schema: Schema, rule: Json, checked = rule): Schema =>
  copy(
    forms,
    schema,
    { checks: [...checksIn(schema), checkFor(forms, checked)] },
    { ...sharedMetaOf(schema), ...rule },
  );

/** The JSON values that stand for a literal value of `node`, the one that is written first. */
export function spellings(node: Node, value: unknown): unknown[] {
  if (typeof value !== "bigint") return [value];
  return node.inherited.bigints === "string" ? [`${value}`, Number(value)] : [Number(value)];
}

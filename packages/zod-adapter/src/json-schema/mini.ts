import {
  ZodMiniArray,
  ZodMiniBoolean,
  ZodMiniDefault,
  ZodMiniLazy,
  ZodMiniLiteral,
  ZodMiniNever,
  ZodMiniNonOptional,
  ZodMiniNullable,
  ZodMiniNumber,
  ZodMiniObject,
  ZodMiniOptional,
  ZodMiniRecord,
  ZodMiniString,
  ZodMiniTuple,
  ZodMiniUnion,
  ZodMiniUnknown,
} from "zod/mini";
import type { SomeType } from "zod/v4/core";
import type { Kit } from "./parts.js";
import { wireFormKit, wireFormOf } from "./standalone/wire-form.js";
import type { DataOf, FormName, FormOptions, MiniForm } from "./types.js";

const KIT: Kit = /* @__PURE__ */ wireFormKit({
  array: ZodMiniArray,
  boolean: ZodMiniBoolean,
  default: ZodMiniDefault,
  lazy: ZodMiniLazy,
  literal: ZodMiniLiteral,
  never: ZodMiniNever,
  nonoptional: ZodMiniNonOptional,
  number: ZodMiniNumber,
  nullable: ZodMiniNullable,
  object: ZodMiniObject,
  optional: ZodMiniOptional,
  record: ZodMiniRecord,
  string: ZodMiniString,
  tuple: ZodMiniTuple,
  union: ZodMiniUnion,
  unknown: ZodMiniUnknown,
});

/**
 * The wire form of any schema as a plain `zod/mini` schema, for tools that look inside one. It checks the
 * structure of wire data and returns that data unchanged. It describes what is read, or with `as` what is
 * written (`"reply"`) or what `merge` takes (`"patch"`).
 */
export const wireForm = <Source extends SomeType, As extends FormName = "request">(
  schema: Source,
  options?: FormOptions<As>,
): MiniForm<Source, DataOf<Source, As>> => wireFormOf(schema, KIT, options) as never;

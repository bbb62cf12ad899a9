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
import type { MiniForm } from "./types.js";
import { type WireFormOptions, wireFormKit, wireFormOf } from "./wire-form.js";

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
 * structure of wire data and returns that data unchanged.
 */
export const wireForm = <Source extends SomeType>(
  schema: Source,
  options?: WireFormOptions,
): MiniForm<Source> => wireFormOf(schema, KIT, options);

import {
  ZodMiniArray,
  ZodMiniDefault,
  ZodMiniLazy,
  ZodMiniLiteral,
  ZodMiniNever,
  ZodMiniNullable,
  ZodMiniObject,
  ZodMiniOptional,
  ZodMiniRecord,
  ZodMiniString,
  ZodMiniTuple,
  ZodMiniUnion,
  ZodMiniUnknown,
} from "zod/mini";
import type { SomeType } from "zod/v4/core";
import type { Makers } from "./parts.js";
import type { MiniForm } from "./types.js";
import { wireFormOf } from "./wire-form.js";

const MAKERS: Makers = {
  array: ZodMiniArray,
  default: ZodMiniDefault,
  lazy: ZodMiniLazy,
  literal: ZodMiniLiteral,
  never: ZodMiniNever,
  nullable: ZodMiniNullable,
  object: ZodMiniObject,
  optional: ZodMiniOptional,
  record: ZodMiniRecord,
  string: ZodMiniString,
  tuple: ZodMiniTuple,
  union: ZodMiniUnion,
  unknown: ZodMiniUnknown,
};

/**
 * The wire form of any schema as a plain `zod/mini` schema, for tools that look inside one. It checks the
 * structure of wire data and returns that data unchanged.
 */
export const wireForm = <Source extends SomeType>(schema: Source): MiniForm<Source> =>
  wireFormOf(schema, MAKERS);

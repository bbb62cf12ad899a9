import {
  ZodArray,
  ZodBoolean,
  ZodDefault,
  ZodEnum,
  ZodIntersection,
  ZodLazy,
  ZodLiteral,
  ZodNever,
  ZodNull,
  ZodNullable,
  ZodNumber,
  ZodObject,
  ZodOptional,
  ZodRecord,
  ZodString,
  ZodTuple,
  ZodUnion,
  ZodUnknown,
} from "zod";
import type { SomeType } from "zod/v4/core";
import type { Kit } from "./parts.js";
import { wireFormOf } from "./sides.js";
import type { ClassicForm } from "./types.js";

/** It has the common leaves too, since tools that take classic schemas call methods that those of zod/mini lack. */
export const CLASSIC_KIT: Kit = {
  array: ZodArray,
  boolean: ZodBoolean,
  default: ZodDefault,
  enum: ZodEnum,
  intersection: ZodIntersection,
  lazy: ZodLazy,
  literal: ZodLiteral,
  never: ZodNever,
  null: ZodNull,
  nullable: ZodNullable,
  number: ZodNumber,
  object: ZodObject,
  optional: ZodOptional,
  record: ZodRecord,
  string: ZodString,
  tuple: ZodTuple,
  union: ZodUnion,
  unknown: ZodUnknown,
};

/**
 * The wire form of any schema as a plain Zod schema, for tools that look inside one. It checks the
 * structure of wire data and returns that data unchanged.
 *
 * @example
 * const Post = wire(z.object({ userId: z.int() })).policy({ casing: "snake_case" });
 * wireForm(Post).parse({ user_id: 1 }); // { user_id: 1 }
 */
export const wireForm = <Source extends SomeType>(schema: Source): ClassicForm<Source> =>
  wireFormOf(schema, CLASSIC_KIT);

import {
  ZodAny,
  ZodArray,
  ZodBoolean,
  ZodCustom,
  ZodDefault,
  ZodEnum,
  ZodFile,
  ZodFunction,
  ZodIntersection,
  ZodLazy,
  ZodLiteral,
  ZodMap,
  ZodNaN,
  ZodNever,
  ZodNonOptional,
  ZodNull,
  ZodNullable,
  ZodNumber,
  ZodObject,
  ZodOptional,
  ZodPromise,
  ZodRecord,
  ZodSet,
  ZodString,
  ZodSuccess,
  ZodSymbol,
  ZodTemplateLiteral,
  ZodTuple,
  ZodUndefined,
  ZodUnion,
  ZodUnknown,
  ZodVoid,
} from "zod";
import type { SomeType } from "zod/v4/core";
import type { Makers } from "./parts.js";
import type { ClassicForm } from "./types.js";
import { wireFormOf } from "./wire-form.js";

/** What the forms inside a wire are made of. */
export const CLASSIC_MAKERS: Makers = {
  array: ZodArray,
  default: ZodDefault,
  lazy: ZodLazy,
  literal: ZodLiteral,
  never: ZodNever,
  nullable: ZodNullable,
  object: ZodObject,
  optional: ZodOptional,
  record: ZodRecord,
  string: ZodString,
  tuple: ZodTuple,
  union: ZodUnion,
  unknown: ZodUnknown,
};

/** A `wireForm` has its other parts made again too, since tools call methods that those of zod/mini lack. */
const ALL_MAKERS: Makers = /* @__PURE__ */ Object.assign(
  {
    any: ZodAny,
    boolean: ZodBoolean,
    custom: ZodCustom,
    enum: ZodEnum,
    file: ZodFile,
    function: ZodFunction,
    intersection: ZodIntersection,
    map: ZodMap,
    nan: ZodNaN,
    nonoptional: ZodNonOptional,
    null: ZodNull,
    number: ZodNumber,
    promise: ZodPromise,
    set: ZodSet,
    success: ZodSuccess,
    symbol: ZodSymbol,
    template_literal: ZodTemplateLiteral,
    undefined: ZodUndefined,
    void: ZodVoid,
  },
  CLASSIC_MAKERS,
);

/**
 * The wire form of any schema as a plain Zod schema, for tools that look inside one. It checks the
 * structure of wire data and returns that data unchanged.
 *
 * @example
 * const Post = wire(z.object({ userId: z.int() })).policy({ casing: "snake_case" });
 * wireForm(Post).parse({ user_id: 1 }); // { user_id: 1 }
 */
export const wireForm = <Source extends SomeType>(schema: Source): ClassicForm<Source> =>
  wireFormOf(schema, ALL_MAKERS);

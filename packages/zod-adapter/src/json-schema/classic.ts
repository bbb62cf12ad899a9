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
  ZodPipe,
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
import type { Kit, Makers } from "./parts.js";
import { wireFormKit, wireFormOf } from "./standalone/wire-form.js";
import type { ClassicForm, DataOf, FormName, FormOptions } from "./types.js";

/** What the forms inside a wire are made of. */
const MAKERS: Makers = {
  boolean: ZodBoolean,
  nonoptional: ZodNonOptional,
  number: ZodNumber,
  pipe: ZodPipe,
  array: ZodArray,
  default: ZodDefault,
  lazy: ZodLazy,
  literal: ZodLiteral,
  never: ZodNever,
  nullable: ZodNullable,
  object: ZodObject,
  optional: ZodOptional,
  string: ZodString,
  tuple: ZodTuple,
  union: ZodUnion,
  unknown: ZodUnknown,
};

export const INNER_KIT: Kit = { makers: MAKERS };

/** A `wireForm` has its other parts made again too, since tools call methods that those of zod/mini lack. */
const ALL_MAKERS: Makers = /* @__PURE__ */ Object.assign(
  {
    any: ZodAny,
    custom: ZodCustom,
    enum: ZodEnum,
    file: ZodFile,
    function: ZodFunction,
    intersection: ZodIntersection,
    map: ZodMap,
    nan: ZodNaN,
    null: ZodNull,
    promise: ZodPromise,
    record: ZodRecord,
    set: ZodSet,
    success: ZodSuccess,
    symbol: ZodSymbol,
    template_literal: ZodTemplateLiteral,
    undefined: ZodUndefined,
    void: ZodVoid,
  },
  MAKERS,
);

const KIT: Kit = /* @__PURE__ */ wireFormKit(ALL_MAKERS);

/**
 * The wire form of any schema as a plain Zod schema, for tools that look inside one. It checks the
 * structure of wire data and returns that data unchanged. It describes what is read, or with `as` what is
 * written (`"reply"`) or what `merge` takes (`"patch"`).
 *
 * @example
 * const Post = wire(z.object({ userId: z.int() })).policy({ casing: "snake_case" });
 * wireForm(Post).parse({ user_id: 1 }); // { user_id: 1 }
 */
export const wireForm = <Source extends SomeType, As extends FormName = "request">(
  schema: Source,
  options?: FormOptions<As>,
): ClassicForm<Source, DataOf<Source, As>> => wireFormOf(schema, KIT, options) as never;

// Whether a field's member may be missing. These types ask a schema's kind and not its type, which a
// recursive schema doesn't have yet.
import type { input } from "zod/v4/core";
import type { Side } from "./form.js";
import type { DefOf, Get, OptionalIn, OptionalOut, Wired, With } from "./helpers.js";
import type { WireSideOf } from "./pipe.js";

/** Whether a schema asks for `null` on the wire. For a union it is `boolean` if only some options do. */
export type AsksForNull<T, P> = unknown extends T
  ? false
  : T extends Wired<infer Source, infer W>
    ? "embedded" extends keyof W
      ? false
      : AsksForNull<Source, With<P, W>>
    : DefOf<T> extends infer Def
      ? Def extends { type: "nullable" | "null" }
        ? true
        : Def extends
              | { innerType: infer Inner }
              | { options: readonly (infer Inner)[] }
              | { getter: () => infer Inner }
          ? AsksForNull<Inner, P>
          : Def extends { type: "pipe" }
            ? AsksForNull<WireSideOf<Def, P>, P>
            : "literal" extends Get<Def, "type">
              ? [null, unknown extends input<T> ? true : false] extends [input<T>, false]
                ? true
                : false
              : false
      : never;

/** Whether `nulls: "omit"` may leave out the member of a field. */
export type OmitsNull<T, P> =
  "omit" extends Get<P, "nulls"> ? (true extends AsksForNull<T, P> ? true : false) : false;

/** Whether writing may leave out the member of a field, apart from `nulls: "omit"`. */
export type MayBeUnwritten<T, P> = unknown extends T
  ? false
  : T extends Wired<infer Source, infer W>
    ? "embedded" extends keyof W
      ? false
      : MayBeUnwritten<Source, With<P, W>>
    : DefOf<T> extends infer Def
      ? Def extends { type: "default" }
        ? OmitsDefaults<P>
        : Def extends { type: "optional" }
          ? true
          : Def extends { type: "prefault" }
            ? false
            : Def extends { type: "nonoptional"; innerType: infer Inner }
              ? [OmitsDefaults<P>, Inner] extends [true, OptionalIn]
                ? true
                : false
              : Def extends { innerType: infer Inner } | { getter: () => infer Inner }
                ? MayBeUnwritten<Inner, P>
                : Def extends { type: "pipe" }
                  ? MayBeUnwritten<WireSideOf<Def, P>, P>
                  : T extends OptionalOut
                    ? true
                    : false
      : never;

export type OmitsDefaults<P> = "omit" extends Get<P, "defaults"> ? true : false;

/** Whether the member for the field `T` is optional on the side `S`. */
export type MayBeMissing<T, P, S extends Side> = S extends "patch"
  ? true
  : S extends "output"
    ? [T] extends [OptionalOut]
      ? true
      : false
    : OmitsNull<T, P> extends true
      ? true
      : S extends "reply"
        ? MayBeUnwritten<T, P>
        : [T] extends [OptionalIn]
          ? true
          : false;

/** The policy for places where a missing member could be misread, so that `nulls: "omit"` may write `null` after all. */
export type MayWriteNulls<P> = [Get<P, "nulls">] extends ["omit"]
  ? With<P, { nulls: "omit" | "declared" }>
  : P;

import type { Form, Inherited, Side, Walk, Whole } from "./form.js";
import type { Get, OptionalIn, OptionalOut, Plain, ShapeOf } from "./helpers.js";
import type { Fields, Nullable } from "./object.js";

/** `Walk` defers what is inside an array or an object, which a recursive tuple needs. */
export type Elements<Keys, Shape, P, S extends Side> = Keys extends readonly [infer First, ...infer Others]
  ? Get<Shape, Keys[number]> extends (S extends "reply" ? OptionalOut : OptionalIn)
    ? [
        (Walk<Get<Shape, First>, P, S, undefined> | Nullable<P, S extends "patch" ? "input" : S, true>)?,
        ...Elements<Others, Shape, P, S>,
      ]
    : [Walk<Get<Shape, First>, P, S, undefined>, ...Elements<Others, Shape, P, S>]
  : [];

type ElementOf<List> = List extends readonly (infer Element)[] ? Element : never;

type Remaining<Shape, Rest, P, S extends Side> = Rest extends keyof Shape
  ? ElementOf<Form<Shape[Rest], P, S>>[]
  : [];

type Each<Shape, Keys, P, S extends Side> = Keys extends keyof Shape ? Form<Shape[Keys], P, S> : never;

/** TypeScript doesn't know the order of declaration, so without listed keys an element may be any field. */
type Listed<Shape, Keys, Rest, P, S extends Side> = Keys extends
  | readonly [unknown, ...unknown[]]
  | readonly []
  ? [...Elements<Keys, Shape, P, S>, ...Remaining<Shape, Rest, P, S>]
  : (Each<Shape, Exclude<keyof Shape, Rest>, P, S> | ElementOf<Remaining<Shape, Rest, P, S>>)[];

/** An object that travels as an array. */
export type PositionalForm<T, W, S extends Side> = S extends "output"
  ? Plain<Fields<ShapeOf<T>, W, S>>
  : Listed<
      ShapeOf<T>,
      Get<Get<W, "tuple">, "keys">,
      Get<Get<W, "tuple">, "rest">,
      Inherited<W>,
      Get<W, "reuse"> extends "index" ? S : Whole<S>
    >;

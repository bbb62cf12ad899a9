// Importing this adds `.wire()` to every classic Zod schema, and the shape combinators to objects.
import * as z from "zod";
import type { NoFields, ShapeCombinators, Wire } from "./types/wire.js";
import { wire, ZodWire } from "./wire.js";

declare module "zod" {
  interface ZodType {
    /** Wraps this schema so that combinators can say how it travels as JSON. */
    wire(): this["_zod"] extends { readonly wire: unknown } ? this : Wire<this>;
  }
  interface ZodObject {
    /** `wire(this).passthroughInto(...)` */
    passthroughInto: ShapeCombinators<this, NoFields>["passthroughInto"];
    /** `wire(this).tagged(...)` */
    tagged: ShapeCombinators<this, NoFields>["tagged"];
    /** `wire(this).tuple(...)` */
    tuple: ShapeCombinators<this, NoFields>["tuple"];
  }
  interface ZodDiscriminatedUnion {
    /** `wire(this).tagged(...)` */
    tagged: ShapeCombinators<this, NoFields>["tagged"];
  }
}

type Method = (this: z.ZodType, ...args: unknown[]) => unknown;

function add(maker: object, name: string, value: Method): void {
  const { prototype } = maker as { prototype: object };
  // Zod copies the enumerable methods of ZodType onto each new schema, which reaches users' own kinds too.
  const enumerable = maker === z.ZodType;
  if (!(name in prototype))
    Object.defineProperty(prototype, name, { value, enumerable, writable: true, configurable: true });
}

function wireThis(this: z.ZodType): unknown {
  return wire(this);
}

const combinator = (name: string): Method =>
  function (...args) {
    return (Reflect.get(wire(this), name) as Method).apply(this, args);
  };

// Zod's constructors share no prototype, so schemas that already exist are reached through each one.
for (const [name, maker] of Object.entries({ ...z, ZodWire })) {
  if (/^Zod(?!.*Error$)/.test(name) && typeof maker === "function" && "init" in maker)
    add(maker, "wire", wireThis);
}
for (const name of ["passthroughInto", "tagged", "tuple"]) add(z.ZodObject, name, combinator(name));
add(z.ZodDiscriminatedUnion, "tagged", combinator("tagged"));

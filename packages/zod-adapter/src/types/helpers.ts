import type { SomeType } from "zod/v4/core";

/** An object with no members, and no index signature. */
export type NoFields = Record<never, never>;

/** Shows an intersection as one plain object. Distributes over a union. */
export type Plain<T> = T extends object ? { [K in keyof T]: T[K] } & {} : T;

/** `S[K]`, or `undefined` if it isn't set. */
export type Get<S, K> = K extends keyof S ? S[K] : undefined;

/**
 * `Far` with the members of `Near` laid over it. Settings are part of a wire's type, so they must not
 * keep the name of a type that isn't exported: a user's declaration file could not spell it.
 */
export type With<Far, Near> = Plain<
  ([keyof Far & keyof Near] extends [never] ? Far : Omit<Far, keyof Near>) & Near
>;

/** Not `never` for what is no schema: that would match every wrapper, and unwrapping `any` would not end. */
export type DefOf<T> = T extends SomeType ? T["_zod"]["def"] : undefined;

export type ShapeOf<T> = Get<DefOf<T>, "shape">;

export type IsUnion<T, All = T> = T extends unknown ? ([All] extends [T] ? false : true) : never;

export interface OptionalIn {
  _zod: { optin: "optional" | "defaulted" };
}

export interface OptionalOut {
  _zod: { optout: "optional" };
}

export interface Wired<Source = unknown, Settings = unknown> {
  _zod: { readonly wire: { source: Source; settings: Settings } };
}

/** What a classic Zod schema has and a mini one hasn't. */
export interface IsClassic {
  nullable: unknown;
}

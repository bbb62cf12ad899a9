// Each combinator checks its arguments and says what it changes in a wire's settings.
import { inherit, type Policy } from "@wireshape/core";
import { checkSettings, isObject, misuse } from "@wireshape/core/internal";
import { asObject } from "../describe/joined-object.js";
import { type Settings, type State, type Tagging, wrapsSource } from "../describe/state.js";
import { isPlainUnion } from "../describe/tags.js";
import { defOf, isSchema, kindOf, type Schema } from "../zod/internals.js";

type Change = Partial<Settings>;
type TypeName = "string" | "number" | "boolean";

/** The object that the method `name` works on. */
export function needObject({ source, settings }: State, name: string): Schema {
  if (wrapsSource(settings)) misuse(`.${name}() needs an object schema; call it on the schema inside`);
  const { type } = defOf(source);
  const object =
    asObject(source) ||
    misuse(
      `.${name}() needs an object schema, not ${type}${type === "intersection" ? " with another kind of side" : ""}`,
    );
  if ((name === "tuple" && settings.tagged) || (name === "tagged" && settings.tuple))
    misuse("a tuple can't be tagged");
  return object;
}

function needString(value: unknown, what: string): string {
  return typeof value === "string" ? value : misuse(`${what} must be a string`);
}

/** A copy of `given`, which may have only the named options, each of one of its listed types. */
function optionsOf<Options extends object>(
  given: Options | undefined = {} as Options,
  types: Record<string, readonly TypeName[]>,
): Options {
  const tests = Object.entries(types).map(([name, type]) => [
    name,
    (value: unknown) => (type as readonly string[]).includes(typeof value),
  ]);
  checkSettings("option", given, Object.fromEntries(tests));
  return { ...given };
}

const policy = ({ settings }: State, stated: Policy): Change => ({
  policy: inherit(settings.policy, stated),
});

export const COMBINATORS = {
  policy,
  strict: (state: State): Change => policy(state, { unknownKeys: "reject" }),
  exactNames: (state: State): Change => policy(state, { names: "exact" }),
  rejectNulls: (state: State): Change => policy(state, { nulls: "reject" }),

  passthroughInto(state: State, key: string, value?: Schema): Change {
    needObject(state, "passthroughInto");
    if (value !== undefined && !isSchema(value))
      misuse("the value schema of .passthroughInto() must be a Zod schema");
    return { capture: { key: needString(key, "the key of .passthroughInto()"), value } };
  },

  rename(state: State, names: Record<string, string | readonly string[] | undefined>): Change {
    needObject(state, "rename");
    if (!isObject(names)) misuse(".rename() takes an object of wire names by field");
    const given = Object.entries(names).flatMap(([key, name]) =>
      name === undefined ? [] : [[key, [name].flat()] as const],
    );
    return { rename: new Map([...(state.settings.rename ?? []), ...given]) };
  },

  flatten(state: State, ...keys: string[]): Change {
    needObject(state, "flatten");
    const added = keys.map((key) => needString(key, "a key of .flatten()"));
    return { flatten: [...(state.settings.flatten ?? []), ...added] };
  },

  tagged(state: State, key?: string | Tagging, variants?: Tagging["variants"], options?: Tagging): Change {
    const { source } = state;
    const isUnion =
      kindOf(source) === "DiscriminatedUnion" || (isPlainUnion(source) && typeof key !== "string");
    const choices = { fallback: ["string"], default: ["string", "number", "boolean"] } as const;
    if (isUnion && !wrapsSource(state.settings)) return { tagged: optionsOf(key as Tagging, choices) };
    needObject(state, "tagged");
    const pairs =
      Array.isArray(variants) && variants.every((pair) => Array.isArray(pair) && isSchema(pair[1]));
    if (!pairs && !isObject(variants)) misuse("the variants must be { tag: schema } or [[tag, schema], ...]");
    // Copied without running its getters, which may refer to the schema being made.
    const copy = pairs
      ? [...variants]
      : Object.defineProperties({}, Object.getOwnPropertyDescriptors(variants as object));
    const layout = optionsOf(options, { content: ["string"], external: ["boolean"], ...choices });
    return { tagged: { ...layout, key: needString(key, "the tag key"), variants: copy } };
  },

  tuple(state: State, keys?: readonly string[], options?: { rest?: string }): Change {
    needObject(state, "tuple");
    if (keys !== undefined && !Array.isArray(keys)) misuse("the keys of .tuple() must be an array");
    return { tuple: { keys: keys && [...keys], rest: optionsOf(options, { rest: ["string"] }).rest } };
  },

  reuseOnMerge(_state: State, how: Settings["reuse"]): Change {
    if (how === false || how === "index") return { reuse: how };
    if (!isObject(how)) misuse('.reuseOnMerge() takes false, "index" or { by }');
    return { reuse: { by: needString(optionsOf(how, { by: ["string"] }).by, "`by`") } };
  },
};

import type { Shape } from "@wireshape/core";
import { misuse } from "@wireshape/core/internal";
import type { Schema } from "../zod/internals.js";
import { asObject } from "./joined-object.js";
import { type Settings, type State, variantsOf } from "./state.js";
import { discriminatorOf, isTaggedUnion, optionsIn, tagsOf } from "./tags.js";

type Describe = (schema: Schema) => Shape;

function withReuse(shape: Shape, reuse: NonNullable<Settings["reuse"]>): Shape {
  if (shape.kind === "lazy") {
    let inner: Shape | undefined;
    return { ...shape, get: () => (inner ??= withReuse(shape.get(), reuse)) };
  }
  if ("inner" in shape)
    return {
      ...shape,
      inner: withReuse(shape.inner, reuse),
      ...(shape.kind === "scope" && { replace: false }),
    };
  const { kind } = shape;
  const positional = kind === "tuple" || kind === "positional";
  if (reuse === false) {
    return kind === "array" || positional || (kind === "leaf" && shape.type !== "unknown")
      ? misuse("reuseOnMerge(false) needs an object or a record; anything else is replaced already")
      : shape;
  }
  if (kind === "array" || (positional && reuse === "index")) return { ...shape, reuse } as Shape;
  return misuse(
    reuse === "index"
      ? 'reuseOnMerge("index") needs an array or a tuple'
      : "reuseOnMerge({ by }) needs an array of objects",
  );
}

/** The schema that a wire's combinators work on. For those of an object, an intersection is joined into one. */
export function subjectOf({ source, settings: { capture, rename, flatten, tagged, tuple } }: State): Schema {
  return ((capture || rename || flatten || tagged || tuple) && asObject(source)) || source;
}

function describeSubject(state: State, inline: Describe): Shape {
  const shape = inline(subjectOf(state));
  if (!isTaggedUnion(state)) return shape;
  const options = optionsIn(state.source);
  const key = discriminatorOf(options);
  const listed = options.map((option) => ({ tags: tagsOf(option, key), shape: inline(option) }));
  return { kind: "discriminated", host: state.source, checks: shape.checks, key, options: listed };
}

function reshape(source: Shape, settings: Settings, inline: Describe, child: Describe): Shape {
  const { policy, capture, rename, flatten, tagged, tuple } = settings;
  if (source.kind === "discriminated")
    return { ...source, fallback: tagged?.fallback, default: tagged?.default };
  if (source.kind !== "object") {
    return capture || rename || flatten || tagged || tuple
      ? misuse("an object with symbol keys can't take a shape combinator")
      : source;
  }
  const object: Shape = {
    ...source,
    rename,
    flatten,
    unknown: policy.unknownKeys ?? source.unknown,
    capture: capture?.key,
    rest: capture?.value ? child(capture.value) : source.rest,
  };
  if (tuple) return { kind: "positional", host: source.host, object, ...tuple };
  if (tagged?.key === undefined) return object;
  const variants = variantsOf(tagged).map(
    ([tag, variant]) => [tag, (tagged.content === undefined ? inline : child)(variant)] as const,
  );
  return { ...tagged, kind: "tagged", key: tagged.key, host: source.host, common: object, variants };
}

/**
 * A wire as a shape, without the checks chained onto it. `inline` describes the schemas that read the
 * wire's own value, and `child` those that read a member of it.
 */
export function describeWire(state: State, inline: Describe, child: Describe): Shape {
  const { source, settings } = state;
  const { policy, reuse, raw, numberText, embedded, runner, preprocess, recase } = settings;
  let shape: Shape;
  if (raw) shape = { kind: "leaf", type: "raw", host: source, runner };
  else if (numberText)
    shape = { kind: "leaf", type: "opaque", form: "numberText", expected: "number", host: source, runner };
  else if (embedded) shape = { kind: "embedded", content: child(source), runner };
  else if (preprocess) shape = { kind: "preprocess", convert: preprocess, inner: inline(source) };
  else if (recase) shape = recase(inline(source));
  else shape = reshape(describeSubject(state, inline), settings, inline, child);
  return {
    kind: "scope",
    policy,
    replace: reuse === false,
    inner: reuse === undefined ? shape : withReuse(shape, reuse),
  };
}

// Generates plain Zod schemas, each with its source text and a way to sample values that mostly fit.
import * as z from "zod";

const MAKERS = {
  object: z.object,
  strictObject: z.strictObject,
  looseObject: z.looseObject,
  union: z.union,
  xor: z.xor ?? z.union,
};
const KEYS = ["a", "b", "c", "d"];

/** Whether a union gets the very value that `schema` is given to encode. */
function isUnion(schema) {
  const { type, innerType, getter, out, in: input } = schema._zod.def;
  return type === "union" || [innerType, getter?.(), out, input].some((inner) => inner && isUnion(inner));
}

export function plainSchemas(rng, { asynchronous = false } = {}) {
  const counter = { calls: 0, refusedUnions: 0 };
  const counted =
    (callback) =>
    (...args) => {
      counter.calls++;
      return callback(...args);
    };
  const maybeAsync = (callback) =>
    asynchronous && rng.chance(0.5) ? counted(async (...args) => callback(...args)) : counted(callback);
  const size = (value) =>
    JSON.stringify(value, (_, part) => (typeof part === "bigint" ? 1 : part))?.length ?? 0;
  const refinementOf = (schema, modulus) =>
    maybeAsync((value) => {
      const passes = size(value) % modulus !== 0;
      if (!passes && isUnion(schema)) counter.refusedUnions++;
      return passes;
    });
  const made = (text, schema, sample) => ({ text, schema, sample });
  const from = (text, schema, values) => made(text, schema, () => rng.pick(values));

  const leaves = [
    () => from("string", z.string(), ["", "a", 'q"\n', "é😀"]),
    () => from("string.min(2).max(3)", z.string().min(2).max(3), ["ab", "abc", "😀", "😀😀", "abcd"]),
    () => from("string.trim", z.string().trim(), [" a ", "b"]),
    () => from("email", z.email(), ["a@example.com", "a@example.com", "a"]),
    () => from("number", z.number("a number, please"), [0, -1.5, 1e21, 3]),
    () => from("int.positive.lt(9)", z.int().positive().lt(9), [1, 8, 2, 9, 0]),
    () => from("boolean", z.boolean(), [true, false]),
    () => from("null", z.null(), [null]),
    () => from("undefined", z.undefined(), [undefined]),
    () => from("literal", z.literal(["x", 1]), ["x", 1]),
    () => from("enum", z.enum(["x", "y"]), ["x", "y"]),
    () => from("unknown", z.unknown(), [1, "x", { k: [1] }, null]),
    () => from("coerce.number", z.coerce.number(), ["12", 3, true]),
    () => from("date", z.date(), [new Date(0)]),
    () => from("json", z.json(), [1, { k: [1, null, "x"] }, []]),
    () => made("set", z.set(z.number()), () => new Set([1])),
  ];

  const shapeOf = (depth, keys = rng.some(KEYS, 3)) => {
    const fields = keys.map((key) => [key, any(depth + 1)]);
    const each = (part) => fields.map(([key, field]) => [key, part(field)]);
    return {
      text: each((field) => field.text).map((entry) => entry.join(": ")),
      shape: Object.fromEntries(each((field) => field.schema)),
      sample: () =>
        Object.fromEntries(
          each((field) => field.sample()).filter(([, v]) => v !== undefined || rng.chance(0.3)),
        ),
    };
  };
  const objectOf = (depth, keys) => {
    const { text, shape, sample } = shapeOf(depth, keys);
    const kind = rng.pick(["object", "object", "strictObject", "looseObject"]);
    return made(`${kind}({${text}})`, MAKERS[kind](shape), sample);
  };
  const wrap =
    (name, make, also = []) =>
    (depth) => {
      const inner = any(depth + 1);
      const sample = () => (also.length && rng.chance(0.3) ? rng.pick(also) : inner.sample());
      return made(`${inner.text}.${name}`, make(inner.schema, inner), sample);
    };
  const unionOf = (name) => (depth) => {
    const options = [any(depth + 1), ...rng.times(2, () => any(depth + 1))];
    const schema = MAKERS[name](options.map((option) => option.schema));
    return made(`${name}(${options.map((option) => option.text)})`, schema, () => rng.pick(options).sample());
  };
  const recordOf = (text, make, keys) => (depth) => {
    const value = any(depth + 1);
    return made(`${text}(${value.text})`, make(value.schema), () =>
      Object.fromEntries(keys.filter(() => rng.chance(0.8)).map((key) => [key, value.sample()])),
    );
  };

  const composites = [
    objectOf,
    objectOf,
    objectOf,
    (depth) => {
      const [{ text, shape, sample }, rest] = [shapeOf(depth), any(depth + 1)];
      return made(`object({${text}}).catchall(${rest.text})`, z.object(shape).catchall(rest.schema), () => ({
        ...sample(),
        other: rest.sample(),
      }));
    },
    (depth) => {
      const [element, bounded] = [any(depth + 1), rng.chance(0.4)];
      const schema = bounded ? z.array(element.schema).min(1).max(2) : z.array(element.schema);
      return made(`array(${element.text}, ${bounded})`, schema, () => rng.times(3, element.sample));
    },
    (depth) => {
      const [items, rest] = [
        rng.times(3, () => any(depth + 1)),
        rng.chance(0.3) ? any(depth + 1) : undefined,
      ];
      const schemas = items.map((item) => item.schema);
      // Zod mixes up the indexes of async elements in the rest, and before 4.4 in the items too.
      if (asynchronous && (rest || z.core.version.minor < 4)) return objectOf(depth);
      return made(
        `tuple([${items.map((item) => item.text)}], ${rest?.text})`,
        rest ? z.tuple(schemas, rest.schema) : z.tuple(schemas),
        () => [...items.map((item) => item.sample()), ...(rest ? rng.times(2, rest.sample) : [])],
      );
    },
    recordOf("record", (value) => z.record(z.string().min(2), value), ["kk", "ll", "12"]),
    recordOf("enumRecord", (value) => z.record(z.enum(["x", "y"]), value), ["x", "y"]),
    recordOf("partialRecord", (value) => z.partialRecord(z.enum(["x", "y"]), value), ["x", "y"]),
    recordOf("numberRecord", (value) => z.record(z.number(), value), ["1", "2.5"]),
    unionOf("union"),
    unionOf("union"),
    unionOf("xor"),
    (depth) => {
      // Objects with the same members, so that an option gets far before it fails.
      const options = [0, 1, 2].map(() => {
        const object = objectOf(depth + 1, rng.some(KEYS.slice(0, 3), 3));
        return rng.chance(0.3)
          ? made(
              `${object.text}.refine`,
              object.schema.refine(maybeAsync((value) => size(value) % 3 !== 0)),
              object.sample,
            )
          : object;
      });
      const name = rng.pick(["union", "union", "xor"]);
      const schema = MAKERS[name](options.map((option) => option.schema));
      return made(`${name}(${options.map((option) => option.text)})`, schema, () =>
        rng.pick(options).sample(),
      );
    },
    (depth) => {
      const options = ["p", "q"].map((tag) => ({ tag, ...shapeOf(depth) }));
      const schemas = options.map(({ tag, shape }) => z.object({ t: z.literal(tag), ...shape }));
      return made(
        `discriminated(${options.map((o) => `{${o.text}}`)})`,
        z.discriminatedUnion("t", schemas),
        () => {
          const { tag, sample } = rng.pick(options);
          return rng.chance(0.5) ? { t: tag, ...sample() } : { ...sample(), t: tag };
        },
      );
    },
    (depth) => {
      const [left, right] = [objectOf(depth, ["a", "b"]), objectOf(depth, ["c"])];
      return made(`${left.text} & ${right.text}`, z.intersection(left.schema, right.schema), () => ({
        ...left.sample(),
        ...right.sample(),
      }));
    },
    (depth) => {
      const leaf = any(depth + 1);
      const tree = z.object({
        a: leaf.schema,
        get b() {
          return z.array(tree).optional();
        },
      });
      const sample = (level = 0) => ({
        a: leaf.sample(),
        ...(level < 2 && { b: rng.times(2, () => sample(level + 1)) }),
      });
      return made(`tree(${leaf.text})`, tree, () => sample());
    },
    (depth) => {
      // The sides share a member, and may disagree about it.
      const [left, change] = [any(depth + 1), rng.pick([(value) => value, (value) => [value]])];
      const right = z.codec(left.schema, z.any(), { decode: change, encode: (value) => value });
      return made(
        `shared(${left.text}, ${change})`,
        z.object({ a: left.schema }).and(z.object({ a: right })),
        () => ({ a: left.sample() }),
      );
    },
    (depth) => {
      const leaf = any(depth + 1);
      const make = () =>
        z.object({
          a: leaf.schema,
          get b() {
            return z.array(make());
          },
        });
      const sample = (level = 0) => ({
        a: leaf.sample(),
        b: level < 2 ? rng.times(1, () => sample(level + 1)) : [],
      });
      return made(`factory(${leaf.text})`, make(), () => sample());
    },
    (depth) => {
      const leaf = any(depth + 1);
      const nested = z.lazy(() => z.union([leaf.schema, z.array(nested)]));
      const sample = (level = 0) =>
        level < 2 && rng.chance(0.6) ? rng.times(2, () => sample(level + 1)) : leaf.sample();
      return made(`nested(${leaf.text})`, nested, () => sample());
    },
    (depth) => {
      const leaf = any(depth + 1);
      const [first, second] = [rng.pick(["x", "y"]), rng.pick(["b", "c"])];
      const term = z.union([
        z.object({ b: z.lazy(() => term), t: z.literal("x") }),
        z.lazy(() => z.object({ [second]: z.array(term), t: z.literal(first) })),
        z.object({ a: leaf.schema }),
      ]);
      const sample = (level = 0) => {
        if (level > 1 || rng.chance(0.3)) return { a: leaf.sample() };
        return rng.chance(0.5)
          ? { b: sample(level + 1), t: "x" }
          : { [second]: [sample(level + 1)], t: first };
      };
      return made(`nested union(${first}, ${second}, ${leaf.text})`, term, () => sample());
    },
    wrap("optional", (s) => s.optional(), [undefined]),
    wrap("optional", (s) => s.optional(), [undefined]),
    wrap("exactOptional", (s) => s.exactOptional?.() ?? s),
    wrap("nullable", (s) => s.nullable(), [null]),
    wrap("nonoptional", (s) => s.nonoptional()),
    wrap("readonly", (s) => s.readonly()),
    wrap("default", (s) => s.default(counted(() => "preset")), [undefined]),
    wrap("prefault", (s, inner) => s.prefault(inner.sample()), [undefined]),
    wrap("catch", (s) => s.catch(counted(({ error }) => error.issues.map((issue) => issue.message)))),
    wrap("refine", (s) => s.refine(refinementOf(s, 5))),
    wrap("refine(abort)", (s) => s.refine(refinementOf(s, 7), { abort: true, path: ["a"] })),
    wrap("overwrite", (s) =>
      s.overwrite(counted((value) => (typeof value === "number" ? value + 1 : value))),
    ),
    wrap("transform", (s) => s.transform(maybeAsync((value) => [size(value)]))),
    wrap("pipe", (s) => s.pipe(z.any().refine(maybeAsync((value) => size(value) % 6 !== 0)))),
    wrap("preprocess", (s) =>
      z.preprocess(
        maybeAsync((value) => value),
        s,
      ),
    ),
    wrap("codec", (s) =>
      z.codec(s, z.any(), { decode: maybeAsync((value) => value), encode: maybeAsync((value) => value) }),
    ),
  ];

  function any(depth) {
    return rng.chance(depth / 4) ? rng.pick(leaves)() : rng.pick(composites)(depth);
  }
  return { ...any(0), counter };
}

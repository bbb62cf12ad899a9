// Generates chains of combinators. Each comes with a model that builds a wire value and its decoded
// value side by side, without using wireshape, so that it is an independent oracle.

import { embeddedJson, numberText, preprocess, rawJson, wire } from "wireshape";
import * as z from "zod";
import { toText } from "./to-text.js";

const CASINGS = ["declared", "snake_case", "kebab-case", "camelCase", "PascalCase", "SCREAMING_SNAKE_CASE"];
const SPELLINGS = Object.fromEntries(
  [
    "userID user_id user-id userId UserId USER_ID",
    "name name name name Name NAME",
    "sha256Sum sha256_sum sha256-sum sha256Sum Sha256Sum SHA256_SUM",
    "line1 line1 line1 line1 Line1 LINE1",
    "created_at created_at created-at createdAt CreatedAt CREATED_AT",
    "HTTPServer http_server http-server httpServer HttpServer HTTP_SERVER",
    "tagKind tag_kind tag-kind tagKind TagKind TAG_KIND",
    "theBody the_body the-body theBody TheBody THE_BODY",
    "-1 -1 -1 -1 -1 -1",
    "partOne part_one part-one partOne PartOne PART_ONE",
    "thePart the_part the-part thePart ThePart THE_PART",
    "subTrees sub_trees sub-trees subTrees SubTrees SUB_TREES",
  ].map((row) => [row.split(" ")[0], row.split(" ")]),
);
const spelled = (key, policy) => SPELLINGS[key][CASINGS.indexOf(policy.casing ?? "declared")];
const COMMON_KEYS = ["userID", "name", "sha256Sum"];
const VARIANT_KEYS = ["line1", "created_at", "HTTPServer", "-1"];
const ODD_NAMES = ["0", "", 'q"]);throw 1//', "a/b~", "é😀", "constructor"];

/** A sample is `[wire, decoded]`; `GONE` on either side is a missing member. */
const GONE = Symbol("gone");

export function wiredSchemas(rng, { defaults = false } = {}) {
  const made = (text, schema, sample, more = {}) => ({ text, schema, sample, ...more });
  const same = (text, schema, values) =>
    made(text, schema, () =>
      Array(2)
        .fill(rng.pick(values))
        .map((v) => structuredClone(v)),
    );
  const inForm = (text, schema, values) =>
    made(text, schema, ({ bigints, dates }) => {
      const value = structuredClone(rng.pick(values));
      if (typeof value === "bigint") return [bigints === "string" ? `${value}` : value, value];
      const forms = value instanceof Date && {
        iso: value.toISOString(),
        unixSeconds: value / 1000,
        unixMillis: +value,
      };
      return [forms?.[dates] ?? structuredClone(value), value];
    });
  const untyped = [1, "x", 18446744073709551615n, { id: -9007199254740993n, list: [null, 0.1] }, []];
  const leaves = [
    () =>
      same("string", z.string(), ["", "plain text that is long", '"\\\n\u2028', "é😀\ud800", "</script>"]),
    () => same("number", z.number(), [0, -0, -1.5, 1e21, 2 ** 60, 5e-324, 0.1 + 0.2]),
    () => same("int", z.int().min(1), [1, 2 ** 53 - 1]),
    () => inForm("int64", z.int64(), [0n, 9007199254740993n, -(2n ** 63n), 1234567890123456800n]),
    () => inForm("z.date", z.date(), [new Date(0), new Date(-1), new Date(1709208000123)]),
    () =>
      inForm("number|bigint", z.union([z.number(), z.bigint()]), [
        1,
        0.5,
        76561198000000020n,
        76561198000000016n,
      ]),
    () =>
      made("numberText", numberText(), () =>
        rng.pick([
          [1.5, "1.5"],
          [-9007199254740993n, "-9007199254740993"],
        ]),
      ),
    () => same("boolean", z.boolean(), [true, false]),
    () => same("enum", z.enum(["on", 'o"ff']), ["on", 'o"ff']),
    () => same("unknown", z.unknown(), untyped),
    () => same("number|string", z.union([z.number(), z.string()]), [1, "1"]),
    () => made("raw", rawJson(), () => [{ k: [1] }, '{"k":[1]}']),
    () => {
      const codec = z.codec(z.int(), z.date(), { decode: (ms) => new Date(ms), encode: (date) => +date });
      return made("date", codec, () => [5, new Date(5)]);
    },
  ];

  const policyOf = () => {
    const choices = {
      casing: CASINGS,
      unknownKeys: ["strip", "reject", "keep"],
      names: ["declared", "exact", "ignoreCase", "ignoreCaseAndSeparators"],
      nulls: ["declared", "reject", "absent", ...(defaults ? ["omit"] : [])],
      bigints: ["declared", "string"],
      dates: ["declared", "iso", "unixSeconds", "unixMillis"],
      // The model writes every default and null, so "omit" is for the tests that compare decoded values.
      ...(defaults && { defaults: ["write", "omit"] }),
    };
    return Object.fromEntries(
      Object.entries(choices)
        .filter(() => rng.chance(0.3))
        .map(([name, values]) => [name, rng.pick(values)]),
    );
  };

  const fieldOf = (depth) => {
    const inner = any(depth + 1);
    if (defaults && rng.chance(0.2)) {
      const preset = inner.sample({})[1];
      // A default must be valid under any inherited policy, so only primitives are used.
      if (typeof preset !== "object") {
        return made(`${inner.text}.default`, inner.schema.default(preset), (p) =>
          rng.chance(0.4) ? [GONE, preset] : inner.sample(p),
        );
      }
    }
    if (defaults && rng.chance(0.2)) {
      return made(`${inner.text}|null`, inner.schema.nullable(), (p) =>
        rng.chance(0.6) ? [null, null] : inner.sample(p),
      );
    }
    if (rng.chance(0.7)) return inner;
    return made(`${inner.text}?`, inner.schema.optional(), (p) =>
      rng.chance(0.4) ? [GONE, GONE] : inner.sample(p),
    );
  };

  const fieldsOf = (depth, keys, make = fieldOf) => {
    const fields = keys.map((key) => [key, make(depth)]);
    return {
      keys,
      text: `{${fields.map(([key, field]) => `${key}: ${field.text}`)}}`,
      schema: z.object(Object.fromEntries(fields.map(([key, field]) => [key, field.schema]))),
      fill([sent, decoded], policy, renamed = {}) {
        for (const [key, field] of fields) {
          const pair = field.sample(policy);
          if (pair[0] !== GONE) sent[renamed[key]?.[0] ?? spelled(key, policy)] = pair[0];
          if (pair[1] !== GONE) decoded[key] = pair[1];
        }
        return [sent, decoded];
      },
    };
  };

  const strangers = () =>
    Object.fromEntries(
      rng.some(["x_y", "7", "extra", "raw"], 2).map((name) => [name, structuredClone(rng.pick(untyped))]),
    );
  const addUnknown = ([sent, decoded], policy, captures) => {
    const more = captures ? strangers() : policy.unknownKeys === "keep" ? { x_y: 1 } : {};
    return [
      { ...sent, ...more },
      { ...decoded, ...(captures ? { extra: structuredClone(more) } : more) },
    ];
  };

  /** Applies the calls in a random order, with a policy among them. */
  const chain = (text, source, calls, sample) => {
    const own = policyOf();
    // An object can be reused by index only once it is a tuple.
    const last = ([method]) => Number(method === "reuseOnMerge");
    const steps = rng.shuffle([...calls, ["policy", own]]).sort((a, b) => last(a) - last(b));
    const schema = steps.reduce((sofar, [method, ...args]) => sofar[method](...args), wire(source));
    const shown = steps.map(
      ([method, ...args]) =>
        `.${method}(${JSON.stringify(args.filter((arg) => !/_zod|"def"/.test(safe(arg))))})`,
    );
    return made(`wire(${text})${shown.join("")}`, schema, (outer) => sample({ ...outer, ...own }));
  };
  const safe = (value) => (Array.isArray(value?.[0]) ? "_zod" : JSON.stringify(value));
  const renaming = (keys) => {
    const names = rng.shuffle(ODD_NAMES);
    return Object.fromEntries(
      keys
        .filter(() => rng.chance(0.25))
        .map((key) => [key, rng.chance(0.5) ? [names.pop()] : [names.pop(), `old ${key}`]]),
    );
  };

  const taggedOf = (depth) => {
    const common = fieldsOf(depth, rng.some(COMMON_KEYS, 2));
    const layout = rng.pick(["inline", "adjacent", "external"]);
    const variants = rng
      .pick([
        ["cat", "dog"],
        [1, true],
      ])
      .map((tag) => [tag, layout === "inline" ? fieldsOf(depth, rng.some(VARIANT_KEYS, 2)) : any(depth + 1)]);
    const options = {
      ...(layout !== "inline" && { content: "theBody", external: layout === "external" }),
      ...(rng.chance(0.4) && { fallback: "other" }),
      ...(rng.chance(0.3) && { default: variants[0][0] }),
    };
    const [captures, renamed] = [rng.chance(0.3), renaming(common.keys)];
    const calls = [
      ["tagged", "tagKind", variants.map(([tag, variant]) => [tag, variant.schema]), options],
      ["rename", renamed],
      ...(captures ? [["passthroughInto", "extra"]] : []),
    ];
    return chain(
      `${common.text} | ${variants.map(([, variant]) => variant.text).join(" | ")}`,
      common.schema,
      calls,
      (policy) => {
        const [sent, decoded] = common.fill([{}, {}], policy, renamed);
        const tagName = spelled("tagKind", policy);
        if (options.fallback && rng.chance(0.3)) {
          const raw = layout === "external" ? { eel: [1] } : { [tagName]: "eel", ...strangers() };
          return [
            { ...sent, ...raw },
            { ...decoded, tagKind: "other", raw: structuredClone(raw), ...(captures && { extra: {} }) },
          ];
        }
        const [tag, variant] = rng.pick(variants);
        decoded.tagKind = tag;
        if (layout === "inline") variant.fill([sent, decoded], policy);
        else
          [sent[layout === "external" ? tag : spelled("theBody", policy)], decoded.theBody] =
            variant.sample(policy);
        if (layout === "external") return addUnknown([sent, decoded], policy, captures);
        return addUnknown(
          [rng.chance(0.5) ? { [tagName]: tag, ...sent } : { ...sent, [tagName]: tag }, decoded],
          policy,
          captures,
        );
      },
    );
  };

  const unzip = (pairs) => [pairs.map((pair) => pair[0]), pairs.map((pair) => pair[1])];
  const composites = [
    (depth) => {
      const fields = fieldsOf(depth, rng.some([...COMMON_KEYS, ...VARIANT_KEYS], 3));
      const schema = rng.chance(0.3) ? fields.schema.refine(() => true) : fields.schema;
      return made(fields.text, schema, (policy) => addUnknown(fields.fill([{}, {}], policy), policy, false));
    },
    (depth) => {
      const fields = fieldsOf(depth, rng.some([...COMMON_KEYS, ...VARIANT_KEYS], 4));
      const [captures, renamed] = [rng.chance(0.6), renaming(fields.keys)];
      const calls = [["rename", renamed], ...(captures ? [["passthroughInto", "extra"]] : [])];
      return chain(fields.text, fields.schema, calls, (policy) =>
        addUnknown(fields.fill([{}, {}], policy, renamed), policy, captures),
      );
    },
    taggedOf,
    (depth) => {
      const [own, inner] = [
        fieldsOf(depth, rng.some(COMMON_KEYS, 2)),
        fieldsOf(depth, rng.some(VARIANT_KEYS, 2)),
      ];
      const layout = rng.pick(["object", "inline", "external"]);
      // It has a member that is always there, so that it can be told from one that is absent.
      const parts = {
        object: () => inner.schema.extend({ partOne: z.int() }),
        inline: () =>
          wire(inner.schema).tagged("tagKind", { cat: z.object({ partOne: z.int() }), dog: z.object({}) }),
        external: () =>
          wire(inner.schema).tagged(
            "tagKind",
            { cat: z.int(), dog: z.int() },
            { content: "partOne", external: true },
          ),
      };
      const [optional, captures] = [rng.chance(0.4), rng.chance(0.4)];
      const part = optional ? parts[layout]().optional() : parts[layout]();
      const calls = [["flatten", "thePart"], ...(captures ? [["passthroughInto", "extra"]] : [])];
      return chain(
        `${own.text} + ${layout}${inner.text}${optional ? "?" : ""}`,
        own.schema.extend({ thePart: part }),
        calls,
        (policy) => {
          const [sent, decoded] = own.fill([{}, {}], policy);
          if (!optional || rng.chance(0.7)) {
            decoded.thePart = inner.fill(
              [sent, { partOne: 1, ...(layout !== "object" && { tagKind: "cat" }) }],
              policy,
            )[1];
            sent[layout === "external" ? "cat" : spelled("partOne", policy)] = 1;
            if (layout === "inline") sent[spelled("tagKind", policy)] = "cat";
          }
          return addUnknown([sent, decoded], policy, captures);
        },
      );
    },
    (depth) => {
      const [key] = rng.shuffle(COMMON_KEYS);
      const inner = rng.pick(leaves)();
      // One member, since the model doesn't know the order in which several are written.
      return made(
        `embedded(${inner.text})`,
        embeddedJson(z.object({ [key]: z.array(inner.schema) })),
        (policy) => {
          const [sent, decoded] = unzip(rng.times(2 - Math.min(depth, 1), () => inner.sample(policy)));
          return [toText({ [spelled(key, policy)]: sent }), { [key]: decoded }];
        },
      );
    },
    (depth) => {
      const inner = any(depth + 1);
      return made(
        `preprocess(${inner.text})`,
        preprocess((value) => value, inner.schema),
        inner.sample,
      );
    },
    (depth) => {
      const fields = fieldsOf(depth, rng.some(COMMON_KEYS, 3));
      return made(`${fields.text}|false`, z.union([z.literal(false), fields.schema]), (policy) =>
        rng.chance(0.3) ? [false, false] : addUnknown(fields.fill([{}, {}], policy), policy, false),
      );
    },
    (depth) => {
      const keys = rng.some(COMMON_KEYS, 3);
      const fields = keys.map(() => any(depth + 1));
      const rest = rng.chance(0.4) ? any(depth + 1) : undefined;
      const shape = {
        ...Object.fromEntries(rng.shuffle(keys.map((key, i) => [key, fields[i].schema]))),
        ...(rest && { line1: z.array(rest.schema) }),
      };
      const calls = [
        ["tuple", keys, rest ? { rest: "line1" } : {}],
        ...(rng.chance(0.4) ? [["reuseOnMerge", "index"]] : []),
      ];
      return chain(
        `[${fields.map((field) => field.text)}, ...${rest?.text}]`,
        z.object(shape),
        calls,
        (policy) => {
          const [sent, values] = unzip(fields.map((field) => field.sample(policy)));
          const tail = unzip(rest ? rng.times(2, () => rest.sample(policy)) : []);
          return [
            [...sent, ...tail[0]],
            {
              ...Object.fromEntries(keys.map((key, i) => [key, values[i]])),
              ...(rest && { line1: tail[1] }),
            },
          ];
        },
      );
    },
    (depth) => {
      const element = any(depth + 1);
      const calls = rng.chance(0.5) ? [["reuseOnMerge", "index"]] : [];
      return chain(`${element.text}[]`, z.array(element.schema), calls, (policy) =>
        unzip(rng.times(2, () => element.sample(policy))),
      );
    },
    (depth) => {
      const value = any(depth + 1);
      return made(`record(${value.text})`, z.record(z.string(), value.schema), (policy) => {
        const keys = rng.some(["someKey", "other_key", "3"], 2);
        return unzip(keys.map(() => value.sample(policy))).map((side) =>
          Object.fromEntries(keys.map((key, i) => [key, side[i]])),
        );
      });
    },
    (depth) => {
      const inner = any(depth + 1);
      return made(`${inner.text}|null`, inner.schema.nullable(), (policy) =>
        rng.chance(0.3) ? [null, null] : inner.sample(policy),
      );
    },
    (depth) => {
      const [left, right] = [
        fieldsOf(depth, rng.some(COMMON_KEYS, 2)),
        fieldsOf(depth, rng.some(VARIANT_KEYS, 2)),
      ];
      return made(`${left.text} & ${right.text}`, z.intersection(left.schema, right.schema), (policy) =>
        addUnknown(right.fill(left.fill([{}, {}], policy), policy), policy, false),
      );
    },
    (depth) => {
      const options = ["cat", "dog"].map((tag) => [tag, fieldsOf(depth, rng.some(VARIANT_KEYS, 2))]);
      const union = z.discriminatedUnion(
        "tagKind",
        options.map(([tag, { schema }]) => schema.extend({ tagKind: z.literal(tag) })),
      );
      return made(`discriminated(${options.map(([, fields]) => fields.text)})`, union, (policy) => {
        const [tag, fields] = rng.pick(options);
        return fields.fill([{ [spelled("tagKind", policy)]: tag }, { tagKind: tag }], policy);
      });
    },
    (depth) => {
      const fields = fieldsOf(depth, rng.some(COMMON_KEYS, 2));
      const tree = z.object({ ...fields.schema.shape, subTrees: z.array(z.lazy(() => tree)) });
      const sample = (policy, level = 0) => {
        const [sent, decoded] = fields.fill([{}, {}], policy);
        [sent[spelled("subTrees", policy)], decoded.subTrees] = unzip(
          level < 2 ? rng.times(2, () => sample(policy, level + 1)) : [],
        );
        return [sent, decoded];
      };
      return made(`tree(${fields.text})`, tree, (policy) => sample(policy));
    },
  ];

  function any(depth) {
    return rng.chance(depth / 3) ? rng.pick(leaves)() : rng.pick(composites)(depth);
  }
  const root = any(0);
  const { text, schema, sample } = root.schema.parseJson
    ? root
    : chain(root.text, root.schema, [], root.sample);
  return { text, schema, sample: () => sample({}) };
}

// Schemas that recur through a factory have no end: each level is a new schema.
import { expect, test } from "vitest";
import { tagged, wire } from "wireshape";
import * as z from "zod";

const kids = (next) => ({
  t: z.literal("a"),
  get kids() {
    return z.array(next());
  },
});

const FACTORIES = {
  "a getter": (next) => z.object(kids(next)),
  "z.lazy": (next) => z.object({ t: z.literal("a"), kids: z.array(z.lazy(next)) }),
  "a discriminated union": (next) =>
    z.discriminatedUnion("t", [z.object(kids(next)), z.object({ t: z.literal("b") })]),
  ".extend()": (next) => z.object(kids(next)).extend({ more: z.int().optional() }),
  "a wire at each level": (next) => wire(z.object(kids(next))).strict(),
  tagged: (next) => tagged("t", { a: z.object(kids(next)) }),
  "three getters": (next) =>
    z.object({
      t: z.literal("a"),
      get kids() {
        return z.array(next());
      },
      get left() {
        return next().optional();
      },
      get right() {
        return next().optional();
      },
    }),
};

/** Older releases run a getter again when its shape is read again. */
const repeats = z.core.version.minor < 6 ? 4 : 1;

const nested = (levels) => ({ t: "a", kids: levels ? [nested(levels - 1)] : [] });

test.for(Object.entries(FACTORIES))(
  "through %s, it runs only as deep as the input and a little more",
  ([name, make], { skip }) => {
    // Before 4.6 Zod's own `.extend()` may run the getters at once.
    skip(name === ".extend()" && z.core.version.minor < 6);
    let runs = 0;
    const factory = () => {
      runs++;
      return make(factory);
    };
    const schema = factory();
    const wired = wire(schema).policy({ casing: "snake_case" });
    const use = (value) => {
      for (let i = 0; i < 2; i++)
        expect(wired.parse(wired.encode(wired.parseJson(wired.stringify(value))))).toEqual(value);
      expect(wired.merge(value, value)).toEqual(value);
      expect(z.parse(schema, value)).toEqual(value);
    };
    use(nested(2));
    expect(runs / repeats).toBeLessThan(name === "three getters" ? 250 : 30);
    use(nested(60));
    expect(runs / repeats).toBeLessThan(name === "three getters" ? 2000 : 150);
    expect(wired.safeParse({ t: "a", kids: [{ t: "a", kids: 1 }] }).error.issues[0].path).toEqual([
      "kids",
      0,
      "kids",
    ]);
  },
);

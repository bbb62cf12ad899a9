import { expect, test } from "vitest";
import { deepFreeze, forAll } from "./support/random.js";
import { toText, wiredSchemas } from "./support/wired-schemas.js";

test("a chain of combinators decodes and encodes as the model says, and changes no input", () =>
  forAll(150, async (rng) => {
    const { schema, text, sample } = wiredSchemas(rng);
    for (const [sent, decoded] of [sample(), sample(), sample()].map(deepFreeze)) {
      const context = `${text} on ${toText(sent)}`;
      expect(schema.safeParse(sent), context).toEqual({ success: true, data: decoded });
      expect(schema.safeEncode(decoded), context).toEqual({ success: true, data: sent });
      expect(await schema.parseAsync(sent), context).toStrictEqual(decoded);
      expect(await schema.encodeAsync(decoded), context).toEqual(sent);
    }
  }));

test("parseJson(stringify(v)) equals v, with 64-bit ids in declared and captured members", () =>
  forAll(150, (rng) => {
    const { schema, text, sample } = wiredSchemas(rng);
    for (const [sent, decoded] of [sample(), sample(), sample()]) {
      const context = `${text} on ${toText(sent)}`;
      const written = schema.stringify(
        decoded,
        rng.pick([undefined, undefined, { space: 2 }, { escapeHtml: true }]),
      );
      expect(JSON.parse(written), context).toEqual(JSON.parse(toText(sent)));
      expect(schema.safeParseJson(written), context).toEqual({ success: true, data: decoded });
      expect(schema.parseJson(toText(sent)), context).toStrictEqual(decoded);
    }
  }));

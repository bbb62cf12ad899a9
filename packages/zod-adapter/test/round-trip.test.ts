import { expect, test } from "vitest";
import { asRows, deepFreeze, forAll } from "./support/random.js";
import { toText } from "./support/to-text.js";
import { wiredSchemas } from "./support/wired-schemas.js";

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

test("what is written with defaults, left out or not, reads back the same", () =>
  forAll(150, (rng) => {
    const { schema, text, sample } = wiredSchemas(rng, { defaults: true });
    const omitting = schema.policy({ defaults: "omit" });
    for (const [, decoded] of [sample(), sample()]) {
      const written = omitting.stringify(decoded);
      expect(omitting.safeParseJson(written), `${text} on ${written}`).toEqual({
        success: true,
        data: decoded,
      });
    }
  }));

test("a value whose fields are getters of a class is written and merged as the plain one", () =>
  forAll(100, (rng) => {
    const { schema, text, sample } = wiredSchemas(rng);
    const [[, decoded], [patch]] = [sample(), sample()];
    const rows = asRows(
      decoded,
      /^(userID|name|sha256Sum|line1|created_at|HTTPServer|tagKind|theBody|thePart)$/,
    );
    expect(schema.stringify(rows), text).toBe(schema.stringify(decoded));
    const written = (value) => JSON.parse(schema.stringify(schema.merge(value, patch)));
    expect(written(rows), text).toEqual(written(decoded));
  }));

// Ajv, on the JSON Schema of each form, is held to the wire. The exceptions are those that the manual lists.
import { expect, test } from "vitest";
import { wireForm } from "wireshape";
import { validator } from "./support/form-cases.js";
import { zodHas } from "./support/issues.js";
import { damage, forAll } from "./support/random.js";
import { toText } from "./support/to-text.js";
import { wiredSchemas } from "./support/wired-schemas.js";

const isObject = (value) => value?.constructor === Object;

/** Runs `property` on generated wires, with the validator of one form and samples as `[sent, decoded]`. */
const forForms = (as, property) =>
  forAll(60, (rng) => {
    const { schema, text, sample } = wiredSchemas(rng, { defaults: true });
    // Ajv reads inherited properties, and doesn't miss a required member whose name is empty.
    if (/constructor|\[""/.test(text)) return;
    // A preprocessing function may supply a missing member, which an untyped schema then takes.
    if (/preprocess\([^{]*unknown/.test(text)) return;
    // Zod can't show the default of an untyped schema if that is a bigint.
    if (/unknown(\|null|\))*\.default/.test(text)) return;
    // Before Zod 4.4, an object takes input that lacks an untyped field, which its JSON Schema requires.
    if (!zodHas(4) && /unknown(?!Keys)/.test(text)) return;
    const form = as ? wireForm(schema, { as }) : schema;
    const valid = validator(form, "input");
    for (let i = 0; i < 12; i++) {
      const [sent, decoded] = sample();
      const about = (data) => `${text} on ${toText(data)}`;
      property({ rng, schema, form, text, valid, sent: JSON.parse(toText(sent)), decoded, about });
    }
  });

/** Whether the wire refuses only what JSON Schema can't see. */
const isUnseen = ({ error }, text, data) =>
  error.issues.every((issue) => {
    const steps = issue.path.map((_, i) =>
      issue.path.slice(0, i + 1).reduce((part, step) => part?.[step], data),
    );
    // A bound past 2^53 is left out.
    if (issue.origin === "bigint") return true;
    // The content of embedded JSON is only described.
    const isInText =
      issue.code === "invalid_union" || [data, ...steps].some((part) => typeof part === "string");
    if (text.includes("embedded") && isInText) return true;
    // Beside optional common fields, the members that could be a fallback's tag can't be counted.
    if (issue.code === "invalid_union" && text.includes('"external":true,"fallback"')) return true;
    // An optional flattened field decides about unknown members only when it is there.
    return issue.code === "unrecognized_keys" && /\?\)/.test(text) && text.includes("flatten");
  });

/** A `wireForm` shows only the string for a bigint that is read from an integer too. */
const isShownNarrower = (text, as) => as && text.includes('"bigints":"string"');

test.each([
  ["a wire's input", undefined],
  ["a request", "request"],
])("%s is valid if and only if the wire reads it", (_, as) =>
  forForms(as, ({ rng, schema, text, valid, sent, about }) => {
    expect(valid(sent), about(sent)).toBe(true);
    const data = damage(rng, sent, true);
    const result = schema.safeParseJson(toText(data));
    if (result.success ? isShownNarrower(text, as) : isUnseen(result, text, data)) return;
    expect(valid(data), about(data)).toBe(result.success);
  }),
);

/** Whether `written` has a member, at any depth, that `data` lacks. */
const addsMember = (written, data) =>
  typeof written === "object" &&
  typeof data === "object" &&
  Object.entries(written ?? {}).some(
    ([key, member]) => !Object.hasOwn(data, key) || addsMember(member, data[key]),
  );

test("what is written is a valid reply, and a valid reply is read and lacks nothing that is written", () =>
  forForms("reply", ({ rng, schema, form, text, valid, decoded, about }) => {
    const written = JSON.parse(schema.stringify(decoded));
    expect([valid(written), form.safeParse(written).success], about(written)).toEqual([true, true]);
    const data = damage(rng, written, true);
    if (!valid(data)) return;
    const result = schema.safeParseJson(toText(data));
    if (!result.success) return expect(isUnseen(result, text, data), about(data)).toBe(true);
    expect(addsMember(JSON.parse(schema.stringify(result.data)), data), about(data)).toBe(false);
  }));

/** A patch that says a part of what `sent` says, with `null` for some members. */
function thin(rng, sent) {
  if (Array.isArray(sent)) return sent.map((element) => (rng.chance(0.5) ? thin(rng, element) : element));
  if (!isObject(sent)) return sent;
  const kept = Object.entries(sent).filter(() => rng.chance(0.7));
  return Object.fromEntries(kept.map(([name, member]) => [name, rng.chance(0.1) ? null : thin(rng, member)]));
}

test("a patch is valid if merge takes it, and only then unless that depends on the stored value", () =>
  forForms("patch", ({ rng, schema, form, text, valid, sent, decoded, about }) => {
    const thinned = thin(rng, sent);
    const patch = rng.chance(0.5) ? thinned : damage(rng, thinned, true);
    const result = schema.safeMergeJson(decoded, toText(patch));
    if (result.success) {
      const verdicts = [isShownNarrower(text, true) || valid(patch), form.safeParse(patch).success];
      return expect(verdicts, about(patch)).toEqual([true, true]);
    }
    // Which variant a patch is for, and whether there is an object to merge into, only the stored value says.
    const lacksMember = ({ path }) => path.reduce((part, step) => part?.[step], patch) === undefined;
    const dependsOnStored =
      /tagged|discriminated|flatten/.test(text) || result.error.issues.every(lacksMember);
    if (!dependsOnStored && !isUnseen(result, text, patch)) expect(valid(patch), about(patch)).toBe(false);
  }));

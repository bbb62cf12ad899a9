import { isDeepStrictEqual } from "node:util";
import { expect, test } from "vitest";
import { wire } from "wireshape";
import { editAsync, rewrite, rewriteAsync } from "wireshape/edit";
import * as z from "zod";
import { blend, untidyText, withStrangers } from "./support/documents.js";
import { plainSchemas } from "./support/plain-schemas.js";
import { damage, deepFreeze, forAll } from "./support/random.js";
import { toText } from "./support/to-text.js";
import { wiredSchemas } from "./support/wired-schemas.js";

const HOLE = "<hole>";
const JSONC = { syntax: "jsonc" };

/** The value of a text, if it has one that `stringify` writes and that reads back. */
async function stableValue(schema, text, options) {
  try {
    const value = await schema.parseJsonAsync(text, options);
    const again = await schema.parseJsonAsync(await schema.stringifyAsync(value));
    return isDeepStrictEqual(value, again) ? { value } : undefined;
  } catch {
    return undefined;
  }
}

const isPlain = (value) => value?.constructor === Object;

/** `target`, made of copies by spread of the parts of `draft` that are in the same places. */
function graft(draft, target) {
  if (Array.isArray(target)) return target.map((element, i) => graft(draft?.[i], element));
  if (!isPlain(target)) return target;
  const copy = isPlain(draft) ? { ...draft } : {};
  for (const key of Object.keys(copy)) if (!Object.hasOwn(target, key)) delete copy[key];
  for (const key of Object.keys(target)) copy[key] = graft(copy[key], target[key]);
  return copy;
}

const copied = (draft) => graft(draft, draft);

/** Holds both laws for a source made of `data`, and counts what it could try. */
async function checkLaws(rng, { schema, text: name }, data, other, edit, counts) {
  const options = { syntax: rng.pick(["json", "jsonc"]) };
  const sent = rng.pick([data, withStrangers(rng, data), withStrangers(rng, data), damage(rng, data, true)]);
  const text = untidyText(rng, sent, options.syntax === "jsonc");
  const before = await stableValue(schema, text, options);
  if (before) {
    expect(await edit(schema, text, before.value, options), name).toBe(text);
    expect(await editAsync(schema, text, copied, options), name).toBe(text);
    counts.unchanged++;
  }
  for (const next of [blend(rng, data, other), other]) {
    const after = await stableValue(schema, toText(next ?? null));
    if (!after) continue;
    const result = await edit(schema, text, after.value, options);
    const context = `${name}\n${text}\nwith ${toText(next ?? null)} became\n${result}`;
    expect(await schema.safeParseJsonAsync(result, options), context).toEqual({
      success: true,
      data: after.value,
    });
    expect(await edit(schema, result, after.value, options), context).toBe(result);
    if (before) {
      const edited = await editAsync(schema, text, (draft) => graft(draft, after.value), options);
      expect(await schema.parseJsonAsync(edited, options), `${context}\nand by edit\n${edited}`).toEqual(
        after.value,
      );
    }
    counts[before ? "edited" : "mended"]++;
  }
}

test("with combinators, an unchanged value gives the text, and any other reads back", async () => {
  const counts = { unchanged: 0, edited: 0, mended: 0 };
  await forAll(200, async (rng) => {
    const made = wiredSchemas(rng, { defaults: true });
    for (let round = 0; round < 2; round++)
      await checkLaws(rng, made, made.sample()[0], made.sample()[0], rewrite, counts);
  });
  expect(Math.min(...Object.values(counts))).toBeGreaterThan(100);
});

/** Each copy of `data` that has HOLE for a scalar that `other` has otherwise, with the two scalars. */
function* holesIn(data, other) {
  if (typeof data !== "object" && typeof other === typeof data && data !== other) yield [HOLE, data, other];
  if (typeof data !== "object" || !data || data instanceof Date) return;
  for (const key of Object.keys(data).filter((name) => !/tag.?kind/i.test(name))) {
    for (const [part, ...scalars] of holesIn(data[key], other?.[key]))
      yield [Object.assign(Array.isArray(data) ? [] : {}, data, { [key]: part }), ...scalars];
  }
}

test("with combinators, changing one scalar changes no other character", async () => {
  let changed = 0;
  await forAll(200, async (rng) => {
    const { schema, text: name, sample } = wiredSchemas(rng, { defaults: true });
    const [data, ...scalars] = rng.pick([...holesIn(sample()[0], sample()[0])]) ?? [];
    // A field that becomes its default may be removed, and raw text that has been through a function is respelled.
    if (!data || /"omit"|preprocess.*raw/.test(name)) return;
    const form = untidyText(rng, withStrangers(rng, data), true);
    const [text, expected] = scalars.map((scalar) => form.replace(`"${HOLE}"`, () => toText(scalar)));
    const [before, after] = await Promise.all(
      [text, expected].map((source) => stableValue(schema, source, JSONC)),
    );
    if (!before || !after || isDeepStrictEqual(before, after)) return;
    expect(rewrite(schema, text, after.value, JSONC), `${name}\n${text}`).toBe(expected);
    changed++;
  });
  expect(changed).toBeGreaterThan(15);
});

test.each([false, true])("the same holds for plain Zod schemas, async: %s", async (asynchronous) => {
  const counts = { unchanged: 0, edited: 0, mended: 0 };
  await forAll(250, async (rng) => {
    const { schema, text, sample } = plainSchemas(rng, { asynchronous });
    const [made, edit] = [{ schema: wire(schema), text }, asynchronous ? rewriteAsync : rewrite];
    for (let round = 0; round < 2; round++) await checkLaws(rng, made, sample(), sample(), edit, counts);
  });
  expect(Math.min(...Object.values(counts))).toBeGreaterThan(50);
});

test.each([
  ["a stated identity", "sku", (list) => list.reuseOnMerge({ by: "sku" })],
  ["an id", "id", (list) => list],
])("with %s, an element keeps its own comments and stripped members through any edit", (_, key, state) => {
  const List = state(wire(z.array(z.object({ qty: z.int(), [key]: z.int(), gift: z.boolean() }))));
  const line = (item, comma) =>
    `  // above ${item[key]}\n  {"${key}": ${item[key]}.0, "secret": ${item[key]}, "gift": ${item.gift}, "qty": ${item.qty}}${comma} // after ${item[key]}\n`;
  const newLine = (item, comma) =>
    `  {"qty": ${item.qty}, "${key}": ${item[key]}, "gift": ${item.gift}}${comma}\n`;
  const textOf = (items) =>
    `[\n${items.map((item, i) => (item[key] < 100 ? line : newLine)(item, i < items.length - 1 ? "," : "")).join("")}]\n`;
  return forAll(300, (rng) => {
    const item = (id) => ({
      qty: id >= 100 && key === "id" ? 3 : rng.below(3),
      [key]: id,
      gift: rng.chance(0.5),
    });
    const before = [item(50), ...rng.times(6, item)];
    const kept = before.filter(() => rng.chance(0.8)).map((old) => (rng.chance(0.3) ? item(old[key]) : old));
    const after = rng.chance(0.5) ? rng.shuffle(kept) : kept;
    for (const id of [100, 101].slice(rng.below(after.length ? 3 : 2)))
      after.splice(rng.below(after.length + 1), 0, item(id));
    expect(rewrite(List, textOf(before), deepFreeze(after), JSONC)).toBe(textOf(after));
  });
});

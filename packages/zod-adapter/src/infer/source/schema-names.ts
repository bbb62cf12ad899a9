// The names of the constants and their types.
import { misuse, show, spell } from "@wireshape/core/internal";
import type { Model } from "../shapes/shape.js";
import { singular } from "../shapes/singular.js";
import { unused, wordsOf } from "./field-names.js";

/** What the source or its compiled form refers to, and built-ins that a reader would expect under their names. */
const NEEDED = ["AnyWire", "Object", "Record", "Symbol", "Promise"];
const BUILT_IN = ["Array", "Boolean", "Date", "Error", "Function", "Map", "Number", "Set", "String"];

/** Words for a kind of thing, which suit it better than a word for one of its roles, such as "sender". */
const GENERAL = /^(User|Account|Person|Address|Location|Money|Price|Image|Link)$/;

const LONGEST = 40;
const MAX_VOTERS = 100;

/** Throws unless `name` can be the name of the exported schema. A capital also rules out every keyword. */
export function checkName(name: unknown): void {
  if (typeof name !== "string" || !/^[A-Z][\w$]*$/.test(name))
    misuse(`the name ${show(name)} must be an identifier that starts with a capital, such as "Event"`);
  if (NEEDED.includes(name)) misuse(`the name ${show(name)} would hide something that the source needs`);
}

function pascal(hint: string): string {
  const words = wordsOf(hint.replace(/[^ -~]/g, " ").replace(/^[^A-Za-z]+/, ""));
  return words ? spell(words, "PascalCase").slice(0, LONGEST) : "Item";
}

/** The names that its uses suggest, the best first: what most of them are or end in, as `User` for `ToUser`. */
function candidatesFor({ uses }: Model): string[] {
  const names = uses.slice(0, MAX_VOTERS).map(({ hint }) => pascal(hint));
  const distinct = [...new Set(names)];
  const votesFor = (name: string): number =>
    (GENERAL.test(name) ? names.length : 0) + names.filter((other) => other.endsWith(name)).length;
  const votes = new Map(distinct.map((name) => [name, votesFor(name)]));
  return distinct.sort((a, b) => (votes.get(b) as number) - (votes.get(a) as number) || a.length - b.length);
}

/** A name for each model. `models` lists a holder before what it holds, and `root` is the one that is called `name`. */
export function nameModels(
  models: readonly Model[],
  root: Model | undefined,
  name: string,
): Map<Model, string> {
  const names = new Map<Model, string>(root ? [[root, name]] : []);
  const taken = new Set([name, ...NEEDED, ...BUILT_IN]);
  for (const model of models) {
    if (names.has(model)) continue;
    const holder = model.uses.flatMap((use) => (use.holder && names.get(use.holder)) ?? [])[0] ?? name;
    const own = candidatesFor(model);
    // `small`, `medium` and `large` in `Sizes` are each a `Size`.
    const isOneOfMany = own.length > 2 && model.uses.every((use) => use.holder === model.uses[0]?.holder);
    if (isOneOfMany && /..[^su]s$/.test(holder)) own.unshift(singular(holder));
    const qualified = `${holder.slice(0, LONGEST)}${own[0]}`;
    const chosen = own.find((each) => !taken.has(each)) ?? unused(qualified, (each) => taken.has(each));
    names.set(model, chosen);
    taken.add(chosen);
  }
  return names;
}

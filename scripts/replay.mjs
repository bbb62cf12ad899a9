// Replays Zod's own tests through wires: see test/replay. Arguments narrow it to the test files that they name.
import { readFileSync } from "node:fs";
import { basename, dirname } from "node:path";
import { fileURLToPath } from "node:url";
import { startVitest } from "vitest/node";

const at = (path) => fileURLToPath(new URL(`../${path}`, import.meta.url));

/** Somewhat less than is reached today, so that a replay which has stopped seeing calls doesn't pass. */
const LEAST = { comparisons: 250_000, modes: 48, inEachMode: 3000 };

const filters = process.argv.slice(2);
const vitest = await startVitest("test", filters, {
  config: at("test/replay/vitest.config.ts"),
  watch: false,
});
const files = vitest.state.getTestModules();
await vitest.close();

const add = (totals, counts) => {
  for (const [name, count] of Object.entries(counts)) totals.set(name, (totals.get(name) ?? 0) + count);
};
const compared = new Map();
const known = new Map();
const faults = [];
let tests = 0;
let unrepeatable = 0;

for (const file of files) {
  const name = `${basename(dirname(dirname(file.moduleId)))}/${basename(file.moduleId)}`;
  for (const { message } of file.errors()) faults.push(`${name} didn't load: ${message}`);
  for (const test of file.children.allTests()) {
    const { state, errors } = test.result();
    if (state === "skipped") continue;
    const tally = test.meta().replay;
    if (!tally) {
      faults.push(`${name} > ${test.fullName} wasn't replayed: ${errors?.at(-1)?.message}`);
      continue;
    }
    tests++;
    unrepeatable += tally.unrepeatable;
    add(compared, tally.compared);
    add(known, tally.known);
    for (const { modes, schema, input, zod, wire } of tally.unknown) {
      const where = `${name} > ${test.fullName} (${modes[0]}, and ${modes.length - 1} more modes)`;
      faults.push(`${where}\n  ${schema} on ${input}\n  Zod:  ${zod}\n  wire: ${wire}`);
    }
  }
}

const page = readFileSync(at("docs/differences.md"), "utf8");
for (const kind of known.keys()) {
  if (!page.includes(`\n### ${kind}\n`)) faults.push(`docs/differences.md has no heading "${kind}"`);
}

const total = [...compared.values()].reduce((sum, count) => sum + count, 0);
const fewest = Math.min(...compared.values());
if (
  !total ||
  (!filters.length && (total < LEAST.comparisons || compared.size < LEAST.modes || fewest < LEAST.inEachMode))
)
  faults.push(`Too few comparisons: at least ${JSON.stringify(LEAST)} are needed`);

for (const fault of faults) console.log(`${fault}\n`);
console.log(
  `${total} comparisons from ${tests} tests, in ${compared.size} modes with at least ${fewest} in each.`,
);
console.log(`${unrepeatable} calls were left out because Zod gave two different results for them.`);
for (const [kind, count] of known) console.log(`${String(count).padStart(8)}  ${kind}`);
console.log(`${faults.length} faults.`);
// Whether Zod's own assertions held is not the question, and Vitest has set the code by that.
process.exit(faults.length ? 1 : 0);

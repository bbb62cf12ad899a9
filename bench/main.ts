// Prints the tables of docs/benchmarks.md, and beneath each the floors that it misses. Each workload runs in
// a process of its own, so that none is helped or hindered by what the engine learnt from another.
//
// An argument chooses the sections and workloads that have it in their name. After the name of a runtime,
// it chooses among that runtime's documents and operations.
import { execFileSync } from "node:child_process";
import { mkdtempSync, rmSync, writeFileSync } from "node:fs";
import { cpus, tmpdir } from "node:os";
import { join } from "node:path";
import { makeOrder } from "./inputs.js";
import { RUNTIMES } from "./launch.js";
import { median, noteFloor, type Row, scriptOf, table } from "./measure.js";
import { printRuntime } from "./runtimes.js";
import { addedBytes, BUNDLES } from "./size.js";

function part<Output>(name: string, args: string[] = [], flags: string[] = []): Output {
  return JSON.parse(
    execFileSync(process.execPath, [...flags, scriptOf(name), ...args], { encoding: "utf8" }),
  );
}

/** The median of each figure over several processes. */
function typical(runs: number, name: string, args: string[]): number[] {
  const outputs = Array.from({ length: runs }, () => part<number[]>(name, args));
  return (outputs[0] ?? []).map((_, i) => median(outputs.map((output) => output[i] as number)));
}

const figure = (value = Number.NaN): string =>
  value >= 100 ? value.toFixed(0) : value.toPrecision(value < 1 ? 2 : 3);

function print(head: string[], rows: string[][]): void {
  if (rows.length) console.log(`${table(head, rows)}\n`);
}

const filters = process.argv.slice(2);
const isChosen = (name: string): boolean =>
  !filters.length || filters.some((filter) => name.includes(filter));

/** Runs the chosen workloads of a script, which without a workload's name lists them. */
const rowsOf = (section: string, script: string, args: string[] = [], flags: string[] = []): Row[] =>
  part<string[]>(script, args, flags)
    .filter((name) => filters.includes(section) || isChosen(name))
    .flatMap((name) => part<Row[]>(script, [...args, name], flags));

function printRows(rows: Row[]): void {
  print(
    ["workload", "peer", "ours, µs", "ratio"],
    rows.map((row) => [row.workload, row.peer, figure(row.ours), row.ratio.toFixed(2)]),
  );
  for (const row of rows) noteFloor(row.workload, row.ratio, row.target?.must);
}

/** There are too many features for a row each, so they are listed by band, the slowest first. */
function printFeatures(rows: Row[]): void {
  const sorted = [...rows].sort((a, b) => a.ratio - b.ratio);
  const bands = [
    ["below 1", 0, 1],
    ["1 to 1.5", 1, 1.5],
    ["1.5 and more", 1.5, Number.POSITIVE_INFINITY],
  ] as const;
  const cells = bands.map(([label, from, to]) => [
    label,
    sorted
      .filter(({ ratio }) => ratio >= from && ratio < to)
      .map(
        ({ workload, ratio }) => workload.replace("feature: ", "") + (from ? "" : ` (${ratio.toFixed(2)})`),
      )
      .join(", "),
  ]);
  print(
    ["ratio", "features"],
    cells.filter(([, features]) => features),
  );
  for (const row of rows) noteFloor(row.workload, row.ratio, row.target?.must);
}

function printColdStart(): void {
  print(
    ["50 fields, ms", "cold, call 1", "cold, call 2", "warm, call 1", "warm, call 2"],
    ["parse", "parseJson", "stringify"].map((method) => [
      `\`${method}\``,
      ...typical(9, "first-use", [method]).map(figure),
    ]),
  );
  const imports = [
    ["zod", "wireshape"],
    ["zod/mini", "wireshape/mini"],
  ].map(([zod = "", entry = ""]) => {
    const [theirs, ours, share] = typical(31, "import-time", [zod, entry]);
    return { zod, entry, theirs, ours, share: share as number };
  });
  print(
    ["import", "ms", "after", "ms", "ours ÷ Zod's"],
    imports.map(({ zod, entry, theirs, ours, share }) => [
      `\`${entry}\``,
      figure(ours),
      `\`${zod}\``,
      figure(theirs),
      share.toFixed(2),
    ]),
  );
  if ((imports[0]?.share ?? 0) > 0.3) console.log("Above its ceiling of 0.3: the import of wireshape\n");
}

function printLarge(): void {
  const folder = mkdtempSync(join(tmpdir(), "wireshape-bench-"));
  const file = join(folder, "orders.json");
  const orders = [];
  for (let size = 0; size < 1e8; size += (orders.at(-1)?.length ?? 0) + 1)
    orders.push(JSON.stringify(makeOrder()));
  writeFileSync(file, `[${orders}]`);
  const [ours = [], peer = []] = ["ours", "peer"].map((who) => typical(3, "scale", [who, file]).slice(0, 2));
  rmSync(folder, { recursive: true });
  const ratio = (peer[0] as number) / (ours[0] as number);
  print(
    ["ours, ms", "ours, MB", "peer, ms", "peer, MB", "ratio"],
    [[...[...ours, ...peer].map(figure), ratio.toFixed(2)]],
  );
  noteFloor("100 MB of orders", ratio, 1.1);
  const [growth] = part<number[]>("retention", [], ["--expose-gc"]);
  console.log(`Heap growth after 100 MB of documents: ${growth?.toFixed(0)} KB\n`);
}

function printTypes(): void {
  const rows = part<[string, number, number][]>("type-cost");
  print(
    ["TypeScript", "plain, ms", "wired, ms", "wired ÷ plain"],
    rows.map(([version, plain, wired]) => [
      version,
      figure(plain),
      figure(wired),
      (wired / plain).toFixed(2),
    ]),
  );
  for (const [version, plain, wired] of rows)
    if (wired > 2 * plain) console.log(`Above its ceiling of 2: TypeScript ${version}\n`);
}

async function printSizes(): Promise<void> {
  const rows = [];
  for (const [label, [base, added]] of Object.entries(BUNDLES))
    rows.push([label, figure((await addedBytes(added, base)) / 1000)]);
  print(["bundle", "added KB"], rows);
}

async function printOnNode(): Promise<void> {
  const isAsked = (section: string): boolean => !filters.length || filters.includes(section);
  printRows(rowsOf("documents", "speed", ["documents"]));
  printRows([
    ...rowsOf("messages", "speed", ["messages"]),
    ...rowsOf("messages", "no-eval", [], ["--disallow-code-generation-from-strings"]),
  ]);
  printFeatures(rowsOf("features", "speed", ["features"]));
  if (isAsked("cold")) printColdStart();
  if (isAsked("large")) printLarge();
  printRows(rowsOf("editing", "edit"));
  if (isAsked("editing"))
    print(
      ["`rewrite`, reversed array: elements", "MB", "ms"],
      part<number[][]>("edit-scale").map((row) => row.map(figure)),
    );
  // These print their own tables.
  for (const name of ["stream", "infer"].filter(isAsked))
    execFileSync(process.execPath, [scriptOf(name)], { stdio: "inherit" });
  if (isAsked("types")) printTypes();
  if (isAsked("size")) await printSizes();
}

console.log(`Node ${process.version}, ${cpus().length} × ${cpus()[0]?.model}\n`);
if (!process.env.JSON_CORPUS) console.log("JSON_CORPUS names no folder, so the corpus is left out.\n");
const runtimes = Object.keys(RUNTIMES).filter((name) => !filters.length || filters.includes(name));
for (const name of runtimes) await printRuntime(name, filters);
if (!filters.length || !runtimes.length) await printOnNode();

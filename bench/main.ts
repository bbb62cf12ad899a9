// Prints the tables of docs/benchmarks.md. Each workload runs in a process of its own, so that
// none is helped or hindered by what the engine learnt from another.
import { execFileSync } from "node:child_process";
import { mkdtempSync, rmSync, writeFileSync } from "node:fs";
import { cpus, tmpdir } from "node:os";
import { join } from "node:path";
import { fileURLToPath } from "node:url";
import { makeOrder } from "./inputs.js";
import { median, type Row, table } from "./measure.js";
import { addedBytes, BUNDLES } from "./size.js";

const scriptOf = (name: string): string => fileURLToPath(new URL(`${name}.js`, import.meta.url));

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

function printSpeed(isChosen: (name: string) => boolean): void {
  const rowsOf = (script: string): Row[] =>
    part<string[]>(script)
      .filter(isChosen)
      .flatMap((name) => part<Row[]>(script, [name]));
  const rows = [
    ...rowsOf("speed"),
    ...rowsOf("edit"),
    ...(isChosen("eval") ? part<Row[]>("no-eval", [], ["--disallow-code-generation-from-strings"]) : []),
  ];
  const cells = (row: Row): string[] => [
    row.workload,
    row.peer,
    figure(row.ours),
    figure(row.theirs),
    row.ratio.toFixed(2),
  ];
  const head = ["workload", "peer", "ours, µs", "peer, µs", "ratio"];
  const targeted = rows.flatMap((row) =>
    row.target
      ? [
          [
            ...cells(row),
            `${row.target.must}${row.ratio < row.target.must ? " (missed)" : ""}`,
            `${row.target.aim}`,
          ],
        ]
      : [],
  );
  console.log(
    `${table([...head, "floor", "aim"], targeted)}\n\n${table(head, rows.filter((row) => !row.target).map(cells))}\n`,
  );
}

function printScale(): void {
  const folder = mkdtempSync(join(tmpdir(), "wireshape-bench-"));
  const rows = [1, 10, 100].map((megabytes) => {
    const file = join(folder, "orders.json");
    const orders = [];
    for (let size = 0; size < megabytes * 1e6; size += (orders.at(-1)?.length ?? 0) + 1)
      orders.push(JSON.stringify(makeOrder()));
    writeFileSync(file, `[${orders}]`);
    return [
      `${megabytes} MB`,
      ...["ours", "peer"].flatMap((who) => typical(3, "scale", [who, file]).slice(0, 2).map(figure)),
    ];
  });
  rmSync(folder, { recursive: true });
  console.log(`${table(["orders", "ours, ms", "ours, MB", "peer, ms", "peer, MB"], rows)}\n`);
}

const filters = process.argv.slice(2);
console.log(`Node ${process.version}, ${cpus().length} × ${cpus()[0]?.model}\n`);
if (!process.env.JSON_CORPUS) console.log("JSON_CORPUS names no folder, so the corpus is left out.\n");
const isChosen = (name: string): boolean =>
  !filters.length || filters.some((filter) => name.includes(filter));
printSpeed(isChosen);
if (isChosen("large")) printScale();
// These print their own tables.
for (const name of ["stream", "infer"].filter(isChosen))
  execFileSync(process.execPath, [scriptOf(name)], { stdio: "inherit" });
if (!filters.length) {
  const firstUse = ["parse", "parseJson", "stringify"].map((method) => [
    `\`${method}\``,
    ...typical(5, "first-use", [method]).map(figure),
  ]);
  console.log(
    `${table(["50 fields, ms", "cold, call 1", "cold, call 2", "warm, call 1", "warm, call 2"], firstUse)}\n`,
  );
  const edits = part<number[][]>("edit-scale").map((row) => row.map(figure));
  console.log(`${table(["`rewrite`, reversed array: elements", "MB", "ms"], edits)}\n`);
  const types = part<[string, number, number][]>("type-cost").map(([version, plain, wired]) => [
    version,
    figure(plain),
    figure(wired),
    (wired / plain).toFixed(2),
  ]);
  console.log(`${table(["TypeScript", "plain, ms", "wired, ms", "wired ÷ plain"], types)}\n`);
  const sizes = [];
  for (const [label, [base, added]] of Object.entries(BUNDLES))
    sizes.push([label, figure((await addedBytes(added, base)) / 1000)]);
  console.log(`${table(["bundle", "added KB"], sizes)}\n`);
  console.log(
    `Heap growth after 100 MB of documents: ${part<number[]>("retention", [], ["--expose-gc"])[0]?.toFixed(0)} KB`,
  );
}

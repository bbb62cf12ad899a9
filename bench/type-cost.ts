// Prints, for each compiler, its version and the milliseconds to check 200 plain schemas and the same 200 wired.
import { execFileSync } from "node:child_process";
import { mkdirSync, writeFileSync } from "node:fs";
import { fileURLToPath } from "node:url";
import { median } from "./measure.js";

const at = (path: string): string => fileURLToPath(new URL(path, import.meta.url));

/** TypeScript computes only what is used, so each schema has both forms, its errors and a patch in use. */
function declaration(i: number, wired: boolean): string {
  const object = `z.object({ itemId${i}: z.int(), displayName: z.string().min(1), createdAt: z.string(), noteText: z.string().optional(),
    status: z.enum(["a${i}", "b"]), lineItems: z.array(z.object({ unitPrice${i}: z.number(), skuCode: z.string() })) })`;
  const chain = [
    '.policy({ casing: "snake_case" })',
    '.policy({ casing: "snake_case" }).passthroughInto("extra")',
    ".strict()",
    '.rename({ displayName: "name" })',
    '.tagged("kind", { a: z.object({ x: z.number() }), b: z.object({}) })',
  ][i % 5];
  const patched = wired
    ? `S${i}.merge(row, { status: "b" })`
    : `({ ...row, ...S${i}.partial().parse({ status: "b" }) })`;
  return `export const S${i} = ${wired ? `wire(${object})${chain}` : object};
export const decoded${i}: number | undefined = S${i}.parse(0).lineItems[0]?.unitPrice${i};
export const sent${i} = (value: z.input<typeof S${i}>): string => value.status;
export const errors${i} = (input: unknown) => { const { error } = S${i}.safeParse(input); return error && z.flattenError(error).fieldErrors.status; };
export const patched${i} = (row: z.output<typeof S${i}> & { id: number }): number => ${patched}.id;`;
}

function project(wired: boolean): string {
  const folder = at(wired ? "wired" : "plain");
  mkdirSync(folder, { recursive: true });
  const schemas = Array.from({ length: 200 }, (_, i) => declaration(i, wired));
  writeFileSync(
    `${folder}/index.ts`,
    ['import * as z from "zod";', wired ? 'import { wire } from "wireshape";' : "", ...schemas].join("\n"),
  );
  const compilerOptions = {
    strict: true,
    noEmit: true,
    skipLibCheck: true,
    module: "nodenext",
    target: "es2022",
    types: [],
  };
  writeFileSync(`${folder}/tsconfig.json`, JSON.stringify({ compilerOptions }));
  return folder;
}

const projects = [project(false), project(true)];
const rows = ["../node_modules/typescript-5/bin/tsc", "../../node_modules/typescript/bin/tsc"].map((tsc) => {
  const run = (...args: string[]): string =>
    execFileSync(process.execPath, [at(tsc), ...args], { encoding: "utf8" });
  const rounds = Array.from({ length: 5 }, () =>
    projects.map((folder) => {
      const start = performance.now();
      run("-p", folder);
      return performance.now() - start;
    }),
  );
  return [
    run("--version").trim().replace("Version ", ""),
    ...[0, 1].map((i) => median(rounds.map((round) => round[i] as number))),
  ];
});
console.log(JSON.stringify(rows));

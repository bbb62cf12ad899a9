// The programs whose type-checking is measured.
import { mkdirSync, writeFileSync } from "node:fs";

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

/** A module of 200 schemas. */
export function schemas(wired: boolean): string {
  const declarations = Array.from({ length: 200 }, (_, i) => declaration(i, wired));
  return [
    'import * as z from "zod";',
    wired ? 'import { wire } from "wireshape";' : "",
    ...declarations,
  ].join("\n");
}

/** Makes `folder` a project of that one module, and returns it. */
export function project(folder: string, source: string): string {
  mkdirSync(folder, { recursive: true });
  writeFileSync(`${folder}/index.ts`, source);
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

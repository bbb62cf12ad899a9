import { fileURLToPath } from "node:url";
import { gzipSync } from "node:zlib";
import { build } from "esbuild";

/** A page that has a schema, and parses and encodes with it. */
const page = (zod: string): string =>
  `import * as z from "${zod}"; const Post = z.object({ id: z.int(), title: z.string() }); console.log(Post.parse, z.encode);`;

const using = (names: string, entry: string): string => `export { ${names} } from "${entry}";`;

/** What is measured: a bundle without wireshape, and what is added to it. */
export const BUNDLES = {
  "`zod/mini` page: combinators, `parse` and `encode`": [
    page("zod/mini"),
    using("wire, tagged", "wireshape/mini"),
  ],
  "`zod/mini` page: with `parseJson` and `stringify`": [
    page("zod/mini"),
    using("wire, tagged, rawJson, parseJson, stringify", "wireshape/mini"),
  ],
  "`zod/mini` page: all of `wireshape/mini`": [page("zod/mini"), 'export * from "wireshape/mini";'],
  "Classic Zod page: `wire` of the main entry": [page("zod"), using("wire, tagged", "wireshape")],
  "All of classic Zod: all of the main entry": ['export * from "zod";', 'export * from "wireshape";'],
} as const;

/** The minified bundle of `contents`, and the files that have code in it. */
export async function bundle(contents: string): Promise<{ text: string; files: string[] }> {
  const stdin = { contents, resolveDir: fileURLToPath(new URL(".", import.meta.url)) };
  const { outputFiles, metafile } = await build({
    stdin,
    bundle: true,
    minify: true,
    format: "esm",
    write: false,
    metafile: true,
    tsconfigRaw: {},
  });
  const inputs = Object.values(metafile.outputs).flatMap((output) => Object.entries(output.inputs));
  return {
    text: outputFiles[0]?.text ?? "",
    files: inputs.flatMap(([file, { bytesInOutput }]) => (bytesInOutput ? file : [])),
  };
}

const gzipped = async (contents: string): Promise<number> =>
  gzipSync((await bundle(contents)).text, { level: 9 }).length;

/** The bytes, minified and gzipped, that `added` adds to a bundle of `base`. */
export const addedBytes = async (added: string, base = 'export * from "zod";'): Promise<number> =>
  (await gzipped(base + added)) - (await gzipped(base));

import { fileURLToPath } from "node:url";
import { gzipSync } from "node:zlib";
import { build } from "esbuild";

const ZOD = 'export * from "zod";';

async function gzipped(contents: string): Promise<number> {
  const stdin = { contents, resolveDir: fileURLToPath(new URL(".", import.meta.url)) };
  const { outputFiles } = await build({
    stdin,
    bundle: true,
    minify: true,
    format: "esm",
    write: false,
    tsconfigRaw: {},
  });
  return gzipSync(outputFiles[0]?.contents ?? "", { level: 9 }).length;
}

/** The bytes, minified and gzipped, that `contents` adds to a bundle that has all of Zod. */
export const addedBytes = async (contents: string): Promise<number> =>
  (await gzipped(ZOD + contents)) - (await gzipped(ZOD));

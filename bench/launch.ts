// Starts each runtime, and has it time one of the portable workloads.
import { execFileSync } from "node:child_process";
import { existsSync, mkdtempSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { delimiter, join } from "node:path";
import { build, type Plugin } from "esbuild";
import { chromium } from "playwright-core";
import { median, scriptOf } from "./measure.js";
import type { Documents, Operation } from "./portable.js";

export interface Runtime {
  readonly version: string;
  /** Those that it can run, if not all. */
  readonly operations?: Operation[];
  ratioOf(operation: Operation, documents: Documents): number | Promise<number>;
  close?(): Promise<void>;
}

const onPath = (...names: string[]): string | undefined =>
  (process.env.PATH ?? "")
    .split(delimiter)
    .flatMap((folder) => names.map((name) => join(folder, name)))
    .find((path) => existsSync(path));

const versionOf = (path: string): string =>
  /\d[\d.-]+/.exec(execFileSync(path, ["--version"], { encoding: "utf8" }))?.[0] ?? "";

const program = (path: string, ...flags: string[]): Runtime => ({
  version: versionOf(path),
  ratioOf: (operation, documents) =>
    Number(
      execFileSync(path, [...flags, scriptOf("portable-process"), operation], {
        input: JSON.stringify(documents),
        encoding: "utf8",
      }),
    ),
});

/** The portable workloads share files with Node's, but use none of the imports from Node there. */
const withoutNode: Plugin = {
  name: "without-node",
  setup: (bundler) => bundler.onResolve({ filter: /^node:/ }, () => ({ external: true, sideEffects: false })),
};

/** A page or a worker gets its code as they do: bundled and minified. */
async function bundled(): Promise<string> {
  const { outputFiles } = await build({
    entryPoints: [scriptOf("portable")],
    bundle: true,
    minify: true,
    format: "esm",
    write: false,
    tsconfigRaw: {},
    plugins: [withoutNode],
  });
  return outputFiles[0]?.text ?? "";
}

/** What the optimiser and the garbage collector do differs from page to page, by up to a third of a ratio. */
const PAGES = 3;

async function browser(executablePath: string): Promise<Runtime> {
  const code = await bundled();
  const instance = await chromium.launch({ executablePath, args: ["--disable-quic"] });
  async function inNewPage(operation: Operation, documents: Documents): Promise<number> {
    const page = await instance.newPage();
    const ratio = await page.evaluate(
      async ([code, operation, documents]) => {
        const url = URL.createObjectURL(new Blob([code], { type: "text/javascript" }));
        return (await import(url)).ratioOf(operation, documents);
      },
      [code, operation, documents] as const,
    );
    await page.close();
    return ratio;
  }
  return {
    version: instance.version(),
    async ratioOf(operation, documents) {
      const ratios: number[] = [];
      while (ratios.length < PAGES) ratios.push(await inNewPage(operation, documents));
      return median(ratios);
    },
    close: () => instance.close(),
  };
}

/** `workerd test` calls a worker's `test`, so it needs no server. The worker has its arguments as a module. */
async function workerd(path: string): Promise<Runtime> {
  const folder = mkdtempSync(join(tmpdir(), "wireshape-workerd-"));
  const files = {
    "portable.js": await bundled(),
    "worker.js": `import given from "./given.json";
      import { ratioOf } from "./portable.js";
      export default { test: async () => console.log("ratio", await ratioOf(...given)) };`,
    "worker.capnp": `using Workerd = import "/workerd/workerd.capnp";
      const config :Workerd.Config = (services = [(name = "main", worker = (compatibilityDate = "2025-01-01", modules = [
        (name = "worker.js", esModule = embed "worker.js"),
        (name = "portable.js", esModule = embed "portable.js"),
        (name = "given.json", json = embed "given.json")
      ]))]);`,
  };
  for (const [name, text] of Object.entries(files)) writeFileSync(join(folder, name), text);
  return {
    version: versionOf(path),
    // The other two have `z.compile` as their peer, which needs `eval`.
    operations: ["without `eval`", "mini's `parseJson`"],
    ratioOf(operation, documents) {
      writeFileSync(join(folder, "given.json"), JSON.stringify([operation, documents]));
      const output = execFileSync(path, ["test", "worker.capnp"], {
        cwd: folder,
        encoding: "utf8",
        stdio: "pipe",
      });
      return Number(/ratio (\S+)/.exec(output)?.[1]);
    },
    close: async () => rmSync(folder, { recursive: true }),
  };
}

/** By the word that chooses it: where a runtime's program is, if it is installed, and how to start it. */
export const RUNTIMES: Record<string, [string | undefined, (path: string) => Runtime | Promise<Runtime>]> = {
  node: [process.execPath, program],
  chromium: [process.env.CHROMIUM ?? onPath("chromium", "chromium-browser", "google-chrome"), browser],
  workerd: [onPath("workerd"), workerd],
  bun: [onPath("bun"), program],
  deno: [onPath("deno"), (path) => program(path, "run", "--allow-read", "--no-lock")],
};

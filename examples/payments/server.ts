import { readFileSync } from "node:fs";
import { fileURLToPath } from "node:url";
import type { PgliteDatabase } from "drizzle-orm/pglite";
import { build } from "esbuild";
import { Hono } from "hono";
import { createApi } from "./api.js";

const at = (file: string): string => fileURLToPath(new URL(file, import.meta.url));

/** Serves the page and the API under a policy that forbids `eval` and inline code. */
export async function createApp(db: PgliteDatabase): Promise<Hono> {
  const { outputFiles } = await build({
    entryPoints: [at("page.ts")],
    bundle: true,
    minify: true,
    format: "esm",
    write: false,
    tsconfigRaw: {},
  });
  const headers = (type: string): Record<string, string> => ({
    "content-type": `${type}; charset=utf-8`,
    "content-security-policy": "default-src 'self'",
  });
  return new Hono()
    .get("/", (c) => c.body(readFileSync(at("index.html"), "utf8"), 200, headers("text/html")))
    .get("/page.css", (c) => c.body(readFileSync(at("page.css"), "utf8"), 200, headers("text/css")))
    .get("/page.js", (c) => c.body(outputFiles[0]?.text ?? "", 200, headers("text/javascript")))
    .get("/favicon.ico", (c) => c.body(null, 204))
    .route("/", createApi(db));
}

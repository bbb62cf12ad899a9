import { readFileSync } from "node:fs";
import { createServer, type Server } from "node:http";
import { fileURLToPath } from "node:url";
import { build } from "esbuild";
import { createApi, type Reply } from "./api.js";

const at = (file: string): string => fileURLToPath(new URL(file, import.meta.url));

/** Serves the page and the API under a policy that forbids `eval` and inline code. */
export async function createPaymentsServer(): Promise<Server> {
  const { outputFiles } = await build({
    entryPoints: [at("page.ts")],
    bundle: true,
    format: "esm",
    write: false,
    tsconfigRaw: {},
  });
  const files = new Map<string | undefined, Reply>([
    ["/", { status: 200, type: "text/html; charset=utf-8", body: readFileSync(at("index.html"), "utf8") }],
    ["/page.css", { status: 200, type: "text/css", body: readFileSync(at("page.css"), "utf8") }],
    ["/page.js", { status: 200, type: "text/javascript", body: outputFiles[0]?.text ?? "" }],
    ["/favicon.ico", { status: 204, type: "image/x-icon", body: "" }],
  ]);
  const api = createApi();
  return createServer(async (request, response) => {
    const { status, type, body } = files.get(request.url) ?? (await api(request));
    response
      .writeHead(status, { "content-type": type, "content-security-policy": "default-src 'self'" })
      .end(body);
  });
}

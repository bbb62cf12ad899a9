import { readFileSync } from "node:fs";
import { createServer, type Server } from "node:http";
import { fileURLToPath } from "node:url";
import { build } from "esbuild";
import { createApi } from "./api.js";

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
  const files = new Map<string | undefined, { type: string; body: string }>([
    ["/", { type: "text/html; charset=utf-8", body: readFileSync(at("index.html"), "utf8") }],
    ["/page.css", { type: "text/css", body: readFileSync(at("page.css"), "utf8") }],
    ["/page.js", { type: "text/javascript", body: outputFiles[0]?.text ?? "" }],
    ["/favicon.ico", { type: "image/x-icon", body: "" }],
  ]);
  const api = createApi();
  return createServer(async (request, response) => {
    const file = files.get(request.url);
    const answer = file
      ? new Response(file.body, { headers: { "content-type": file.type } })
      : await api(request).catch((error) => {
          console.error(error);
          return new Response(null, { status: 500 });
        });
    answer.headers.set("content-security-policy", "default-src 'self'");
    response.writeHead(answer.status, Object.fromEntries(answer.headers)).end(await answer.text());
  });
}

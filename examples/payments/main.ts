import { serve } from "@hono/node-server";
import { openDatabase } from "./database.js";
import { createApp } from "./server.js";

const { fetch } = await createApp(await openDatabase());
serve({ fetch, hostname: "127.0.0.1", port: Number(process.env.PORT ?? 3000) }, ({ port }) => {
  console.log(`Open http://127.0.0.1:${port}/`);
});

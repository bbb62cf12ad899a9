import type { AddressInfo } from "node:net";
import { createPaymentsServer } from "./server.js";

const server = await createPaymentsServer();
server.listen(Number(process.env.PORT ?? 3000), "127.0.0.1", () => {
  console.log(`Open http://127.0.0.1:${(server.address() as AddressInfo).port}/`);
});

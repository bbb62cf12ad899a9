import { execFileSync } from "node:child_process";
import { rmSync } from "node:fs";
import { fileURLToPath } from "node:url";

const at = (path) => fileURLToPath(new URL(`../${path}`, import.meta.url));

for (const name of ["core", "zod-adapter"]) {
  rmSync(at(`packages/${name}/dist`), { recursive: true, force: true });
  execFileSync(process.execPath, [at("node_modules/typescript/bin/tsc"), "-p", at(`packages/${name}`)], {
    stdio: "inherit",
  });
}

// Prints, for each compiler, its version and the milliseconds to check 200 plain schemas and the same 200 wired.
import { execFileSync } from "node:child_process";
import { fileURLToPath } from "node:url";
import { median } from "./measure.js";
import { project, schemas } from "./type-projects.js";

const at = (path: string): string => fileURLToPath(new URL(path, import.meta.url));

const projects = [project(at("plain"), schemas(false)), project(at("wired"), schemas(true))];
const rows = ["../node_modules/typescript-5/bin/tsc", "../../node_modules/typescript/bin/tsc"].map((tsc) => {
  const run = (...args: string[]): string =>
    execFileSync(process.execPath, [at(tsc), ...args], { encoding: "utf8" });
  const rounds = Array.from({ length: 5 }, () =>
    projects.map((folder) => {
      const start = performance.now();
      run("-p", folder);
      return performance.now() - start;
    }),
  );
  return [
    run("--version").trim().replace("Version ", ""),
    ...[0, 1].map((i) => median(rounds.map((round) => round[i] as number))),
  ];
});
console.log(JSON.stringify(rows));

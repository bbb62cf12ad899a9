import { spawnSync } from "node:child_process";
import { mkdtempSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { afterAll, expect, test } from "vitest";

const folder = mkdtempSync(join(tmpdir(), "wireshape-examples-"));
afterAll(() => rmSync(folder, { recursive: true }));

function run(name, content) {
  if (content) writeFileSync(join(folder, "input.json"), content);
  const env = { ...process.env, INIT_CWD: folder, TSX_TSCONFIG_PATH: "tsconfig.base.json" };
  return spawnSync(
    process.execPath,
    ["--import", "tsx", `examples/${name}/main.ts`, ...(content ? ["input.json"] : [])],
    { encoding: "utf8", env },
  );
}

test("every published webhook delivery comes back equal", () => {
  const { status, stdout } = run("webhooks");
  expect(stdout).toMatch(
    /Decoded 329 .*push +7\s+issues +29\s+pull_request +29\s+other +264\nRound trips equal: 329 of 329/s,
  );
  expect(stdout).toMatch(/at payload\.repository\.private.*at payload\.commits\[0\]\.tree_id/s);
  expect(status).toBe(0);
});

test("a user's own deliveries are read as they were saved, and bad ones are explained", () => {
  const own = run(
    "webhooks",
    Buffer.from('\ufeff{"event":"ping","payload":{"id":18446744073709551615}}', "utf16le"),
  );
  expect([own.status, own.stdout]).toEqual([0, expect.stringContaining("Round trips equal: 1 of 1")]);
  const bad = run("webhooks", '[{"payload":{}}]');
  expect([bad.status, bad.stderr]).toEqual([1, expect.stringContaining("at [0].event")]);
});

test("captured members are counted, and a delivery that comes back different fails the run", () => {
  const account = '{"id":1,"login":"a","x":1}';
  // A bigint has no negative zero.
  const repository = `{"id":-0,"full_name":"a/b","private":true,"owner":${account}}`;
  const { status, stdout } = run(
    "webhooks",
    `{"event":"push","payload":{"ref":"r","base_ref":null,"commits":[],"y":{"z":1},"repository":${repository},"sender":${account}}}`,
  );
  expect(stdout).toMatch(/Round trips equal: 0 of 1\n.*would have dropped.*: 3\n/);
  expect(status).toBe(1);
});

test("the config example explains its typo", () => {
  const { status, stderr } = run("config");
  expect([status, stderr]).toEqual([
    1,
    expect.stringContaining('Unrecognized key: "pool_szie". Did you mean "pool_size"?'),
  ]);
});

test("three config files are layered", () => {
  expect(JSON.parse(run("layers").stdout)).toEqual({
    server: { host: "0.0.0.0", port: 9090 },
    log_level: "error",
    databases: [
      { name: "cache", url: "redis://localhost", pool_size: 4 },
      { name: "main", url: "postgres://localhost/café", pool_size: 32 },
    ],
  });
});

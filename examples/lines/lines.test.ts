import { spawnSync } from "node:child_process";
import { mkdtempSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { afterAll, expect, test } from "vitest";

const folder = mkdtempSync(join(tmpdir(), "wireshape-lines-"));
afterAll(() => rmSync(folder, { recursive: true }));

const GOOD = '{"request_id":1,"received_at":"2026-03-01T09:00:00Z","path":"/","status":200}\n';
const AS_TERMINAL = ["--import", "data:text/javascript,process.stderr.isTTY=true"];

function run(args, flags = []) {
  const env = { ...process.env, INIT_CWD: folder, TSX_TSCONFIG_PATH: "tsconfig.base.json" };
  const command = [...flags, "--import", "tsx", "examples/lines/main.ts", ...args];
  return spawnSync(process.execPath, command, { encoding: "utf8", env });
}

function check(content, flags) {
  writeFileSync(join(folder, "log.jsonl"), content);
  return run(["log.jsonl"], flags);
}

test("the sample's bad lines are explained, and nothing but a terminal gets progress", () => {
  const { status, stdout, stderr } = run([]);
  expect([status, stdout]).toEqual([1, "3 good, 3 bad\n"]);
  expect(stderr).toMatch(/line 3, column 93, at status.*cut short.*line 4.*Did you mean "user_agent"/s);
  expect(stderr).not.toContain("\r");
});

test("a good file passes, with progress on a terminal", () => {
  const { status, stdout, stderr } = check(GOOD.repeat(2000), AS_TERMINAL);
  expect([status, stdout]).toEqual([0, "2000 good, 0 bad\n"]);
  expect(stderr).toMatch(/Checking: 42%.*Checking: 100%/s);
});

test("only the first bad lines are explained", () => {
  const { stdout, stderr } = check(GOOD + "oops\n".repeat(9));
  expect([stdout, stderr.match(/^error:/gm).length]).toEqual(["1 good, 9 bad (the first 5 are shown)\n", 5]);
});

test("a file that is missing, or is no JSON Lines, fails the run", () => {
  expect(run(["missing"])).toMatchObject({ status: 1, stderr: expect.stringMatching(/^Can't read missing/) });
  expect(check('{\n  "a": 1\n}')).toMatchObject({
    status: 1,
    stdout: "0 good, 1 bad; the rest was not read\n",
  });
});

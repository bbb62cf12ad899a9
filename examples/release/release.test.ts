import { spawnSync } from "node:child_process";
import { mkdtempSync, readdirSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import { createRequire } from "node:module";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { expect, test } from "vitest";
import { bumpVersion, enableSourceMaps } from "./edits.js";

const ts = createRequire(new URL("../../test/", import.meta.url))("typescript-5");

/** The files at the top of each installed package whose names match. */
function installed(pattern) {
  const store = "node_modules/.pnpm";
  return readdirSync(store).flatMap((entry) => {
    const name = /^(@?[^@]+)@/.exec(entry)?.[1].replace("+", "/");
    const folder = name && join(store, entry, "node_modules", name);
    const files = folder ? readdirSync(folder).filter((file) => pattern.test(file)) : [];
    return files.map((file) => join(folder, file));
  });
}

/** What `before` loses and what it gains, between the start and the end that it shares with `after`. */
function changeOf(before, after) {
  let [start, end] = [0, 0];
  while (start < before.length && before[start] === after[start]) start++;
  while (end < Math.min(before.length, after.length) - start && before.at(-1 - end) === after.at(-1 - end))
    end++;
  return [before, after].map((text) => text.slice(start, text.length - end));
}

const textOf = (bytes) => Buffer.from(bytes).toString();

test("in every installed package.json, only the version changes", () => {
  const files = installed(/^package\.json$/);
  expect(files.length).toBeGreaterThan(200);
  for (const file of files) {
    const bytes = readFileSync(file);
    const [before, after] = [bytes, bumpVersion(bytes)].map(textOf);
    const [old, bumped] = [before, after].map((text) => JSON.parse(text).version);
    expect(bumped, file).not.toBe(old);
    expect(JSON.parse(after), file).toEqual({ ...JSON.parse(before), version: bumped });
    expect(changeOf(before, after), file).toEqual(changeOf(`"${old}"`, `"${bumped}"`));
  }
});

test("every installed tsconfig.json gains the option, as TypeScript reads it, and loses no comment", () => {
  const files = installed(/^tsconfig.*\.json$/);
  let commented = 0;
  for (const file of files) {
    const bytes = readFileSync(file);
    const [before, after] = [bytes, enableSourceMaps(bytes)].map(textOf);
    const [{ config }, edited] = [before, after].map((text) => ts.parseConfigFileTextToJson(file, text));
    expect(edited, file).toEqual({
      config: { ...config, compilerOptions: { ...config.compilerOptions, sourceMap: true } },
    });
    const untouched = (text) => text.replace(/"sourceMap": *\w+|"compilerOptions":|[\s,{}]/g, "");
    expect(untouched(after), file).toBe(untouched(before));
    expect(after.split("\n").length - before.split("\n").length, file).toBeLessThanOrEqual(3);
    if (/\s\/[/*] /.test(before)) commented++;
  }
  expect(files.length).toBeGreaterThan(10);
  expect(commented).toBeGreaterThan(2);
});

test("the command shows its samples, saves when asked, and explains a file that it refuses", ({
  onTestFinished,
}) => {
  const folder = mkdtempSync(join(tmpdir(), "wireshape-release-"));
  onTestFinished(() => rmSync(folder, { recursive: true }));
  const env = { ...process.env, INIT_CWD: folder, TSX_TSCONFIG_PATH: "tsconfig.base.json" };
  const run = (...args) =>
    spawnSync(process.execPath, ["--import", "tsx", "examples/release/main.ts", ...args], {
      encoding: "utf8",
      env,
    });
  expect(run().stdout).toMatch(
    /"1\.4\.10".*true, \/\/ Keep this on\.\n {4}"sourceMap": true\n {4}\/\/ "noEmit"/s,
  );

  writeFileSync(join(folder, "package.json"), '{\r\n\t"version": "2.0.0-rc.1"\r\n}');
  writeFileSync(join(folder, "tsconfig.json"), "{ 'strict': true }");
  const { status, stderr } = run("--write", "tsconfig.json", "package.json");
  expect(readFileSync(join(folder, "package.json"), "utf8")).toBe('{\r\n\t"version": "2.0.0"\r\n}');
  expect(readFileSync(join(folder, "tsconfig.json"), "utf8")).toBe("{ 'strict': true }");
  expect(stderr).toMatch(/tsconfig\.json is refused.*double quotes.*line 1, column 3/s);
  expect(status).toBe(1);
});

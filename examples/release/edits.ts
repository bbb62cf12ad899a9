import { edit } from "wireshape/edit";
import { Manifest, TsConfig } from "./schema.js";

/** The next patch release. A prerelease becomes the release that it leads to. */
function nextVersion(version: string): string {
  const [major, minor, patch] = version.split(/[-+.]/).map(Number) as [number, number, number];
  return `${major}.${minor}.${/^[\d.]+-/.test(version) ? patch : patch + 1}`;
}

/** The bytes of a `package.json`, with its version bumped. */
export const bumpVersion = (bytes: Uint8Array): Uint8Array =>
  edit(Manifest, bytes, (manifest) => {
    manifest.version = nextVersion(manifest.version);
  });

/** The bytes of a `tsconfig.json`, with source maps turned on. */
export const enableSourceMaps = (bytes: Uint8Array): Uint8Array =>
  edit(
    TsConfig,
    bytes,
    (config) => ({ ...config, compilerOptions: { ...config.compilerOptions, sourceMap: true } }),
    { syntax: "jsonc" },
  );

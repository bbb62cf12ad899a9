// esbuild declares the top level of a bundle with `var`. V8 folds only a `const` into optimised code: it loads
// and tests any other helper or table at each turn of a loop.
import { readFileSync, writeFileSync } from "node:fs";

/** A statement goes on while its lines are indented or close a bracket. */
const TOP_LEVEL_VAR = /^var (.*(?:\n[\s\])}].*)*)/gm;

/** Rewrites `bundle`, but for the statements that declare one of the variables of `sources`. */
export function restoreConstants(bundle, sources) {
  const names = sources.flatMap(
    (file) => readFileSync(file, "utf8").match(/(?<=^(export )?let )\w+/gm) ?? [],
  );
  // The bundler adds a number to a name that two modules have.
  const declaresVariable = new RegExp(`(^|, )(${names.join("|")})\\d*\\b`);
  const restore = (statement, rest) => (declaresVariable.test(rest) ? statement : `const ${rest}`);
  writeFileSync(bundle, readFileSync(bundle, "utf8").replace(TOP_LEVEL_VAR, restore));
}

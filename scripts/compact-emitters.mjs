// Emitted code is written to be read, in js`...` templates. A bundler can't minify inside a string, so
// the build does: it drops the tag, and every blank that the emitted code doesn't need.
import { readFile } from "node:fs/promises";

/** Drops the blanks of one piece of a template. What stands beside the piece is not known, and may be a word. */
const squeeze = (text) =>
  text.replace(/"[^"]*"|\s+/g, (found, at) => {
    if (found.startsWith('"')) return found;
    // A line ends with a statement, so the next needs no blank before it.
    if (found.includes("\n")) return "";
    const around = (text[at - 1] ?? "a") + (text[at + found.length] ?? "a");
    return /^[\w$]{2}$|^[-+]{2}$/.test(around) ? " " : "";
  });

/** Copies code from `at` up to the brace that closes it. Returns the copy and the offset of that brace. */
function copyCode(source, from) {
  const token = /\/\/.*|\/\*[\s\S]*?\*\/|"(?:[^"\\\n]|\\.)*"|'(?:[^'\\\n]|\\.)*'|(?:\bjs)?`|[\s\S]/y;
  let [copy, depth, at] = ["", 0, from];
  while (at < source.length) {
    token.lastIndex = at;
    let [text] = token.exec(source);
    if (text === "{") depth++;
    if (text === "}" && !depth--) break;
    at += text.length;
    if (/^(js)?`$/.test(text)) [text, at] = copyTemplate(source, at, text !== "`");
    copy += text;
  }
  return [copy, at];
}

/** Copies a template from just inside it. Returns the copy and the offset past its end. */
function copyTemplate(source, from, isEmitted) {
  const piece = /((?:\\.|[^\\])*?)(`|\$\{)/y;
  let [copy, at] = ["`", from];
  for (;;) {
    piece.lastIndex = at;
    const [all, text, stop] = piece.exec(source);
    copy += (isEmitted ? squeeze(text) : text) + stop;
    at += all.length;
    if (stop === "`") return [copy, at];
    const [code, end] = copyCode(source, at);
    copy += `${code}}`;
    at = end + 1;
  }
}

const EMITTERS = /[\\/]generate[\\/][\w-]+\.ts$/;

function compact(source, path) {
  const [code, end] = copyCode(source, 0);
  if (end < source.length) throw new Error(`${path} has a brace or a quote that compact-emitters misreads`);
  return code;
}

/** For esbuild. */
export const compactEmitters = {
  name: "compact-emitters",
  setup(build) {
    build.onLoad({ filter: EMITTERS }, async ({ path }) => ({
      contents: compact(await readFile(path, "utf8"), path),
      loader: "ts",
    }));
  },
};

/** For Vitest, so that the tests run the code that is shipped. */
export const compactEmittersInTests = {
  name: "compact-emitters",
  enforce: "pre",
  transform: (source, path) => (EMITTERS.test(path) ? { code: compact(source, path), map: null } : undefined),
};

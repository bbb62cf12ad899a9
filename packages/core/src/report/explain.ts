import { clip, show } from "../base/messages.js";
import { unicodePattern } from "../base/unicode-pattern.js";
import type { Position } from "../issues/issue.js";
import type { JsonSource } from "../json/encoding.js";
import { escapeUnit } from "../json/write.js";
import { type Finding, listFindings, type ReportedIssue } from "./findings.js";

/** Code units of the line that are shown on each side of the caret. */
const REACH = 48;
const MAX_MESSAGE = 400;
const MAX_FINDINGS = 1000;

const invisible = /* @__PURE__ */ unicodePattern("[\\p{Cc}\\p{Cf}\\p{Cs}\\p{Zl}\\p{Zp}]", "g");
const wide = /* @__PURE__ */ unicodePattern(
  "[\\p{Emoji_Presentation}\u1100-\u115f\u2e80-\ua4cf\uac00-\ud7a3\uf900-\ufaff\uff01-\uff60\u{20000}-\u{3ffff}]",
  "g",
);
const marks = /* @__PURE__ */ unicodePattern("\\p{M}", "g");
const TOKEN = /^("(\\.|[^"\\])*"?|[\w.+-]+)/;

/** Nothing in the result can move a terminal's cursor or reorder the line. */
const printable = (text: string): string =>
  text.replace(/\t/g, "  ").replace(invisible(), (char) => char.replace(/./gs, escapeUnit));

const widthOf = (text: string): number => [...text.replace(wide(), "..").replace(marks(), "")].length;

function showPath(path: readonly PropertyKey[]): string {
  const steps = path.map((step) =>
    typeof step === "string" && /^[\w$-]{1,80}$/.test(step) ? `.${step}` : `[${show(step)}]`,
  );
  if (steps.length > 16) steps.splice(8, steps.length - 16, "…");
  return steps.join("").replace(/^\./, "");
}

function showExcerpt(text: string, { offset, column }: Position, line: number): string {
  const reach = Math.min(column - 1, REACH);
  const rest = text.slice(offset, offset + REACH + 1).split(/[\r\n]/)[0] as string;
  // A cut may fall inside a surrogate pair.
  const before = printable(
    `${reach < column - 1 ? "…" : ""}${text.slice(offset - reach, offset).replace(/^[\udc00-\udfff]/, "")}`,
  );
  const after = clip(rest, REACH).replace(/[\ud800-\udbff]…$/, "…");
  const carets = "^".repeat(widthOf(printable(TOKEN.exec(after)?.[0] ?? "")) || 1);
  const gutter = " ".repeat(`${line}`.length);
  return `\n ${line} | ${before}${printable(after)}\n ${gutter} | ${" ".repeat(widthOf(before))}${carets}`;
}

function showFinding({ message, path, position }: Finding, text: string, start: Position): string {
  const line = start.line + (position?.line ?? 1) - 1;
  const where = [
    position ? `line ${line}, column ${position.column + (line > start.line ? 0 : start.column - 1)}` : "",
    path.length ? `at ${showPath(path)}` : "",
  ];
  const place = printable(where.filter(Boolean).join(", "));
  return `error: ${printable(clip(message, MAX_MESSAGE))}${place && `\n --> ${place}`}${position && text ? showExcerpt(text, position, line) : ""}`;
}

/**
 * The issues of an error as text for people, each with an excerpt of `source` and a caret. The error
 * for a record of a stream says at which `start` the record's text stands.
 */
export function explain(
  error: { readonly issues: readonly ReportedIssue[]; readonly start?: Position | undefined },
  source: JsonSource,
): string {
  const { issues, start = { offset: 0, line: 1, column: 1 } } = error;
  const { findings, total, text } = listFindings(issues, source, MAX_FINDINGS, start.offset);
  const blocks = findings.map((finding) => showFinding(finding, text, start));
  if (total > findings.length) blocks.push(`… and ${total - findings.length} more`);
  return blocks.join("\n\n");
}

// How a document is laid out, so that new text can look like its neighbours.

import type { WriteOptions } from "../json/options.js";
import { escapeHtml, writeJson } from "../json/write.js";
import type { Span } from "./span.js";

/** The layout at one entry, which a value written there follows. */
export interface Style {
  /** The blanks that start its line. */
  readonly indent: string;
  /** What each level adds to them. */
  readonly step: string;
  readonly lineEnd: string;
  /** Whether each entry has a line of its own. */
  readonly isMultiline: boolean;
  /** The blanks after a comma, and inside a bracket, where they don't. */
  readonly gap: string;
  readonly padding: string;
  readonly colon: string;
}

export const LINE_END = /\r\n?|\n/;

/** A member's colon, with one blank on each side where it has any. Values that are lined up are no model for a new one. */
function colonBefore({ source, start }: Span): string {
  const between = source.text.slice(source.text.lastIndexOf('"', start - 1) + 1, start);
  return between.replace(/\s+/g, " ");
}

/** Finds the style at each place in a source, and escapes new text. `text` is the source as given, comments included. */
export class Formatter {
  constructor(
    readonly text: string,
    private readonly options: WriteOptions | undefined,
  ) {}

  /** New text, with the escapes that were asked for. */
  escape(text: string): string {
    return this.options?.escapeHtml ? escapeHtml(text) : text;
  }

  /** The style of the document as a whole, for where no neighbour shows one. */
  styleOf(root: Span): Style {
    const json = root.source.text;
    // Writing `[0]` shows which indentation `space` stands for.
    const asked = /\n(.+)0/s.exec(writeJson([0], this.options?.space))?.[1];
    const lineEnd = LINE_END.exec(json)?.[0];
    const isMultiline = !!(lineEnd ?? asked);
    const colon = /"( ?: ?)/.exec(json)?.[1] ?? (isMultiline || json.includes(", ") ? ": " : ":");
    return {
      indent: this.indentAt(root, root.start)?.indent ?? "",
      step: /[\r\n]([ \t]+)[^ \t\r\n]/.exec(json)?.[1] ?? asked ?? "  ",
      lineEnd: lineEnd ?? "\n",
      isMultiline,
      gap: colon.endsWith(" ") ? " " : "",
      padding: "",
      colon,
    };
  }

  /** The style at an entry of `container`, which has the style `outer`. By default, at its last. */
  styleIn(container: Span, outer: Style, entry: Span | undefined = container.entries.at(-1)): Style {
    if (!entry) {
      const isMultiline = outer.isMultiline || LINE_END.test(container.text);
      return { ...outer, isMultiline, indent: isMultiline ? outer.indent + outer.step : outer.indent };
    }
    const json = container.source.text;
    const blankAt = (offset: number): string => (json[offset] === " " ? " " : "");
    const colon = container.kind === "object" ? colonBefore(entry) : outer.colon;
    const line = this.indentAt(container, entry.entry);
    if (line) {
      const step = line.indent.startsWith(outer.indent) ? line.indent.slice(outer.indent.length) : outer.step;
      return { ...outer, ...line, step, colon, isMultiline: true };
    }
    const padding = this.text[container.end - 2] === " " ? blankAt(container.start + 1) : "";
    const alone = container.kind === "object" ? blankAt(entry.start - 1) : padding || outer.gap;
    const second = container.entries[1];
    return { ...outer, isMultiline: false, gap: second ? blankAt(second.entry - 1) : alone, padding, colon };
  }

  /** How the line starts, if only blanks and comments stand on it before `offset`. */
  private indentAt({ source }: Span, offset: number): Pick<Style, "indent" | "lineEnd"> | undefined {
    let start = offset;
    while (source.text[start - 1] === " " || source.text[start - 1] === "\t") start--;
    const lineEnd = /\r\n$|[\r\n]$/.exec(source.text.slice(Math.max(start - 2, 0), start))?.[0];
    const indent = /^[ \t]*/.exec(this.text.slice(start, offset))?.[0] ?? "";
    return lineEnd ? { indent, lineEnd } : undefined;
  }
}

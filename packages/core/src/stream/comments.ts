// Blanks the comments of JSONC as it arrives, so that framing never sees one.
import { blanksFor, replaceComments } from "../json/comments.js";

/** The shortest text that leaves off where an unfinished token does: `"a\` gives `"\`, and `/* a *` gives `/**`. */
function abridge(token: string): string {
  if (token[0] !== '"') return token.slice(0, 2) + (token.length > 2 && token.endsWith("*") ? "*" : "");
  let backslashes = 0;
  while (token[token.length - 1 - backslashes] === "\\") backslashes++;
  return backslashes % 2 ? '"\\' : '"';
}

/** Gives text of the same length, with spaces for comments. It keeps back a last slash, which may start one. */
export class CommentBlanker {
  /** The token that the last piece ended in, abridged. */
  private open = "";
  private lineHasCode = false;

  /** With `byLine`, a comment that starts inside a record ends with its line, as a string does. */
  constructor(private readonly byLine: boolean) {}

  get inBlock(): boolean {
    return this.open.startsWith("/*") && !this.lineHasCode;
  }

  push(piece: string): string {
    return this.byLine
      ? piece.replace(/[^\r\n]+[\r\n]?|[\r\n]/g, (line) => this.blankLine(line))
      : this.blank(piece);
  }

  /** The rest, at the end of the stream. */
  flush(): string {
    return this.open === "/" ? "/" : "";
  }

  private blank(piece: string): string {
    const { open } = this;
    this.open = "";
    const blanked = replaceComments(open + piece, (token) => {
      this.open = abridge(token);
      return token === "/" ? "" : token[0] === "/" ? blanksFor(token) : token;
    });
    return open === "/" ? blanked : blanked.slice(open.length);
  }

  private blankLine(line: string): string {
    const blanked = this.blank(line);
    this.lineHasCode ||= /\S/.test(blanked);
    if (line.endsWith("\n") || line.endsWith("\r")) {
      if (this.lineHasCode) this.open = "";
      this.lineHasCode = false;
    }
    return blanked;
  }
}

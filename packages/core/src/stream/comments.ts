// Blanks the comments of JSONC as it arrives, so that framing never sees one.

type State = "code" | "string" | "line" | "block" | "inline";

/** What ends each state, or may. A string ends with its line, so that a broken line does no harm to the next. */
const STOPS: Record<State, RegExp> = {
  code: /"|\/(?:[/*]|$)/g,
  string: /["\r\n]|\\(?:[^\r\n]|$)/g,
  line: /(?=[\r\n])/g,
  block: /\*(?:\/|$)/g,
  inline: /\*(?:\/|$)|(?=[\r\n])/g,
};

const isComment = (state: State): boolean => state !== "code" && state !== "string";

const OPENED: Record<string, State> = { '"': "string", "//": "line", "/*": "block" };

/** Gives text of the same length, with spaces for comments. It is a character behind while that one is undecided. */
export class CommentBlanker {
  private state: State = "code";
  private undecided = "";
  private lineHasCode = false;

  /** With `byLine`, a comment that starts inside a record ends with its line, as a string does. */
  constructor(private readonly byLine: boolean) {}

  get inBlock(): boolean {
    return this.state === "block";
  }

  push(piece: string): string {
    const text = this.undecided + piece;
    this.undecided = "";
    let blanked = "";
    for (let at = 0; at < text.length; ) {
      const { state } = this;
      const stops = STOPS[state];
      stops.lastIndex = at;
      const stop = stops.exec(text);
      const mark = stop?.[0] ?? "";
      if (mark === "/" || mark === "*" || mark === "\\") this.undecided = mark;
      else if (stop && mark[0] !== "\\") this.state = state === "code" ? (OPENED[mark] as State) : "code";
      const next = stop ? stop.index + mark.length : text.length;
      const end = next - this.undecided.length;
      if (isComment(state)) blanked += " ".repeat(end - at);
      else {
        const code = text.slice(at, isComment(this.state) ? end - 2 : end);
        blanked += code.padEnd(end - at);
        if (this.byLine) this.noteCode(code);
      }
      at = next;
    }
    return blanked;
  }

  private noteCode(code: string): void {
    const lineStart = Math.max(code.lastIndexOf("\n"), code.lastIndexOf("\r")) + 1;
    this.lineHasCode = (this.lineHasCode && !lineStart) || /\S/.test(code.slice(lineStart));
    if (this.lineHasCode && this.state === "block") this.state = "inline";
  }

  /** The rest, at the end of the stream. */
  flush(): string {
    return this.undecided && (isComment(this.state) ? " " : this.undecided);
  }
}

// Blanks the comments of JSONC as it arrives, so that framing never sees one.

type State = "code" | "string" | "line" | "block";

/** What ends each state, or may. A string ends with its line, so that a broken line does no harm to the next. */
const STOPS: Record<State, RegExp> = {
  code: /"|\/(?:[/*]|$)/g,
  string: /["\r\n]|\\(?:[^\r\n]|$)/g,
  line: /(?=[\r\n])/g,
  block: /\*(?:\/|$)/g,
};

const OPENED: Record<string, State> = { '"': "string", "//": "line", "/*": "block" };

/** Gives text of the same length, with spaces for comments. It is a character behind while that one is undecided. */
export class CommentBlanker {
  private state: State = "code";
  private undecided = "";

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
      if (state === "line" || state === "block") blanked += " ".repeat(end - at);
      else if (this.state === "line" || this.state === "block") blanked += `${text.slice(at, end - 2)}  `;
      else blanked += text.slice(at, end);
      at = next;
    }
    return blanked;
  }

  /** The rest, at the end of the stream. */
  flush(): string {
    return this.undecided && (this.inBlock ? " " : this.undecided);
  }
}

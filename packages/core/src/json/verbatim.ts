/** Text that is known to be one JSON value. */
export class Verbatim {
  constructor(readonly text: string) {}
}

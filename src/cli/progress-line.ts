const LOG_INTERVAL_MS = 5000;

/** One line that is rewritten on a terminal, and repeated now and then in a log. */
export class ProgressLine {
  private total = 0;
  private done = 0;
  private loggedAtMs = 0;

  constructor(private readonly output: Pick<NodeJS.WriteStream, 'write' | 'isTTY'>) {}

  expect(count: number): void {
    this.total += count;
  }

  advance(count: number): void {
    this.done += count;
    if (this.done === 0) return;
    const line = `Compiling: ${this.done} of ${this.total} checks`;
    if (this.output.isTTY) {
      this.output.write(`\r${line}\x1b[K`);
    } else if (Date.now() - this.loggedAtMs >= LOG_INTERVAL_MS) {
      this.loggedAtMs = Date.now();
      this.output.write(`${line}\n`);
    }
  }

  finish(): void {
    this.output.write(this.output.isTTY ? '\r\x1b[K' : `Compiled: ${this.total} checks\n`);
  }
}

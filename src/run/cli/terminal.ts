import { Redactor, type Reporter } from "../../base/reporter.ts";

const BAR_WIDTH = 24;
const CLEAR_LINE = "\r\x1b[K";
const Colour = { bold: 1, red: 31, yellow: 33 } as const;

/** Says what is happening on standard error, so that standard output holds only the result. */
export class Terminal implements Reporter {
  private readonly redactor = new Redactor();
  private readonly stream = process.stderr;
  private readonly isColoured = this.stream.isTTY && !process.env.NO_COLOR;
  private indent = "";
  private showsBar = false;

  async group<T>(title: string, work: () => Promise<T>): Promise<T> {
    this.write(this.paint("bold", title));
    this.indent = "  ";
    try {
      return await work();
    } finally {
      this.indent = "";
      this.clearBar();
    }
  }

  info(message: string): void {
    this.write(this.redactor.clean(message));
  }

  notice(): void {
    // Nothing is printed, since the result follows at once and says the same.
  }

  warn(message: string): void {
    this.write(`${this.paint("yellow", "Warning:")} ${this.redactor.clean(message)}`);
  }

  fail(message: string): void {
    this.write(`${this.paint("red", "Error:")} ${this.redactor.clean(message)}`);
  }

  progress(done: number, total: number): void {
    if (this.stream.isTTY) {
      const bar = "█".repeat(Math.round((done / total) * BAR_WIDTH)).padEnd(BAR_WIDTH, "░");
      this.stream.write(`${CLEAR_LINE}${this.indent}${bar} ${done}/${total}`);
      this.showsBar = true;
    }
  }

  mask(secret: string): void {
    this.redactor.add(secret);
  }

  /** To standard output. */
  print(text: string): void {
    process.stdout.write(`${this.redactor.clean(text)}\n`);
  }

  private paint(colour: keyof typeof Colour, text: string): string {
    return this.isColoured ? `\x1b[${Colour[colour]}m${text}\x1b[0m` : text;
  }

  private clearBar(): void {
    if (this.showsBar) {
      this.stream.write(CLEAR_LINE);
      this.showsBar = false;
    }
  }

  private write(text: string): void {
    this.clearBar();
    this.stream.write(`${text.replace(/^/gm, this.indent)}\n`);
  }
}

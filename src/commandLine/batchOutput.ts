import { once } from 'node:events';
import { createWriteStream, statSync } from 'node:fs';
import type { Writable } from 'node:stream';
import type { SingleBar } from 'cli-progress';
import type { BatchProgress } from '../client/types.ts';
import { UsageError } from '../usageError.ts';
import { CLEAR_LINE } from './runCommand.ts';

/** Rows are gathered for this long, or up to this size, since a write for each would cost more than a small item does. */
const GATHERING_MILLISECONDS = 100;
const GATHERING_CHARACTERS = 2 ** 16;

/** The bar ends by clearing the line at the saved place, which must not be a row of the table. */
const SAVE_CURSOR = '\x1b7';

/** Where the table of a batch goes, and the progress bar, which stays below it on a terminal. */
export class BatchOutput {
  private readonly stream: Writable;
  private readonly bar: SingleBar | undefined;
  private readonly timer = setInterval(() => this.flush(), GATHERING_MILLISECONDS);
  private gathered = '';
  private ended = 0;
  private writing: Promise<unknown> = Promise.resolve();
  private failure: NodeJS.ErrnoException | undefined;

  /** Into a file, which must not be the one that was read, or else to standard output. */
  static async open(path: string | undefined, source: string, total: number): Promise<BatchOutput> {
    const stream = path === undefined || path === '-' ? process.stdout : await openFile(path, source);
    if (!process.stderr.isTTY) return new BatchOutput(stream, undefined);
    const { Format, Presets, SingleBar } = (await import('cli-progress')).default;
    const format = '{bar} {percentage}%  {value}/{total}  {duration_formatted} so far, {eta_formatted} left';
    // While nothing ends there is no estimate.
    const formatTime: typeof Format.TimeFormat = (seconds, ...rest) =>
      Number.isFinite(seconds) ? Format.TimeFormat(seconds, ...rest) : '?';
    const options = {
      format,
      formatTime,
      barsize: 30,
      etaBuffer: 100,
      linewrap: true,
      clearOnComplete: true,
      forceRedraw: true,
    };
    const bar = new SingleBar(options, Presets.shades_classic);
    bar.start(total, 0);
    return new BatchOutput(stream, bar);
  }

  private constructor(stream: Writable, bar: SingleBar | undefined) {
    this.stream = stream;
    this.bar = bar;
    stream.on('error', (error) => {
      this.failure ??= error;
    });
  }

  /** Whether the reader, such as `head`, has had enough, or nothing more can be written. */
  get isUnwanted(): boolean {
    return this.failure !== undefined;
  }

  readonly showProgress = ({ ended }: BatchProgress): void => {
    this.ended = ended;
  };

  async write(text: string): Promise<void> {
    this.gathered += text;
    if (this.gathered.length < GATHERING_CHARACTERS) return;
    this.flush();
    await this.writing;
  }

  /** Throws if the table could not be written, as on a full disk. */
  async close(): Promise<void> {
    clearInterval(this.timer);
    this.flush();
    this.bar?.stop();
    await this.writing;
    if (this.failure && this.failure.code !== 'EPIPE')
      throw new UsageError(`Cannot write the table: ${this.failure.message}`);
  }

  private flush(): void {
    const text = this.gathered;
    this.gathered = '';
    if (text && !this.failure) {
      const isAboveBar = this.bar && this.stream === process.stdout && process.stdout.isTTY;
      if (isAboveBar) process.stderr.write(CLEAR_LINE);
      this.writing = new Promise<void>((resolve) =>
        this.stream.write(text, (error) => {
          this.failure ??= error ?? undefined;
          resolve();
        }),
      );
      if (isAboveBar) process.stderr.write(SAVE_CURSOR);
    }
    this.bar?.update(this.ended);
    this.bar?.render();
  }
}

async function openFile(path: string, source: string): Promise<Writable> {
  try {
    const [written, read] = [path, source].map((name) => statSync(name, { throwIfNoEntry: false }));
    if (written?.isFile() && written.ino === read?.ino && written.dev === read.dev) throw new Error('It is the input.');
    const stream = createWriteStream(path);
    await once(stream, 'open');
    return stream;
  } catch (error) {
    throw new UsageError(`Cannot write to ${path}: ${(error as Error).message}`);
  }
}

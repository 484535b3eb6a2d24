/** A worker that takes calls in turn. The library never yields, so cancelling ends the worker; the next call starts one. */
import type { Call, Failure, Jobs, Reply } from '../protocol.js';

/** The whole of library.js. A worker made from its text needs no server, so the page also runs from a disk. */
declare function opmatWorker(): void;

let script: string | undefined;

/** Undefined where the call was cancelled. */
export type Outcome<Job extends keyof Jobs> =
  | { readonly answer: Awaited<ReturnType<Jobs[Job]>>; readonly failure?: undefined }
  | { readonly failure: Failure }
  | undefined;

interface Waiting {
  readonly call: Call;
  readonly step: string;
  settle(outcome: unknown): void;
}

export class Runner {
  private worker: Worker | undefined;
  private queue: Waiting[] = [];

  /** `onStep` hears what is being worked on, and undefined once nothing is. */
  constructor(private readonly onStep: (step: string | undefined) => void = () => {}) {}

  run<Job extends keyof Jobs>(job: Job, request: Call<Job>['request'], step = ''): Promise<Outcome<Job>> {
    return new Promise((settle) => {
      if (this.queue.push({ call: { job, request }, step, settle }) === 1) this.next();
    });
  }

  get isBusy(): boolean {
    return this.queue.length > 0;
  }

  cancel(): void {
    if (this.isBusy) this.end(undefined);
  }

  private end(outcome: { failure: Failure } | undefined): void {
    this.worker?.terminate();
    this.worker = undefined;
    for (const { settle } of this.queue.splice(0)) settle(outcome);
    this.onStep(undefined);
  }

  private broken(cause: string): void {
    this.end({ failure: { message: `the computation stopped, with no result: ${cause}`, status: 1 } });
  }

  private started(): Worker {
    script ??= URL.createObjectURL(new Blob([`(${opmatWorker})()`], { type: 'text/javascript' }));
    const worker = new Worker(script);
    worker.onmessage = ({ data }: MessageEvent<Reply>) => {
      if (worker !== this.worker) return;
      if ('progress' in data) return this.onStep(data.progress);
      this.queue.shift()?.settle(data);
      this.next();
    };
    worker.onerror = ({ message }) => this.broken(message || 'the browser or the host does not allow the worker.');
    return worker;
  }

  private next(): void {
    const [first] = this.queue;
    this.onStep(first?.step);
    if (!first) return;
    try {
      this.worker ??= this.started();
      this.worker.postMessage(first.call);
    } catch (error) {
      this.broken(`the library could not be started (${(error as Error).message}).`);
    }
  }
}

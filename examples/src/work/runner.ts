import type { JobReply, JobRequest } from './worker';

/** A job that is out of date may finish within this many milliseconds: a new worker starts cold. */
const PATIENCE = 700;

/** Runs one job at a time in a worker. Of the requests that wait, only the newest is kept. */
export class Runner {
  private readonly listener: (reply: JobReply, current: boolean) => void;
  private worker?: Worker;
  private running = false;
  private waiting?: JobRequest;
  private deadline?: number;

  /** `current` is false for a reply to settings that have changed since. */
  constructor(listener: (reply: JobReply, current: boolean) => void) {
    this.listener = listener;
  }

  run(request: JobRequest): void {
    this.waiting = request;
    if (!this.running) return this.startNext();
    this.deadline ??= window.setTimeout(() => {
      this.stopWorker();
      this.startNext();
    }, PATIENCE);
  }

  cancel(): void {
    this.waiting = undefined;
    if (this.running) this.stopWorker();
  }

  dispose(): void {
    this.waiting = undefined;
    this.stopWorker();
  }

  /** A busy worker reads no message, so ending it is the only way to stop its job. */
  private stopWorker(): void {
    this.worker?.terminate();
    this.worker = undefined;
    this.settle();
  }

  private settle(): void {
    this.running = false;
    clearTimeout(this.deadline);
    this.deadline = undefined;
  }

  private startNext(): void {
    if (!this.waiting) return;
    this.worker ??= this.createWorker();
    this.worker.postMessage(this.waiting);
    this.waiting = undefined;
    this.running = true;
  }

  private createWorker(): Worker {
    const worker = new Worker(new URL('./worker.ts', import.meta.url), { type: 'module' });
    worker.onmessage = ({ data }: MessageEvent<JobReply>) => {
      if (worker === this.worker) this.receive(data);
    };
    worker.onerror = ({ message }) => {
      this.stopWorker();
      this.receive({ failure: `The worker stopped: ${message || 'it could not be loaded'}.` });
    };
    return worker;
  }

  private receive(reply: JobReply): void {
    const current = !this.waiting;
    if (!('progress' in reply)) {
      this.settle();
      this.startNext();
    }
    this.listener(reply, current);
  }
}

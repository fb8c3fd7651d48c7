import type { State } from '../state.ts';
import type { Problem } from './reports.ts';
import type { Reports } from './worker.ts';

declare const trustedTypes: { createPolicy<Rules>(name: string, rules: Rules): Rules } | undefined;

interface Task {
  readonly job: keyof Reports;
  readonly state: State;
  readonly onReport: (report: never) => void;
  readonly onFailure: (problem: Problem) => void;
}

const rules = { createScriptURL: (_: string) => 'worker.js' };
const policy = typeof trustedTypes === 'undefined' ? rules : trustedTypes.createPolicy('worker', rules);

/**
 * The page's end of a worker. It runs one task at a time. A task that is still waiting is dropped when a newer one
 * asks for the same job, so the work never piles up behind a dragged picker.
 */
export class Engine {
  private readonly waiting = new Map<keyof Reports, Task>();
  private worker: Worker | undefined;
  private isReady = false;
  private running: Task | undefined;
  private timer: ReturnType<typeof setTimeout> | undefined;

  /** A task that takes longer than `patienceSeconds` fails, and the worker is replaced. */
  constructor(private readonly patienceSeconds: number) {}

  ask<Job extends keyof Reports>(
    job: Job,
    state: State,
    onReport: (report: Reports[Job]) => void,
    onFailure: (problem: Problem) => void,
  ): void {
    this.waiting.set(job, { job, state, onReport, onFailure });
    this.advance();
  }

  private advance(): void {
    const [task] = this.waiting.values();
    if (!task || this.running) return;
    this.worker ??= this.start();
    if (!this.isReady) return;
    this.waiting.delete(task.job);
    this.running = task;
    this.worker.postMessage({ job: task.job, state: task.state });
    this.timer = setTimeout(
      () => this.abandon(`This took more than ${this.patienceSeconds} seconds, so it was stopped.`),
      this.patienceSeconds * 1000,
    );
  }

  private start(): Worker {
    const worker = new Worker(policy.createScriptURL(''), { type: 'module' });
    worker.onmessage = ({ data }) => {
      this.isReady = true;
      const finished = this.finish();
      // The worker starts on the next task while the page shows this one.
      this.advance();
      finished?.onReport(data as never);
    };
    worker.onerror = ({ message }) => this.abandon(`The evaluator failed: ${message ?? 'it could not be loaded.'}`);
    return worker;
  }

  private finish(): Task | undefined {
    const { running } = this;
    clearTimeout(this.timer);
    this.running = undefined;
    return running;
  }

  /** Ends the worker; the next task gets a new one. If it never started, all tasks fail, to avoid endless retries. */
  private abandon(message: string): void {
    const failed = this.isReady ? [this.finish()] : [...this.waiting.values()];
    if (!this.isReady) this.waiting.clear();
    if (this.worker) Object.assign(this.worker, { onmessage: null, onerror: null }).terminate();
    this.worker = undefined;
    this.isReady = false;
    for (const task of failed) task?.onFailure({ severity: 'error', message });
    this.advance();
  }
}

// Runs small jobs together. Flushing a file takes far longer than coding a small one, and a disk flushes many in the
// time of one.
import { attempt, cancelled } from '../../../shared/app/failures';
import type { Outcome } from '../../../shared/failure';
import { runJob, type Job, type JobResult } from '../../jobs/run-job';
import { interruptibly } from './signals';

const MOST_AT_ONCE = 32;
/** A job may have failed in these ways only because others ran beside it. */
const CROWDED = ['EMFILE', 'ENFILE', 'ENOSPC', 'EDQUOT'];

const wasCrowded = (outcome: Outcome<JobResult>): boolean =>
  !outcome.ok && CROWDED.includes(outcome.failure.code);

export class JobBatch {
  private jobs: Job[] = [];
  private readonly marks = new Set<string>();
  private most = MOST_AT_ONCE;

  /** `conclude` is called in the order in which the jobs were added. */
  constructor(private readonly conclude: (job: Job, outcome: Outcome<JobResult>) => void) {}

  /** Runs the batch first if it is full, or has a job with any of these marks. */
  async makeRoomFor(marks: string[]): Promise<void> {
    if (this.jobs.length >= this.most || marks.some((mark) => this.marks.has(mark))) await this.run();
  }

  add(job: Job, marks: string[]): void {
    this.jobs.push(job);
    for (const mark of marks) this.marks.add(mark);
  }

  async run(): Promise<void> {
    const { jobs } = this;
    if (jobs.length === 0) return;
    this.jobs = [];
    this.marks.clear();
    await interruptibly(async (signal) => {
      const runOne = (job: Job): Promise<Outcome<JobResult>> =>
        attempt(() => runJob(job, { pool: null, signal }));
      const outcomes = await Promise.all(jobs.map(runOne));
      if (jobs.length > 1 && outcomes.some(wasCrowded)) this.most = jobs.length >> 1;
      for (const [index, job] of jobs.entries()) {
        if (jobs.length > 1 && wasCrowded(outcomes[index])) outcomes[index] = await runOne(job);
        if (outcomes[index].ok || !signal.aborted) this.conclude(job, outcomes[index]);
      }
      if (signal.aborted && outcomes.some(({ ok }) => !ok)) throw cancelled();
    });
  }
}

import type { SceneId } from '../scenes/all';
import type { Settings } from '../site/settings';
import type { JobContext, Report, Upload } from './report';

export interface JobRequest {
  readonly scene: SceneId;
  readonly settings: Settings;
  readonly upload?: Upload;
}

export type JobReply = { progress: number } | { report: Report } | { failure: string };

/** Each job takes its own scene's settings, which the page has checked against the controls. */
type Job = { run(settings: never, context: JobContext): Report | Promise<Report> };

const jobs = import.meta.glob<Job>('../scenes/*/job.ts');

/** Progress is reported in steps that can be seen. */
const PROGRESS_STEP = 0.01;

const reply = (message: JobReply): void => self.postMessage(message);

self.onmessage = async ({ data: { scene, settings, upload } }: MessageEvent<JobRequest>) => {
  let reported = 0;
  const onProgress = (progress: number): void => {
    if (progress < reported + PROGRESS_STEP) return;
    reported = progress;
    reply({ progress });
  };
  try {
    const { run } = await jobs[`../scenes/${scene}/job.ts`]();
    reply({ report: await run(settings as never, { onProgress, upload }) });
  } catch (error) {
    reply({ failure: error instanceof Error ? error.message : String(error) });
  }
};

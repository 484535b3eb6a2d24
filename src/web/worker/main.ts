/** The worker: one call at a time, each answered by any number of steps and then an answer or a failure. */
import { asOurs } from '../../errors.js';
import type { Call, Reply } from '../protocol.js';
import { jobsWith } from './jobs.js';

const reply = (message: Reply): void => postMessage(message);
const jobs = jobsWith((progress) => reply({ progress }));

addEventListener('message', async ({ data: { job, request } }: MessageEvent<Call>) => {
  try {
    reply({ answer: await jobs[job](request as never) });
  } catch (error) {
    const { message, status } = asOurs(error);
    reply({ failure: { message, status } });
  }
});

import { app, type BrowserWindow } from 'electron';
import type { Dialogs } from './dialogs';
import type { JobList } from '../../shared/app/files/job-list';

/** Asks before a job is cut off, and leaves only once no temporary file remains and `save` is done. */
export function guardQuitting(
  window: BrowserWindow,
  jobs: JobList<string>,
  dialogs: Dialogs,
  save: () => Promise<unknown>,
): void {
  let isAsking = false;
  const leave = async (): Promise<void> => {
    await Promise.all([jobs.cancelAll(), save()]);
    app.exit();
  };
  const confirmAndLeave = async (): Promise<void> => {
    if (isAsking) return;
    isAsking = true;
    const mayLeave = jobs.activeCount === 0 || (await dialogs.confirmQuit(jobs.activeCount));
    isAsking = false;
    if (mayLeave) await leave();
  };

  // Quit closes the window first, so it comes this way too.
  window.on('close', (event) => {
    event.preventDefault();
    void confirmAndLeave();
  });
  // Windows ends the process as soon as a shutdown is agreed to, so it is put off for as long as saving takes.
  window.on('query-session-end', (event) => {
    event.preventDefault();
    void leave();
  });
  for (const signal of ['SIGINT', 'SIGTERM', 'SIGHUP']) process.on(signal, () => void leave());
}

// Files that reach the app from outside: its arguments, a second launch, or the macOS Finder.
import { resolve } from 'node:path';
import { fileURLToPath } from 'node:url';
import { app } from 'electron';
import * as v from 'valibot';

/** The paths travel as Base64 of JSON, because Electron 33 corrupts some other contents on the way. */
const SECOND_LAUNCH = v.object({
  paths: v.pipe(
    v.string(),
    v.transform((base64) => Buffer.from(base64, 'base64').toString()),
    v.parseJson(),
    v.array(v.string()),
  ),
});

function argumentPaths(): string[] {
  const args = process.argv.slice(1);
  const flagsEnd = args.includes('--') ? args.indexOf('--') : args.length;
  const names = args.filter((arg, index) => index > flagsEnd || !arg.startsWith('-'));
  // Run as `electron .`, the first name is the app itself.
  return names
    .slice(process.defaultApp ? 1 : 0)
    .map((name) => (name.startsWith('file://') ? fileURLToPath(name) : resolve(name)));
}

export class LaunchPaths {
  /** False if the app was already running, and has been handed this launch's files. */
  readonly isFirstInstance: boolean;
  private readonly waiting = argumentPaths();
  private receive = (paths: string[]): void => void this.waiting.push(...paths);

  /** Must be made before the app is ready, since macOS sends files that early. */
  constructor() {
    // The second instance's own `argv` may arrive reordered.
    this.isFirstInstance = app.requestSingleInstanceLock({
      paths: Buffer.from(JSON.stringify(this.waiting)).toString('base64'),
    });
    app.on('second-instance', (_event, _argv, _folder, data) => {
      const launch = v.safeParse(SECOND_LAUNCH, data);
      this.receive(launch.success ? launch.output.paths : []);
    });
    app.on('open-file', (event, path) => {
      event.preventDefault();
      this.receive([path]);
    });
  }

  deliverTo(receive: (paths: string[]) => void): void {
    this.receive = receive;
    if (this.waiting.length > 0) receive(this.waiting);
  }
}

import { ipcMain, type BrowserWindow, type IpcMainInvokeEvent } from 'electron';
import * as v from 'valibot';
import { CHANNELS } from '../channels';
import { UserError } from '../../shared/failure';
import {
  DROP,
  PAYLOADS,
  type AppEvent,
  type DropIntent,
  type HostHandlers,
  type RequestName,
} from '../../shared/app/contract';
import { attempt } from '../../shared/app/failures';
import { PAGE_URL } from './protocol';

const refused = (): UserError => new UserError('refused', 'The request was refused.');

/**
 * The main process's end of the IPC contract. Every request passes one check of its sender and its payload. Events
 * are held back from the time a page starts to load until it says that it is ready, so that none is lost.
 */
export class RendererLink {
  /** Null once the renderer listens. */
  private heldBack: AppEvent[] | null = [];

  constructor(private readonly window: BrowserWindow) {
    window.webContents.on('did-navigate', () => (this.heldBack ??= []));
  }

  get isListening(): boolean {
    return this.heldBack === null && !this.window.isDestroyed() && !this.window.webContents.isCrashed();
  }

  announce(event: AppEvent): void {
    if (this.heldBack) this.heldBack.push(event);
    else if (!this.window.isDestroyed()) this.window.webContents.send(CHANNELS.event, event);
  }

  release(): void {
    const events = this.heldBack ?? [];
    this.heldBack = null;
    for (const event of events) this.announce(event);
  }

  serve(handlers: HostHandlers, onDrop: (drop: { paths: string[]; intent: DropIntent }) => unknown): void {
    ipcMain.handle(CHANNELS.request, (event, name: RequestName, payload: unknown) =>
      attempt(() => {
        if (!Object.hasOwn(PAYLOADS, name) || !handlers[name]) throw refused();
        return handlers[name](this.accept(event, PAYLOADS[name], payload) as never);
      }),
    );
    ipcMain.handle(CHANNELS.drop, (event, drop: unknown) =>
      attempt(() => onDrop(this.accept(event, DROP, drop))),
    );
  }

  /** Must run before any await, while the sender's frame is still attached. */
  private accept<Schema extends v.GenericSchema>(
    event: IpcMainInvokeEvent,
    schema: Schema,
    payload: unknown,
  ): v.InferOutput<Schema> {
    const frame = event.senderFrame;
    const parsed = v.safeParse(schema, payload, { abortEarly: true });
    if (frame !== this.window.webContents.mainFrame || frame.url !== PAGE_URL || !parsed.success)
      throw refused();
    return parsed.output;
  }
}

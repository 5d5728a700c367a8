// Apart from ipc.ts, so that the preload carries none of the checks.
export const CHANNELS = { request: 'request', drop: 'drop', event: 'event' } as const;

// These names have a file of their own, so that the preload need not bundle the contract and its checks.
export const CHANNELS = { request: 'request', drop: 'drop', event: 'event' } as const;

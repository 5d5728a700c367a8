// Joins a coder to a writable and a readable. A TransformStream would not do: it holds back only between
// chunks, and one chunk of runs may expand to gigabytes.

/**
 * A coder does its work lazily, as its output is taken. Each piece owns its buffer, which the reader may keep or
 * transfer.
 */
export interface Coder {
  write(bytes: Uint8Array): Iterable<Uint8Array<ArrayBuffer>>;
  end(): Iterable<Uint8Array<ArrayBuffer>>;
}

interface StreamPair {
  readable: ReadableStream<Uint8Array<ArrayBuffer>>;
  writable: WritableStream<ArrayBufferLike | ArrayBufferView>;
}

function toBytes(chunk: unknown): Uint8Array {
  if (ArrayBuffer.isView(chunk)) return new Uint8Array(chunk.buffer, chunk.byteOffset, chunk.byteLength);
  // Unlike instanceof, this knows a buffer from another frame.
  if (/^\[object (Shared)?ArrayBuffer]$/.test(Object.prototype.toString.call(chunk)))
    return new Uint8Array(chunk as ArrayBuffer);
  throw new TypeError('A chunk must be an ArrayBuffer or a view of one. Encode text with TextEncoder first.');
}

export function streamPair(coder: Coder): StreamPair {
  let output: ReadableStreamDefaultController<Uint8Array<ArrayBuffer>>;
  let input: WritableStreamDefaultController;
  let isWanted = false;
  let stopped: { reason: unknown } | undefined;
  let wake = (): void => {};

  function stop(reason: unknown): void {
    stopped ??= { reason };
    output.error(reason);
    wake();
  }

  async function send(produce: () => Iterable<Uint8Array<ArrayBuffer>>): Promise<void> {
    try {
      for (const piece of produce()) {
        while (!isWanted && !stopped) await new Promise<void>((resolve) => (wake = resolve));
        if (stopped) throw stopped.reason;
        isWanted = false;
        output.enqueue(piece);
      }
    } catch (error) {
      stop(error);
      throw error;
    }
  }

  const readable = new ReadableStream<Uint8Array<ArrayBuffer>>(
    {
      start: (controller) => void (output = controller),
      pull() {
        isWanted = true;
        wake();
      },
      cancel(reason) {
        input.error(reason);
        stop(reason);
      },
    },
    // An error empties the queue, so a queue would lose good bytes that came before a fault.
    { highWaterMark: 0 },
  );
  const writable = new WritableStream<ArrayBufferLike | ArrayBufferView>({
    start(controller) {
      input = controller;
      // `abort` is not called until the write in progress ends, and that may be waiting for a reader.
      const { signal } = controller as { signal?: AbortSignal };
      signal?.addEventListener('abort', () => stop(signal.reason));
    },
    write: (chunk) => send(() => coder.write(toBytes(chunk))),
    async close() {
      await send(() => coder.end());
      if (!stopped) output.close();
    },
    abort: stop,
  });
  return { readable, writable };
}

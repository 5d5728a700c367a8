interface KernelMemory {
  memory: { buffer: ArrayBuffer; grow(pages: number): void };
}

declare const WebAssembly: {
  Module: new (binary: Uint8Array) => object;
  Instance: new (module: object) => { exports: KernelMemory };
};

const PAGE_SIZE = 65536;

function fromBase64(base64: string): Uint8Array {
  // A loop here would wake the optimising compiler, which costs a short run of the command milliseconds.
  return Uint8Array.from(atob(base64), (character) => character.charCodeAt(0));
}

/** Starts a kernel and sizes its memory, once. A page that is never touched costs nothing. */
export function loadKernel<Exports>(
  base64: string,
  memorySize: (kernel: Exports) => number,
): { kernel: Exports; buffer: ArrayBuffer } {
  const { exports } = new WebAssembly.Instance(new WebAssembly.Module(fromBase64(base64)));
  exports.memory.grow(Math.ceil(memorySize(exports as Exports) / PAGE_SIZE));
  return { kernel: exports as Exports, buffer: exports.memory.buffer };
}

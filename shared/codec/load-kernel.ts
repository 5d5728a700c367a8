interface KernelMemory {
  memory: { buffer: ArrayBuffer; grow(pages: number): void };
}

declare const WebAssembly: {
  Module: new (binary: Uint8Array) => object;
  Instance: new (module: object) => { exports: KernelMemory };
};

const PAGE_SIZE = 65536;

/** Starts a kernel and sizes its memory, once. A page that is never touched costs nothing. */
export function loadKernel<Exports>(
  binary: () => Uint8Array,
  memorySize: (kernel: Exports) => number,
): { kernel: Exports; buffer: ArrayBuffer } {
  const { exports } = new WebAssembly.Instance(new WebAssembly.Module(binary()));
  exports.memory.grow(Math.ceil(memorySize(exports as Exports) / PAGE_SIZE));
  return { kernel: exports as Exports, buffer: exports.memory.buffer };
}

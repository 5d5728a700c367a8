declare module 'kernel:*' {
  /** The named codec folder's kernel, compiled to WebAssembly by build/kernel-plugin.ts. */
  export default function binary(): Uint8Array;
}

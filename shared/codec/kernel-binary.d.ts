declare module 'kernel:*' {
  /** The named codec folder's kernel, compiled to WebAssembly by build/kernel-plugin.ts. */
  const base64: string;
  export default base64;
}

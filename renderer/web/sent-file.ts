/** A file on its way to a worker. Its bytes go in place of the Blob where the worker cannot read one. */
export interface SentFile {
  name: string;
  contents: Blob | ArrayBuffer;
}

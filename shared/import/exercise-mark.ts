/** The `format` field of an exercise file. Apart from its schema, which the command has no use for. */
export const EXERCISE_FORMAT = 'huffman-workbench-exercise';
export const EXERCISE_VERSION = 1;

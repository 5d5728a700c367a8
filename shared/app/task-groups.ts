/** Each group has a worker to itself, which stays, because it holds a text or a file between requests. */
export const TASK_GROUPS: string[][] = [
  ['serveText', 'takeTextPiece', 'nextTextPiece'],
  ['takeKeptPiece', 'assembleKeptText', 'keepText', 'restoreText'],
  ['openLook', 'readOn', 'lookAtPart', 'lookAtDetail', 'closeLook'],
];

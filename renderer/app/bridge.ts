import { unwrap } from '../../shared/failure';
import type { Answer, Bridge, Payload, RequestName } from '../../shared/ipc';

export const bridge = (window as unknown as { workbench: Bridge }).workbench;

/** Asks the main process, and throws its failure as a UserError. */
export async function ask<Name extends RequestName>(
  name: Name,
  ...[payload]: Payload<Name> extends undefined ? [] : [Payload<Name>]
): Promise<Answer<Name>> {
  return unwrap(await bridge.request(name, payload as Payload<Name>));
}

export function messageOf(error: unknown): string {
  return error instanceof Error ? error.message : String(error);
}

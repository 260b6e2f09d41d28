import { NOTHING } from '../json.ts';
import { PREFIX } from '../layout.ts';
import type { Store } from '../ports.ts';

/** How long an upload form lasts. */
export const UPLOAD_SECONDS = 900;

export async function recordUploadForm(store: Store, id: string): Promise<void> {
  await store.put(PREFIX.uploadForms + id, NOTHING);
}

/** Whether a file may still arrive under this id, which makes it pending and not unknown. */
export async function isUploadExpected(store: Store, id: string): Promise<boolean> {
  const issued = (await store.head(PREFIX.uploadForms + id))?.time;
  return issued !== undefined && Date.now() - issued.getTime() < UPLOAD_SECONDS * 1000;
}

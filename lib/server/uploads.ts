// What stands in for S3's presigned forms. A form's address holds its signed terms, so they are checked before the file is read.

import { createHmac } from 'node:crypto';
import { hashOf, isSecretOf } from '../../lambda/evening/keys.ts';
import { checkFileSize } from '../../lambda/input/limits.ts';
import { UPLOAD_SECONDS } from '../../lambda/jobs/files/upload-forms.ts';
import type { Metadata, Transfers } from '../../lambda/jobs/ports.ts';
import { submissionOf } from '../../lambda/routes/file-requests.ts';
import { HttpError, noContent } from '../../lambda/routes/responses.ts';
import { type Route, route } from '../../lambda/routes/route.ts';

export const UPLOAD_ROUTE_KEY = 'POST /uploads/{form}';

interface Terms {
  readonly key: string;
  readonly metadata: Metadata;
  readonly expires: number;
}

/** A response here can be of any size, so nothing needs a link. */
export function ownTransfers(secret: string): Transfers {
  return {
    async uploadForm(key, metadata, origin) {
      const terms: Terms = { key, metadata, expires: Date.now() + UPLOAD_SECONDS * 1000 };
      const text = Buffer.from(JSON.stringify(terms)).toString('base64url');
      return { url: `${origin}/uploads/${text}.${signatureOf(text, secret)}`, fields: {} };
    },
    linkIfLarge: async () => undefined,
    origins: async () => [],
  };
}

export function uploadRoute(secret: string): Route {
  return route({
    key: UPLOAD_ROUTE_KEY,
    who: 'anyone',
    summary: 'Takes the file of an upload form.',
    body: 'files',
    replies: { 204: 'Nothing' },
    async handle(request, { store }) {
      const { key, metadata } = termsOf(request.params.form, secret);
      const { file } = await submissionOf(request);
      checkFileSize(file.length);
      await store.put(key, { body: file, type: 'application/octet-stream', metadata });
      return noContent();
    },
  });
}

/** It throws unless the form is ours, and still open. */
export function termsOf(form: string | undefined, secret: string): Terms {
  const [text, signature = ''] = (form ?? '').split('.');
  const isOurs = isSecretOf(signature, hashOf(signatureOf(text, secret)));
  const terms: Terms | undefined = isOurs ? JSON.parse(Buffer.from(text, 'base64url').toString()) : undefined;
  if (!terms || terms.expires < Date.now())
    throw new HttpError(403, 'This upload form has expired. Ask for a new one.');
  return terms;
}

function signatureOf(text: string, secret: string): string {
  return createHmac('sha256', secret).update(text).digest('base64url');
}

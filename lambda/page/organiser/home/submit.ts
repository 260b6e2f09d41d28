import type { UploadForm } from '../../../output/listed.ts';
import { ApiError, call, callForJson, queryFor } from '../api.ts';
import { asOneFile } from '../parts/drop-zone.tsx';

/** Larger files go by an upload form, where neither the request's size limit nor its 30 seconds apply. */
const LARGEST_REQUEST = 1_000_000;

/** Stores files as one input, and returns its id. A refused file has an id too, since a setting may mend it. */
export async function submit(files: readonly File[], onProgress: (share: number) => void): Promise<string> {
  const file = await asOneFile(files);
  const query = queryFor({ filename: files.map(({ name }) => name).join(', ') });
  if (file.size > LARGEST_REQUEST) {
    const form = await callForJson<UploadForm>('POST', `uploads?${query}`);
    await upload(file, form, onProgress);
    return form.id;
  }
  const response = await call('POST', `matchings?format=text&${query}`, file).catch((error) => {
    if (error instanceof ApiError && error.response?.status === 422) return error.response;
    throw error;
  });
  // A large result arrives by a redirect, and then its address holds the id.
  return /\br[0-9a-f]{32}\b/.exec(response.headers.get('location') ?? response.url)?.[0] ?? '';
}

/** It uses XMLHttpRequest because `fetch` doesn't report an upload's progress. */
function upload(file: Blob, { url, fields, maxBytes }: UploadForm, onProgress: (share: number) => void): Promise<void> {
  if (file.size > maxBytes)
    throw new ApiError(`The file is too large. The limit is ${Math.floor(maxBytes / 2 ** 20)} MiB.`);
  const form = new FormData();
  for (const [name, value] of Object.entries(fields)) form.append(name, value);
  form.append('file', file, 'ratings');
  onProgress(0);
  return new Promise((resolve, reject) => {
    const request = new XMLHttpRequest();
    request.upload.onprogress = ({ loaded, total }) => onProgress(loaded / total);
    request.onloadend = () =>
      request.status === 204 ? resolve() : reject(new ApiError("The upload didn't finish. Try again."));
    request.open('POST', url);
    request.send(form);
  });
}

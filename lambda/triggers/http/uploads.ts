import { LIMITS } from '../../input/limits.ts';
import { inputKeyOf, newId } from '../../jobs/ids.ts';
import { uploadForm } from '../../jobs/links.ts';
import { toMetadata } from '../../jobs/metadata.ts';
import { recordTicket, UPLOAD_SECONDS } from '../../jobs/tickets.ts';
import { ownerOf } from './caller.ts';
import { optionsIn, type Request, submissionOf } from './request.ts';
import { json, type Response } from './responses.ts';

/** `POST /uploads` */
export async function createUpload(request: Request): Promise<Response> {
  const { fields: asked } = await submissionOf(request);
  const id = newId('u', ownerOf(request));
  const { url, fields } = await uploadForm(
    inputKeyOf(id),
    toMetadata(optionsIn(asked), asked.get('filename') ?? undefined),
  );
  await recordTicket(id);
  const ticket = { id, url, fields, maxBytes: LIMITS.bytes, expiresIn: UPLOAD_SECONDS };
  return json(201, ticket, { location: `/matchings/${id}` });
}

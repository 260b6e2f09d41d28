import { readGuestList } from '../../input/guest-list.ts';
import { MOST_GUESTS } from '../../rounds/model.ts';
import { type Request, submissionOf } from './request.ts';
import { json, type Response } from './responses.ts';

/** `POST /guest-lists` */
export async function postGuestList(request: Request): Promise<Response> {
  const { file } = await submissionOf(request);
  return json(200, await readGuestList(Buffer.from(file), MOST_GUESTS));
}

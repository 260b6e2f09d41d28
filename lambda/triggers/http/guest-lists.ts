import { GUEST_ROLES } from '../../input/guest-list/model.ts';
import { readGuestList } from '../../input/guest-list/read.ts';
import { gatherOptions, parseColumns, parseOptions } from '../../input/options.ts';
import { MOST_GUESTS } from '../../rounds/model.ts';
import { type Request, submissionOf } from './request.ts';
import { json, type Response } from './responses.ts';

/** `POST /guest-lists` */
export async function postGuestList(request: Request): Promise<Response> {
  const { file, fields } = await submissionOf(request);
  const { means, columns } = gatherOptions((name) => fields.getAll(name));
  const options = { ...parseOptions({ means }), columns: columns ? parseColumns(columns, GUEST_ROLES) : {} };
  return json(200, await readGuestList(Buffer.from(file), MOST_GUESTS, options));
}

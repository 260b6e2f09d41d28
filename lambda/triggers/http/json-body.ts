import type { APIGatewayProxyEventV2 } from 'aws-lambda';
import * as v from 'valibot';
import { isAddress } from '../../common/address.ts';
import { tidy } from '../../common/names.ts';
import { LIMITS } from '../../input/limits.ts';
import { LANGUAGES } from '../../words/languages.ts';
import { bytesOf } from './body.ts';
import { HttpError } from './responses.ts';

export const text = (longest: number) =>
  v.pipe(v.string('Expected text'), v.transform(tidy), v.maxLength(longest, `The limit is ${longest} characters`));

export const contact = text(LIMITS.nameLength);

export const address = v.pipe(contact, v.check(isAddress, 'Expected one email address'));

export const language = v.optional(v.picklist(LANGUAGES, `Expected one of ${LANGUAGES.join(', ')}`));

export const flag = v.optional(v.boolean('Expected true or false'));

export const whole = (least: number, most: number) => {
  const expected = `Expected a whole number from ${least} to ${most}`;
  return v.pipe(
    v.number(expected),
    v.integer(expected),
    v.minValue(least, expected),
    v.maxValue(most, `The limit is ${most}`),
  );
};

/** A JSON body of a known shape. A refusal names the field at fault. */
export function jsonBody<Schema extends v.GenericSchema>(
  request: APIGatewayProxyEventV2,
  schema: Schema,
  mostBytes: number,
): v.InferOutput<Schema> {
  const bytes = bytesOf(request);
  if (bytes.length > mostBytes) throw new HttpError(413, `The body is too large. The limit is ${mostBytes} bytes.`);
  const result = v.safeParse(
    v.pipe(
      v.string(),
      v.parseJson(undefined, "The body isn't valid JSON"),
      v.check((body) => !Array.isArray(body), 'Expected an object'),
      schema,
    ),
    bytes.toString(),
  );
  if (result.success) return result.output;
  const [issue] = result.issues;
  const field = v.getDotPath(issue);
  throw new HttpError(400, `${field ? `In ${field}: ` : ''}${causeOf(issue)}.`);
}

function causeOf({ expected, received, message }: v.BaseIssue<unknown>): string {
  if (expected === 'never') return 'There is no such field';
  return received === 'undefined' ? 'This field is needed' : message;
}

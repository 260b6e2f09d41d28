import type { Json } from './template.ts';

/** A fault in the workflow's own definition. No rule catches or retries it, not even `States.ALL`. */
export class StatesRuntimeError extends Error {
  override readonly name = 'States.Runtime';
}

/** The value at a path such as `$.a.b` in a state's input, or `$$.a.b` in the context. */
export function select(path: string, input: Json, context: Json): Json {
  const [root, ...steps] = path.split('.');
  const value = steps.reduce((parent, step) => parent?.[step], root === '$$' ? context : input);
  if (value === undefined) throw new StatesRuntimeError(`The state's input has nothing at ${path}.`);
  return value;
}

/** Fills in a payload template, whose keys end in `.$` where the value is a path. */
export function fill(template: Json, input: Json, context: Json): Json {
  if (typeof template !== 'object' || template === null || Array.isArray(template)) return template;
  return Object.fromEntries(
    Object.entries<Json>(template).map(([key, value]) =>
      key.endsWith('.$') ? [key.slice(0, -2), select(value, input, context)] : [key, fill(value, input, context)],
    ),
  );
}

/** A state's output under its `ResultPath`. */
export function merge(resultPath: string | null | undefined, input: Json, result: Json): Json {
  if (resultPath === null) return input;
  const put = (parent: Json, [step, ...rest]: string[]): Json =>
    step === undefined ? result : { ...parent, [step]: put(parent?.[step], rest) };
  return put(input, (resultPath ?? '$').split('.').slice(1));
}

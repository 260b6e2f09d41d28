// An evening's matching isn't stored in each format, as a file's is. It is written from the plan when it is asked for,
// so no copy can go on holding a contact that has been withdrawn.

import { MissingError, unlessMissing } from '../../common/errors.ts';
import type { Evening } from '../../evening/cards/card.ts';
import { inputOf, optionsOf } from '../../evening/results/answers.ts';
import { forgetMatching } from '../../evening/results/closing.ts';
import { recipientsOf, resultOf } from '../../evening/results/outputs.ts';
import { parseOptions } from '../../input/options.ts';
import { type Outcomes, outcomesOf } from '../../matching/outcomes.ts';
import type { Result } from '../../matching/result.ts';
import { toGuestList } from '../../output/csv.ts';
import type { Format } from '../../output/formats.ts';
import type { Described } from '../../output/listed.ts';
import { toReport } from '../../output/report/report.ts';
import { toSlips } from '../../output/slips.ts';
import { termsFor } from '../../output/terms.ts';
import { write } from '../../output/write.ts';
import { erase } from '../erase.ts';
import { eveningOf, inputKeyOf } from '../ids.ts';
import type { Ports } from '../ports.ts';
import { readEvening } from './changes.ts';
import { deleteOldVersions } from './delete.ts';
import { changePlan } from './plans.ts';
import { reconcile } from './reconcile.ts';

interface Solved extends Evening {
  readonly result: Result;
  readonly time: string;
}

export async function writeMatching(ports: Ports, id: string, format: Format): Promise<string> {
  const evening = await solvedAs(ports, id);
  const result = resultOf(evening.plan, evening.result);
  const recipients = () => recipientsOf(evening.plan, evening.result);
  if (format === 'slips') return toSlips(result, recipients, evening.plan);
  if (format === 'guests') return toGuestList(result, recipients);
  if (format !== 'html') return write(result, format);
  return toReport(result, inputOf(evening), termsFor(evening.plan.kind));
}

export async function describeMatching(ports: Ports, id: string): Promise<Described> {
  const { plan, time } = await solvedAs(ports, id);
  return { id, name: plan.name, time, state: 'solved', options: optionsOf(plan), problems: [] };
}

export async function tryOtherChoices(ports: Ports, id: string): Promise<Outcomes> {
  const evening = await solvedAs(ports, id);
  return outcomesOf(inputOf(evening), parseOptions(optionsOf(evening.plan)));
}

export async function eraseMatching(ports: Ports, id: string): Promise<void> {
  const { store } = ports;
  const plan = await changePlan(store, eveningOf(id), (stored) => forgetMatching(stored, id)).catch(unlessMissing);
  await erase(store, inputKeyOf(id));
  if (!plan) return;
  await reconcile(ports, plan);
  await deleteOldVersions(store, plan.id);
}

async function solvedAs(ports: Ports, id: string): Promise<Solved> {
  const evening = await readEvening(ports, eveningOf(id)).catch(unlessMissing);
  const { matching, result, time = '' } = evening?.plan.closing ?? {};
  if (!evening || matching !== id || !result)
    throw new MissingError('There is no such matching. Its evening may have been reopened, closed again or deleted.');
  return { ...evening, result, time };
}

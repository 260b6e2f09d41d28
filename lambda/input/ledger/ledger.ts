import { nameKey } from '../../common/names.ts';
import { quote } from '../../common/wording.ts';
import type { DatingEvent } from '../../matching/model.ts';
import type { Doubt } from '../../matching/reading.ts';
import type { Sheet } from '../containers/sheet.ts';
import type { Findings, Place } from '../findings.ts';
import type { Remark } from '../interpret/plan.ts';
import { Allowance, LIMITS, overLimit, tooLong } from '../limits.ts';
import type { Inquiry } from '../meaning/inquiry.ts';
import type { ReadOptions } from '../options.ts';
import type { Column } from '../survey/table.ts';
import { buildEvent } from './build-event.ts';
import { EventLedger } from './event-ledger.ts';
import { groupsOf } from './groups.ts';
import { askAboutNames, MOST_DOUBTS, odditiesIn, warnOfOddities } from './misspellings.ts';
import { type Lookup, peopleOf } from './people.ts';
import { heedRemarks } from './remarks.ts';
import { heedConsents, heedUnknownVetoes } from './reservations.ts';
import { Sources } from './sources.ts';
import { Tally } from './tally.ts';

export interface Settled {
  readonly events: readonly DatingEvent[];
  readonly answers: number;
  readonly doubts: readonly Doubt[];
  /** The columns under which someone withheld consent. */
  readonly consents: ReadonlySet<Column>;
}

/** What settling needs, besides the entries. */
interface Closing {
  readonly lookup: Lookup;
  readonly groups: ReadOptions['groups'];
  readonly notes: readonly Remark[];
  readonly inquiry: Inquiry;
  readonly areNamesTyped: boolean;
}

/** Where every layout enters its answers, so that names, groups and duplicates are treated alike in all. */
export class Ledger {
  readonly sources: Sources;
  private readonly events = new Map<string, EventLedger>();
  private latest?: { name: string | undefined; event: EventLedger };
  private firstUnnamed?: Place;

  constructor(findings: Findings) {
    this.sources = new Sources(findings);
  }

  get all(): EventLedger[] {
    return [...this.events.values()];
  }

  event(name: string | undefined, sheet: Sheet, line: number): EventLedger {
    if (this.latest && this.latest.name === name) return this.latest.event;
    const key = nameKey(name ?? '');
    let event = this.events.get(key);
    if (!event) {
      if (this.events.size === LIMITS.events) throw overLimit('The file has too many events', LIMITS.events, line);
      if (name === undefined) this.firstUnnamed = sheet.placeOf(line);
      else if (name.length > LIMITS.nameLength) this.sources.findings.problem(tooLong(name), sheet.placeOf(line));
      event = new EventLedger(name ?? '1', this.sources);
      this.events.set(key, event);
    }
    this.latest = { name, event };
    return event;
  }

  /** Settles each event's people, answers and groups. */
  close({ lookup, groups: asked, notes, inquiry, areNamesTyped }: Closing): Settled {
    const { findings } = this.sources;
    if (this.firstUnnamed && this.events.size > 1)
      findings.problem('Found no event. Other rows name theirs.', this.firstUnnamed);
    findings.refuseIfProblems();
    const entered = [...this.events.values()].filter(({ entries, decided }) => entries.length > 0 || decided);
    if (entered.length === 0) throw findings.refusal('The table has a header, but no ratings below it.');

    const allowance = new Allowance();
    const doubts: Doubt[] = [];
    const consents = new Set<Column>();
    let answers = 0;
    const events = entered.flatMap((event) => {
      const prefix = entered.length > 1 ? `Event ${quote(event.title)}: ` : '';
      const people = peopleOf(event, lookup, prefix);
      if (!people) return [];
      const tally = new Tally(event, people);
      const groups = groupsOf(event, people, tally, asked, prefix);
      const review = { event, people, tally, inquiry };
      const oddities = odditiesIn(event, people, groups);
      warnOfOddities(oddities, event, prefix);
      if (areNamesTyped) askAboutNames(oddities, review);
      for (const { person, twin } of oddities)
        if (twin && doubts.length < MOST_DOUBTS) doubts.push({ name: person.name, likely: twin.name });
      // The groups come first, so that taking a match back changes nothing else.
      for (const column of heedConsents(review)) consents.add(column);
      heedUnknownVetoes(review);
      heedRemarks(review, notes);
      answers += tally.answers;
      return [buildEvent(event, people.all, tally, groups, allowance)];
    });
    findings.refuseIfProblems();
    return { events, answers, doubts, consents };
  }
}

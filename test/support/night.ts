import { MissingError } from '../../lambda/common/errors.ts';
import { lastAnswered, updateCard } from '../../lambda/evening/cards/card.ts';
import { cardViewsOf } from '../../lambda/evening/cards/card-views.ts';
import { applyGuestRequests } from '../../lambda/evening/cards/requests.ts';
import { applyChanges, newPlan } from '../../lambda/evening/changes.ts';
import { commit } from '../../lambda/evening/commit.ts';
import { inputOf, optionsOf } from '../../lambda/evening/results/answers.ts';
import { close, keepResult } from '../../lambda/evening/results/closing.ts';
import { roomStateOf } from '../../lambda/evening/room-state.ts';
import { scorecardOf } from '../../lambda/evening/views/guest.ts';
import { parseOptions } from '../../lambda/input/options.ts';
import { solve } from '../../lib/index.ts';

const SITE = { pollsPerSecond: 15 };

/** An evening held in memory, with the pure code alone. Its cards follow the plan only when it is told to settle. */
export class Night {
  now = Date.parse('2026-03-06T19:00Z');
  cards = [];
  plan;
  #serial = 0;

  constructor(guests, more = {}) {
    this.plan = newPlan('0'.repeat(24), { name: 'Night', guests, ...more }, this.#context());
    this.settle();
  }

  #context() {
    return {
      now: this.now,
      earlier: [],
      lastAnswered: lastAnswered(this.cards),
      newSecret: () => `secret${this.#serial++}`,
    };
  }

  nameOf(guest) {
    return this.plan.guests[guest].name || 'Nobody';
  }

  commit(change) {
    this.plan = commit(this.plan, String(this.#serial++), this.now, change);
  }

  change(changes) {
    this.commit((plan) => applyChanges(plan, changes, this.#context()));
  }

  onCard(guest, change) {
    if (this.cards[guest].erased) throw new MissingError();
    this.cards[guest] = change(this.cards[guest], roomStateOf(this.plan, SITE));
  }

  settle() {
    for (let followed: unknown; followed !== this.plan; this.commit((plan) => applyGuestRequests(plan, this.cards))) {
      followed = this.plan;
      const views = cardViewsOf(this.plan);
      this.cards = this.plan.guests.map((guest, index) =>
        updateCard(this.cards[index], guest, index + 1, views[index]),
      );
    }
  }

  close(options = {}) {
    this.commit((plan) => close(plan, options, this.now));
    this.settle();
    const all = parseOptions(optionsOf(this.plan));
    const result = solve(inputOf(this), all);
    this.commit((plan) => keepResult(plan, plan, result));
  }

  scorecard(guest) {
    return scorecardOf(this.cards[guest], roomStateOf(this.plan, SITE), this.now);
  }
}

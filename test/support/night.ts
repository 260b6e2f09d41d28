import { MissingError } from '../../lambda/common/errors.ts';
import { inputOf, optionsOf } from '../../lambda/evening/answers.ts';
import { boardOf } from '../../lambda/evening/board.ts';
import { follow, lastAnswered } from '../../lambda/evening/card.ts';
import { applyChanges, newPlan } from '../../lambda/evening/changes.ts';
import { close, keepResult } from '../../lambda/evening/closing.ts';
import { commit } from '../../lambda/evening/commit.ts';
import { facesOf } from '../../lambda/evening/faces.ts';
import { scorecardOf } from '../../lambda/evening/for-guest.ts';
import { heed } from '../../lambda/evening/heed.ts';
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
    this.cards[guest] = change(this.cards[guest], boardOf(this.plan, SITE));
  }

  settle() {
    for (let followed: unknown; followed !== this.plan; this.commit((plan) => heed(plan, this.cards))) {
      followed = this.plan;
      const faces = facesOf(this.plan);
      this.cards = this.plan.guests.map((guest, index) => follow(this.cards[index], guest, index + 1, faces[index]));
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
    return scorecardOf(this.cards[guest], boardOf(this.plan, SITE), this.now);
  }
}

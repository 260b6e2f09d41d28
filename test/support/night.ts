import { MissingError } from '../../lambda/common/errors.ts';
import { lastAnswered, updateCard } from '../../lambda/evening/cards/card.ts';
import { cardViewsOf } from '../../lambda/evening/cards/card-views.ts';
import { applyGuestRequests } from '../../lambda/evening/cards/requests.ts';
import { applyChanges, enforceRules, newPlan } from '../../lambda/evening/changes.ts';
import { commit } from '../../lambda/evening/commit.ts';
import { hashesOf } from '../../lambda/evening/guests/standing-rules.ts';
import { inputOf, optionsOf } from '../../lambda/evening/results/answers.ts';
import { close, keepResult } from '../../lambda/evening/results/closing.ts';
import { roomStateOf } from '../../lambda/evening/room-state.ts';
import { scorecardOf } from '../../lambda/evening/views/guest.ts';
import { parseOptions } from '../../lambda/input/options.ts';
import { solve } from '../../lib/index.ts';

const SITE = { pollsPerSecond: 15 };

/** An evening held in memory, with the pure code alone. Its cards follow the plan only when it is told to reconcile. */
export class Night {
  now = Date.parse('2026-03-06T19:00Z');
  cards = [];
  plan;
  rules = { version: 1, secret: 'secret', rules: [] };
  #serial = 0;

  constructor(guests, more = {}) {
    this.plan = newPlan('0'.repeat(24), { name: 'Night', guests, ...more }, this.#context());
    this.reconcile();
  }

  #context() {
    return {
      now: this.now,
      earlier: [],
      rules: this.rules,
      cards: this.cards,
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

  addRule(kind, contacts) {
    const people = contacts.map((contact) => hashesOf(contact, this.rules.secret));
    this.rules.rules.push({ id: String(this.#serial++), kind, people });
  }

  reconcile() {
    const before = this.plan;
    const views = cardViewsOf(before);
    this.cards = before.guests.map((guest, index) => updateCard(this.cards[index], guest, index + 1, views[index]));
    this.commit((plan) => enforceRules(plan, this.#context()));
    if (this.plan === before) this.commit((plan) => applyGuestRequests(plan, this.cards));
    if (this.plan !== before) this.reconcile();
  }

  close(options = {}) {
    this.commit((plan) => close(plan, options, this.now));
    this.reconcile();
    const all = parseOptions(optionsOf(this.plan));
    const result = solve(inputOf(this), all);
    this.commit((plan) => keepResult(plan, plan, result));
  }

  scorecard(guest) {
    return scorecardOf(this.cards[guest], roomStateOf(this.plan, SITE), this.now);
  }
}

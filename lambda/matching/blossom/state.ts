// The primal and dual solutions of Edmonds' weighted blossom algorithm.

import { NOBODY } from '../model.ts';
import { bestOffer, type Graph } from './graph.ts';

/** A pair that joins two blossoms, with a person in each. */
export type Link = readonly [from: number, to: number];

/** One person, or an odd cycle of smaller blossoms in which everyone but the base has a partner inside. */
export interface Blossom {
  readonly members: readonly number[];
  base: number;
  /** The first holds the base. Each link joins one to the next, and every second link is a couple. */
  cycle: Blossom[];
  links: Link[];
  parent?: Blossom;
  dual: number;
  /** How a search came in. */
  entry?: Link;
}

/**
 * Each person and each blossom has a dual value. A pair is tight when its two people's, and those of the blossoms that
 * hold both, add up to its weight.
 *
 * Invariant: no pair weighs more than that sum, no dual value is below 0, and every couple and link is tight. So once
 * every single person's dual value is 0, no matching weighs more.
 */
export class BlossomState {
  readonly graph: Graph;
  readonly partners: Int32Array;
  readonly duals: Float64Array;
  /** The outermost blossom that holds each person. */
  readonly outermost: Blossom[];
  readonly alone: readonly Blossom[];

  constructor(graph: Graph) {
    const { size } = graph;
    this.graph = graph;
    this.partners = new Int32Array(size).fill(NOBODY);
    const zeros = new Float64Array(size);
    this.duals = zeros.map((_, person) => bestOffer(graph, person, zeros) / 2);
    this.alone = Array.from({ length: size }, (_, person) => blossomOf([person], person, [], []));
    this.outermost = [...this.alone];
  }

  /** Shrinks a cycle of outermost blossoms into one. */
  shrink(cycle: Blossom[], links: Link[]): void {
    const members = ([] as number[]).concat(...cycle.map((part) => part.members));
    const blossom = blossomOf(members, cycle[0].base, cycle, links);
    for (const part of cycle) part.parent = blossom;
    for (const person of members) this.outermost[person] = blossom;
  }

  /** Expands an outermost blossom into its cycle. */
  expand({ cycle }: Blossom): void {
    for (const part of cycle) {
      part.parent = undefined;
      for (const person of part.members) this.outermost[person] = part;
    }
  }

  /** The place in a blossom's cycle of the part that holds a person. */
  placeIn(blossom: Blossom, person: number): number {
    let part = this.alone[person];
    while (part.parent && part.parent !== blossom) part = part.parent;
    return blossom.cycle.indexOf(part);
  }

  /** Changes the couples inside a blossom, so that `person` is the one free to have a partner outside it. */
  rebase(blossom: Blossom, person: number): void {
    if (blossom.base === person) return;
    const first = this.placeIn(blossom, person);
    const cycle = [...blossom.cycle.slice(first), ...blossom.cycle.slice(0, first)];
    const links = [...blossom.links.slice(first), ...blossom.links.slice(0, first)];
    Object.assign(blossom, { base: person, cycle, links });
    this.rebase(cycle[0], person);
    for (let at = 1; at < cycle.length; at += 2) {
      const [from, to] = links[at];
      this.rebase(cycle[at], from);
      this.rebase(cycle[at + 1], to);
      this.partners[from] = to;
      this.partners[to] = from;
    }
  }

  /** Makes a person single and part of no blossom, so that their pairs can change. The invariant still holds. */
  release(person: number): void {
    for (let blossom = this.outermost[person]; blossom.cycle.length > 0; blossom = this.outermost[person]) {
      // Shared among its members, the blossom's dual value keeps every pair inside as it was. Only the base's couple
      // goes slack.
      for (const member of blossom.members) this.duals[member] += blossom.dual / 2;
      if (blossom.dual > 0) this.part(blossom.base);
      this.expand(blossom);
    }
    this.part(person);
  }

  private part(person: number): void {
    const partner = this.partners[person];
    if (partner !== NOBODY) this.partners[partner] = NOBODY;
    this.partners[person] = NOBODY;
  }
}

function blossomOf(members: number[], base: number, cycle: Blossom[], links: Link[]): Blossom {
  return { members, base, cycle, links, parent: undefined, dual: 0, entry: undefined };
}

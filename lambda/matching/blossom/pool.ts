// The primal and dual solutions of Edmonds' weighted blossom algorithm.

import { NOBODY } from '../model.ts';
import { bestOffer, type Graph } from './graph.ts';

/** A pair that joins two blossoms, with a person in each. */
export type Link = readonly [from: number, to: number];

/** One person, or an odd ring of smaller blossoms in which everyone but the base has a partner inside. */
export interface Blossom {
  readonly members: readonly number[];
  base: number;
  /** The first holds the base. Each link joins one to the next, and every second link is a couple. */
  ring: Blossom[];
  links: Link[];
  parent?: Blossom;
  /** The blossom's dual value. */
  bond: number;
  /** How a search came in. */
  entry?: Link;
}

/**
 * Each person has a hope, and each blossom a bond. A pair is tight when its two hopes, and the bonds of the blossoms
 * that hold both, add up to its worth.
 *
 * Invariant: no pair is worth more than that sum, no hope or bond is below 0, and every couple and link is tight. So
 * once no single person has any hope left, no matching is worth more.
 */
export class Pool {
  readonly graph: Graph;
  readonly partners: Int32Array;
  readonly hopes: Float64Array;
  /** The outermost blossom that holds each person. */
  readonly outermost: Blossom[];
  readonly alone: readonly Blossom[];

  constructor(graph: Graph) {
    const { size } = graph;
    this.graph = graph;
    this.partners = new Int32Array(size).fill(NOBODY);
    const noShares = new Float64Array(size);
    this.hopes = noShares.map((_, person) => bestOffer(graph, person, noShares) / 2);
    this.alone = Array.from({ length: size }, (_, person) => blossomOf([person], person, [], []));
    this.outermost = [...this.alone];
  }

  /** Shrinks a ring of outermost blossoms into one. */
  shrink(ring: Blossom[], links: Link[]): void {
    const members = ([] as number[]).concat(...ring.map((part) => part.members));
    const blossom = blossomOf(members, ring[0].base, ring, links);
    for (const part of ring) part.parent = blossom;
    for (const person of members) this.outermost[person] = blossom;
  }

  /** Expands an outermost blossom into its ring. */
  expand({ ring }: Blossom): void {
    for (const part of ring) {
      part.parent = undefined;
      for (const person of part.members) this.outermost[person] = part;
    }
  }

  /** The place in a blossom's ring of the part that holds a person. */
  placeIn(blossom: Blossom, person: number): number {
    let part = this.alone[person];
    while (part.parent && part.parent !== blossom) part = part.parent;
    return blossom.ring.indexOf(part);
  }

  /** Changes the couples inside a blossom, so that `person` is the one free to have a partner outside it. */
  rebase(blossom: Blossom, person: number): void {
    if (blossom.base === person) return;
    const first = this.placeIn(blossom, person);
    const ring = [...blossom.ring.slice(first), ...blossom.ring.slice(0, first)];
    const links = [...blossom.links.slice(first), ...blossom.links.slice(0, first)];
    Object.assign(blossom, { base: person, ring, links });
    this.rebase(ring[0], person);
    for (let at = 1; at < ring.length; at += 2) {
      const [from, to] = links[at];
      this.rebase(ring[at], from);
      this.rebase(ring[at + 1], to);
      this.partners[from] = to;
      this.partners[to] = from;
    }
  }

  /** Makes a person single and part of no blossom, so that their pairs can change. The invariant still holds. */
  release(person: number): void {
    for (let blossom = this.outermost[person]; blossom.ring.length > 0; blossom = this.outermost[person]) {
      // Shared out as hope, the bond keeps every pair inside as it was. Only the base's couple goes slack.
      for (const member of blossom.members) this.hopes[member] += blossom.bond / 2;
      if (blossom.bond > 0) this.part(blossom.base);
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

function blossomOf(members: number[], base: number, ring: Blossom[], links: Link[]): Blossom {
  return { members, base, ring, links, parent: undefined, bond: 0, entry: undefined };
}

import type { Board } from '../../evening/board.ts';
import { getJson, unlessDenied } from '../bucket.ts';
import { boardKey } from './layout.ts';

export function readBoard(id: string): Promise<Board | undefined> {
  return getJson<Board>(boardKey(id)).catch(unlessDenied(boardKey(id)));
}

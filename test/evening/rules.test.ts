import { describe, expect, test } from 'vitest';
import { eraseTime } from '../../lambda/evening/clock/expiry.ts';
import { labelsOf } from '../../lambda/evening/guests/labels.ts';
import { Night } from '../support/night.ts';

const named = (...names) => names.map((name) => ({ name }));

test('first names gain an initial, and then a badge, only where they clash', () => {
  const guests = named('Ann Lee', 'Sam Kerr', 'sam Toft', 'Jo Park', 'Jo Pike', 'Baker, Tom', 'Dr. Eve Moss', 'Ann');
  expect(labelsOf({ guests, firstNames: true })).toEqual([
    'Ann L.',
    'Sam K.',
    'sam T.',
    'Jo #4',
    'Jo #5',
    'Tom',
    'Eve',
    'Ann',
  ]);
});

describe('the timer', () => {
  const after = (night, seconds, changes = {}) => {
    night.change(changes);
    night.now += seconds * 1_000;
    return night.scorecard(0).timer;
  };

  test('runs, pauses and goes on, and a second device that asks for the same changes nothing', () => {
    const night = new Night(named('Al', 'Bo', 'Cy'));
    expect(after(night, 60, { round: 1, minutes: 4, timer: 'start' })).toMatchObject({
      state: 'running',
      left: 180_000,
    });
    expect(after(night, 30, { round: 1, timer: 'start' })).toMatchObject({ state: 'running', left: 150_000 });
    expect(after(night, 600, { timer: 'pause' })).toMatchObject({ state: 'paused', left: 150_000 });
    expect(after(night, 600, { timer: 'start' })).toMatchObject({ state: 'running', left: 0 });
  });

  test('holds a break until the next round', () => {
    const night = new Night(named('Al', 'Bo', 'Cy'));
    expect(after(night, 60, { round: 1, breakMinutes: 10 })).toMatchObject({ isBreak: true, left: 540_000 });
    expect(after(night, 60, { round: 2 })).toEqual({ state: 'ready', minutes: 5, left: 300_000 });
  });
});

test.each([
  [{}, undefined, undefined],
  [{ keepDays: 30 }, undefined, '2026-03-31'],
  [{ keepDays: 30, date: '2026-06-01' }, undefined, '2026-07-01'],
  [{ keepDays: 30, date: '2026-01-01' }, 10, '2026-03-11'],
  [{ date: '2026-06-01' }, 1, '2026-06-03'],
])('an evening of %j, on a stack that keeps %s days, is erased on %s', (settings, retention, day) => {
  expect(
    eraseTime({ changedAt: '2026-03-01T12:00Z', ...settings }, [], retention)
      ?.toISOString()
      .slice(0, 10),
  ).toBe(day);
});

test("a guest's answer counts as a change that puts off erasing", () => {
  const time = eraseTime({ changedAt: '2026-03-01T12:00Z', keepDays: 1 }, [{}, { changedAt: '2026-03-09T12:00Z' }]);
  expect(time).toEqual(new Date('2026-03-10T12:00Z'));
});

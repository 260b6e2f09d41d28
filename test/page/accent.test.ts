import { readFileSync } from 'node:fs';
import fc from 'fast-check';
import { expect, test } from 'vitest';
import { accentVariables } from '../../lambda/common/accent.ts';

const THEME = readFileSync('lambda/common/variables.css', 'utf8');
const TINT = Number(/var\(--accent\) (\d+)%/.exec(THEME)[1]) / 100;

const rgbOf = (hex) =>
  (hex.length === 4 ? hex.replace(/\w/g, '$&$&') : hex).match(/\w\w/g).map((own) => Number.parseInt(own, 16));
const valuesOf = (name) => [...THEME.matchAll(new RegExp(`--${name}: (#\\w+)`, 'g'))].map(([, hex]) => rgbOf(hex));
const luminance = (rgb) =>
  rgb
    .map((channel) => (channel <= 10 ? channel / 255 / 12.92 : ((channel / 255 + 0.055) / 1.055) ** 2.4))
    .reduce((sum, channel, index) => sum + channel * [0.2126, 0.7152, 0.0722][index], 0.05);
const contrast = (a, b) => Math.max(luminance(a) / luminance(b), luminance(b) / luminance(a));

test("any accent can be read on each of the theme's surfaces, light and dark", () => {
  const [lightRaised, darkRaised] = valuesOf('raised');
  const surfaces = {
    '--accent-on-light': [lightRaised, ...['paper', 'wash', 'warn-wash', 'good-wash'].map((name) => valuesOf(name)[0])],
    '--accent-on-dark': [
      darkRaised,
      ...['projector', 'projector-raised', 'warn-wash', 'good-wash'].map((name) => valuesOf(name).at(-1)),
    ],
  };
  const colours = fc.integer({ min: 0, max: 0xffffff }).map((own) => `#${own.toString(16).padStart(6, '0')}`);
  fc.assert(
    fc.property(colours, (colour) => {
      for (const [name, hex] of Object.entries(accentVariables(colour))) {
        const accent = rgbOf(hex);
        const tint = surfaces[name][0].map((channel, index) => channel + TINT * (accent[index] - channel));
        for (const surface of [tint, ...surfaces[name]]) expect(contrast(accent, surface)).toBeGreaterThan(4.5);
      }
    }),
    { numRuns: 1_000 },
  );
});

test('a colour that can already be read stays as it is', () => {
  expect(accentVariables('#a3214f')['--accent-on-light']).toBe('#a3214f');
});

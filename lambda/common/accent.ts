type Rgb = readonly number[];

const [BLACK, WHITE] = [0, 255];
/** These leave text in the accent a contrast of 4.5 or more on every surface of the theme, its own tint included. */
const [LIGHTEST_ON_LIGHT, DARKEST_ON_DARK] = [0.115, 0.36];
const STEPS = 100;

/** The theme's variables for an evening's colour, `#rrggbb`, made just dark or light enough to read. */
export function accentVariables(colour: string): Record<string, string> {
  const rgb = [1, 3, 5].map((start) => Number.parseInt(colour.slice(start, start + 2), 16));
  return {
    '--accent-on-light': shade(rgb, BLACK, (luminance) => luminance <= LIGHTEST_ON_LIGHT),
    '--accent-on-dark': shade(rgb, WHITE, (luminance) => luminance >= DARKEST_ON_DARK),
  };
}

function shade(rgb: Rgb, towards: number, isReadable: (luminance: number) => boolean): string {
  const shades = Array.from({ length: STEPS + 1 }, (_, step) =>
    rgb.map((channel) => Math.round(channel + ((towards - channel) * step) / STEPS)),
  );
  const nearest = shades.find((own) => isReadable(luminanceOf(own))) ?? shades[STEPS];
  return `#${nearest.map((channel) => channel.toString(16).padStart(2, '0')).join('')}`;
}

/** Relative luminance, as WCAG 2 defines it. */
function luminanceOf(rgb: Rgb): number {
  const [red, green, blue] = rgb
    .map((channel) => channel / 255)
    .map((share) => (share <= 0.04045 ? share / 12.92 : ((share + 0.055) / 1.055) ** 2.4));
  return 0.2126 * red + 0.7152 * green + 0.0722 * blue;
}

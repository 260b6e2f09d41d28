// What `read-excel-file` doesn't tell of a cell: that it is struck out, or coloured.

import { STRUCK } from './sheet.ts';
import { attribute, columnNumber, decoded } from './workbook-xml.ts';

const STRIKE = /<(?:\w+:)?strike(?![^<>]*val=["'](?:0|false)["'])[\s/>]/;
const CELL = /<(?:\w+:)?c(\s[^<>]*?)(?:\/>|>(.*?)<\/(?:\w+:)?c>)/gs;
const ADDRESS = /\sr=["']([A-Z]+)(\d+)["']/;
const STYLE = /\ss=["'](\d+)["']/;
/** White and black, as a code, a theme's colour and a palette's. */
const PLAIN = {
  fill: ['FFFFFF', 'theme 0', 'indexed 9', 'indexed 64', 'indexed 65'],
  text: ['000000', 'theme 1', 'indexed 8', 'indexed 64'],
};
const HUES = ['red', 'orange', 'yellow', 'green', 'green', 'green', 'blue', 'blue', 'blue', 'purple', 'purple', 'pink'];

type MarkVisitor = (line: number, column: number, mark: string, struckPart: string) => void;

/** Gives a way to visit a worksheet's marked cells. Each argument is a part's bytes, one to a character. */
export function markFinder(styles: string, sharedStrings: string): (worksheet: string, visit: MarkVisitor) => void {
  const marks = marksOfStyles(styles);
  const struckStrings = STRIKE.test(sharedStrings) ? elements(sharedStrings, 'si').map(struckPartOf) : [];
  return (worksheet, visit) => {
    if (!marks.some(Boolean) && struckStrings.length === 0 && !STRIKE.test(worksheet)) return;
    for (const [, attributes, content = ''] of worksheet.matchAll(CELL)) {
      const isShared = struckStrings.length > 0 && /\st=["']s["']/.test(attributes);
      const struckPart = isShared ? struckStrings[Number(/>(\d+)</.exec(content)?.[1])] : struckPartOf(content);
      const mark = struckPart ? STRUCK : marks[Number(STYLE.exec(attributes)?.[1] ?? 0)];
      const address = mark && ADDRESS.exec(attributes);
      if (address) visit(Number(address[2]), columnNumber(address[1]) - 1, mark, struckPart);
    }
  };
}

/** The text of the runs that have a line through them. */
function struckPartOf(richText: string): string {
  const runs = STRIKE.test(richText) ? elements(richText, 'r').filter((run) => STRIKE.test(run)) : [];
  return decoded(runs.map((run) => run.replace(/<[^<>]*>/g, '')).join(','));
}

/** Each style's mark, or ''. */
function marksOfStyles(styles: string): string[] {
  const within = (list: string, item: string): string[] => elements(elements(styles, list)[0] ?? '', item);
  const [fonts, fills] = [within('fonts', 'font'), within('fills', 'fill')];
  const usualInk = colourIn(fonts[0] ?? '', 'color');
  return within('cellXfs', 'xf').map((style) => {
    const font = fonts[Number(attribute(style, 'fontId'))] ?? '';
    const fill = fills[Number(attribute(style, 'fillId'))] ?? '';
    if (STRIKE.test(font)) return STRUCK;
    const paint = /patternType=["']none/.test(fill) ? '' : colourIn(fill, 'fgColor');
    const ink = colourIn(font, 'color');
    const marks = [
      paint && !PLAIN.fill.includes(paint) && `${inWords(paint)} fill`,
      ink && ink !== usualInk && !PLAIN.text.includes(ink) && `${inWords(ink)} text`,
    ];
    return marks.filter(Boolean).join(' and ');
  });
}

function elements(xml: string, name: string): string[] {
  return xml.match(new RegExp(`<(?:\\w+:)?${name}(?=[\\s/>])[^<>]*?(?:/>|>.*?</(?:\\w+:)?${name}>)`, 'gs')) ?? [];
}

function colourIn(xml: string, name: string): string {
  const [tag = ''] = elements(xml, name);
  const [rgb, theme, indexed, tint] = ['rgb', 'theme', 'indexed', 'tint'].map((own) => attribute(tag, own));
  if (rgb) return rgb.slice(-6).toUpperCase();
  const shade = Number(tint) ? ` shade ${Math.round(100 * Number(tint))}` : '';
  return theme ? `theme ${theme}${shade}` : indexed && `indexed ${indexed}`;
}

/** "green C6EFCE". A theme's colour has only its number. */
function inWords(colour: string): string {
  if (!/^[0-9A-F]{6}$/.test(colour)) return colour;
  const [red, green, blue] = [0, 2, 4].map((at) => Number.parseInt(colour.slice(at, at + 2), 16));
  if (Math.max(red, green, blue) - Math.min(red, green, blue) < 12) return `grey ${colour}`;
  const turns = Math.atan2(Math.sqrt(3) * (green - blue), 2 * red - green - blue) / (2 * Math.PI);
  return `${HUES.at(Math.round(turns * HUES.length))} ${colour}`;
}

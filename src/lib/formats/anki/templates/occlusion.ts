import { escapeHtml } from '../../../rendering/highlight';
import { decodeEntities } from '../../../rendering/html-pieces';
import type { Side } from './cloze';

/** A shape of Anki's image occlusion. Lengths are shares of the picture's width and height. */
interface Shape {
  numbers: number[];
  name: string;
  properties: Map<string, string>;
}

const SHAPE = /\{\{c([\d,]+)::image-occlusion:(\w+):((?:(?!\{\{c\d).)*?)\}\}/gs;
const ANGLE_STEPS = 10_000;
/** Early versions of Anki counted pixels, which say nothing without the picture's size. */
const LARGEST_SHARE = 2;

// The look is inline, so that it holds in an export. The asked mask differs by more than its colour.
const FRAME = 'position:relative;display:inline-block;max-width:100%';
const OVERLAY = 'position:absolute;left:0;top:0;width:100%;height:100%;background:none';
const ASKED = 'fill="#ff8e8e" stroke="#212121" stroke-width="3" stroke-dasharray="6 3"';
const ANSWERED = 'fill="none" stroke="#d22" stroke-width="3"';
const OTHER = 'fill="#ffeba2" stroke="#212121"';
const LABEL = 'font-size="14" fill="#000" stroke="#fff" stroke-width="4" paint-order="stroke"';

/** A picture under the masks of one card, which Anki draws by script. Null if one cannot be drawn. */
export function occludedPicture(
  shapesField: string,
  picture: string,
  gap: number,
  side: Side,
): string | null {
  const shapes = readShapes(shapesField);
  const drawn = shapes.map((shape) => {
    const isAsked = shape.numbers.includes(gap);
    const isShown = isAsked || shape.name === 'text' || shape.properties.get('oi') === '1';
    return isShown ? draw(shape, isAsked ? { front: ASKED, back: ANSWERED }[side] : OTHER) : '';
  });
  if (drawn.includes(null) || !shapes.some(({ numbers }) => numbers.includes(gap))) return null;
  const block = picture.replace(/^<img/i, '$& style="display:block;max-width:100%"');
  return `<div class="occlusion" style="${FRAME}">${block}<svg style="${OVERLAY}">${drawn.join('')}</svg></div>`;
}

function readShapes(html: string): Shape[] {
  return Array.from(html.matchAll(SHAPE), ([, numbers, name, list]) => ({
    numbers: numbers.split(',').map(Number),
    name,
    properties: new Map(
      list.split(/(?<!\\):/).map((pair) => {
        const at = pair.indexOf('=');
        return [pair.slice(0, at), pair.slice(at + 1).replace(/\\([:\\])/g, '$1')];
      }),
    ),
  }));
}

function draw({ name, properties }: Shape, look: string): string | null {
  const number = (key: string): number => Number(properties.get(key) ?? NaN);
  const [left, top] = [number('left'), number('top')];
  const outline = OUTLINES.get(name)?.({ left, top, number, properties });
  if (!outline || /="[^"]*NaN/.test(outline) || Math.max(left, top) > LARGEST_SHARE) return null;
  const turns = (number('angle') || 0) / ANGLE_STEPS;
  const turned = `transform-origin:${percent(left)} ${percent(top)};transform:rotate(${turns}turn)`;
  return `<g ${name === 'text' ? LABEL : look}${turns ? ` style="${turned}"` : ''}>${outline}</g>`;
}

interface Measures extends Pick<Shape, 'properties'> {
  left: number;
  top: number;
  number: (key: string) => number;
}

const OUTLINES = new Map<string, (measures: Measures) => string>([
  [
    'rect',
    ({ left, top, number }) =>
      element('rect', { x: left, y: top, width: number('width'), height: number('height') }),
  ],
  [
    'ellipse',
    ({ left, top, number }) => {
      const [rx, ry] = [number('rx') || number('width') / 2, number('ry') || number('height') / 2];
      return element('ellipse', { cx: left + rx, cy: top + ry, rx, ry });
    },
  ],
  [
    'polygon',
    ({ left, top, properties }) => {
      const points = (properties.get('points') ?? '').trim().split(/\s+/);
      // A polygon that was moved keeps its points, and only its corner changes.
      const [xs, ys] = [left, top].map((corner, axis) => {
        const values = points.map((point) => Number(point.split(',')[axis]));
        const least = values.reduce((a, b) => Math.min(a, b));
        return values.map((value) => (value - least + corner).toFixed(4));
      });
      const list = xs.map((x, at) => `${x},${ys[at]}`).join(' ');
      return `<svg viewBox="0 0 1 1" preserveAspectRatio="none"><polygon points="${list}" style="vector-effect:non-scaling-stroke"></polygon></svg>`;
    },
  ],
  [
    'text',
    ({ left, top, properties }) => {
      const text = escapeHtml(decodeEntities(properties.get('text') ?? ''));
      return `<text x="${percent(left)}" y="${percent(top)}" dy="1em">${text}</text>`;
    },
  ],
]);

function element(name: string, shares: Record<string, number>): string {
  const attributes = Object.entries(shares).map(([key, share]) => ` ${key}="${percent(share)}"`);
  return `<${name}${attributes.join('')}></${name}>`;
}

function percent(share: number): string {
  return `${Number((share * 100).toFixed(2))}%`;
}

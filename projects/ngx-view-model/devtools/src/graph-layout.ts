import { _INSPECTION, type _LiveInstance, _TOOLS } from 'ngx-view-model';
import { take } from './fields';
import type { Choice } from './live-index';
import { labelOf } from './names';

const MAX_IN_COLUMN = 8;
const MAX_DEPTH = 3;
/** How many holds of one instance are looked at. */
const MAX_HOLDS = 50;
const BOX_WIDTH = 150;
const BOX_HEIGHT = 26;
const COLUMN = 186;
const ROW = 34;

/** Boxes and arrows, in pixels. It refers to no instance. */
export interface Drawing {
  readonly boxes: readonly { readonly choice: Choice; readonly x: number; readonly y: number }[];
  /** SVG paths. */
  readonly arrows: readonly string[];
  readonly description: string;
  readonly width: number;
  readonly height: number;
  /** Whether some did not fit. */
  readonly isCut: boolean;
}

/** Puts the view models that hold an instance to its left, and what it holds to its right. */
export function draw(
  centre: _LiveInstance,
  choiceOf: (instance: _LiveInstance) => Choice,
): Drawing {
  const { columns, isCut } = columnsAround(centre);
  const rows = Math.max(...columns.map(({ length }) => length));
  const places = new Map(
    columns.flatMap((column, at) =>
      column.map((instance, row) => {
        const y = (row + (rows - column.length) / 2) * ROW;
        return [instance, { x: at * COLUMN, y }] as const;
      }),
    ),
  );

  const arrows: string[] = [];
  const sentences: string[] = [];
  for (const [holder, from] of places) {
    const isLeft = from.x < (places.get(centre)?.x ?? 0);
    for (const held of isLeft ? [centre] : heldBy(holder)) {
      const to = places.get(held);
      if (!to) continue;
      const [x1, y1, y2] = [from.x + BOX_WIDTH, from.y + BOX_HEIGHT / 2, to.y + BOX_HEIGHT / 2];
      arrows.push(`M${x1} ${y1}C${x1 + 18} ${y1} ${to.x - 22} ${y2} ${to.x} ${y2}m-6 -4l6 4l-6 4`);
      sentences.push(`${labelOf(holder)} holds ${labelOf(held)}`);
    }
  }
  return {
    boxes: Array.from(places, ([instance, place]) => ({ ...place, choice: choiceOf(instance) })),
    arrows,
    description: sentences.join('; '),
    width: (columns.length - 1) * COLUMN + BOX_WIDTH,
    height: (rows - 1) * ROW + BOX_HEIGHT,
    isCut,
  };
}

function columnsAround(centre: _LiveInstance): { columns: _LiveInstance[][]; isCut: boolean } {
  let isCut = false;
  const fit = (instances: _LiveInstance[]): _LiveInstance[] => {
    const distinct = [...new Set(instances)];
    isCut ||= distinct.length > MAX_IN_COLUMN;
    return distinct.slice(0, MAX_IN_COLUMN);
  };
  const holders = _INSPECTION.holds(centre, MAX_HOLDS).map(({ holder }) => holder);
  const columns = [fit(holders.flatMap((it) => _TOOLS.instanceBehind(it) ?? [])), [centre]];
  for (let depth = 1; depth <= MAX_DEPTH; depth++) {
    columns.push(fit(columns[depth].flatMap(heldBy)));
  }
  isCut ||= columns[MAX_DEPTH + 1].some((instance) => heldBy(instance).length);
  // Each stays in its last column, so that arrows point right.
  const kept = columns.map((column, at) =>
    column.filter((instance) => !columns.slice(at + 1).some((later) => later.includes(instance))),
  );
  return { columns: kept.filter(({ length }) => length), isCut };
}

function heldBy(instance: _LiveInstance): _LiveInstance[] {
  return [...new Set(take(_INSPECTION.dependencies(instance), MAX_HOLDS))];
}

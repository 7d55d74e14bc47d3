import type { BaseNodes, ItemNodes, Point } from './model.js';
import { POINTS } from './table/index.js';

type Maybe = number | undefined;

/** Fills in the values at IN, START, END and OUT. `moves` are the distances covered in the three phases. */
function automate(given: Maybe[], copies: boolean, fallback: number, moves: Maybe[] = []): number[] {
  const [atIn, atStart, atEnd, atOut] = given;
  const [inMove, startMove, endMove] = moves;
  const beside = (neighbour: number, move: Maybe, direction = 1): number => {
    if (move !== undefined) return neighbour + direction * move;
    return copies ? neighbour : fallback;
  };
  const start = atStart ?? (atIn !== undefined && inMove !== undefined ? atIn + inMove : fallback);
  const end = atEnd ?? beside(start, startMove);
  return [atIn ?? beside(start, inMove, -1), start, end, atOut ?? beside(end, endMove)];
}

export function resolvePoints(nodes: ItemNodes, base: BaseNodes): Point[] {
  const given = (name: 'X' | 'Y' | 'XSCALE' | 'YSCALE' | 'ALPHA' | 'ROT'): Maybe[] =>
    POINTS.map((point) => nodes[`${point}${name}`]);
  const position = (axis: 'X' | 'Y'): number[] =>
    automate(given(axis), base.noposisSTARTEND, 0, [
      nodes[`in${axis}MOVE`],
      nodes[`start${axis}MOVE`],
      nodes[`end${axis}MOVE`],
    ]);
  const x = position('X');
  const y = position('Y');
  const scaleX = automate(given('XSCALE'), base.noscaleisSTARTEND, Number(base.noscaleis1));
  const scaleY = automate(given('YSCALE'), base.noscaleisSTARTEND, Number(base.noscaleis1));
  const alpha = automate(given('ALPHA'), base.noalphaisSTARTEND, Number(base.noalphais1));
  const rotation = automate(given('ROT'), true, 0);
  return POINTS.map((point, index) => ({
    x: x[index]!,
    y: y[index]!,
    scaleX: scaleX[index]!,
    scaleY: scaleY[index]!,
    width: nodes[`${point}WIDTH`],
    height: nodes[`${point}HEIGHT`],
    alpha: alpha[index]!,
    rotation: rotation[index]!,
  }));
}

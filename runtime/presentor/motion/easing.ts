// Tweener's curves, which are Robert Penner's with small corrections to the exponential ones.
export type Easing = (progress: number) => number;

const OVERSHOOT = 1.70158;

const mirrored =
  (curve: Easing): Easing =>
  (u) =>
    1 - curve(1 - u);
const joined =
  (first: Easing, second: Easing): Easing =>
  (u) =>
    (u < 0.5 ? first(2 * u) : 1 + second(2 * u - 1)) / 2;

const back =
  (overshoot: number): Easing =>
  (u) =>
    u * u * ((overshoot + 1) * u - overshoot);
const elastic =
  (period: number): Easing =>
  (u) =>
    u === 0 ? 0 : 2 ** (10 * (u - 1)) * Math.cos(((u - 1) * 2 * Math.PI) / period);
const expoIn: Easing = (u) => (u === 0 ? 0 : 2 ** (10 * (u - 1)) - 0.001);
const expoOut: Easing = (u) => 1.001 * (1 - 2 ** (-10 * u));
const expoInOut: Easing = (u) => (u < 0.5 ? expoIn(2 * u) / 2 : (1.0005 * (2 - 2 ** (10 - 20 * u))) / 2);

function bounceOut(u: number): number {
  const t = u * 2.75;
  if (t < 1) return t * t;
  if (t < 2) return (t - 1.5) ** 2 + 0.75;
  return t < 2.5 ? (t - 2.25) ** 2 + 0.9375 : (t - 2.625) ** 2 + 0.984375;
}

const symmetric = (curve: Easing): Easing => joined(curve, mirrored(curve));

function family(
  name: string,
  easeIn: Easing,
  inOut = symmetric(easeIn),
  out = mirrored(easeIn),
): [string, Easing][] {
  return [
    [`easein${name}`, easeIn],
    [`easeout${name}`, out],
    [`easeinout${name}`, inOut],
    [`easeoutin${name}`, joined(out, easeIn)],
  ];
}

const CURVES = new Map<string, Easing>([
  ['linear', (u) => u],
  ['easenone', (u) => u],
  ...['quad', 'cubic', 'quart', 'quint'].flatMap((name, index) => family(name, (u) => u ** (index + 2))),
  ...family('sine', (u) => 1 - Math.cos((u * Math.PI) / 2)),
  ...family('circ', (u) => 1 - Math.sqrt(1 - u * u)),
  ...family('expo', expoIn, expoInOut, expoOut),
  ...family('elastic', elastic(0.3), symmetric(elastic(0.45))),
  ...family('back', back(OVERSHOOT), symmetric(back(OVERSHOOT * 1.525))),
  ...family('bounce', mirrored(bounceOut)),
]);

/** By lower-case name. Like Tweener, it lands exactly on the target whatever the curve gives. */
export function easing(name: string): Easing {
  const curve = CURVES.get(name) ?? expoOut;
  return (u) => (u <= 0 ? 0 : u >= 1 ? 1 : curve(u));
}

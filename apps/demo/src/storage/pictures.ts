/** Paints the sample products, so that the demo ships no image files. */
import { encode } from "fast-png";

export type Colour = readonly [red: number, green: number, blue: number];

/** A pot as it stands on the wheel. Lengths are fractions of the picture's side. */
export interface Shape {
  readonly height: number;
  /** Its radii at even steps from foot to rim, as the points of a Bézier curve. */
  readonly profile: readonly number[];
  readonly handle?: boolean;
}

const SIDE = 240;
/** How far the view is from level, as the flatness of a circle. */
const TILT = 0.2;
const WALL: Colour = [243, 238, 230];
const CLAY: Colour = [200, 164, 128];

const clamp = (value: number) => Math.min(1, Math.max(0, value));
/** How much of a pixel lies inside an edge that is this far away. */
const cover = (distance: number) => clamp(distance * SIDE + 0.5);
const shade = ([r, g, b]: Colour, light: number): Colour => [r * light, g * light, b * light];
const mix = ([r, g, b]: Colour, [r2, g2, b2]: Colour, t: number): Colour => [
  r + (r2 - r) * t,
  g + (g2 - g) * t,
  b + (b2 - b) * t,
];

function curve(points: readonly number[], t: number): number {
  const [first = 0, ...rest] = points;
  return rest.length === 0 ? first : curve(points.slice(0, -1), t) * (1 - t) + curve(rest, t) * t;
}

/** The colours along one row of the picture, `y` above the pot's foot, by their distance from its axis. */
function rowAt(y: number, { height, profile, handle }: Shape, glaze: Colour): (x: number) => Colour {
  const [foot, rim, radius] = [curve(profile, 0), curve(profile, 1), curve(profile, clamp(y / height))];
  const middle = curve(profile, 0.55);
  return (x) => {
    let colour = shade(WALL, 1 - 0.25 * clamp(1 - Math.hypot((x - 0.03) / (foot + 0.14), (y + 0.01) / 0.075)));
    if (handle && x > 0) {
      const off = Math.abs(Math.hypot(x - middle, (y - height * 0.55) * 0.85) - 0.095);
      colour = mix(colour, shade(glaze, 0.88 - off * 8), cover(0.018 - off));
    }
    const side = Math.max(-1, Math.min(1, x / radius));
    const front = Math.sqrt(1 - side ** 2);
    const above = y + TILT * radius * front;
    const isGlazed = cover(above - 0.045 - 0.004 * Math.sin(side * 7));
    const light = 0.68 + 0.32 * front - 0.13 * side + 0.012 * Math.sin(above * 210);
    const gleam = 0.3 * isGlazed * Math.exp(-(((side + 0.5) / 0.13) ** 2));
    const body = mix(shade(mix(CLAY, glaze, isGlazed), light), WALL, gleam);
    colour = mix(colour, body, cover(Math.min(radius - Math.abs(x), above, height - y)));
    const mouth = (r: number) => cover((r - Math.hypot(x, (y - height) / TILT)) * 0.4);
    return mix(mix(colour, mix(glaze, WALL, 0.45), mouth(rim)), shade(glaze, 0.6 + 0.14 * side), mouth(rim - 0.016));
  };
}

/** A PNG of a pot in a glaze. */
export function paintPot(shape: Shape, glaze: Colour): Uint8Array {
  const data = new Uint8ClampedArray(SIDE * SIDE * 3);
  const axis = shape.handle ? 0.46 : 0.5;
  for (let row = 0; row < SIDE; row++) {
    const colourAt = rowAt(0.5 + shape.height / 2 - row / SIDE, shape, glaze);
    for (let column = 0; column < SIDE; column++) data.set(colourAt(column / SIDE - axis), (row * SIDE + column) * 3);
  }
  return encode({ width: SIDE, height: SIDE, channels: 3, data });
}

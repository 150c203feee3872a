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

const SIDE = 200;
/** How far the view is from level, as the flatness of a circle. */
const TILT = 0.2;
const WALL: Colour = [243, 238, 230];
const CLAY: Colour = [200, 164, 128];

const clamp = (value: number) => Math.min(1, Math.max(0, value));
const length = (x: number, y: number) => Math.sqrt(x * x + y * y);
/** How much of a pixel lies inside an edge that is this far away. */
const cover = (distance: number) => clamp(distance * SIDE + 0.5);
const shade = (c: Colour, light: number): Colour => [c[0] * light, c[1] * light, c[2] * light];
const mix = (a: Colour, b: Colour, t: number): Colour =>
  t === 0 ? a : [a[0] + (b[0] - a[0]) * t, a[1] + (b[1] - a[1]) * t, a[2] + (b[2] - a[2]) * t];

function curve(points: readonly number[], t: number): number {
  const [first = 0, ...rest] = points;
  return rest.length === 0 ? first : curve(points.slice(0, -1), t) * (1 - t) + curve(rest, t) * t;
}

/** The colours along one row of the picture, `y` above the pot's foot, by their distance from its axis. */
function rowAt(y: number, { height, profile, handle }: Shape, glaze: Colour): (x: number) => Colour {
  const [foot, rim, radius] = [curve(profile, 0), curve(profile, 1), curve(profile, clamp(y / height))];
  const middle = curve(profile, 0.55);
  return (x) => {
    let colour = shade(WALL, 1 - 0.25 * clamp(1 - length((x - 0.03) / (foot + 0.14), (y + 0.01) / 0.075)));
    if (handle && x > 0) {
      const off = Math.abs(length(x - middle, (y - height * 0.55) * 0.85) - 0.095);
      colour = mix(colour, shade(glaze, 0.88 - off * 8), cover(0.018 - off));
    }
    if (Math.abs(x) > radius + 0.05 || y < -0.1 || y > height + 0.1) return colour;
    const side = Math.max(-1, Math.min(1, x / radius));
    const front = Math.sqrt(1 - side ** 2);
    const above = y + TILT * radius * front;
    const isGlazed = cover(above - 0.045 - 0.004 * Math.sin(side * 7));
    const light = 0.68 + 0.32 * front - 0.13 * side + 0.012 * Math.sin(above * 210);
    const gleam = 0.3 * isGlazed * Math.exp(-(((side + 0.5) / 0.13) ** 2));
    const body = mix(shade(mix(CLAY, glaze, isGlazed), light), WALL, gleam);
    colour = mix(colour, body, cover(Math.min(radius - Math.abs(x), above, height - y)));
    const mouth = (r: number) => cover((r - length(x, (y - height) / TILT)) * 0.4);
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

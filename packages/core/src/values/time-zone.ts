import { cached } from "./cached.ts";
import { readOffset } from "./iso-time.ts";

const DAY = 86_400;

const zoneOf = /* @__PURE__ */ cached((timeZone: string) => {
  const formatter = new Intl.DateTimeFormat("en-US", { timeZone, timeZoneName: "longOffset" });
  const exact = (seconds: number) => {
    const offset = formatter.format(seconds * 1000).split("GMT")[1] ?? "";
    return readOffset(offset.replace("\u2212", "-")) ?? 0;
  };
  return { exact, onDay: cached((day: number) => exact(day * DAY)) };
});

/** The zone's offsets a day or more before and after a time. They differ only around a change of the clocks. */
function offsetsAround(seconds: number, timeZone: string): [before: number, after: number] {
  const { onDay } = zoneOf(timeZone);
  const day = Math.floor(seconds / DAY);
  return [onDay(day - 1), onDay(day + 2)];
}

/** A zone's offset, in seconds, at a time in seconds since 1970. */
export function offsetAt(seconds: number, timeZone: string): number {
  const [before, after] = offsetsAround(seconds, timeZone);
  return before === after ? before : zoneOf(timeZone).exact(seconds);
}

/** The offsets at which a zone's clocks show a time: none if they skip it, and two if they show it twice. */
export function offsetsShowing(wallSeconds: number, timeZone: string): number[] {
  const [before, after] = offsetsAround(wallSeconds, timeZone);
  if (before === after) return [before];
  return [before, after].filter((offset) => zoneOf(timeZone).exact(wallSeconds - offset) === offset);
}

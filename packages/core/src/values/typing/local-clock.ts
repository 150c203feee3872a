import { cached } from "../cached.ts";
import { foldCase } from "../fold.ts";
import { type Clock, clockOf, END_OF_DAY, noSuchTime, writeOffset } from "../iso-time.ts";
import { refuse } from "../parsed.ts";
import type { Parsed } from "../value-type.ts";
import { plainCharacters } from "./characters.ts";
import { numeralsOf } from "./numerals.ts";

const TIME = /^(\D*)(\d\d?)(?:(?:[:.]| ?h ?)(\d\d)(?:[:.](\d\d)(?:[.,٫](\d+))?)?)?(\D*)$/;
const ZONE = /(?:(?:utc|gmt)?([+-][\d:]{1,8})|(?<!\p{L})(?:z|utc|gmt))$/u;

/** Makes `p. m.` and `PM` the same word. */
function bare(word: string): string {
  return foldCase(plainCharacters(word)).replace(/[. ]/g, "");
}

const styleOf = /* @__PURE__ */ cached((tag: string) => {
  const formatter = new Intl.DateTimeFormat(tag, { hour: "numeric", hourCycle: "h12", timeZone: "UTC" });
  const [morning = [], afternoon = []] = [9, 15].map((hour) => formatter.formatToParts(hour * 3_600_000));
  const [am = "AM", pm = "PM"] = [morning, afternoon].map(
    (parts) => parts.find(({ type }) => type === "dayPeriod")?.value,
  );
  return {
    am,
    pm,
    twelveHours: new Intl.DateTimeFormat(tag, { hour: "numeric" }).resolvedOptions().hour12 && bare(am) !== bare(pm),
    periodFirst: morning[0]?.type === "dayPeriod",
    /** The hours that each word adds. */
    periods: new Map([
      ["am", 0],
      ["a", 0],
      ["pm", 12],
      ["p", 12],
      [bare(am), 0],
      [bare(pm), 12],
    ]),
  };
});

/** Seconds and their fraction show whenever they are not zero. */
export function writeClock({ time, offset }: Clock, tag: string): string {
  const { am, pm, twelveHours, periodFirst } = styleOf(tag);
  const { point, localise } = numeralsOf(tag);
  const rest = time.slice(2, time.slice(5) === ":00" ? 5 : undefined).replace(".", point);
  const zone = offset === undefined ? "" : ` ${localise(writeOffset(offset))}`;
  if (!twelveHours || time === END_OF_DAY) return localise(time.slice(0, 2) + rest) + zone;
  const hour = Number(time.slice(0, 2));
  const [digits, period] = [localise(`${hour % 12 || 12}${rest}`), hour < 12 ? am : pm];
  return (periodFirst ? `${period} ${digits}` : `${digits} ${period}`) + zone;
}

/** Without a word for the half of the day, hours count to 24. `undefined` when the text does not look like a time. */
export function readClock(typed: string, tag: string): Parsed<Clock> | undefined {
  const text = foldCase(plainCharacters(typed));
  const zone = ZONE.exec(text);
  const [, before = "", hours, minute = 0, second = 0, fraction, after = ""] =
    TIME.exec(text.slice(0, zone?.index)) ?? [];
  if (!hours || before.trim() === ".") return undefined;
  let hour = Number(hours);
  const word = bare(before + after);
  if (word && word !== "h") {
    const added = styleOf(tag).periods.get(word);
    if (added === undefined) return undefined;
    if (hour > (added ? 23 : 12)) return refuse(noSuchTime());
    hour = (hour % 12) + added;
  }
  return clockOf(hour, +minute, +second, fraction, zone ? (zone[1] ?? "Z") : undefined);
}

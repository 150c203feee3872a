/** A spreadsheet holds a date as the days since the end of 1899, and a time as a fraction of a day. No zone is involved. */
const DAY = 86_400_000;
const EPOCH = Date.UTC(1899, 11, 30);
const DAYS_TO_1904 = 1462;

/** Spreadsheets count a 29 February 1900 that never was, as day 60. */
const FIRST_TRUE_DAY = 61;
const LAST_DAY = 2_958_465;

/** ISO 8601 text, to the millisecond, or nothing if there is no such date. */
export function fromSerial(serial: number, look: "date" | "time", from1904: boolean): string | undefined {
  if (serial < 0 || serial >= LAST_DAY + 1) return undefined;
  const iso = (days: number): string =>
    new Date(EPOCH + Math.round(days * DAY)).toISOString().replace(/(\.000)?Z$/, "");
  if (serial < 1 && (look === "time" || !from1904)) return iso(serial).slice(11);
  if (look === "time" && serial < FIRST_TRUE_DAY) {
    // A duration, as in 36:30:00.
    const clock = iso(serial).slice(11);
    return `${Math.floor(serial) * 24 + Number(clock.slice(0, 2))}${clock.slice(2)}`;
  }
  if (!from1904 && Math.floor(serial) === FIRST_TRUE_DAY - 1) return undefined;
  const days = from1904 ? serial + DAYS_TO_1904 : serial < FIRST_TRUE_DAY ? serial + 1 : serial;
  return iso(days).replace("T00:00:00", (midnight, at: number, text: string) => (text.length > at + 9 ? midnight : ""));
}

/** The serial of a date, a datetime or a time; nothing if it would not come back the same. */
export function toSerial(iso: string): number | undefined {
  const isTime = iso[2] === ":";
  const moment = isTime ? `1899-12-30T${iso}` : iso.includes("T") ? iso : `${iso}T00:00:00`;
  const serial = (Date.parse(`${moment}Z`) - EPOCH) / DAY;
  const exact = !/\.\d{4}/.test(iso) && (isTime ? serial < 1 : serial >= FIRST_TRUE_DAY);
  return exact ? serial : undefined;
}

import { isPlain } from "../../changes/same.ts";
import type { Database } from "../../data/api/database.ts";
import { internalsOf } from "../../data/database.ts";
import { live } from "../../rules/live.ts";
import type { AnyRow } from "../../rules/model.ts";
import { suggest } from "../../schema/names.ts";
import { decodeValue, ENCODING_VERSION, encodeValue } from "../../values/encoding.ts";
import { RowboundError, reasonOf } from "../../values/error.ts";
import { message, say } from "../../values/message.ts";
import { readStamped } from "../../values/stored-format.ts";
import type { AppSettings } from "../api/app.ts";
import type { SettingsDefinition } from "../api/definition.ts";
import { settingsTable } from "./table.ts";

const STAMP = { format: "rowbound-settings", version: 1, encoding: ENCODING_VERSION };
/** How often a write is tried while others get theirs in first. */
const TRIES = 3;

interface Stored {
  readonly values: AnyRow;
  /** Why they must not be written over. */
  readonly problem?: string;
}

/** Opens the settings of the application of that name. With no definition there are none, and no table is read. */
export async function openSettings(
  db: Database,
  app: string,
  definition: SettingsDefinition | undefined,
  isReadOnly: () => boolean,
): Promise<AppSettings & { close(): void }> {
  const { defaults = {}, version = 1, migrate } = definition ?? {};
  const table = settingsTable();
  // A database that is opened read-only may lack the table.
  const exists = definition && db.schema.tables.some(({ name }) => name === table.name);
  const source = exists ? await db.open(table, { where: { app } }) : undefined;

  function read(): Stored {
    const text = source?.state.current?.get("data");
    if (text === undefined) return { values: {} };
    try {
      const { values: encoded = null, appVersion } = readStamped(text, STAMP) ?? {};
      const values = decodeValue(encoded);
      if (!isPlain(values) || typeof appVersion !== "number") throw new Error("They are damaged.");
      if (appVersion === version) return { values };
      if (appVersion < version) return { values: migrate?.(values, appVersion) ?? values };
      const newer = message("app.settings-newer", "A newer version of this application stored the settings.");
      return { values, problem: say(newer, db.locale) };
    } catch (error) {
      const unreadable = message("app.settings-unreadable", "The stored settings cannot be read. {reason}", {
        reason: reasonOf(error),
      });
      return { values: {}, problem: say(unreadable, db.locale) };
    }
  }

  async function write(changes: AnyRow): Promise<void> {
    const refusal = (reason = "") => new RowboundError("settings-not-saved", reason);
    for (let attempt = 1; ; attempt++) {
      if (!source || isReadOnly() || !source.state.canUpdate)
        throw refusal(say(message("app.is-read-only", "The application is read-only."), db.locale));
      await source.refresh();
      const { values, problem } = read();
      if (problem) throw refusal(problem);
      const data = JSON.stringify({ ...STAMP, appVersion: version, values: encodeValue({ ...values, ...changes }) });
      const row = source.state.current;
      if (row) row.set("data", data);
      else source.insert({ app, data });
      const saved = await source.save();
      if (saved.ok) return;
      source.revert();
      const raced = saved.reason === "conflict" || (!row && saved.reason === "rejected");
      if (!raced || attempt === TRIES) throw refusal(saved.issues[0]?.message ?? saved.reason);
    }
  }

  const { report } = internalsOf(db);
  const { problem } = read();
  if (problem) report(new RowboundError("settings-unreadable", problem));
  const names = Object.keys(defaults);
  const state = live<AnyRow>(() => {
    const { values } = read();
    return Object.fromEntries(names.map((name) => [name, (Object.hasOwn(values, name) ? values : defaults)[name]]));
  }, report);
  let last: Promise<unknown> = Promise.resolve();
  return Object.assign(state, {
    async set(changes: AnyRow) {
      const wrong = Object.keys(changes).find((name) => !names.includes(name));
      if (wrong !== undefined) {
        const hint = suggest(wrong, names) || "; declare it in the application's `settings`";
        throw new RowboundError("unknown-setting", `no setting \`${wrong}\`${hint}`);
      }
      const done = last.then(() => write(changes));
      last = done.catch(() => {});
      await done;
    },
    close: () => source?.close(),
  });
}

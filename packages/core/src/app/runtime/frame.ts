import type { ConnectOptions, Database } from "../../data/api/database.ts";
import { internalsOf } from "../../data/database.ts";
import type { Form } from "../../forms/api/form.ts";
import { createForm } from "../../forms/create-form.ts";
import type { AnyRow } from "../../rules/model.ts";

/** What makes a form without a database speak, and report, as those of this one do. */
export function localeOptions(db: Database): Pick<ConnectOptions, "locale" | "timeZone" | "messages" | "onError"> {
  const { tag, timeZone, messages } = db.locale;
  return { locale: tag, timeZone, messages, onError: internalsOf(db).report };
}

/** The form that holds an application's own dialogs, so that they need no screen and no renderer code of their own. */
export function createFrame(db: Database): Form {
  const layout = [{ type: "status", visible: false }] as const;
  return createForm<AnyRow>({ ...localeOptions(db), values: { unused: "" }, layout, actions: [] });
}

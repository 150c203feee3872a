import { openApp } from "@rowbound/core";
import { reasonOf } from "@rowbound/core/internal";
import { translationFor } from "@rowbound/core/locales";
import { remote } from "@rowbound/remote";
import type { DomPlugin } from "@rowbound/render-dom";
import { mountApp } from "@rowbound/render-dom/app";
import { windowDraftStore } from "@rowbound/render-kit";
import { SESSION_PATH, type Session } from "../session.ts";
import { plugins, widgets } from "./plugins.ts";

const main = document.querySelector("main") ?? document.body;

try {
  const answer = await fetch(SESSION_PATH + location.search);
  if (!answer.ok) throw new Error(await answer.text());
  const { id, name, engine, readOnly, hasModule }: Session = await answer.json();
  const own = hasModule ? await (await import("./own-app.ts")).loadOwnApp() : undefined;
  const definition = {
    title: name.replace(/(?<=.)\.(sqlite3?|db3?)$/i, ""),
    status: `${name} · ${engine}`,
    ...own?.default,
  };
  const drafts = await windowDraftStore(id);
  const locale = navigator.language;
  document.documentElement.lang = locale;
  const app = await openApp(remote(location.href), definition, {
    locale,
    messages: translationFor(locale),
    plugins,
    drafts,
    readOnly: readOnly && "always",
  });
  mountApp(app, main, { plugins: [...widgets, ...((own?.widgets ?? []) as DomPlugin[])] });
} catch (error) {
  const notice = main.appendChild(document.createElement("p"));
  notice.setAttribute("role", "alert");
  notice.textContent = `The database could not be opened. ${reasonOf(error)}`;
}

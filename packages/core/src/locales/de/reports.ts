import type { Translation } from "../../values/message.ts";

export const reports: Translation = {
  "report.failed": "Der Bericht konnte nicht erstellt werden.",
  "report.invalid": "Korrigieren Sie die markierten Felder, um den Bericht zu sehen.",
  "report.left-out": "Die Gesamtwerte von {field} lassen Werte aus, die nicht gelesen werden können.",
  "report.made-on": "Erstellt am {date}",
  "report.no-value": "(ohne)",
  "report.others": "Sonstige",
  "report.page": "Seite {page} von {pages}",
  "report.parameter": "{label}: {text}",
  "report.preparing": "Der Bericht wird erstellt…",
  "report.preview": "Vorschau",
  "report.print": "Drucken",
  "report.quarter": "Q{quarter} {year}",
  "report.rows": "Zeilen: {count}",
  "report.show": "Anzeigen",
  "report.subtotal": "Gesamt für {group}",
  "report.too-large": "Zu viele Zeilen für einen Bericht (höchstens {most}). Grenzen Sie sie zuerst ein.",
  "report.total": "Gesamt",
  "report.unsaved": "Mit nicht gespeicherten Änderungen",
  "report.waiting": "Füllen Sie die Pflichtfelder aus, um den Bericht zu sehen.",
};

import type { Translation } from "../../values/message.ts";

export const data: Translation = {
  "check-constraint": "Die Datenbank lässt das nicht zu: Es verstößt gegen die Regel „{rule}“.",
  "check-failed": "Die Prüfung ist fehlgeschlagen: {reason}",
  "column-dropped":
    "Dieses Feld gibt es in der Datenbank nicht mehr. Machen Sie die Änderung rückgängig, um den Rest zu speichern.",
  "compute-failed": "Die Berechnung ist fehlgeschlagen: {reason}",
  "compute-incomplete": "Dieser Wert kann erst berechnet werden, wenn die dafür nötigen Felder ausgefüllt sind.",
  "copy-cancelled": "Das Kopieren wurde abgebrochen.",
  "copy-no-foreign-key": "{table} hat keinen Fremdschlüssel auf {other}, weil dort der Schlüssel fehlt.",
  "copy-not-filled": "{table}.{column} enthält die Werte, wird aber nicht mehr von der Datenbank gefüllt.",
  "copy-sequence-left": "Dieser Treiber kann die Sequenz von {table} nicht hinter die vorhandenen Schlüssel setzen.",
  "copy-source-changed": "{table} hat sich während des Kopierens geändert, oder der Schlüssel ist nicht eindeutig.",
  "copy-unreadable": "{table} wurde nicht kopiert. {reason}",
  "copy-view-left-out": "Die Sicht {table} wurde nicht kopiert.",
  "draft-lost-field":
    "„{field}“ konnte nicht wiederhergestellt werden: Die Spalte hat sich geändert. Der Inhalt war: {held}",
  "draft-lost-row": "Eine Zeile aus „{table}“ konnte nicht wiederhergestellt werden: Die Tabelle hat sich geändert.",
  "draft-omitted": "„{field}“ wird in Entwürfen nicht aufbewahrt. Geben Sie den Wert erneut ein.",
  "draft-superseded":
    "„{field}“ wurde nicht wiederhergestellt, weil das Feld inzwischen erneut bearbeitet wurde. Der Inhalt war: {held}",
  "draft-unreadable": "Der Entwurf konnte nicht wiederhergestellt werden. {reason}",
  "draft-was-saving":
    "Diese Änderungen wurden gerade gespeichert. Prüfen Sie, ob sie schon angekommen sind, bevor Sie erneut speichern.",
  "hook-failed": "Eine Regel ist fehlgeschlagen: {reason}",
  "in-use": "Andere Zeilen verweisen noch auf diese Zeile.",
  "in-use-by": "Zeilen in „{table}“ verweisen noch auf diese Zeile.",
  "no-redo": "Es gibt nichts zu wiederholen.",
  "no-such-row": "Dieser Wert verweist auf etwas, das nicht existiert oder gelöscht wurde.",
  "no-undo": "Es gibt nichts rückgängig zu machen.",
  "not-accepted": "Die Eingabe wurde nicht angenommen. Geben Sie den Wert erneut ein.",
  "not-chosen": "Wählen Sie einen Eintrag aus der Liste.",
  "not-permitted-here": "Das ist hier nicht erlaubt.",
  "not-unique": "Eine andere Zeile hat bereits diesen Wert.",
  "not-unique-together": "Eine andere Zeile hat bereits dieselben Werte für {fields}.",
  "read-only": "Dieses Feld ist schreibgeschützt.",
  "read-only-no-key":
    "Diese Tabelle hat keinen Schlüssel. Ihre Zeilen können daher weder unterschieden noch bearbeitet werden.",
  "read-only-query": "Das Ergebnis einer Abfrage kann nicht bearbeitet werden.",
  "read-only-view": "Diese Sicht hat keinen Schlüssel. Ihre Zeilen können daher nicht bearbeitet werden.",
  "refers-to-removed": "Dieser Wert verweist auf eine entfernte Zeile.",
  refused: "Speichern war nicht möglich: {reason}",
  required: "Ein Wert ist erforderlich.",
  "row-removed": "Diese Zeile ist gelöscht.",
  "rows-changed-meanwhile": "Jemand anderes hat die Zeilen inzwischen geändert.",
  "save-unavailable": "Es wurde nichts gespeichert. Ihre Änderungen bleiben erhalten. {cause}",
  "save-unknown":
    "Es ist unklar, ob die Änderungen gespeichert wurden. Speichern Sie erneut, um es herauszufinden. {cause}",
  "too-many-rows-at-once": "So viele Zeilen können nicht auf einmal geändert werden. Höchstzahl: {most}.",
  "undo-lost-columns": "Das lässt sich nicht rückgängig machen: Die Zeile hatte Felder, die nie gelesen wurden.",
  "undo-lost-file": "Das lässt sich nicht rückgängig machen: Eine Datei war zu groß, um sie aufzubewahren.",
  "undo-lost-rows":
    "Das lässt sich nicht rückgängig machen: Aus „{table}“ wurden Zeilen mitgelöscht, die nie gelesen wurden.",
  "unsaved-row": "Speichern oder verwerfen Sie zuerst die Änderungen an dieser Zeile.",
  "value-needed": "Ein Wert ist erforderlich.",
};

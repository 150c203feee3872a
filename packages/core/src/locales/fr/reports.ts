import type { Translation } from "../../values/message.ts";

export const reports: Translation = {
  "report.failed": "Le rapport n’a pas pu être créé.",
  "report.invalid": "Corrigez les champs signalés pour voir le rapport.",
  "report.left-out": "Les totaux de {field} omettent les valeurs illisibles.",
  "report.made-on": "Établi le {date}",
  "report.no-value": "(aucun)",
  "report.others": "Autres",
  "report.page": "Page {page} sur {pages}",
  "report.parameter": "{label} : {text}",
  "report.preparing": "Préparation du rapport…",
  "report.preview": "Aperçu",
  "report.print": "Imprimer",
  "report.quarter": "T{quarter} {year}",
  "report.rows": "Lignes : {count}",
  "report.show": "Afficher",
  "report.subtotal": "Total pour {group}",
  "report.too-large": "Il y a trop de lignes pour un rapport (au plus {most}). Restreignez d’abord la sélection.",
  "report.total": "Total",
  "report.unsaved": "Avec des modifications non enregistrées",
  "report.waiting": "Remplissez les champs obligatoires pour voir le rapport.",
};

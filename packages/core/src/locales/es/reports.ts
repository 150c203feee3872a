import type { Translation } from "../../values/message.ts";

export const reports: Translation = {
  "report.failed": "No se ha podido crear el informe.",
  "report.invalid": "Corrija los campos marcados para ver el informe.",
  "report.left-out": "Los totales de {field} excluyen los valores que no se pueden leer.",
  "report.made-on": "Elaborado el {date}",
  "report.no-value": "(ninguno)",
  "report.others": "Otros",
  "report.page": "Página {page} de {pages}",
  "report.parameter": "{label}: {text}",
  "report.preparing": "Preparando el informe…",
  "report.preview": "Vista previa",
  "report.print": "Imprimir",
  "report.quarter": "T{quarter} {year}",
  "report.rows": "Filas: {count}",
  "report.show": "Mostrar",
  "report.subtotal": "Total de {group}",
  "report.too-large": "Hay demasiadas filas para un informe (como máximo {most}). Acótelas primero.",
  "report.total": "Total",
  "report.unsaved": "Con cambios sin guardar",
  "report.waiting": "Rellene los campos obligatorios para ver el informe.",
};

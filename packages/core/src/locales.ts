export { de } from "./locales/de/index.ts";
export { es } from "./locales/es/index.ts";
export { fr } from "./locales/fr/index.ts";
export { translationFor } from "./locales/translation-for.ts";

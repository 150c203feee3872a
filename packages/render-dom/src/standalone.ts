/** One file with no imports, for a `<script type="module">`. It holds exactly what these entries export. */
export * from "@rowbound/core";
export * from "@rowbound/core/locales";
export * as kit from "@rowbound/render-kit";
export * from "./grid/index.ts";
export * from "./index.ts";

export type { AppModule } from "./app-module/contents.ts";

import {
  type App,
  type AppDefinition,
  type AppOptions,
  connect,
  type DraftStore,
  defineTable,
  memory,
  openApp,
} from "@rowbound/core";
import { draftsIn } from "../../scenarios/drafts.ts";
import { ENGLISH } from "../../scenarios/stage.ts";
import { type MemoryHistory, memoryHistory } from "../history.ts";
import type { AppScenario, AppUi } from "../ui.ts";

const id = { type: "integer", generated: "identity" } as const;

const authors = defineTable({
  name: "authors",
  columns: { id, name: "text" },
  rows: Array.from({ length: 250 }, (_, index) => ({ name: `Author ${index + 1}` })),
});
const books = defineTable({
  name: "books",
  columns: { id, title: "text", author_id: "integer", pages: { type: "integer", nullable: true } },
  foreignKeys: [{ columns: ["author_id"], table: authors }],
  rows: [
    { title: "Tides", author_id: 1 },
    { title: "Dunes", author_id: 1 },
  ],
});
const shelves = defineTable({
  name: "shelves",
  columns: { room: "text", place: "integer", note: "text" },
  primaryKey: ["room", "place"],
  rows: [
    { room: "Attic", place: 1, note: "dry" },
    { room: "Hall/2, left", place: 7, note: "damp" },
  ],
});

interface Started<Settings> {
  readonly app: App<Settings>;
  readonly ui: AppUi;
  readonly history: MemoryHistory;
  /** Ends it as closing the window does. */
  quit(): Promise<void>;
}

/** One small library in memory, with `authors`, `books` and `shelves`, on which applications are started. */
export interface AppStage {
  start<Settings>(
    definition?: AppDefinition<Settings>,
    options?: AppOptions & { readonly address?: string },
  ): Promise<Started<Settings>>;
  /** What a column holds now. */
  stored(table: string, column: string): Promise<unknown[]>;
  readonly drafts: DraftStore;
  /** What was reported. The scenario fails unless it takes them out. */
  readonly errors: unknown[];
}

export function appScenario(name: string, play: (stage: AppStage) => Promise<void>): AppScenario {
  return {
    name,
    async run(mount) {
      const driver = memory(authors, books, shelves);
      const errors: unknown[] = [];
      const quits: (() => Promise<void>)[] = [];
      const stage: AppStage = {
        errors,
        drafts: draftsIn(new Map()),
        async start(definition, options) {
          const onError = (error: unknown) => errors.push(error);
          const app = await openApp(driver.another(), definition, { ...ENGLISH, onError, ...options });
          const history = memoryHistory(options?.address);
          const ui = await mount(app, history);
          const quit = async () => {
            await ui.unmount();
            await app.close();
          };
          quits.push(quit);
          await ui.idle();
          return { app, ui, history, quit };
        },
        async stored(table, column) {
          const db = await connect(driver.another());
          const values = (await (await db.open(table)).rows(0, 1000)).map((row) => row.get(column));
          await db.close();
          return values;
        },
      };
      try {
        await play(stage);
        if (errors.length > 0) throw errors[0];
      } finally {
        for (const quit of quits) await quit();
        await driver.close();
      }
    },
  };
}

import { defineModel } from "@rowbound/core";
import { toNodeListener } from "@rowbound/remote/node";
import { createHandler } from "@rowbound/remote/server";
import { sqlite } from "@rowbound/sql-sqlite";
import express from "express";

// The page imports this model too.
export const notes = defineModel({
  table: "notes",
  columns: { title: { validate: (title) => String(title).length > 40 && "Keep the title short." } },
  audit: { updatedAt: "updated_at" },
});

type SignedIn = express.Request & { user?: { id: number } };

export function createApp(file: string, signIn: express.RequestHandler) {
  // What the application has already.
  const app = express();
  app.use(express.json(), signIn);
  app.get("/me", (request: SignedIn, response) => response.json(request.user));

  // create table notes (id integer primary key, owner integer not null, title text not null, updated_at datetime)
  const driver = sqlite(file);
  const handler = createHandler({
    driver,
    models: [notes],
    receipts: { table: "rowbound_saves" },
    policy: (_, { user }: SignedIn) =>
      user && {
        user,
        tables: {
          notes: { read: { except: ["owner"] }, operations: ["insert", "update", "delete"], scope: { owner: user.id } },
        },
      },
  });
  app.use("/data", toNodeListener(handler));

  return { app, driver };
}

// Serves the counters of the PostgreSQL database at the given URL, drops every tenth answer, and prints its port.

import { createServer, type IncomingMessage } from "node:http";
import { postgres } from "../../../sql-postgres/src/index.ts";
import { toNodeListener } from "../../src/node.ts";
import { createHandler } from "../../src/server.ts";

const handler = createHandler({
  driver: postgres(process.argv[2] ?? "", { pollInterval: 50 }),
  models: [{ table: "counters" }],
  receipts: { table: "saves" },
  policy: ({ headers }) => ({
    user: headers.get("x-user") ?? undefined,
    tables: { counters: { read: "all", write: ["value"], operations: ["update"], scope: { team: "ours" } } },
  }),
});

let answers = 0;
const server = createServer(
  toNodeListener(async (request, incoming: IncomingMessage) => {
    const response = await handler(request);
    if (++answers % 10 === 0) incoming.socket.destroy();
    return response;
  }),
);
server.listen(0, "127.0.0.1", () => console.log(Object(server.address()).port));
// Ends with the test, however that ends.
process.stdin.resume().on("close", () => process.exit());

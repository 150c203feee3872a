import { once } from "node:events";
import { connect, createServer } from "node:net";
import { onTestFinished } from "vitest";

/** `unnoticed`: before, and the server is not told, as when a cable is pulled. */
type Cut = "before" | "after" | "unnoticed";

/** Stands between a driver and the test's server, to break the connection just before or after one COMMIT. */
export async function relayTo(target: string) {
  const url = new URL(target);
  const { hostname, port } = url;
  let cut: Cut | undefined;
  const relay = createServer((client) => {
    const server = connect(Number(port || 5432), hostname);
    let dropAnswer = false;
    let unnoticed = false;
    for (const socket of [client, server]) {
      socket.setNoDelay().on("error", () => {});
      socket.on("close", () => unnoticed || (socket === client ? server : client).destroy());
    }
    client.on("data", (data) => {
      const when = data.includes("commit\0") ? cut : undefined;
      if (when) cut = undefined;
      dropAnswer ||= when === "after";
      unnoticed ||= when === "unnoticed";
      if (when === "before" || unnoticed) client.destroy();
      else server.write(data);
    });
    server.on("data", (data) => (dropAnswer ? client.destroy() : client.write(data)));
  });
  await once(relay.listen(0, "127.0.0.1"), "listening");
  onTestFinished(() => void relay.close());
  url.host = `127.0.0.1:${Object(relay.address()).port}`;
  return {
    url: url.href,
    cutNextCommit(when: Cut): void {
      cut = when;
    },
  };
}

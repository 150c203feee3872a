import { spawn } from "node:child_process";
import { once } from "node:events";
import { mkdtempSync, readdirSync, readFileSync, rmSync, statSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { Readable } from "node:stream";
import { fileURLToPath } from "node:url";
import { connect, keepDraft, memory } from "@rowbound/core";
import { exportRows, importFile } from "@rowbound/io";
import { fileDraftStore, openFile, saveFile } from "@rowbound/io/node";
import { expect, onTestFinished, test } from "vitest";
import { openItems } from "./support/tables.ts";

function scratch(): string {
  const directory = mkdtempSync(join(tmpdir(), "rowbound-io-"));
  onTestFinished(() => rmSync(directory, { recursive: true }));
  return directory;
}

test("a draft is restored whole after its process is killed while writing it", async () => {
  const directory = join(scratch(), "drafts");
  const script = fileURLToPath(new URL("support/crashing-editor.ts", import.meta.url));
  const child = spawn(process.execPath, ["--conditions=@rowbound/source", script, directory], {
    stdio: ["ignore", "pipe", "inherit"],
  });
  onTestFinished(() => void child.kill("SIGKILL"));
  const exit = once(child, "exit");
  await Promise.race([once(child.stdout, "data"), exit]);
  child.kill("SIGKILL");
  expect(await exit).toEqual([null, "SIGKILL"]);

  const notes = await (await connect(memory({ notes: [{ id: 1, text: "stored" }] }))).open("notes");
  await using draft = await keepDraft(notes, fileDraftStore(directory), "user/notes");
  expect([draft.restored, draft.issues]).toEqual([1, []]);
  expect(notes.state.current?.get("text")).toMatch(/^typed x{500000} \d+$/);
});

test("any key has a private file of its own, inside the directory", async () => {
  const directory = scratch();
  const store = fileDraftStore(directory);
  const keys = ["a/b", "a_b", "A_B", "../up", "", "long".repeat(200)];
  for (const key of keys) await store.write(key, `text of ${key}`);
  for (const key of keys) expect(await store.read(key)).toBe(`text of ${key}`);
  expect(readdirSync(directory).map((name) => statSync(join(directory, name)).mode & 0o77)).toEqual(keys.map(() => 0));
  for (const key of [...keys, "never written"]) await store.remove(key);
  expect([readdirSync(directory), await store.read("a/b")]).toEqual([[], undefined]);
});

test("a stream is imported, exported to a file, and imported from there", async () => {
  const path = join(scratch(), "items.xlsx");
  const db = await openItems();
  await using piped = await openFile(Readable.from([Buffer.from("id,na"), Buffer.from("me\n1,a\n")]));
  await importFile(db, "items", piped);
  await saveFile(exportRows(await db.open("items"), { format: "xlsx" }), path);
  await using file = await openFile(path);
  expect(await importFile(db, "items", file)).toMatchObject({ ok: true, unchanged: 1 });
});

test("an export that fails leaves the old file as it was", async () => {
  const directory = scratch();
  const path = join(directory, "out.csv");
  writeFileSync(path, "old");
  async function* failing() {
    yield Buffer.from("new");
    throw new Error("lost");
  }
  await expect(saveFile(ReadableStream.from(failing()), path)).rejects.toThrow("lost");
  expect([readdirSync(directory), readFileSync(path, "utf8")]).toEqual([["out.csv"], "old"]);
});

test("a path that cannot be used is named with its cause", async () => {
  const directory = scratch();
  await expect(openFile(join(directory, "none.csv"))).rejects.toThrow("none.csv: there is no such file");
  await expect(openFile(directory)).rejects.toThrow("it is a directory");
  await expect(saveFile(new Blob([]).stream(), join(directory, "none", "out.csv"))).rejects.toThrow(
    "its directory does not exist",
  );
  await expect(openFile(Readable.from([Buffer.alloc(11)]), 10)).rejects.toThrow("the limit of 10 bytes");
});

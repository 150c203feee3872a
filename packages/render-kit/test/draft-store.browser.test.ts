import { connect, keepDraft, memory } from "@rowbound/core";
import { indexedDbDraftStore } from "@rowbound/render-kit";
import { expect, test } from "vitest";

test("a draft in IndexedDB is restored by the next connection, and goes with the save", async () => {
  const driver = memory({ people: [{ id: 1, name: "Ada" }] });
  const name = crypto.randomUUID();
  async function visit() {
    const db = await connect(driver.another());
    const people = await db.open("people");
    return { db, people, draft: await keepDraft(people, indexedDbDraftStore(name), "people") };
  }

  const first = await visit();
  first.people.state.current?.set("name", "Grace");
  await first.db.close();
  expect(await indexedDbDraftStore("another").read("people")).toBeUndefined();

  const second = await visit();
  expect([second.draft.restored, second.people.state.current?.get("name")]).toEqual([1, "Grace"]);
  await second.people.save();
  await second.db.close();
  expect(await indexedDbDraftStore(name).read("people")).toBeUndefined();
});

test("drafts are found where the first release put them", async () => {
  const opening = indexedDB.open("rowbound-drafts", 1);
  opening.onupgradeneeded = () => opening.result.createObjectStore("drafts").put("a draft's text", "app/screen/notes");
  await new Promise((resolve) => (opening.onsuccess = resolve));
  opening.result.close();
  expect(await indexedDbDraftStore().read("app/screen/notes")).toBe("a draft's text");
});

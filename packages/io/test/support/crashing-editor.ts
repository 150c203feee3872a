// Edits a row and keeps its draft, and then goes on rewriting that draft until it is killed.
import { connect, keepDraft, memory } from "@rowbound/core";
import { fileDraftStore } from "@rowbound/io/node";

const db = await connect(memory({ notes: [{ id: 1, text: "stored" }] }));
const notes = await db.open("notes");
const draft = await keepDraft(notes, fileDraftStore(process.argv[2] ?? ""), "user/notes");
for (let turn = 0; ; turn++) {
  notes.state.current?.set("text", `typed ${"x".repeat(500_000)} ${turn}`);
  const written = draft.flush();
  if (turn === 3) console.log("writing");
  await written;
}

export { fileDraftStore } from "./node/draft-store.ts";
export { type OpenFile, openFile, saveFile } from "./node/files.ts";

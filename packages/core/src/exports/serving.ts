export { type ServedModels, serveModels } from "../data/serving/served-models.ts";

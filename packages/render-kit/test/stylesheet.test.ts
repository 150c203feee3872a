import { readdirSync } from "node:fs";
import { expect, test } from "vitest";
import { allStyles } from "../src/styles/all.ts";

test("the stylesheet that is published holds every style in the sources", async () => {
  const sources = new URL("../src/", import.meta.url);
  const files = readdirSync(sources, { recursive: true, encoding: "utf8" }).filter((file) =>
    /styles.*\.ts$/.test(file),
  );
  const modules = await Promise.all(files.map((file) => import(new URL(file, sources).href)));
  const styles = modules.flatMap((exported) => Object.entries(exported)).filter(([, css]) => typeof css === "string");
  expect(styles.map(([name]) => name)).toEqual(expect.arrayContaining(["baseStyles", "appStyles"]));
  expect(styles.filter(([, css]) => !allStyles.includes(css)).map(([name]) => name)).toEqual([]);
});

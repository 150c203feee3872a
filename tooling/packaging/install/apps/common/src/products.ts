import { connect, createTables, defineTable, openForm } from "@rowbound/core";
import type { Driver } from "@rowbound/core/driver";

const products = defineTable({
  name: "products",
  columns: { id: { type: "integer", generated: "identity" }, name: "text", price: { type: "decimal", scale: 2 } },
});

/** A form on a new product. The page also shows what a second datasource reads from the database. */
export async function openProductForm(driver: Driver) {
  const db = await connect(driver, { locale: "en-US" });
  await createTables(db, [products]);
  const stored = await db.open("products");
  const line = document.body.appendChild(document.createElement("p"));
  stored.state$.subscribe(({ current }) => {
    line.textContent = `Stored: ${JSON.stringify(current?.values ?? null)}`;
  });
  const form = await openForm(db, "products");
  form.source.insert();
  return form;
}

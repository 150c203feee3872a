import { defineApp, gridScreen, submenu, tableScreen } from "@rowbound/core";
import { customerForm, orderForm, productForm } from "./forms.ts";
import { models } from "./models.ts";
import { tags } from "./tables.ts";

export const shop = defineApp({
  name: "pottery",
  title: "Fernhollow Pottery",
  models,
  forms: [orderForm, customerForm, productForm],
  menu: [
    tableScreen(orderForm, { columns: ["id", "customer_id", "status", "total"] }),
    tableScreen(customerForm, { columns: ["name", "city", "credit_limit"] }),
    submenu("Catalogue", [tableScreen(productForm, { columns: ["code", "name", "price"] }), gridScreen(tags)]),
  ],
});

import { defineApp, gridPlugin, gridPrint, gridScreen, ne, reportScreen, submenu, tableScreen } from "@rowbound/core";
import { customerForm, orderForm, productForm } from "./forms.ts";
import { models } from "./models.ts";
import { sales } from "./reports.ts";
import { products, tags } from "./tables.ts";

/** The list's share of a screen, in percent. */
const position = 43;

const orderScreen = tableScreen(orderForm, {
  icon: "form",
  position,
  grid: {
    columns: [
      { column: "id", width: 66 },
      "customer_id",
      { column: "status", width: 78 },
      { column: "total", width: 96 },
    ],
    filters: [{ label: "Unpaid", where: ne("status", "Paid") }],
  },
});

const priceList = gridScreen(products, {
  id: "prices",
  label: "Price list",
  grid: { columns: ["image", "code", "name", "price", "discontinued"], extensions: [gridPrint()] },
});

export const shop = defineApp({
  name: "pottery",
  title: "Fernhollow Pottery",
  models,
  forms: [orderForm, customerForm, productForm],
  plugins: [gridPlugin()],
  menu: [
    orderScreen,
    tableScreen(customerForm, { columns: ["name", "city", "credit_limit"], position }),
    submenu("Catalogue", [
      tableScreen(productForm, { columns: ["image", "name", "price"], position }),
      priceList,
      gridScreen(tags),
    ]),
    submenu("Reports", [reportScreen("sales", sales, { icon: "report" })]),
  ],
});

/** A year of trade with invented companies. The same seed and day always give the same rows. */
import { type DeclaredTable, decimal } from "@rowbound/core";
import { addDays } from "../shop/calendar.ts";
import { amountOf, taxOn } from "../shop/money.ts";
import { customers, type Line, lines, type Order, orders, products, productTags, tags } from "../shop/tables.ts";
import { type Colour, paintPot, type Shape } from "./pictures.ts";

type Some<T> = readonly [T, ...T[]];

const TAGS = ["Tableware", "Coffee", "Home", "Garden", "Dishwasher safe", "Gift", "Bestseller"] as const;

const POTS: readonly (Shape & { name: string; price: string; tags: readonly (typeof TAGS)[number][] })[] = [
  {
    name: "Mug",
    price: "11.50",
    height: 0.42,
    profile: [0.17, 0.21, 0.19, 0.19],
    handle: true,
    tags: ["Coffee", "Dishwasher safe", "Bestseller"],
  },
  {
    name: "Espresso cup",
    price: "7.80",
    height: 0.3,
    profile: [0.09, 0.2, 0.18],
    handle: true,
    tags: ["Coffee", "Dishwasher safe"],
  },
  {
    name: "Serving bowl",
    price: "26.00",
    height: 0.3,
    profile: [0.14, 0.36, 0.37],
    tags: ["Tableware", "Dishwasher safe"],
  },
  {
    name: "Water jug",
    price: "32.00",
    height: 0.62,
    profile: [0.15, 0.34, 0.06, 0.14],
    handle: true,
    tags: ["Tableware", "Gift"],
  },
  { name: "Bud vase", price: "18.50", height: 0.64, profile: [0.11, 0.44, 0.1, -0.02, 0.07], tags: ["Home", "Gift"] },
  { name: "Planter", price: "24.00", height: 0.46, profile: [0.19, 0.27, 0.28], tags: ["Home", "Garden"] },
];

const GLAZES: readonly { name: string; colour: Colour; extra: string }[] = [
  { name: "Cobalt", colour: [58, 92, 168], extra: "1.50" },
  { name: "Ember", colour: [196, 92, 56], extra: "1.00" },
  { name: "Moss", colour: [104, 138, 96], extra: "0.00" },
  { name: "Ochre", colour: [222, 172, 74], extra: "0.00" },
];

const NAMES =
  "Alderwick Bramblegate Copperfen Dunlin Elmstow Foxmere Gorsefield Hazelby Inglenook Juniper Kestrel Larkrise Marram Nettlebed Osier Pipit Quince Rookery Saltmarsh Teasel Umber Vetch Wrenfield Yarrow".split(
    " ",
  );
const TRADES: Some<string> = ["Café", "Bakery", "Hotel", "Florists", "Interiors", "Kitchen", "Roasters", "Stores"];
const STREETS: Some<string> = ["Mill Lane", "Quay Street", "Market Square", "Orchard Row", "Tannery Yard"];
const CITIES: Some<string> = ["Cork", "Dublin", "Galway", "Kilkenny", "Limerick", "Sligo", "Waterford"];
const ORDERS = 180;

/** Picks from lists, in an order that the seed fixes. */
function picker(seed: number) {
  let state = seed;
  return <T>(items: readonly T[]): T => {
    state = (Math.imul(state, 1_664_525) + 1_013_904_223) >>> 0;
    const item = items[Math.floor((state / 2 ** 32) * items.length)];
    if (item === undefined) throw new RangeError("There is nothing to pick from.");
    return item;
  };
}

/** The shop's tables, each with its sample rows. The last order is dated `today`. */
export function sampleTables(today: string, seed = 7): DeclaredTable[] {
  const pick = picker(seed);

  const customerRows = NAMES.map((name, index) => ({
    id: index + 1,
    name: `${name} ${pick(TRADES)}`,
    email: `orders@${name.toLowerCase()}.example`,
    street: `${pick([2, 5, 9, 14, 23, 38, 61])} ${pick(STREETS)}`,
    city: pick(CITIES),
    credit_limit: pick(["3000.00", "4000.00", "5000.00"]),
  }));

  const range = POTS.flatMap((pot) => GLAZES.map((glaze) => ({ pot, glaze })));
  const productRows = range.map(({ pot, glaze }, index) => ({
    id: index + 1,
    code: `${pot.name.slice(0, 3)}-${glaze.name.slice(0, 3)}`.toUpperCase(),
    name: `${pot.name}, ${glaze.name.toLowerCase()}`,
    price: decimal.add(pot.price, glaze.extra),
    description: `Wheel-thrown stoneware in our ${glaze.name} glaze, with an unglazed foot.`,
    discontinued: index === range.length - 1,
    image: paintPot(pot, glaze.colour),
  }));
  const tagRows = TAGS.map((name, index) => ({ id: index + 1, name }));
  const productTagRows = range.flatMap(({ pot }, index) =>
    pot.tags.map((tag) => ({ product_id: index + 1, tag_id: TAGS.indexOf(tag) + 1 })),
  );

  const lineRows: Omit<Line, "id">[] = [];
  const orderRows = Array.from({ length: ORDERS }, (_, index): Order => {
    const id = 1001 + index;
    // Orders come closer together as the year goes on: the business grows.
    const age = Math.round(350 * (1 - (index / (ORDERS - 1)) ** 0.8));
    const chosen = new Set(Array.from({ length: age < 7 ? 4 : pick([1, 2, 3, 4, 5]) }, () => pick(productRows)));
    const own = [...chosen].map(({ id: product_id, price }) => {
      const quantity = pick([2, 4, 6, 6, 12, 12, 24]);
      const discount = quantity < 12 ? "0" : pick(["0", "0.05", "0.1"]);
      return { order_id: id, product_id, quantity, price, discount, amount: amountOf(price, quantity, discount) };
    });
    lineRows.push(...own);
    const subtotal = decimal.sum(own.map(({ amount }) => amount));
    const tax = taxOn(subtotal, "0.2");
    return {
      id,
      customer_id: pick(customerRows).id,
      date: addDays(today, -age),
      status: age < 5 ? "Open" : age < 30 ? pick(["Shipped", "Shipped", "Paid"] as const) : "Paid",
      notes: pick([true, false, false, false]) ? "Deliver to the side door before noon." : null,
      tax_rate: "0.2",
      subtotal,
      tax,
      total: decimal.add(subtotal, tax),
    };
  });

  return [
    { ...customers, rows: customerRows },
    { ...products, rows: productRows },
    { ...tags, rows: tagRows },
    { ...productTags, rows: productTagRows },
    { ...orders, rows: orderRows },
    { ...lines, rows: lineRows },
  ];
}

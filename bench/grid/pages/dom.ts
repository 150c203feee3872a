import { connect, memory, openGrid } from "@rowbound/core";
import { remote } from "@rowbound/remote";
import { mount } from "@rowbound/render-dom";
import { grids } from "@rowbound/render-dom/grid";
import { enter } from "./page.ts";

enter({
  scroller: ".rb-grid-scroller",
  async show(rows, element) {
    const db = await connect(rows.length > 0 ? memory({ t: rows }) : remote(location.href), { live: false });
    mount(await openGrid(db, "t"), element, { plugins: [grids] });
  },
});

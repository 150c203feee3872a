import { connect, memory, openGrid } from "@rowbound/core";
import { Form } from "@rowbound/render-solid";
import { grids } from "@rowbound/render-solid/grid";
import { render } from "@solidjs/web";
import { createComponent } from "solid-js";
import { enter } from "./page.ts";

enter({
  scroller: ".rb-grid-scroller",
  async show(rows, element) {
    const form = await openGrid(await connect(memory({ t: rows })), "t");
    render(() => createComponent(Form, { form, plugins: [grids] }), element);
  },
});

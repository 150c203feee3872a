import { memory } from "@rowbound/core";
import { Form } from "@rowbound/render-solid";
import { render } from "@solidjs/web";
import { openProductForm } from "./products";

const form = await openProductForm(memory());
render(() => <Form form={form} />, document.body.appendChild(document.createElement("main")));

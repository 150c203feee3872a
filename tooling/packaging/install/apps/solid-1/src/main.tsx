import { memory } from "@rowbound/core";
import { Form } from "@rowbound/render-solid/v1";
import { render } from "solid-js/web";
import { openProductForm } from "./products";

const form = await openProductForm(memory());
render(() => <Form form={form} />, document.body.appendChild(document.createElement("main")));

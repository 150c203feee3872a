import { mount } from "@rowbound/render-dom";
import { pglite } from "@rowbound/sql-pglite";
import { openProductForm } from "./products";

openProductForm(pglite("memory://")).then((form) => mount(form, document.body));

import type { App } from "@rowbound/core";
import { mountApp } from "@rowbound/render-dom/app";
import * as domGrid from "@rowbound/render-dom/grid";
import * as domReports from "@rowbound/render-dom/reports";
import { Application } from "@rowbound/render-solid/app";
import * as solidGrid from "@rowbound/render-solid/grid";
import * as solidReports from "@rowbound/render-solid/reports";
import { onSettled } from "solid-js";

/** Holds what a plain DOM function draws. That function gives another, which takes it away again. */
export function PlainDom(props: { mount(element: Element): () => void }) {
  const holder = document.createElement("div");
  holder.style.display = "contents";
  onSettled(() => props.mount(holder));
  return holder;
}

export function ShopInSolid(props: { app: App<unknown> }) {
  return <Application app={props.app} plugins={[solidGrid.grids, solidReports.reports]} />;
}

export function ShopInDom(props: { app: App<unknown> }) {
  return (
    <PlainDom mount={(element) => mountApp(props.app, element, { plugins: [domGrid.grids, domReports.reports] })} />
  );
}

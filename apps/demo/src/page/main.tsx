import { type App, connect, openApp, openForm } from "@rowbound/core";
import { windowDraftStore } from "@rowbound/render-kit";
import { render } from "@solidjs/web";
import { createSignal, Show } from "solid-js";
import { shop } from "../shop/app.ts";
import { briefOrderForm } from "../shop/forms.ts";
import { addressWith, type Choices, chosen } from "./address.ts";
import { ShopInDom, ShopInSolid } from "./renderers.tsx";
import { storages } from "./storages.ts";
import { TopBar } from "./top-bar.tsx";

const storage = storages[chosen.storage];
const [renderer, setRenderer] = createSignal(chosen.renderer);
const [content, setContent] = createSignal({ draw: () => <Notice role="status" text={`Opening ${storage.label}…`} /> });

function Notice(props: { role: "status" | "alert"; text: string }) {
  return (
    <main class="notice">
      <p role={props.role}>{props.text}</p>
    </main>
  );
}

/** The application stays open while the renderer changes, and so do its tabs, its edits and its history. */
function Shop(props: { app: App<unknown> }) {
  return (
    <main class="shop">
      <Show when={renderer() === "solid"} fallback={<ShopInDom app={props.app} />}>
        <ShopInSolid app={props.app} />
      </Show>
    </main>
  );
}

function switchRenderer(name: Choices["renderer"]): void {
  history.replaceState(null, "", addressWith("renderer", name));
  setRenderer(name);
}

async function open() {
  const driver = await storage.open();
  if (chosen.page === "shop") {
    const drafts = await windowDraftStore(`pottery-${chosen.storage}`);
    const app = await openApp(driver, { ...shop, status: storage.label }, { drafts });
    return () => <Shop app={app} />;
  }
  const { SideBySide } = await import("./side-by-side.tsx");
  const form = await openForm(await connect(driver, { models: shop.models }), briefOrderForm);
  addEventListener("beforeunload", (event) => form.state.dirty && event.preventDefault());
  return () => <SideBySide form={form} />;
}

render(
  () => (
    <>
      <TopBar renderer={renderer()} onRenderer={switchRenderer} />
      {content().draw()}
    </>
  ),
  document.body,
);

open().then(
  (draw) => setContent({ draw }),
  (error: Error) => {
    const text = `${storage.label} could not be opened. ${error.message}`;
    setContent({ draw: () => <Notice role="alert" text={text} /> });
  },
);

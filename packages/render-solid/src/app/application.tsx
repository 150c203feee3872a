import type { App, AppTab, Form as LiveForm, MenuEntry } from "@rowbound/core";
import type { AppRenderOptions } from "@rowbound/render-kit";
import * as kit from "@rowbound/render-kit/internal/app";
import { For, Show, untrack } from "solid-js";
import { createIsClient } from "#solid";
import { Form } from "../built-in.ts";
import { bind, reactivity } from "../primitives.ts";
import type { Markup, SolidWidget } from "../types.ts";
import { Icon } from "../view.tsx";

/** `app` and `theme` may change. The others are read once for each application. */
export interface ApplicationProps extends AppRenderOptions<SolidWidget> {
  /** Nothing shows while it is `undefined`. */
  readonly app: App<unknown> | undefined;
}

function Entry(props: { entry: MenuEntry; host: kit.AppHost; best: () => MenuEntry | undefined }) {
  const p = kit.entryParts(props.host, props.entry, props.best);
  const content = () => [<Icon name={p.icon} />, <span class="rb-app-name">{p.state().label}</span>];
  return (
    <Show when={p.state().visible}>
      <li>
        {p.href ? (
          <a href={p.href} ref={bind(p.control)}>
            {content()}
          </a>
        ) : (
          <button ref={bind(p.control)}>{content()}</button>
        )}
        <Show when={p.state().expanded}>
          <ul>
            <For each={props.entry.entries}>
              {(entry) => <Entry entry={entry} host={props.host} best={props.best} />}
            </For>
          </ul>
        </Show>
      </li>
    </Show>
  );
}

function Menu(props: { host: kit.AppHost }) {
  const p = kit.menuParts(props.host);
  return (
    <>
      <nav ref={bind(p.root)}>
        <div class="rb-app-brand">
          <Icon name={p.logo} />
          <h1 class="rb-app-name">{props.host.state().title}</h1>
          <button ref={bind(p.close)}>
            <Icon name="remove" />
          </button>
        </div>
        <Show when={p.state().searchable}>
          <div ref={bind(p.searchBox)}>
            <Icon name="browse" />
            <input ref={bind(p.search)} />
          </div>
        </Show>
        <ul ref={bind(p.list)}>
          <For each={props.host.app.menu.entries}>
            {(entry) => <Entry entry={entry} host={props.host} best={() => p.state().best} />}
          </For>
        </ul>
        <div ref={bind(p.empty)}>{p.emptyText()}</div>
      </nav>
      <div ref={bind(p.scrim)} />
    </>
  );
}

function Tab(props: { tab: AppTab; host: kit.AppHost }) {
  const p = kit.tabParts(props.host, props.tab);
  return (
    <button ref={bind(p.root)}>
      <Icon name={p.icon} />
      <span class="rb-app-name">{p.state().label}</span>
      <span ref={bind(p.cross)}>
        <Icon name="remove" />
      </span>
    </button>
  );
}

function Screen(props: { tab: AppTab; host: kit.AppHost; show: (form: () => LiveForm | undefined) => Markup }) {
  const p = kit.screenParts(props.host, props.tab);
  const form = props.show(() => p.state().form);
  return (
    <>
      {form}
      <Show when={p.loading()}>
        <div ref={bind(p.waiting)}>{p.loadingText}</div>
      </Show>
      <Show when={p.state().error}>
        <div ref={bind(p.failure)}>
          <Icon name="warning" />
          <h2>{p.failedText}</h2>
          <p>{p.state().error}</p>
          <button ref={bind(p.retry)}>{p.retryText}</button>
        </div>
      </Show>
    </>
  );
}

function shell(app: App<unknown>, props: ApplicationProps): Markup {
  const p = kit.appParts(app, reactivity, props);
  const { host, state } = p;
  const show = (form: () => LiveForm | undefined) => (
    <Form form={form()} plugins={props.plugins} styles={props.styles} theme={props.theme} />
  );
  const frame = show(() => app.frame);
  const nothing = () => (
    <div class="rb-app-notice">
      <Icon name={p.icons.nothing} />
      {p.texts.nothing}
    </div>
  );
  return (
    <div ref={bind(p.root)}>
      <button ref={bind(p.skip)}>{p.texts.skip}</button>
      <Menu host={host} />
      <div ref={bind(p.main)}>
        <div class="rb-app-bar">
          <h1 class="rb-unseen">{host.state().title}</h1>
          <button ref={bind(p.toggle)}>
            <Icon name={p.icons.menu} />
          </button>
          <div ref={bind(p.tabs)}>
            <For each={state().tabs}>{(tab) => <Tab tab={tab} host={host} />}</For>
          </div>
        </div>
        <div ref={bind(p.screen)}>
          <Show when={state().active} keyed fallback={nothing()}>
            {(tab) => <Screen tab={tab} host={host} show={show} />}
          </Show>
        </div>
        <div class="rb-app-status">
          <div ref={bind(p.status)}>{state().status}</div>
          <span class="rb-app-name">{state().info}</span>
          <button ref={bind(p.readOnly)}>{p.texts.readOnly}</button>
        </div>
      </div>
      {frame}
    </div>
  );
}

/**
 * Shows an application, and opens the screen that the address names. Removing it leaves the application open. On a
 * server it shows nothing.
 *
 * @example
 * <Application app={await openApp(remote("/data"), shop)} />
 */
export function Application(props: ApplicationProps): Markup {
  const isClient = createIsClient();
  return (
    <Show when={isClient() && props.app} keyed>
      {(app) => untrack(() => shell(app, props))}
    </Show>
  );
}

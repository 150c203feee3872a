import { For, Show } from "solid-js";
import { addressWith, type Choices, chosen, hasServer } from "./address.ts";

interface Option<Value> {
  readonly value: Value;
  readonly label: string;
  readonly hint?: string;
  readonly disabled?: boolean;
}

function Switcher<Value>(props: { label: string; options: Option<Value>[]; value: Value; onPick(value: Value): void }) {
  return (
    <fieldset class="switcher">
      <legend>{props.label}</legend>
      <For each={props.options}>
        {(option) => (
          <button
            type="button"
            title={option.hint}
            disabled={option.disabled}
            aria-pressed={option.value === props.value ? "true" : "false"}
            onClick={() => option.value !== props.value && props.onPick(option.value)}
          >
            {option.label}
          </button>
        )}
      </For>
    </fieldset>
  );
}

const SQLITE_HINT = hasServer ? "A file on the local server" : "Needs the local server: run the demo from a checkout";

export function TopBar(props: { renderer: Choices["renderer"]; onRenderer(renderer: Choices["renderer"]): void }) {
  return (
    <header class="top-bar">
      <strong>Rowbound</strong>
      <Switcher<Choices["page"]>
        label="Page"
        options={[
          { value: "shop", label: "Order entry" },
          { value: "side-by-side", label: "Side by side" },
        ]}
        value={chosen.page}
        onPick={(page) => location.assign(addressWith("page", page))}
      />
      <Show when={chosen.page === "shop"}>
        <Switcher<Choices["renderer"]>
          label="Renderer"
          options={[
            { value: "solid", label: "Solid" },
            { value: "dom", label: "DOM" },
          ]}
          value={props.renderer}
          onPick={props.onRenderer}
        />
      </Show>
      <Switcher<Choices["storage"]>
        label="Storage"
        options={[
          { value: "sqlite", label: "SQLite", hint: SQLITE_HINT, disabled: !hasServer },
          { value: "pglite", label: "PGlite", hint: "PostgreSQL in this browser" },
        ]}
        value={chosen.storage}
        onPick={(storage) => location.assign(addressWith("storage", storage))}
      />
    </header>
  );
}

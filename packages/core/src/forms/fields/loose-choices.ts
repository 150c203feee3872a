/** Selects and check boxes that belong to no row, as in a filter or a dialog. Each takes a new place in `context`. */
import type { Words } from "../api/definition.ts";
import type { CheckView, ChoiceView, FieldViewState, Option } from "../api/field-views.ts";
import type { ViewContext } from "../api/plugin.ts";
import type { ViewState } from "../api/view.ts";
import { blankState } from "./binding.ts";

export interface LooseControl<T> {
  readonly label: Words;
  get(): T;
  set(value: T): void;
  /** Laid over the state of a control that shows and is enabled. */
  state?(): Partial<Pick<ViewState, "visible" | "enabled" | "issues">>;
}

export function looseState<T>(context: ViewContext, common: ViewState, control: LooseControl<T>): FieldViewState {
  const label = context.say(control.label);
  return { ...blankState(context, common), label, value: control.get(), ...control.state?.() };
}

/** `set` is given only a key that is on offer and not chosen already. */
export function looseSelect(
  context: ViewContext,
  control: LooseControl<string> & { options(): readonly Option[] },
): ChoiceView {
  const choose = (key: unknown) => {
    const option = control.options().find((offered) => offered.key === key);
    if (option && key !== control.get()) control.set(option.key);
  };
  return context.within().view<ChoiceView>({
    kind: "choice",
    widget: "select",
    state(common) {
      const [options, selected] = [control.options(), control.get()];
      const text = options.find(({ key }) => key === selected)?.label ?? "";
      return { ...looseState(context, common, control), text, options, selected };
    },
    methods: { set: choose, choose },
  });
}

export function looseCheck(context: ViewContext, control: LooseControl<boolean>): CheckView {
  return context.within().view<CheckView>({
    kind: "check",
    state: (common) => ({ ...looseState(context, common, control), checked: control.get() }),
    methods: { set: (value) => control.set(value === true), toggle: () => control.set(!control.get()) },
  });
}

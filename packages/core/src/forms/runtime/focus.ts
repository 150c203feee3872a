import { Observable, Subject } from "rxjs";
import type { View } from "../api/view.ts";
import { findView, isEditable, isField, pathTo } from "./tree.ts";

/** Asks the renderers for the focus. */
export class Focus {
  readonly #requests = new Subject<View>();
  #unheard: View | undefined;

  readonly requests$ = new Observable<View>((subscriber) => {
    const view = this.#unheard;
    this.#unheard = undefined;
    if (view) subscriber.next(view);
    return this.#requests.subscribe(subscriber);
  });

  /** A view that only holds others passes the focus to its first field. */
  request(root: View, view: View): void {
    const holdsOthers = !isField(view) && view.kind !== "row" && view.kind !== "menu";
    const target = (holdsOthers && findView(view, isEditable)) || view;
    const path = pathTo(root, target) ?? [];
    path.forEach((child, index) => void path[index - 1]?.reveal?.(child));
    if (this.#requests.observed) this.#requests.next(target);
    else this.#unheard = target;
  }

  close(): void {
    this.#unheard = undefined;
    this.#requests.complete();
  }
}

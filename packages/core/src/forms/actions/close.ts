import { message } from "../../values/message.ts";
import { openDialog } from "../dialogs/dialog.ts";
import { textView } from "../layout/text.ts";
import type { Context } from "../runtime/context.ts";

/** Asks what is to become of unsaved changes, and says whether the form may close. */
export async function mayClose(context: Context): Promise<boolean> {
  const { form } = context;
  if (!form.state.dirty) return true;
  const question = message("form.unsaved-question", "Do you want to save your changes?");
  const answer = await openDialog<"save" | "discard">(
    {
      title: message("form.unsaved", "Unsaved changes"),
      alert: true,
      body: (inner) => [textView(inner.within(), () => question)],
      buttons: [
        { label: message("form.save", "Save"), variant: "primary", answer: () => "save" },
        { label: message("form.discard", "Discard"), variant: "danger", answer: () => "discard" },
      ],
    },
    context,
  );
  if (answer === "discard") form.reset();
  // What was typed during the save is still pending, and must be asked about too.
  return answer === "save" ? (await form.save()).ok && mayClose(context) : answer === "discard";
}

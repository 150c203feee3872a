import { reasonOf } from "../../values/error.ts";
import { type Message, message } from "../../values/message.ts";

/** What a person is told of work that threw. */
export function failureWords(error: unknown): Message {
  return message("form.failed", "That did not work: {reason}", { reason: reasonOf(error) });
}

// The few globals that core uses. Every JavaScript runtime has them, but only the DOM's and Node's types declare them,
// and core is compiled without either so that it cannot come to depend on one.
declare function setTimeout(callback: () => void, milliseconds?: number): unknown;
declare function clearTimeout(timer: unknown): void;
declare function queueMicrotask(callback: () => void): void;
declare function atob(base64: string): string;
declare function btoa(binary: string): string;
declare const console: { error(...parts: unknown[]): void };
declare const crypto: { getRandomValues<T extends Uint8Array>(array: T): T };
declare class AbortController {
  readonly signal: { readonly aborted: boolean };
  abort(): void;
}

import { execFile } from "node:child_process";
import { readdirSync } from "node:fs";
import { fileURLToPath } from "node:url";
import { promisify } from "node:util";
import { expect, test } from "vitest";
import { workplace } from "./command-line.ts";

test("the help lists every command, and each command's own has its options and examples", async () => {
  const { run } = workplace();
  const overview = await run("--help");
  expect(overview).toMatchObject({ code: 0, err: "" });
  for (const name of ["open", "types", "copy", "import", "export"]) {
    expect(overview.out).toContain(`\n  ${name} <`);
    const { code, out } = await run(name, "--help");
    expect(code).toBe(0);
    expect(out).toMatch(new RegExp(`^Usage: rowbound ${name} [^]*Options:[^]*Examples:\n  rowbound ${name} `));
  }
  expect((await run("--version")).out).toMatch(/^\d+\.\d+\.\d+\S*\n$/);
});

test.each([
  [2, "opn x", "did you mean `open`?"],
  [2, "open", "<database> is missing"],
  [2, "open shop.sqlite extra", "`extra` is one argument too many"],
  [2, "open shop.sqlite --prot 1", "did you mean `--port`?"],
  [2, "open shop.sqlite --port --no-open", "--port needs a value"],
  [2, "open shop.sqlite --port 70000", "from 0 to 65535"],
  [2, "open shop.sqlite --read-only=no", "--read-only takes no value"],
  [2, "export shop.sqlite Track --format xml", "one of csv, xlsx, json"],
  [2, "export shop.sqlite Track --out ./shop.sqlite", "the database itself"],
  [2, "export shop.sqlite Track --locale de_DE", "a language tag"],
  [2, "copy shop.sqlite ./shop.sqlite", "the same database"],
  [2, "import shop.sqlite Track notes.txt --date-order dym", "`dmy` `mdy` `ymd`"],
  [1, "open missing.sqlite", "there is no file or directory `missing.sqlite`"],
  [1, "open notes.txt", "is not an SQLite database"],
  [1, "open .", "holds no PGlite database"],
  [1, "open shop.sqlite --app missing.ts", "there is no module"],
  [1, "export shop.sqlite Trak", "did you mean `Track`?"],
  [1, "export shop.sqlite Track --out nowhere/a.csv", "its directory does not exist"],
  [1, "copy shop.sqlite new.sqlite Trak", "did you mean `Track`?"],
  [1, "import shop.sqlite Track missing.csv", "there is no such file"],
  [1, "import shop.sqlite People notes.txt", "--create makes a new table"],
])("exit code %i and one line, with nothing left behind, for `%s`", async (code, line, words) => {
  const { run, write, path } = workplace();
  write("notes.txt", "These are only some notes.\n");
  const ended = await run(...line.split(" "));
  expect(ended).toEqual({ code, out: "", err: expect.stringMatching(/^rowbound: .+\n$/) });
  expect(ended.err).toContain(words);
  expect(readdirSync(path("."))).toEqual(["notes.txt", "shop.sqlite"]);
});

test.each([
  "postgres://clerk:hunter2@127.0.0.1/shop",
  "types mysql://clerk:hunter2@127.0.0.1/shop",
  "types postgres:/clerk:hunter2@127.0.0.1/shop",
  "types postgres://clerk:x/hunter2@127.0.0.1/shop",
  "types postgres://clerk:12#hunter2@127.0.0.1/shop",
  "types user=clerk,password=hunter2",
  "types shop.sqlite postgres://clerk:hunter2@127.0.0.1/shop",
  "export shop.sqlite postgres://clerk:hunter2@127.0.0.1/shop",
  "open shop.sqlite --port=postgres://clerk:hunter2@127.0.0.1/shop",
])("a password in the wrong place is not printed: `%s`", async (line) => {
  const { code, out, err } = await workplace().run(...line.split(" "));
  expect([code === 0, out]).toEqual([false, ""]);
  expect(err).toMatch(/^rowbound: /);
  expect(err).not.toContain("hunter2");
});

test("the checkout's script takes paths from where it was typed, and prints only the command's output", async () => {
  const script = fileURLToPath(new URL("../build/checkout.ts", import.meta.url));
  const env = { ...process.env, INIT_CWD: workplace().path(".") };
  const args = [script, "export", "shop.sqlite", "Customer", "--columns", "CustomerId"];
  const { stdout } = await promisify(execFile)(process.execPath, args, { env });
  expect(stdout).toBe("CustomerId\n1\n2\n3\n");
});

import { type ChildProcessWithoutNullStreams, spawn } from "node:child_process";
import { once } from "node:events";
import { mkdirSync, writeFileSync } from "node:fs";
import { delimiter, join } from "node:path";

/** What pnpm and npx add for a script, which a user's own shell does not have. */
const FROM_RUNNER = /^(npm_(?!config_)|npm_config_(user_agent|local_prefix)$|NODE$|NODE_PATH$|INIT_CWD$)/i;

/** Without the folders of packages on its path, `node` is the machine's and not the workspace's. */
const env = {
  ...Object.fromEntries(Object.entries(process.env).filter(([name]) => !FROM_RUNNER.test(name))),
  PATH: (process.env.PATH ?? "")
    .split(delimiter)
    .filter((folder) => !folder.includes("node_modules"))
    .join(delimiter),
  NO_COLOR: "1",
};

/** A user's project, outside the checkout. */
export interface Project {
  readonly folder: string;
  write(path: string, contents: string | object): void;
  start(command: string, ...args: string[]): ChildProcessWithoutNullStreams;
  /** Gives the exit code, and all that the command printed. */
  attempt(command: string, ...args: string[]): Promise<{ code: number | null; output: string }>;
  /** Gives what the command printed, and throws if it fails. */
  run(command: string, ...args: string[]): Promise<string>;
}

export function createProject(folder: string): Project {
  const project: Project = {
    folder,
    write: (path, contents) =>
      writeFileSync(join(folder, path), typeof contents === "string" ? contents : JSON.stringify(contents)),
    start: (command, ...args) => spawn(command, args, { cwd: folder, env }),
    async attempt(command, ...args) {
      const child = project.start(command, ...args);
      let output = "";
      for (const stream of [child.stdout, child.stderr]) stream.on("data", (chunk) => (output += chunk));
      const [code] = await once(child, "close");
      return { code, output };
    },
    async run(command, ...args) {
      const { code, output } = await project.attempt(command, ...args);
      if (code !== 0) throw new Error(`\`${command} ${args.join(" ")}\` failed in ${folder}:\n${output}`);
      return output;
    },
  };
  mkdirSync(folder, { recursive: true });
  project.write("package.json", { private: true, type: "module" });
  return project;
}

export function bin(name: string): string {
  return `./node_modules/.bin/${name}`;
}

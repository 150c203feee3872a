/** One JSX source serves both majors of Solid. The build and the tests compile it here, and so in the same way. */
import { fileURLToPath } from "node:url";
import { transformAsync } from "@babel/core";

export type SolidMajor = 1 | 2;

const here = fileURLToPath(new URL(".", import.meta.url));

/** The module that the source imports as `#solid`: all that differs between the majors. */
export function compatModule(major: SolidMajor): string {
  return `${here}src/compat/solid-${major}.ts`;
}

export async function compileJsx(source: string, filename: string, major: SolidMajor): Promise<string> {
  const result = await transformAsync(source, {
    filename,
    cwd: here,
    babelrc: false,
    configFile: false,
    retainLines: true,
    plugins: major === 2 ? ["module:@solidjs/babel-plugin"] : [],
    presets: [...(major === 1 ? ["solid"] : []), ["@babel/preset-typescript", { onlyRemoveTypeImports: true }]],
  });
  // Compiled modules call `template` as they load, and on a server Solid's own throws.
  return (result?.code ?? "").replace(
    /(import \{ template as \S+ \} from )"[^"]+"/,
    (_, start: string) => `${start}${JSON.stringify(compatModule(major))}`,
  );
}

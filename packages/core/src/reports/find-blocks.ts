import type { Report, ReportBlock, ReportSection } from "./api/report.ts";

/**
 * A report's blocks of one type, in the order in which they print; with `name`, only those of that name.
 *
 * @example
 * const [table] = findBlocks(report, "table");
 */
export function findBlocks<Type extends ReportBlock["type"]>(report: Report, type: Type, name?: string) {
  return [...within([...report.header, ...report.body, ...report.footer])].filter(
    (block): block is Extract<ReportBlock, { type: Type }> =>
      block.type === type && (name === undefined || block.name === name),
  );
}

function* within(blocks: readonly ReportBlock[]): Generator<ReportBlock> {
  for (const block of blocks) {
    yield block;
    if (block.type === "group") yield* within(block.children);
    if (block.type === "table") yield* below(block);
  }
}

function* below({ groups, rows }: ReportSection): Generator<ReportBlock> {
  for (const group of groups) yield* below(group);
  for (const row of rows) if (row.below) yield* within(row.below);
}

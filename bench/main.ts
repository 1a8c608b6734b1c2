// The benchmarks of docs/performance.md: `npm run bench -- --help`.
import { writeFileSync } from "node:fs";
import { resolve } from "node:path";
import { Command, Option } from "commander";
import { scratchFolder } from "../driver/files.ts";
import { compareBuildTimes } from "./build-time.ts";
import { chartOf } from "./chart.ts";
import { compareCode, type Row, tableOf } from "./code.ts";
import { benchPath } from "./tools.ts";

const command = new Command("bench")
  .argument("[folders...]", "of NAME.adb and NAME.out files; by default the two sets of kernels")
  .addOption(new Option("-O <level>", "the level of both compilers").choices(["2", "s"]).default("2"))
  .option("--chart <file>", "also draw the cycles in SVG")
  .option("--build-time", "time builds instead")
  .parse();
const options = command.opts<{ O: string; chart?: string; buildTime?: boolean }>();

if (options.buildTime) await compareBuildTimes(scratchFolder());
else {
  const all: Row[] = [];
  for (const folder of command.args.length > 0 ? command.args : [benchPath("kernels"), benchPath("other-kernels")]) {
    const { baseline, rows } = await compareCode(resolve(folder), `-O${options.O}`, scratchFolder());
    console.log(`${tableOf(baseline, rows)}\n`);
    all.push(...rows);
  }
  if (options.chart !== undefined)
    writeFileSync(options.chart, chartOf(all, `Estimated cycles at -O${options.O}, over GNAT's`));
}

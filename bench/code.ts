// Measures the cycles and bytes of each kernel, as built by ada-arm and by GNAT.
import { readdirSync, readFileSync } from "node:fs";
import { availableParallelism } from "node:os";
import { join } from "node:path";
import { stemOf } from "../driver/files.ts";
import { mapInParallel } from "../driver/parallel.ts";
import { Gnat } from "./gnat.ts";
import { ADA_ARM, benchPath, geometricMean, run } from "./tools.ts";

const BOARD = "mps2-an386";
const LOADABLE = 1;

interface Figures {
  readonly cycles: number;
  readonly bytes: number;
}

/** Bytes are net: less the same compiler's image of baseline.adb. */
export interface Row {
  readonly name: string;
  readonly ours: Figures;
  readonly gnat: Figures;
}

/** The file sizes of the loadable segments. */
function flashBytes(image: Buffer): number {
  const [table, entrySize, count] = [image.readUInt32LE(28), image.readUInt16LE(42), image.readUInt16LE(44)];
  const entries = Array.from({ length: count }, (_, index) => table + index * entrySize);
  return entries.reduce((sum, at) => sum + (image.readUInt32LE(at) === LOADABLE ? image.readUInt32LE(at + 16) : 0), 0);
}

async function measure(source: string, elf: string, plugin: string): Promise<Figures> {
  const emulator = ["qemu-system-arm", "-M", BOARD, "-nographic", "-semihosting", "-icount", "shift=0"];
  const output = await run([...emulator, "-plugin", `${plugin},out=${elf}.counts`, "-kernel", elf]);
  if (output !== readFileSync(source.replace(/\.adb$/, ".out"), "utf8")) throw new Error(`${elf} printed ${output}`);
  const cycles = Number(readFileSync(`${elf}.counts`, "utf8").split(" ")[3]);
  return { cycles, bytes: flashBytes(readFileSync(elf)) };
}

export async function compareCode(
  folder: string,
  level: string,
  work: string,
): Promise<{ baseline: Row; rows: Row[] }> {
  const plugin = join(work, "cycles.so");
  const gnat = new Gnat(work, level);
  await Promise.all([
    run(["gcc", "-O2", "-shared", "-fPIC", benchPath("cycles.c"), "-o", plugin]),
    gnat.compileRuntime(),
  ]);
  const kernels = readdirSync(folder).filter((name) => name.endsWith(".adb"));
  const sources = [benchPath("baseline.adb"), ...kernels.sort().map((name) => join(folder, name))];
  const [baseline, ...gross] = await mapInParallel(sources, availableParallelism(), async (source): Promise<Row> => {
    const name = stemOf(source);
    const [ours, theirs] = [join(work, `${name}.elf`), join(work, `${name}-gnat.elf`)];
    await run([...ADA_ARM, "build", source, "--board", BOARD, level, "-o", ours]);
    await gnat.build(source, theirs);
    return { name, ours: await measure(source, ours, plugin), gnat: await measure(source, theirs, plugin) };
  });
  const net = ({ cycles, bytes }: Figures, base: Figures): Figures => ({
    cycles,
    bytes: Math.max(bytes - base.bytes, 1),
  });
  return {
    baseline,
    rows: gross.map((row) => ({
      name: row.name,
      ours: net(row.ours, baseline.ours),
      gnat: net(row.gnat, baseline.gnat),
    })),
  };
}

export const ratioOf = ({ ours, gnat }: Row, figure: keyof Figures): number => ours[figure] / gnat[figure];

/** In Markdown. */
export function tableOf(baseline: Row, rows: readonly Row[]): string {
  const line = (...cells: string[]): string =>
    `| ${cells[0].padEnd(14)} | ${cells
      .slice(1)
      .map((cell) => cell.padStart(10))
      .join(" | ")} |`;
  const cellsOf = (row: Row, figure: keyof Figures): string[] => [
    row.ours[figure].toLocaleString("en"),
    row.gnat[figure].toLocaleString("en"),
    ratioOf(row, figure).toFixed(2),
  ];
  const mean = (figure: keyof Figures): string => geometricMean(rows.map((row) => ratioOf(row, figure))).toFixed(3);
  return [
    line("kernel", "cycles", "GNAT", "ratio", "net bytes", "GNAT", "ratio"),
    line("---", ...Array(6).fill("---:")),
    ...rows.map((row) => line(row.name, ...cellsOf(row, "cycles"), ...cellsOf(row, "bytes"))),
    line("geometric mean", "", "", mean("cycles"), "", "", mean("bytes")),
    `\nThe baseline image has ${baseline.ours.bytes} bytes, and GNAT's ${baseline.gnat.bytes}.`,
  ].join("\n");
}

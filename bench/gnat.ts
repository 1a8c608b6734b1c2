// Builds a one-file program for mps2-an386 with Debian's GNAT, on the small run-time in gnat-runtime/ and a few units
// of GNAT's installed library. It has all the checks on, and neither exception propagation nor unwind tables.
import { copyFileSync, existsSync, mkdirSync, mkdtempSync, readdirSync, readFileSync } from "node:fs";
import { availableParallelism } from "node:os";
import { join } from "node:path";
import { stemOf } from "../driver/files.ts";
import { mapInParallel } from "../driver/parallel.ts";
import { benchPath, run } from "./tools.ts";

const GCC = "arm-linux-gnueabihf-gcc-12";
const PROCESSOR = ["-mcpu=cortex-m4", "-mthumb", "-mfloat-abi=hard", "-mfpu=fpv4-sp-d16"];
const CODE = [...PROCESSOR, "-fno-pie", "-fno-pic", "-ffunction-sections", "-fdata-sections", "-gnatn"];

const COMPILED_UNITS = `s-arit64 s-arit32 ada a-numeri a-nubinu interfac s-stoele s-unstyp s-addope s-bitops s-bitfie
  s-carun8 s-fatflt s-imgint s-imguns s-imglli s-imgllu s-imenu8`.split(/\s+/);
/** Generic and ghost units. */
const SOURCE_UNITS = "a-unccon a-nbnbig s-aridou s-bituti s-fatgen s-imagei s-imageu s-imagen".split(" ");

export class Gnat {
  private readonly root: string;
  private readonly library: string;
  private readonly level: string;

  constructor(folder: string, level: string) {
    this.root = join(folder, `gnat${level}`);
    this.library = join(this.root, "adalib");
    this.level = level;
  }

  async compileRuntime(): Promise<void> {
    const { root, library } = this;
    const sources = join(root, "adainclude");
    for (const folder of [sources, library]) mkdirSync(folder, { recursive: true });
    const installed = (await run([GCC, "-print-file-name=adainclude"])).trim();
    for (const name of [...COMPILED_UNITS, ...SOURCE_UNITS].flatMap((unit) => [`${unit}.ads`, `${unit}.adb`])) {
      const path = join(installed, name);
      if (existsSync(path) && !readFileSync(path, "latin1").includes("pragma No_Body;"))
        copyFileSync(path, join(sources, name));
    }
    const own = readdirSync(benchPath("gnat-runtime")).filter((name) => /\.ad[sb]$/.test(name));
    for (const name of own) copyFileSync(benchPath("gnat-runtime", name), join(sources, name));
    await mapInParallel([...COMPILED_UNITS, ...new Set(own.map(stemOf))], availableParallelism(), (unit) => {
      const body = join(sources, `${unit}.adb`);
      return run(
        [...this.compiler, "-gnatpg", "-gnatws", "-gnatyN", existsSync(body) ? body : join(sources, `${unit}.ads`)],
        library,
      );
    });
    const objects = readdirSync(library).filter((name) => name.endsWith(".o"));
    await run(["arm-none-eabi-ar", "rcs", "libgnat.a", ...objects.sort()], library);
    await run(["arm-none-eabi-gcc", "-c", ...PROCESSOR, benchPath("gnat-runtime", "start.S")], library);
  }

  async build(source: string, output: string): Promise<void> {
    const { root, library } = this;
    const work = mkdtempSync(join(root, "build-"));
    const ada = [...this.compiler, "-gnat2012", "-gnatwX"];
    const name = stemOf(source);
    await run([...ada, source], work);
    await run(
      ["arm-linux-gnueabihf-gnatbind-12", `--RTS=${root}`, "-minimal", "-x", "-o", "bind.adb", `${name}.ali`],
      work,
    );
    await run([...ada, "-gnatp", "-gnatws", "bind.adb"], work);
    // The memcpy and memset of newlib are tuned for speed, and those of newlib-nano for size.
    const libraries = [join(library, "libgnat.a"), this.level === "-Os" ? "-lc_nano" : "-lc", "-lgcc"];
    const linker = ["arm-none-eabi-gcc", ...PROCESSOR, "-nostdlib", "-T", benchPath("gnat-runtime", "link.ld")];
    const options = "-Wl,--gc-sections,--no-enum-size-warning,-z,noexecstack";
    await run([...linker, options, join(library, "start.o"), "bind.o", `${name}.o`, ...libraries, "-o", output], work);
  }

  private get compiler(): string[] {
    return [GCC, "-c", `--RTS=${this.root}`, ...CODE, this.level];
  }
}

// The stack that a program really uses is within its computed bound. STRIDE=1 measures every execution test.
import { tmpdir } from "node:os";
import { test } from "uvu";
import * as assert from "uvu/assert";
import { emulationOf, loadBoard } from "../../driver/boards.ts";
import { compilePlan } from "../../driver/pipeline.ts";
import { stackUses } from "../../driver/stacks.ts";
import { CONTEXT_BYTES } from "../../frontend/layout/control-blocks.ts";
import { WarmMachine } from "../../qemu/warm-machine.ts";
import { caseOf, programFiles } from "../programs/cases.ts";

const STRIDE = Number(process.env.STRIDE ?? 12);
const PAINT = 0xa5;
/** How far beyond the bound the main stack is painted. */
const MARGIN = 2048;

const board = loadBoard();
const measured = { environment: 0, tasks: 0 };

/** Stacks grow down, so this is how far from the end the first changed byte lies. */
function usedPart(stack: Buffer, untouched: number): number {
  const first = stack.findIndex((byte) => byte !== untouched);
  return first < 0 ? 0 : stack.length - first;
}

async function measure(path: string): Promise<void> {
  const { plan, seconds } = caseOf(path, board, "O2");
  const { image, tasks } = await compilePlan({ ...plan, verify: false });
  assert.ok(image, path);
  const [environment, ...others] = stackUses(image, tasks, board);
  const symbolNamed = (wanted: string) => image.symbols.find(({ name }) => name === wanted);
  const painted = Math.min((environment.bound ?? 0) + MARGIN, environment.size);
  const bottom = (symbolNamed("__stack_top")?.address ?? 0) - painted;
  const machine = new WarmMachine(emulationOf(board), { origin: 0x20000000, size: 0x400000 }, tmpdir());
  try {
    const { ending } = await machine.run(
      [...image.segments, { address: bottom, bytes: Buffer.alloc(painted, PAINT) }],
      seconds,
    );
    assert.is(ending.kind, "exited", path);
    const check = (name: string, used: number, bound: number): void =>
      assert.ok(used <= bound, `${path}: ${name} used ${used} of ${bound}`);
    if (environment.bound !== null) {
      check("the environment task", usedPart(await machine.readMemory(bottom, painted), PAINT), environment.bound);
      measured.environment++;
    }
    for (const { name, bound } of others) {
      // The stack of a library-level task follows its context, and starts as zeros.
      const object = symbolNamed(name.toLowerCase().replaceAll(".", "__"));
      if (bound === null || object === undefined) continue;
      check(
        name,
        usedPart(await machine.readMemory(object.address + CONTEXT_BYTES, object.size - CONTEXT_BYTES), 0),
        bound,
      );
      measured.tasks++;
    }
  } finally {
    await machine.close();
  }
}

test("high-water marks are within their bounds", async () => {
  for (const [index, path] of programFiles().entries()) if (index % STRIDE === 0) await measure(path);
  console.log(`measured ${measured.environment} main stacks and ${measured.tasks} task stacks`);
  assert.ok(measured.environment > 0);
});

test.run();

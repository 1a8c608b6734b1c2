// Holds the depth that each stack reached in a run against its computed bound. RAM starts as zeros, so the lowest
// word of a stack that is not zero is its high-water mark.

import { readElf } from "../../driver/image/elf.ts";
import type { BuiltImage } from "../../driver/testing/compiler-process.ts";
import { runTestCase, type TestCase, type Verdict } from "../../driver/testing/harness.ts";
import type { Station } from "../../driver/testing/station.ts";
import { CONTEXT_BYTES, STACK_SLACK } from "../../frontend/layout/control-blocks.ts";

/** How far below its bound the environment task's stack is searched. Further down there may be the heap. */
const SEARCHED = 2048;
const LARGEST_SCAN = 1 << 18;
/** In System.Contexts.Context. */
const FIELDS = { stackLimit: 4, name: 24, stackSize: 52 };

export interface StackMark {
  readonly name: string;
  readonly used: number;
  readonly bound: number;
}

function depthOf(stack: Buffer): number {
  const first = stack.findIndex((byte) => byte !== 0);
  return first < 0 ? 0 : stack.length - (first & ~3);
}

function nameAt({ segments }: BuiltImage, address: number): string {
  const segment = segments.find((each) => each.address <= address && address < each.address + each.bytes.length);
  const bytes = Buffer.from(segment?.bytes.subarray(address - segment.address) ?? []);
  return bytes.toString("utf8", 0, Math.max(bytes.indexOf(0), 0));
}

/** Of the program that the station has just run to its end. A static task is known by its limit, just after it. */
export async function stackMarks(station: Station, image: BuiltImage): Promise<StackMark[]> {
  const { symbols } = readElf(image.elf);
  const addressOf = (name: string): number => symbols.find((symbol) => symbol.name === name)?.address ?? 0;
  const [start, heap, top] = ["__data_start", "__heap_start", "__stack_top"].map(addressOf);
  const [environment, ...tasks] = image.stacks;
  const marks: StackMark[] = [];
  if (environment.bound !== null) {
    const limit = addressOf("__ada_stack_limit");
    const heapEnd = limit === 0 ? heap : (await station.readMemory(limit, 4)).readUInt32LE(0) - STACK_SLACK;
    const bottom = Math.max(heap, heapEnd, top - environment.bound - SEARCHED);
    const used = depthOf(await station.readMemory(bottom, top - bottom));
    marks.push({ name: environment.name, used, bound: environment.bound });
  }
  const ram = await station.readMemory(start, tasks.length === 0 ? 0 : Math.min(heap - start, LARGEST_SCAN));
  for (let at = 0; at + CONTEXT_BYTES < ram.length; at += 8) {
    if (ram.readUInt32LE(at + FIELDS.stackLimit) !== start + at + CONTEXT_BYTES + STACK_SLACK) continue;
    const name = nameAt(image, ram.readUInt32LE(at + FIELDS.name));
    const bound = tasks.find((task) => task.name === name || task.name.startsWith(`${name} (`))?.bound ?? null;
    const end = at + CONTEXT_BYTES + STACK_SLACK + ram.readUInt32LE(at + FIELDS.stackSize);
    if (bound !== null) marks.push({ name, used: depthOf(ram.subarray(at + CONTEXT_BYTES, end)), bound });
  }
  return marks;
}

/** A program that passes must also have stayed within its bounds. */
export async function runWithinBounds(test: TestCase, station: Station): Promise<Verdict & { marks: StackMark[] }> {
  const verdict = await runTestCase(test, station);
  const { answer, problem } = verdict;
  if (problem !== null || answer.kind !== "compiled" || answer.image === null) return { ...verdict, marks: [] };
  const marks = await stackMarks(station, answer.image);
  const over = marks.find(({ used, bound }) => used > bound);
  const excess = over && `used ${over.used} bytes of the stack of ${over.name}, whose bound is ${over.bound}`;
  return { ...verdict, problem: excess ?? null, marks };
}

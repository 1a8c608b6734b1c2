// Proves an allocation right, knowing nothing of how it was made.
//
// It runs the allocated code symbolically. The state says, for each register and spill slot, which of the original
// registers have their current value there. Where paths meet, the sets are intersected. Every operand must then be
// found in the place from which its instruction reads it.
import {
  clobbersIn,
  type FrameSlot,
  forEachTarget,
  type Inst,
  type MachineBlock,
  type MachineFunction,
} from "../machine/code.ts";
import { printInst, registerName } from "../machine/print.ts";
import { isCopy, isStore, readsDefs } from "../machine/properties.ts";
import { CORE, FLOAT, type Reg, registersIn } from "../machine/registers.ts";
import { NOWHERE, type Provenance } from "./rewrite.ts";

type Place = Reg | FrameSlot;
type State = Map<Place, readonly Reg[]>;

function forget(state: State, value: Reg): void {
  for (const [place, values] of state) {
    if (values.includes(value))
      state.set(
        place,
        values.filter((other) => other !== value),
      );
  }
}

/** An instruction that the allocator put in. */
function runInserted(state: State, inst: Inst, provenance: Provenance): void {
  const { defs, uses, frame } = inst;
  const held = (place: Place): readonly Reg[] => state.get(place) ?? [];
  const remade = provenance.remade.get(inst);
  if (remade !== undefined) state.set(defs[0], [remade]);
  else if (inst.op === "mov") state.set(defs[0], held(uses[0]));
  else if (inst.op === "swap") {
    const first = held(defs[0]);
    state.set(defs[0], held(defs[1])).set(defs[1], first);
  } else if (frame !== null && isStore(inst)) state.set(frame, held(uses[1]));
  else if (frame !== null) state.set(defs[0], held(frame));
}

function run(state: State, inst: Inst, provenance: Provenance, fail: (message: string) => never): void {
  const original = provenance.operands.get(inst);
  if (original === undefined) {
    runInserted(state, inst, provenance);
    return;
  }
  const expect = (value: Reg, place: Reg): void => {
    if (!state.get(place)?.includes(value)) fail(`${registerName(value)} is not in ${registerName(place)}`);
  };
  inst.uses.forEach((place, index) => {
    if (place !== NOWHERE || !isCopy(inst)) expect(original.uses[index], place);
  });
  if (readsDefs(inst)) for (const [index, place] of inst.defs.entries()) expect(original.defs[index], place);
  const destroyed = [CORE, FLOAT].flatMap((bank) => registersIn(clobbersIn(bank, inst), bank));
  if (
    inst.earlyClobber &&
    inst.uses.some(
      (place, index) =>
        destroyed.includes(place) || (inst.defs.includes(place) && !original.defs.includes(original.uses[index])),
    )
  ) {
    fail("an operand shares a register with what is written early");
  }
  for (const reg of destroyed) state.delete(reg);
  if (isCopy(inst)) {
    const [to, from] = [original.defs[0], original.uses[0]];
    if (to === from) return;
    forget(state, to);
    if (inst.defs[0] !== NOWHERE) state.set(inst.defs[0], state.get(inst.uses[0]) ?? []);
    for (const [place, values] of state) if (values.includes(from)) state.set(place, [...values, to]);
    return;
  }
  inst.defs.forEach((place, index) => {
    forget(state, original.defs[index]);
    state.set(place, [original.defs[index]]);
  });
}

/** Narrows `known` to what also holds in `arriving`, and says whether that changed it. */
function meet(known: State, arriving: State): boolean {
  let changed = false;
  for (const [place, values] of known) {
    const common = values.filter((value) => arriving.get(place)?.includes(value));
    if (common.length === values.length) continue;
    known.set(place, common);
    changed = true;
  }
  return changed;
}

export function checkAllocation(fn: MachineFunction, provenance: Provenance): void {
  const real = [...registersIn(0xffff, CORE), ...registersIn(-1, FLOAT)];
  const entryStates = new Map<MachineBlock, State>([[fn.blocks[0], new Map(real.map((reg) => [reg, [reg]]))]]);
  const pending = new Set([fn.blocks[0]]);
  while (pending.size > 0) {
    for (const block of fn.blocks) {
      if (!pending.delete(block)) continue;
      const state: State = new Map(entryStates.get(block));
      for (const inst of block.insts) {
        run(state, inst, provenance, (message) => {
          throw new Error(
            `wrong register allocation in ${fn.name}, block ${block.id}, at '${printInst(inst)}': ${message}`,
          );
        });
        forEachTarget(inst, (target) => {
          const known = entryStates.get(target);
          if (known === undefined) entryStates.set(target, new Map(state));
          if (known === undefined || meet(known, state)) pending.add(target);
        });
      }
    }
  }
}

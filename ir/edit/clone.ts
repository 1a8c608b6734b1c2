// Copies blocks, within a function or into another.
import { type Block, Edge, type Instruction, typeOf, type Value } from "../model/instruction.ts";
import type { IrFunction, Slot } from "../model/module.ts";
import { isFloating } from "../model/opcodes.ts";

export class Cloner {
  readonly blocks = new Map<Block, Block>();
  private readonly values = new Map<Value, Value>();
  private readonly slots = new Map<Slot, Slot>();
  private readonly source: IrFunction;
  private readonly target: IrFunction;

  constructor(source: IrFunction, target: IrFunction) {
    this.source = source;
    this.target = target;
    if (source !== target) this.copySlots();
  }

  /** The copy of a value. One from outside the copied blocks stands for itself. */
  valueFor(value: Value): Value {
    if (!isFloating(value.op)) return this.values.get(value) ?? value;
    if (this.source === this.target) return value;
    const { slot, symbol, immediate } = value;
    const place = slot === null ? symbol : (this.slots.get(slot) ?? slot);
    if (place !== null) return this.target.addressOf(place, immediate);
    return this.target.constant(typeOf(value), value.type === "i64" ? value.wide : immediate);
  }

  blockFor(block: Block): Block {
    return this.blocks.get(block) ?? block;
  }

  /** The blocks are in reverse postorder. Edges to other blocks keep their targets. */
  copy(blocks: readonly Block[]): void {
    for (const block of blocks) {
      const copy = this.target.newBlock();
      copy.cold = block.cold;
      this.blocks.set(block, copy);
      for (const parameter of block.parameters) {
        const added = this.target.addParameter(copy, typeOf(parameter));
        added.bounds = parameter.bounds;
        this.values.set(parameter, added);
      }
    }
    for (const block of blocks) {
      const copy = this.blockFor(block);
      copy.instructions = block.instructions.map((instruction) => this.copyInstruction(instruction, copy));
    }
  }

  private copyInstruction(original: Instruction, block: Block): Instruction {
    const operands = original.args.map((value) => this.valueFor(value));
    const copy = this.target.newInstruction(original.op, original.type, operands, original.immediate);
    copy.position = original.position;
    copy.block = block;
    copy.slot = original.slot;
    copy.access = original.access;
    copy.signature = original.signature;
    copy.cases = original.cases;
    copy.intrinsic = original.intrinsic;
    copy.assembly = original.assembly;
    copy.exact = original.exact;
    copy.bounds = original.bounds;
    copy.operandBounds = original.operandBounds;
    this.values.set(original, copy);
    if (original.results.length > 0)
      copy.results = original.results.map((result) => this.copyInstruction(result, block));
    if (original.edges.length > 0) {
      copy.edges = original.edges.map(
        ({ to, args }) =>
          new Edge(
            block,
            this.blockFor(to),
            args.map((value) => this.valueFor(value)),
          ),
      );
    }
    return copy;
  }

  private copySlots(): void {
    for (const slot of this.source.slots) {
      const copy = this.target.newSlot(slot.size, slot.align, slot.name);
      copy.origin = slot.origin;
      this.slots.set(slot, copy);
    }
    for (const [slot, copy] of this.slots) {
      for (const [origin, member] of slot.members) copy.members.set(origin, this.slots.get(member) ?? member);
    }
  }
}

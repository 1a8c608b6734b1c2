// Puts variables into SSA form. Parameters are placed on the iterated dominance frontier of a variable's
// assignments (Cytron et al.), but only where it is live; then one walk down the dominator tree renames them all.
import { Dominators } from "../analysis/dominators.ts";
import type { Block, Instruction, Value } from "../model/instruction.ts";
import type { IrFunction } from "../model/module.ts";
import type { Type } from "../model/opcodes.ts";
import { Cursor, rewriteBlock } from "./cursor.ts";
import { tidy } from "./tidy.ts";

export class Variable {
  readonly type: Type;
  readonly writers: Block[] = [];
  /** The blocks that read it before they write it. */
  readonly readers: Block[] = [];
  /** The assignments that may reach the point of the walk, innermost last. */
  readonly values: Value[] = [];
  readonly homes: Block[] = [];

  constructor(type: Type) {
    this.type = type;
  }

  /** Note the accesses of each block together, and in their order. */
  noteRead(block: Block): void {
    if (this.writers.at(-1) !== block && this.readers.at(-1) !== block) this.readers.push(block);
  }

  noteWrite(block: Block): void {
    if (this.writers.at(-1) !== block) this.writers.push(block);
  }
}

export class Renamer {
  readonly cursor: Cursor;
  private readonly fn: IrFunction;
  private readonly dominators: Dominators;
  /** For each block, the variables that its last parameters stand for. */
  private readonly joined: (Variable[] | undefined)[];
  private block: Block;

  constructor(fn: IrFunction, variables: Iterable<Variable>) {
    this.fn = fn;
    this.cursor = new Cursor(fn);
    this.dominators = new Dominators(fn);
    this.joined = new Array(fn.blocks.length);
    this.block = fn.entry;
    this.placeParameters(variables);
  }

  /** A variable that has not been written reads as zero. */
  read(variable: Variable): Value {
    const { values, homes } = variable;
    while (homes.length > 0 && !this.dominators.dominates(homes[homes.length - 1], this.block)) {
      homes.pop();
      values.pop();
    }
    return values.at(-1) ?? this.fn.constant(variable.type, 0);
  }

  write(variable: Variable, value: Value): void {
    variable.values.push(value);
    variable.homes.push(this.block);
  }

  /** The visitor turns the instructions that stand for accesses into calls of `read` and `write`. */
  run(visit: (instruction: Instruction) => void): void {
    for (const block of this.dominators.preorder) {
      this.block = block;
      const joined = this.joined[block.id];
      joined?.forEach((variable, index) => {
        this.write(variable, block.parameters[block.parameters.length - joined.length + index]);
      });
      rewriteBlock(this.cursor, block, visit);
      for (const edge of block.successors) {
        for (const variable of this.joined[edge.to.id] ?? []) edge.args.push(this.read(variable));
      }
    }
    tidy(this.fn);
  }

  private placeParameters(variables: Iterable<Variable>): void {
    const { length } = this.fn.blocks;
    const frontiers = this.dominators.frontiers();
    const [written, live, reached] = [new Int32Array(length), new Int32Array(length), new Int32Array(length)];
    let stamp = 0;
    for (const variable of variables) {
      const { writers, readers } = variable;
      if (readers.length === 0 || writers.every((block) => frontiers[block.id].length === 0)) continue;
      stamp++;
      for (const block of writers) written[block.id] = stamp;
      for (const block of readers) live[block.id] = stamp;
      for (let block = readers.pop(); block !== undefined; block = readers.pop()) {
        for (const { from } of block.predecessors) {
          if (live[from.id] === stamp || written[from.id] === stamp) continue;
          live[from.id] = stamp;
          readers.push(from);
        }
      }
      for (let block = writers.pop(); block !== undefined; block = writers.pop()) {
        for (const join of frontiers[block.id]) {
          if (reached[join.id] === stamp || live[join.id] !== stamp) continue;
          reached[join.id] = stamp;
          this.fn.addParameter(join, variable.type);
          this.joined[join.id] ??= [];
          this.joined[join.id]?.push(variable);
          if (written[join.id] !== stamp) writers.push(join);
        }
      }
    }
  }
}

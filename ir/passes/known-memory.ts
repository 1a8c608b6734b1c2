// What memory is known to hold at each point of a forward walk, for value numbering to replace loads with.
//
// The knowledge is a short list, so each step costs a bounded time. A join keeps what all its ways agree on; where
// they know different values of one place, a block parameter is made when a load first asks for it. A loop's header
// keeps what nothing in the loop may change.
import type { LoopForest } from "../analysis/loops.ts";
import { covers, isSamePlace, loosened, type Memory, type Place, writesOnEntry } from "../analysis/memory.ts";
import { type Cursor, emitAtEnd } from "../edit/cursor.ts";
import { extractPiece, repeatByte } from "../edit/pieces.ts";
import { current, hasNormalEdge, remove } from "../edit/tidy.ts";
import { accessOf, type Block, type Edge, type Instruction, type Value } from "../model/instruction.ts";
import { type DataSymbol, Slot } from "../model/module.ts";
import { type MemoryKind, sizeOfKind, typeOfKind } from "../model/opcodes.ts";

const CAPACITY = 32;
const MOST_WAYS_MERGED = 16;
const DEEPEST_MERGE = 24;

type Content =
  /** `kind` is null where a narrow value may have anything in its upper bits. */
  | { readonly is: "value"; readonly value: Value; readonly kind: MemoryKind | null }
  | { readonly is: "fill"; readonly byte: Value }
  | { readonly is: "copy"; readonly address: Value; readonly source: Place; readonly align: number }
  | { readonly is: "merge"; readonly edges: readonly Edge[]; readonly ways: readonly Fact[]; readonly depth: number };

interface Fact {
  readonly place: Place;
  content: Content;
}

const isScalar = ({ content }: Fact): boolean => content.is === "value" || content.is === "merge";
const depthOf = ({ content }: Fact): number => (content.is === "merge" ? content.depth : 0);

/** What the data holds at first, unless the bytes are part of an address or outside it. */
export function readInitial(cursor: Cursor, data: DataSymbol, offset: number, kind: MemoryKind): Value | null {
  const size = sizeOfKind(kind);
  if (data.weak || offset < 0 || offset + size > data.size) return null;
  const relocation = data.relocations.find((each) => each.offset < offset + size && offset < each.offset + 4);
  if (relocation !== undefined) {
    return relocation.offset === offset && kind === "i32"
      ? cursor.addressOf(relocation.target, relocation.addend)
      : null;
  }
  let bits = 0n;
  for (let index = size - 1; index >= 0; index--) bits = (bits << 8n) | BigInt(data.bytes?.[offset + index] ?? 0);
  return extractPiece(cursor, cursor.constant(size === 8 ? "i64" : "i32", bits), 0, kind);
}

export class KnownMemory {
  private readonly memory: Memory;
  private readonly cursor: Cursor;
  private readonly loops: LoopForest;
  private readonly atEnd: (readonly Fact[] | undefined)[] = [];
  private readonly writesByBlock: (Place[] | undefined)[] = [];
  private facts: readonly Fact[] = [];

  constructor(memory: Memory, cursor: Cursor, loops: LoopForest) {
    this.memory = memory;
    this.cursor = cursor;
    this.loops = loops;
  }

  /** `edges` are the live ways in that have been walked, and `hasOthers` tells of any still to come. */
  enter(block: Block, edges: readonly Edge[], hasOthers: boolean): void {
    this.facts = edges.length === 0 ? [] : (this.atEnd[edges[0].from.id] ?? []);
    if (edges.length > 1) this.facts = this.join(edges, !hasOthers);
    if (this.facts.length > 0) this.forget(writesOnEntry(block));
    if (!hasOthers) return;
    const loop = this.loops.loopOf(block);
    const isPlainLoop =
      loop?.header === block &&
      block.predecessors.every((edge) => this.atEnd[edge.from.id] !== undefined || loop.backEdges.includes(edge));
    if (!isPlainLoop) this.facts = [];
    else for (const inner of loop.blocks) if (this.facts.length > 0) this.forget(this.writesIn(inner));
  }

  leave(block: Block): void {
    this.atEnd[block.id] = this.facts;
  }

  /** Gives the value if it is known. Otherwise the load may have been pointed at the source of a copy. */
  load(load: Instruction): Value | null {
    const { kind } = accessOf(load);
    const place = this.memory.placeOf(load);
    const { object, base, offset } = place;
    if (base === null && object !== null && !(object instanceof Slot) && object.readOnly) {
      const constant = readInitial(this.cursor, object, offset, kind);
      if (constant !== null) return constant;
    }
    const fact = this.facts.findLast((each) => covers(each.place, place));
    const content = fact?.content;
    if (fact === undefined || content === undefined || (content.is === "merge" && fact.place.size !== place.size)) {
      this.learn(place, { is: "value", value: load, kind });
      return null;
    }
    if (content.is === "fill") return repeatByte(this.cursor, content.byte, kind);
    if (content.is !== "copy") return this.valueOf(fact, offset - fact.place.offset, kind, this.cursor);
    const skipped = offset - fact.place.offset;
    const align = Math.min(accessOf(load).align, content.align, skipped === 0 ? 8 : skipped & -skipped);
    const isConstant = content.source.base === null && !(content.source.object instanceof Slot);
    if (align < accessOf(load).align && !isConstant) return null;
    return this.cursor.load(kind, content.address, { offset: skipped, align, range: accessOf(load).range });
  }

  store(store: Instruction): void {
    const place = this.memory.placeOf(store);
    const value = store.args[1];
    const holdsIt = ({ place: known, content }: Fact): boolean =>
      content.is === "value" && content.value === value && isSamePlace(known, place);
    if (this.facts.some(holdsIt)) remove(store);
    else {
      this.forget([place]);
      this.learn(place, { is: "value", value, kind: place.size < 4 ? null : accessOf(store).kind });
    }
  }

  blockOperation(operation: Instruction): void {
    if (operation.op !== "fill") this.skipIntermediate(operation);
    const place = this.memory.placeOf(operation);
    const [, operand] = operation.args;
    this.forget([place]);
    if (operation.op === "fill") {
      if (place.size !== Infinity) this.learn(place, { is: "fill", byte: operand });
      return;
    }
    const source = this.memory.placeOf(operation, 1);
    if (this.memory.mayChange([place], source)) return;
    operation.op = "copy";
    if (place.size !== Infinity)
      this.learn(place, { is: "copy", address: operand, source, align: operation.immediate });
  }

  forget(writes: readonly Place[]): void {
    if (writes.length === 0) return;
    const { facts, memory } = this;
    let kept: Fact[] | null = null;
    for (let index = 0; index < facts.length; index++) {
      const { place, content } = facts[index];
      const isLost =
        memory.mayChange(writes, place) || (content.is === "copy" && memory.mayChange(writes, content.source));
      if (isLost) kept ??= facts.slice(0, index);
      else kept?.push(facts[index]);
    }
    this.facts = kept ?? facts;
  }

  /** A copy of a copy reads the original, which may leave the intermediate unread. */
  private skipIntermediate(operation: Instruction): void {
    const source = this.memory.placeOf(operation, 1);
    const fact = this.facts.findLast((each) => covers(each.place, source));
    if (fact?.content.is !== "copy" || fact.place.offset !== source.offset) return;
    if (this.memory.mayChange([this.memory.placeOf(operation)], fact.content.source)) return;
    operation.args[1] = fact.content.address;
    operation.immediate = Math.min(operation.immediate, fact.content.align);
    operation.operandBounds = [operation.operandBounds[0] ?? null, null];
  }

  private learn(place: Place, content: Content): void {
    this.facts = [...(this.facts.length < CAPACITY ? this.facts : this.facts.slice(1)), { place, content }];
  }

  private writesIn(block: Block): Place[] {
    const writes = this.writesByBlock[block.id] ?? this.memory.writesIn(block);
    this.writesByBlock[block.id] = writes;
    return writes;
  }

  private join(edges: readonly Edge[], mayMerge: boolean): readonly Fact[] {
    const states = edges.map((edge) => this.atEnd[edge.from.id] ?? []);
    if (states.every((state) => state === states[0])) return states[0];
    const merges =
      mayMerge && edges.length <= MOST_WAYS_MERGED && !edges.some((edge) => hasNormalEdge(edge.from.terminator));
    const joined: Fact[] = [];
    for (const fact of states[0]) {
      if (states.every((state) => state.includes(fact))) joined.push(fact);
      else if (merges && isScalar(fact)) {
        const ways = states.flatMap(
          (state) => state.findLast((other) => isSamePlace(other.place, fact.place) && isScalar(other)) ?? [],
        );
        const depth = Math.max(...ways.map(depthOf)) + 1;
        if (ways.length < states.length || depth > DEEPEST_MERGE) continue;
        joined.push({ place: commonPlace(ways), content: { is: "merge", edges, ways, depth } });
      }
    }
    return joined;
  }

  private valueOf(fact: Fact, offset: number, kind: MemoryKind, cursor: Cursor): Value {
    if (fact.content.is === "merge") {
      const { edges, ways } = fact.content;
      const { fn } = cursor;
      const values = ways.map((way, index) =>
        emitAtEnd(fn, edges[index].from, (atEnd) => this.valueOf(way, 0, kind, atEnd)),
      );
      const join = edges[0].to;
      for (const edge of join.predecessors)
        edge.args.push(values[edges.indexOf(edge)] ?? fn.constant(typeOfKind(kind), 0));
      fact.content = { is: "value", value: fn.addParameter(join, typeOfKind(kind)), kind };
    }
    if (fact.content.is !== "value") throw new Error("a block of memory has no single value");
    const value = current(fact.content.value);
    return fact.content.kind === kind ? value : extractPiece(cursor, value, offset, kind);
  }
}

/** The same bytes, with only what all the ways know about them. */
function commonPlace(ways: readonly Fact[]): Place {
  const places = ways.map(({ place }) => place);
  const first = Math.min(...places.map((place) => place.first));
  const last = Math.max(...places.map((place) => place.last));
  const isInvariant = places.every((place) => place.isInvariant);
  return loosened(places[0], places[0].base, first, last, isInvariant);
}

// Makes a random Ada program whose output the language fixes: arithmetic at the edges of ranges, arrays, slices,
// records, packed data, nested subprograms, exceptions, many variables alive at once, and a few further features. It
// folds what it computes and each exception that it handles into a checksum, which it prints after every part.
import { Random } from "../support/random.ts";
import {
  EMPTY_SCOPE,
  Expressions,
  INTEGER,
  randomScalar,
  type Scalar,
  type ScalarType,
  type Scope,
  scalar,
  subtypeOf,
  TYPES,
  type Vector,
  WORD,
} from "./expressions.ts";
import { type Feature, NESTED } from "./feature.ts";
import { randomFeatures } from "./features/index.ts";

const [BYTE, HALF] = [TYPES[3], TYPES[4]];

const SUPPORT = `Source : Integer := 3 with Volatile;
Seed   : constant Integer := Source;
Sum    : Unsigned_32 := 0;

type Vector is array (Integer range <>) of Integer;

procedure Mix (Value : Unsigned_32) is
begin
   Sum := Rotate_Left (Sum, 5) * 33 + Value;
end Mix;

function Ramp (Last, Start : Integer) return Vector is
   Result : Vector (1 .. Integer'Min (Last, 12));
begin
   for I in Result'Range loop
      Result (I) := Start + I;
   end loop;
   return Result;
end Ramp;
`;

class ProgramMaker {
  private readonly random: Random;
  private readonly lines: string[] = [];
  private readonly procedures: string[] = [];
  private readonly features: readonly Feature[];
  private records: string[] = [];
  private fields: Scalar[] = [];
  private indent = "";
  private names = 0;

  constructor(seed: number) {
    this.random = new Random(seed);
    this.features = randomFeatures(this.random);
  }

  make(name: string, parts: number): string {
    this.write(
      "with Ada.Finalization;",
      "with Ada.Text_IO;",
      "with Interfaces; use Interfaces;",
      "",
      `procedure ${name} is`,
    );
    const scope = this.indented(() => this.declarations());
    this.write("begin");
    this.indented(() => {
      for (let part = 0; part < parts; part++) {
        this.write(`for Round in 1 .. ${this.random.between(1, 4)} loop`);
        this.indented(() => {
          for (let count = 0; count < 3; count++) this.handled(scope, 2);
        });
        this.write("end loop;", "Ada.Text_IO.Put_Line (Unsigned_32'Image (Sum));");
      }
      for (const each of scope.scalars) if (!each.canFail) this.mix(each.name, each.type);
      for (const { summary = [] } of this.features) this.write(...summary);
      for (const { name: vector, component } of scope.vectors) {
        this.write(`for Item of ${vector} loop`);
        this.indented(() => this.mix("Item", component.type));
        this.write("end loop;");
      }
      this.write("for Item of Bits loop", "   Mix (Boolean'Pos (Item));", "end loop;");
      this.write("Ada.Text_IO.Put_Line (Unsigned_32'Image (Sum));");
    });
    this.write(`end ${name};`, "");
    return this.lines.join("\n");
  }

  private write(...lines: string[]): void {
    for (const line of lines) this.lines.push(line === "" ? "" : this.indent + line);
  }

  private indented<Result>(build: () => Result): Result {
    this.indent += "   ";
    const result = build();
    this.indent = this.indent.slice(3);
    return result;
  }

  private fresh(prefix: string): string {
    return `${prefix}_${++this.names}`;
  }

  private mix(value: string, type: ScalarType): void {
    if (type.high >> 32n === 0n) this.write(`Mix (Unsigned_32'Mod (${value}));`);
    else this.write(`Mix (Unsigned_32'Mod (${value} mod 2**32) xor Unsigned_32'Mod (${value} / 2**32));`);
  }

  private newScalar(prefix: string): Scalar {
    return randomScalar(this.random, this.fresh(prefix));
  }

  private declarations(): Scope {
    const { random } = this;
    this.write(...SUPPORT.split("\n"));
    for (const { name } of TYPES) this.write(`function Same (X : ${name}) return ${name} is (X);`);
    const literals = new Expressions(random, EMPTY_SCOPE);
    const variables = [...TYPES.map((type) => scalar(this.fresh("V"), type))];
    for (let count = random.between(2, 10); count > 0; count--) variables.push(this.newScalar("V"));
    for (const each of variables) {
      const initial = each.low < -100n && random.chance(0.5) ? `${each.type.name} (Seed)` : literals.literal(each);
      this.write(`${each.name} : ${subtypeOf(each)} := ${initial};`);
    }
    this.fields = Array.from({ length: random.between(2, 5) }, () => this.newScalar("F"));
    this.write("type Cell is record", "   Flag : Boolean := False;");
    for (const field of this.fields)
      this.write(`   ${field.name} : ${subtypeOf(field)} := ${literals.literal(field)};`);
    this.write(
      `end record${random.chance(0.5) ? " with Pack" : ""};`,
      "Left, Right : Cell;",
      "Cells : array (0 .. 2) of Cell;",
    );
    this.records = ["Left", "Right", "Cells (Seed - 2)", "Cells (0)"];
    const components = this.records.flatMap((record) =>
      this.fields.map((field) => ({ ...field, name: `${record}.${field.name}` })),
    );
    const small = scalar("", INTEGER, true, BigInt(random.pick([0, -4])), BigInt(random.pick([3, 7, 31, 500])));
    this.write(`type Packed is array (Integer range <>) of ${subtypeOf(small)} with Pack;`);
    const item = scalar("", random.pick([BYTE, HALF, WORD]));
    this.write(`type Buffer is array (Integer range <>) of ${item.type.name};`);
    const kinds = [
      ["Vector", scalar("", INTEGER)],
      ["Vector", scalar("", INTEGER)],
      ["Packed", small],
      ["Buffer", item],
    ] as const;
    const vectors = kinds.map(([typeName, component]): Vector => {
      const bounds = [random.between(-1, 1), random.between(7, 16)] as const;
      const name = this.fresh("A");
      const initial = ["", "", "others => "].map((choice) => choice + literals.literal(component)).join(", ");
      this.write(`${name} : ${typeName} (${bounds[0]} .. ${bounds[1]}) := (${initial});`);
      return { name, typeName, component, bounds };
    });
    this.write(`type Bit_Set is array (0 .. ${random.pick([7, 20, 31, 40])}) of Boolean with Pack;`);
    this.write("Bits : Bit_Set := (True, False, True, others => False);");
    for (const { declarations } of this.features) this.write("", ...declarations.split("\n"));
    const scalars = [
      scalar("Seed", INTEGER, false),
      ...variables,
      ...components.filter(() => random.chance(0.5)),
      ...this.features.flatMap((feature) => feature.scalars ?? []),
    ];
    const terms = this.features.flatMap((feature) => feature.terms ?? []);
    const functions: string[] = [];
    const scope = { scalars, vectors, flags: ["Left.Flag", "Right.Flag"], counters: [], functions, terms };
    for (let count = random.between(0, 2); count > 0; count--) functions.push(this.subprogram(scope, true));
    for (let count = random.between(1, 3); count > 0; count--) this.procedures.push(this.subprogram(scope, false));
    return scope;
  }

  /** A function changes only its own variables. */
  private subprogram(outer: Scope, isFunction: boolean): string {
    const { random } = this;
    const name = this.fresh(isFunction ? "Compute" : "Update");
    const mode = isFunction ? "" : "in out ";
    const profile = `${name} (X : ${mode}Integer; Items : ${mode}Vector)`;
    const aspect = random.chance(0.25) ? " with No_Inline" : "";
    this.write("", `${isFunction ? `function ${profile} return Integer` : `procedure ${profile}`}${aspect} is`);
    const locals = Array.from({ length: random.between(1, 3) }, () => this.newScalar("L"));
    for (const local of locals)
      this.write(`   ${local.name} : ${subtypeOf(local)} := ${new Expressions(random, outer).literal(local)};`);
    const shared = <Item extends { isVariable: boolean }>(item: Item): Item => ({
      ...item,
      isVariable: item.isVariable && !isFunction,
    });
    const items: Vector = {
      name: "Items",
      typeName: "Vector",
      component: scalar("", INTEGER, !isFunction),
      bounds: null,
    };
    // The actual of Items is one of the outer Vectors, and which name sees a change first is not defined (RM 6.2(12)).
    const others = outer.vectors.filter(({ typeName }) => typeName !== "Vector");
    const scope: Scope = {
      ...outer,
      scalars: [
        ...outer.scalars.filter(() => random.chance(0.3)).map(shared),
        scalar("X", INTEGER, !isFunction),
        ...locals,
      ],
      vectors: [items, items, ...others.map((vector) => ({ ...vector, component: shared(vector.component) }))],
    };
    this.write("begin");
    this.statements(scope, 2);
    if (isFunction) this.write(`   return ${new Expressions(random, scope).value(INTEGER, 2)};`);
    this.write(`end ${name};`);
    return name;
  }

  private statements(scope: Scope, depth: number): void {
    this.indented(() => {
      for (let count = this.random.between(1, 3); count > 0; count--) this.statement(scope, depth);
    });
  }

  private statement(scope: Scope, depth: number): void {
    const { random } = this;
    const make = new Expressions(random, scope);
    const hasEffects = scope.vectors[0].component.isVariable;
    if (hasEffects && random.chance(0.25)) {
      for (const line of random.pick(random.pick(this.features).statements)(make)) {
        if (line !== NESTED) this.write(line);
        else if (depth > 0) this.statements(scope, depth - 1);
        else this.write("   null;");
      }
      return;
    }
    const choice = random.between(depth > 0 ? 0 : 8, hasEffects ? 21 : 11);
    if (choice < 2) {
      this.write(`if ${make.condition(1)} then`);
      this.statements(scope, depth - 1);
      if (random.chance(0.5)) {
        this.write("else");
        this.statements(scope, depth - 1);
      }
      this.write("end if;");
    } else if (choice < 6) this.loop(scope, depth - 1);
    else if (choice === 6) this.selection(scope, depth - 1);
    else if (choice === 7) this.handled(scope, depth - 1);
    else if (choice < 12) {
      const target = random.pick(scope.scalars.filter(({ isVariable }) => isVariable));
      const operator = random.pick(["+", "+", "-"]);
      const stepped = `${target.name} ${operator} ${random.chance(0.6) ? 1 : make.value(target.type, 1)}`;
      this.write(`${target.name} := ${random.chance(0.3) ? stepped : make.valueFor(target, 2)};`);
    } else this.effect(scope, make);
  }

  private effect(scope: Scope, make: Expressions): void {
    const { random } = this;
    const vector = random.pick(scope.vectors);
    const choice = random.between(0, 11);
    if (choice < 3) this.write(`${make.element(vector)} := ${make.valueFor(vector.component, 2)};`);
    else if (choice === 3) {
      const flag = random.chance(0.5) ? random.pick(scope.flags) : `Bits (${make.index({ name: "Bits" })})`;
      this.write(`${flag} := ${make.condition(1)};`);
    } else if (choice === 4) this.write(`${random.pick(this.records)} := ${random.pick(this.records)};`);
    else if (choice === 5) {
      const length = random.chance(0.5) ? `${random.between(0, 4)}` : make.small();
      const part = (): string => {
        const first = `${vector.name}'First + ${random.between(0, 3)}`;
        return `${vector.name} (${first} .. ${first} + ${length})`;
      };
      this.write(`${part()} := ${random.chance(0.7) ? part() : `(others => ${make.literal(vector.component)})`};`);
    } else if (choice < 9 && this.procedures.length > 0) {
      const isWhole = ({ type, low, isVariable, name }: Scalar): boolean =>
        type === INTEGER && low === type.low && isVariable && !name.includes(".");
      this.write(
        `${random.pick(this.procedures)} (${random.pick(scope.scalars.filter(isWhole)).name}, ${make.slice()});`,
      );
    } else if (choice === 9)
      this.write(`if ${make.condition(0)} and then ${make.condition(0)} then`, "   raise Program_Error;", "end if;");
    else {
      const type = random.pick(TYPES.filter(({ high }) => high >> 32n === 0n));
      this.mix(make.value(type, 3), type);
    }
  }

  private handled(scope: Scope, depth: number): void {
    const hasEffects = scope.vectors[0].component.isVariable;
    this.write("begin");
    this.statements(scope, depth);
    this.write("exception");
    const isOutermost = scope.vectors[0].bounds !== null && scope.counters.length === 0;
    for (const name of isOutermost ? ["Constraint_Error", "Program_Error"] : ["Constraint_Error"]) {
      this.write(`   when ${name} => ${hasEffects ? `Mix (${++this.names})` : "null"};`);
    }
    this.write("end;");
  }

  private selection(scope: Scope, depth: number): void {
    this.write(`case Integer'(${new Expressions(this.random, scope).small()}) is`);
    this.indented(() => {
      for (const choice of [
        ...this.random.pick([
          ["0", "1 .. 2"],
          ["0 | 4", "1", "2", "3"],
          ["-5 .. 1", "3 | 7"],
        ]),
        "others",
      ]) {
        this.write(`when ${choice} =>`);
        this.indented(() => this.statement(scope, depth));
      }
    });
    this.write("end case;");
  }

  private loop(outer: Scope, depth: number): void {
    const { random } = this;
    const make = new Expressions(random, outer);
    const counter = this.fresh("I");
    const scope = {
      ...outer,
      counters: [...outer.counters, counter],
      scalars: [...outer.scalars, scalar(counter, INTEGER, false)],
    };
    const body = (): void => {
      this.statements(scope, random.between(0, depth));
      if (random.chance(0.2)) this.write(`   exit when ${new Expressions(random, scope).condition(0)};`);
    };
    if (random.chance(0.75)) {
      const ranges = [
        `${random.pick(outer.vectors).name}'Range`,
        `1 .. ${random.between(2, 8)}`,
        `${random.between(0, 2)} .. ${make.small()}`,
      ];
      this.write(`for ${counter} in ${random.chance(0.25) ? "reverse " : ""}${random.pick(ranges)} loop`);
      body();
      this.write("end loop;");
      return;
    }
    this.write("declare", `   ${counter} : Integer := ${random.between(0, 2)};`, "begin");
    this.indented(() => {
      this.write(`while ${counter} ${random.pick(["<", "<="])} Integer'Min (12, ${make.small()} + 2) loop`);
      body();
      this.write(`   ${counter} := ${counter} + ${random.pick([1, 1, 2])};`, "end loop;");
    });
    this.write("end;");
  }
}

export interface RandomProgram {
  readonly name: string;
  readonly text: string;
}

export const USUAL_PARTS = 5;

/** With few parts, more subprograms have one caller and more variables stay constant, which takes other paths. */
export function randomProgram(seed: number, parts = USUAL_PARTS): RandomProgram {
  const name = `random_${seed}`;
  return { name, text: new ProgramMaker(seed).make(name, parts) };
}

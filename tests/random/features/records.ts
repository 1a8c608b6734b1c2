// Records with representation clauses, with variants, and as values.
import type { Random } from "../../support/random.ts";
import { type Expressions, INTEGER, randomScalar, scalar, subtypeOf, WORD } from "../expressions.ts";
import { type Feature, mixing, NESTED } from "../feature.ts";

export function placedComponents(random: Random): Feature {
  let nextBit = 0;
  const fields = Array.from({ length: random.between(2, 6) }, (_, index) => {
    const bits = random.pick([2, 3, 5, 8, 11, 16, 23, 30]);
    const half = 1n << BigInt(bits - 1);
    const name = `Field_${index}`;
    const field = random.chance(0.5)
      ? scalar(name, INTEGER, true, -half, half - 1n)
      : scalar(name, WORD, true, 0n, 2n * half - 1n);
    const first = nextBit + random.pick([0, 0, 1, 6]);
    nextBit = first + bits;
    return { field, clause: `   ${name} at 0 range ${first} .. ${nextBit - 1};` };
  });
  const objects = ["Control", "Bank (Seed - 2)", "Bank (2)"];
  return {
    declarations: `type Register is record
${fields.map(({ field }) => `   ${field.name} : ${subtypeOf(field)} := 1;`).join("\n")}
end record;
for Register use record
${fields.map(({ clause }) => clause).join("\n")}
end record;
Control : Register${random.pick(["", "", " with Volatile"])};
type Registers is array (0 .. 2) of Register${random.pick(["", " with Pack"])};
Bank    : Registers;`,
    scalars: objects.flatMap((object) => fields.map(({ field }) => ({ ...field, name: `${object}.${field.name}` }))),
    terms: [() => `Boolean'Pos (${random.pick(objects)} = ${random.pick(objects)})`],
    statements: [
      () => [`${random.pick(objects)} := ${random.pick(objects)};`],
      (make) => {
        const values = fields.map(({ field }) => (random.chance(0.5) ? make.literal(field) : make.valueFor(field, 0)));
        return [`${random.pick(objects)} := (${values.join(", ")});`];
      },
    ],
  };
}

export function variants(random: Random): Feature {
  const [first, second] = ["Radius", "Width"].map((name) => randomScalar(random, name));
  const objects = ["Figure", "Figures (Seed - 2)"];
  const value = (make: Expressions): string =>
    random.pick([
      `(0, ${make.value(INTEGER, 0)})`,
      `(1, ${make.value(INTEGER, 0)}, ${make.valueFor(first, 1)})`,
      `(2, 5, ${make.valueFor(second, 1)}, (others => ${make.value(INTEGER, 0)}))`,
      ...objects,
    ]);
  return {
    declarations: `subtype Form is Integer range 0 .. 2;
type Shape (Kind : Form := 1) is record
   Common : Integer := 4;
   case Kind is
      when 0 => null;
      when 1 => Radius : ${subtypeOf(first)} := 2;
      when 2 =>
         Width : ${subtypeOf(second)} := 3;
         Sides : Vector (1 .. 3) := (1, 2, 3);
   end case;
end record;
Figure  : Shape;
Figures : array (0 .. 1) of Shape;
subtype Room is Integer range 0 .. 6;
type Parcel (Count : Room := 2) is record
   Before : Vector (1 .. Count) := (others => 7);
   Weight : Integer := 9;
   After  : Vector (Count .. 4) := (others => 8);
end record;
Load : Parcel;
function Area (Item : Shape) return Integer is
  (case Item.Kind is
      when 0 => Item.Common,
      when 1 => Integer (Item.Radius mod 127),
      when 2 => Integer (Item.Width mod 127) + Item.Sides (2) / 2);`,
    scalars: [
      scalar("Figure.Common", INTEGER),
      scalar("Load.Weight", INTEGER),
      ...[first, second].map((field) => ({ ...field, name: `${random.pick(objects)}.${field.name}`, canFail: true })),
    ],
    terms: [
      (make) => `Area (${value(make)})`,
      (make) => `Boolean'Pos (Figure = ${value(make)})`,
      (make) => `Load.${random.pick(["Before", "After"])} (${make.small()})`,
    ],
    statements: [
      // GNAT 12 changes the target's discriminant before it has evaluated an aggregate that reads the target.
      (make) => [
        "declare",
        `   Next : constant Shape := ${value(make)};`,
        "begin",
        `   ${random.pick(objects)} := Next;`,
        "end;",
      ],
      (make) => [
        // GNAT 12 leaves out checks within the expression for a discriminant.
        "declare",
        `   Count : constant Integer := ${make.small()};`,
        "begin",
        `   Load := (Count, (others => Load.Weight), Load.Count, (others => ${make.value(INTEGER, 0)}));`,
        "end;",
      ],
      () => [`if ${random.pick(objects)}.Kind = ${random.between(0, 2)} then`, NESTED, "end if;"],
    ],
    summary: [
      ...objects.map((object) => mixing(`Area (${object})`)),
      "for Item of Vector'(Load.Before & Load.After) loop",
      `   ${mixing("Item")}`,
      "end loop;",
    ],
  };
}

/** Values that are built from the object that they are assigned to, and small records that go in registers. */
export function aggregates(random: Random): Feature {
  const field = randomScalar(random, "");
  const objects = ["Origin", "Span.From", "Span.To", "Span.Path (1)", "Span.Path (Seed)"];
  const point = (make: Expressions, depth: number): string =>
    depth <= 0
      ? random.pick(objects)
      : random.pick([
          `Point'(${random.pick(objects)}.Y, ${random.pick(objects)}.X)`,
          `Point'(X => ${make.valueFor(field, 1)}, Y => ${random.pick(objects)}.X)`,
          `Point'(X => ${random.pick(objects)}.Y, others => <>)`,
          `Turned (${point(make, depth - 1)})`,
          `Point'(if ${make.condition(0)} then ${point(make, depth - 1)} else ${point(make, depth - 1)})`,
          point(make, 0),
        ]);
  return {
    declarations: `type Point is record
   X : ${subtypeOf(field)} := 1;
   Y : ${subtypeOf(field)} := 2;
end record;
type Points is array (1 .. 3) of Point;
type Segment is record
   From, To : Point;
   Path     : Points;
end record;
Origin : Point;
Span   : Segment;
function Turned (Item : Point) return Point${random.pick(["", " with No_Inline"])} is
begin
   return Result : Point do
      Result.X := Item.Y;
      Result.Y := Item.X;
   end return;
end Turned;`,
    scalars: objects.flatMap((object) => ["X", "Y"].map((name) => ({ ...field, name: `${object}.${name}` }))),
    terms: [
      (make) => `Boolean'Pos (${point(make, 1)} = ${point(make, 1)})`,
      (make) => `Integer (Turned (${point(make, 1)}).X mod 127)`,
    ],
    statements: [
      (make) => [`${random.pick(objects)} := ${point(make, 2)};`],
      (make) => [`Span := (${point(make, 1)}, Span.From, (${point(make, 1)}, others => Span.To));`],
      (make) => [`Span.Path := (Span.Path (3), ${point(make, 1)}, Span.Path (1));`],
      (make) => [
        "declare",
        `   Saved : constant Point := ${point(make, 1)};`,
        `   Alias : Point renames ${random.pick(objects)};`,
        "begin",
        NESTED,
        "   Alias := (Saved.Y, Alias.X);",
        "end;",
      ],
    ],
  };
}

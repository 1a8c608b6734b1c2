// Arrays of two dimensions, whole operations on packed bits, and strings.
import type { Random } from "../../support/random.ts";
import { type Expressions, INTEGER, randomScalar, subtypeOf } from "../expressions.ts";
import { type Feature, mixing, NESTED } from "../feature.ts";

export function grids(random: Random): Feature {
  const component = randomScalar(random, "");
  const bounds = `${random.between(0, 1)} .. ${random.between(3, 8)}, ${random.between(-1, 1)} .. ${random.between(3, 8)}`;
  const element = (make: Expressions): string => {
    const name = random.pick(["Grid", "Spare"]);
    return `${name} (${make.index({ name })}, ${make.index({ name }, 2)})`;
  };
  return {
    declarations: `type Matrix is array (Integer range <>, Integer range <>) of ${subtypeOf(component)}${random.pick(["", " with Pack"])};
Grid, Spare : Matrix (${bounds}) := (others => (others => 1));
function Mirrored (Item : Matrix) return Matrix is
   Result : Matrix (Item'Range (1), Item'Range (2));
begin
   for Row in Item'Range (1) loop
      for Column in Item'Range (2) loop
         Result (Row, Item'Last (2) - (Column - Item'First (2))) := Item (Row, Column);
      end loop;
   end loop;
   return Result;
end Mirrored;`,
    terms: [(make) => `Integer (${element(make)} mod 127)`, () => "Boolean'Pos (Grid = Spare)"],
    statements: [
      (make) => [`${element(make)} := ${make.valueFor(component, 1)};`],
      (make) => [`${element(make)} := ${element(make)};`],
      () => [random.pick(["Grid := Spare;", "Spare := Mirrored (Grid);", "Grid := Mirrored (Grid);"])],
      (make) => [
        `for Row in Grid'First + ${random.between(0, 1)} .. ${random.pick(["Grid'Last", make.small()])} loop`,
        `   for Column in ${random.pick(["", "reverse "])}Grid'Range (2) loop`,
        `      Grid (Row, Column) := ${random.pick(["Grid (Row - 1, Column)", "Grid (Column, Row)", "Spare (Row, Column)"])} / 2 + 1;`,
        "   end loop;",
        "end loop;",
      ],
    ],
    summary: ["Grid", "Spare"].flatMap((name) => [
      `for Item of ${name} loop`,
      `   ${mixing("Item mod 127")}`,
      "end loop;",
    ]),
  };
}

export function bitSets(random: Random): Feature {
  const slices = (make: Expressions): string[] => {
    const length = random.chance(0.5) ? `${random.between(0, 20)}` : `${make.small()} * 3`;
    return [0, 1].map(() => {
      const first = random.chance(0.5) ? `${random.between(0, 9)}` : make.small();
      return `${random.pick(["Wide", "Wide", "Other"])} (${first} .. ${first} + ${length})`;
    });
  };
  return {
    declarations: `type Bit_Row is array (Integer range <>) of Boolean with Pack;
Wide  : Bit_Row (0 .. ${random.pick([30, 31, 63, 70])}) := (True, False, False, True, True, others => False);
Other : Bit_Row (Wide'Range) := (False, False, True, others => True);
Mask  : Bit_Set := (False, True, True, others => True);`,
    terms: [
      (make) => `Boolean'Pos (${slices(make).join(random.pick([" = ", " < ", " >= "]))})`,
      (make) => `Boolean'Pos (Wide (${make.index({ name: "Wide" })}))`,
      () => `Boolean'Pos ((for ${random.pick(["all", "some"])} Each of Mask => Each))`,
      () => "Boolean'Pos ((Bits and Mask) = Bits)",
    ],
    statements: [
      () => [`${random.pick(["Bits", "Mask"])} := ${random.pick(["not Bits", "Bits xor Mask", "Bits or not Mask"])};`],
      () => [`Wide := ${random.pick(["not Wide", "Wide xor Other", "Wide (1 .. Wide'Last) & Wide (0)"])};`],
      (make) => [`${slices(make).join(random.pick([" := ", " := not "]))};`],
      (make) => [`${slices(make)[0]} := (others => ${make.condition(0)});`],
    ],
    summary: ["Wide", "Other", "Mask"].flatMap((name) => [
      `for Item of ${name} loop`,
      "   Mix (Boolean'Pos (Item));",
      "end loop;",
    ]),
  };
}

export function texts(random: Random): Feature {
  const text = (make: Expressions, depth: number): string => {
    if (depth > 0 && random.chance(0.6)) return `(${text(make, depth - 1)} & ${text(make, depth - 1)})`;
    return random.pick([
      `Line (${random.between(1, 4)} .. ${make.small()})`,
      "Line (1 .. Used)",
      `Integer'Image (${make.value(INTEGER, 0)})`,
      `Reversed (Line (2 .. ${make.small()}))`,
      `String'(1 .. ${make.small()} => '-')`,
      `String'(if ${make.condition(0)} then "on" else "off")`,
    ]);
  };
  return {
    declarations: `Line : String (1 .. ${random.between(9, 24)}) := ('a', 'b', 'c', 'd', 'e', others => 'z');
Used : Natural range 0 .. Line'Last := Seed;
function Reversed (Text : String) return String is
  (if Text'Length < 2 then Text else Reversed (Text (Text'First + 1 .. Text'Last)) & Text (Text'First));
function Hash (Text : String) return Integer is
   Result : Integer := Text'Length;
begin
   for Each of Text loop
      Result := (Result * 31 + Character'Pos (Each)) mod 65_521;
   end loop;
   return Result;
end Hash;`,
    terms: [
      (make) => `Hash (${text(make, 2)})`,
      (make) => `Boolean'Pos (${text(make, 1)} ${random.pick(["=", "<", ">="])} ${text(make, 0)})`,
    ],
    statements: [
      // Without `Same`, GNAT 12 may report an overflow for a position above 127.
      (make) => [`Line (${make.index({ name: "Line" })}) := Character'Val (Same (${make.value(INTEGER, 1)} mod 256));`],
      () => [
        `Line := ${random.pick(["Reversed (Line)", "Line (4 .. Line'Last) & Line (1 .. 3)", "'>' & Line (2 .. Line'Last)"])};`,
      ],
      (make) => [
        "declare",
        `   Text : constant String := ${text(make, 2)};`,
        "begin",
        NESTED,
        "   Used := Text'Length;",
        "   Line (1 .. Used) := Text;",
        "end;",
      ],
    ],
    summary: [mixing("Hash (Line) + Used")],
  };
}

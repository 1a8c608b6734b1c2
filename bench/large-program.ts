// Writes a program of many packages, 200 lines each, for timing builds. Each package is called from the main
// subprogram and calls the one before it, and its data depends on a volatile variable, so none of it can be dropped.
import { writeFileSync } from "node:fs";
import { join } from "node:path";

const GROUPS = 3;

function specificationOf(unit: number): string {
  return `with Interfaces; use Interfaces;

package Unit_${unit} is
   type Mode is (Idle, Running, Draining, Failed);
   type Samples is array (Positive range <>) of Integer;
   subtype Level is Integer range 0 .. ${1000 + unit};

   type Channel is record
      State : Mode := Idle;
      Count : Natural range 0 .. ${16 + (unit % 9)} := 0;
      Peak  : Level := 0;
      Data  : Samples (1 .. ${16 + (unit % 9)}) := (others => 0);
   end record;

   function Digest (Items : Samples) return Unsigned_32;
   procedure Run (Seed : in out Unsigned_32);
end Unit_${unit};
`;
}

/** The constants differ from place to place, so that no two subprograms have the same code. */
function groupOf(unit: number, group: number): string {
  const salt = unit * GROUPS + group;
  return `   procedure Sort_${group} (Items : in out Samples) is
   begin
      for I in Items'First + 1 .. Items'Last loop
         declare
            Item : constant Integer := Items (I);
            Hole : Positive := I;
         begin
            while Hole > Items'First and then Items (Hole - 1) > Item + ${salt % 7} loop
               Items (Hole) := Items (Hole - 1);
               Hole := Hole - 1;
            end loop;
            Items (Hole) := Item;
         end;
      end loop;
   end Sort_${group};

   function Filter_${group} (Items : Samples; Gain : Integer) return Level is
      Total : Integer := 0;
   begin
      for Item of Items loop
         Total := (Total + Item * Gain) / ${3 + (salt % 11)};
      end loop;
      return Integer'Min (abs Total, Level'Last);
   end Filter_${group};

   procedure Step_${group} (Self : in out Channel; Seed : in out Unsigned_32) is
      Input : constant Integer := Integer (Shift_Right (Seed, ${8 + (salt % 5)}) mod ${500 + salt});
   begin
      Seed := Seed * 1_664_525 + ${2 * salt + 1};
      case Self.State is
         when Idle =>
            if Input > ${40 + (salt % 50)} then
               Self.State := Running;
            end if;
         when Running =>
            Self.Count := Self.Count + 1;
            Self.Data (Self.Count) := Input;
            if Self.Count = Self.Data'Last then
               Self.State := Draining;
            end if;
         when Draining =>
            Sort_${group} (Self.Data (1 .. Self.Count));
            Self.Peak := Filter_${group} (Self.Data, Input mod ${5 + (salt % 13)});
            Self.Count := 0;
            Self.State := (if Self.Peak = ${salt % 100} then Failed else Idle);
         when Failed =>
            Self := (others => <>);
      end case;
   end Step_${group};

`;
}

function bodyOf(unit: number): string {
  const groups = Array.from({ length: GROUPS }, (_, group) => group);
  const previous = `Unit_${Math.max(unit - 1, 1)}`;
  return `${unit > 1 ? `with ${previous};` : "--  The first of the chain."}

package body Unit_${unit} is
   Channels : array (0 .. ${GROUPS - 1}) of Channel;

   function Digest (Items : Samples) return Unsigned_32 is
      Result : Unsigned_32 := ${unit};
   begin
      for I in Items'Range loop
         Result := Rotate_Left (Result, ${1 + (unit % 13)}) xor Unsigned_32'Mod (Items (I) + I);
      end loop;
      return Result;
   end Digest;

${groups.map((group) => groupOf(unit, group)).join("")}   procedure Run (Seed : in out Unsigned_32) is
   begin
      for Round in 1 .. 30 + Seed mod 16 loop
${groups.map((group) => `         Step_${group} (Channels (${group}), Seed);`).join("\n")}
      end loop;
      for Item of Channels loop
         Seed := Seed + Digest (Item.Data) + Unsigned_32 (Item.Peak);
      end loop;
      if Seed mod 3 = 0 then
         Step_0 (Channels (Integer (Seed / 3 mod ${GROUPS})), Seed);
      else
         Seed := Seed xor ${previous}.Digest (${previous}.Samples (Channels (1).Data (2 .. 9)));
      end if;
   end Run;
end Unit_${unit};
`;
}

/** Gives the number of lines. The main subprogram is in large.adb. */
export function writeLargeProgram(folder: string, packages: number): number {
  const units = Array.from({ length: packages }, (_, index) => index + 1);
  const main = `with Ada.Text_IO;
with Interfaces; use Interfaces;
${units.map((unit) => `with Unit_${unit};`).join("\n")}

procedure Large is
   Source : Unsigned_32 := 1 with Volatile;
   Seed   : Unsigned_32 := Source;
begin
${units.map((unit) => `   Unit_${unit}.Run (Seed);`).join("\n")}
   Ada.Text_IO.Put_Line (Unsigned_32'Image (Seed));
end Large;
`;
  const files = units.flatMap((unit) => [
    [`unit_${unit}.ads`, specificationOf(unit)],
    [`unit_${unit}.adb`, bodyOf(unit)],
  ]);
  files.push(["large.adb", main]);
  for (const [name, text] of files) writeFileSync(join(folder, name), text);
  return files.reduce((sum, [, text]) => sum + text.split("\n").length - 1, 0);
}

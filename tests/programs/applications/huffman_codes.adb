--  Builds a Huffman code, and packs and unpacks a message as slices of a bit array.
with Ada.Text_IO; use Ada.Text_IO;

procedure Huffman_Codes is
   type Bits is array (Positive range <>) of Boolean with Pack;
   subtype Code_Length is Natural range 0 .. 16;
   type Code (Length : Code_Length := 0) is record
      Path : Bits (1 .. Length);
   end record;

   type Node (Is_Leaf : Boolean);
   type Tree is access constant Node;
   type Node (Is_Leaf : Boolean) is record
      Weight : Positive;
      case Is_Leaf is
         when True  => Symbol : Character;
         when False => Zero, One : Tree;
      end case;
   end record;
   type Forest is array (Positive range <>) of Tree;

   function Insert (Item : Tree; Into : Forest) return Forest is
     (if Into'Length = 0 or else Item.Weight <= Into (Into'First).Weight then Item & Into
      else Into (Into'First) & Insert (Item, Into (Into'First + 1 .. Into'Last)));

   function Merge (Trees : Forest) return Tree is
      Slid : constant Forest (1 .. Trees'Length) := Trees;
   begin
      return
        (if Slid'Length = 1 then Slid (1)
         else Merge (Insert (new Node'(False, Slid (1).Weight + Slid (2).Weight, Slid (1), Slid (2)),
                             Slid (3 .. Slid'Last))));
   end Merge;

   Message : constant String := "she sells sea shells on the sea shore";

   function Leaves (From : Character) return Forest is
      Count : Natural := 0;
   begin
      if From > 'z' then
         return (1 .. 0 => <>);
      end if;
      for Each of Message loop
         Count := Count + Boolean'Pos (Each = From);
      end loop;
      return (if Count = 0 then Leaves (Character'Succ (From))
              else Insert (new Node'(True, Count, From), Leaves (Character'Succ (From))));
   end Leaves;

   Root  : constant Tree := Merge (Leaves (' '));
   Codes : array (Character range ' ' .. 'z') of Code;

   procedure Assign (Item : Tree; Path : Bits) is
   begin
      if Item.Is_Leaf then
         Codes (Item.Symbol) := (Path'Length, Path);
      else
         Assign (Item.Zero, Path & False);
         Assign (Item.One, Path & True);
      end if;
   end Assign;

   Packed : Bits (1 .. 200) := (others => False);
   Used   : Natural := 0;
   Here   : Tree := Root;
begin
   Assign (Root, (1 .. 0 => False));
   for Each of Message loop
      Packed (Used + 1 .. Used + Codes (Each).Length) := Codes (Each).Path;
      Used := Used + Codes (Each).Length;
   end loop;
   Packed (4 .. Used + 3) := Packed (1 .. Used);
   for Bit of Packed (4 .. Used + 3) loop
      Here := (if Bit then Here.One else Here.Zero);
      if Here.Is_Leaf then
         Put (Here.Symbol);
         Here := Root;
      end if;
   end loop;
   Put_Line (Integer'Image (Used) & ' ' & Boolean'Image (Codes ('s').Path < Codes ('t').Path));
end Huffman_Codes;

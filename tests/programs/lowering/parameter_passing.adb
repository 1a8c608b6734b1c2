--  Parameters of every mode, results of every kind, and access to enclosing frames.
with Ada.Text_IO; use Ada.Text_IO;

procedure Parameter_Passing is
   type Flags is array (1 .. 12) of Boolean with Pack;
   type Bits is array (Positive range <>) of Boolean with Pack;
   type Buffer (Size : Natural := 0) is record
      Count : Natural := 0;
   end record;

   procedure Swap (Left, Right : in out Integer) is
      Old : constant Integer := Left;
   begin
      Left := Right;
      Right := Old;
   end Swap;

   procedure Invert (Item : in out Bits) is
   begin
      Item := not Item;
   end Invert;

   procedure Resize (Item : in out Buffer) is
   begin
      Put (Boolean'Image (Item'Constrained) & ' ');
      Item := (Size => Item.Size + 1, Count => 1);
      Put_Line ("resized");
   exception
      when Constraint_Error =>
         Put_Line ("fixed");
   end Resize;

   function Repeat (Text : String; Times : Natural) return String is
     (if Times = 0 then "" else Text & Repeat (Text, Times - 1));

   function Digits_Of (N : Natural) return String is
   begin
      return Result : String (5 .. N + 4) do
         for I in Result'Range loop
            Result (I) := Character'Val (Character'Pos ('0') + I mod 10);
         end loop;
      end return;
   end Digits_Of;

   function Sum_To (N : Natural) return Natural is
      subtype Index is Natural range 1 .. N;
      Total : Natural := 0;

      procedure Each (Action : not null access procedure (I : Index)) is
      begin
         for I in Index loop
            Action (I);
         end loop;
      end Each;

      procedure Add (I : Index) is
         procedure Really is
         begin
            Total := Total + I + (if N > 3 then Sum_To (1) else 0);
         end Really;
      begin
         Really;
      end Add;
   begin
      Each (Add'Access);
      return Total;
   end Sum_To;

   A      : Integer := 1;
   F      : Float := 2.6;
   Packed : Bits (1 .. 12) := (others => False);
   Set    : constant Flags := (3 => True, others => False);
   Free   : Buffer;
   Bound  : Buffer (2);
begin
   Swap (A, Integer (F));
   Put_Line (Integer'Image (A) & Integer'Image (Integer (F * 10.0)));
   Invert (Packed (4 .. 10));
   for Bit of Packed loop
      Put (if Bit then '1' else '0');
   end loop;
   Put_Line (' ' & Boolean'Image (Set (A)));
   Resize (Free);
   Resize (Bound);
   Put_Line (Repeat ("ab", A) & ' ' & Digits_Of (7) & Integer'Image (Digits_Of (2)'First));
   Put_Line (Integer'Image (Sum_To (3)) & Integer'Image (Sum_To (4)));
end Parameter_Passing;

--  Unbounded natural numbers as unconstrained arrays that functions return.
with Ada.Text_IO; use Ada.Text_IO;
with Interfaces;  use Interfaces;

procedure Big_Numbers is
   Base : constant := 1_000_000_000;
   type Limb is range 0 .. Base - 1;
   type Big is array (Natural range <>) of Limb with Default_Component_Value => 0;

   function Trim (Item : Big) return Big is
     (if Item'Length > 1 and then Item (Item'Last) = 0 then Trim (Item (Item'First .. Item'Last - 1)) else Item);

   function "*" (Left, Right : Big) return Big is
      Result : Big (0 .. Left'Length + Right'Length - 1);
   begin
      for I in Left'Range loop
         declare
            Carry : Unsigned_64 := 0;
         begin
            for J in Right'Range loop
               declare
                  Cell : Limb renames Result (I + J);
               begin
                  Carry := Carry + Unsigned_64 (Cell) + Unsigned_64 (Left (I)) * Unsigned_64 (Right (J));
                  Cell := Limb (Carry mod Base);
                  Carry := Carry / Base;
               end;
            end loop;
            Result (I + Right'Length) := Limb (Carry);
         end;
      end loop;
      return Trim (Result);
   end "*";

   function "**" (Left : Big; Right : Natural) return Big is
     (case Right is
         when 0      => (0 => 1),
         when others => (if Right mod 2 = 1 then Left * Left**(Right - 1) else (Left * Left)**(Right / 2)));

   function Product (From, To : Limb) return Big is
     (if From = To then (0 => From) else Product (From, (From + To) / 2) * Product ((From + To) / 2 + 1, To));

   function Image (Item : Big) return String is
      Padded : constant String := Long_Long_Integer'Image (Base + Long_Long_Integer (Item (Item'First)));
   begin
      if Item'Length = 1 then
         return Limb'Image (Item (Item'First));
      end if;
      return Image (Item (Item'First + 1 .. Item'Last)) & Padded (3 .. 11);
   end Image;
begin
   Put_Line (Image (Product (1, 50)));
   Put_Line (Image (Big'(0 => 2)**200));
   for Round in 1 .. 200 loop
      exit when Product (1, 30) * Product (31, 40) /= Product (1, 40);
      if Round = 200 then
         Put_Line ("products agree");
      end if;
   end loop;
end Big_Numbers;

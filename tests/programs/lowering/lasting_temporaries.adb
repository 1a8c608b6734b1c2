--  Objects and results of dynamic size outlast later uses of the secondary stack, which is released in every loop.
with Ada.Text_IO; use Ada.Text_IO;

procedure Lasting_Temporaries is
   subtype Short is Natural range 0 .. 20;
   type Text (Length : Short := 3) is record
      Data : String (1 .. Length);
   end record;

   function Row (Item : Character; Count : Natural) return String is ((1 .. Count => Item));
   function Boxed (Item : String) return Text is (Item'Length, Item);

   function Failing (Count : Natural) return String is
      Local : constant String := Row ('f', Count);
   begin
      return Local & Row ('g', Count) & String'(if Count > 0 then raise Program_Error else "");
   end Failing;

   function Recovering (Count : Natural) return String is
   begin
      return Result : String := Row ('r', Count) do
         Result (1 .. 1) := Failing (Count);
      exception
         when Program_Error =>
            Result (1 .. 2) := Row ('R', 2);
      end return;
   end Recovering;

   Fixed   : Text (3) := (3, "abc");
   Free    : Text := Boxed (Row ('b', 4));
   Renamed : String renames Row ('c', 5);
   Chosen  : constant String := (if Renamed'Length > 3 then Row ('d', 2) & Row ('e', 2) else Row ('x', 9));
   Sized   : String (1 .. Chosen'Length) := Row ('s', 4);
   Wide    : constant Wide_Wide_String := Boolean'Wide_Wide_Image (Sized = "ssss");
   Total   : Natural := 0;
begin
   for Round in 1 .. 400 loop
      begin
         Total := Total + Failing (20_000)'Length;
      exception
         when Program_Error =>
            Total := Total + 1;
      end;
      declare
         Large : constant String := Row ('z', 20_000);
      begin
         if Large (Round) = 'z' then
            goto Next;
         end if;
      end;
      Total := 0;
      <<Next>>
      exit when Row ('y', 20_000) = Chosen;
   end loop;
   Free.Data := "bcde";
   Put_Line (Fixed.Data & Free.Data & Renamed & Chosen & Sized & Recovering (4) & Integer'Image (Total));
   Put_Line (Boolean'Image (Wide = "TRUE") & Integer'Image (Wide_Wide_String'Component_Size));
end Lasting_Temporaries;

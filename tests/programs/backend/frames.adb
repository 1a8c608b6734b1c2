--  Early returns from subprograms with locals, and a loop whose next index only a handler reads.

with Ada.Text_IO; use Ada.Text_IO;

procedure Frames is
   Zero : Integer := 0 with Volatile;
   Stop : exception;

   type Row is array (1 .. 6) of Integer;

   function Sum (Items : Row) return Integer with No_Inline;
   function Twice (Value : Integer) return Integer with No_Inline;
   function Weigh (Value : Integer) return Integer with No_Inline;
   procedure Give_Up with No_Inline, No_Return;

   function Sum (Items : Row) return Integer is (Items (1 + Zero) + Items (6 - Zero));
   function Twice (Value : Integer) return Integer is (2 * Value + Zero);

   procedure Give_Up is
   begin
      raise Stop;
   end Give_Up;

   function Weigh (Value : Integer) return Integer is
   begin
      if Value = 0 then
         return 7;
      elsif Value = 1 then
         Give_Up;
      elsif Value < 0 then
         return Twice (Value);
      end if;
      return Sum ((others => Value)) + Value;
   end Weigh;

   Items       : constant Row := (3, 0, -4, 9 + Zero, 1, 5);
   Index, Next : Integer := 1;
begin
   loop
      Next := Index + 1;
      Put (Integer'Image (Weigh (Items (Index))));
      if Items (Index) = 9 + Zero then
         begin
            Give_Up;
         exception
            when Stop =>
               Put (" before" & Integer'Image (Next));
         end;
      end if;
      Index := Next;
   end loop;
exception
   when Stop =>
      Put_Line (" stopped before" & Integer'Image (Next));
end Frames;

with Ada.Calendar;  --  WARNING: W10801
with Ada.Unchecked_Conversion;

procedure Mistakes (Flag : Boolean; Result : out Integer) is
   type Byte is mod 256;
   function Widen is new Ada.Unchecked_Conversion (Byte, Integer);  --  WARNING: W13801

   Spare   : Integer := 0;  --  WARNING: W03801
   Quiet   : Integer := 0;
   pragma Unreferenced (Quiet);
   Total   : Integer;
   Counted : Integer;
   Small   : Positive := 1;

   protected Gate is
      procedure Pass;
   end Gate;

   protected body Gate is
      procedure Pass is
      begin
         delay 1.0;  --  WARNING: W09801
      end Pass;
   end Gate;
begin
   for I in 1 .. 3 loop
      if I > 1 then
         Result := Counted;
      end if;
      Counted := I;
   end loop;
   Result := Total + Widen (1);  --  WARNING: W03802
   if Flag then
      Small := 0;  --  WARNING: W11801
      pragma Warnings (Off);
      Small := -1;
      pragma Warnings (On);
   end if;
   return;
   Gate.Pass;  --  WARNING: W05801
end Mistakes;

procedure Attributes is
   type Row is array (1 .. 3) of Integer;
   type Volts is delta 0.125 range 0.0 .. 5.0;
   type Lock is limited null record;
   subtype Even is Integer with Dynamic_Predicate => Even mod 2 = 0;

   package Counters is
      type Counter is tagged null record;
      procedure Reset (Item : access Counter) is null;
   end Counters;

   function Next (X : Integer) return Integer is (X + 1)
     with Post => Next'Result'Old > X;  --  ERROR: E06311
   procedure Take (L : Lock) is null;
   function Is_Free (L : Lock) return Boolean is (True);
   procedure Wait (L : Lock)
     with Import, Post => Is_Free (L'Old);  --  ERROR: E06310

   Cells  : Row := (others => 0);
   N      : Integer := 0;
   V      : Volts := 1.0;
   Key    : Lock;
   Flag   : Boolean;

   procedure Twice (A : Integer) is
      procedure Twice (B : Float) is
      begin
         N := Twice.A;  --  ERROR: E04311 E04101
      end Twice;
   begin
      null;
   end Twice;
begin
   N := Cells'Lenght;  --  ERROR: E04355
   N := Integer'Max (1);  --  ERROR: E04356
   N := Cells'Range;  --  ERROR: E04357
   N := Integer'Digits;  --  ERROR: E04358
   N := Cells'First (2);  --  ERROR: E03324
   N := Integer'First (1);  --  ERROR: E03325
   N := Even'First;  --  ERROR: E03310
   N := N'Old;  --  ERROR: E06309
   N := (if Flag then 1);  --  ERROR: E04323
   Counters.Counter'(null record).Reset;  --  ERROR: E04310
   Flag := Volts'Image (V) = Boolean'Image (1 in 1 | 2.0);  --  ERROR: E04324
   Flag := Key in Key;  --  ERROR: E04325
   Flag := N in Counters.Counter;  --  ERROR: E04326
   Flag := Cells in Cells .. Cells;  --  ERROR: E04327
   case Boolean (V * V) is  --  ERROR: E04319
      when others => null;
   end case;
end Attributes;

package body System.Array_Operations is

   function Equal_Bytes (Left, Right, Count : Word) return Boolean is
      Done : Word := 0;
   begin
      if (Left or Right) mod 4 = 0 then
         while Count - Done >= 4 loop
            if Load (Left + Done) /= Load (Right + Done) then
               return False;
            end if;
            Done := Done + 4;
         end loop;
      end if;
      while Done /= Count loop
         if Load_Byte (Left + Done) /= Load_Byte (Right + Done) then
            return False;
         end if;
         Done := Done + 1;
      end loop;
      return True;
   end Equal_Bytes;

   function Compare_Bytes (Left, Left_Count, Right, Right_Count : Word) return Integer is
      Common     : constant Word := Word'Min (Left_Count, Right_Count);
      Done       : Word := 0;
      Difference : Integer;
   begin
      while Done /= Common loop
         Difference := Integer (Load_Byte (Left + Done)) - Integer (Load_Byte (Right + Done));
         if Difference /= 0 then
            return Difference;
         end if;
         Done := Done + 1;
      end loop;
      return Integer (Left_Count) - Integer (Right_Count);
   end Compare_Bytes;

   procedure Copy_Bits (Target, Target_Offset, Source, Source_Offset, Count : Word; Reversed : Boolean) is
      Target_Byte : constant Word := Target + Target_Offset / 8;
      Source_Byte : constant Word := Source + Source_Offset / 8;
      Downwards   : constant Boolean :=
        Target_Byte > Source_Byte or else (Target_Byte = Source_Byte and Target_Offset mod 8 > Source_Offset mod 8);
      Remaining   : Word := Count;
      From, To    : Word;
      Run, Bits   : Word;

      function Shift_Of (Offset, Width : Word) return Natural is
        (Natural (if Reversed then 8 - Offset mod 8 - Width else Offset mod 8));
   begin
      --  Each run lies within one byte of the source and one of the target.
      while Remaining /= 0 loop
         if Downwards then
            From := Source_Offset + Remaining;
            To := Target_Offset + Remaining;
            Run := Word'Min (Remaining, Word'Min ((From - 1) mod 8, (To - 1) mod 8) + 1);
            From := From - Run;
            To := To - Run;
         else
            From := Source_Offset + Count - Remaining;
            To := Target_Offset + Count - Remaining;
            Run := Word'Min (Remaining, 8 - Word'Max (From mod 8, To mod 8));
         end if;
         declare
            Ones : constant Word := Shift_Left (1, Natural (Run)) - 1;
            Kept : constant Word := Load_Byte (Target + To / 8) and not Shift_Left (Ones, Shift_Of (To, Run));
         begin
            Bits := Shift_Right (Load_Byte (Source + From / 8), Shift_Of (From, Run)) and Ones;
            Store_Byte (Target + To / 8, Kept or Shift_Left (Bits, Shift_Of (To, Run)));
         end;
         Remaining := Remaining - Run;
      end loop;
   end Copy_Bits;

end System.Array_Operations;

procedure Statements is
   A, B : Boolean := False;
   N : Integer := 0;
   procedure P (X, Y : Integer := 0) is null;
   task T is
      entry E;
   end T;
   task body T is
   begin
      select  --  ERROR: E09902
         delay 1.0;
      end select;
      select
         accept E;
      or
         terminate;
      else  --  ERROR: E09903
         null;
      end select;
      select
         null;  --  ERROR: E09901
      end select;
   end T;
begin
   A := A and B or A;  --  ERROR: E04901
   N := 2 ** 2 ** 2;  --  ERROR: E04902
   N := if A then 1 else 2;  --  ERROR: E04903
   P (X => 1, 2);  --  ERROR: E04910
   P ();  --  ERROR: E04911
   if A then
   end if;  --  ERROR: E05901
   Late : Integer;  --  ERROR: E05902
   if A then
      null;
   else
      null;
   else  --  ERROR: E05903
      null;
   end if;
   case A is
      when 1 in 1 .. 2 => null;  --  ERROR: E04913
      when others => null;
   end case;
   Outer : loop
      exit;
   end loop Inner;  --  ERROR: E02031
   loop
      if A then
         exit;
   end loop;  --  ERROR: E02030
end Statements;
